//! Seeded elements of a subfield, roots of polynomials in it, and points over it.

use std::cell::Cell;

use dashu_int::ops::BitTest;

use super::FinitePoint;
use crate::polynomials::Polynomials;
use crate::{Curve, Domain, Finite, FiniteElement, FiniteField, IBig, Point, Progress, UBig};

pub(super) struct Subfield<'a> {
    field: &'a FiniteField,
    pub(super) degree: usize,
    pub(super) size: UBig,
    progress: Progress<'a>,
    state: Cell<u64>,
}

impl<'a> Subfield<'a> {
    /// Each one gives the same elements, in the same order.
    pub(super) fn new(field: &'a FiniteField, degree: usize, progress: Progress<'a>) -> Self {
        let (size, state) = (field.characteristic().pow(degree), Cell::new(0));
        Self {
            field,
            degree,
            size,
            progress,
            state,
        }
    }

    /// SplitMix64.
    fn word(&self) -> u64 {
        self.state
            .set(self.state.get().wrapping_add(0x9e37_79b9_7f4a_7c15));
        let mix = |z: u64, shift: u32| z ^ z >> shift;
        let z = mix(self.state.get(), 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mix(mix(z, 27).wrapping_mul(0x94d0_49bb_1331_11eb), 31)
    }

    pub(super) fn element(&self) -> FiniteElement {
        let k = self.field;
        let words = 0..=k.characteristic().bit_len().div_ceil(64);
        let integer = |_| {
            words
                .clone()
                .fold(IBig::ZERO, |n, _| (n << 64) + self.word())
        };
        let length = if self.degree == 1 { 1 } else { k.degree() };
        let a = k.element(&Vec::from_iter((0..length).map(integer)));
        // The trace of an element of the whole field.
        (1..length / self.degree).fold(a.clone(), |sum, _| {
            k.add(&a, &k.conjugate(&sum, self.degree))
        })
    }

    /// The factor of a monic f that has about half of its roots in this subfield, as in the method of
    /// Cantor and Zassenhaus.
    fn half(&self, f: &[FiniteElement]) -> Vec<FiniteElement> {
        let (k, ring, bits) = (self.field, Polynomials(self.field), self.size.bit_len());
        let is_odd = self.size.bit(0);
        let linear = ring.trimmed(vec![
            self.element(),
            if is_odd { k.small(1) } else { self.element() },
        ]);
        // The linear polynomial to the power (q − 1)/2, or for an even q its trace.
        let mut h = linear.clone();
        for done in 0..bits - 2 {
            (self.progress)("roots", done, bits - 2);
            h = ring.mul_modulo(&h, &h, f);
            if !is_odd {
                h = ring.add(&h, &linear);
            } else if self.size.bit(bits - 2 - done) {
                h = ring.mul_modulo(&h, &linear, f);
            }
        }
        let [factor, _] = ring.common_divisor(&ring.sub(&h, &[k.small(1)]), f);
        factor
    }

    /// A root of a monic f, which has as many different ones here as its degree.
    pub(super) fn root(&self, mut f: Vec<FiniteElement>) -> FiniteElement {
        while f.len() > 2 {
            f = Some(self.half(&f))
                .filter(|factor| factor.len() > 1)
                .unwrap_or(f);
        }
        self.field.neg(&f[0])
    }

    /// A point of a curve over this subfield, which must have more than the identity.
    pub(super) fn point(&self, curve: &Curve<FiniteField>) -> FinitePoint {
        let (k, [a1, a2, a3, a4, a6]) = (self.field, curve.coefficients());
        loop {
            let x = self.element();
            let at_x =
                |c: &[&FiniteElement]| crate::polynomials::value(k, c.iter().copied().cloned(), &x);
            let one = k.small(1);
            let in_y = [k.neg(&at_x(&[a6, a4, a2, &one])), at_x(&[a3, a1]), one];
            match &self.half(&in_y)[..] {
                [c, _] => return Point::Affine(x, k.neg(c)),
                _ => continue,
            }
        }
    }
}
