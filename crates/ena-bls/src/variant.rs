//! Which group holds the keys.

use ena_bls12_381::{Bls12, G1Affine, G2Affine, Scalar};
use ena_engine::curves::hash::Suite;
use ena_engine::curves::{Affine, Encoding, G1, G2};

use crate::compiled::Compiled;

pub trait Sealed {}

/// Which group holds the keys, and which the signatures: [`MinPk`] or [`MinSig`].
pub trait Variant: Sealed + 'static + Copy + core::fmt::Debug + Eq + Send + Sync {
    /// The group of public keys.
    type Keys: Encoding<Scalar = Scalar> + Copy;
    /// The group of signatures, and of the hashes of messages.
    type Signatures: Encoding<Scalar = Scalar> + Suite + Copy;

    /// The tags of the three schemes in their order, and that of proofs of possession.
    #[doc(hidden)]
    const TAGS: [&'static str; 4];

    /// The two points in the order that the pairing takes them.
    #[doc(hidden)]
    fn pair(key: Affine<Self::Keys>, point: Affine<Self::Signatures>) -> (G1Affine, G2Affine);

    #[doc(hidden)]
    fn compiled() -> &'static dyn Compiled<Self>;
}

macro_rules! variant {
    ($(#[$doc:meta])* $module:ident::$Variant:ident($key:ident: $Keys:ident, $point:ident: $Signatures:ident) => $pair:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $Variant {}

        impl Sealed for $Variant {}

        impl Variant for $Variant {
            type Keys = $Keys<Bls12>;
            type Signatures = $Signatures<Bls12>;

            const TAGS: [&'static str; 4] = [
                variant!(@tag "SIG" $Signatures "NUL"),
                variant!(@tag "SIG" $Signatures "AUG"),
                variant!(@tag "SIG" $Signatures "POP"),
                variant!(@tag "POP" $Signatures "POP"),
            ];

            fn pair($key: Affine<Self::Keys>, $point: Affine<Self::Signatures>) -> (G1Affine, G2Affine) {
                $pair
            }

            // Inlined, this would compile the work again in the caller's crate.
            #[inline(never)]
            fn compiled() -> &'static dyn Compiled<Self> {
                &()
            }
        }

        $(#[$doc])*
        pub mod $module {
            #[cfg(feature = "alloc")]
            use {alloc::vec::Vec, rand_core::CryptoRng, crate::{Error, Scheme}};

            /// A [secret key](crate::SecretKey).
            pub type SecretKey = crate::SecretKey<super::$Variant>;
            /// A [public key](crate::PublicKey).
            pub type PublicKey = crate::PublicKey<super::$Variant>;
            /// A [signature](crate::Signature), an aggregate of signatures, or a proof of possession.
            pub type Signature = crate::Signature<super::$Variant>;
            /// A [running sum of public keys](crate::AggregatePublicKey).
            pub type AggregatePublicKey = crate::AggregatePublicKey<super::$Variant>;
            /// A [running sum of signatures](crate::AggregateSignature).
            pub type AggregateSignature = crate::AggregateSignature<super::$Variant>;
            /// A dealer's [commitments](crate::Commitments).
            #[cfg(feature = "alloc")]
            pub type Commitments = crate::Commitments<super::$Variant>;

            #[cfg(feature = "alloc")]
            pub use crate::{find_invalid_with_tag, verify_batch_with_tag};

            /// [Verifies](crate::verify_batch) many signatures at once.
            #[cfg(feature = "alloc")]
            pub fn verify_batch(
                scheme: Scheme,
                items: &[(&PublicKey, &[u8], &Signature)],
                rng: &mut (impl CryptoRng + ?Sized),
            ) -> Result<(), Error> {
                crate::verify_batch(scheme, items, rng)
            }

            /// [Finds](crate::find_invalid) the items that make a batch fail.
            #[cfg(feature = "alloc")]
            pub fn find_invalid(
                scheme: Scheme,
                items: &[(&PublicKey, &[u8], &Signature)],
                rng: &mut (impl CryptoRng + ?Sized),
            ) -> Vec<usize> {
                crate::find_invalid(scheme, items, rng)
            }
        }
    };
    (@tag $kind:literal $Group:ident $scheme:literal) => {
        concat!("BLS_", $kind, "_BLS12381", stringify!($Group), "_XMD:SHA-256_SSWU_RO_", $scheme, "_")
    };
}

variant! {
    /// Public keys of 48 bytes in G1, and signatures of 96 in G2, as Ethereum has them.
    min_pk::MinPk(key: G1, point: G2) => (key, point)
}

variant! {
    /// Signatures of 48 bytes in G1, and public keys of 96 in G2.
    min_sig::MinSig(key: G2, point: G1) => (point, key)
}
