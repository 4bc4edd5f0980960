//! The ring operations, on the kernels.

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use super::{Fp, FpWide, Modulus};
use crate::kernels;
use crate::ring::{leaf_coefficients, sum_of};
use crate::{Coefficients, Linear, Ring};

/// Implements [`Linear`] from four kernels.
macro_rules! linear_by_kernels {
    ($type:ident, $zero:expr, $add:ident, $sub:ident, $add_pair:ident, $sub_pair:ident) => {
        impl<M: Modulus<N>, const N: usize> Linear for $type<M, N> {
            #[inline(always)]
            fn zero() -> Self {
                $zero
            }

            #[inline(always)]
            fn plus(&self, other: &Self) -> Self {
                kernels::$add(self, other)
            }

            #[inline(always)]
            fn minus(&self, other: &Self) -> Self {
                kernels::$sub(self, other)
            }

            #[inline(always)]
            fn plus_pair(a: &[Self; 2], b: &[Self; 2]) -> [Self; 2] {
                kernels::$add_pair(a, b)
            }

            #[inline(always)]
            fn minus_pair(a: &[Self; 2], b: &[Self; 2]) -> [Self; 2] {
                kernels::$sub_pair(a, b)
            }
        }
    };
}

linear_by_kernels!(Fp, Self::ZERO, add, sub, add_pair, sub_pair);
linear_by_kernels!(
    FpWide,
    Self::new([[0; N]; 2]),
    add_wide,
    sub_wide,
    add_wide_pair,
    sub_wide_pair
);

impl<M: Modulus<N>, const N: usize> Ring for Fp<M, N> {
    type Wide = FpWide<M, N>;

    #[inline(always)]
    fn one() -> Self {
        Self::ONE
    }

    #[inline(always)]
    fn mul_wide(&self, other: &Self) -> Self::Wide {
        kernels::mul_wide(self, other)
    }

    #[inline(always)]
    fn square_wide(&self) -> Self::Wide {
        kernels::square_wide(self, self)
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        kernels::reduce(wide, wide)
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        kernels::mul(self, other)
    }

    #[inline(always)]
    fn squared(&self) -> Self {
        kernels::square(self, self)
    }

    #[inline(always)]
    fn reduce_pair(wide: &[Self::Wide; 2]) -> [Self; 2] {
        kernels::reduce_pair(wide, wide)
    }

    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        sum_of(K, |i| Pair(kernels::complex_mul_wide(a[i], b[i]))).0
    }

    #[inline(always)]
    fn complex_square_wide(a: &[Self; 2]) -> [Self::Wide; 2] {
        kernels::complex_square_wide(a, a)
    }
}

impl<M: Modulus<N>, const N: usize> crate::Invert for Fp<M, N> {
    #[inline]
    fn inverse_or_zero(&self) -> Self {
        self.invert().unwrap_or(Self::ZERO)
    }

    #[inline]
    fn zero_mask(&self) -> u8 {
        self.ct_eq(&Self::ZERO).unwrap_u8()
    }

    #[inline]
    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        Self::conditional_select(self, other, Choice::from(mask & 1))
    }
}

/// Two values that are added in one kernel.
#[derive(Clone, Copy)]
struct Pair<T>([T; 2]);

impl<T: Linear> Linear for Pair<T> {
    #[inline(always)]
    fn zero() -> Self {
        Self([T::zero(); 2])
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self(T::plus_pair(&self.0, &other.0))
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self(T::minus_pair(&self.0, &other.0))
    }
}

impl<M: Modulus<N>, const N: usize> Coefficients for Fp<M, N> {
    leaf_coefficients!();
}

crate::ring_operators!([M: Modulus<N>, const N: usize] Fp<M, N>);

impl<M: Modulus<N>, const N: usize> ConstantTimeEq for Fp<M, N> {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        let difference = self
            .0
            .iter()
            .zip(&other.0)
            .fold(0, |bits, (a, b)| bits | (a ^ b));
        difference.ct_eq(&0)
    }
}

impl<M: Modulus<N>, const N: usize> ConditionallySelectable for Fp<M, N> {
    #[inline(always)]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self::from_montgomery(core::array::from_fn(|i| {
            u64::conditional_select(&a.0[i], &b.0[i], choice)
        }))
    }
}

impl<M: Modulus<N>, const N: usize> Default for Fp<M, N> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<M: Modulus<N>, const N: usize> zeroize::DefaultIsZeroes for Fp<M, N> {}

impl<M: Modulus<N>, const N: usize> From<u64> for Fp<M, N> {
    fn from(value: u64) -> Self {
        Self::from_integer(crate::limbs::from_word(value))
    }
}
