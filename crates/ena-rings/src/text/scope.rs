//! The arithmetic that a text asks for, within the limits on its numbers and its work.

use std::collections::BTreeMap;

use dashu_int::ops::{BitTest, UnsignedAbs};

use super::Notation;
use super::reader::{Reader, fault, too_large};
use crate::limits::NUMBER_BITS;
use crate::{Error, IBig};

/// The coefficients that are not zero, by the exponents of up to two unknowns.
pub(super) type Polynomial<E> = BTreeMap<[usize; 2], E>;

pub(super) type Outcome<E> = Result<Polynomial<E>, Error>;

/// The field that an expression is read in, and its unknowns.
pub(super) struct Scope<'a, K> {
    pub(super) field: &'a K,
    /// Each name, with the exponents that it stands for.
    pub(super) unknowns: &'a [(&'a str, [usize; 2])],
    /// The greatest total degree, and the error for a greater one.
    pub(super) degree: (usize, fn(usize) -> Error),
}

fn degree<E>(a: &Polynomial<E>) -> usize {
    a.keys().map(|[i, j]| i + j).max().unwrap_or(0)
}

impl<'a, K: Notation> Scope<'a, K> {
    /// The scope without unknowns.
    pub(super) fn of(field: &'a K) -> Self {
        Self {
            field,
            unknowns: &[],
            degree: (0, too_large),
        }
    }

    /// The constant coefficient.
    pub(super) fn value(&self, mut a: Polynomial<K::Element>) -> K::Element {
        a.remove(&[0, 0]).unwrap_or_else(|| self.field.small(0))
    }

    /// `sum` + `terms`, where the operator stands at `column`.
    pub(super) fn plus(
        &self,
        mut sum: Polynomial<K::Element>,
        terms: impl IntoIterator<Item = ([usize; 2], K::Element)>,
        (reader, column): (&mut Reader, usize),
    ) -> Outcome<K::Element> {
        for (exponents, mut term) in terms {
            if let Some(old) = sum.remove(&exponents) {
                // A sum of fractions is as dear as their product.
                if self.field.bits(&old) > 0 {
                    reader.charge(self.field.work(&old, &term))?;
                }
                term = self.field.add(&old, &term);
            }
            if self.field.bits(&term) > NUMBER_BITS {
                return Err(too_large(column));
            }
            if !self.field.is_zero(&term) {
                sum.insert(exponents, term);
            }
        }
        Ok(sum)
    }

    pub(super) fn constant(&self, a: K::Element, at: (&mut Reader, usize)) -> Outcome<K::Element> {
        self.plus(Polynomial::new(), [([0, 0], a)], at)
    }

    pub(super) fn negated(&self, mut a: Polynomial<K::Element>) -> Polynomial<K::Element> {
        a.values_mut().for_each(|c| *c = self.field.neg(c));
        a
    }

    pub(super) fn times(
        &self,
        [a, b]: [&Polynomial<K::Element>; 2],
        (reader, column): (&mut Reader, usize),
    ) -> Outcome<K::Element> {
        reader.charge(0)?;
        if degree(a) + degree(b) > self.degree.0 {
            return Err(self.degree.1(column));
        }
        let mut product = Polynomial::new();
        for (([i, j], a), ([k, l], b)) in a.iter().flat_map(|a| b.iter().map(move |b| (a, b))) {
            reader.charge(self.field.work(a, b))?;
            let term = ([i + k, j + l], self.field.mul(a, b));
            product = self.plus(product, [term], (reader, column))?;
        }
        Ok(product)
    }

    pub(super) fn inverse(
        &self,
        a: Polynomial<K::Element>,
        (reader, column): (&mut Reader, usize),
    ) -> Outcome<K::Element> {
        if degree(&a) > 0 {
            return Err(fault(column, "only a constant can be a divisor"));
        }
        let (k, a) = (self.field, self.value(a));
        // An inverse in a number field is as long as a power to its degree.
        if k.bits(&a).saturating_mul(k.dimension()) > NUMBER_BITS {
            return Err(too_large(column));
        }
        let inverse = k.divisor(&a);
        reader.charge(16 * k.work(&inverse, &inverse))?;
        match (k.is_zero(&a), k.is_zero(&inverse)) {
            (true, _) => Err(fault(column, "division by zero in this field")),
            (_, true) => Err(fault(
                column,
                "this divisor has a factor in common with the modulus",
            )),
            _ => self.constant(inverse, (reader, column)),
        }
    }

    pub(super) fn raised(
        &self,
        mut a: Polynomial<K::Element>,
        n: &IBig,
        (reader, column): (&mut Reader, usize),
    ) -> Outcome<K::Element> {
        if *n < IBig::ZERO {
            a = self.inverse(a, (reader, column))?;
        }
        let (n, mut power) = (
            n.unsigned_abs(),
            self.constant(self.field.small(1), (reader, column))?,
        );
        for place in (0..n.bit_len()).rev() {
            power = self.times([&power, &power], (reader, column))?;
            if n.bit(place) {
                power = self.times([&power, &a], (reader, column))?;
            }
        }
        Ok(power)
    }
}
