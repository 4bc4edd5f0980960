//! Multiples on P-384 and P-521, by each of our ladders.

use ena_scalarmul::curves::{Affine, Curve, Projective};
use ena_scalarmul::paper::Variant;
use ff::Field;

use super::rng;
use crate::Race;

/// Points and scalars.
pub fn operands<C: Curve>() -> impl Iterator<Item = (Affine<C>, C::Scalar)> {
    let mut rng = rng();
    std::iter::repeat_with(move || {
        let point = Projective::mul_by_generator(&C::Scalar::random(&mut rng));
        (point.into(), C::Scalar::random(&mut rng))
    })
}

/// The paper's four rows, from a point to a point, with the cube root.
pub fn all<C: Curve>(race: &mut Race) {
    let input @ (point, scalar) = operands::<C>().next().unwrap();
    race.ours("window", input, |(p, k)| p * k);
    for variant in Variant::ALL {
        assert_eq!(variant.mul(&point, &scalar), point * scalar);
        race.ours(&variant.to_string(), input, move |(p, k)| variant.mul(p, k))
            .against("window");
    }
    assert_eq!(ena_scalarmul::mul(&point, &scalar), point * scalar);
    race.ours("default", input, |(p, k)| ena_scalarmul::mul(p, k))
        .against("window");
}
