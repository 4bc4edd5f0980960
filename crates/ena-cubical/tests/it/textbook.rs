//! The chord-and-tangent rule on y² = x³ + ax² + x, and Miller's algorithm as first written.

use ena_field::LazyField;

/// None is the identity.
pub type Affine<F> = Option<(F, F)>;

/// The curve, by its a.
pub struct Montgomery<F>(pub F);

impl<F: LazyField> Montgomery<F> {
    /// A point with this x, if there is one.
    pub fn lift(&self, x: F) -> Affine<F> {
        Some((x, (((x + self.0) * x + F::ONE) * x).sqrt().into_option()?))
    }

    /// The slope of the line through two points, unless it is vertical.
    fn slope(&self, (x1, y1): (F, F), (x2, y2): (F, F)) -> Option<F> {
        let (rise, run) = match x1 == x2 {
            true => ((x1.times_small(3) + self.0.double()) * x1 + F::ONE, y1 + y2),
            false => (y2 - y1, x2 - x1),
        };
        Some(rise * run.invert().into_option()?)
    }

    pub fn add(&self, p: Affine<F>, q: Affine<F>) -> Affine<F> {
        let (Some(p), Some(q)) = (p, q) else {
            return p.or(q);
        };
        let slope = self.slope(p, q)?;
        let x = slope.square() - self.0 - p.0 - q.0;
        Some((x, slope * (p.0 - x) - p.1))
    }

    pub fn mul(&self, p: Affine<F>, n: u64) -> Affine<F> {
        let step = |sum, i: u32| self.add(self.add(sum, sum), p.filter(|_| n >> i & 1 == 1));
        (0..64 - n.leading_zeros()).rev().fold(None, step)
    }

    /// The function with the divisor n(P) − n(O), at a point that is no multiple of P.
    pub fn miller(&self, p: Affine<F>, n: u64, (x, y): (F, F)) -> F {
        let line = |s: Affine<F>, t: Affine<F>| match (s, t) {
            (Some(u), Some(v)) => match (self.slope(u, v), self.add(s, t)) {
                (Some(slope), Some(sum)) => {
                    (y - u.1 - slope * (x - u.0)) * (x - sum.0).invert().unwrap()
                }
                _ => x - u.0,
            },
            _ => F::ONE,
        };
        let (mut f, mut t) = (F::ONE, p);
        for i in (0..n.ilog2()).rev() {
            (f, t) = (f.square() * line(t, t), self.add(t, t));
            if n >> i & 1 == 1 {
                (f, t) = (f * line(t, p), self.add(t, p));
            }
        }
        f
    }
}
