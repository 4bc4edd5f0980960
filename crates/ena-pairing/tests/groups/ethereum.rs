//! Ethereum's precompiles for addition and multiplication: EIP-2537 and EIP-196.

use ena_pairing::curves::{Affine, DecodeError, Encoding, G1, G2, Projective};
use ena_pairing::field::{Coefficients, Prime};
use ena_pairing::{bls12_381::Bls12, bn254};
use ena_testkit::data;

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
            assert!(
                case["ExpectedError"].as_str().unwrap().contains(error),
                "{}: {error}",
                case["Name"]
            );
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

#[test]
fn the_point_of_bn254s_twist_at_x_1_is_refused() {
    let mut bytes = [0; 64];
    (bytes[0], bytes[63]) = (0x80, 1);
    assert!(bool::from(
        bn254::G2Affine::from_compressed_unchecked(&bytes)
            .unwrap()
            .is_on_curve()
    ));
    assert_eq!(
        bn254::G2Affine::decode(&bytes),
        Err(DecodeError::NotInSubgroup)
    );
}
