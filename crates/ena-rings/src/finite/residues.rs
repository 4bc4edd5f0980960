//! The integers modulo an odd p, as runs of n words inside longer buffers.
//!
//! A residue is in Montgomery form with R = 2^(w·(n+1)), for words of w bits. The extra word lets
//! up to 2^w products be summed before one reduction.

use dashu_int::Word;
use dashu_int::ops::{ExtendedGcd, RemEuclid};

use super::words::{add_to, subtract_from, with_zeros};
use crate::{IBig, UBig};

#[derive(Clone, Debug)]
pub(super) struct Residues {
    pub(super) p: UBig,
    modulus: Vec<Word>,
    /// −1/p modulo 2^w.
    minus_inverse: Word,
    pub(super) one: Vec<Word>,
    r_squared: Vec<Word>,
    r_cubed: Vec<Word>,
}

/// The n words of an integer that fits them.
fn padded(x: &UBig, n: usize) -> Vec<Word> {
    let mut words = x.as_words().to_vec();
    words.resize(n, 0);
    words
}

/// 1/a modulo m, where the two are coprime.
fn inverse(a: &UBig, m: &UBig) -> UBig {
    a.gcd_ext(m).1.rem_euclid(IBig::from(m.clone()))
}

/// Adds `count` rows to `wide`, each one word further up. `factor` has the row and its lowest word.
#[inline(always)]
fn add_rows(wide: &mut [Word], b: &[Word], count: usize, factor: impl Fn(usize, Word) -> Word) {
    let (n, mut carry) = (b.len(), false);
    for i in 0..count {
        let (factor, mut high) = (factor(i, wide[i]), 0);
        for (word, b) in wide[i..i + n].iter_mut().zip(b) {
            (*word, high) = b.carrying_mul_add(factor, *word, high);
        }
        (wide[i + n], carry) = wide[i + n].carrying_add(high, carry);
    }
    wide[count + n] = wide[count + n].wrapping_add(carry.into());
}

/// Runs `work` on the number of words, as a constant where it is small, so that loops unroll.
macro_rules! unrolled {
    ($words:expr, |$n:ident| $work:expr) => {
        unrolled!($words, $n, $work, [1 2 3 4 5 6 7 8 9 12])
    };
    ($words:expr, $n:ident, $work:expr, [$($small:literal)*]) => {
        match $words {
            $($small => { let $n = $small; $work })*
            $n => $work,
        }
    };
}

impl Residues {
    pub(super) fn new(p: &UBig) -> Self {
        let (n, w) = (p.as_words().len(), Word::BITS as usize);
        let power = |e: usize| padded(&((UBig::ONE << (e * (n + 1) * w)) % p), n);
        Self {
            p: p.clone(),
            modulus: padded(p, n),
            minus_inverse: inverse(p, &(UBig::ONE << w)).as_words()[0].wrapping_neg(),
            one: power(1),
            r_squared: power(2),
            r_cubed: power(3),
        }
    }

    /// The words in a residue.
    #[inline]
    pub(super) fn words(&self) -> usize {
        self.modulus.len()
    }

    /// The words in a sum of products.
    #[inline]
    pub(super) fn wide_words(&self) -> usize {
        2 * self.words() + 2
    }

    /// `wide` += a·b.
    pub(super) fn add_product(&self, wide: &mut [Word], a: &[Word], b: &[Word]) {
        unrolled!(self.words(), |n| {
            let (wide, a, b) = (&mut wide[..2 * n + 2], &a[..n], &b[..n]);
            add_rows(wide, b, n, |i, _| a[i]);
        })
    }

    /// Divides `wide`, which is between −p·R and p·R in two's complement, by R. The residue is left at its start.
    pub(super) fn reduce(&self, wide: &mut [Word]) {
        unrolled!(self.words(), |n| {
            let (wide, p) = (&mut wide[..2 * n + 2], &self.modulus[..n]);
            if wide[2 * n + 1] != 0 {
                add_to(&mut wide[n + 1..], p);
                wide[2 * n + 1] = 0;
            }
            add_rows(wide, p, n + 1, |_, low| {
                low.wrapping_mul(self.minus_inverse)
            });
            wide.copy_within(n + 1..2 * n + 1, 0);
            let carry = wide[2 * n + 1] != 0;
            subtract_if_past(&mut wide[..n], carry, p);
        })
    }

    /// a += b.
    pub(super) fn add(&self, a: &mut [Word], b: &[Word]) {
        let carry = add_to(a, b);
        subtract_if_past(a, carry, &self.modulus);
    }

    /// a −= b.
    pub(super) fn subtract(&self, a: &mut [Word], b: &[Word]) {
        if subtract_from(a, b) {
            add_to(a, &self.modulus);
        }
    }

    /// What `then` makes of a·b.
    pub(super) fn with_product<T>(
        &self,
        a: &[Word],
        b: &[Word],
        then: impl FnOnce(&[Word]) -> T,
    ) -> T {
        with_zeros(self.wide_words(), |wide| {
            self.add_product(wide, a, b);
            self.reduce(wide);
            then(&wide[..self.words()])
        })
    }

    pub(super) fn product(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.with_product(a, b, <[Word]>::to_vec)
    }

    /// 1/a, where a is not zero.
    pub(super) fn inverse(&self, a: &[Word]) -> Vec<Word> {
        let plain = inverse(&UBig::from_words(a), &self.p);
        self.product(&padded(&plain, self.words()), &self.r_cubed)
    }

    pub(super) fn residue(&self, x: &UBig) -> Vec<Word> {
        self.product(&padded(&(x % &self.p), self.words()), &self.r_squared)
    }

    /// The integer below p that a residue stands for.
    pub(super) fn lift(&self, a: &[Word]) -> UBig {
        with_zeros(self.wide_words(), |wide| {
            wide[..a.len()].copy_from_slice(a);
            self.reduce(wide);
            UBig::from_words(&wide[..a.len()])
        })
    }
}

/// Brings a value below 2p, whose top bit is `carry`, below p.
#[inline(always)]
fn subtract_if_past(a: &mut [Word], carry: bool, p: &[Word]) {
    if carry || a.iter().rev().ge(p.iter().rev()) {
        subtract_from(a, p);
    }
}
