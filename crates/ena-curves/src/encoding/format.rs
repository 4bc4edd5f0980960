//! The three byte formats. They differ only in where the flags stand and what they are.

use ena_field::{LazyField, Prime};
use ff::{Field, PrimeField};
use subtle::{Choice, ConditionallySelectable};

/// How points are written as bytes: x, then y unless compressed, each with its highest coefficient
/// first, big-endian. The identity is its flags and zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The top three bits say: compressed, identity, the larger y. As on BLS12-381.
    Zcash,
    /// The top two bits are 10 for the smaller y, 11 for the larger and 01 for the identity when
    /// compressed, and 00 when not. As on BN254, where the uncompressed form is EIP-196's.
    TwoFlags,
    /// A prefix byte: 02 for even y, 03 for odd y, 04 for uncompressed, 00 for the identity.
    Sec1,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Compressed,
    Uncompressed,
}

/// The values of the flag bits within the first byte.
pub(super) struct Flags {
    pub identity: u8,
    /// Of a finite point, without and with the sign of y.
    pub finite: [u8; 2],
}

impl Format {
    /// The bytes before x.
    pub(super) const fn prefix(self) -> usize {
        matches!(self, Self::Sec1) as usize
    }

    /// The bits of the first byte that are flags.
    pub(super) const fn mask(self) -> u8 {
        match self {
            Self::Zcash => 0xe0,
            Self::TwoFlags => 0xc0,
            Self::Sec1 => 0xff,
        }
    }

    pub(super) const fn flags(self, form: Form) -> Flags {
        let (identity, finite) = match (self, form) {
            (Self::Zcash, Form::Compressed) => (0xc0, [0x80, 0xa0]),
            (Self::Zcash, Form::Uncompressed) => (0x40, [0, 0]),
            (Self::TwoFlags, Form::Compressed) => (0x40, [0x80, 0xc0]),
            (Self::TwoFlags, Form::Uncompressed) => (0, [0, 0]),
            (Self::Sec1, Form::Compressed) => (0, [2, 3]),
            (Self::Sec1, Form::Uncompressed) => (0, [4, 4]),
        };
        Flags { identity, finite }
    }

    /// The form that a first byte announces.
    pub(super) fn form_of(self, first: u8) -> Form {
        let Flags { identity, finite } = self.flags(Form::Compressed);
        match [identity, finite[0], finite[1]].contains(&(first & self.mask())) {
            true => Form::Compressed,
            false => Form::Uncompressed,
        }
    }

    /// The bit that tells y from −y, read from its highest coefficient that is not zero.
    pub(super) fn sign<F: LazyField>(self, y: &F) -> Choice {
        (0..F::DEGREE)
            .map(|i| y.leaf(i))
            .fold(Choice::from(0), |lower, leaf| {
                let own = if self == Self::Sec1 {
                    leaf.is_odd()
                } else {
                    leaf.is_upper_half()
                };
                Choice::conditional_select(&own, &lower, leaf.is_zero())
            })
    }
}
