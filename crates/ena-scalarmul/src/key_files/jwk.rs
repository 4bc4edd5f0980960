//! JSON Web Keys (RFC 7517, and section 6.2 of RFC 7518).

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::{vec, vec::Vec};

use base64ct::{Base64UrlUnpadded, Encoding};
use ena_curves::DecodeError;
use serde_json::value::RawValue;

use super::KeyFileError::{self, Encrypted, Malformed, SeveralKeys};
use super::curve::{Facts, NamedCurve, names};
use super::text::{base64, unquoted};
use super::{Buffer, Parts, Result, right_align};
use crate::Error;

/// Raw values stay in the file's own buffer, so serde makes no copy of a secret.
type Object<'a> = BTreeMap<String, &'a RawValue>;

const NOT_JSON: KeyFileError = Malformed("the JSON is damaged");

/// The only key of a set, or its only one for encryption.
fn chosen(list: &RawValue) -> Result<Object<'_>> {
    let mut keys: Vec<Object<'_>> = serde_json::from_str(list.get()).or(Err(NOT_JSON))?;
    if keys.len() > 1 {
        keys.retain(|key| {
            key.get("use")
                .is_some_and(|purpose| purpose.get() == "\"enc\"")
        });
        if keys.len() != 1 {
            return Err(SeveralKeys);
        }
    }
    keys.pop().ok_or(Malformed("the JWK set is empty"))
}

/// Reads a key, alone or in a set.
pub fn parts<C: NamedCurve>(json: &[u8]) -> Result<Parts> {
    let mut key: Object<'_> = serde_json::from_slice(json).or(Err(NOT_JSON))?;
    if let Some(list) = key.get("keys") {
        key = chosen(list)?;
    }
    if key.contains_key("ciphertext") {
        return Err(Encrypted);
    }
    let member = |name| {
        key.get(name)
            .map(|value| value.get())
            .filter(|&value| value != "null")
    };
    let text = |name| member(name).map(|value| unquoted(value.as_bytes()));
    let kind = text("kty").ok_or(Malformed("the JSON has no \"kty\", so it is no JWK"))?;
    let curve = match text("crv") {
        None if kind == b"EC" => return Err(Malformed("the JWK has no \"crv\"")),
        curve => curve.unwrap_or(kind),
    };
    if curve != C::CURVE.name.as_bytes() {
        let found = names().find(|(name, _)| name.as_bytes() == curve);
        return Err(C::CURVE.is_not(found.map(|(name, _)| name)));
    }
    if kind != b"EC" {
        return Err(Malformed("the JWK's \"kty\" is not \"EC\""));
    }

    let integer = |name| {
        let string = |value: &str| base64(value.strip_prefix('"')?.strip_suffix('"')?.as_bytes());
        let fault = Malformed("the JWK's \"d\", \"x\" or \"y\" is not base64url");
        member(name)
            .map(|value| string(value).ok_or(fault))
            .transpose()
    };
    let secret = integer("d")?;
    let public = match (integer("x")?, integer("y")?) {
        (Some(x), Some(y)) => vec![uncompressed(&C::CURVE, &x, &y)?],
        (None, None) if secret.is_some() => Vec::new(),
        _ => return Err(Malformed("the JWK lacks \"x\" or \"y\"")),
    };
    Ok(Parts { secret, public })
}

fn uncompressed(curve: &Facts, x: &[u8], y: &[u8]) -> Result<Vec<u8>> {
    let mut point = vec![0; 1 + 2 * curve.bytes];
    point[0] = 4;
    for (integer, place) in [x, y].iter().zip(point[1..].chunks_mut(curve.bytes)) {
        right_align(integer, place).ok_or(Error::PublicKey(DecodeError::CoordinateOutOfRange))?;
    }
    Ok(point)
}

/// `public` is uncompressed.
pub fn write(curve: &Facts, secret: Option<&[u8]>, public: &[u8]) -> Buffer {
    let mut json = Buffer::new(Vec::with_capacity(64 + 4 * curve.bytes));
    json.extend([r#"{"kty":"EC","crv":""#, curve.name].concat().bytes());
    let integers = public[1..].chunks(curve.bytes).chain(secret);
    for (name, integer) in ["x", "y", "d"].iter().zip(integers) {
        json.extend([r#"",""#, name, r#"":""#].concat().bytes());
        let start = json.len();
        json.resize(start + Base64UrlUnpadded::encoded_len(integer), 0);
        Base64UrlUnpadded::encode(integer, &mut json[start..])
            .expect("the length is the encoder's");
    }
    json.extend(b"\"}\n");
    json
}
