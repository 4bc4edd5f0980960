//! A secret integer, read bit by bit.

use core::hint::black_box;

use ena_field::Prime;
use subtle::Choice;
use zeroize::Zeroizing;

/// The bytes of the largest scalar, of 704 bits.
const MAX_BYTES: usize = 88;

/// A big-endian integer of a public length.
#[derive(Clone, Copy)]
pub(crate) struct Bits<'a> {
    bytes: &'a [u8],
    /// How many bits of the first byte are zero for every value.
    padding: usize,
}

impl<'a> Bits<'a> {
    pub(crate) fn of_integer(bytes: &'a [u8]) -> Self {
        Self { bytes, padding: 0 }
    }

    /// From the bytes of an element of `S`.
    pub(crate) fn of_scalar<S: Prime>(bytes: &'a [u8]) -> Self {
        let padding = 8 * S::BYTES - S::NUM_BITS as usize;
        Self { bytes, padding }
    }

    /// Runs `work` on the bits of `scalar`, then wipes them.
    pub(crate) fn with_scalar<S: Prime, T>(scalar: &S, work: impl FnOnce(Bits<'_>) -> T) -> T {
        let mut buffer = Zeroizing::new([0; MAX_BYTES]);
        let bytes = &mut buffer[..S::BYTES];
        scalar.write_be(bytes);
        work(Bits::of_scalar::<S>(bytes))
    }

    /// Each bit, most significant first, as a byte of zeros or of ones.
    #[inline(always)]
    pub(super) fn masks(self) -> impl Iterator<Item = u8> + 'a {
        // Hidden from the optimiser, which might turn a mask into a branch.
        let mask = move |i: usize| black_box(((self.bytes[i / 8] << (i % 8)) as i8 >> 7) as u8);
        (self.padding..8 * self.bytes.len()).map(mask)
    }

    /// The same bits, as choices.
    pub(super) fn iter(self) -> impl Iterator<Item = Choice> + 'a {
        self.masks().map(|mask| Choice::from(mask & 1))
    }

    pub(super) fn is_odd(self) -> Choice {
        Choice::from(self.bytes.last().map_or(0, |byte| byte & 1))
    }
}
