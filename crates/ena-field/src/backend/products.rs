//! The products and reductions that a back end provides, on bare digits.

use super::columns::{Columns, each_digit};
use super::vector::{Digits, Octets, Simd};
use crate::{Coefficients, Prime};

/// Eight elements, with one vector for each digit.
pub trait Factor<F: Prime, V: Simd> {
    fn digits(&self) -> &Digits<F, V>;
}

/// One element, with its digits across the vectors.
pub trait RowFactor<F: Prime, V: Simd> {
    fn octets(&self) -> &Octets<F, V>;
}

/// The pairs of factors of one sum.
pub type Terms<'a, T> = &'a [(&'a T, &'a T)];

/// What is kept of a sum: its columns, or its reduction.
pub trait Outcome<F: Prime, V: Simd>: Copy {
    /// From a sum of `count` products. `reduced` is told whether to carry its digits.
    fn new(
        count: usize,
        columns: impl FnOnce() -> Columns<F, V>,
        reduced: impl FnOnce(bool) -> Digits<F, V>,
    ) -> Self;
}

impl<F: Prime, V: Simd> Outcome<F, V> for Columns<F, V> {
    #[inline(always)]
    fn new(_: usize, columns: impl FnOnce() -> Self, _: impl FnOnce(bool) -> Digits<F, V>) -> Self {
        columns()
    }
}

/// x·wʲ from x and ξx, where lane i < 6 holds the coefficient of wⁱ, w⁶ = ξ and j < 6.
pub struct Shifted<'a, T>(pub [&'a T; 2], pub usize);

/// Lanes 2j and 2j + 1 of a value, in every pair of lanes.
pub struct Paired<'a, T>(pub &'a T, pub usize);

/// The terms of a sum, with factors x₀ + x₁·√−1.
pub struct Convolution<'a, T, S> {
    /// Shifts times pairs of lanes.
    pub by_pairs: &'a [(Shifted<'a, T>, Paired<'a, T>)],
    /// Shifts times rows.
    pub by_rows: &'a [(Shifted<'a, T>, &'a S)],
}

impl<T, S> Copy for Convolution<'_, T, S> {}
impl<T, S> Clone for Convolution<'_, T, S> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Products in `F` on `V`. The first group inlines, and is called inside a kernel. Each function of
/// the second makes kernels of its own.
pub trait Products<F: Prime, V: Simd> {
    /// The array of `digit(i)`, in a loop or in registers.
    #[inline(always)]
    fn fill(digit: impl Fn(usize) -> V) -> Digits<F, V> {
        V::part(
            #[inline(always)]
            move || each_digit::<F, V>(digit),
        )
    }

    /// The digits in the form that the multiplier reads: an operand.
    fn operand(x: &Digits<F, V>) -> Digits<F, V>;
    /// x², of an operand.
    fn square<O: Outcome<F, V>>(x: &Digits<F, V>) -> O;
    /// a·b − c·d, of operands.
    fn minor<O: Outcome<F, V>>(factors: [&Digits<F, V>; 4]) -> O;
    /// Σ a·b, for factors in the prime field, in the first `live` lanes at least.
    fn sum<O: Outcome<F, V>>(terms: Terms<'_, impl Factor<F, V>>, live: usize) -> O;
    /// `wide`/R.
    fn reduce(wide: &Columns<F, V>) -> Digits<F, V>;
    /// The elements as integers in 0…2p−1, in digits of a fresh value's size.
    fn weak_reduce(x: &Digits<F, V>) -> Digits<F, V>;
    /// The sums in columns no larger than one product's.
    #[inline(always)]
    fn carry_wide(wide: &Columns<F, V>) -> Columns<F, V> {
        wide.carried_once()
    }

    /// Σ a·b, for factors x₀ + x₁·√−1.
    fn complex_sum<O: Outcome<F, V>>(terms: Terms<'_, [impl Factor<F, V>; 2]>) -> [O; 2];
    /// (x₀ + x₁·√−1)².
    fn complex_square<O: Outcome<F, V>>(x: &[impl Factor<F, V>; 2]) -> [O; 2];
    /// A complex sum of shifted factors. Only a multiplier of integers is asked for it.
    fn convolution<O: Outcome<F, V>>(
        _: Convolution<
            '_,
            impl Coefficients<Leaf: Factor<F, V>>,
            impl Coefficients<Leaf: RowFactor<F, V>>,
        >,
    ) -> [O; 2] {
        unreachable!("lanes of doubles pack in residues")
    }
}
