//! Ethereum's precompiles for sums, multiples and pairing checks: EIP-2537, EIP-196 and EIP-197.

use ena_pairing::curves::{Affine, DecodeError, Encoding, G1, G2, Projective};
use ena_pairing::engine::Pair;
use ena_pairing::field::{Coefficients, Prime};
use ena_pairing::{bls12_381::Bls12, bn254};
use ena_testkit::data;
use ena_testkit::integers::modulus;
use serde_json::Value;

use crate::pairings;

/// The words with which the vectors name each failure.
type Failure = &'static str;

fn failure(error: DecodeError) -> Failure {
    match error {
        DecodeError::Flags | DecodeError::CoordinateOutOfRange => "fp.Element encoding",
        DecodeError::NotOnCurve => "not on curve",
        DecodeError::NotInSubgroup => "not in the correct subgroup",
        other => panic!("{other}"),
    }
}

/// Reads coefficients of 64 bytes, lowest first. Points outside the subgroup pass if `any_order`.
fn read<C: Encoding>(bytes: &[u8], any_order: bool) -> Result<Affine<C>, Failure> {
    if bytes
        .chunks(64)
        .any(|coefficient| coefficient[..16] != [0; 16])
    {
        return Err("top bytes");
    }
    if bytes.iter().all(|&byte| byte == 0) {
        return Ok(Affine::identity());
    }
    let coefficients = bytes
        .chunks(bytes.len() / 2)
        .flat_map(|coordinate| coordinate.rchunks(64));
    let packed: Vec<u8> = coefficients.flat_map(|c| &c[16..]).copied().collect();
    match Affine::decode_uncompressed(&packed) {
        Err(DecodeError::NotInSubgroup) if any_order => {
            let mut array = Affine::<C>::identity().to_uncompressed();
            array.as_mut().copy_from_slice(&packed);
            Ok(Affine::from_uncompressed_unchecked(&array).unwrap())
        }
        decoded => decoded.map_err(failure),
    }
}

fn precompile<C: Encoding>(operation: &str, input: &[u8]) -> Result<Projective<C>, Failure> {
    let size = 128 * C::Base::DEGREE;
    let length_fits = match operation {
        "add" => input.len() == 2 * size,
        "mul" => input.len() == size + 32,
        _ => !input.is_empty() && input.len().is_multiple_of(size + 32),
    };
    if !length_fits {
        return Err("input length");
    }
    if operation == "add" {
        return Ok(Projective::from(read(&input[..size], true)?) + read(&input[size..], true)?);
    }
    let terms = input.chunks(size + 32);
    let points = terms
        .clone()
        .map(|term| read(&term[..size], false))
        .collect::<Result<Vec<_>, _>>()?;
    if operation == "mul" {
        return Ok(Projective::from(points[0]).mul_integer(&input[size..]));
    }
    let scalars: Vec<_> = terms
        .map(|term| C::Scalar::reduce_be(&term[size..]))
        .collect();
    Ok(Projective::msm_vartime(&points, &scalars).unwrap())
}

#[track_caller]
fn assert_expected(case: &Value, error: Failure) {
    let expected = case["ExpectedError"].as_str().unwrap();
    assert!(expected.contains(error), "{}: {error}", case["Name"]);
}

fn check_eip_2537<C: Encoding>(group: &str, msm: &str) {
    let cases = |name: &str| data::json(format!("vectors/eip2537/{name}_{group}_bls.json"));
    for (operation, good, bad) in [
        ("add", "add", "fail-add"),
        ("mul", "mul", "fail-mul"),
        ("msm", msm, "fail-msm"),
    ] {
        for case in data::items(&cases(good)) {
            let result = precompile::<C>(operation, &data::hex_bytes(&case["Input"])).unwrap();
            let expected = read(&data::hex_bytes(&case["Expected"]), true);
            assert_eq!(Ok(result.into()), expected, "{}", case["Name"]);
        }
        for case in data::items(&cases(bad)) {
            let error = precompile::<C>(operation, &data::hex_bytes(&case["Input"])).unwrap_err();
            assert_expected(case, error);
        }
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn eip_2537() {
    check_eip_2537::<G1<Bls12>>("G1", "msm");
    check_eip_2537::<G2<Bls12>>("G2", "multiexp");
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn eip_196() {
    let point =
        |bytes: &[u8]| bn254::G1Projective::from(bn254::G1Affine::decode(&bytes[..64]).unwrap());
    for operation in ["Add", "ScalarMul"] {
        for case in data::items(&data::json(format!(
            "vectors/eip196-197/bn256{operation}.json"
        ))) {
            let mut input = data::hex_bytes(&case["Input"]);
            input.resize(128, 0);
            let result = match operation {
                "Add" => point(&input) + point(&input[64..]),
                _ => point(&input).mul_integer(&input[64..96]),
            };
            let bytes = bn254::G1Affine::from(result).to_uncompressed();
            assert_eq!(
                bytes[..],
                data::hex_bytes(&case["Expected"]),
                "{}",
                case["Name"]
            );
        }
    }
}

/// A pairing check's output is a word of 32 bytes that holds 0 or 1.
fn check_pairings(file: &str, holds: impl Fn(&[u8]) -> bool) {
    for case in data::items(&data::json(format!("vectors/{file}.json"))) {
        let mut word = [0; 32];
        word[31] = holds(&data::hex_bytes(&case["Input"])).into();
        assert_eq!(
            word[..],
            data::hex_bytes(&case["Expected"]),
            "{}",
            case["Name"]
        );
    }
}

fn eip_2537_pairs(input: &[u8]) -> Result<Vec<Pair<Bls12>>, Failure> {
    let (pairs @ [_, ..], []) = input.as_chunks::<384>() else {
        return Err("input length");
    };
    let pair = |bytes: &[u8; 384]| Ok((read(&bytes[..128], false)?, read(&bytes[128..], false)?));
    pairs.iter().map(pair).collect()
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn eip_2537_pairing_checks() {
    check_pairings("eip2537/pairing_check_bls", |input| {
        pairings::check(&eip_2537_pairs(input).unwrap())
    });
    for case in data::items(&data::json("vectors/eip2537/fail-pairing_check_bls.json")) {
        assert_expected(
            case,
            eip_2537_pairs(&data::hex_bytes(&case["Input"])).unwrap_err(),
        );
    }
}

fn eip_197_pairs(input: &[u8]) -> Result<Vec<Pair<bn254::Bn254>>, DecodeError> {
    let pair = |bytes: &[u8]| {
        let (p, q) = bytes.split_at(bytes.len().min(64));
        Ok((
            Affine::decode_uncompressed(p)?,
            Affine::decode_uncompressed(q)?,
        ))
    };
    input.chunks(192).map(pair).collect()
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn eip_197() {
    check_pairings("eip196-197/bn256Pairing", |input| {
        pairings::check(&eip_197_pairs(input).unwrap())
    });
}

/// The published cases hold no failure, so these follow the text of the two EIPs.
#[test]
fn eip_196_and_197_failures() {
    let g = bn254::G1Affine::generator().to_uncompressed();
    let good = [&g[..], &bn254::G2Affine::generator().to_uncompressed()].concat();
    assert_eq!(
        eip_197_pairs(&good),
        Ok(vec![(Affine::generator(), Affine::generator())])
    );
    assert_eq!(eip_197_pairs(&[0; 192]), Ok(vec![Pair::default()]));

    for length in [1, 64, 191, 193, 383] {
        let error = eip_197_pairs(&good.repeat(2)[..length]).unwrap_err();
        assert!(matches!(error, DecodeError::Length { .. }), "{length}");
    }
    let with = |start: usize, bytes: &[u8]| {
        let mut input = good.clone();
        input[start..][..bytes.len()].copy_from_slice(bytes);
        eip_197_pairs(&input).unwrap_err()
    };
    for start in (0..192).step_by(32) {
        assert_eq!(
            with(start, &modulus::<bn254::Fq>().to_bytes_be()),
            DecodeError::CoordinateOutOfRange
        );
        assert_eq!(with(start, &[0; 32]), DecodeError::NotOnCurve);
    }
    // The precompiles know no flags, so ours must not make other bytes pass for a point.
    for (start, flags) in [0, 64]
        .into_iter()
        .flat_map(|start| [0x40, 0x80, 0xc0].map(|flags| (start, flags)))
    {
        assert_eq!(with(start, &[good[start] | flags]), DecodeError::Flags);
    }

    // The twist has a point at x = 1, outside G2.
    let mut compressed = [0; 64];
    (compressed[0], compressed[63]) = (0x80, 1);
    let stray = bn254::G2Affine::from_compressed_unchecked(&compressed).unwrap();
    assert_eq!(
        Affine::<G2<bn254::Bn254>>::decode(&compressed),
        Err(DecodeError::NotInSubgroup)
    );
    assert_eq!(
        with(64, &stray.to_uncompressed()),
        DecodeError::NotInSubgroup
    );
}
