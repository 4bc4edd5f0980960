//! Schoolbook products and Montgomery reduction on 2L columns. All of it inlines into kernels.

use super::Simd;
use super::radix::{Array, DIGIT_BITS, DIGIT_MASK};
use super::values::{carried_operand, each_digit};
use crate::Prime;

/// The low and the high L columns of a double-length integer.
#[derive(Clone, Copy)]
pub(super) struct Columns<F: Prime, V: Simd>([F::Digits<V>; 2]);

/// Digit `k` of `count`, once each digit's excess has moved up one place, all at the same time.
#[inline(always)]
fn carried_once<V: Simd>(count: usize, k: usize, digit: impl Fn(usize) -> V) -> V {
    let kept = if k + 1 < count {
        digit(k).and(V::splat(DIGIT_MASK))
    } else {
        digit(k)
    };
    if k > 0 {
        kept.add(digit(k - 1).shift_right(DIGIT_BITS))
    } else {
        kept
    }
}

impl<F: Prime, V: Simd> Columns<F, V> {
    const L: usize = F::RADIX.digits;

    #[inline(always)]
    pub(super) fn zero() -> Self {
        Self([F::Digits::filled(V::from_array([0; 8])); 2])
    }

    // `&column` would be called through a shim that is not always inlined.
    #[allow(clippy::redundant_closure)]
    #[inline(always)]
    fn from_fn(column: impl Fn(usize) -> V) -> Self {
        Self([
            each_digit::<F, V>(
                #[inline(always)]
                |k| column(k),
            ),
            each_digit::<F, V>(
                #[inline(always)]
                |k| column(Self::L + k),
            ),
        ])
    }

    #[inline(always)]
    fn get(&self, k: usize) -> V {
        self.0[k / Self::L].items()[k % Self::L]
    }

    #[inline(always)]
    fn set(&mut self, k: usize, column: V) {
        self.0[k / Self::L].items_mut()[k % Self::L] = column;
    }

    #[inline(always)]
    pub(super) fn zip(&self, other: &Self, op: impl Fn(V, V) -> V) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| op(self.get(k), other.get(k)),
        )
    }

    /// The same integer, in columns of little more than 52 bits.
    #[inline(always)]
    pub(super) fn carried_once(&self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| {
                carried_once(
                    Self::L * 2,
                    k,
                    #[inline(always)]
                    |k| self.get(k),
                )
            },
        )
    }

    /// Adds `a·b` at column `k`.
    #[inline(always)]
    fn add_digit_product(&mut self, k: usize, a: V, b: V) {
        self.set(k, self.get(k).add_low_product(a, b));
        self.set(k + 1, self.get(k + 1).add_high_product(a, b));
    }

    /// Adds `a·b`.
    #[inline(always)]
    pub(super) fn add_product(&mut self, a: &F::Digits<V>, b: &F::Digits<V>) {
        unroll!(j < Self::L => {
            self.add_row(j, 0, a, b.items()[j]);
        });
    }

    /// The same for positive integers whose digits `a(i)` and `b(i)` are not carried. Those of `b`
    /// are read one at a time, which keeps everything in registers.
    #[inline(always)]
    pub(super) fn add_uncarried_product(&mut self, a: impl Fn(usize) -> V, b: impl Fn(usize) -> V) {
        let a = carried_operand::<F, V>(a);
        let mut factor = b(0);
        unroll!(j < Self::L => {
            if j > 0 {
                factor = b(j).add(factor.shift_right(DIGIT_BITS));
            }
            self.add_row(j, 0, &a, factor);
        });
    }

    /// Adds the digits of `a` from `start` on, times `factor`, at column `k`.
    #[inline(always)]
    fn add_row(&mut self, k: usize, start: usize, a: &F::Digits<V>, factor: V) {
        unroll!(i < Self::L => {
            if i >= start {
                self.add_digit_product(k + i, a.items()[i], factor);
            }
        });
    }

    /// `a²`: twice the products above the diagonal, then the diagonal.
    #[inline(always)]
    pub(super) fn square(a: &F::Digits<V>) -> Self {
        let mut sum = Self::zero();
        unroll!(j < Self::L => { sum.add_row(j, j + 1, a, a.items()[j]); });
        sum = sum.zip(
            &sum,
            #[inline(always)]
            |a, b| a.add(b),
        );
        unroll!(j < Self::L => { sum.add_digit_product(2 * j, a.items()[j], a.items()[j]); });
        sum
    }

    /// Adds the multiple m·p that clears column `k`, and carries that column away.
    /// What negative digits of p contribute is gathered in `owed`.
    #[inline(always)]
    fn clear_column(&mut self, owed: &mut Self, k: usize) {
        let (zero, mask) = (V::splat(0), V::splat(DIGIT_MASK));
        let p = const { &F::RADIX.sparse_modulus };
        let column = self.get(k).sub(owed.get(k));
        let m = match F::RADIX.inverse {
            1 => column.and(mask),
            inverse => zero.add_low_product(column, V::splat(inverse)),
        };
        // The low half of m·p₀ takes the column to the next multiple of 2⁵², up or down.
        let rounded = if p[0] > 0 { column.add(mask) } else { column };
        self.set(k + 1, self.get(k + 1).add(rounded.shift_right(DIGIT_BITS)));
        unroll!(i < Self::L => {
            let (sum, digit) = (if p[i] < 0 { &mut *owed } else { &mut *self }, p[i].unsigned_abs());
            match (i, digit) {
                (_, 0) | (0, 1) => (),
                (0, _) => sum.set(k + 1, sum.get(k + 1).add_high_product(m, V::splat(digit))),
                (_, 1 | 2) => sum.set(k + i, sum.get(k + i).add(m.shift_left(digit as u32 - 1))),
                _ => sum.add_digit_product(k + i, m, V::splat(digit)),
            }
        });
    }

    /// `(x + m·p)/R` for the m in 0…R−1 that makes it exact: in −p…2p when |x| ≤ p·R.
    #[inline(always)]
    pub(super) fn reduced(self) -> F::Digits<V> {
        let uncarried = self.reduced_uncarried();
        each_digit::<F, V>(
            #[inline(always)]
            |i| {
                carried_once(
                    Self::L,
                    i,
                    #[inline(always)]
                    |i| uncarried.items()[i],
                )
            },
        )
    }

    /// The same integer, in digits as large as the columns were, plus (2L + 1)·2⁵².
    #[inline(always)]
    pub(super) fn reduced_uncarried(mut self) -> F::Digits<V> {
        let mut owed = Self::zero();
        unroll!(k < Self::L => { self.clear_column(&mut owed, k); });
        let difference = self.zip(
            &owed,
            #[inline(always)]
            |a, b| a.sub(b),
        );
        difference.0[1]
    }
}
