//! Into and out of an arithmetic. An identity is replaced, so that every input does the same work.

use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_field::ff::Field;
use ena_field::lanes::LANES;
use ena_field::{Coefficients, Linear};
use ena_tower::sextic::{Arithmetic, Element, Serial};
use subtle::{Choice, ConditionallySelectable};

/// `point`, or the generator for the identity.
pub(super) fn or_generator<C: ena_curves::Curve>(point: &Affine<C>) -> Affine<C> {
    Affine::conditional_select(point, &Affine::generator(), point.is_identity())
}

/// The coordinates of one point of the twist for each input.
pub(super) fn load_twist_point<P: PairingCurve, A: Arithmetic<Tower = P>>(
    point: impl Fn(usize) -> Affine<G2<P>>,
) -> [A::Value; 2] {
    let points: [_; LANES] =
        core::array::from_fn(|input| (input < A::INPUTS).then(|| point(input)));
    A::load(|i, input| points[input].map_or(Linear::zero(), |q| *[q.x(), q.y()][i]))
}

/// Where lines are evaluated for each input: at its point, or at (0, 0) if it is to be skipped.
/// There every line lies in Fe, which the final exponentiation takes to 1.
pub(super) fn load_evaluation_point<'a, P: PairingCurve, A: Arithmetic<Tower = P>>(
    point: impl Fn(usize) -> Option<(&'a Affine<G1<P>>, Choice)>,
) -> [A::Value; 2] {
    A::load(|i, input| {
        let zero = P::Fq::zero();
        P::Fe::from_leaf(&point(input).map_or(zero, |(p, skip)| {
            P::Fq::conditional_select([p.x(), p.y()][i], &zero, skip | p.is_identity())
        }))
    })
}

/// The product over all inputs.
pub(super) fn stored<A: Arithmetic>(x: &A::Big) -> Element<A::Tower> {
    let mut values = [Element::<A::Tower>::ONE; LANES];
    A::store_big(x, &mut values[..A::INPUTS]);
    let product = |product, x| Serial::<A::Tower>::mul(&product, x);
    values[1..A::INPUTS].iter().fold(values[0], product)
}
