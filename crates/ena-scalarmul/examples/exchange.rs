//! Two parties agree a key on P-384, and a damaged public key is refused.
//!
//! Run with `cargo run --release --example exchange`.

use ena_scalarmul::{Backend, p384};
use getrandom::SysRng;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("back end: {}", Backend::active());

    // Each side makes a secret, and sends its public key.
    let alice = p384::generate_secret(&mut SysRng)?;
    let bob = p384::generate_secret(&mut SysRng)?;
    let from_alice = p384::public_key(alice.as_ref())?.to_compressed();
    let mut from_bob = p384::public_key(bob.as_ref())?.to_uncompressed();
    println!("Alice sends {}", hex::encode(from_alice));
    println!("Bob sends   {}", hex::encode(from_bob));

    // A real protocol passes these bytes to a KDF.
    let at_alice = p384::diffie_hellman(alice.as_ref(), &from_bob)?;
    let at_bob = p384::diffie_hellman(bob.as_ref(), &from_alice)?;
    assert_eq!(at_alice, at_bob);
    println!("both hold the same {} bytes", at_alice.as_ref().len());

    from_bob[20] ^= 1;
    let refusal = p384::diffie_hellman(alice.as_ref(), &from_bob).expect_err("it left the curve");
    println!("with one bit of Bob's key changed: {refusal}");
    Ok(())
}
