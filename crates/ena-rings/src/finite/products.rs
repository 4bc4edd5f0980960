//! Products of polynomials over F(p) for an odd p, modulo f. Each coefficient is reduced once.

use dashu_int::Word;
use dashu_int::ops::BitTest;

use super::odd::Odd;
use super::words::{BITS, add_to, is_zero, significant, with_zeros};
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
        let (base, n, width) = (&self.base, self.base.words(), self.base.wide_words());
        let longest = terms.iter().map(|[a, b]| a.len() + b.len()).max();
        let count = (longest.unwrap_or(0) / n).saturating_sub(1);
        with_zeros(count * width, |wide| {
            if self.is_complex && count == 3 {
                terms.iter().for_each(|[a, b]| self.add_complex(wide, a, b));
                return self.reduced(wide, 2);
            }
            terms.iter().for_each(|[a, b]| self.add_product(wide, a, b));
            for i in (self.degree..count).rev() {
                let (lower, top) = wide[..(i + 1) * width].split_at_mut(i * width);
                if !is_zero(top) {
                    base.reduce(top);
                    for (j, c) in &self.top_power {
                        base.add_product(&mut lower[(i - self.degree + j) * width..], top, c);
                    }
                }
            }
            self.reduced(wide, count.min(self.degree))
        })
    }

    /// The polynomial of the first `count` sums.
    fn reduced(&self, wide: &mut [Word], count: usize) -> Vec<Word> {
        let (n, width) = (self.base.words(), self.base.wide_words());
        for i in 0..count {
            let sum = &mut wide[i * width..(i + 1) * width];
            if !is_zero(sum) {
                self.base.reduce(sum);
            }
            wide.copy_within(i * width..i * width + n, i * n);
        }
        significant(&wide[..count * n], n).to_vec()
    }

    /// Adds a·b modulo u² + 1 to two sums, with the room of a third to work in.
    fn add_complex(&self, wide: &mut [Word], a: &[Word], b: &[Word]) {
        let (base, n, width) = (&self.base, self.base.words(), self.base.wide_words());
        if a.len() < 2 * n || b.len() < 2 * n {
            return self.add_product(wide, a, b);
        }
        let (sums, spare) = wide.split_at_mut(2 * width);
        let negative = &mut spare[..n];
        negative.fill(0);
        base.subtract(negative, &a[n..]);
        base.add_product(sums, a, b);
        base.add_product(sums, negative, &b[n..]);
        base.add_product(&mut sums[width..], a, &b[n..]);
        base.add_product(&mut sums[width..], &a[n..], b);
    }

    /// The coefficients that are not zero, with their degrees.
    fn terms<'a>(&self, a: &'a [Word]) -> impl Iterator<Item = (usize, &'a [Word])> + Clone {
        self.residues(a).enumerate().filter(|(_, c)| !is_zero(c))
    }

    /// Adds a·b to the sums of each degree.
    fn add_product(&self, wide: &mut [Word], a: &[Word], b: &[Word]) {
        let (base, n, width) = (&self.base, self.base.words(), self.base.wide_words());
        if a.len() == n && b.len() == n {
            return base.add_product(wide, a, b);
        }
        if let Some(slot) = self.slot(a, b) {
            return self.add_packed(wide, a, b, slot);
        }
        let of_b = self.terms(b);
        for (i, a) in self.terms(a) {
            for (j, b) in of_b.clone() {
                base.add_product(&mut wide[(i + j) * width..], a, b);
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
