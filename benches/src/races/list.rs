// Every race, with the features that build its peers. `cargo xtask bench` reads this file too.

races! {
    "BLS12-381 base field" ["blst"] => fields::base;
    "BLS12-381 scalars" ["blst"] => fields::scalars;
    "BLS12-381 scalars, inverted in batches" ["blst"] => fields::batch_inverse;
    "Integers, beside crypto-bigint" [] => integers::routines;
    "BLS12-381 tower" ["blst"] => fields::tower;
    "BLS12-381 pairing" ["pairing-peers"] => pairings::bls12_381;
    "BLS12-381 loops and final exponentiation" ["blst"] => pairings::halves;
    "BLS12-381 batch of 64 pairings, for each" ["blst"] => pairings::batch;
    "BLS12-381 product of 2 pairs" ["blst"] => products::of::<2>;
    "BLS12-381 product of 64 pairs" ["blst"] => products::of::<64>;
    "BLS12-381 long products, for each pair" ["blst"] => products::long;
    "BLS12-381 G1" ["blst"] => groups::g1;
    "BLS12-381 G2" ["blst"] => groups::g2;
    "BLS12-381 batch of 64 in G1, for each" ["blst"] => group_batches::g1;
    "BLS12-381 batch of 64 in G2, for each" ["blst"] => group_batches::g2;
    "BLS12-381 MSM of 4,096 points" ["blst"] => group_batches::msm;
    "BLS12-381 MSM of 65,536 points" ["blst"] => group_batches::large_msm;
    "BLS12-381 long MSM, for each point" ["blst"] => group_batches::long_msm;
    "BLS signature, verified from bytes" ["blst"] => signatures::verify_one;
    "BLS signatures, 64 verified from bytes" ["blst"] => signatures::verify_64;
    "BLS signatures in long batches, for each" ["blst"] => signatures::long;
    "BLS signing" ["blst"] => signatures::sign;
    "Validator: 100,000 trusted keys, for each" ["blst"] => validator::trusted_keys;
    "Validator: one message under 30,000 keys" ["blst"] => validator::many_keys;
    "Validator: 512 signatures on one message, from bytes" ["blst"] => validator::one_message;
    "Validator: running sums, for each" ["blst"] => validator::running_sums;
    "Validator: a multiple by 7 bits" ["blst"] => validator::short_multiple;
    "Validator: combining 67 of 100" ["blst"] => validator::threshold;
    "KZG: blobs and cells" ["kzg-peers"] => blobs::functions;
    "KZG: from the setup's file to the first verdict" ["kzg-peers"] => blobs::start;
    "FFT of scalars, for each butterfly" ["kzg-peers"] => blobs::fft;
    "revm: BN254" ["revm-peers"] => precompiles::bn254;
    "revm: BLS12-381 and KZG" ["revm-peers"] => precompiles::bls12_381;
    "revm: MSM in G1" ["revm-peers"] => precompiles::g1_msm;
    "revm: MSM in G2" ["revm-peers"] => precompiles::g2_msm;
    "ark-groth16 on BN254" ["groth16-peers"] => groth16::bn254;
    "BN254 pairing" ["pairing-peers"] => pairings::bn254;
    "KSS18-676 pairing" ["blst"] => pairings::kss18_676;
    "Montgomery curves: Weil's pairing" ["blst"] => cubical::weil;
    "Montgomery curves: Tate's pairing, by net and by Miller" ["blst"] => cubical::against_miller;
    "P-384 key agreement" ["nist-peers"] => key_agreement::single::<P384>;
    "P-521 key agreement" ["nist-peers"] => key_agreement::single::<P521>;
    "P-384 batch of 64 key agreements, for each" ["nist-peers"] => key_agreement::batch::<P384>;
    "P-521 batch of 64 key agreements, for each" ["nist-peers"] => key_agreement::batch::<P521>;
    "P-384 ladders" [] => ladders::all::<P384>;
    "P-521 ladders" [] => ladders::all::<P521>;
}

/// Whether `name` has all of `words`, whatever their case and punctuation.
pub fn has_words(name: &str, words: &[String]) -> bool {
    let plain = |text: &str| {
        text.to_lowercase()
            .replace(|c: char| !c.is_alphanumeric(), "")
    };
    let mut words = words.iter().flat_map(|words| words.split_whitespace());
    words.all(|word| plain(name).contains(&plain(word)))
}
