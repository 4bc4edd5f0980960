//! Factors whose digits are made as a product reads them. Not a stable interface.
//!
//! Storing a vector holds up the multiplier, while loads and additions run beside it, and
//! permutations nearly so. So a factor is described here, and never written out.

use super::bounds::Weight;
use super::radix::Array;
use super::values::Lanes;
use super::{LANES, Row, Simd};
use crate::{Coefficients, Prime};

/// `A`·(xᵢ + `B`·xⱼ) for the coefficients (i, j) of a factor x. `A` is ±1, and `B` is 0 or ±1.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Form<const A: i8, const B: i8>(pub(super) usize, pub(super) usize);

impl Form<1, 0> {
    /// xᵢ.
    #[inline(always)]
    pub fn coefficient(i: usize) -> Self {
        Self(i, i)
    }
}

impl Form<1, 1> {
    /// xᵢ + xⱼ.
    #[inline(always)]
    pub fn sum(i: usize, j: usize) -> Self {
        Self(i, j)
    }
}

/// Any [`Form`].
#[doc(hidden)]
pub trait AnyForm: Copy {
    /// Whether it has two coefficients.
    const IS_SUM: bool;

    /// The bracket, on one digit of each coefficient.
    fn bracket<V: Simd>(self, digit: impl Fn(usize) -> V) -> V;

    /// Digit `i` of the form of `x`, plus that of the offset which makes it positive.
    fn raised<F: Prime, V: Simd>(self, x: &impl Factor<F, V>, i: usize) -> V;
}

impl<const A: i8, const B: i8> AnyForm for Form<A, B> {
    const IS_SUM: bool = B != 0;

    #[inline(always)]
    fn bracket<V: Simd>(self, digit: impl Fn(usize) -> V) -> V {
        if const { B == 0 } {
            digit(self.0)
        } else if const { B > 0 } {
            digit(self.0).add(digit(self.1))
        } else {
            digit(self.0).sub(digit(self.1))
        }
    }

    #[inline(always)]
    fn raised<F: Prime, V: Simd>(self, x: &impl Factor<F, V>, i: usize) -> V {
        if cfg!(debug_assertions) && Self::IS_SUM && i == 0 {
            // Asserts the bound on the sum.
            x.weight(self.0).plus(x.weight(self.1));
        }
        let (offset, bracket) = (V::splat(F::RADIX.offset[i]), x.digit(self, i));
        if const { A > 0 } {
            offset.add(bracket)
        } else {
            offset.sub(bracket)
        }
    }
}

/// An element of a field, or of an extension, in each lane.
#[doc(hidden)]
pub trait Factor<F: Prime, V: Simd> {
    /// Digit `i` of the bracket of `form`.
    fn digit(&self, form: impl AnyForm, i: usize) -> V;
    /// The weight of a coefficient.
    fn weight(&self, coefficient: usize) -> Weight;
}

impl<F: Prime, V: Simd, const E: usize> Factor<F, V> for &[Lanes<F, V>; E] {
    #[inline(always)]
    fn digit(&self, form: impl AnyForm, i: usize) -> V {
        form.bracket(
            #[inline(always)]
            |c| self[c % E].digit(i),
        )
    }

    #[inline(always)]
    fn weight(&self, coefficient: usize) -> Weight {
        self[coefficient % E].weight
    }
}

/// [`Rearrange::picked`](super::Rearrange::picked) of two values.
#[doc(hidden)]
pub struct Picked<'a, T>(pub [&'a T; 2], pub &'a [u64; LANES]);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> Factor<F, V> for Picked<'_, T> {
    #[inline(always)]
    fn digit(&self, form: impl AnyForm, i: usize) -> V {
        let first = form.bracket(
            #[inline(always)]
            |c| self.0[0].leaf(c).digit(i),
        );
        let second = form.bracket(
            #[inline(always)]
            |c| self.0[1].leaf(c).digit(i),
        );
        first.pick(second, V::from_array(*self.1))
    }

    fn weight(&self, coefficient: usize) -> Weight {
        let [a, b] = self.0.map(|x| x.leaf(coefficient).weight);
        a.or(b)
    }
}

/// Lanes 2j and 2j + 1 of a value, in every pair of lanes.
#[doc(hidden)]
pub struct Paired<'a, T>(pub &'a T, pub usize);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> Factor<F, V> for Paired<'_, T> {
    #[inline(always)]
    fn digit(&self, form: impl AnyForm, i: usize) -> V {
        form.bracket(
            #[inline(always)]
            |c| self.0.leaf(c).digits.items()[i].splat_pair(self.1),
        )
    }

    fn weight(&self, coefficient: usize) -> Weight {
        self.0.leaf(coefficient).weight
    }
}

/// One element, held in rows, in every lane.
#[doc(hidden)]
pub struct Broadcast<'a, T>(pub &'a T);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Row<F, V>>> Factor<F, V> for Broadcast<'_, T> {
    #[inline(always)]
    fn digit(&self, form: impl AnyForm, i: usize) -> V {
        form.bracket(
            #[inline(always)]
            |c| self.0.leaf(c).digit(i),
        )
    }

    fn weight(&self, coefficient: usize) -> Weight {
        self.0.leaf(coefficient).weight
    }
}
