//! Between eight scalar elements and lanes.

use core::array::from_fn;

use super::{LANES, Lanes, Rearrange, Shuffle, Simd};
use crate::backend::columns::{carried, each_digit};
use crate::backend::radix::Radix;
use crate::backend::vector::kernel::{CARRY, CONVERT};
use crate::backend::vector::radix;
use crate::counts::Array;
use crate::limbs::MAX_LIMBS;
use crate::limbs::bits_from;
use crate::unroll::unroll;
use crate::{Linear, Prime, Ring};

impl<F: Prime, V: Simd> Lanes<F, V> {
    const RADIX: &'static Radix = radix::<F, V>();
    const DIGIT_BITS: usize = Self::RADIX.digit_bits as usize;

    /// One element in each lane.
    #[inline(never)]
    pub fn from_elements(elements: [&F; LANES]) -> Self {
        Self::with_scalar_radix(elements).times(&Self::constant(&Self::RADIX.into_lanes))
    }

    /// `element` in every lane.
    pub fn splat(element: &F) -> Self {
        Self::from_elements([element; LANES])
    }

    /// The elements times a constant of the field that is not zero, without a product.
    #[inline(always)]
    fn with_scalar_radix(elements: [&F; LANES]) -> Self {
        V::kernel::<CONVERT, _>(
            #[inline(always)]
            move || {
                Self::fresh(each_digit::<F, V>(
                    #[inline(always)]
                    |i| {
                        let mut words = [0; LANES];
                        for (word, element) in words.iter_mut().zip(elements) {
                            *word = bits_from(element.raw_words(), Self::DIGIT_BITS * i);
                        }
                        V::from_array(words).and(V::splat(Self::RADIX.mask()))
                    },
                ))
            },
        )
    }

    /// All ones in the lanes that hold the integer 0: only there is the sum of its digits below 1.
    #[inline(always)]
    fn all_ones_if_zero(&self) -> V {
        let (digits, mut sum) = (
            carried::<F, V>(
                #[inline(always)]
                |i| self.digit(i),
            ),
            V::splat(u64::MAX),
        );
        unroll!(i < Self::RADIX.digits => {
            sum = sum.add(digits.items()[i].and(V::splat(Self::RADIX.mask())));
        });
        sum.shift_right(63)
    }

    /// The element of each lane.
    #[inline(never)]
    pub fn to_elements(&self) -> [F; LANES] {
        let x = self.times(&Self::constant(&Self::RADIX.out_of_lanes));
        let words = V::kernel::<CONVERT, _>(
            #[inline(always)]
            || {
                // x is in 0…2p.
                let (x, p) = (x.weakly_reduced(), Self::constant(&Self::RADIX.modulus));
                let less = carried::<F, V>(
                    #[inline(always)]
                    |i| x.digit(i).sub(p.digit(i)),
                );
                let negative = less.items()[Self::RADIX.digits - 1].shift_right(63);
                let digits = carried::<F, V>(
                    #[inline(always)]
                    |i| less.items()[i].add(p.digit(i).and(negative)),
                );

                let mut words = [[0; LANES]; MAX_LIMBS];
                unroll!(k < F::MODULUS_WORDS.len() => {
                    let (first, shift) = (64 * k / Self::DIGIT_BITS, 64 * k % Self::DIGIT_BITS);
                    let mut word = digits.items()[first].shift_right(shift as u32);
                    for (step, digit) in digits.items().iter().enumerate().skip(first + 1).take(2) {
                        if Self::DIGIT_BITS * step < 64 * (k + 1) {
                            word = word.add(digit.shift_left((Self::DIGIT_BITS * step - 64 * k) as u32));
                        }
                    }
                    words.as_mut_slice()[k] = word.to_array();
                });
                words
            },
        );
        from_fn(|lane| F::from_raw_words(|k| words[k][lane]))
    }
}

impl<F: Prime, V: Simd> crate::Invert for Lanes<F, V> {
    /// One inversion, of the product of all lanes. Each level of the tree of products leaves what a
    /// lane must be multiplied by on the way back.
    fn inverse_or_zero(&self) -> Self {
        let partner =
            |x: &Self, distance: u8| x.permuted(Shuffle::new(from_fn(|i| i as u8 ^ distance)));
        let zeros = self.zero_mask();
        let x = &self.blended(&Self::one(), zeros);
        let other = &partner(x, 1);
        let pair = &x.times(other);
        let other_pair = &partner(pair, 2);
        let half = &pair.times(other_pair);
        let other_half = &partner(half, 4);
        let others = other.times(other_pair).times(other_half);
        let inverse = half.times(other_half).to_elements()[0].inverse_or_zero();
        others
            .times(&Self::splat(&inverse))
            .blended(&Self::zero(), zeros)
    }

    fn zero_mask(&self) -> u8 {
        let signs = V::kernel::<CARRY, _>(
            #[inline(always)]
            move || {
                // x is in 0…2p.
                let x = self.weakly_reduced();
                let less = x.minus(&Self::constant(&Self::RADIX.modulus));
                x.all_ones_if_zero().add(less.all_ones_if_zero())
            },
        );
        (signs.to_array().iter().rev()).fold(0, |mask, &sign| mask << 1 | sign as u8 & 1)
    }

    #[inline(always)]
    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        self.blended(other, mask)
    }
}
