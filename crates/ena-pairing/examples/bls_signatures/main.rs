//! Signs, aggregates and verifies BLS signatures on BLS12-381, with fresh keys.
//!
//! ```sh
//! cargo run --release --example bls_signatures
//! ```

mod scheme;

use ena_pairing::bls12_381::{G2Affine, Scalar};
use ena_pairing::ff::Field;
use getrandom::SysRng;
use rand_core::UnwrapErr;
use scheme::{Claim, SecretKey, aggregate};

fn report(what: &str, claim: &Claim) {
    println!(
        "{what:<48}{}",
        if claim.holds() { "valid" } else { "invalid" }
    );
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let rng = &mut UnwrapErr(SysRng);
    let secrets = std::iter::repeat_with(|| SecretKey::new(Scalar::random(rng)));
    let secrets: Vec<_> = secrets.flatten().take(3).collect();
    let keys: Vec<_> = secrets.iter().map(SecretKey::public_key).collect();
    for (i, (secret, key)) in secrets.iter().zip(&keys).enumerate() {
        println!("key {i}: {key}");
        report(
            "  its proof of possession",
            &Claim::possession(*key, secret.prove_possession()),
        );
    }

    // A signature travels as 96 bytes, and decoding checks that they are a point of G2.
    let bytes = secrets[0].sign(b"hello").to_compressed();
    let signature = G2Affine::decode(&bytes)?;
    println!("\nkey 0 signs \"hello\": {signature}");
    report(
        "  on that message",
        &Claim::signed(&[(keys[0], b"hello")], signature),
    );
    report(
        "  on another",
        &Claim::signed(&[(keys[0], b"jello")], signature),
    );

    let votes: Vec<_> = secrets
        .iter()
        .map(|secret| secret.sign(b"block 7"))
        .collect();
    let vote = aggregate(&votes).ok_or("no signatures")?;
    println!("\nall sign one message");
    report(
        "  the aggregate, under all keys",
        &Claim::signed_by_all(&keys, b"block 7", vote),
    );
    report(
        "  with a key left out",
        &Claim::signed_by_all(&keys[1..], b"block 7", vote),
    );

    let messages: [&[u8]; 3] = [b"one", b"two", b"three"];
    let mut items = [0, 1, 2].map(|i| (keys[i], messages[i], secrets[i].sign(messages[i])));
    let sum = aggregate(&items.map(|item| item.2)).ok_or("no signatures")?;
    println!("\neach signs its own");
    report(
        "  the aggregate",
        &Claim::signed(&items.map(|item| (item.0, item.1)), sum),
    );
    report(
        "  the three signatures, as a batch",
        &Claim::batch(&items, rng),
    );
    (items[0].2, items[1].2) = (items[1].2, items[0].2);
    report(
        "  the batch, with two signatures exchanged",
        &Claim::batch(&items, rng),
    );
    Ok(())
}
