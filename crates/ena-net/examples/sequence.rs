//! An elliptic divisibility sequence: Ward's 0, 1, 1, −1, 1, 2, −1, −3, … (OEIS A006769).
//!
//! `cargo run -p ena-net --example sequence`

use ena_net::field::Prime;
use ena_net::{Index, NetError, Sequence};

ena_net::field::prime_field! {
    /// The integers modulo 2⁶¹ − 1, which show the terms in full while they are small.
    type F = Fp<Mersenne61>;
    modulus = "0x1fffffffffffffff";
    generator = 37;
}

/// The residue that is nearest to zero.
fn signed(x: F) -> i64 {
    match bool::from(x.is_upper_half()) {
        true => -signed(-x),
        false => x.to_words()[0] as i64,
    }
}

fn main() -> Result<(), NetError> {
    let sequence = Sequence::from_terms([F::ONE, -F::ONE, F::ONE])?;
    let first: Vec<_> = sequence.terms_from(0).take(20).map(signed).collect();
    println!("W(0) … W(19) = {first:?}");

    let [w13, w39] = [13, 39].map(|n| signed(sequence.term(n)));
    println!(
        "W(13) = {w13} divides W(39) = {w39}: the remainder is {}",
        w39 % w13
    );

    println!("\nThe blocks W(k−3) … W(k+4) on the way to W(13):");
    for (k, block) in [1, 3, 6, 13].into_iter().zip(sequence.blocks(13)) {
        println!("  k = {k:2}: {:?}", block.map(signed));
    }

    let far = sequence.term(-Index::from_words(&[0, 0, 0, 0, 1]));
    println!("\nW(−2^256) = {} modulo 2^61 − 1", signed(far));
    Ok(())
}
