//! Residues in doubles. [`channels`](crate::backend::channels) has the method.

use super::quad::{Quad, forget_loads};
use crate::backend::CHECKS_COLUMNS;
use crate::backend::channels::{Channels, Moduli, Multiplier};
use crate::backend::doubles::UNITS;
use crate::counts::Count;

/// A sum of products as `low + high`, less the multiple of the modulus that `high` began with.
#[derive(Clone, Copy)]
pub struct Column {
    halves: [Quad; 2],
    /// The same sum in integers, for [`CHECKS_COLUMNS`].
    exact: [[i128; 4]; CHECKS_COLUMNS as usize],
}

impl Column {
    #[inline(always)]
    fn note(&mut self, a: Quad, b: Quad) {
        if CHECKS_COLUMNS {
            add_exactly(
                &mut self.exact.as_mut_slice()[0],
                &a.to_array(),
                &b.to_array(),
            );
        }
    }
}

fn integer(word: u64) -> i128 {
    i128::from(f64::from_bits(word) as i64)
}

#[inline(never)]
fn add_exactly(sum: &mut [i128; 4], a: &[u64; 4], b: &[u64; 4]) {
    crate::unroll::unroll!(always lane < 4 => {
        let i = lane % 4;
        sum[i] = sum[i].wrapping_add(integer(a[i]).wrapping_mul(integer(b[i])));
    });
}

#[inline(never)]
fn check(exact: &[i128; 4], found: &[u64; 4], moduli: &[u64; 4]) {
    for lane in 0..4 {
        let (found, m) = (integer(found[lane]), integer(moduli[lane]));
        assert!(
            found.abs() <= m / 2 + 2 && (exact[lane] - found) % m.max(1) == 0,
            "residues: a column is not exact"
        );
    }
}

/// An integer within 0.5 + 2⁻⁵³·|y| of y = x·factor, for |y| < 2⁵¹.
#[inline(always)]
fn nearest(x: Quad, factor: Quad) -> Quad {
    x.fma(factor, Quad::double(UNITS))
        .sub_doubles(Quad::double(UNITS))
}

impl Channels for Quad {
    const MULTIPLIER: Multiplier = Multiplier::Doubles;
    const WIDTH: usize = 4;
    type Each<C: Count> = C::Quads<Self>;
    type Column = Column;

    #[inline(always)]
    fn from_words(words: &[u64]) -> Self {
        Self::from_array(words.as_chunks().0[0])
    }

    #[inline(always)]
    fn words(self) -> [u64; 8] {
        let [a, b, c, d] = self.to_array();
        [a, b, c, d, 0, 0, 0, 0]
    }

    #[inline(always)]
    fn sum(self, other: Self, _: Moduli) -> Self {
        self.add_doubles(other)
    }

    #[inline(always)]
    fn difference(self, other: Self, _: Moduli) -> Self {
        self.sub_doubles(other)
    }

    #[inline(always)]
    fn times(self, k: i64, _: Moduli) -> Self {
        self.mul_doubles(Self::double(k as f64))
    }

    /// It holds for integers up to 2⁵³.
    #[inline(always)]
    fn reduced(self, Moduli(constants, v): Moduli) -> Self {
        let quotient = nearest(self, Self::load(&constants.inverses, v));
        self.less_product(quotient, Self::load(&constants.moduli, v))
    }

    #[inline(always)]
    fn merged(self, other: Self, mask: u64) -> Self {
        self.xor(other.and(Self::splat(mask)))
    }

    #[inline(always)]
    fn digit(digit: u64) -> Self {
        Self::splat(UNITS.to_bits() | digit).sub_doubles(Self::double(UNITS))
    }

    #[inline(always)]
    fn spread(&self, lane: usize) -> Self {
        self.splat_double(lane)
    }

    #[inline(always)]
    fn rounded_total(vectors: &[Self], bits: u32) -> Self {
        let mut sum = vectors[0];
        for &vector in &vectors[1..] {
            sum = sum.add_doubles(vector);
        }
        nearest(sum.total(), Self::double(1.0 / (1u64 << bits) as f64))
    }

    #[inline(always)]
    fn column(empty: Self, a: Self, b: Self) -> Column {
        let mut column = Column {
            halves: a.multiply(b, [empty; 2]),
            exact: [[0; 4]; _],
        };
        column.note(a, b);
        column
    }

    #[inline(always)]
    fn add_product(column: &mut Column, a: Self, b: Self) {
        column.halves = a.multiply_add(b, column.halves);
        column.note(a, b);
    }

    /// `high`/m is at least 2⁵², so as a double it is an integer, and it takes `high` below 2^(G+1).
    #[inline(always)]
    fn residues(column: &Column, moduli @ Moduli(constants, v): Moduli) -> Self {
        let ([low, high], m) = (column.halves, Self::load(&constants.moduli, v));
        let quotient = high.mul_doubles(Self::load(&constants.inverses, v));
        let residues = high
            .less_product(quotient, m)
            .add_doubles(low)
            .reduced(moduli);
        if CHECKS_COLUMNS {
            check(
                &column.exact.as_slice()[0],
                &residues.to_array(),
                &m.to_array(),
            );
        }
        residues
    }

    #[inline(always)]
    fn forget_loads() {
        forget_loads();
    }
}
