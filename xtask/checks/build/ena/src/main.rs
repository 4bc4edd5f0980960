//! Signs and verifies with ena.

use ena_bls::{Scheme::Basic, min_pk::SecretKey};

include!("../../timing.rs");

fn main() {
    let secret = SecretKey::from_bytes(&[7; 32]).unwrap();
    let (key, signature) = (secret.public_key(), secret.sign(Basic, b"message"));
    time(|| signature.verify(Basic, &key, b"message").is_ok());
}
