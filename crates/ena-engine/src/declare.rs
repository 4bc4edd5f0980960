//! The macro that gives a curve's module its pairing.

/// Declares the pairing of a [`PairingCurve`](crate::curves::PairingCurve) in the current module.
///
/// The module then offers what `ena-bls12-381` does, and the curve's type
/// implements the `pairing` crate's engine traits. `cargo xtask gen-params` writes the call. The
/// module must have the aliases `G1Affine` and `G2Affine`.
#[macro_export]
macro_rules! pairing_engine {
    ($Engine:ident) => {
        /// The group of the pairing's values, written additively.
        pub type Gt = $crate::Gt<$Engine>;
        /// The value of a loop, before the final exponentiation.
        pub type MillerLoopResult = $crate::MillerLoopResult<$Engine>;

        /// The optimal ate pairing, by a rank-2 elliptic net. Constant-time; allocates nothing.
        ///
        /// [`miller::pairing`] gives the same value. For points outside G1 and G2, which only the
        /// `_unchecked` constructors let in, neither value means anything.
        pub fn pairing(p: &G1Affine, q: &G2Affine) -> Gt {
            $crate::pairing(p, q)
        }

        /// [`pairing()`] before its final exponentiation. Add such values for a product by nets.
        pub fn net_loop(p: &G1Affine, q: &G2Affine) -> MillerLoopResult {
            $crate::net_loop(p, q)
        }

        /// The pairing of each pair, by nets, written to `values`: one pair in each lane, and
        /// across threads under the `rayon` feature. Fails if the lengths differ.
        pub fn pairing_batch_into(
            pairs: &[(G1Affine, G2Affine)],
            values: &mut [Gt],
        ) -> ::core::result::Result<(), $crate::curves::LengthMismatch> {
            $crate::pairing_batch_into(pairs, values)
        }

        /// The product of the pairings of any number of pairs, in constant memory.
        ///
        /// The loop is Miller's, whose squarings the pairs share; a net's cannot be shared.
        pub fn pairing_product(
            pairs: impl ::core::iter::IntoIterator<
                Item = (
                    impl ::core::borrow::Borrow<G1Affine>,
                    impl ::core::borrow::Borrow<G2Affine>,
                ),
            >,
        ) -> Gt {
            $crate::pairing_product(pairs)
        }

        /// Whether [`pairing_product`] is the identity, as a verifier asks. True for no pairs.
        #[must_use]
        pub fn pairing_check(
            pairs: impl ::core::iter::IntoIterator<
                Item = (
                    impl ::core::borrow::Borrow<G1Affine>,
                    impl ::core::borrow::Borrow<G2Affine>,
                ),
            >,
        ) -> bool {
            $crate::pairing_check::<$Engine>(pairs)
        }

        /// Miller's algorithm, on the same arithmetic as the net.
        pub mod miller {
            use super::{G1Affine, G2Affine, Gt, MillerLoopResult};

            /// The optimal ate pairing: the same value as the net's, bit for bit.
            pub fn pairing(p: &G1Affine, q: &G2Affine) -> Gt {
                miller_loop(p, q).final_exponentiation()
            }

            /// [`pairing()`] before its final exponentiation.
            pub fn miller_loop(p: &G1Affine, q: &G2Affine) -> MillerLoopResult {
                $crate::miller_loop(p, q)
            }
        }

        impl $crate::PairingEngine for $Engine {
            type GtBytes = [u8; {
                use $crate::field::{Coefficients, Prime};
                <$Engine as $crate::tower::Tower>::Fk::DEGREE
                    * <$Engine as $crate::tower::Tower>::Fq::BYTES
            }];

            // Inlined, this would compile the algorithms again in the caller's crate.
            #[inline(never)]
            fn compiled() -> &'static dyn $crate::internal::Compiled<Self> {
                use $crate::internal::Kept;
                static KEPT: Kept<[::core::sync::atomic::AtomicU8; ::core::mem::size_of::<Gt>()]> =
                    Kept::empty();
                &KEPT
            }
        }

        impl $crate::curves::Pairing for $Engine {
            type Gt = Gt;

            fn pair(p: &G1Affine, q: &G2Affine) -> Gt {
                pairing(p, q)
            }
        }

        impl $crate::internal::pairing::Engine for $Engine {
            type Fr = <$Engine as $crate::curves::PairingCurve>::Scalar;
            type G1 = $crate::curves::Projective<$crate::curves::G1<$Engine>>;
            type G1Affine = G1Affine;
            type G2 = $crate::curves::Projective<$crate::curves::G2<$Engine>>;
            type G2Affine = G2Affine;
            type Gt = Gt;

            fn pairing(p: &G1Affine, q: &G2Affine) -> Gt {
                pairing(p, q)
            }
        }

        $crate::pairing_engine_with_alloc!($Engine);
    };
}

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! pairing_engine_with_alloc {
    ($Engine:ident) => {
        /// A point of G2 with the lines of Miller's loop, for [`multi_miller_loop`].
        pub type G2Prepared = $crate::G2Prepared<$Engine>;

        /// The product of the terms' loops, by Miller's algorithm, whose squarings the terms share;
        /// a net's cannot be shared. Uses the lanes, and threads under the `rayon` feature.
        pub fn multi_miller_loop(terms: &[(&G1Affine, &G2Prepared)]) -> MillerLoopResult {
            $crate::multi_miller_loop(terms)
        }

        /// [`pairing_batch_into`] a new vector.
        pub fn pairing_batch(pairs: &[(G1Affine, G2Affine)]) -> $crate::internal::Vec<Gt> {
            $crate::pairing_batch(pairs)
        }

        impl $crate::internal::pairing::MultiMillerLoop for $Engine {
            type G2Prepared = G2Prepared;
            type Result = MillerLoopResult;

            fn multi_miller_loop(terms: &[(&G1Affine, &G2Prepared)]) -> MillerLoopResult {
                multi_miller_loop(terms)
            }
        }
    };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! pairing_engine_with_alloc {
    ($Engine:ident) => {};
}

/// Keeps a generated module's maps, if this crate has the `hash-to-curve` feature.
#[cfg(feature = "hash-to-curve")]
#[doc(hidden)]
#[macro_export]
macro_rules! with_hash_to_curve {
    ($item:item) => {
        $item
    };
}

#[cfg(not(feature = "hash-to-curve"))]
#[doc(hidden)]
#[macro_export]
macro_rules! with_hash_to_curve {
    ($item:item) => {};
}
