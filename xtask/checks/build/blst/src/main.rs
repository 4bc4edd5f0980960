//! Signs and verifies with blst.

use blst::{BLST_ERROR::BLST_SUCCESS, min_pk::SecretKey};

include!("../../timing.rs");

const TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

fn main() {
    let secret = SecretKey::from_bytes(&[7; 32]).unwrap();
    let (key, signature) = (secret.sk_to_pk(), secret.sign(b"message", TAG, &[]));
    time(|| signature.verify(false, b"message", TAG, &[], &key, false) == BLST_SUCCESS);
}
