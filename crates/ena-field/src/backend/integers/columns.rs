//! Schoolbook products and Montgomery reduction on 2L columns. All of it inlines into kernels.

use super::constants::Integers;
use super::{DIGIT_BITS, DIGIT_MASK, Madd52};
use crate::Prime;
use crate::backend::columns::{Columns, carried_once, each_digit};
use crate::backend::products::Outcome;
use crate::backend::vector::Digits;
use crate::counts::Array;
use crate::unroll::unroll;

/// Carries a positive integer, but leaves each excess in place: a product reads only 52 bits.
#[inline(always)]
pub(super) fn carried_operand<F: Prime, V: Madd52>(digit: impl Fn(usize) -> V) -> Digits<F, V> {
    let mut sum = digit(0);
    each_digit::<F, V>(
        #[inline(always)]
        |i| {
            if i > 0 {
                sum = digit(i).add(sum.shift_right(DIGIT_BITS));
            }
            sum
        },
    )
}

impl<F: Prime, V: Madd52> Columns<F, V> {
    /// Adds `a·b` at column `k`.
    #[inline(always)]
    fn add_digit_product(&mut self, k: usize, a: V, b: V) {
        self.set(k, self.get(k).add_low_product(a, b));
        self.set(k + 1, self.get(k + 1).add_high_product(a, b));
    }

    /// Adds `a·b`.
    #[inline(always)]
    pub(super) fn add_product(&mut self, a: &Digits<F, V>, b: &Digits<F, V>) {
        unroll!(j < Self::L => {
            self.add_row(j, 0, a, b.items()[j]);
        });
    }

    /// Adds `a·b` for positive integers whose digits `a(i)` and `b(i)` are not carried. Those of `b`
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
    fn add_row(&mut self, k: usize, start: usize, a: &Digits<F, V>, factor: V) {
        unroll!(i < Self::L => {
            if i >= start {
                self.add_digit_product(k + i, a.items()[i], factor);
            }
        });
    }

    /// `a²`: twice the products above the diagonal, then the diagonal.
    #[inline(always)]
    pub(super) fn square(a: &Digits<F, V>) -> Self {
        let mut sum = Self::zero();
        unroll!(j < Self::L => { sum.add_row(j, j + 1, a, a.items()[j]); });
        sum = sum.plus(&sum);
        unroll!(j < Self::L => { sum.add_digit_product(2 * j, a.items()[j], a.items()[j]); });
        sum
    }

    /// Adds the multiple m·p that clears column `k`, and carries that column away.
    /// What negative digits of p contribute is gathered in `owed`.
    #[inline(always)]
    fn clear_column(&mut self, owed: &mut Self, k: usize) {
        let (zero, mask) = (V::splat(0), V::splat(DIGIT_MASK));
        let p = Integers::<F>::SPARSE_MODULUS;
        let column = self.get(k).sub(owed.get(k));
        let m = match Integers::<F>::INVERSE {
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

    /// `(x + m·p)/R` for the m in 0…R−1 that makes it exact. Unless they are carried, the digits are
    /// as large as the columns were, plus (2L + 1)·2⁵².
    #[inline(always)]
    pub(super) fn reduced(&self, carry: bool) -> Digits<F, V> {
        let (mut sum, mut owed) = (*self, Self::zero());
        unroll!(k < Self::L => { sum.clear_column(&mut owed, k); });
        let loose = sum.minus(&owed).0[1];
        if carry {
            carried_once::<F, V>(&loose)
        } else {
            loose
        }
    }

    /// What `O` keeps of this sum of `count` products.
    #[inline(always)]
    pub(super) fn finish<O: Outcome<F, V>>(&self, count: usize) -> O {
        O::new(
            count,
            #[inline(always)]
            || *self,
            #[inline(always)]
            |carry| self.reduced(carry),
        )
    }
}
