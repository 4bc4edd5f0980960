//! Sums of products of [`Factor`]s, each sum one kernel. Not a stable interface.
//!
//! The products of an extension are sums of products of linear forms in the coefficients, as in
//! Karatsuba's method. A kernel takes the two forms, and keeps its sum in registers over all terms.

use super::Simd;
use super::bounds::WideWeight;
use super::factors::{AnyForm, Factor, Form};
use super::values::{Lanes, WideLanes};
use crate::{Linear, Prime};

/// Pairs of factors: a slice of them, or two such lists.
#[doc(hidden)]
pub trait Terms<F: Prime, V: Simd>: Copy {
    /// Adds `left(a)·right(b)` for each pair (a, b).
    fn add_to<L: AnyForm>(self, sum: &mut WideLanes<F, V>, left: L, right: impl AnyForm);
}

impl<F: Prime, V: Simd, A: Factor<F, V>, B: Factor<F, V>> Terms<F, V> for &[(A, B)] {
    #[inline(always)]
    fn add_to<L: AnyForm>(self, sum: &mut WideLanes<F, V>, left: L, right: impl AnyForm) {
        for (a, b) in self {
            // The second operand is made between the products, so it should be the dearer one.
            if const { L::IS_SUM } {
                sum.columns.add_uncarried_product(
                    #[inline(always)]
                    |i| right.raised(b, i),
                    #[inline(always)]
                    |i| left.raised(a, i),
                );
            } else {
                sum.columns.add_uncarried_product(
                    #[inline(always)]
                    |i| left.raised(a, i),
                    #[inline(always)]
                    |i| right.raised(b, i),
                );
            }
        }
        let added = WideWeight::of_products(self.len(), &F::RADIX);
        sum.weight = sum.weight.plus(added, &F::RADIX);
    }
}

impl<F: Prime, V: Simd, S: Terms<F, V>, T: Terms<F, V>> Terms<F, V> for (S, T) {
    #[inline(always)]
    fn add_to<L: AnyForm>(self, sum: &mut WideLanes<F, V>, left: L, right: impl AnyForm) {
        self.0.add_to(sum, left, right);
        self.1.add_to(sum, left, right);
    }
}

/// What a kernel leaves of its sum: the sum itself, or its reduction.
#[doc(hidden)]
pub trait Outcome<F: Prime, V: Simd>: Copy {
    /// Inlines into the kernel.
    fn of(sum: WideLanes<F, V>) -> Self;

    /// Σ `left(a)·right(b)` over the `terms`, as part of the caller's kernel.
    #[inline(always)]
    fn sum_inline(terms: impl Terms<F, V>, left: impl AnyForm, right: impl AnyForm) -> Self {
        Self::sum_onto(&WideLanes::zero(), terms, left, right)
    }

    /// The same, as a kernel of its own.
    #[inline(always)]
    fn sum(terms: impl Terms<F, V>, left: impl AnyForm, right: impl AnyForm) -> Self {
        V::kernel(
            #[inline(always)]
            move || Self::sum_inline(terms, left, right),
        )
    }

    /// [`Self::sum_inline`], added to `start`.
    #[inline(always)]
    fn sum_onto(
        start: &WideLanes<F, V>,
        terms: impl Terms<F, V>,
        left: impl AnyForm,
        right: impl AnyForm,
    ) -> Self {
        let mut sum = *start;
        terms.add_to(&mut sum, left, right);
        Self::of(sum)
    }

    /// Σ a·b for factors x₀ + x₁·√−1, in three products a term and no wide subtraction: with
    /// k = (a₀ + a₁)·b₀, the product is k − a₁·(b₀ + b₁) and k + a₀·(b₁ − b₀).
    ///
    /// The last kernel returns both parts, or the compiler would copy them twice.
    #[inline(always)]
    fn complex_sum(terms: impl Terms<F, V>) -> [Self; 2] {
        let part = Form::coefficient;
        let shared = &WideLanes::sum(terms, Form::sum(0, 1), part(0));
        let real = &V::kernel(
            #[inline(always)]
            move || Self::sum_onto(shared, terms, part(1), Form::<-1, 1>(0, 1)),
        );
        V::kernel(
            #[inline(always)]
            move || {
                let imaginary = Self::sum_onto(shared, terms, part(0), Form::<1, -1>(1, 0));
                [*real, imaginary]
            },
        )
    }

    /// (x₀ + x₁·√−1)² as (x₀ + x₁)(x₀ − x₁) and 2x₀·x₁.
    #[inline(always)]
    fn complex_square(x: &[Lanes<F, V>; 2]) -> [Self; 2] {
        let real = &Self::sum([(x, x)].as_slice(), Form::sum(0, 1), Form::<1, -1>(0, 1));
        V::kernel(
            #[inline(always)]
            move || {
                let imaginary =
                    Self::sum_inline([(x, x)].as_slice(), Form::sum(0, 0), Form::coefficient(1));
                [*real, imaginary]
            },
        )
    }
}

impl<F: Prime, V: Simd> Outcome<F, V> for WideLanes<F, V> {
    #[inline(always)]
    fn of(sum: Self) -> Self {
        sum
    }
}

impl<F: Prime, V: Simd> Outcome<F, V> for Lanes<F, V> {
    #[inline(always)]
    fn of(sum: WideLanes<F, V>) -> Self {
        Self::fresh(sum.columns.reduced())
    }
}
