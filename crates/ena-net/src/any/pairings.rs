//! The Tate, Weil and ate pairings, for every pair of points of the stated order.

use super::walk::binary;
use super::{Block, Curve, Field, Finite};
use crate::{Index, NetError, Point};

impl<D: Field> Curve<'_, D> {
    /// The unreduced Tate pairing, where \[r]`p` is the identity and `q` is any point. It is
    /// defined up to r-th powers.
    ///
    /// This is W(r+1,1)/W(r+1,0), the paper's Theorem 3. The identity pairs to 1, and
    /// Tate(P, −P) is 1/Tate(P, P).
    pub fn tate<'n>(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        r: impl Into<Index<'n>>,
    ) -> Result<D::Element, NetError> {
        let (r, k) = (r.into(), self.walker.ring);
        if !self.contains(p) || !self.contains(q) {
            return Err(NetError::NotOnCurve);
        }
        if r.is_zero() {
            return Err(NetError::WrongOrder);
        }
        match self.net(p, q) {
            Ok(net) => {
                let Block { first, second } = net.block(r);
                // Then W(r+1,0) is not zero, as [r+1]p = p.
                match k.is_zero(&first[3]) {
                    true => Ok(k.quotient(&second[2], &first[4])),
                    false => Err(NetError::WrongOrder),
                }
            }
            Err(NetError::OppositePoints) if p != q => Ok(k.divisor(&self.tate(p, p, r)?)),
            Err(_) if self.unobserved().multiple_vartime(p, r)? != Point::Identity => {
                Err(NetError::WrongOrder)
            }
            Err(NetError::OppositePoints) => self.at_order_two(p, r),
            Err(_) => Ok(k.small(1)),
        }
    }

    /// The Tate pairing of a point of order 2 with itself, which is the numerator of its tangent's
    /// slope, to the power ⌊n/2⌋.
    fn at_order_two(&self, point: &Point<D::Element>, n: Index) -> Result<D::Element, NetError> {
        let (rise, (digits, count)) = (self.tangent_rise(self.coordinates(point)?), binary(n));
        // In two's complement, −1 is its own half.
        let count = (count - 1).max(usize::from(!n.is_positive()));
        Ok((self.walker).power_by_digits(&rise, (digits.take(count), count)))
    }

    /// The Weil pairing, where \[r] sends both points to the identity: the quotient of
    /// [`tate(p, q)`](Self::tate) by `tate(q, p)`. It is an r-th root of unity, with PARI/GP's sign.
    pub fn weil<'n>(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        r: impl Into<Index<'n>>,
    ) -> Result<D::Element, NetError> {
        let (r, k) = (r.into(), self.walker.ring);
        if let Some(above) = self.tate_on_squares(p, q, r)
            && let Some(below) = self.tate_on_squares(q, p, r)
        {
            return Ok(k.quotient(&above, &below));
        }
        let above = self.tate(p, q, r)?;
        if *q == self.negative(p) {
            return Ok(k.small(1));
        }
        Ok(k.quotient(&above, &self.tate(q, p, r)?))
    }
}

impl<D: Finite> Curve<'_, D> {
    /// [`tate`](Self::tate) to the power (N − 1)/r, in a field of N elements: an r-th root of unity.
    pub fn reduced_tate<'n>(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        r: impl Into<Index<'n>>,
    ) -> Result<D::Element, NetError> {
        let r = r.into();
        self.reduced(r, || {
            (self.tate_on_squares(p, q, r)).map_or_else(|| self.tate(p, q, r), Ok)
        })
    }

    /// The ate pairing of order r, for any embedding degree: Miller's function f(n,Q) at P, to the
    /// power (N − 1)/r in a field of N elements.
    ///
    /// The curve and `p` lie in a subfield, whose Frobenius map multiplies `q` by n. Usually n is
    /// its trace less 1.
    pub fn ate<'n>(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        r: impl Into<Index<'n>>,
        n: impl Into<Index<'n>>,
    ) -> Result<D::Element, NetError> {
        let (r, n, k) = (r.into(), n.into(), self.walker.ring);
        self.reduced(r, || {
            let checks = self.unobserved();
            for point in [p, q] {
                if checks.multiple_vartime(point, r)? != Point::Identity {
                    return Err(NetError::WrongOrder);
                }
            }
            if !self.has_frobenius(p, q, &checks.multiple_vartime(q, n)?) {
                return Err(NetError::NotEigenpoints);
            }
            // Exactly, f(n,Q)(P) = (−1)ⁿ⁻¹·U(n)/V(n) in the net of Q and −P.
            match self.net(q, &self.negative(p)) {
                Ok(net) => {
                    let Block { first, second } = net.block(n);
                    let value = k.quotient(&first[3], &second[1]);
                    Ok(if n.is_odd() { value } else { k.neg(&value) })
                }
                // P = Q, so that [n−1]Q is the identity, and f(n,Q) = f(n−1,Q) is Tate's function.
                Err(NetError::OppositePoints) if *q == self.negative(q) => self.at_order_two(q, n),
                Err(NetError::OppositePoints) => {
                    let Block { first, second } = self.net(q, q)?.block(n);
                    Ok(k.quotient(&second[1], &first[3]))
                }
                Err(_) => Ok(k.small(1)),
            }
        })
    }

    /// Whether some power of x ↦ xᵖ fixes the curve and `p`, and takes `q` to `image`.
    fn has_frobenius(
        &self,
        p: &Point<D::Element>,
        q: &Point<D::Element>,
        image: &Point<D::Element>,
    ) -> bool {
        let k = self.walker.ring;
        let (mut a, mut points) = (self.a.clone(), [p.clone(), q.clone()]);
        (0..k.degree()).any(|_| {
            a = a.each_ref().map(|x| k.frobenius(x));
            for point in &mut points {
                if let Point::Affine(x, y) = point {
                    (*x, *y) = (k.frobenius(x), k.frobenius(y));
                }
            }
            a == self.a && points.each_ref() == [p, image]
        })
    }

    /// The final exponentiation, whose exponent is checked before the work.
    fn reduced(
        &self,
        r: Index,
        value: impl FnOnce() -> Result<D::Element, NetError>,
    ) -> Result<D::Element, NetError> {
        if !r.is_positive() {
            return Err(NetError::WrongOrder);
        }
        // The factor pᵈ − 1 of the exponent costs only Frobenius maps and an inverse.
        let k = self.walker.ring;
        let degrees = (1..k.degree())
            .rev()
            .filter(|&d| k.degree().is_multiple_of(d));
        let (subfield, exponent) = (degrees.map(Some).chain([None]))
            .find_map(|subfield| Some((subfield, k.final_exponent(r, subfield)?)))
            .ok_or(NetError::NoRootsOfUnity)?;
        let mut value = value()?;
        if let Some(degree) = subfield {
            let conjugate = (0..degree).fold(value.clone(), |x, _| k.frobenius(&x));
            value = k.quotient(&conjugate, &value);
        }
        Ok((self.walker).power(&value, Index::from_be_bytes(exponent.as_ref())))
    }
}
