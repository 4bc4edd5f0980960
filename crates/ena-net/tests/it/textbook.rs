//! The group law and Miller's functions, which owe nothing to nets.

use ena_field::ff::Field;
use ena_net::Point::{self, Affine, Identity};

pub fn negative<F: Field>(point: Point<F>) -> Point<F> {
    match point {
        Affine(x, y) => Affine(x, -y),
        Identity => Identity,
    }
}

/// Of the chord or the tangent, unless that is vertical. `a` is the curve's coefficient.
fn slope<F: Field>(a: F, [x1, y1]: [F; 2], [x2, y2]: [F; 2]) -> Option<F> {
    let (rise, run) = match (x1, y1) == (x2, y2) {
        true => (x1.square().double() + x1.square() + a, y1.double()),
        false => (y2 - y1, x2 - x1),
    };
    Some(rise * run.invert().into_option()?)
}

pub fn add<F: Field>(a: F, p: Point<F>, q: Point<F>) -> Point<F> {
    let (Affine(x1, y1), Affine(x2, y2)) = (p, q) else {
        return if p == Identity { q } else { p };
    };
    slope(a, [x1, y1], [x2, y2]).map_or(Identity, |slope| {
        let x = slope.square() - x1 - x2;
        Affine(x, slope * (x1 - x) - y1)
    })
}

/// O, P, 2P and so on.
pub fn multiples<F: Field>(a: F, point: Point<F>) -> impl Iterator<Item = Point<F>> {
    std::iter::successors(Some(Identity), move |&sum| Some(add(a, sum, point)))
}

/// The monic function with the divisor r(P) − r(O), at a point that is no multiple of P.
pub fn miller<F: Field>(a: F, p: Point<F>, at: Point<F>, r: usize) -> F {
    let (Affine(xp, yp), Affine(x, y)) = (p, at) else {
        return F::ONE;
    };
    let line = |t| match (t, add(a, t, p)) {
        (Identity, _) => F::ONE,
        (_, Identity) => x - xp,
        (Affine(xt, yt), Affine(sum, _)) => {
            let slope = slope(a, [xt, yt], [xp, yp]).unwrap();
            (y - yp - slope * (x - xp)) * (x - sum).invert().unwrap()
        }
    };
    multiples(a, p).take(r).map(line).product()
}

/// Two random points, and the coefficients a and b of the curve through them.
pub fn random_curve<F: Field>(stream: u64) -> [[F; 2]; 3] {
    let mut rng = ena_testkit::rng(stream);
    let [x1, y1, x2, y2] = [(); 4].map(|()| F::random(&mut rng));
    let [rest1, rest2] = [(x1, y1), (x2, y2)].map(|(x, y)| y.square() - x.cube());
    let a = (rest1 - rest2) * (x1 - x2).invert().unwrap();
    [[x1, y1], [x2, y2], [a, rest1 - a * x1]]
}
