//! Whether an optimised build leaves a secret on the stack. The crates' tests ask the same of theirs.

#[path = "../../../testkit/src/stack.rs"]
mod search;

use ena_bls::{Scheme, min_pk, min_sig};
use ena_scalarmul::{p384, p521};
use search::{Replay, assert_no_trace};

use crate::in_place;

macro_rules! check {
    ($i:ident: $($call:expr),* $(,)?) => {$(
        assert_no_trace(stringify!($call), &|$i| in_place!($call));
    )*};
}

static SEEDS: [[u8; 82]; 2] = [[0x5a; _], [0x3c; _]];

macro_rules! key_agreement {
    ($($curve:ident),*) => {$({
        use $curve::*;
        let keys = [0, 1].map(|i| generate_secret(&mut Replay(&SEEDS[i])).unwrap());
        let public = AffinePoint::generator().to_compressed();
        let write = |i: usize| write_secret(keys[i].as_ref(), KeyFormat::Pem);
        let files = [0, 1].map(|i| write(i).unwrap());
        check!(i:
            generate_secret(&mut Replay(&SEEDS[i])),
            write(i),
            read_secret(&files[i]),
            keys[i].clone(),
            diffie_hellman(keys[i].as_ref(), &public),
            window::diffie_hellman(keys[i].as_ref(), &public),
            diffie_hellman_batch(&[(keys[i].as_ref(), &public[..]); 2]),
            diffie_hellman_batch(&[(keys[i].as_ref(), &public[..]); 8]),
        );
    })*};
}

macro_rules! signatures {
    ($($size:ident),*) => {$({
        use $size::SecretKey;
        let keys = [0, 1].map(|i| SecretKey::key_gen(&SEEDS[i], b"").unwrap());
        check!(i:
            SecretKey::generate(&mut Replay(&SEEDS[i])),
            SecretKey::from_bytes(&SEEDS[i][..32]),
            SecretKey::derive_path(&SEEDS[i], "m/1"),
            keys[i].clone(),
            keys[i].to_bytes(),
        );
        let proof = keys[0].prove_possession();
        assert_no_trace("sign", &|i| in_place!(keys[i].sign(Scheme::Basic, b""), |s| s = proof));
    })*};
}

/// Panics at the first trace, on the active back end.
pub fn assert_none() {
    key_agreement!(p384, p521);
    signatures!(min_pk, min_sig);
}
