//! The chord-and-tangent law on y² = x³ + ax + b, on big integers.

use num_bigint::BigInt;
use num_traits::Signed;

use super::field::{Element, Field, is_zero};

/// Jacobian coordinates: (x/z², y/z³), or the identity when z = 0.
#[derive(Clone)]
pub struct Point {
    pub x: Element,
    pub y: Element,
    pub z: Element,
}

impl Point {
    pub fn is_identity(&self) -> bool {
        is_zero(&self.z)
    }
}

#[derive(Clone)]
pub struct Curve {
    pub field: Field,
    pub a: Element,
    pub b: Element,
}

impl Curve {
    pub fn identity(&self) -> Point {
        let [x, y, z] = [1, 1, 0].map(|n| self.field.int(n));
        Point { x, y, z }
    }

    pub fn y_squared(&self, x: &Element) -> Element {
        let f = &self.field;
        f.add(&f.mul(x, &f.add(&f.square(x), &self.a)), &self.b)
    }

    /// The point (x, y), if it is on the curve.
    pub fn point(&self, x: Element, y: Element) -> Option<Point> {
        let z = self.field.int(1);
        (self.field.square(&y) == self.y_squared(&x)).then_some(Point { x, y, z })
    }

    /// The points at x = 0, 1, 2, …, each with the smaller y. Any search ends among the first few.
    pub fn first_points(&self) -> impl Iterator<Item = Point> {
        (0..256).filter_map(|n| {
            let x = self.field.nth(n);
            let y = self.field.sqrt(&self.y_squared(&x))?;
            self.point(x, y)
        })
    }

    /// The affine coordinates of any point but the identity.
    pub fn affine(&self, p: &Point) -> Option<[Element; 2]> {
        let f = &self.field;
        let inverse = (!p.is_identity()).then(|| f.invert(&p.z))?;
        let square = f.square(&inverse);
        Some([f.mul(&p.x, &square), f.mul(&p.y, &f.mul(&square, &inverse))])
    }

    pub fn neg(&self, p: &Point) -> Point {
        let y = self.field.scale(&p.y, -1);
        Point { y, ..p.clone() }
    }

    pub fn add(&self, p: &Point, q: &Point) -> Point {
        if p.is_identity() || q.is_identity() {
            return if p.is_identity() { q } else { p }.clone();
        }
        let f = &self.field;
        let rescale = |p: &Point, by: &Element| {
            let square = f.square(by);
            (f.mul(&p.x, &square), f.mul(&p.y, &f.mul(&square, by)))
        };
        let ((x1, y1), (x2, y2)) = (rescale(p, &q.z), rescale(q, &p.z));
        let z = f.mul(&p.z, &q.z);
        let (rise, run) = if (&x1, &y1) == (&x2, &y2) {
            let az4 = f.mul(&self.a, &f.square(&f.square(&z)));
            (f.add(&f.scale(&f.square(&x1), 3), &az4), f.scale(&y1, 2))
        } else {
            (f.sub(&y2, &y1), f.sub(&x2, &x1))
        };
        let run2 = f.square(&run);
        let x = f.sub(&f.square(&rise), &f.mul(&f.add(&x1, &x2), &run2));
        let lift = f.mul(&rise, &f.sub(&f.mul(&x1, &run2), &x));
        let y = f.sub(&lift, &f.mul(&y1, &f.mul(&run2, &run)));
        let z = f.mul(&z, &run);
        Point { x, y, z }
    }

    pub fn mul(&self, p: &Point, n: &BigInt) -> Point {
        let mut sum = self.identity();
        for i in (0..n.bits()).rev() {
            sum = self.add(&sum, &sum);
            if n.magnitude().bit(i) {
                sum = self.add(&sum, p);
            }
        }
        if n.is_negative() { self.neg(&sum) } else { sum }
    }
}
