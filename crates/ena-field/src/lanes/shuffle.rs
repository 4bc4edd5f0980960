//! Moving elements between lanes.

use subtle::Choice;

use super::values::Lanes;
use super::{InLanes, LANES, Simd};
use crate::backend::columns::each_digit;
use crate::{Coefficients, Prime};

/// For each lane, the lane that it takes its element from: 0…7 of a first value, 8…15 of a second.
#[derive(Clone, Copy)]
pub struct Shuffle<V>(pub(crate) V);

impl<V: Simd> Shuffle<V> {
    /// Sources are taken modulo 16.
    #[inline(always)]
    pub fn new([a, b, c, d, e, f, g, h]: [u8; LANES]) -> Self {
        Self(V::from_array([
            a as u64, b as u64, c as u64, d as u64, e as u64, f as u64, g as u64, h as u64,
        ]))
    }

    /// `other` if `choice` is set, else `self`, in constant time.
    #[inline(always)]
    pub fn or_if(self, choice: Choice, other: Self) -> Self {
        self.blended(other, choice.unwrap_u8().wrapping_neg())
    }

    /// Takes source i from `other` if bit i of `mask` is set, in constant time.
    #[inline(always)]
    pub fn blended(self, other: Self, mask: u8) -> Self {
        V::inline(
            #[inline(always)]
            || Self(self.0.blend(other.0, mask)),
        )
    }
}

/// Constant-time permutations and blends, of lanes or of a tower element over lanes.
pub trait Rearrange<V: Simd>: Sized {
    /// Takes each lane from `self` or `other`, as `shuffle` says.
    fn picked(&self, other: &Self, shuffle: Shuffle<V>) -> Self;

    /// Takes lane i from `other` if bit i of `mask` is set.
    fn blended(&self, other: &Self, mask: u8) -> Self;

    /// Takes each lane from `self`, as `shuffle` says.
    #[inline(always)]
    fn permuted(&self, shuffle: Shuffle<V>) -> Self {
        self.picked(self, shuffle)
    }
}

impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> Rearrange<V> for T {
    #[inline(always)]
    fn picked(&self, other: &Self, shuffle: Shuffle<V>) -> Self {
        Self::from_leaves(
            #[inline(always)]
            |i| {
                let (a, b) = (self.leaf(i), other.leaf(i));
                a.zip(
                    b,
                    a.weight.or(b.weight),
                    #[inline(always)]
                    move |a, b| a.pick(b, shuffle.0),
                )
            },
        )
    }

    #[inline(always)]
    fn blended(&self, other: &Self, mask: u8) -> Self {
        Self::from_leaves(
            #[inline(always)]
            |i| {
                let (a, b) = (self.leaf(i), other.leaf(i));
                a.zip(
                    b,
                    a.weight.or(b.weight),
                    #[inline(always)]
                    move |a, b| a.blend(b, mask),
                )
            },
        )
    }
}

/// [`Rearrange::picked`] as part of the caller's kernel, where a back end can turn constant
/// `sources` into cheaper moves. It belongs inside [`Linear::scope`](crate::Linear::scope).
#[inline(always)]
pub fn pick<F: Prime, V: Simd, T: InLanes<F, V>>(x: &T, y: &T, sources: [u8; LANES]) -> T {
    V::part(
        #[inline(always)]
        || {
            let shuffle = Shuffle::<V>::new(sources);
            T::from_leaves(
                #[inline(always)]
                |c| {
                    let (a, b) = (x.leaf(c), y.leaf(c));
                    Lanes {
                        digits: each_digit::<F, V>(
                            #[inline(always)]
                            |i| a.digit(i).pick(b.digit(i), shuffle.0),
                        ),
                        weight: a.weight.or(b.weight),
                    }
                },
            )
        },
    )
}
