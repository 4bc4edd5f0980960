//! Answers each request on standard input with a line. `cargo xtask check` judges the answers.
#![no_std]
#![no_main]

mod fields;

use core::ffi::c_int;
use core::fmt::Write;

use ena_bls12_381 as bls12_381;
use ena_cross::{Console, Item, read, write};
#[cfg(feature = "full")]
use ena_pairing::{bn254, kss18_676};

/// The pairing of two points, by the net and by Miller's loop.
macro_rules! pair {
    ($curve:ident) => {{
        use $curve::{G1Affine, G2Affine, miller, pairing};

        let p = G1Affine::from_xy_unchecked(read(), read());
        let q = G2Affine::from_xy_unchecked(read(), read());
        write(&pairing(&p, &q).to_field());
        write(&miller::pairing(&p, &q).to_field());
    }};
}

/// The shared secret of a secret and a public key.
#[cfg(feature = "full")]
macro_rules! agree {
    ($curve:ident) => {{
        let (secret, public) = (Item::read(), Item::read());
        let shared = ena_scalarmul::$curve::diffie_hellman(secret.bytes(), public.bytes());
        ena_cross::write_bytes(shared.unwrap().as_ref());
    }};
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    loop {
        match Item::read().bytes() {
            b"" => return 0,
            b"back end" => write!(Console, "{}", ena_field::Backend::active()).unwrap(),
            b"moduli" => {
                for (modulus, _) in fields::FIELDS {
                    write!(Console, "{modulus} ").unwrap();
                }
            }
            b"field" => fields::FIELDS[usize::from(Item::read().bytes()[0])].1(),
            b"bls12_381" => pair!(bls12_381),
            #[cfg(feature = "full")]
            b"bn254" => pair!(bn254),
            #[cfg(feature = "full")]
            b"kss18_676" => pair!(kss18_676),
            #[cfg(feature = "full")]
            b"P-384" => agree!(p384),
            #[cfg(feature = "full")]
            b"P-521" => agree!(p521),
            other => panic!("unknown request {other:?}"),
        }
        writeln!(Console).unwrap();
    }
}
