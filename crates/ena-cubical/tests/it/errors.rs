//! Bad input gets the error that names its cause.

use ena_cubical::ff::Field;
use ena_cubical::{Complex, Curve, Error, Point};

use crate::point;
use crate::small::{F11, Small, supersingular};

type F = Complex<F11>;

#[test]
fn curves_and_orders() {
    for a in [F::ONE.double(), -F::ONE.double()] {
        assert_eq!(Curve::new(a), Err(Error::Singular));
    }
    ena_field::prime_field! { type F13 = Fp<Modulus13>; modulus = "0xd"; generator = 2; }
    assert_eq!(Curve::new(Complex::<F13>::ZERO), Err(Error::NotAField));

    let (curve, o) = (Curve::new(F::ZERO).unwrap(), Point::identity());
    assert_eq!(
        curve.weil(&o, &Point::new(F::ONE, F::ONE), &[2]),
        Err(Error::NotOnCurve)
    );
    assert_eq!(curve.weil(&o, &o, &[0, 0]), Err(Error::ZeroOrder));
    assert_eq!(curve.weil(&o, &o, &[1; 13]), Err(Error::OrderTooLarge));
    assert_eq!(curve.weil(&o, &o, &[u64::MAX; 12]), Ok(F::ONE));
    assert_eq!(
        curve.coordinates(&[o; 2], &o, u32::MAX),
        Err(Error::OrderTooLarge)
    );
    assert_eq!(curve.tate(&o, &o, &[7]), Err(Error::NoRootsOfUnity));
    assert_eq!(
        curve.tate(&Point::new(F::ZERO, F::ZERO), &o, &[3]),
        Err(Error::OrderOfFirst)
    );
    assert_eq!(
        curve.tate_many(&o, &[o], &[2], &mut []),
        Err(Error::LengthMismatch)
    );
}

#[test]
fn only_the_x_of_a_pair_are_lifted() {
    let Small { law, points, .. } = supersingular();
    let curve = Curve::new(law.0).unwrap();
    let elements = Vec::from_iter((0..121).map(|n| F::new(F11::from(n), F11::from(n / 11))));
    let (p, mut on_the_twist) = (points[9], 0);
    for &q in &points[..143] {
        let ([xp, xq], minus_q) = ([p, q].map(|p| p.unwrap().0), q.map(|(x, y)| (x, -y)));
        let differences = [q, minus_q].map(|q| law.add(p, q).map(|sum| sum.0));
        for &x in &elements {
            match curve.lift(&[xp, xq, x]).map(|basis| basis.map(|p| p.xy())) {
                Ok([p, (xq, yq)]) => assert_eq!(law.add(Some(p), Some((xq, -yq))).unwrap().0, x),
                Err(error) => {
                    assert!(error == Error::NotADifference && !differences.contains(&Some(x)))
                }
            }
        }
    }
    // A point of the twist, with (0, 0).
    for x in elements.into_iter().filter(|&x| law.lift(x).is_none()) {
        let x = [x, F::ZERO, x.invert().unwrap()];
        assert_eq!(curve.tate_power_of_two(&x, 1), Err(Error::OnTheTwist));
        assert_eq!(curve.lift(&x).err(), Some(Error::OnTheTwist));
        // The twist's points have orders that divide 10.
        assert_eq!(
            curve.weil_from_x(&x, &[10]).map(|value| value.square()),
            Ok(F::ONE)
        );
        on_the_twist += 1;
    }
    assert!(on_the_twist > 0 && bool::from(curve.contains(&point(p))));
}
