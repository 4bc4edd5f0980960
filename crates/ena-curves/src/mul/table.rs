//! Table look-ups that read every entry, whichever is wanted.

use core::array::from_fn;
use core::hint::black_box;

use ena_field::internal::Representation;
use ena_field::internal::negate_if;
use ena_field::{Coefficients, Invert, Linear};
use ff::Field;
use subtle::{Choice, ConditionallySelectable};

use crate::way::{Point, Way};
use crate::{Affine, Curve};

/// The bits of a window.
pub(super) const WIDTH: usize = 5;
/// The greatest digit.
pub(super) const ENTRIES: usize = 1 << (WIDTH - 1);
/// The most words that a coefficient is saved in.
const MAX_WORDS: usize = 11;

/// A secret choice among `N` options, for each input. With one input the chosen option's mask is
/// all ones, and with several, bit i is set in the mask of the option that input i chooses.
pub struct Selector<const N: usize>([u64; N]);

impl<const N: usize> Selector<N> {
    /// Chooses `index(input)`. Where that is −1, [`Self::scan`] gives zero.
    #[inline(always)]
    fn new(inputs: usize, index: impl Fn(usize) -> i64) -> Self {
        let mut masks = [0; N];
        for input in 0..inputs {
            let (index, bit) = (index(input), if inputs == 1 { -1 } else { 1 << input });
            for (option, mask) in masks.iter_mut().enumerate() {
                let difference = index ^ option as i64;
                *mask |= ((difference.wrapping_sub(1) & !difference) >> 63 & bit) as u64;
            }
        }
        // Hidden from the optimiser, which might turn a mask into a branch.
        Self(black_box(masks))
    }

    /// The mask of each option.
    #[inline(always)]
    pub(crate) fn masks(&self) -> &[u64; N] {
        &self.0
    }

    /// The chosen value of one input, where `save(option, i, sink)` hands out its coefficient i.
    #[inline(always)]
    fn scan_words<T: Coefficients<Leaf: Representation>>(
        &self,
        save: impl Fn(usize, usize, &mut Found),
    ) -> T {
        T::from_leaves(
            #[inline(always)]
            |i| {
                let mut found = Found {
                    words: [0; _],
                    filled: 0,
                    mask: 0,
                };
                for (option, &mask) in self.0.iter().enumerate() {
                    (found.filled, found.mask) = (0, mask);
                    save(option, i, &mut found);
                }
                T::Leaf::restore(
                    #[inline(always)]
                    |_| &found.words,
                )
            },
        )
    }

    /// The chosen option of one input.
    #[inline(always)]
    pub fn scan<'a, T: 'a + Coefficients<Leaf: Representation>>(
        &self,
        option: impl Fn(usize) -> &'a T,
    ) -> T {
        self.scan_words(
            #[inline(always)]
            |n, i, found| {
                option(n).leaf(i).save(
                    #[inline(always)]
                    |_, piece| found.merge(piece),
                )
            },
        )
    }

    /// The chosen option of each of several inputs.
    #[inline(always)]
    pub fn blend<'a, E: 'a + Coefficients<Leaf: Invert>>(
        &self,
        option: impl Fn(usize) -> &'a E,
    ) -> E {
        let options = &from_fn::<_, N, _>(option);
        E::from_leaves(|i| self.blend_leaves(&options.map(|option| option.leaf(i))))
    }

    #[inline(always)]
    fn blend_leaves<T: Invert>(&self, options: &[&T; N]) -> T {
        T::scope(
            #[inline(always)]
            move || {
                let mut found = *options[0];
                for (option, &mask) in options[1..].iter().zip(&self.0[1..]) {
                    found = found.masked_with(option, mask as u8);
                }
                found
            },
        )
    }
}

/// The union of the masked options so far.
struct Found {
    words: [u64; MAX_WORDS],
    /// How many words of the present option have been merged, and its mask.
    filled: usize,
    mask: u64,
}

impl Found {
    #[inline(always)]
    fn merge(&mut self, piece: &[u64]) {
        for (found, word) in self.words[self.filled..][..piece.len()]
            .iter_mut()
            .zip(piece)
        {
            *found |= word & self.mask;
        }
        self.filled += piece.len();
    }
}

/// Entry |digit| with the digit's sign, for the `digit` of each input.
pub(super) fn entry<A: Way>(
    table: &[Point<A>; ENTRIES + 1],
    digit: impl Fn(usize) -> i64,
) -> Point<A> {
    let digits: [_; 8] = from_fn(|input| if input < A::INPUTS { digit(input) } else { 0 });
    let magnitude =
        &Selector::<{ ENTRIES + 1 }>::new(A::INPUTS, |i| negate_if(digits[i], digits[i] >> 63));
    let sign = &Selector::<2>::new(A::INPUTS, |i| digits[i] >> 63 & 1);
    A::scope(
        #[inline(always)]
        move || {
            let y = A::pick(magnitude, |n| &table[n][1]);
            let signed = [&y, &y.negated()];
            [
                A::pick(magnitude, |n| &table[n][0]),
                A::pick(sign, |n| signed[n]),
                A::pick(magnitude, |n| &table[n][2]),
            ]
        },
    )
}

/// Entry |digit| − 1 with the digit's sign, or the identity. `words(entry, c, i)` is coefficient i
/// of coordinate c in Montgomery form. The entries are finite points of the subgroup.
#[inline]
pub(super) fn affine_entry<'a, C: Curve>(
    digit: i64,
    words: impl Fn(usize, usize, usize) -> &'a [u64],
) -> Affine<C> {
    let index = negate_if(digit, digit >> 63).wrapping_sub(1);
    let selector = Selector::<ENTRIES>::new(1, |_| index);
    let coordinate = |c| {
        selector.scan_words::<C::Base>(
            #[inline(always)]
            |n, i, found| found.merge(words(n, c, i)),
        )
    };
    let [negative, infinity] = [digit, index].map(|n| Choice::from((n >> 63) as u8 & 1));
    let y = coordinate(1);
    let y = C::Base::conditional_select(&y, &y.negated(), negative);
    Affine {
        x: coordinate(0),
        y: C::Base::conditional_select(&y, &C::Base::ONE, infinity),
        infinity,
        checked: true,
    }
}
