//! RFC 9380 over any hash of `digest` 0.10, under the names of the `bls12_381` crate's
//! `experimental` feature.
//!
//! For the standard suites, [`G1Projective::hash_to_curve`] needs neither these traits nor this
//! feature, and gives the same points:
//!
//! ```
//! use ena_bls12_381::G1Projective;
//! use ena_bls12_381::hash_to_curve::{ExpandMsgXmd, HashToCurve};
//!
//! type Xmd = ExpandMsgXmd<sha2::Sha256>;
//! let point = <G1Projective as HashToCurve<Xmd>>::hash_to_curve(["in ", "parts"], b"TAG");
//! assert_eq!(Ok(point), G1Projective::hash_to_curve(b"in parts", b"TAG"));
//! ```

mod expand;

use core::ops::Add;

use digest::generic_array::{ArrayLength, GenericArray};
use digest::typenum::{IsLess, U32, U48, U64, U128, U256, Unsigned};
use ena_engine::field::{Coefficients, Prime};
pub use expand::{ExpandMessage, ExpandMsgXmd, ExpandMsgXof, Message};
use zeroize::Zeroize;

use super::{Fq, Fq2, G1Projective, G2Projective, Scalar};

/// A field whose elements can be drawn from a message (RFC 9380, section 5.2).
pub trait HashToField: Sized {
    /// The uniform bytes that one element takes.
    type InputLength: ArrayLength<u8>;
    /// The bytes to which an extendable-output hash shortens a long tag.
    type XofOutputLength: ArrayLength<u8> + IsLess<U256>;

    /// Reduces one big-endian integer for each coefficient.
    fn from_okm(okm: &GenericArray<u8, Self::InputLength>) -> Self;

    /// Fills `output` from `message` and the domain separation tag `dst`.
    ///
    /// # Panics
    /// If `output` takes more bytes than [`X` can give](ExpandMessage::init_expand).
    fn hash_to_field<X: ExpandMessage, M: Message>(message: M, dst: &[u8], output: &mut [Self]) {
        let length = output.len().saturating_mul(Self::InputLength::USIZE);
        let mut stream = X::init_expand::<M, Self::XofOutputLength>(message, dst, length);
        let mut uniform = GenericArray::default();
        output.fill_with(|| {
            stream.read_into(&mut uniform);
            Self::from_okm(&uniform)
        });
        uniform.as_mut_slice().zeroize();
    }
}

macro_rules! hash_to_field {
    ($($Field:ty: $Length:ty),*) => {$(
        impl HashToField for $Field {
            type InputLength = $Length;
            type XofOutputLength = U32;

            fn from_okm(okm: &GenericArray<u8, $Length>) -> Self {
                let each = okm.len() / Self::DEGREE;
                Self::from_leaves(|i| Prime::reduce_be(&okm[i * each..][..each]))
            }
        }
    )*};
}
hash_to_field!(Scalar: U48, Fq: U64, Fq2: U128);

/// A group with a map from a field onto its curve.
pub trait MapToCurve: Sized {
    /// The field of the coordinates.
    type Field: Copy + Default + HashToField;

    /// A point of the curve, which may be outside the subgroup.
    fn map_to_curve(u: &Self::Field) -> Self;

    /// Takes a point of the curve into the subgroup.
    fn clear_h(&self) -> Self;
}

macro_rules! map_to_curve {
    ($($Point:ty: $Field:ty),*) => {$(
        impl MapToCurve for $Point {
            type Field = $Field;

            fn map_to_curve(u: &$Field) -> Self {
                Self::map_to_curve(u)
            }

            fn clear_h(&self) -> Self {
                self.clear_cofactor()
            }
        }
    )*};
}
map_to_curve!(G1Projective: Fq, G2Projective: Fq2);

/// Hashing to a group, with messages expanded by `X`.
pub trait HashToCurve<X: ExpandMessage>: MapToCurve + for<'a> Add<&'a Self, Output = Self> {
    /// A point that is distributed as a random one.
    fn hash_to_curve<M: Message>(message: M, dst: &[u8]) -> Self {
        let [first, second] = mapped::<Self, X, 2>(message, dst);
        (first + &second).clear_h()
    }

    /// A point that is cheaper, but not uniformly distributed.
    fn encode_to_curve<M: Message>(message: M, dst: &[u8]) -> Self {
        mapped::<Self, X, 1>(message, dst)[0].clear_h()
    }
}

impl<G: MapToCurve + for<'a> Add<&'a G, Output = G>, X: ExpandMessage> HashToCurve<X> for G {}

fn mapped<G: MapToCurve, X: ExpandMessage, const N: usize>(
    message: impl Message,
    dst: &[u8],
) -> [G; N] {
    let mut elements = [G::Field::default(); N];
    G::Field::hash_to_field::<X, _>(message, dst, &mut elements);
    elements.each_ref().map(G::map_to_curve)
}
