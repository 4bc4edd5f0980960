//! Sums of products with one reduction: the one way in which lanes multiply.
//!
//! A back end carries each factor into an [`Operand`], adds the products in columns, and leaves the
//! [`Outcome`] that is asked for.

use super::bounds::{Weight, WideWeight};
use super::{Lanes, Shuffle, Simd, WideLanes};
use crate::Prime;
use crate::backend::columns::Columns;
use crate::backend::products::{Outcome, Products, Terms};
use crate::backend::vector::{Digits, radix};
use crate::counts::Array;

/// x₀ + x₁·√−1.
pub type Pair<F, V> = [Lanes<F, V>; 2];

/// Sums of products, of which `Self` is kept.
pub trait Sums<F: Prime, V: Simd>: Outcome<F, V> {
    /// Σ a·b for factors in the prime field, as part of the caller's kernel. Lanes past the first
    /// `live` get any value within the bounds.
    #[inline(always)]
    fn sum_inline(terms: Terms<'_, Lanes<F, V>>, live: usize) -> Self {
        V::Layout::<F>::sum(terms, live)
    }

    /// Σ a·b for factors x₀ + x₁·√−1.
    #[inline(always)]
    fn complex_sum(terms: Terms<'_, Pair<F, V>>) -> [Self; 2] {
        if cfg!(debug_assertions) {
            // Asserts that the parts of a factor can be added.
            for ([a0, a1], [b0, b1]) in terms {
                _ = (a0.weight.plus(a1.weight), b0.weight.plus(b1.weight));
            }
        }
        V::Layout::<F>::complex_sum(terms)
    }

    /// (x₀ + x₁·√−1)².
    #[inline(always)]
    fn complex_square(x: &Pair<F, V>) -> [Self; 2] {
        x[0].weight.plus(x[0].weight.or(x[1].weight));
        V::Layout::<F>::complex_square(x)
    }
}

impl<F: Prime, V: Simd, O: Outcome<F, V>> Sums<F, V> for O {}

impl<F: Prime, V: Simd> Outcome<F, V> for WideLanes<F, V> {
    #[inline(always)]
    fn new(
        count: usize,
        columns: impl FnOnce() -> Columns<F, V>,
        _: impl FnOnce(bool) -> Digits<F, V>,
    ) -> Self {
        Self::of_products(count, columns())
    }
}

impl<F: Prime, V: Simd> Outcome<F, V> for Lanes<F, V> {
    #[inline(always)]
    fn new(
        count: usize,
        _: impl FnOnce() -> Columns<F, V>,
        reduced: impl FnOnce(bool) -> Digits<F, V>,
    ) -> Self {
        WideWeight::of_products(count, &radix::<F, V>().headroom);
        Self::fresh(reduced(true))
    }
}

/// A reduction of one or two products, which is heavier for not being carried.
#[derive(Clone, Copy)]
pub struct Uncarried<F: Prime, V: Simd>(pub Lanes<F, V>);

impl<F: Prime, V: Simd> Outcome<F, V> for Uncarried<F, V> {
    #[inline(always)]
    fn new(
        _: usize,
        _: impl FnOnce() -> Columns<F, V>,
        reduced: impl FnOnce(bool) -> Digits<F, V>,
    ) -> Self {
        Self(Lanes {
            digits: reduced(false),
            weight: Weight::new(radix::<F, V>().headroom.loose),
        })
    }
}

/// Eight elements that have been carried once, for any number of products. Those leave their
/// results uncarried, with a weight of at most 62. It all inlines, so it belongs inside
/// [`Linear::scope`](crate::Linear::scope).
#[derive(Clone, Copy)]
pub struct Operand<F: Prime, V: Simd>(pub(crate) Digits<F, V>);

impl<F: Prime, V: Simd> Operand<F, V> {
    /// Carries `x`.
    #[inline(always)]
    pub fn new(x: &Lanes<F, V>) -> Self {
        V::part(
            #[inline(always)]
            || Self(V::Layout::<F>::operand(&x.digits)),
        )
    }

    /// Takes each lane from the one that `shuffle()` names, which is cheaper if that is a constant.
    #[inline(always)]
    pub fn permuted(&self, shuffle: impl Fn() -> Shuffle<V>) -> Self {
        Self(V::Layout::<F>::fill(
            #[inline(always)]
            move |i| self.0.items()[i].pick(self.0.items()[i], shuffle().0),
        ))
    }

    /// `self²`.
    #[inline(always)]
    pub fn squared(&self) -> Lanes<F, V> {
        V::part(
            #[inline(always)]
            || V::Layout::<F>::square::<Uncarried<F, V>>(&self.0).0,
        )
    }

    /// `a·b − c·d`, with one reduction.
    #[inline(always)]
    pub fn minor([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Lanes<F, V> {
        V::part(
            #[inline(always)]
            || V::Layout::<F>::minor::<Uncarried<F, V>>([&a.0, &b.0, &c.0, &d.0]).0,
        )
    }
}
