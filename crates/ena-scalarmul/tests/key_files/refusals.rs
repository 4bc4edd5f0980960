//! Every refusal names its cause.

use ena_scalarmul::KeyFileError::{self, *};
use ena_scalarmul::curves::DecodeError;
use ena_scalarmul::{Error, KeyFormat, MAX_KEY_FILE_BYTES, p384, p521};

use crate::{FORMATS, sec1, text};

const SECRET: [u8; 48] = [0x85; 48];

fn public() -> p384::AffinePoint {
    p384::public_key(&SECRET).unwrap()
}

fn secret_file(format: KeyFormat) -> Vec<u8> {
    p384::write_secret(&SECRET, format).unwrap().to_vec()
}

fn public_file(format: KeyFormat) -> Vec<u8> {
    p384::write_public(&public(), format).unwrap()
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> KeyFileError {
    p384::read_secret(file.as_ref()).unwrap_err()
}

#[test]
fn the_wrong_half_or_curve() {
    let secrets = FORMATS.map(secret_file).into_iter().chain([SECRET.into()]);
    let points = [
        public().to_compressed().into(),
        public().to_uncompressed().into(),
    ];
    let publics = FORMATS.map(public_file).into_iter().chain(points);
    let (expected, found) = ("P-521", Some("P-384"));
    for (secret, public) in secrets.cycle().zip(publics) {
        assert_eq!(p384::read_public(&secret), Err(SecretAsPublicKey));
        assert_eq!(refusal(&public), PublicKeyAsSecret);
        assert_eq!(
            p521::read_secret(&secret),
            Err(OtherCurve { expected, found })
        );
        assert_eq!(
            p521::read_public(&public),
            Err(OtherCurve { expected, found })
        );
    }
}

/// In hexadecimal, a secret of 32 bytes has the length of 48 in base64, and of 64 to 66 raw ones.
#[test]
fn a_shorter_curves_secret_is_not_misread() {
    for ending in ["", "\n", "\r\n"] {
        let file = "5a".repeat(32) + ending;
        assert_eq!(
            refusal(&file),
            Length {
                expected: 48,
                found: 32
            }
        );
        assert_eq!(
            p521::read_secret(file.as_bytes()),
            Err(Length {
                expected: 66,
                found: 32
            })
        );
    }
}

#[test]
fn a_wrong_length_names_the_right_ones() {
    let file = [0x85; 80];
    for (error, lengths) in [
        (refusal(file), "46 to 48 (or a zero and 48)"),
        (
            p521::read_secret(&file).unwrap_err(),
            "63 to 66 (or a zero and 66)",
        ),
        (p384::read_public(&file).unwrap_err(), "49, 96 or 97"),
        (p521::read_public(&file).unwrap_err(), "67, 132 or 133"),
    ] {
        let ending = format!("expected {lengths} bytes, found 80");
        assert!(error.to_string().ends_with(&ending), "{error}");
    }
}

#[test]
fn halves_that_do_not_match() {
    let other = -public();
    assert_eq!(
        refusal(sec1(&SECRET, Some(0x22), Some(&other.to_compressed()))),
        Mismatch
    );
    let mut der = secret_file(KeyFormat::Der);
    der[40] ^= 1;
    assert_eq!(refusal(der), Mismatch);
    let swapped = text(&secret_file(KeyFormat::Jwk))
        .replace("\"x\"", "\"_\"")
        .replace("\"y\"", "\"x\"");
    assert_eq!(refusal(swapped.replace("\"_\"", "\"y\"")), Mismatch);
}

#[test]
fn keys_that_are_not_valid() {
    assert_eq!(refusal([0; 48]), Invalid(Error::SecretZero));
    assert_eq!(refusal([0xff; 48]), Invalid(Error::SecretOutOfRange));
    assert_eq!(
        refusal(sec1(&[1; 49], Some(0x22), None)),
        Invalid(Error::SecretOutOfRange)
    );
    assert_eq!(
        p384::read_public(b"00"),
        Err(Invalid(Error::PublicKeyIdentity))
    );
    let identity = p384::write_public(&p384::AffinePoint::identity(), KeyFormat::Pem);
    assert_eq!(identity, Err(Error::PublicKeyIdentity));
    assert_eq!(
        p384::write_secret(&[0; 48], KeyFormat::Jwk),
        Err(Error::SecretZero)
    );

    let mut der = public_file(KeyFormat::Der);
    der[100] ^= 1;
    assert_eq!(
        p384::read_public(&der),
        Err(Invalid(Error::PublicKey(DecodeError::NotOnCurve)))
    );
    let mut hybrid = public().to_uncompressed();
    hybrid[0] = 4 + (public().to_compressed()[0] ^ 1);
    assert_eq!(
        p384::read_public(&hybrid),
        Err(Invalid(Error::PublicKey(DecodeError::Flags)))
    );
}

#[test]
fn no_part_of_a_file_is_a_key() {
    for file in FORMATS
        .map(secret_file)
        .into_iter()
        .chain([sec1(&SECRET, Some(0x22), None)])
    {
        for length in 0..file.len() - 1 {
            let read = p384::read_secret(&file[..length]);
            // What follows "-----END " does not matter.
            assert!(read.map_or(true, |key| key.as_ref() == SECRET), "{length}");
            assert!(p521::read_secret(&file[..length]).is_err(), "{length}");
        }
    }
}

#[test]
fn the_size_limit() {
    let mut file = secret_file(KeyFormat::Pem);
    file.resize(MAX_KEY_FILE_BYTES, b'\n');
    assert!(p384::read_secret(&file).is_ok());
    file.push(b'\n');
    assert_eq!(refusal(&file), TooLarge);
    assert_eq!(p384::read_public(&file), Err(TooLarge));
}

#[test]
fn damage_is_named() {
    let [pem, jwk] = [KeyFormat::Pem, KeyFormat::Jwk].map(|format| text(&secret_file(format)));
    for (file, cause) in [
        (" \r\n".into(), "empty"),
        ("my key!".into(), "not PEM, a JWK, hexadecimal or base64"),
        (pem[..200].into(), "no END line"),
        (pem.replace("MIG", "M!G"), "not base64"),
        (pem.replace("MIG", "MAG"), "DER is damaged"),
        (pem.repeat(2), "several keys"),
        (
            pem.replace("PRIVATE KEY", "EC PARAMETERS"),
            "only a curve's parameters",
        ),
        (jwk.replace(',', ";"), "JSON is damaged"),
        (format!("```json\n{jwk}```"), "other text before the JWK"),
        (jwk.replace("kty", "type"), "no \"kty\""),
        (jwk.replace("crv", "curve"), "no \"crv\""),
        (jwk.replace("\"EC\"", "\"OKP\""), "is not \"EC\""),
        (jwk.replace("\"y\"", "\"z\""), "lacks \"x\" or \"y\""),
        (jwk.replace("\"d\":\"", "\"d\":\"!"), "not base64url"),
        (jwk.replace("P-384", "P-256"), "is for P-256"),
        (format!("{{\"keys\": [{jwk}, {jwk}]}}"), "several keys"),
        (r#"{"protected": "", "ciphertext": ""}"#.into(), "encrypted"),
        ("ecdsa-sha2-nistp384 AAAA".into(), "OpenSSH"),
        ("ecdsa-sha2-nistp384 AAAA zoë@home".into(), "OpenSSH"),
        ("---- BEGIN SSH2 PUBLIC KEY ----\nAAAA".into(), "RFC 4716"),
        (
            r#"{"keys": [{"use": "enc"}, {"use": "enc"}]}"#.into(),
            "several keys",
        ),
    ] {
        let message = refusal(&file).to_string();
        assert!(message.contains(cause), "{file}: {message}");
    }
}

#[test]
fn a_cose_key_is_named() {
    let point = public().to_uncompressed();
    let (x, y) = point[1..].split_at(48);
    let cose = [
        &[0xa4, 1, 2, 0x20, 2, 0x21, 0x58, 48],
        x,
        &[0x22, 0x58, 48],
        y,
    ]
    .concat();
    for file in [hex::encode(&cose).into_bytes(), cose] {
        for error in [refusal(&file), p384::read_public(&file).unwrap_err()] {
            assert!(error.to_string().contains("COSE"), "{error}");
        }
    }
}

#[test]
fn a_key_file_is_not_parsed_as_hexadecimal() {
    for format in [KeyFormat::Pem, KeyFormat::Jwk] {
        let parsed = text(&public_file(format)).parse::<p384::AffinePoint>();
        assert_eq!(parsed, Err(DecodeError::NotHex));
    }
}

#[test]
fn key_agreement_stays_strict_and_points_here() {
    let message = |secret: &[u8], public: &[u8]| {
        p384::diffie_hellman(secret, public)
            .unwrap_err()
            .to_string()
    };
    for format in FORMATS {
        assert!(message(&secret_file(format), &public().to_compressed()).contains("read_secret"));
        assert!(message(&SECRET, &public_file(format)).contains("read_public"));
    }
}
