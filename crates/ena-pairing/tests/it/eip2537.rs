//! The example of EIP-2537 on all the published cases, good and bad.

#[path = "../../examples/eip2537/precompiles.rs"]
mod precompiles;

use ena_pairing::bls12_381::eip2537::Error::{G1, G2};
use ena_pairing::bls12_381::{Bls12, Fq, Fq2, G1Affine, G2Affine};
use ena_pairing::curves::DecodeError::{CoordinateOutOfRange, NotOnCurve};
use ena_pairing::engine::Pair;
use ena_pairing::field::Prime;
use ena_testkit::data::{self, hex_bytes};
use precompiles::{Failure, named};

/// The words with which the vectors name each failure.
fn words(failure: Failure) -> &'static str {
    match failure {
        Failure::Length => "input length",
        Failure::Padding => "top bytes",
        Failure::Point(G1(cause) | G2(cause)) => match cause {
            CoordinateOutOfRange => "fp.Element encoding",
            NotOnCurve => "not on curve",
            _ => "not in the correct subgroup",
        },
    }
}

/// One pair of a valid input. Zeros are on no curve, and stand for the identity.
fn pair(bytes: &[u8]) -> Pair<Bls12> {
    let [x, y, x0, x1, y0, y1] = std::array::from_fn(|i| Fq::reduce_be(&bytes[64 * i..][..64]));
    (
        G1Affine::from_xy(x, y).unwrap_or_default(),
        G2Affine::from_xy(Fq2::new(x0, x1), Fq2::new(y0, y1)).unwrap_or_default(),
    )
}

fn check(file: &str, operation: &str) {
    for case in data::items(&data::json(format!("vectors/eip2537/{file}_bls.json"))) {
        let (input, name) = (hex_bytes(&case["Input"]), &case["Name"]);
        let output = named(operation).unwrap()(&input);
        if let ("pairing", Ok(output)) = (operation, &output) {
            // Every algorithm for a product must give the example's verdict.
            let pairs = Vec::from_iter(input.chunks(384).map(pair));
            assert_eq!(crate::pairings::check(&pairs), output[31] == 1);
        }
        match case["ExpectedError"].as_str() {
            Some(error) => assert!(error.contains(words(output.unwrap_err())), "{name}"),
            None => assert_eq!(output, Ok(hex_bytes(&case["Expected"])), "{name}"),
        }
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn the_published_cases() {
    for (name, operation) in [
        ("add_G1", "g1add"),
        ("add_G2", "g2add"),
        ("mul_G1", "g1msm"),
        ("mul_G2", "g2msm"),
        ("msm_G1", "g1msm"),
        ("msm_G2", "g2msm"),
        ("map_fp_to_G1", "g1map"),
        ("map_fp2_to_G2", "g2map"),
        ("pairing_check", "pairing"),
    ] {
        check(&name.replace("msm_G2", "multiexp_G2"), operation);
        check(&format!("fail-{name}"), operation);
    }
}

/// The ZCash format's flags mean nothing here, in any coefficient.
#[test]
fn no_bit_is_a_flag() {
    for (operation, length, group) in [("g1add", 128, G1 as fn(_) -> _), ("g2add", 256, G2)] {
        let (add, zeros) = (named(operation).unwrap(), vec![0; 2 * length]);
        let out_of_range = Failure::Point(group(CoordinateOutOfRange));
        assert_eq!(add(&zeros), Ok(vec![0; length]));
        for start in (0..zeros.len()).step_by(64) {
            for (place, byte, failure) in [
                (16, 0x40, out_of_range),
                (16, 0x80, out_of_range),
                (16, 0xc0, out_of_range),
                (15, 1, Failure::Padding),
                (63, 1, Failure::Point(group(NotOnCurve))),
            ] {
                let mut input = zeros.clone();
                input[start + place] = byte;
                assert_eq!(add(&input), Err(failure));
            }
        }
    }
}
