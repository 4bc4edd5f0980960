//! One element with its digits across the vector: a lane, transposed.

use super::bounds::Weight;
use super::{LANES, Lanes, Shuffle, Simd};
use crate::backend::columns::each_digit;
use crate::backend::products::RowFactor;
use crate::backend::vector::kernel::{CONVERT, FORMULA};
use crate::backend::vector::{Octets, radix};
use crate::counts::Array;
use crate::representation::Representation;
use crate::ring::leaf_coefficients;
use crate::unroll::unroll;
use crate::{Coefficients, Linear, Prime};

/// One element in the representation of [`Lanes`], with its digits side by side.
///
/// Rows add in one or two instructions, and any eight transpose into lanes to be multiplied.
#[derive(Clone, Copy)]
pub struct Row<F: Prime, V: Simd> {
    pub(crate) octets: Octets<F, V>,
    pub(super) weight: Weight,
}

/// How many digits an element of `F` has on `V`.
pub const fn digit_count<F: Prime, V: Simd>() -> usize {
    radix::<F, V>().digits
}

/// Transposes an 8×8 matrix by swapping blocks of 1, 2 and 4 across the diagonal.
#[inline(always)]
fn transposed<V: Simd>(mut matrix: [V; LANES]) -> [V; LANES] {
    const SWAPS: [[[u8; LANES]; 2]; 3] = [
        [[0, 8, 2, 10, 4, 12, 6, 14], [1, 9, 3, 11, 5, 13, 7, 15]],
        [[0, 1, 8, 9, 4, 5, 12, 13], [2, 3, 10, 11, 6, 7, 14, 15]],
        [[0, 1, 2, 3, 8, 9, 10, 11], [4, 5, 6, 7, 12, 13, 14, 15]],
    ];
    unroll!(level < 3 => {
        let before = matrix;
        swap_blocks(&mut matrix, &before, 1 << level, SWAPS.as_slice()[level]);
    });
    matrix
}

#[inline(always)]
fn swap_blocks<V: Simd>(after: &mut [V], before: &[V], size: usize, shuffles: [[u8; LANES]; 2]) {
    unroll!(i < LANES => {
        let shuffle = Shuffle::<V>::new(shuffles[i / size % 2]);
        after[i] = before[i & !size].pick(before[i | size], shuffle.0);
    });
}

impl<F: Prime, V: Simd> Row<F, V> {
    #[inline(always)]
    fn zip(&self, other: &Self, op: impl Fn(V, V) -> V) -> Self {
        let mut sum = Self {
            octets: self.octets,
            weight: self.weight.plus(other.weight),
        };
        V::inline(
            #[inline(always)]
            move || {
                for (a, &b) in sum.octets.items_mut().iter_mut().zip(other.octets.items()) {
                    *a = op(*a, b);
                }
                sum
            },
        )
    }

    /// Puts `row(i)` in lane i. It inlines, so it belongs inside [`Linear::scope`].
    #[inline(always)]
    pub fn pack<'a>(row: impl Fn(usize) -> &'a Self) -> Lanes<F, V> {
        V::part(
            #[inline(always)]
            || {
                let mut digits = [[V::from_array([0; LANES]); LANES]; 2];
                unroll!(octet < Octets::<F, V>::LEN => {
                    let matrix = &mut digits.as_mut_slice()[octet];
                    for (lane, vector) in matrix.iter_mut().enumerate() {
                        *vector = row(lane).octets.items()[octet];
                    }
                    *matrix = transposed(*matrix);
                });
                Lanes {
                    digits: each_digit::<F, V>(
                        #[inline(always)]
                        |i| digits[i / LANES][i % LANES],
                    ),
                    weight: (0..LANES)
                        .fold(Weight::ZERO, |weight, lane| weight.or(row(lane).weight)),
                }
            },
        )
    }

    /// The row of each lane.
    #[inline(always)]
    pub fn unpack(lanes: &Lanes<F, V>) -> [Self; LANES] {
        V::part(
            #[inline(always)]
            || {
                let mut rows = [Self {
                    weight: lanes.weight,
                    ..Self::zero()
                }; LANES];
                unroll!(octet < Octets::<F, V>::LEN => {
                    let mut matrix = [V::from_array([0; LANES]); LANES];
                    for (vector, &digit) in matrix.iter_mut().zip(&lanes.digits.items()[LANES * octet..]) {
                        *vector = digit;
                    }
                    for (row, vector) in rows.iter_mut().zip(transposed(matrix)) {
                        row.octets.items_mut()[octet] = vector;
                    }
                });
                rows
            },
        )
    }
}

impl<F: Prime, V: Simd> Linear for Row<F, V> {
    #[inline(always)]
    fn zero() -> Self {
        Self {
            octets: Array::filled(V::from_array([0; LANES])),
            weight: Weight::ZERO,
        }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b| a.add(b),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b| a.sub(b),
        )
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel::<FORMULA, _>(work)
    }
}

impl<F: Prime, V: Simd> Coefficients for Row<F, V> {
    leaf_coefficients!();
}

impl<F: Prime, V: Simd> RowFactor<F, V> for Row<F, V> {
    #[inline(always)]
    fn octets(&self) -> &Octets<F, V> {
        &self.octets
    }
}

impl<F: Prime, V: Simd> Representation for Row<F, V> {
    type Field = F;
    const INPUTS: usize = 1;
    const DIGIT_BITS: u32 = radix::<F, V>().digit_bits;
    const WORDS: usize = LANES * Octets::<F, V>::LEN + Weight::ZERO.0.len();

    fn gather(element: impl Fn(usize) -> F) -> Self {
        Self::scope(|| Self::unpack(&Lanes::splat(&element(0))))[0]
    }

    fn scatter(&self) -> [F; LANES] {
        Self::scope(|| Self::pack(|_| self)).to_elements()
    }

    #[inline(always)]
    fn save(&self, mut sink: impl FnMut(usize, &[u64])) {
        self.octets
            .items()
            .iter()
            .for_each(|octet| sink(0, &octet.to_array()));
        sink(0, &self.weight.0);
    }

    #[inline(always)]
    fn restore<'a>(words: impl Fn(usize) -> &'a [u64]) -> Self {
        let (octets, weight) = words(0)[..Self::WORDS].as_chunks();
        let mut row = Self {
            weight: Weight(core::array::from_fn(|i| weight[i])),
            ..Self::zero()
        };
        for (vector, &octet) in row.octets.items_mut().iter_mut().zip(octets) {
            *vector = V::from_array(octet);
        }
        row
    }
}

impl<F: Prime, V: Simd> Representation for Lanes<F, V> {
    type Field = F;
    const INPUTS: usize = LANES;
    const DIGIT_BITS: u32 = radix::<F, V>().digit_bits;
    const WORDS: usize = Row::<F, V>::WORDS;

    fn gather(element: impl Fn(usize) -> F) -> Self {
        Self::from_elements(core::array::from_fn(element).each_ref())
    }

    fn scatter(&self) -> [F; LANES] {
        self.to_elements()
    }

    #[inline(always)]
    fn save(&self, mut sink: impl FnMut(usize, &[u64])) {
        V::kernel::<CONVERT, _>(
            #[inline(always)]
            move || {
                for (input, row) in Row::unpack(self).iter().enumerate() {
                    row.save(
                        #[inline(always)]
                        |_, piece| sink(input, piece),
                    );
                }
            },
        );
    }

    #[inline(always)]
    fn restore<'a>(words: impl Fn(usize) -> &'a [u64]) -> Self {
        let words: [_; LANES] = core::array::from_fn(words);
        V::kernel::<CONVERT, _>(
            #[inline(always)]
            move || {
                let mut rows = [Row::zero(); LANES];
                unroll!(lane < LANES => {
                    rows.as_mut_slice()[lane] = Row::restore(|_| words.as_slice()[lane]);
                });
                Row::pack(
                    #[inline(always)]
                    |lane| &rows[lane],
                )
            },
        )
    }
}
