//! Polynomials in one unknown over any ring: their coefficients, from the constant one to the last
//! that is not zero.

use crate::{Domain, Field};

/// From this many coefficients on, Karatsuba's product is the faster one.
const KARATSUBA: usize = 8;

/// The polynomial with these coefficients at x, by Horner's rule.
pub(crate) fn value<D: Domain>(
    ring: &D,
    coefficients: impl DoubleEndedIterator<Item = D::Element>,
    x: &D::Element,
) -> D::Element {
    coefficients.rfold(ring.small(0), |sum, c| ring.add(&ring.mul(&sum, x), &c))
}

/// The arithmetic of the polynomials over a ring.
pub(crate) struct Polynomials<'a, D>(pub(crate) &'a D);

impl<D: Domain> Polynomials<'_, D> {
    pub(crate) fn trimmed(&self, mut a: Vec<D::Element>) -> Vec<D::Element> {
        while a.pop_if(|c| self.0.is_zero(c)).is_some() {}
        a
    }

    /// Changes the coefficients of `a`, from the degree `shift` on, by those of b.
    fn change(
        &self,
        a: &mut Vec<D::Element>,
        shift: usize,
        b: &[D::Element],
        by: impl Fn(&D, &D::Element, &D::Element) -> D::Element,
    ) {
        a.resize(a.len().max(shift + b.len()), self.0.small(0));
        for (a, b) in a[shift..].iter_mut().zip(b) {
            *a = by(self.0, a, b);
        }
    }

    pub(crate) fn add(&self, a: &[D::Element], b: &[D::Element]) -> Vec<D::Element> {
        let mut sum = a.to_vec();
        self.change(&mut sum, 0, b, D::add);
        self.trimmed(sum)
    }

    pub(crate) fn sub(&self, a: &[D::Element], b: &[D::Element]) -> Vec<D::Element> {
        let mut difference = a.to_vec();
        self.change(&mut difference, 0, b, D::sub);
        self.trimmed(difference)
    }

    pub(crate) fn mul(&self, a: &[D::Element], b: &[D::Element]) -> Vec<D::Element> {
        let mut product = Vec::with_capacity(a.len() + b.len());
        if a.len().min(b.len()) < KARATSUBA {
            for (i, a) in a.iter().enumerate().filter(|(_, a)| !self.0.is_zero(a)) {
                self.change(&mut product, i, b, |k, sum, b| k.add(sum, &k.mul(a, b)));
            }
            return self.trimmed(product);
        }
        let half = a.len().max(b.len()) / 2;
        let [(a0, a1), (b0, b1)] = [a, b].map(|a| a.split_at(half.min(a.len())));
        let (low, high) = (self.mul(a0, b0), self.mul(a1, b1));
        let mut middle = self.mul(&self.add(a0, a1), &self.add(b0, b1));
        self.change(&mut middle, 0, &low, D::sub);
        self.change(&mut middle, 0, &high, D::sub);
        product.extend(low);
        product.resize(2 * half, self.0.small(0));
        product.extend(high);
        self.change(&mut product, half, &middle, D::add);
        self.trimmed(product)
    }

    /// The quotient and the remainder of a by a monic f.
    pub(crate) fn divided(&self, mut a: Vec<D::Element>, f: &[D::Element]) -> [Vec<D::Element>; 2] {
        let (lower, mut quotient) = (&f[..f.len() - 1], Vec::new());
        while let Some(shift) = a.len().checked_sub(f.len())
            && let Some(top) = a.pop()
        {
            self.change(&mut a, shift, lower, |k, a, c| k.sub(a, &k.mul(&top, c)));
            quotient.push(top);
        }
        quotient.reverse();
        [quotient, self.trimmed(a)]
    }

    /// a·b modulo a monic f.
    pub(crate) fn mul_modulo(
        &self,
        a: &[D::Element],
        b: &[D::Element],
        f: &[D::Element],
    ) -> Vec<D::Element> {
        let [_, rest] = self.divided(self.mul(a, b), f);
        rest
    }
}

impl<D: Field> Polynomials<'_, D> {
    /// The monic greatest common divisor g of a and a monic f, and the s with g = s·a modulo f.
    pub(crate) fn common_divisor(
        &self,
        a: &[D::Element],
        f: &[D::Element],
    ) -> [Vec<D::Element>; 2] {
        let mut above = [f.to_vec(), Vec::new()];
        let mut below = [a.to_vec(), vec![self.0.small(1)]];
        while let Some(leading) = below[0].last() {
            let scale = [self.0.divisor(leading)];
            let monic = below.map(|row| self.mul(&scale, &row));
            let [r, s] = above;
            let [quotient, rest] = self.divided(r, &monic[0]);
            below = [rest, self.sub(&s, &self.mul(&quotient, &monic[1]))];
            above = monic;
        }
        above
    }
}
