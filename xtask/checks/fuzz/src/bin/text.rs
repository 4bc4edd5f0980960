//! Gives the input to `FromStr`, JSON and CBOR for every type that has those forms. What one of
//! them accepts must survive all three, and text must mean the bytes that it spells.
#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use ena_pairing::curves::{p384, p521};
use ena_pairing::{bls12_381, bn254, kss18_676};
use num_bigint::BigUint;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The integer that hexadecimal text spells.
fn spelled(text: &str) -> BigUint {
    let text = text.trim_start_matches('\u{feff}').trim().to_lowercase();
    let digits = text.strip_prefix("0x").unwrap_or(&text);
    assert!(digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
    BigUint::parse_bytes(digits.as_bytes(), 16).unwrap()
}

/// `other_form` gives a second encoding that the type reads, if it has one.
fn forms<T>(bytes: &[u8], other_form: fn(&T) -> Vec<u8>)
where
    T: Debug + Display + FromStr + PartialEq + Serialize + DeserializeOwned,
{
    let parse = |text: &str| {
        let value: T = text.parse().ok()?;
        let other = BigUint::from_bytes_be(&other_form(&value));
        assert!([spelled(&value.to_string()), other].contains(&spelled(text)));
        Some(value)
    };
    let read = [
        str::from_utf8(bytes).ok().and_then(parse),
        serde_json::from_slice(bytes).ok(),
        ciborium::from_reader(bytes).ok(),
    ];
    for value in read.into_iter().flatten() {
        let (json, mut cbor) = (serde_json::to_vec(&value).unwrap(), Vec::new());
        ciborium::into_writer(&value, &mut cbor).unwrap();
        assert_eq!(value.to_string().parse().ok().as_ref(), Some(&value));
        assert_eq!(serde_json::from_slice::<T>(&json).unwrap(), value);
        assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), value);
    }
}

macro_rules! curves {
    ($bytes:ident, $($module:ident),*: $plain:tt $points:tt) => {$(
        curves!(@one $bytes, $module, $plain $points);
    )*};
    (@one $bytes:ident, $module:ident, [$($Plain:ident),*] [$($Point:ident),*]) => {
        $(forms::<$module::$Plain>($bytes, |x| spelled(&x.to_string()).to_bytes_be());)*
        $(forms::<$module::$Point>($bytes, |point| point.to_uncompressed().to_vec());)*
    };
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    curves!(bytes, bls12_381, bn254, kss18_676: [Fq, Scalar, Gt] [G1Affine, G2Affine]);
    curves!(bytes, p384, p521: [Fq, Scalar] [AffinePoint]);
});
