//! Every accepted form gives the same key.

use crate::{FORMATS, base64, der, sec1, text};

/// A text file as editors, shells and stores of secrets leave it.
fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
    let indented = format!("\n \t{}\u{a0}\n\n", text.replace('\n', "\n    "));
    vec![
        text.into(),
        text.replace('\n', "\r").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.into(),
        indented.into(),
    ]
}

fn spellings(bytes: &[u8]) -> Vec<Vec<u8>> {
    let hex = hex::encode(bytes);
    let lines = bytes.chunks(15).map(|line| {
        line.iter()
            .map(|byte| format!("{byte:02x}:"))
            .collect::<String>()
            + "\n"
    });
    let texts = [
        format!("0X{}", hex.to_uppercase()),
        format!("\"0x{}\"", hex.strip_prefix('0').unwrap_or(&hex)),
        lines.collect(),
        hex,
        base64(bytes),
        format!("\"{}\"", base64(bytes).replace('/', "\\/")),
        base64(bytes)
            .replace('+', "-")
            .replace('/', "_")
            .replace('=', ""),
    ];
    let saved = texts.iter().flat_map(|text| as_saved(text));
    saved.chain([bytes.to_vec()]).collect()
}

/// The forms of a key whose three files these are.
fn files([pem, der, jwk]: [Vec<u8>; 3]) -> Vec<Vec<u8>> {
    let (pem, jwk) = (text(&pem), text(&jwk));
    let other = |label| format!("-----BEGIN {label}-----\nBgUrgQQAIg==\n-----END {label}-----\n");
    let for_encryption = jwk.replace('{', r#"{"use": "enc", "#);
    let texts = [
        format!("Bag Attributes\n  friendlyName: Zoë\n{pem}and more"),
        format!("{}{}{pem}", other("EC PARAMETERS"), other("CERTIFICATE")),
        format!("KEY=\"{}\"", pem.replace('\n', "\\n")),
        format!("\"{}\"", pem.replace('\n', "\\n").replace('/', "\\/")),
        pem.replace('\n', " "),
        base64(pem.as_bytes()),
        jwk.replace(',', ",\n")
            .replace('{', "{ \"kid\": \"Zoë\", \"key_ops\": [], "),
        format!("{{\"keys\": [{jwk}]}}"),
        format!(r#"{{"keys": [{{"kty": "RSA", "use": "sig"}}, {for_encryption}, {{}}]}}"#),
        format!("{{note}} the \"kty\" is EC\n{pem}"),
        format!(r#"{{"key": "{}"}}"#, pem.replace('\n', "\\n")),
        pem,
        jwk,
    ];
    let saved = texts.iter().flat_map(|text| as_saved(text));
    saved
        .chain(spellings(&der))
        .chain([[&der[..], b"\r\n"].concat()])
        .collect()
}

macro_rules! forms {
    ($curve:ident, $oid:literal) => {
        mod $curve {
            use ena_scalarmul::$curve::*;
            use ena_testkit::rng;

            use super::*;

            fn secret_with_start(start: &[u8]) -> Vec<u8> {
                let random = generate_secret(&mut rng(0)).unwrap();
                [start, &random.as_ref()[start.len()..]].concat()
            }

            #[track_caller]
            fn assert_secret(file: &[u8], secret: &[u8]) {
                let found = read_secret(file).map(|key| key.as_ref().to_vec());
                assert_eq!(found, Ok(secret.to_vec()), "{}", file.escape_ascii());
            }

            #[test]
            fn secrets() {
                let secret = &secret_with_start(&[1]);
                let written = FORMATS.map(|format| write_secret(secret, format).unwrap().to_vec());
                let public = public_key(secret).unwrap().to_compressed();
                let others = [
                    sec1(secret, Some($oid), Some(&public)),
                    sec1(secret, None, None),
                    secret.clone(),
                    [&[0], &secret[..]].concat(),
                ];
                let others = others.iter().flat_map(|bytes| spellings(bytes));
                for file in files(written).into_iter().chain(others) {
                    assert_secret(&file, secret);
                }
            }

            #[test]
            fn secrets_that_lost_their_zeros() {
                for zeros in 1..=2 {
                    let secret = &secret_with_start(&[0, 0, 0x80][2 - zeros..]);
                    let short = &secret[zeros..];
                    let jwk = format!(
                        r#"{{"kty":"EC","crv":"P-{}","d":"{}"}}"#,
                        &stringify!($curve)[1..],
                        base64(short)
                    );
                    for file in spellings(short)
                        .into_iter()
                        .chain([sec1(short, Some($oid), None), jwk.into()])
                    {
                        assert_secret(&file, secret);
                    }
                }
            }

            /// A raw secret may begin as JSON, DER, a point or a byte-order mark does.
            #[test]
            fn raw_secrets_that_begin_like_files() {
                let zeros = SECRET_BYTES / 66;
                for start in [
                    &b"{\""[..],
                    b"0.",
                    b"0?",
                    b"\x04\x2e",
                    b"\xff\xfe",
                    b"\xef\xbb\xbf",
                    b"a\0b\0",
                    b" \n",
                ] {
                    let secret = &secret_with_start(&[&[0][..zeros], start].concat());
                    assert_secret(&secret[zeros..], secret);
                }
            }

            #[test]
            fn a_secret_that_spells_pem_within_der() {
                let secret = &secret_with_start(b"\x01-----BEGIN ");
                for file in spellings(&write_secret(secret, KeyFormat::Der).unwrap()) {
                    assert_secret(&file, secret);
                }
            }

            #[test]
            fn public_keys() {
                let key = public_key(&secret_with_start(&[1])).unwrap();
                let written = FORMATS.map(|format| write_public(&key, format).unwrap());
                let (compressed, long) = (key.to_compressed(), key.to_uncompressed());
                let hybrid = [&[4 + compressed[0]], &long[1..]].concat();
                let points = [&compressed[..], &long, &long[1..], &hybrid];
                let bare = points
                    .into_iter()
                    .flat_map(|point| [spellings(point), spellings(&der(4, &[point]))].concat());
                for file in files(written).into_iter().chain(bare) {
                    assert_eq!(read_public(&file), Ok(key), "{}", file.escape_ascii());
                }
            }

            #[test]
            fn a_file_may_hold_both_halves() {
                let secret = &secret_with_start(&[1]);
                let key = public_key(secret).unwrap();
                let pem = KeyFormat::Pem;
                let both = [
                    &write_public(&key, pem).unwrap()[..],
                    &write_secret(secret, pem).unwrap(),
                ]
                .concat();
                assert_secret(&both, secret);
                assert_eq!(read_public(&both), Ok(key));
            }
        }
    };
}

forms!(p384, 0x22);
forms!(p521, 0x23);
