//! Two independent points of one order.

use std::slice;

use dashu_int::ops::BitTest;

use super::{FinitePoint, Group};
use crate::factors::part;
use crate::limits::LOGARITHM_BITS;
use crate::{Error, Finite, FiniteElement, Point, UBig};

impl Group<'_> {
    /// Two points of order r, whose Weil pairing has order r too.
    ///
    /// If the curve lies in a subfield that has a point of order r, and no prime of r has embedding
    /// degree 1, they are as the ate pairing wants them: the first lies in that subfield, whose
    /// Frobenius map multiplies the second by its size.
    pub fn basis(&self, r: &UBig) -> Result<[Point<FiniteElement>; 2], Error> {
        let units = self.field().size() - 1u8;
        if r.is_zero() || !(units % r).is_zero() || !(&self.count % r.sqr()).is_zero() {
            return Err(Error::NoBasis);
        }
        let factors = Some(self.factors_of(r)).filter(|factors| factors.are_all);
        let mut basis = [Point::Identity, Point::Identity];
        for prime in &factors.ok_or(Error::Unfactored)?.primes {
            let order = part(r, prime);
            let pair = self.basis_of_power(prime, &order)?;
            let pair = self.eigenpoints(&pair, prime, &order).unwrap_or(pair);
            basis = [0, 1].map(|i| self.points.curve.add(&basis[i], &pair[i]));
        }
        Ok(basis)
    }

    fn is_basis(&self, pair: &[FinitePoint; 2], prime: &UBig, order: &UBig) -> bool {
        self.points
            .pairing_order(pair.each_ref(), order, slice::from_ref(prime))
            == *order
    }

    fn basis_of_power(&self, prime: &UBig, order: &UBig) -> Result<[FinitePoint; 2], Error> {
        let (points, field) = (&self.points, self.whole());
        let span = self.subgroup(slice::from_ref(prime), &field);
        if span.second < *order {
            return Err(Error::NoBasis);
        }
        if span.second < span.exponent && prime.bit_len() > LOGARITHM_BITS {
            return Err(Error::LogarithmTooLarge);
        }
        let of_order = |order: &UBig| points.times(&span.widest, &(&span.exponent / order));
        let (first, least) = (of_order(order), of_order(prime));
        loop {
            // While a point's order is above the second factor's, its multiple of prime order lies in
            // the first. A logarithm takes that part away.
            let (mut point, mut bound) = (
                self.point_with(slice::from_ref(prime), &field),
                span.exponent.clone(),
            );
            while bound > span.second {
                let top = points.times(&point, &(&bound / prime));
                let j = points.search(&top, &least, u64::try_from(prime).expect("it is small"));
                point = points
                    .curve
                    .add(&point, &points.times(&of_order(&bound), &j.into()));
                bound /= prime;
            }
            let pair = [first.clone(), points.times(&point, &(bound / order))];
            if self.is_basis(&pair, prime, order) {
                return Ok(pair);
            }
        }
    }

    /// The basis on which the Frobenius map π of the curve's least field has the eigenvalues 1 and
    /// q, if there is one: the images of π − q and of π − 1.
    fn eigenpoints(
        &self,
        pair: &[FinitePoint; 2],
        prime: &UBig,
        order: &UBig,
    ) -> Option<[FinitePoint; 2]> {
        let (points, k) = (&self.points, self.field());
        let d = Some(k.degree_of(points.curve.coefficients())).filter(|&d| d < k.degree())?;
        let frobenius = |point: &FinitePoint| match point {
            Point::Affine(x, y) => Point::Affine(k.conjugate(x, d), k.conjugate(y, d)),
            Point::Identity => Point::Identity,
        };
        let images = |eigenvalue: UBig| {
            let minus = order - eigenvalue % order;
            (pair.each_ref()).map(|point| {
                points
                    .curve
                    .add(&frobenius(point), &points.times(point, &minus))
            })
        };
        let (fixed, moved) = (images(k.characteristic().pow(d)), images(UBig::ONE));
        let fixed = fixed.iter().filter(|&point| frobenius(point) == *point);
        let mut pairs = fixed.flat_map(|p| moved.iter().map(|q| [p.clone(), q.clone()]));
        pairs.find(|pair| self.is_basis(pair, prime, order))
    }
}
