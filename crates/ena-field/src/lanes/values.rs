//! The lane types, and their additions.

use super::Simd;
use super::bounds::{Weight, WideWeight};
use crate::backend::columns::{Columns, each_digit};
use crate::backend::products::{Factor, Products};
use crate::backend::radix::Constant;
use crate::backend::vector::kernel::{CARRY, FORMULA};
use crate::backend::vector::{Digits, radix};
use crate::counts::Array;
use crate::ring::{double_and_add, leaf_coefficients};
use crate::{Coefficients, Linear, Prime};

/// Eight elements of `F`: one vector for each digit. See the [module](super) for its bounds.
#[derive(Clone, Copy)]
pub struct Lanes<F: Prime, V: Simd> {
    pub(crate) digits: Digits<F, V>,
    pub(crate) weight: Weight,
}

/// Eight sums of unreduced products.
#[derive(Clone, Copy)]
pub struct WideLanes<F: Prime, V: Simd> {
    pub(crate) columns: Columns<F, V>,
    pub(crate) weight: WideWeight,
}

impl<F: Prime, V: Simd> Lanes<F, V> {
    #[inline(always)]
    pub(crate) fn digit(&self, i: usize) -> V {
        self.digits.items()[i]
    }

    #[inline(always)]
    pub(crate) fn fresh(digits: Digits<F, V>) -> Self {
        Self {
            digits,
            weight: Weight::FRESH,
        }
    }

    #[inline(always)]
    pub(super) fn constant(digits: &Constant) -> Self {
        V::inline(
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
        V::inline(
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

    /// The same elements with the weight of a fresh value, for a fraction of a product's cost.
    #[inline(always)]
    pub fn weakly_reduced(&self) -> Self {
        V::inline(
            #[inline(always)]
            || Self::fresh(V::Layout::<F>::weak_reduce(&self.digits)),
        )
    }

    /// Another name for [`Self::weakly_reduced`].
    #[inline(always)]
    pub fn tightened(&self) -> Self {
        self.weakly_reduced()
    }
}

impl<F: Prime, V: Simd> Factor<F, V> for Lanes<F, V> {
    #[inline(always)]
    fn digits(&self) -> &Digits<F, V> {
        &self.digits
    }
}

impl<F: Prime, V: Simd> Linear for Lanes<F, V> {
    #[inline(always)]
    fn zero() -> Self {
        Self {
            digits: Array::filled(V::from_array([0; 8])),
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

    const DEFERS_CARRIES: bool = true;

    #[inline(always)]
    fn carried(self) -> Self {
        self.weakly_reduced()
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel::<FORMULA, _>(work)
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
    pub(crate) fn of_products(count: usize, columns: Columns<F, V>) -> Self {
        Self {
            columns,
            weight: WideWeight::of_products(count, &radix::<F, V>().headroom),
        }
    }

    /// A sum or difference of the two.
    #[inline(always)]
    fn with(&self, other: &Self, columns: impl FnOnce() -> Columns<F, V>) -> Self {
        let weight = self.weight.plus(other.weight, &radix::<F, V>().headroom);
        V::inline(
            #[inline(always)]
            || Self {
                columns: columns(),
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
        self.with(
            other,
            #[inline(always)]
            || self.columns.plus(&other.columns),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.with(
            other,
            #[inline(always)]
            || self.columns.minus(&other.columns),
        )
    }

    /// Carries around a factor above 2, so that no non-residue outgrows the digits.
    #[inline(always)]
    fn times_small(&self, k: i64) -> Self {
        match k {
            0 => Self::zero(),
            1 => *self,
            2 => self.doubled(),
            _ => V::kernel::<CARRY, _>(
                #[inline(always)]
                || double_and_add(&self.carried(), k).carried(),
            ),
        }
    }

    const DEFERS_CARRIES: bool = true;

    #[inline(always)]
    fn carried(self) -> Self {
        V::inline(
            #[inline(always)]
            || Self {
                columns: V::Layout::<F>::carry_wide(&self.columns),
                weight: self.weight.carried(),
            },
        )
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel::<FORMULA, _>(work)
    }
}
