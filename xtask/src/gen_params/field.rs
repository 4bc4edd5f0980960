//! F(q)[u]/(u^e − β) on big integers, written for clarity.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The coefficients of 1, u, …, u^(e−1), each in 0…q−1.
pub type Element = Vec<BigInt>;

#[derive(Clone)]
pub struct Field {
    pub q: BigInt,
    pub degree: usize,
    pub beta: i64,
}

pub fn is_zero(a: &Element) -> bool {
    a.iter().all(Zero::is_zero)
}

impl Field {
    pub fn prime(q: &BigInt) -> Self {
        Self::extension(q, 1, 0)
    }

    pub fn extension(q: &BigInt, degree: usize, beta: i64) -> Self {
        let q = q.clone();
        Self { q, degree, beta }
    }

    pub fn size(&self) -> BigInt {
        self.q.pow(self.degree as u32)
    }

    /// The element with these lowest coefficients.
    pub fn element(&self, coefficients: impl IntoIterator<Item = BigInt>) -> Element {
        let reduced = coefficients.into_iter().map(|c| c.mod_floor(&self.q));
        let padded = reduced.chain(std::iter::repeat(BigInt::ZERO));
        padded.take(self.degree).collect()
    }

    pub fn int(&self, n: i64) -> Element {
        self.element([n.into()])
    }

    /// The element whose coefficients are the digits of `n` in base q.
    pub fn nth(&self, n: u32) -> Element {
        self.element((0..self.degree as u32).map(|i| n / self.q.pow(i)))
    }

    pub fn add(&self, a: &Element, b: &Element) -> Element {
        self.element(a.iter().zip(b).map(|(a, b)| a + b))
    }

    pub fn sub(&self, a: &Element, b: &Element) -> Element {
        self.element(a.iter().zip(b).map(|(a, b)| a - b))
    }

    pub fn scale(&self, a: &Element, n: i64) -> Element {
        self.element(a.iter().map(|a| a * n))
    }

    pub fn mul(&self, a: &Element, b: &Element) -> Element {
        let mut sums = vec![BigInt::ZERO; self.degree];
        for (i, a) in a.iter().enumerate() {
            for (j, b) in b.iter().enumerate() {
                let wrap = if i + j < self.degree { 1 } else { self.beta };
                sums[(i + j) % self.degree] += a * b * wrap;
            }
        }
        self.element(sums)
    }

    pub fn square(&self, a: &Element) -> Element {
        self.mul(a, a)
    }

    pub fn pow(&self, a: &Element, exponent: &BigInt) -> Element {
        (0..exponent.bits()).rev().fold(self.int(1), |power, i| {
            let square = self.square(&power);
            match exponent.bit(i) {
                true => self.mul(&square, a),
                false => square,
            }
        })
    }

    /// 1/a, as its adjugate over its norm; `a` is not zero.
    pub fn invert(&self, a: &Element) -> Element {
        let adjugate = match &a[..] {
            [a0, a1] => self.element([a0.clone(), -a1]),
            [a0, a1, a2] => self.element([
                a0 * a0 - a1 * a2 * self.beta,
                a2 * a2 * self.beta - a0 * a1,
                a1 * a1 - a0 * a2,
            ]),
            _ => self.int(1),
        };
        let norm = self.mul(a, &adjugate).swap_remove(0);
        let scale = norm.modinv(&self.q).expect("a non-zero element of a field");
        self.element(adjugate.iter().map(|c| c * &scale))
    }

    /// Whether `a` is an n-th power, for n dividing the order of the multiplicative group.
    pub fn is_power(&self, a: &Element, n: u32) -> bool {
        is_zero(a) || self.pow(a, &(self.size() / n)) == self.int(1)
    }

    /// Of the two square roots, the one whose highest non-zero coefficient is below q/2.
    pub fn sqrt(&self, a: &Element) -> Option<Element> {
        if !self.is_power(a, 2) {
            return None;
        }
        let root = self.tonelli_shanks(a);
        let other = self.scale(&root, -1);
        let is_smaller = root.iter().rev().le(other.iter().rev());
        Some(if is_smaller { root } else { other })
    }

    fn tonelli_shanks(&self, square: &Element) -> Element {
        let order = self.size() - BigInt::one();
        let twos = order.trailing_zeros().expect("the order is not zero");
        let odd = order >> twos;
        // Everything in F(q) is a square in F(q²), so look among u + n there.
        let non_square = (0..)
            .map(|n| self.element([n.into(), BigInt::one()]))
            .find(|z| !self.is_power(z, 2))
            .expect("half of all elements are no squares");
        // root² = square · error throughout, and each step halves the bound on the error's order.
        let mut unity = self.pow(&non_square, &odd);
        let mut root = self.pow(square, &((&odd + 1) / 2));
        let mut error = self.pow(square, &odd);
        for i in (0..twos - 1).rev() {
            if self.pow(&error, &(BigInt::one() << i)) != self.int(1) {
                root = self.mul(&root, &unity);
                error = self.mul(&error, &self.square(&unity));
            }
            unity = self.square(&unity);
        }
        root
    }
}
