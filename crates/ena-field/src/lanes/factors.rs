//! Factors whose digits are made as a product reads them. Not a stable interface.
//!
//! Storing a vector holds up the multiplier, while permutations and additions run beside it. So a
//! factor is described here, and never written out.

use super::bounds::Weight;
use super::values::Lanes;
use super::{Row, Simd};
use crate::{Coefficients, Prime};

/// An element of a field, or of an extension, in each lane.
#[doc(hidden)]
pub trait Factor<F: Prime, V: Simd> {
    /// Digit `i` of a coefficient.
    fn digit(&self, coefficient: usize, i: usize) -> V;
    /// The weight of a coefficient.
    fn weight(&self, coefficient: usize) -> Weight;
}

impl<F: Prime, V: Simd, const E: usize> Factor<F, V> for &[Lanes<F, V>; E] {
    #[inline(always)]
    fn digit(&self, coefficient: usize, i: usize) -> V {
        self[coefficient % E].digit(i)
    }

    #[inline(always)]
    fn weight(&self, coefficient: usize) -> Weight {
        self[coefficient % E].weight
    }
}

/// [`Rearrange::picked`](super::Rearrange::picked) of two values.
#[doc(hidden)]
pub struct Picked<'a, T>(pub [&'a T; 2], pub &'a [u64; 8]);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> Factor<F, V> for Picked<'_, T> {
    #[inline(always)]
    fn digit(&self, coefficient: usize, i: usize) -> V {
        let (a, b) = (self.0[0].leaf(coefficient), self.0[1].leaf(coefficient));
        a.digit(i).pick(b.digit(i), V::from_array(*self.1))
    }

    #[inline(always)]
    fn weight(&self, coefficient: usize) -> Weight {
        let [a, b] = self.0.map(|x| x.leaf(coefficient).weight);
        a.or(b)
    }
}

/// [`Rearrange::permuted`](super::Rearrange::permuted) of a value.
#[doc(hidden)]
pub struct Permuted<'a, T>(pub &'a T, pub &'a [u64; 8]);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> Factor<F, V> for Permuted<'_, T> {
    #[inline(always)]
    fn digit(&self, coefficient: usize, i: usize) -> V {
        let digit = self.0.leaf(coefficient).digit(i);
        digit.pick(digit, V::from_array(*self.1))
    }

    #[inline(always)]
    fn weight(&self, coefficient: usize) -> Weight {
        self.0.leaf(coefficient).weight
    }
}

/// One element, held in rows, in every lane.
#[doc(hidden)]
pub struct Broadcast<'a, T>(pub &'a T);

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Row<F, V>>> Factor<F, V> for Broadcast<'_, T> {
    #[inline(always)]
    fn digit(&self, coefficient: usize, i: usize) -> V {
        self.0.leaf(coefficient).digit(i)
    }

    #[inline(always)]
    fn weight(&self, coefficient: usize) -> Weight {
        self.0.leaf(coefficient).weight
    }
}
