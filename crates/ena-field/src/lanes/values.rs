//! The lane types, and their additions.

use super::Simd;
use super::bounds::{Weight, WideWeight};
use super::columns::Columns;
use super::radix::{Array, DIGIT_BITS, DIGIT_MASK, Digits};
use crate::ring::{double_and_add, leaf_coefficients};
use crate::{Coefficients, Linear, Prime};

/// Eight elements of `F`: one vector for each digit. See the [module](super) for its bounds.
#[derive(Clone, Copy)]
pub struct Lanes<F: Prime, V: Simd> {
    pub(super) digits: F::Digits<V>,
    pub(super) weight: Weight,
}

/// Eight sums of unreduced products.
#[derive(Clone, Copy)]
pub struct WideLanes<F: Prime, V: Simd> {
    pub(super) columns: Columns<F, V>,
    pub(super) weight: WideWeight,
}

/// The array of `digit(i)`.
#[inline(always)]
pub(super) fn each_digit<F: Prime, V: Simd>(mut digit: impl FnMut(usize) -> V) -> F::Digits<V> {
    let mut digits = F::Digits::filled(V::splat(0));
    unroll!(i < F::RADIX.digits => { digits.items_mut()[i] = digit(i); });
    digits
}

/// Carries, so that all digits but the last are in 0…2⁵²−1.
#[inline(always)]
pub(super) fn carried<F: Prime, V: Simd>(digits: &[V]) -> F::Digits<V> {
    let mut sum = digits[0];
    each_digit::<F, V>(
        #[inline(always)]
        |i| {
            if i > 0 {
                sum = digits[i].add(sum.shift_right(DIGIT_BITS));
            }
            if i + 1 < F::RADIX.digits {
                sum.and(V::splat(DIGIT_MASK))
            } else {
                sum
            }
        },
    )
}

/// Carries a positive integer, but leaves each excess in place: a product reads only 52 bits.
#[inline(always)]
pub(super) fn carried_operand<F: Prime, V: Simd>(digit: impl Fn(usize) -> V) -> F::Digits<V> {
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

impl<F: Prime, V: Simd> Lanes<F, V> {
    #[inline(always)]
    pub(super) fn digit(&self, i: usize) -> V {
        self.digits.items()[i]
    }

    #[inline(always)]
    pub(super) fn fresh(digits: F::Digits<V>) -> Self {
        Self {
            digits,
            weight: Weight::FRESH,
        }
    }

    #[inline(always)]
    pub(super) fn constant(digits: &Digits) -> Self {
        V::enter(
            #[inline(always)]
            || {
                Self::fresh(each_digit::<F, V>(
                    #[inline(always)]
                    |i| V::splat(digits[i]),
                ))
            },
        )
    }

    /// Combines two values digit by digit, into one of the given weight.
    #[inline(always)]
    pub(super) fn zip(&self, other: &Self, weight: Weight, op: impl Fn(V, V) -> V) -> Self {
        V::enter(
            #[inline(always)]
            || Self {
                digits: each_digit::<F, V>(
                    #[inline(always)]
                    |i| op(self.digit(i), other.digit(i)),
                ),
                weight,
            },
        )
    }

    /// x + 2¹⁰p as an operand of a product: the low 52 bits of each vector are its digit.
    #[inline(always)]
    pub(super) fn operand(&self) -> F::Digits<V> {
        carried_operand::<F, V>(
            #[inline(always)]
            |i| self.digit(i).add(V::splat(F::RADIX.offset[i])),
        )
    }

    /// The same elements with the weight of a fresh value, for a fraction of a product's cost.
    #[inline(always)]
    pub fn tightened(&self) -> Self {
        V::enter(
            #[inline(always)]
            || {
                let (zero, operand) = (V::splat(0), self.operand());
                let digits = each_digit::<F, V>(
                    #[inline(always)]
                    |i| operand.items()[i].and(V::splat(DIGIT_MASK)),
                );
                // The quotient from the leading bits is at most 1 short, which leaves x in 0…2p.
                let (place, shift) = (
                    F::RADIX.head_shift / DIGIT_BITS as usize,
                    F::RADIX.head_shift as u32 % DIGIT_BITS,
                );
                let above = digits.items().get(place + 1).map_or(
                    zero,
                    #[inline(always)]
                    |d| d.shift_left(DIGIT_BITS - shift),
                );
                let head = digits.items()[place].shift_right(shift).add(above);
                let quotient = zero.add_high_product(head, V::splat(F::RADIX.head_reciprocal));
                Self::fresh(each_digit::<F, V>(
                    #[inline(always)]
                    |i| {
                        let mut multiple =
                            zero.add_low_product(quotient, V::splat(F::RADIX.modulus[i]));
                        if i > 0 {
                            multiple = multiple
                                .add_high_product(quotient, V::splat(F::RADIX.modulus[i - 1]));
                        }
                        digits.items()[i].sub(multiple)
                    },
                ))
            },
        )
    }
}

impl<F: Prime, V: Simd> Linear for Lanes<F, V> {
    #[inline(always)]
    fn zero() -> Self {
        Self {
            digits: F::Digits::filled(V::from_array([0; 8])),
            weight: Weight::ZERO,
        }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.zip(
            other,
            self.weight.plus(other.weight),
            #[inline(always)]
            |a, b| a.add(b),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.zip(
            other,
            self.weight.plus(other.weight),
            #[inline(always)]
            |a, b| a.sub(b),
        )
    }

    const HAS_SLACK: bool = true;

    #[inline(always)]
    fn settled(self) -> Self {
        self.tightened()
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel(work)
    }
}

impl<F: Prime, V: Simd> Coefficients for Lanes<F, V> {
    leaf_coefficients!();
}

impl<F: Prime, V: Simd> zeroize::Zeroize for Lanes<F, V> {
    fn zeroize(&mut self) {
        *self = Self::zero();
        zeroize::optimization_barrier(self);
    }
}

impl<F: Prime, V: Simd> WideLanes<F, V> {
    #[inline(always)]
    pub(super) fn of_products(count: usize, columns: Columns<F, V>) -> Self {
        Self {
            columns,
            weight: WideWeight::of_products(count, &F::RADIX),
        }
    }

    #[inline(always)]
    fn zip(&self, other: &Self, op: impl Fn(V, V) -> V) -> Self {
        let weight = self.weight.plus(other.weight, &F::RADIX);
        V::enter(
            #[inline(always)]
            || Self {
                columns: self.columns.zip(&other.columns, op),
                weight,
            },
        )
    }
}

impl<F: Prime, V: Simd> Linear for WideLanes<F, V> {
    #[inline(always)]
    fn zero() -> Self {
        Self::of_products(0, Columns::zero())
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b| a.add(b),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b| a.sub(b),
        )
    }

    /// Carries around a factor above 2, so that no non-residue outgrows the digits.
    #[inline(always)]
    fn times_small(&self, k: i64) -> Self {
        match k {
            0 => Self::zero(),
            1 => *self,
            2 => self.doubled(),
            _ => V::kernel(
                #[inline(always)]
                || double_and_add(&self.settled(), k).settled(),
            ),
        }
    }

    const HAS_SLACK: bool = true;

    #[inline(always)]
    fn settled(self) -> Self {
        V::enter(
            #[inline(always)]
            || Self {
                columns: self.columns.carried_once(),
                weight: self.weight.carried(),
            },
        )
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel(work)
    }
}
