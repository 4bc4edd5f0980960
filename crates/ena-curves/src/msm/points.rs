//! Affine points as plain words, from which any eight go into lanes without a conversion.

use alloc::vec::Vec;
use core::hint::black_box;
use core::marker::PhantomData;

use ena_field::internal::Representation;
use ena_field::lanes::LANES;

use crate::Curve;
use crate::way::Elements;

/// The words of a cache line.
const LINE: usize = 8;

/// A stack of finite points in the representation of the ring `E`.
pub(super) struct Points<C, E> {
    words: Vec<u64>,
    /// The word where the first point begins, with a cache line.
    first: usize,
    /// How many points there are. Lowering it frees the places above.
    pub count: usize,
    ring: PhantomData<(C, E)>,
}

impl<C: Curve, E: Elements<C::Base>> Points<C, E> {
    const LEAF: usize = E::Leaf::WORDS;
    const POINT: usize = 2 * E::DEGREE * Self::LEAF;

    /// None yet, with room for `capacity`.
    pub fn with_capacity(capacity: usize) -> Self {
        let words = alloc::vec![0; capacity * Self::POINT + LINE];
        Self {
            first: words.as_ptr().addr().wrapping_neg() / size_of::<u64>() % LINE,
            words,
            count: 0,
            ring: PhantomData,
        }
    }

    /// Opens `count` places, and returns the first.
    pub fn open(&mut self, count: usize) -> usize {
        self.count += count;
        let length = self.first + self.count * Self::POINT;
        if self.words.len() < length {
            self.words.reserve_exact(length - self.words.len());
            self.words.resize(length, 0);
        }
        self.count - count
    }

    #[inline(always)]
    fn start(&self, place: usize, coordinate: usize, i: usize) -> usize {
        self.first + place * Self::POINT + (coordinate * E::DEGREE + i) * Self::LEAF
    }

    /// Brings points into the cache. In a loop this short, many of their misses overlap.
    pub fn fetch(&self, places: impl Iterator<Item = u32>) {
        let lines = places.flat_map(|place| {
            let start = self.start(place as usize, 0, 0);
            (0..Self::POINT.div_ceil(LINE)).map(move |line| start + LINE * line)
        });
        black_box(lines.fold(0, |sum, line| sum ^ self.words[line]));
    }

    /// Coordinate 0 or 1 of the point at each input's place.
    #[inline(never)]
    pub fn gather(&self, coordinate: usize, places: &[usize; LANES]) -> E {
        E::from_leaves(
            #[inline(always)]
            |i| E::Leaf::restore(|input| &self.words[self.start(places[input], coordinate, i)..]),
        )
    }

    /// Sets that coordinate.
    #[inline(never)]
    pub fn scatter(&mut self, coordinate: usize, places: &[usize; LANES], value: &E) {
        for i in 0..E::DEGREE {
            let mut cursors = places.map(|place| self.start(place, coordinate, i));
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
