//! No method of a secret key leaves a word of it on the stack, on any back end.

use ena_bls::{Scheme, SecretKey, Variant};
use ena_testkit::stack::{Replay, assert_no_trace};
use ena_testkit::{for_each_backend, in_place};

crate::for_both_sizes!(secret_keys_leave_no_trace);

fn secret_keys_leave_no_trace<V: Variant>() {
    let seeds = [[0x5a; 32], [0x3c; 32]];
    let keys = seeds.map(|seed| SecretKey::<V>::key_gen(&seed, b"").unwrap());
    let other = keys[0].derive_child(0);
    let (key, signature) = (other.public_key(), other.prove_possession());
    for_each_backend(|_| {
        assert_no_trace("generate", &|i| {
            in_place!(SecretKey::<V>::generate(&mut Replay(&seeds[i])))
        });
        assert_no_trace("key_gen", &|i| {
            in_place!(SecretKey::<V>::key_gen(&seeds[i], b""))
        });
        assert_no_trace("from_bytes", &|i| {
            in_place!(SecretKey::<V>::from_bytes(&seeds[i]))
        });
        assert_no_trace("derive_path", &|i| {
            in_place!(SecretKey::<V>::derive_path(&seeds[i], "m/1/2"))
        });
        assert_no_trace("derive_child", &|i| in_place!(keys[i].derive_child(1)));
        assert_no_trace("split", &|i| {
            let rng = &mut Replay(&seeds[i]);
            // The commitments are public, and stay on the heap.
            in_place!(keys[i].split(2, 3, rng))
        });
        assert_no_trace("to_bytes", &|i| in_place!(keys[i].to_bytes()));
        assert_no_trace("clone", &|i| in_place!(keys[i].clone()));
        assert_no_trace("==", &|i| in_place!(keys[i] == other));
        // These results are public, but differ with the secret, so others replace them.
        assert_no_trace("public_key", &|i| {
            in_place!(keys[i].public_key(), |result| result = key)
        });
        assert_no_trace("sign", &|i| {
            in_place!(keys[i].sign(Scheme::Basic, b"message"), |result| result =
                signature)
        });
    });
}
