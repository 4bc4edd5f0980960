//! Testing that a polynomial is irreducible, and finding one that is.

use std::iter;

use dashu_int::ops::BitTest;

use super::FiniteField;
use crate::limits::{BINARY_DEGREE, DEGREE};
use crate::{Domain, Error, Finite, IBig, Progress, UBig};

impl FiniteField {
    /// The greatest degree of an extension in this characteristic.
    pub(crate) fn greatest_degree(&self) -> usize {
        if self.p.bit(0) { DEGREE } else { BINARY_DEGREE }
    }

    /// [`Self::extension`], which takes seconds near the limits.
    pub(crate) fn extended(
        &self,
        variable: &str,
        f: &[IBig],
        progress: Progress,
    ) -> Result<Self, Error> {
        if self.variable.is_some() {
            return Err(Error::NotPrimeField);
        }
        let f: Vec<_> = f.iter().map(|c| self.reduced(c)).collect();
        let degree = match f.iter().rposition(|c| !c.is_zero()) {
            Some(degree) if degree > self.greatest_degree() => return Err(Error::DegreeTooLarge),
            Some(degree @ 1..) => degree,
            _ => return Err(Error::Reducible),
        };
        let scale = &self.coefficients(&self.divisor(&self.constant(&f[degree])))[0];
        let monic = f[..=degree].iter().map(|c| c * scale % &self.p).collect();
        self.ring(monic).checked(variable, progress)
    }

    /// This ring as a field, by Ben-Or's test: a factor of degree d would divide u^(pᵈ) − u.
    pub(super) fn checked(mut self, variable: &str, progress: Progress) -> Result<Self, Error> {
        let (u, one, degree, bits) = (self.root(), self.small(1), self.degree(), self.p.bit_len());
        let report = |done| progress("checking the field", done, bits + degree / 2);
        if self.p.bit(0) && degree > 1 {
            let image = (0..bits).fold(one.clone(), |power, done| {
                report(done);
                match self.p.bit(bits - 1 - done) {
                    true => self.times_root(&self.square(&power)),
                    false => self.square(&power),
                }
            });
            let powers = iter::successors(Some(one.clone()), |power| Some(self.mul(power, &image)));
            self.frobenius = powers.take(degree).collect();
        }
        let (mut conjugate, mut product) = (u.clone(), one);
        for d in 1..=degree / 2 {
            report(bits + d - 1);
            conjugate = self.frobenius(&conjugate);
            product = self.mul(&product, &self.sub(&conjugate, &u));
            if d.is_power_of_two() || d == degree / 2 {
                self.inverse(&product).ok_or(Error::Reducible)?;
            }
        }
        self.variable = Some(variable.to_owned());
        Ok(self)
    }

    /// A field of this degree over F(p), whose polynomial is short to type: the first irreducible
    /// uᵏ + g, where the coefficients of g are the digits of 1, 2, 3 and so on.
    pub(crate) fn of_degree(&self, variable: &str, degree: usize, progress: Progress) -> Self {
        let base = usize::try_from(&self.p).map_or(8, |p| p.min(8));
        let candidate = |mut n: usize| {
            let mut f = vec![UBig::ZERO; degree];
            for c in &mut f[..degree - 1] {
                (*c, n) = ((n % base).into(), n / base);
            }
            f[degree - 1] = UBig::from(n) % &self.p;
            f.push(UBig::ONE);
            self.ring(f).checked(variable, progress).ok()
        };
        let mut counters = (1..).filter(|n| n % base != 0);
        counters
            .find_map(candidate)
            .expect("about one in k is irreducible")
    }
}
