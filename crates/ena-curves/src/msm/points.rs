//! Affine points as plain words, from which any eight go into lanes without a conversion.

use alloc::vec::Vec;
use core::marker::PhantomData;

use ena_field::internal::{Representation, prefetch};
use ena_field::lanes::LANES;

use crate::Curve;
use crate::way::Elements;

/// The words of a cache line.
const LINE: usize = 8;

/// A stack of finite points in the representation of the ring `E`.
pub(super) struct Points<'a, C, E> {
    /// The first points, where they come from a table.
    fixed: &'a [u64],
    words: Vec<u64>,
    /// The word where the first point begins, with a cache line.
    first: usize,
    /// How many points there are. Lowering it frees the places above.
    pub count: usize,
    ring: PhantomData<(C, E)>,
}

impl<'a, C: Curve, E: Elements<C::Base>> Points<'a, C, E> {
    const LEAF: usize = E::Leaf::WORDS;
    pub const POINT: usize = 2 * E::DEGREE * Self::LEAF;

    /// None yet, with room for `capacity`.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::after(&[], capacity)
    }

    /// The `fixed` words of some points, with room for `capacity` more.
    pub fn after(fixed: &'a [u64], capacity: usize) -> Self {
        let words = alloc::vec![0; capacity * Self::POINT + LINE];
        Self {
            first: words.as_ptr().addr().wrapping_neg() / size_of::<u64>() % LINE,
            words,
            fixed,
            count: fixed.len() / Self::POINT,
            ring: PhantomData,
        }
    }

    /// Opens `count` places, and returns the first.
    pub fn open(&mut self, count: usize) -> usize {
        self.count += count;
        let length = self.first + self.count * Self::POINT - self.fixed.len();
        if self.words.len() < length {
            self.words.reserve_exact(length - self.words.len());
            self.words.resize(length, 0);
        }
        self.count - count
    }

    #[inline(always)]
    fn start(&self, place: usize, coordinate: usize, i: usize) -> usize {
        place * Self::POINT + (coordinate * E::DEGREE + i) * Self::LEAF
    }

    /// The words from `start` on.
    #[inline(always)]
    fn from(&self, start: usize) -> &[u64] {
        match start.checked_sub(self.fixed.len()) {
            Some(start) => &self.words[self.first + start..],
            None => &self.fixed[start..],
        }
    }

    /// The words of all points, and where they begin.
    pub fn into_words(self) -> (Vec<u64>, core::ops::Range<usize>) {
        (
            self.words,
            self.first..self.first + self.count * Self::POINT,
        )
    }

    /// Starts to bring points into the cache.
    pub fn prefetch(&self, places: impl Iterator<Item = u32>) {
        for place in places {
            let words = &self.from(self.start(place as usize, 0, 0))[..Self::POINT];
            words.iter().step_by(LINE).for_each(prefetch);
        }
    }

    /// Coordinate 0 or 1 of the point at each input's place.
    #[inline(never)]
    pub fn gather(&self, coordinate: usize, places: &[usize; LANES]) -> E {
        E::from_leaves(
            #[inline(always)]
            |i| E::Leaf::restore(|input| self.from(self.start(places[input], coordinate, i))),
        )
    }

    /// Sets that coordinate, of points that are not fixed.
    #[inline(never)]
    pub fn scatter(&mut self, coordinate: usize, places: &[usize; LANES], value: &E) {
        for i in 0..E::DEGREE {
            let mut cursors = places
                .map(|place| self.first + self.start(place, coordinate, i) - self.fixed.len());
            value.leaf(i).save(
                #[inline(always)]
                |input, piece| {
                    self.words[cursors[input]..][..piece.len()].copy_from_slice(piece);
                    cursors[input] += piece.len();
                },
            );
        }
    }
}
