//! Every choice in `rank2` gives the terms of `Net`, up to the factors that it states.

use ena_field::ff::Field;
use ena_field::{Coefficients, Eager, Linear, Ring};
use ena_net::rank2::{Algorithm, Fields, Recurrence, Same, Subfield};
use ena_net::{Curve, Digits, NetError, Point};
use ena_tower::{Cubic, Int, Quadratic, Root};

use crate::F61;
use crate::textbook::random_curve;

type Small = Quadratic<F61, Int<-1>>;
type Big = Cubic<Small, Root<4>>;

pub const ALGORITHMS: [Algorithm; 4] = [
    Algorithm::Stange,
    Algorithm::Improved,
    Algorithm::InversionFree,
    Algorithm::InversionFreeBalanced,
];

/// The same element in another representation, or in a larger field.
fn convert<X: Coefficients<Leaf = F61>, Y: Coefficients<Leaf = F61>>(x: &X) -> Y {
    Y::from_leaves(|i| if i < X::DEGREE { *x.leaf(i) } else { F61::ZERO })
}

fn check<F: Fields<First: Coefficients<Leaf = F61>, Second: Coefficients<Leaf = F61>>>() {
    let [first, _, coefficients] = random_curve::<Small>(1);
    let ([x1, y1], [a, b]) = (
        first.map(|x| convert(&x)),
        coefficients.map(|x| convert(&x)),
    );
    let mut rng = ena_testkit::rng(2);
    let second = std::iter::repeat_with(|| Big::random(&mut rng))
        .find_map(|x| {
            Some([
                x,
                (x.cube() + Big::times(&x, &a).plus(&b))
                    .sqrt()
                    .into_option()?,
            ])
        })
        .unwrap();
    let points = (Point::Affine(x1, y1), Point::Affine(second[0], second[1]));
    let exact = Curve::new(a, b).unwrap().net(points.0, points.1).unwrap();

    let recurrence = Recurrence::<F>::new(
        coefficients.map(|x| convert(&x)).each_ref(),
        first.map(|x| convert(&x)).each_ref(),
        second.map(|x| convert(&x)).each_ref(),
    );
    let recurrence = recurrence.unwrap();
    for n in (-35..35).chain([0x5a5b_77f3, -0x5a5b_77f3]) {
        let expected = exact.block(n);
        for algorithm in ALGORITHMS {
            for form in [Digits::Binary, Digits::Naf] {
                let block = recurrence.block(algorithm, n, form).unwrap();
                let block = block.map(|u| convert(&u), |v| convert(&v));
                let first = factor(block.first(), expected.first());
                let second = factor(block.second(), expected.second());
                match algorithm {
                    Algorithm::InversionFree => {
                        assert_eq!(second, convert(&convert::<_, Small>(&second)))
                    }
                    Algorithm::InversionFreeBalanced => assert_eq!(first, second),
                    _ => assert_eq!([first, second], [Big::ONE; 2]),
                }
            }
        }
    }
}

/// The one factor, not zero, that takes `expected` to `found`.
fn factor(found: &[Big], expected: &[Big]) -> Big {
    let place = expected.iter().position(|&x| x != Big::zero()).unwrap();
    let factor = found[place] * expected[place].invert().unwrap();
    assert_ne!(factor, Big::zero());
    assert!(
        found
            .iter()
            .zip(expected)
            .all(|(&x, y)| x == y.times(&factor))
    );
    factor
}

#[test]
fn all_choices_agree() {
    check::<Same<Big>>();
    check::<Same<Eager<Big>>>();
    check::<Subfield<Small, Big>>();
    check::<Subfield<Eager<Small>, Eager<Big>>>();
}

/// On y² = x³ + 4 the point (0, 2) has order 3, so the step from 3 to 7 meets U(6) = 0.
#[test]
fn a_zero_divisor_is_named() {
    let mut xs = (1..).map(F61::from);
    let [a, b, x1, y1] = [0, 4, 0, 2].map(F61::from);
    let other = xs.find_map(|x| Some([x, (x.cube() + b).sqrt().into_option()?]));
    let net = Recurrence::<Same<F61>>::new([&a, &b], [&x1, &y1], other.unwrap().each_ref());
    let error = |algorithm, n, form| net.unwrap().block(algorithm, n, form).err();
    assert_eq!(error(Algorithm::Stange, 7, Digits::Binary), None);
    assert_eq!(
        error(Algorithm::Stange, 11, Digits::Naf),
        Some(NetError::ZeroTerm)
    );
    for algorithm in &ALGORITHMS[1..] {
        assert_eq!(
            error(*algorithm, 7, Digits::Binary),
            Some(NetError::ZeroTerm)
        );
    }
}

#[test]
fn a_point_off_the_curve_is_named() {
    let [p, q, curve] = random_curve::<F61>(4);
    let stray = [p[0], q[1]];
    for (p, q) in [(stray, q), (p, stray)] {
        let net = Recurrence::<Same<F61>>::new(curve.each_ref(), p.each_ref(), q.each_ref());
        assert_eq!(net.err(), Some(NetError::NotOnCurve));
    }
}
