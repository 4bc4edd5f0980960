//! Table look-ups that read every entry, whichever is wanted.

use core::array;
use core::hint::black_box;

use ena_field::{Coefficients, LazyField, Prime};
use subtle::Choice;

use super::digits::negate_if;
use crate::{Affine, Curve, Projective};

/// The bits of a window.
pub(super) const WIDTH: usize = 5;
/// The entries of a table.
pub(super) const ENTRIES: usize = 1 << (WIDTH - 1);

/// A secret choice of one entry or of none, and of a sign.
pub(super) struct Selector {
    masks: [u64; ENTRIES],
    negative: Choice,
    none: Choice,
}

impl Selector {
    /// Chooses entry |digit| − 1, with the digit's sign.
    #[inline]
    pub fn new(digit: i64) -> Self {
        let sign = digit >> 63;
        let magnitude = negate_if(digit, sign) as u64;
        let equals = |n: usize| ((magnitude ^ n as u64).wrapping_sub(1) as i64 >> 63) as u64;
        Self {
            // Hidden from the optimiser, which might turn a mask into a branch.
            masks: black_box(array::from_fn(|i| equals(i + 1))),
            negative: Choice::from(sign as u8 & 1),
            none: Choice::from(equals(0) as u8 & 1),
        }
    }

    /// The chosen element, or zero, where `words(entry, i)` is coefficient i in Montgomery form.
    #[inline(always)]
    fn scan<'a, F: LazyField>(&self, words: impl Fn(usize, usize) -> &'a [u64]) -> F {
        F::from_leaves(|i| {
            let mut found = F::Leaf::ORDER;
            found.as_mut().fill(0);
            for (entry, mask) in self.masks.iter().enumerate() {
                for (found, word) in found.as_mut().iter_mut().zip(words(entry, i)) {
                    *found |= word & mask;
                }
            }
            F::Leaf::from_raw_words(|word| found.as_ref()[word])
        })
    }

    /// The y of the chosen point, from that of the entry.
    #[inline(always)]
    fn finish_y<F: LazyField>(&self, y: F) -> F {
        let signed = F::conditional_select(&y, &y.negated(), self.negative);
        F::conditional_select(&signed, &F::ONE, self.none)
    }

    /// ± an entry, or the identity.
    pub fn projective<C: Curve>(&self, table: &[Projective<C>; ENTRIES]) -> Projective<C> {
        Projective {
            x: self.scan(|entry, i| table[entry].x.leaf(i).raw_words()),
            y: self.finish_y(self.scan(|entry, i| table[entry].y.leaf(i).raw_words())),
            z: self.scan(|entry, i| table[entry].z.leaf(i).raw_words()),
            checked: table[0].checked,
        }
    }

    /// ± an entry, or the identity, where `words(entry, c, i)` is coefficient i of coordinate c.
    /// The entries are finite points of the subgroup.
    #[inline]
    pub fn affine<'a, C: Curve>(
        &self,
        words: impl Fn(usize, usize, usize) -> &'a [u64],
    ) -> Affine<C> {
        Affine {
            x: self.scan(|entry, i| words(entry, 0, i)),
            y: self.finish_y(self.scan(|entry, i| words(entry, 1, i))),
            infinity: self.none,
            checked: true,
        }
    }
}
