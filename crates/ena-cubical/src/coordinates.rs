//! The coordinates of a point in a basis of the 2ᵉ-torsion, by pairings and logarithms.

use core::ops::Range;

use ena_field::LazyField;
use ena_field::crypto_bigint::U768;
use ena_field::internal::bits_from;
use ena_field::subtle::Choice;

use crate::order::{Order, Words, to_uint};
use crate::pairings::{swapped, weil};
use crate::{Curve, Error, Point};

impl<F: LazyField> Curve<F> {
    /// The a and b below 2ᵉ for which `point` is aP + bQ, where the `basis` P, Q generates the
    /// 2ᵉ-torsion. [`lift`](Self::lift) gives such a basis from its three x.
    ///
    /// ```
    /// use ena_cubical::field::crypto_bigint::U768;
    /// use ena_cubical::ff::Field;
    /// use ena_cubical::sqisign1::{Curve, Fp, Fp2, Point};
    ///
    /// let (curve, i) = (Curve::new(Fp2::ZERO)?, Fp2::new(Fp::ZERO, Fp::ONE));
    /// let basis = curve.lift(&[i, -i, Fp2::ZERO])?;
    /// assert_eq!(curve.coordinates(&basis, &Point::new(Fp2::ZERO, Fp2::ZERO), 1)?, [U768::ONE; 2]);
    /// # Ok::<(), ena_cubical::Error>(())
    /// ```
    pub fn coordinates(
        &self,
        basis: &[Point<F>; 2],
        point: &Point<F>,
        e: u32,
    ) -> Result<[U768; 2], Error> {
        let (order, [p, q]) = (&Order::power_of_two(e)?, basis);
        let (pq, pr, qr) = (
            self.triple(p, q)?,
            self.triple(p, point)?,
            self.triple(q, point)?,
        );
        // Three ladders, each with the other two points.
        let triples = [pq, pr, swapped(&pq), qr, swapped(&pr), swapped(&qr)];
        let unreduced = self.unreduced(order, &triples, 2);
        let pairing = |i, j| weil(order, &unreduced(i), &unreduced(j));
        // With ζ = e(P, Q), these are 1/ζ, e(R, Q) = ζᵃ and e(P, R) = ζᵇ.
        pairing(0, 2)?;
        Error::OrderOfThird.unless(unreduced(4).has_order)?;
        let (inverse, powers) = (pairing(2, 0)?, [pairing(5, 3)?, pairing(1, 4)?]);
        let mut logarithms = [Words::default(); 2];
        if let Some(below) = (e as usize).checked_sub(1) {
            Error::NotABasis.unless(!inverse.squared_repeatedly(below).ct_eq(&F::ONE))?;
            read_logarithms(&inverse, powers, 0..e as usize, &mut logarithms);
        }
        Ok(logarithms.each_ref().map(to_uint))
    }
}

/// Sets these `bits` of each logarithm: those of its power to the base ζ = 1/`inverse`, of order 2
/// to their number. Pohlig and Hellman's method, by halves, takes about e·log₂ e products.
fn read_logarithms<F: LazyField>(
    inverse: &F,
    mut powers: [F; 2],
    bits: Range<usize>,
    logarithms: &mut [Words; 2],
) {
    if bits.len() == 1 {
        for (words, power) in logarithms.iter_mut().zip(powers) {
            words[bits.start / 64] |=
                u64::from((!power.ct_eq(&F::ONE)).unwrap_u8()) << (bits.start % 64);
        }
        return;
    }
    let middle = bits.start + bits.len() / 2;
    let lower = |x: F| x.squared_repeatedly(bits.end - middle);
    read_logarithms(
        &lower(*inverse),
        powers.map(lower),
        bits.start..middle,
        logarithms,
    );
    let mut inverse = *inverse;
    for i in bits.start..middle {
        for (words, power) in logarithms.iter().zip(&mut powers) {
            power.conditional_assign(
                &(*power * inverse),
                Choice::from(bits_from(words, i) as u8 & 1),
            );
        }
        inverse = inverse.square();
    }
    read_logarithms(&inverse, powers, middle..bits.end, logarithms);
}
