//! Products of polynomials over F(p) for an odd p, modulo f. Each coefficient is reduced once.

use dashu_int::Word;
use dashu_int::ops::BitTest;

use super::odd::Odd;
use super::words::{BITS, add_multiple, add_to, is_zero, significant, trimmed, with_zeros};
use crate::UBig;

impl Odd {
    pub(super) fn mul(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.dot(&[[a, b]])
    }

    pub(super) fn square(&self, a: &[Word]) -> Vec<Word> {
        let (base, n, width) = (&self.base, self.base.words(), self.base.wide_words());
        if !self.is_complex || a.len() < 2 * n {
            return self.dot(&[[a, a]]);
        }
        // (x + yu)² = (x + y)(x − y) + 2xy·u.
        let (x, y) = a.split_at(n);
        with_zeros(2 * width + 2 * n, |words| {
            let (wide, factors) = words.split_at_mut(2 * width);
            let (first, second) = factors.split_at_mut(n);
            first.copy_from_slice(x);
            second.copy_from_slice(x);
            base.add(first, y);
            base.subtract(second, y);
            base.add_product(wide, first, second);
            base.add(first, second);
            base.add_product(&mut wide[width..], first, y);
            self.reduced(wide, 2)
        })
    }

    pub(super) fn minor(&self, ab: [&[Word]; 2], [c, d]: [&[Word]; 2]) -> Vec<Word> {
        self.dot(&[ab, [c, &self.sub(&[], d)]])
    }

    /// Σ a·b.
    pub(super) fn dot(&self, terms: &[[&[Word]; 2]]) -> Vec<Word> {
        let (n, width, mut longest) = (self.base.words(), self.base.wide_words(), 0);
        for [a, b] in terms {
            longest = longest.max(a.len() + b.len());
        }
        if longest == 2 * n {
            return self.dot_of_constants(terms);
        }
        let count = (longest / n).saturating_sub(1);
        with_zeros(count * width, |wide| {
            for [a, b] in terms {
                self.add_product(wide, a, b);
            }
            for i in (self.degree..count).rev() {
                let (lower, top) = wide[..(i + 1) * width].split_at_mut(i * width);
                if !is_zero(top) {
                    self.fold(&mut lower[(i - self.degree) * width..], top);
                }
            }
            self.reduced(wide, count.min(self.degree))
        })
    }

    /// The same where each product lies in F(p), as most do in a net's first vector.
    fn dot_of_constants(&self, terms: &[[&[Word]; 2]]) -> Vec<Word> {
        let (base, n) = (&self.base, self.base.words());
        with_zeros(base.wide_words(), |wide| {
            for [a, b] in terms {
                if !a.is_empty() && !b.is_empty() {
                    base.add_product(wide, a, b);
                }
            }
            base.reduce(wide);
            significant(&wide[..n], n).to_vec()
        })
    }

    /// Adds `top`·uᵏ modulo f to the k sums below it. They may turn negative, in two's complement.
    fn fold(&self, sums: &mut [Word], top: &mut [Word]) {
        let (base, width) = (&self.base, self.base.wide_words());
        if let Some(terms) = &self.small_power {
            for &(j, factor, is_negative) in terms {
                add_multiple(&mut sums[j * width..], top, factor, is_negative);
            }
            return;
        }
        base.reduce(top);
        for (j, c) in &self.top_power {
            base.add_product(&mut sums[j * width..], top, c);
        }
    }

    /// The polynomial of the first `count` sums.
    fn reduced(&self, wide: &mut [Word], count: usize) -> Vec<Word> {
        let (n, width) = (self.base.words(), self.base.wide_words());
        let mut words = Vec::with_capacity(count * n);
        for i in 0..count {
            let sum = &mut wide[i * width..(i + 1) * width];
            if !is_zero(sum) {
                self.base.reduce(sum);
            }
            words.extend_from_slice(&sum[..n]);
        }
        trimmed(words, n)
    }

    /// The coefficients that are not zero, with their degrees.
    fn terms<'a>(&self, a: &'a [Word]) -> impl Iterator<Item = (usize, &'a [Word])> {
        self.residues(a).enumerate().filter(|(_, c)| !is_zero(c))
    }

    /// Adds a·b to the sums of each degree.
    fn add_product(&self, wide: &mut [Word], a: &[Word], b: &[Word]) {
        let (base, n, width) = (&self.base, self.base.words(), self.base.wide_words());
        if a.len().min(b.len()) >= 6 * n
            && let Some(slot) = self.slot(a, b)
        {
            return self.add_packed(wide, a, b, slot);
        }
        for i in 0..a.len() / n {
            let a = &a[i * n..(i + 1) * n];
            for j in 0..if is_zero(a) { 0 } else { b.len() / n } {
                let b = &b[j * n..(j + 1) * n];
                if !is_zero(b) {
                    base.add_product(&mut wide[(i + j) * width..], a, b);
                }
            }
        }
    }

    /// The bits that hold a coefficient of a·b, if [`Self::add_packed`] is the faster way: where
    /// several fit a word, or where the integers are long enough for a fast product.
    fn slot(&self, a: &[Word], b: &[Word]) -> Option<usize> {
        let n = self.base.words();
        let are_dense = |least| {
            [a, b]
                .iter()
                .all(|a| a.len() >= least * n && self.terms(a).count() >= least)
        };
        if n >= 8 {
            return are_dense((192 / n).max(8)).then_some((2 * n + 1) * BITS);
        }
        // A coefficient is a sum of at most 64 products.
        let bits = (2 * self.base.p.bit_len() + 6).next_power_of_two();
        (bits <= BITS && are_dense(6)).then_some(bits)
    }

    /// Kronecker's substitution: a product of two integers, with a coefficient in each `slot` bits.
    fn add_packed(&self, wide: &mut [Word], a: &[Word], b: &[Word], slot: usize) {
        let pack = |a: &[Word]| {
            let mut words = vec![0; (self.residues(a).len() * slot).div_ceil(BITS)];
            for (i, c) in self.residues(a).enumerate() {
                for (word, c) in words[i * slot / BITS..].iter_mut().zip(c) {
                    *word |= c << (i * slot % BITS);
                }
            }
            UBig::from_words(&words)
        };
        let product = match std::ptr::eq(a, b) {
            true => pack(a).sqr(),
            false => pack(a) * pack(b),
        };
        let mut words = product.as_words().to_vec();
        let sums = wide.chunks_exact_mut(self.base.wide_words());
        words.resize((sums.len() * slot).div_ceil(BITS), 0);
        for (i, sum) in sums.enumerate() {
            let start = i * slot / BITS;
            // The sums are far below their last word, so no carry is lost.
            match slot > BITS {
                true => add_to(sum, &words[start..start + slot / BITS]),
                false => add_to(
                    sum,
                    &[
                        words[start] >> (i * slot % BITS) & Word::MAX >> (BITS - slot),
                        0,
                    ],
                ),
            };
        }
    }

    /// About how many products of words a·b takes, at most.
    pub(super) fn work(&self, a: &[Word], b: &[Word]) -> u64 {
        let n = self.base.words();
        let (count, products) = (
            (a.len() + b.len()) / n,
            self.terms(a).count() * self.terms(b).count(),
        );
        let folds = count.saturating_sub(self.degree + 1) * (1 + self.top_power.len());
        let in_all = products + products.min(count) + folds;
        in_all as u64 * (n * n + 4) as u64 + 4 * (a.len() + b.len()) as u64
    }
}
