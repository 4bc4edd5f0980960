//! Chords and tangents in affine coordinates.

use ena_field::ff::Field;
use num_bigint::BigUint;

/// None is the identity.
pub type Point<F> = Option<(F, F)>;

/// The group law of y² = x³ + ax + b, for any b.
pub struct Law<F> {
    pub a: F,
}

impl<F: Field> Law<F> {
    pub fn sum(&self, p: Point<F>, q: Point<F>) -> Point<F> {
        let (Some((x1, y1)), Some((x2, y2))) = (p, q) else {
            return p.or(q);
        };
        let (rise, run) = match p == q {
            true => (x1.square().double() + x1.square() + self.a, y1.double()),
            false => (y2 - y1, x2 - x1),
        };
        let slope = rise * run.invert().into_option()?;
        let x3 = slope.square() - x1 - x2;
        Some((x3, slope * (x1 - x3) - y1))
    }

    pub fn multiple(&self, point: Point<F>, k: &BigUint) -> Point<F> {
        let step = |sum, bit| self.sum(self.sum(sum, sum), point.filter(|_| k.bit(bit)));
        (0..k.bits()).rev().fold(None, step)
    }

    /// O, P, 2P, …
    pub fn multiples(&self, point: Point<F>) -> impl Iterator<Item = Point<F>> {
        std::iter::successors(Some(None), move |&sum| Some(self.sum(sum, point)))
    }
}

/// All elements of a small prime field.
pub fn elements<F: Field>() -> impl Iterator<Item = F> + Clone {
    std::iter::successors(Some(F::ZERO), |&x| {
        Some(x + F::ONE).filter(|&x| x != F::ZERO)
    })
}

/// All finite points of a curve over it.
pub fn points<F: Field>(a: F, b: F) -> impl Iterator<Item = (F, F)> {
    let plane = elements().flat_map(|x: F| elements().map(move |y: F| (x, y)));
    plane.filter(move |&(x, y)| y.square() == (x.square() + a) * x + b)
}
