//! From a file as it was saved to the JSON or the bytes within it.

use alloc::{vec, vec::Vec};

use base64ct::{Base64Unpadded, Base64UrlUnpadded, Encoding};
use serde_json::value::RawValue;

use super::KeyFileError::{Encrypted, Malformed, SeveralKeys, Unsupported};
use super::{Buffer, Kind, Result, foreign};

const BEGIN: &[u8] = b"-----BEGIN ";

pub enum Contents {
    Json(Buffer),
    /// The body of a PEM block.
    Der(Buffer),
    /// DER, or a bare key.
    Bytes(Buffer),
}

pub fn unwrap(file: &[u8], wanted: Kind) -> Result<Contents> {
    let text = to_utf8(file);
    if let Some(contents) = pem_or_json(&text, wanted) {
        return contents;
    }
    // The comment of such a key need not be ASCII.
    foreign::ssh(unquoted(text.trim_ascii()))?;
    // Fewer than one raw key in 2⁶⁰ passes for text.
    if !is_ascii_text(&text) {
        return Ok(Contents::Bytes(file.to_vec().into()));
    }
    let text = unquoted(text.trim_ascii());
    if text.is_empty() {
        return Err(Malformed("the file is empty"));
    }
    if contains(text, b"\"kty\"") {
        return Err(Malformed(
            "there is other text before the JWK's first brace",
        ));
    }
    // Hexadecimal is never tried as base64, or 32 bytes of another curve would pass for 48.
    let bytes = hexadecimal(text).or_else(|| base64(text));
    let bytes = bytes.ok_or(Malformed(
        "the text is not PEM, a JWK, hexadecimal or base64",
    ))?;
    // Stores of secrets keep whole files in base64.
    pem_or_json(&bytes, wanted).unwrap_or(Ok(Contents::Bytes(bytes)))
}

fn pem_or_json(text: &[u8], wanted: Kind) -> Option<Result<Contents>> {
    // A raw key may begin with a brace, too, and so may the text before a PEM block.
    let has_key_type = || contains(text, b"\"kty\"");
    let is_json = || match contains(text, BEGIN) {
        true => has_key_type() && serde_json::from_slice::<&RawValue>(text).is_ok(),
        false => is_ascii_text(text) || has_key_type(),
    };
    if text.trim_ascii().starts_with(b"{") && is_json() {
        return Some(Ok(Contents::Json(text.to_vec().into())));
    }
    // So may a key within DER spell a BEGIN line, but only after tags that no text has.
    let (before, _) = split_once(text, BEGIN)?;
    let is_der = before.iter().any(|tag| (2..=6).contains(tag));
    (!is_der).then(|| pem(text, wanted).map(Contents::Der))
}

/// Takes off a byte-order mark and UTF-16, and makes no-break spaces plain. Keeps any other bytes.
fn to_utf8(file: &[u8]) -> Buffer {
    let mut text = Buffer::new(Vec::with_capacity(2 * file.len()));
    let mut from_utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (units, odd) = bytes.as_chunks();
        for c in char::decode_utf16(units.iter().copied().map(unit)) {
            let c = c.unwrap_or(char::REPLACEMENT_CHARACTER);
            text.extend(c.encode_utf8(&mut [0; 4]).bytes());
        }
        text.extend(odd);
    };
    match file {
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [1..=127, 0, 1..=127, 0, ..] => from_utf16(file, u16::from_le_bytes),
        [0, 1..=127, 0, 1..=127, ..] => from_utf16(file, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => text.extend(rest),
    }
    for i in 1..text.len() {
        if text[i - 1..=i] == *"\u{a0}".as_bytes() {
            text[i - 1..=i].fill(b' ');
        }
    }
    text
}

fn is_ascii_text(bytes: &[u8]) -> bool {
    bytes
        .iter()
        .all(|c| c.is_ascii_graphic() || c.is_ascii_whitespace())
}

pub fn unquoted(text: &[u8]) -> &[u8] {
    match text {
        [b'"', inner @ .., b'"'] | [b'\'', inner @ .., b'\''] => inner,
        _ => text,
    }
}

fn split_once<'a>(text: &'a [u8], marker: &[u8]) -> Option<(&'a [u8], &'a [u8])> {
    let start = text
        .windows(marker.len())
        .position(|window| window == marker)?;
    Some((&text[..start], &text[start + marker.len()..]))
}

pub fn contains(text: &[u8], marker: &[u8]) -> bool {
    split_once(text, marker).is_some()
}

/// The body of the one block of the wanted kind, or else of the first certificate, or else of a
/// block that explains the refusal.
///
/// `pem-rfc7468` takes only a lone block with lines of one width, so the blocks are found here.
fn pem(mut text: &[u8], wanted: Kind) -> Result<Buffer> {
    let (mut found, mut certificate, mut other) = (None, None, None);
    while let Some((_, block)) = split_once(text, BEGIN) {
        let cut = Malformed("a PEM block has no END line");
        let (label, rest) = split_once(block, b"-----").ok_or(cut)?;
        let (body, rest) = split_once(rest, b"-----END ").ok_or(cut)?;
        text = rest;
        let ending: &[u8] = match wanted {
            Kind::Secret => b"PRIVATE KEY",
            Kind::Public => b"PUBLIC KEY",
        };
        if label.ends_with(ending) && found.replace((label, body)).is_some() {
            return Err(SeveralKeys);
        }
        if wanted == Kind::Public && label.ends_with(b"CERTIFICATE") {
            certificate = certificate.or(Some((label, body)));
        }
        if !label.ends_with(b"PARAMETERS") {
            other = other.or(Some((label, body)));
        }
    }
    let only_parameters = Unsupported("only a curve's parameters, and no key");
    match found.or(certificate).or(other).ok_or(only_parameters)? {
        (b"ENCRYPTED PRIVATE KEY", _) => Err(Encrypted),
        (_, body) if contains(body, b"4,ENCRYPTED") => Err(Encrypted),
        (b"OPENSSH PRIVATE KEY", _) => Err(Unsupported(
            "an OpenSSH key; `ssh-keygen -p -m PKCS8 -f FILE` converts it in place, so use a copy",
        )),
        (_, body) => base64(body).ok_or(Malformed("the PEM block is not base64")),
    }
}

/// With or without `0x`, spaces and colons. An integer's first digit may be missing.
fn hexadecimal(text: &[u8]) -> Option<Buffer> {
    let ([b'0', b'x' | b'X', text @ ..] | text) = text;
    let mut digits = Buffer::new(Vec::with_capacity(1 + text.len()));
    digits.push(b'0');
    digits.extend(
        text.iter()
            .filter(|&&c| c != b':' && !c.is_ascii_whitespace()),
    );
    let digits = &digits[digits.len() % 2..];
    let mut bytes = Buffer::new(vec![0; digits.len() / 2]);
    base16ct::mixed::decode(digits, &mut bytes).ok()?;
    Some(bytes)
}

/// In either alphabet, padded or not, with any line breaks, and JSON's escapes `\n` and `\/`.
pub fn base64(mut text: &[u8]) -> Option<Buffer> {
    let mut digits = Buffer::new(Vec::with_capacity(text.len()));
    while let [first, rest @ ..] = text {
        text = match (first, rest) {
            (b'\\', [b'n' | b'r', rest @ ..]) => rest,
            (b'\\', [b'/', ..]) => rest,
            _ if first.is_ascii_whitespace() => rest,
            _ => {
                digits.push(*first);
                rest
            }
        };
    }
    let ([digits @ .., b'=', b'='] | [digits @ .., b'='] | digits) = &digits[..];
    let mut bytes = Buffer::new(vec![0; digits.len() * 3 / 4]);
    let is_valid = Base64Unpadded::decode(digits, &mut bytes).is_ok()
        || Base64UrlUnpadded::decode(digits, &mut bytes).is_ok();
    is_valid.then_some(bytes)
}
