//! The steps on squares, against the terms of the net itself.

use ena_net::any::Typed;
use ena_net::cubical::{add, double_and_add};
use ena_net::ff::Field;
use ena_net::{Curve, Point};

use crate::F61;

#[test]
fn z_is_the_square_of_the_nets_term() {
    let (field, rng) = (&Typed::<F61>::new(), &mut ena_testkit::rng(0));
    let (a, over) = (F61::random(&mut *rng), |x: F61| x.invert().unwrap());
    let curve = Curve::from_coefficients([F61::ZERO, a, F61::ZERO, F61::ONE, F61::ZERO]).unwrap();
    let mut points = std::iter::repeat_with(|| F61::random(&mut *rng))
        .filter_map(|x| Some((x, (((x + a) * x + F61::ONE) * x).sqrt().into_option()?)));
    let [(xp, yp), (xq, yq)] = [(); 2].map(|()| points.next().unwrap());
    let xd = ((yp + yq) * over(xp - xq)).square() - a - xp - xq;
    // The net of P and −Q has the term 1 at P, at Q and at P − Q.
    let (p, minus_q) = (Point::Affine(xp, yp), Point::Affine(xq, -yq));
    let term = |m: i64, n: i64| curve.net_term(p, minus_q, m, n).unwrap();

    let quarter = over(F61::from(4));
    let (a24, start) = ((a + F61::from(2)) * quarter, |x| [x * quarter, quarter]);
    let (mut k, mut multiples, mut shifted) = (0, [[F61::ONE, F61::ZERO], start(xp)], start(xq));
    for bit in [1, 0, 1, 1, 0, 0, 1] {
        shifted = add(field, &multiples[bit], &shifted, &over([xq, xd][bit]));
        multiples = double_and_add(field, &a24, &multiples[bit], &multiples[1 - bit], &over(xp));
        multiples.swap(0, bit);
        k = 2 * k + bit as i64;
        // The factor that the start brings is a quadratic form with these values at P, Q and P − Q.
        let scale = |m: i64, n: i64| quarter.pow([(m * m + n * n + m * n) as u64]);
        assert_eq!(multiples[0][1], term(k, 0).square() * scale(k, 0));
        assert_eq!(shifted[1], term(k, -1).square() * scale(k, 1));
    }
}
