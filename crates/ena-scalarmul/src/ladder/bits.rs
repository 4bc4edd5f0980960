//! A secret integer, read bit by bit.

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

    /// Each bit, most significant first.
    pub(super) fn iter(self) -> impl Iterator<Item = Choice> + 'a {
        let of_byte = |&byte: &u8| (0..8).rev().map(move |i| Choice::from(byte >> i & 1));
        self.bytes.iter().flat_map(of_byte).skip(self.padding)
    }

    pub(super) fn is_odd(self) -> Choice {
        Choice::from(self.bytes.last().map_or(0, |byte| byte & 1))
    }
}
