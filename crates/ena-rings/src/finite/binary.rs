//! Polynomials over F(2) modulo f, with their bits packed in words.

use dashu_int::{DoubleWord, Word};

use super::words::{BITS, significant, trimmed, widened, with_zeros};
use crate::UBig;

/// Bit i of a polynomial is its coefficient of uⁱ, and its last word is not zero.
#[derive(Clone, Debug)]
pub(super) struct Binary {
    degree: usize,
    /// f.
    modulus: Vec<Word>,
    /// ⌊u²ᵏ/f⌋, for Barrett's reduction. It is as sparse as a trinomial or pentanomial f is.
    reciprocal: Vec<Word>,
}

/// The number of coefficients, up to the last that is not zero.
fn length(a: &[Word]) -> usize {
    let a = significant(a, 1);
    a.last()
        .map_or(0, |top| a.len() * BITS - top.leading_zeros() as usize)
}

/// `sum` += a·u^`shift`, as far as `sum` reaches.
fn add_shifted(sum: &mut [Word], a: &[Word], shift: usize) {
    let mut carry = 0;
    for (word, &a) in sum[shift / BITS..].iter_mut().zip(a.iter().chain(&[0])) {
        let wide = DoubleWord::from(a) << (shift % BITS);
        (*word, carry) = (*word ^ wide as Word ^ carry, (wide >> BITS) as Word);
    }
}

/// `high` = ⌊a/u^`shift`⌋.
fn shift_down(high: &mut [Word], a: &[Word], shift: usize) {
    for (word, pair) in high.iter_mut().zip(a[shift / BITS..].windows(2)) {
        let wide = DoubleWord::from(pair[1]) << BITS | DoubleWord::from(pair[0]);
        *word = (wide >> (shift % BITS)) as Word;
    }
}

/// `sum` += a·b: by shifts for a sparse word of b, and by a table of its multiples for any other.
fn add_product(sum: &mut [Word], a: &[Word], b: &[Word]) {
    for (j, &(mut factor)) in b.iter().enumerate() {
        if factor.count_ones() <= 6 {
            while factor != 0 {
                add_shifted(sum, a, j * BITS + factor.trailing_zeros() as usize);
                factor &= factor - 1;
            }
            continue;
        }
        let mut table = [0; 16];
        for i in 1..16 {
            table[i] = table[i / 2] << 1 ^ (DoubleWord::from(factor) * (i as DoubleWord & 1));
        }
        for (i, &a) in a.iter().enumerate().filter(|(_, a)| **a != 0) {
            let digits = (0..BITS / 4)
                .rev()
                .map(|place| (a >> (4 * place) & 15) as usize);
            let product = digits.fold(0, |product: DoubleWord, digit| product << 4 ^ table[digit]);
            sum[i + j] ^= product as Word;
            sum[i + j + 1] ^= (product >> BITS) as Word;
        }
    }
}

/// The square of a word: its bits, with zeros between them.
fn spread(word: Word) -> DoubleWord {
    let (mut wide, mut shift) = (DoubleWord::from(word), BITS / 2);
    let mut mask = DoubleWord::from(Word::MAX);
    while shift > 0 {
        mask ^= mask << shift;
        wide = (wide | wide << shift) & mask;
        shift /= 2;
    }
    wide
}

/// The quotient and the remainder of a by f.
fn divided(a: &[Word], f: &[Word]) -> [Vec<Word>; 2] {
    let (mut quotient, mut rest) = (vec![0; a.len()], a.to_vec());
    while let Some(shift) = length(&rest).checked_sub(length(f)) {
        quotient[shift / BITS] |= 1 << (shift % BITS);
        add_shifted(&mut rest, f, shift);
        rest = trimmed(rest, 1);
    }
    [trimmed(quotient, 1), rest]
}

impl Binary {
    /// The coefficients of `f` are 0 and 1, and the last is 1.
    pub(super) fn new(f: &[UBig]) -> Self {
        let degree = f.len() - 1;
        let bits = f.iter().rfold(UBig::ZERO, |bits, c| (bits << 1) + c);
        let modulus = bits.as_words().to_vec();
        let [reciprocal, _] = divided((UBig::ONE << (2 * degree)).as_words(), &modulus);
        Self {
            degree,
            modulus,
            reciprocal,
        }
    }

    /// The polynomial with the bits of `n`, reduced modulo f.
    pub(super) fn with_bits(&self, n: &UBig) -> Vec<Word> {
        let [_, rest] = divided(n.as_words(), &self.modulus);
        rest
    }

    pub(super) fn constant(&self, n: &UBig) -> Vec<Word> {
        vec![1; (n & 1u8).into()]
    }

    pub(super) fn root(&self) -> Vec<Word> {
        self.with_bits(&2u8.into())
    }

    pub(super) fn coefficients(&self, a: &[Word]) -> Vec<UBig> {
        (0..length(a))
            .map(|i| (a[i / BITS] >> (i % BITS) & 1).into())
            .collect()
    }

    pub(super) fn add(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        let mut sum = widened(a, b.len());
        sum.iter_mut().zip(b).for_each(|(a, b)| *a ^= b);
        trimmed(sum, 1)
    }

    pub(super) fn sub(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.add(a, b)
    }

    pub(super) fn mul(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.reduced(|wide| add_product(wide, a, b))
    }

    pub(super) fn square(&self, a: &[Word]) -> Vec<Word> {
        self.reduced(|wide| {
            for (pair, &word) in wide.as_chunks_mut().0.iter_mut().zip(a) {
                let square = spread(word);
                *pair = [square as Word, (square >> BITS) as Word];
            }
        })
    }

    pub(super) fn minor(&self, [a, b]: [&[Word]; 2], [c, d]: [&[Word]; 2]) -> Vec<Word> {
        self.reduced(|wide| {
            add_product(wide, a, b);
            add_product(wide, c, d);
        })
    }

    /// What `write` leaves in a run of zeros, of a degree below 2k, modulo f.
    #[inline(always)]
    fn reduced(&self, write: impl FnOnce(&mut [Word])) -> Vec<Word> {
        let n = self.modulus.len();
        with_zeros(5 * n, |words| {
            let (wide, spare) = words.split_at_mut(2 * n);
            write(wide);
            self.reduce(wide, spare)
        })
    }

    fn reduce(&self, wide: &mut [Word], spare: &mut [Word]) -> Vec<Word> {
        let (high, estimate) = spare.split_at_mut(self.modulus.len());
        shift_down(high, wide, self.degree);
        add_product(estimate, significant(high, 1), &self.reciprocal);
        shift_down(high, estimate, self.degree);
        add_product(wide, significant(high, 1), &self.modulus);
        significant(wide, 1).to_vec()
    }

    /// 1/a modulo f by Euclid's algorithm, unless the two have a common factor.
    pub(super) fn inverse(&self, a: &[Word]) -> Option<Vec<Word>> {
        let n = self.modulus.len();
        // Each row [r, s] has r = s·a modulo f.
        let mut above = [self.modulus.clone(), vec![0; n]];
        let mut below = [a.to_vec(), widened(&[1], n)];
        loop {
            match length(&below[0]) {
                0 => return None,
                1 => return Some(significant(&below[1], 1).to_vec()),
                least => {
                    while let Some(shift) = length(&above[0]).checked_sub(least) {
                        for (above, below) in above.iter_mut().zip(&below) {
                            add_shifted(above, below, shift);
                        }
                    }
                }
            }
            (above, below) = (below, above);
        }
    }

    /// About how many products of words would take as long as a·b.
    pub(super) fn work(&self, a: &[Word], b: &[Word]) -> u64 {
        let weight = |a: &[Word]| {
            a.iter()
                .map(|word| u64::from(word.count_ones().min(16)))
                .sum::<u64>()
        };
        let excess = (length(a) + length(b))
            .saturating_sub(self.degree)
            .div_ceil(BITS);
        let folds = excess as u64 * (weight(&self.modulus) + weight(&self.reciprocal));
        weight(b) * a.len() as u64 + folds + 16 * self.modulus.len() as u64
    }
}
