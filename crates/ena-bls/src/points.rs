//! Public keys and signatures: points that have passed their checks, and their bytes and text.

use core::borrow::Borrow;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use ena_engine::curves::{Affine, Encoding};

use crate::aggregate::sum;
use crate::{DecodeError, Error, Variant};

/// A point of the keys' subgroup, other than the identity.
#[derive(Clone, Copy)]
pub struct PublicKey<V: Variant>(pub(crate) Affine<V::Keys>);

/// A point of the signatures' subgroup: one signature, an aggregate, or a proof of possession.
///
/// It may be the identity, as an aggregate may be. The identity is no key's signature of anything.
#[derive(Clone, Copy)]
pub struct Signature<V: Variant>(pub(crate) Affine<V::Signatures>);

impl<V: Variant> PublicKey<V> {
    pub(crate) fn checked(point: Result<Affine<V::Keys>, DecodeError>) -> Result<Self, Error> {
        let point = point.map_err(Error::PublicKey)?;
        match bool::from(point.is_identity()) {
            true => Err(Error::PublicKeyIdentity),
            false => Ok(Self(point)),
        }
    }
}

impl<V: Variant> Signature<V> {
    pub(crate) fn checked(
        point: Result<Affine<V::Signatures>, DecodeError>,
    ) -> Result<Self, Error> {
        point.map(Self).map_err(Error::Signature)
    }
}

macro_rules! point_forms {
    ($Type:ident in $Group:ident, $(#[$aggregate:meta])*) => {
        impl<V: Variant> $Type<V> {
            /// Where either form is read, a wrong length names both.
            fn either_form(point: Result<Affine<V::$Group>, DecodeError>) -> Result<Self, Error> {
                match point {
                    Err(DecodeError::Length { found, .. }) => {
                        let compressed = size_of::<<V::$Group as Encoding>::Compressed>();
                        Err(Error::PointLength { compressed, found })
                    }
                    point => Self::checked(point),
                }
            }

            /// Reads the compressed or the uncompressed form, with every check.
            pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
                Self::either_form(Affine::decode(bytes))
            }

            /// [`from_bytes`](Self::from_bytes) for the compressed form alone, so that each value
            /// has one encoding.
            pub fn from_compressed(bytes: &[u8]) -> Result<Self, Error> {
                Self::checked(Affine::decode_compressed(bytes))
            }

            /// [`from_bytes`](Self::from_bytes) of each item, in lanes where the CPU has them. A bad
            /// item gets its own error, and changes no other.
            #[cfg(feature = "alloc")]
            pub fn from_bytes_batch(items: &[impl AsRef<[u8]>]) -> alloc::vec::Vec<Result<Self, Error>> {
                Affine::decode_batch(items).into_iter().map(Self::either_form).collect()
            }

            /// [`from_bytes`](Self::from_bytes) without the test of the subgroup, for a store that
            /// only ever held checked values. The point must still be on the curve.
            ///
            /// You promise that it is in the subgroup. If it is not, verdicts mean nothing.
            pub fn from_bytes_unchecked(bytes: &[u8]) -> Result<Self, Error> {
                Self::either_form(Affine::decode_in_subgroup_unchecked(bytes))
            }

            /// [`from_bytes_unchecked`](Self::from_bytes_unchecked) of each item, with the roots of
            /// compressed ones in lanes.
            #[cfg(feature = "alloc")]
            pub fn from_bytes_batch_unchecked(items: &[impl AsRef<[u8]>]) -> alloc::vec::Vec<Result<Self, Error>> {
                Affine::decode_batch_in_subgroup_unchecked(items).into_iter().map(Self::either_form).collect()
            }

            /// The compressed form: 48 bytes in G1, and 96 in G2.
            pub fn to_bytes(&self) -> <V::$Group as Encoding>::Compressed {
                self.0.to_compressed()
            }

            /// From a point, with every check.
            pub fn from_point(point: &Affine<V::$Group>) -> Result<Self, Error> {
                Self::checked(point.validate())
            }

            /// The point.
            pub fn point(&self) -> &Affine<V::$Group> {
                &self.0
            }

            $(#[$aggregate])*
            pub fn aggregate(items: impl IntoIterator<Item = impl Borrow<Self>>) -> Result<Self, Error> {
                Self::checked(Ok(sum(items.into_iter().map(|item| item.borrow().0))?))
            }
        }

        impl<V: Variant> TryFrom<&[u8]> for $Type<V> {
            type Error = Error;

            fn try_from(bytes: &[u8]) -> Result<Self, Error> {
                Self::from_bytes(bytes)
            }
        }

        impl<V: Variant> PartialEq for $Type<V> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<V: Variant> Eq for $Type<V> {}

        impl<V: Variant> Hash for $Type<V> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.to_bytes().as_ref().hash(state);
            }
        }

        /// The compressed form in lower-case hexadecimal.
        impl<V: Variant> fmt::Display for $Type<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.0, f)
            }
        }

        impl<V: Variant> fmt::Debug for $Type<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({self})", stringify!($Type))
            }
        }

        /// Either form in hexadecimal of either case, with or without `0x`.
        impl<V: Variant> FromStr for $Type<V> {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Self::either_form(text.parse())
            }
        }

        /// The compressed form: in hexadecimal for human-readable formats.
        #[cfg(feature = "serde")]
        impl<V: Variant> serde::Serialize for $Type<V> {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize(serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, V: Variant> serde::Deserialize<'de> for $Type<V> {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::checked(Ok(Affine::deserialize(deserializer)?)).map_err(serde::de::Error::custom)
            }
        }
    };
}

point_forms! {
    PublicKey in Keys,
    /// The key that verifies an aggregate of signatures on one message, under
    /// [`ProofOfPossession`](crate::Scheme::ProofOfPossession). Each key must have
    /// [proved possession](Self::verify_possession). Fails if there are none, or if they cancel.
}

point_forms! {
    Signature in Signatures,
    /// One signature for all of these. Fails if there are none.
}
