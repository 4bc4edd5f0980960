//! Pairings and key agreements on every curve, and a signature, without `std` or an allocator.
#![no_std]

use core::fmt::{self, Write};

use ena_bls12_381 as bls12_381;
#[cfg(feature = "every-curve")]
use ena_pairing::{bn254, kss18_676};

macro_rules! pair {
    ($out:ident, $($curve:ident),*) => {$({
        use $curve::{G1Affine, G2Affine, Gt, Scalar, miller, pairing};

        let (g, h, k) = (G1Affine::generator(), G2Affine::generator(), -Scalar::from(7));
        let (value, multiple) = (pairing(&g, &h), (g * k).into());
        assert_ne!(value, Gt::identity());
        assert_eq!(pairing(&multiple, &h), value * k);
        assert_eq!(miller::pairing(&g, &h), value);
        writeln!($out, "{} {:02x?}", stringify!($curve), &value.to_bytes()[..8])?;
    })*};
}

macro_rules! agree {
    ($out:ident, $($curve:ident),*) => {$({
        use ena_scalarmul::$curve::{SECRET_BYTES, diffie_hellman, public_key};

        let (alice, mut bob) = ([1; SECRET_BYTES], [0xb0; SECRET_BYTES]);
        bob[0] = 0;
        let agree = |own: &[u8], other: &[u8]| {
            diffie_hellman(own, &public_key(other).unwrap().to_compressed()).unwrap()
        };
        let shared = agree(&alice, &bob);
        assert_eq!(shared, agree(&bob, &alice));
        writeln!($out, "{} {:02x?}", stringify!($curve), &shared.as_ref()[..8])?;
    })*};
}

fn sign_and_verify() -> Result<(), ena_bls::Error> {
    let scheme = ena_bls::Scheme::MessageAugmentation;
    let secret = ena_bls::min_pk::SecretKey::key_gen(&[1; 32], b"")?;
    let signature = secret.sign(scheme, b"message");
    signature.verify(scheme, &secret.public_key(), b"message")
}

/// Writes the first bytes of each result, then the back end. Panics if a result is inconsistent.
pub fn run(out: &mut dyn Write) -> fmt::Result {
    pair!(out, bls12_381);
    #[cfg(feature = "every-curve")]
    pair!(out, bn254, kss18_676);
    agree!(out, p384, p521);
    assert_eq!(sign_and_verify(), Ok(()));
    writeln!(out, "back end: {}", ena_field::Backend::active())
}
