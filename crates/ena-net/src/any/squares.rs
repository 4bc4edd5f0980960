//! Pairings of order 2ᵉ on y² = x³ + ax² + x, by the ladder on the squares of a net's terms.

use super::walk::binary;
use super::{Curve, Field};
use crate::cubical::double_and_add;
use crate::{Index, Point};

impl<D: Field> Curve<'_, D> {
    /// The Tate pairing of two points of the curve, times an r-th power that is the same for both
    /// orders of the points. It takes 10 products for each bit of r, where the block takes about 40.
    ///
    /// There is none on other curves or for other orders, for points with one x or with x(Q) = 0,
    /// where r does not kill P, or where an observer is to see the blocks.
    pub(super) fn tate_on_squares(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        r: Index,
    ) -> Option<D::Element> {
        let (k, [a1, a, a3, a4, a6]) = (self.walker.ring, &self.a);
        let applies = k.is_finite()
            && !self.walker.shows_blocks
            && r.is_positive()
            && !r.is_odd()
            && r.ones().count() == 1
            && [a1, a3, a6].iter().all(|a| k.is_zero(a))
            && *a4 == k.small(1);
        let ([xp, _], [xq, _]) =
            applies.then(|| self.coordinates(p).ok().zip(self.coordinates(q).ok()))??;
        let (Point::Affine(x_sum, _), false) = (self.add(p, q), xp == xq || k.is_zero(xq)) else {
            return None;
        };
        let (quarter, over_x) = (&k.divisor(&k.small(4)), &k.divisor(xq));
        let a24 = &k.mul(&k.add(a, &k.small(2)), quarter);

        // The walk ends one doubling early, at T = (r/2)P and T + Q.
        let (digits, count) = binary(r);
        let [[xt, zt], [x, z]] = &self.walker.walk(
            (digits, count - 1),
            |_| [xp, &x_sum].map(|x| [k.mul(x, quarter), quarter.clone()]),
            |[multiple, sum], _| double_and_add(k, a24, multiple, sum, over_x),
            |_| [&[], &[]],
        );
        // Adding T is a linear map. It leaves the Z of Q above, and the X of the identity below.
        let (above, below) = match (k.is_zero(xt), k.is_zero(zt)) {
            (_, true) => (z.clone(), xt.clone()),
            (true, _) => (x.clone(), zt.clone()),
            _ if k.is_zero(&self.sum(&[(1, &[xt, xt]), (1, &[a, xt, zt]), (1, &[zt, zt])])) => {
                (k.minor([zt, x], [xt, z]), k.minor([xt, xt], [zt, zt]))
            }
            _ => return None,
        };
        Some(k.quotient(&above, &k.mul(&below, quarter)))
    }
}
