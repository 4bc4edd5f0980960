//! The forms that hold elements of a prime field, and towers over them.

use crate::lanes::LANES;
use crate::{Coefficients, Invert, LazyField, Linear, Prime};

/// A form of a prime field: itself, its lanes, a row of digits, or residues.
pub trait Representation: Linear + Coefficients<Leaf = Self> {
    /// The field.
    type Field: Prime;
    /// How many elements a value holds, one for each input of a computation.
    const INPUTS: usize;
    /// The radix of the saved words, which tells the forms of one field apart.
    const DIGIT_BITS: u32;
    /// The words that one element is saved in.
    const WORDS: usize;

    /// From `element(input)`.
    fn gather(element: impl Fn(usize) -> Self::Field) -> Self;
    /// The element of each input.
    fn scatter(&self) -> [Self::Field; LANES];

    /// Hands `sink(input, piece)` the words of each element, with no conversion.
    fn save(&self, sink: impl FnMut(usize, &[u64]));
    /// The value whose element i was saved at the start of `words(i)`.
    fn restore<'a>(words: impl Fn(usize) -> &'a [u64]) -> Self;
}

impl<F: Prime> Representation for F {
    type Field = F;
    const INPUTS: usize = 1;
    const DIGIT_BITS: u32 = 64;
    const WORDS: usize = F::MODULUS_WORDS.len();

    #[inline(always)]
    fn gather(element: impl Fn(usize) -> F) -> F {
        element(0)
    }

    #[inline(always)]
    fn scatter(&self) -> [F; LANES] {
        [*self; LANES]
    }

    #[inline(always)]
    fn save(&self, mut sink: impl FnMut(usize, &[u64])) {
        sink(0, self.raw_words());
    }

    #[inline(always)]
    fn restore<'a>(words: impl Fn(usize) -> &'a [u64]) -> Self {
        let words = &words(0)[..<Self as Representation>::WORDS];
        F::from_raw_words(|i| words[i])
    }
}

/// The tower of `F` over any form of its prime field. In a mask, bit i stands for input i.
pub trait Elements<F: LazyField>:
    Invert + Coefficients<Leaf: Invert + Representation<Field = F::Leaf>>
{
    /// How many elements a value holds.
    const INPUTS: usize = <Self::Leaf as Representation>::INPUTS;

    /// From `element(input)`.
    #[inline]
    fn load<'a>(element: impl Fn(usize) -> &'a F) -> Self {
        Self::from_leaves(|i| Self::Leaf::gather(|input| *element(input).leaf(i)))
    }

    /// `element` for every input.
    #[inline]
    fn repeated(element: &F) -> Self {
        Self::load(|_| element)
    }

    /// The element of each input, and zeros after them.
    fn store(&self) -> [F; LANES] {
        let mut elements = [F::ZERO; LANES];
        for i in 0..F::DEGREE {
            let leaves = self.leaf(i).scatter();
            for (element, new) in elements[..Self::INPUTS].iter_mut().zip(&leaves) {
                *element = F::from_leaves(|j| if i == j { *new } else { *element.leaf(j) });
            }
        }
        elements
    }
}

impl<F: LazyField, E> Elements<F> for E where
    E: Invert + Coefficients<Leaf: Invert + Representation<Field = F::Leaf>>
{
}
