//! P-384 and P-521.

use aws_lc_rs::agreement::{self, Algorithm, PrivateKey, UnparsedPublicKey};
use ena_field::Prime;
use ena_scalarmul::curves::Encoding;
use ena_scalarmul::{Error, SharedSecret};

use super::ladders::operands;
use crate::Race;
use crate::peers::bytes;

type Outcome = Result<SharedSecret, Error>;

/// Key agreement on one curve, in each library.
pub trait Nist: Encoding<Base: Prime> {
    /// The curve's name.
    const NAME: &'static str;
    /// Its name in aws-lc-rs.
    const AWS_LC: &'static Algorithm;
    /// The target on ADX.
    const ADX: f64;
    /// The target on FMA.
    const FMA: f64;
    /// Our `diffie_hellman`.
    fn single(secret: &[u8], public: &[u8]) -> Outcome;
    /// Our `window::diffie_hellman`.
    fn window(secret: &[u8], public: &[u8]) -> Outcome;
    /// Our `diffie_hellman_batch`.
    fn batch(pairs: &[(&[u8], &[u8])]) -> Vec<Outcome>;
    /// RustCrypto's agreement, from bytes to bytes.
    fn rust_crypto(secret: &[u8], public: &[u8]) -> Vec<u8>;
}

macro_rules! nist {
    ($module:ident::$curve:ident, $name:literal, $aws_lc:ident, $adx:literal, $fma:literal) => {
        impl Nist for ena_scalarmul::$module::$curve {
            const NAME: &'static str = $name;
            const AWS_LC: &'static Algorithm = &agreement::$aws_lc;
            const ADX: f64 = $adx;
            const FMA: f64 = $fma;

            fn single(secret: &[u8], public: &[u8]) -> Outcome {
                ena_scalarmul::$module::diffie_hellman(secret, public)
            }

            fn window(secret: &[u8], public: &[u8]) -> Outcome {
                ena_scalarmul::$module::window::diffie_hellman(secret, public)
            }

            fn batch(pairs: &[(&[u8], &[u8])]) -> Vec<Outcome> {
                ena_scalarmul::$module::diffie_hellman_batch(pairs)
            }

            fn rust_crypto(secret: &[u8], public: &[u8]) -> Vec<u8> {
                let secret = $module::SecretKey::from_slice(secret).unwrap();
                let public = $module::PublicKey::from_sec1_bytes(public).unwrap();
                let shared =
                    $module::ecdh::diffie_hellman(secret.to_nonzero_scalar(), public.as_affine());
                shared.raw_secret_bytes().to_vec()
            }
        }
    };
}

nist!(p384::P384, "P-384", ECDH_P384, 2.3, 1.15);
nist!(p521::P521, "P-521", ECDH_P521, 2.7, 1.30);

/// Secrets and uncompressed public keys.
fn keys<C: Nist>() -> impl Iterator<Item = (Vec<u8>, Vec<u8>)> {
    operands::<C>()
        .map(|(point, scalar)| (bytes(&scalar), point.to_uncompressed().as_ref().to_vec()))
}

/// Adds aws-lc-rs, and returns its result. Its secret is parsed outside the timing, because
/// parsing also computes the public key.
fn aws_lc<C: Nist>(race: &mut Race, (secret, public): &(Vec<u8>, Vec<u8>)) -> Vec<u8> {
    let input = (
        PrivateKey::from_private_key(C::AWS_LC, secret).unwrap(),
        public.clone(),
    );
    let agree = |(secret, public): &(PrivateKey, Vec<u8>)| {
        let public = UnparsedPublicKey::new(C::AWS_LC, public);
        agreement::agree(secret, public, (), |shared| Ok(shared.to_vec())).unwrap()
    };
    let shared = agree(&input);
    race.peer("aws-lc-rs", input, agree);
    shared
}

/// From bytes to bytes.
pub fn single<C: Nist>(race: &mut Race) {
    let key = keys::<C>().next().unwrap();
    let (shared, (secret, public)) = (aws_lc::<C>(race, &key), &key);
    assert_eq!(C::single(secret, public).unwrap().as_ref(), shared);
    assert_eq!(C::rust_crypto(secret, public), shared);
    assert_eq!(C::window(secret, public).unwrap().as_ref(), shared);

    race.peer("RustCrypto", key.clone(), |(s, p)| C::rust_crypto(s, p));
    race.ours("net", key.clone(), |(s, p)| C::single(s, p))
        .against("aws-lc-rs")
        .ifma(0.80)
        .fma(C::FMA)
        .adx(C::ADX)
        .headline(&format!("{} key agreement by net", C::NAME))
        .against("RustCrypto")
        .against("window");
    race.ours("window", key, |(s, p)| C::window(s, p))
        .against("aws-lc-rs");
}

/// 64 agreements in one call.
pub fn batch<C: Nist>(race: &mut Race) {
    let keys: Vec<_> = keys::<C>().take(64).collect();
    let agree = |keys: &Vec<(Vec<u8>, Vec<u8>)>| {
        C::batch(
            &keys
                .iter()
                .map(|(s, p)| (&s[..], &p[..]))
                .collect::<Vec<_>>(),
        )
    };
    let shared = aws_lc::<C>(race, &keys[0]);
    assert_eq!(agree(&keys)[0].as_ref().unwrap().as_ref(), shared);

    race.ours("net", keys.clone(), agree)
        .jobs(64)
        .against("aws-lc-rs");
    race.two_threads("net", keys, agree);
}
