//! The seam under [`residues`](crate::residues): a vector with one modulus in each lane.
//!
//! A residue is a signed integer r. It is fresh if |r| ≤ 2^(W−1) + 2³¹, for a modulus m just below
//! 2^W, and has the weight w if it is a sum of w fresh ones. Products are added in a column, whose
//! residues are fresh again.
//!
//! # Doubles
//!
//! A lane holds r itself, and a fresh one is within m/2 + 2. A column is as in
//! [`doubles`](super::doubles): `high` keeps multiples of 2^G, and `low` what that drops. `high`
//! starts at 3m·2^(51+G−W), a multiple of m in the middle of a binade. So n products whose weights
//! add up to w are exact if
//!
//! ```text
//! n·2^(G−1) + 2^(G+1) ≤ 2⁵³      w·2^(2W−2) < 2^(51+G)
//! ```
//!
//! Debug builds check each column against exact integers. Every double is an integer, or a constant
//! above 2⁻⁵⁰, so none is subnormal.
//!
//! # Integers
//!
//! The multiplier is unsigned, so a lane holds r + 2^(51−W)·m. That lies in 0…2⁵² if the weight is
//! below 2^(52−W), as debug builds check of each factor. A column of 48 products stays below 2⁵⁸.
//! Montgomery's step divides it by 2⁵², and then its bits from W up, times 2^W − m < 2¹³, are folded
//! down.

use super::doubles::UNITS;
use crate::counts::{Array, Count};
use crate::limbs::negated_inverse;

/// The most moduli in a base.
pub(crate) const MAX_MODULI: usize = 16;

/// A word for each modulus of a base. Lanes past the last modulus hold zero.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct PerModulus(pub [u64; MAX_MODULI]);

impl PerModulus {
    pub(crate) const ZEROS: Self = Self([0; MAX_MODULI]);
}

/// What the lanes multiply.
#[derive(Clone, Copy)]
pub enum Multiplier {
    Doubles,
    Integers,
}

impl Multiplier {
    /// A column's residues are those of its sum over 2^this.
    pub(crate) const fn shift(self) -> u32 {
        match self {
            Self::Doubles => 0,
            Self::Integers => 52,
        }
    }

    /// The most products in a column.
    pub(crate) const fn products(self, bits: u32) -> usize {
        match self {
            Self::Doubles => (1 << (54 - grain(bits))) - 4,
            Self::Integers => 48,
        }
    }

    /// The limit on a value's weight.
    pub(crate) const fn value_limit(self, bits: u32) -> u32 {
        match self {
            Self::Doubles => self.column_limit(bits),
            Self::Integers => 63,
        }
    }

    /// The limit on the [`weight`](Self::weight) of a column.
    pub(crate) const fn column_limit(self, bits: u32) -> u32 {
        let (first, second) = match self {
            Self::Doubles => (53 + grain(bits) - 2 * bits, 54 - bits),
            Self::Integers => (52 - bits, 6),
        };
        (1 << if first < second { first } else { second }) - 1
    }

    /// The weight of a column that gains products of factors of the weights `a` and `b`. The first
    /// factors are times small integers, with this `sum` and this `greatest` size.
    #[inline(always)]
    pub(crate) fn weight(self, so_far: u64, [a, b]: [u64; 2], sum: u64, greatest: u64) -> u64 {
        match self {
            Self::Doubles => so_far + sum * a * b,
            Self::Integers => so_far.max(greatest * a).max(b),
        }
    }
}

/// G: the high half of a column of doubles is a multiple of 2^G.
const fn grain(bits: u32) -> u32 {
    if bits == 49 { 50 } else { 49 }
}

/// The moduli of a base, in the forms that a multiplier needs.
#[derive(Clone, Copy)]
pub struct Constants {
    multiplier: Multiplier,
    /// W: each modulus is just below 2^W.
    pub(crate) bits: u32,
    pub(crate) moduli: PerModulus,
    /// 1/m, or −1/m mod 2⁵².
    pub(crate) inverses: PerModulus,
    /// What the high half of a column starts from. In integers, 64m + 2^(W−1).
    pub(crate) empty: PerModulus,
    /// The residue 0.
    pub(crate) zero: PerModulus,
    /// In integers, the residue −2^(W−1).
    pub(crate) least: PerModulus,
    /// In integers, 2^W − m.
    pub(crate) gap: PerModulus,
}

impl Constants {
    pub(crate) const fn new(multiplier: Multiplier, bits: u32, all: &[u64]) -> Self {
        let [
            mut moduli,
            mut inverses,
            mut empty,
            mut zero,
            mut least,
            mut gap,
        ] = [PerModulus::ZEROS; 6];
        crate::limbs::each!(i in 0, all.len() => {
            let m = all[i];
            assert!((1 << bits) - m < 1 << 13);
            match multiplier {
                Multiplier::Doubles => {
                    moduli.0[i] = (m as f64).to_bits();
                    inverses.0[i] = (1.0 / m as f64).to_bits();
                    empty.0[i] = ((3 * m) as f64 * (1u64 << (51 + grain(bits) - bits)) as f64).to_bits();
                }
                Multiplier::Integers => {
                    moduli.0[i] = m;
                    inverses.0[i] = negated_inverse(m) % (1 << 52);
                    empty.0[i] = 64 * m + (1 << (bits - 1));
                    zero.0[i] = m << (51 - bits);
                    least.0[i] = zero.0[i] - (1 << (bits - 1));
                    gap.0[i] = (1 << bits) - m;
                }
            }
        });
        Self {
            multiplier,
            bits,
            moduli,
            inverses,
            empty,
            zero,
            least,
            gap,
        }
    }

    /// The word of lane `i` for the residue `r`.
    pub(crate) const fn word(&self, i: usize, r: i64) -> u64 {
        match self.multiplier {
            Multiplier::Doubles => (r as f64).to_bits(),
            Multiplier::Integers => self.zero.0[i].wrapping_add_signed(r),
        }
    }

    /// The fresh residue in that `word`, by no instruction that looks at its size.
    #[inline(always)]
    pub(crate) fn residue(&self, i: usize, word: u64) -> i64 {
        match self.multiplier {
            Multiplier::Doubles => (f64::from_bits(word) + UNITS)
                .to_bits()
                .wrapping_sub(UNITS.to_bits()) as i64,
            Multiplier::Integers => word.wrapping_sub(self.zero.0[i]) as i64,
        }
    }
}

/// The moduli of one vector of a base, by its number.
#[derive(Clone, Copy)]
pub struct Moduli(pub &'static Constants, pub usize);

/// A vector of residues. Its operations inline, and are called inside a kernel.
pub trait Channels: 'static + Copy + Send + Sync {
    const MULTIPLIER: Multiplier;
    /// How many lanes it has.
    const WIDTH: usize;
    /// Enough vectors for so many residues.
    type Each<C: Count>: Array<Self>;
    /// A sum of products.
    type Column: Copy;

    /// The first [`Self::WIDTH`] words.
    fn from_words(words: &[u64]) -> Self;
    /// Those words, and then any.
    fn words(self) -> [u64; 8];

    fn sum(self, other: Self, moduli: Moduli) -> Self;
    fn difference(self, other: Self, moduli: Moduli) -> Self;
    /// For a public |k| < 2¹⁶.
    fn times(self, k: i64, moduli: Moduli) -> Self;
    /// The same residues, fresh.
    fn reduced(self, moduli: Moduli) -> Self;
    /// Adds the words of `other` under `mask`, where those of `self` are zero.
    fn merged(self, other: Self, mask: u64) -> Self;

    /// As a factor in every lane: a `digit` below 2^W.
    fn digit(digit: u64) -> Self;
    /// As a factor in every lane: the number that one lane holds, offset and all.
    fn spread(&self, lane: usize) -> Self;
    /// As a factor in every lane: the sum of all those numbers over 2^`bits`, rounded.
    fn rounded_total(vectors: &[Self], bits: u32) -> Self;

    /// The column of a·b, whose high half starts from `empty`.
    fn column(empty: Self, a: Self, b: Self) -> Self::Column;
    /// Adds a·b.
    fn add_product(column: &mut Self::Column, a: Self, b: Self);
    /// Adds `count` products, in a chain of their own where that is sooner done.
    #[inline(always)]
    fn add_products(column: &mut Self::Column, count: usize, factors: impl Fn(usize) -> [Self; 2]) {
        for n in 0..count {
            let [a, b] = factors(n);
            Self::add_product(column, a, b);
        }
    }
    /// Its fresh residues.
    fn residues(column: &Self::Column, moduli: Moduli) -> Self;

    /// Makes the compiler load operands anew, rather than keep and spill them.
    #[inline(always)]
    fn forget_loads() {}

    /// Vector `v` of a row.
    #[inline(always)]
    fn load(row: &PerModulus, v: usize) -> Self {
        Self::from_words(&row.0[v * Self::WIDTH..])
    }
}
