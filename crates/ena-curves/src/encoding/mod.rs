//! Points as bytes.

#[cfg(feature = "alloc")]
pub(crate) mod batch;
pub(crate) mod decode;
pub(crate) mod format;
pub(crate) mod lift;
mod repr;
mod text;

use ena_field::internal::ByteArray;
use ena_field::{Coefficients, Prime};
use ff::{Field, PrimeField};
pub use format::Format;
pub use repr::Encoded;
use subtle::ConditionallySelectable;

use crate::{Affine, Curve};
use format::Form;

/// A curve whose points have a byte format.
///
/// The build fails if the arrays have the wrong length, or the modulus leaves no room for the flags.
pub trait Encoding: Curve {
    /// `[u8; N]`, for the N bytes of a compressed point.
    type Compressed: ByteArray;
    /// `[u8; N]`, for the N bytes of an uncompressed point.
    type Uncompressed: ByteArray;

    /// The format.
    const FORMAT: Format;
}

type Leaf<C> = <<C as Curve>::Base as Coefficients>::Leaf;

impl Form {
    /// The bytes of a point in this form.
    fn length<C: Encoding>(self) -> usize {
        const {
            let (prefix, coordinate) = (C::FORMAT.prefix(), C::Base::DEGREE * Leaf::<C>::BYTES);
            let spare_bits = 8 * (prefix + Leaf::<C>::BYTES) as u32 - Leaf::<C>::NUM_BITS;
            assert!(
                spare_bits >= C::FORMAT.mask().count_ones(),
                "no room for the flags"
            );
            assert!(
                size_of::<C::Compressed>() == prefix + coordinate,
                "wrong `Compressed`"
            );
            assert!(
                size_of::<C::Uncompressed>() == prefix + 2 * coordinate,
                "wrong `Uncompressed`"
            );
        }
        match self {
            Self::Compressed => size_of::<C::Compressed>(),
            Self::Uncompressed => size_of::<C::Uncompressed>(),
        }
    }
}

impl<C: Encoding> Affine<C> {
    /// x and the sign of y, in the curve's [`Format`].
    pub fn to_compressed(&self) -> C::Compressed {
        self.encode(Form::Compressed)
    }

    /// x and y, in the curve's [`Format`].
    pub fn to_uncompressed(&self) -> C::Uncompressed {
        self.encode(Form::Uncompressed)
    }

    fn encode<B: ByteArray>(&self, form: Form) -> B {
        let y = C::Base::conditional_select(&self.y, &C::Base::ZERO, self.infinity);
        let coefficients = [&self.x, &y]
            .into_iter()
            .flat_map(|c| (0..C::Base::DEGREE).rev().map(|i| c.leaf(i)));
        let mut bytes = B::ZERO;
        let body = &mut bytes.as_mut()[C::FORMAT.prefix()..form.length::<C>()];
        for (chunk, coefficient) in body.chunks_mut(Leaf::<C>::BYTES).zip(coefficients) {
            coefficient.write_be(chunk);
        }
        let flags = C::FORMAT.flags(form);
        let finite = u8::conditional_select(&flags.finite[0], &flags.finite[1], C::FORMAT.sign(&y));
        bytes.as_mut()[0] |= u8::conditional_select(&finite, &flags.identity, self.infinity);
        bytes
    }
}
