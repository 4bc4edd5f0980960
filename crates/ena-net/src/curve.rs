//! A curve over any field, and what its nets compute.

use ena_field::Eager;
use ena_field::ff::Field;

use crate::rank2::Recurrence;
use crate::{Index, Net, NetError, Sequence, rank1};

/// A point of a [`Curve`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point<F> {
    /// The point at infinity.
    Identity,
    /// (x, y).
    Affine(F, F),
}

/// The curve y² = x³ + ax + b over any field. Its methods check that their points are on it.
///
/// For a pairing, `F` is a field that holds both points, whatever the embedding degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Curve<F> {
    a: F,
    b: F,
}

impl<F: Field> Curve<F> {
    /// The curve with these coefficients, unless it is singular. In characteristic 2 all are.
    pub fn new(a: F, b: F) -> Result<Self, NetError> {
        let three = F::ONE.double() + F::ONE;
        let discriminant = a.cube().double().double() + three.cube() * b.square();
        if discriminant.double().is_zero_vartime() {
            return Err(NetError::SingularCurve);
        }
        Ok(Self { a, b })
    }

    /// Whether the point is on the curve.
    pub fn contains(&self, point: Point<F>) -> bool {
        match point {
            Point::Identity => true,
            Point::Affine(x, y) => y.square() == x.cube() + self.a * x + self.b,
        }
    }

    fn coordinates(&self, point: Point<F>) -> Result<[Eager<F>; 2], NetError> {
        match point {
            _ if !self.contains(point) => Err(NetError::NotOnCurve),
            Point::Identity => Err(NetError::Identity),
            Point::Affine(x, y) => Ok([Eager(x), Eager(y)]),
        }
    }

    /// The rank-1 net of a point: W(n) is the n-th division polynomial there.
    pub fn sequence(&self, point: Point<F>) -> Result<Sequence<F>, NetError> {
        let [x, y] = self.coordinates(point)?;
        let first = rank1::first_terms(&Eager(self.a), &Eager(self.b), &x, &y);
        Sequence::from_terms(first.map(|term| term.0))
    }

    /// The rank-2 net of two points: W(n,m) is zero just where \[n]`first` + \[m]`second` is
    /// the identity.
    pub fn net(&self, first: Point<F>, second: Point<F>) -> Result<Net<F>, NetError> {
        let (first, second) = (self.coordinates(first)?, self.coordinates(second)?);
        let coefficients = [&Eager(self.a), &Eager(self.b)];
        Recurrence::new(coefficients, first.each_ref(), second.each_ref()).map(Net)
    }

    /// \[n]`point`, for every point of the curve (the paper's equation 4).
    ///
    /// For a secret n, use the `ena-scalarmul` crate.
    pub fn multiple_vartime<'a>(
        &self,
        point: Point<F>,
        n: impl Into<Index<'a>>,
    ) -> Result<Point<F>, NetError> {
        let n = n.into();
        let terms = match self.sequence(point) {
            Ok(sequence) => sequence.block(n).map(Eager),
            Err(NetError::OrderTwo) if n.is_odd() => return Ok(point),
            Err(NetError::OrderTwo | NetError::Identity) => return Ok(Point::Identity),
            Err(error) => return Err(error),
        };
        let [x, y] = self.coordinates(point)?;
        let [x, y, z] = rank1::Block { terms }.multiple(&x, &y).map(|c| c.0);
        Ok(match z.invert().into_option() {
            Some(inverse) => Point::Affine(x * inverse.square(), y * inverse.cube()),
            None => Point::Identity,
        })
    }

    /// The Tate pairing W(r+1,1)/W(r+1,0), where \[r]`p` is the identity (the paper's Theorem 3).
    ///
    /// It is unreduced: in a field of N elements, raise it to the power (N − 1)/r. The identity
    /// pairs to 1. Where `p` has order 2, or `q` is ±`p` or ±2`p`, there is no net.
    pub fn tate<'a>(
        &self,
        p: Point<F>,
        q: Point<F>,
        r: impl Into<Index<'a>>,
    ) -> Result<F, NetError> {
        let r = r.into();
        self.check_order(p, r)?;
        if !self.contains(q) {
            return Err(NetError::NotOnCurve);
        }
        if p == Point::Identity || q == Point::Identity {
            return Ok(F::ONE);
        }
        let block = self.net(p, q)?.block(r);
        // W(r+1,0) is not zero, as [r+1]p = p.
        Ok(block.second()[2] * block.first()[4].invert().unwrap_or(F::ZERO))
    }

    /// The Weil pairing, where \[r] sends both points to the identity: the quotient of
    /// [`tate(p, q)`](Self::tate) by `tate(q, p)`. It is an r-th root of unity as it stands.
    ///
    /// The identity pairs to 1, and so do dependent points. A point of order 2 has no net.
    pub fn weil<'a>(
        &self,
        p: Point<F>,
        q: Point<F>,
        r: impl Into<Index<'a>>,
    ) -> Result<F, NetError> {
        let r = r.into();
        self.check_order(q, r)?;
        let quotient = self
            .tate(p, q, r)
            .and_then(|numerator| Ok(numerator * self.tate(q, p, r)?.invert().unwrap_or(F::ZERO)));
        match quotient {
            Err(NetError::SmallMultiple) => Ok(F::ONE),
            other => other,
        }
    }

    fn check_order(&self, point: Point<F>, r: Index) -> Result<(), NetError> {
        match self.multiple_vartime(point, r)? {
            Point::Identity if !r.is_zero() => Ok(()),
            _ => Err(NetError::WrongOrder),
        }
    }
}
