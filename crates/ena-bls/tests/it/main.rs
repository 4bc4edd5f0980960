//! The tests of `ena-bls`. Those against blst are in `ena-peer-tests`.

mod aggregates;
mod batches;
mod ethereum;
mod inputs;
mod threshold;
#[cfg(target_os = "linux")]
mod wiping;

use ena_bls::{PublicKey, Scheme, SecretKey, Signature, Variant};

const SCHEMES: [Scheme; 3] = [
    Scheme::Basic,
    Scheme::MessageAugmentation,
    Scheme::ProofOfPossession,
];

/// Declares a test for each size of key, for each of these generic functions.
macro_rules! for_both_sizes {
    ($($test:ident),* $(,)?) => {
        mod min_pk {$(
            #[test]
            fn $test() {
                super::$test::<ena_bls::MinPk>();
            }
        )*}
        mod min_sig {$(
            #[test]
            fn $test() {
                super::$test::<ena_bls::MinSig>();
            }
        )*}
    };
}
pub(crate) use for_both_sizes;

type Signed<V> = (PublicKey<V>, Vec<u8>, Signature<V>);

/// `count` keys, each with a message of its own and its signature.
fn signed<V: Variant>(scheme: Scheme, count: usize) -> Vec<Signed<V>> {
    let rng = &mut ena_testkit::rng(0);
    let one = |i: usize| {
        let (secret, message) = (
            SecretKey::generate(rng).unwrap(),
            i.to_string().repeat(1 + i % 90),
        );
        let message = [message.as_bytes(), b"/", &i.to_le_bytes()].concat();
        let signature = secret.sign(scheme, &message);
        (secret.public_key(), message, signature)
    };
    (0..count).map(one).collect()
}
