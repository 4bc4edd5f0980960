//! Between a scalar element and its residues.

use super::bases::B;
use super::values::{Residues, RnsWeight, Vector, Vectors};
use crate::backend::channels::{Channels, MAX_MODULI};
use crate::backend::vector::kernel::RNS_SUM;
use crate::counts::Array;
use crate::lanes::{LANES, Simd};
use crate::limbs::bits_from;
use crate::representation::Representation;
use crate::{Linear, Prime, Ring};

impl<F: Prime, V: Simd> Residues<F, V> {
    /// The residues of `element`.
    #[inline(never)]
    pub fn from_element(element: &F) -> Self {
        let (count, bits) = (Self::SHAPE.count, Self::SHAPE.bits as usize);
        let wide = V::kernel::<RNS_SUM, _>(
            #[inline(always)]
            move || {
                let mut digits = [0; MAX_MODULI];
                for (i, digit) in digits[..count].iter_mut().enumerate() {
                    *digit = bits_from(element.raw_words(), bits * i) & ((1 << bits) - 1);
                }
                // Each digit and constant is below p, so the sum is less than one product can be.
                Residues::<F, V, true>::from_vectors(
                    RnsWeight::FRESH,
                    #[inline(always)]
                    |base, v| {
                        let rows = &Self::BASES.base[base].from_digits;
                        let mut column = Self::column(
                            base,
                            v,
                            Channels::digit(digits[0]),
                            Channels::load(&rows[0], v),
                        );
                        for (&digit, row) in digits[1..count].iter().zip(&rows[1..]) {
                            Vector::<V>::add_product(
                                &mut column,
                                Channels::digit(digit),
                                Channels::load(row, v),
                            );
                        }
                        Channels::residues(&column, Self::moduli(base, v))
                    },
                )
            },
        );
        Self::reduce(&wide)
    }

    /// The element, as Σ (ρⱼ + bⱼ)·N/bⱼ − (k + K)·N in the scalar field.
    #[inline(never)]
    pub fn to_element(&self) -> F {
        let (bases, count, bits) = (Self::BASES, Self::SHAPE.count, Self::SHAPE.bits);
        let x = &self.times(&Self::from_vectors(RnsWeight::FRESH, |base, v| {
            Channels::load(&bases.base[base].to_scalar, v)
        }));
        let digit = |j: usize| {
            bases.base[B].moduli[j].wrapping_add_signed(Self::residue(B, &x.vectors[B], j))
        };
        let k = (0..count)
            .map(digit)
            .fold(1 << (bits - 1), u64::wrapping_add)
            >> bits;
        let term = |j: usize, factor: u64| {
            let raw = |word: u64| F::from_raw_words(|i| if i == 0 { word } else { 0 });
            let factor = match F::MODULUS_WORDS.len() {
                // The word may pass p.
                1 => F::from(factor) * raw(1),
                _ => raw(factor),
            };
            factor.mul_wide(&F::from_raw_words(|i| bases.cofactors[j][i]))
        };
        F::reduce(&(0..count).fold(term(count, k), |sum, j| sum.plus(&term(j, digit(j)))))
    }
}

impl<F: Prime, V: Simd> Representation for Residues<F, V> {
    type Field = F;
    const INPUTS: usize = 1;
    /// There are no digits. The width tells the kinds of residues apart.
    const DIGIT_BITS: u32 = Vector::<V>::WIDTH as u32;
    const WORDS: usize = 2 * Vector::<V>::WIDTH * Vectors::<F, V>::LEN + 1;

    fn gather(element: impl Fn(usize) -> F) -> Self {
        Self::from_element(&element(0))
    }

    fn scatter(&self) -> [F; LANES] {
        [self.to_element(); LANES]
    }

    #[inline(always)]
    fn save(&self, mut sink: impl FnMut(usize, &[u64])) {
        for vector in self.vectors.iter().flat_map(|vectors| vectors.items()) {
            sink(0, &vector.words()[..Vector::<V>::WIDTH]);
        }
        sink(0, &[self.weight().word()]);
    }

    #[inline(always)]
    fn restore<'a>(words: impl Fn(usize) -> &'a [u64]) -> Self {
        let words = &words(0)[..Self::WORDS];
        Self::from_vectors(
            RnsWeight::of_word(words[Self::WORDS - 1]),
            #[inline(always)]
            |base, v| {
                Channels::from_words(
                    &words[(base * Vectors::<F, V>::LEN + v) * Vector::<V>::WIDTH..],
                )
            },
        )
    }
}
