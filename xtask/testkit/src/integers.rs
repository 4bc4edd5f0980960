//! Field elements as big integers, and elements with limbs from the edges.

use ena_field::{Coefficients, Prime};
use num_bigint::BigUint;
use rand_core::Rng;
use serde_json::Value;

/// The integer with these words, least significant first.
pub fn from_words(words: &[u64]) -> BigUint {
    words
        .iter()
        .rev()
        .fold(BigUint::ZERO, |sum, &word| (sum << 64u32) + word)
}

/// The modulus of `F`.
pub fn modulus<F: Prime>() -> BigUint {
    from_words(F::ORDER.as_ref())
}

/// The integer that `x` stands for.
pub fn integer<F: Prime>(x: &F) -> BigUint {
    from_words(x.to_words().as_ref())
}

/// The residue of `n`.
pub fn element<F: Prime>(n: &BigUint) -> F {
    F::reduce_be(&n.to_bytes_be())
}

/// The integer in a JSON string of hexadecimal digits.
pub fn parse(string: &Value) -> BigUint {
    let digits = string.as_str().expect("a string").trim_start_matches("0x");
    BigUint::parse_bytes(digits.as_bytes(), 16).expect("hexadecimal")
}

/// A field element from a JSON string, or from an array of its coefficients in tower order.
pub fn parse_element<E: Coefficients<Leaf: Prime>>(value: &Value) -> E {
    let leaves = value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice);
    assert_eq!(leaves.len(), E::DEGREE);
    E::from_leaves(|i| element(&parse(&leaves[i])))
}

/// An element whose limbs are drawn from 0, 1, 2⁶³, 2⁶⁴ − 1, those of p − 1 and random words:
/// in plain form, in Montgomery form, or as 52-bit digits in the form of the lanes.
pub fn edge_element<F: Prime>(rng: &mut impl Rng) -> F {
    let p = modulus::<F>();
    let greatest = &p - 1u32;
    let form = rng.next_u32() % 3;
    let (width, limbs) = match form {
        2 => (52, (p.bits() as usize + 32).div_ceil(52)),
        _ => (64, F::ORDER.as_ref().len()),
    };
    let mask = u64::MAX >> (64 - width);
    let favourite = rng.next_u32() % 6;
    let mut n = BigUint::ZERO;
    for i in (0..limbs).rev() {
        let of_greatest = (&greatest >> (width * i))
            .iter_u64_digits()
            .next()
            .unwrap_or(0);
        let choices = [0, 1, mask / 2 + 1, mask, of_greatest, rng.next_u64()];
        let choice = if rng.next_u32().is_multiple_of(2) {
            favourite
        } else {
            rng.next_u32() % 6
        };
        n = (n << width) + (choices[choice as usize] & mask);
    }
    if n >= p {
        n %= BigUint::from(1u32) << p.bits();
    }
    let radix = BigUint::from(1u32) << if form == 0 { 0 } else { width * limbs };
    element(&(n * radix.modinv(&p).expect("the modulus is odd")))
}

/// A tower element with every coefficient from [`edge_element`].
pub fn edge<E: Coefficients<Leaf: Prime>>(rng: &mut impl Rng) -> E {
    E::from_leaves(|_| edge_element(rng))
}
