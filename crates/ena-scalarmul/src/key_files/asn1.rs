//! SEC1 (RFC 5915), PKCS#8 (RFC 5958) and SPKI (RFC 5480), in DER.

use alloc::{vec, vec::Vec};

use pkcs8::der::asn1::{AnyRef, BitStringRef, OctetStringRef};
use pkcs8::der::{Decode, Encode, Tag, Tagged, pem};
use pkcs8::{AlgorithmIdentifierRef, ObjectIdentifier, PrivateKeyInfoRef, SubjectPublicKeyInfoRef};
use sec1::{EcParameters, EcPrivateKey};

use super::KeyFileError::{self, Encrypted, Malformed, Unsupported};
use super::curve::{Facts, NamedCurve, names};
use super::text::contains;
use super::{Buffer, Kind, Parts, Result, bare_secret, certificate};

const EC_PUBLIC_KEY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.10045.2.1");
/// Marks a key that is for key agreement alone.
const EC_DH: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.132.1.12");

pub const DAMAGED: KeyFileError = Malformed("the DER is damaged, or is not SEC1, PKCS#8 or SPKI");
const EXPLICIT_SECRET: KeyFileError = Unsupported(
    "explicit curve parameters; `openssl ec -in FILE -param_enc named_curve` names the curve",
);
const EXPLICIT_PUBLIC: KeyFileError = Unsupported(
    "explicit curve parameters; `openssl ec -pubin -in FILE -param_enc named_curve` names the curve",
);
const EXPLICIT_CERTIFICATE: KeyFileError = Unsupported(
    "a certificate with explicit curve parameters; \
     `openssl x509 -in FILE -pubkey -noout` gives its key, to convert next",
);

/// None if the bytes do not look like DER, and so may be a bare key.
pub fn parts<C: NamedCurve>(bytes: &[u8], wanted: Kind, is_pem: bool) -> Result<Option<Parts>> {
    use Tag::{BitString, Integer, OctetString, Sequence};

    // `openssl ecparam -genkey` writes the curve's name before the key.
    let bytes = match ObjectIdentifier::from_der_partial(bytes) {
        Ok((oid, key @ [0x30, ..])) if names().any(|(_, known)| known == oid) => key,
        _ => bytes,
    };
    let (items, der) = match Vec::<AnyRef<'_>>::from_der_partial(bytes) {
        Ok((items, rest)) if rest.trim_ascii().is_empty() => {
            (items, &bytes[..bytes.len() - rest.len()])
        }
        _ => (Vec::new(), bytes),
    };
    let tags: Vec<_> = items.iter().map(Tagged::tag).collect();
    match tags[..] {
        [Integer, OctetString, ..]
            if matches!(items.get(2).map(|item| item.value()), Some([0x30, ..])) =>
        {
            Err(EXPLICIT_SECRET)
        }
        [Integer, OctetString, ..] => sec1::<C>(der, false).map(Some),
        [Integer, Sequence, OctetString, ..] => pkcs8::<C>(der).map(Some),
        [Sequence, BitString] => spki::<C>(der, EXPLICIT_PUBLIC).map(Some),
        [Sequence, OctetString] => Err(Encrypted),
        [Sequence, Sequence, BitString] => {
            match (certificate::public_key(items[0], is_pem), wanted) {
                (_, Kind::Secret) => Err(Unsupported(
                    "a certificate or the like, which has no secret",
                )),
                (key, Kind::Public) => spki::<C>(&key?, EXPLICIT_CERTIFICATE).map(Some),
            }
        }
        [Integer, Sequence, Sequence] => Err(Unsupported(
            "a PKCS#12 store, which is encrypted; `openssl pkcs12 -in FILE -nodes` gives its key",
        )),
        // A secret of PKCS#1 has nine integers, and one of DSA six.
        [Integer, Integer, ..] => Err(C::CURVE.is_not((tags.len() >= 9).then_some("RSA"))),
        _ if begins_a_key(bytes) => Err(DAMAGED),
        _ => Ok(None),
    }
}

/// So that a file cut to the length of a bare key is not taken for one.
fn begins_a_key(bytes: &[u8]) -> bool {
    let ([0x30, 0x81, _, body @ ..] | [0x30, _, body @ ..]) = bytes else {
        return false;
    };
    matches!(body, [2, 1, 1, 4, ..]) || contains(body, EC_PUBLIC_KEY.as_bytes())
}

fn check_curve(curve: &Facts, oid: ObjectIdentifier) -> Result<()> {
    let found = names().find(|&(_, known)| known == oid);
    match oid == curve.oid {
        true => Ok(()),
        false => Err(curve.is_not(found.map(|(name, _)| name))),
    }
}

fn check_algorithm(
    curve: &Facts,
    algorithm: &AlgorithmIdentifierRef<'_>,
    explicit: KeyFileError,
) -> Result<()> {
    if ![EC_PUBLIC_KEY, EC_DH].contains(&algorithm.oid) {
        return check_curve(curve, algorithm.oid).and(Err(DAMAGED));
    }
    match algorithm.parameters.ok_or(DAMAGED)? {
        parameters if parameters.tag() == Tag::Sequence => Err(explicit),
        parameters => check_curve(curve, parameters.decode_as().or(Err(DAMAGED))?),
    }
}

fn sec1<C: NamedCurve>(der: &[u8], curve_is_known: bool) -> Result<Parts> {
    let key = EcPrivateKey::from_der(der).or(Err(DAMAGED))?;
    let secret = Buffer::new(key.private_key.to_vec());
    let mut parts = match key.parameters {
        None if !curve_is_known => bare_secret::<C>(secret)?,
        None => Parts::of_secret(secret),
        Some(EcParameters::NamedCurve(oid)) => {
            check_curve(&C::CURVE, oid)?;
            Parts::of_secret(secret)
        }
    };
    parts.public.extend(key.public_key.map(Vec::from));
    Ok(parts)
}

fn pkcs8<C: NamedCurve>(der: &[u8]) -> Result<Parts> {
    let info = PrivateKeyInfoRef::from_der(der).or(Err(DAMAGED))?;
    check_algorithm(&C::CURVE, &info.algorithm, EXPLICIT_SECRET)?;
    let mut parts = sec1::<C>(info.private_key.as_bytes(), true)?;
    parts
        .public
        .extend(info.public_key.map(|bits| bits.raw_bytes().to_vec()));
    Ok(parts)
}

fn spki<C: NamedCurve>(der: &[u8], explicit: KeyFileError) -> Result<Parts> {
    let info = SubjectPublicKeyInfoRef::from_der(der).or(Err(DAMAGED))?;
    check_algorithm(&C::CURVE, &info.algorithm, explicit)?;
    let point = info.subject_public_key.as_bytes().ok_or(DAMAGED)?;
    let (secret, public) = (None, vec![point.to_vec()]);
    Ok(Parts { secret, public })
}

/// PKCS#8 if there is a secret, and SPKI if not: byte for byte what openssl writes.
pub fn write(curve: &Facts, secret: Option<&[u8]>, public: &[u8], as_pem: bool) -> Buffer {
    const FITS: &str = "a key is short, and its buffer has the length that the encoder asked for";
    fn encode(value: &impl Encode) -> Buffer {
        let length = value.encoded_len().and_then(usize::try_from).expect(FITS);
        let mut der = Buffer::new(vec![0; length]);
        value.encode_to_slice(&mut der).expect(FITS);
        der
    }

    let algorithm = AlgorithmIdentifierRef {
        oid: EC_PUBLIC_KEY,
        parameters: Some((&curve.oid).into()),
    };
    let (label, der) = match secret {
        Some(private_key) => {
            let key = encode(&EcPrivateKey {
                private_key,
                parameters: None,
                public_key: Some(public),
            });
            let key = OctetStringRef::new(&key).expect(FITS);
            (
                "PRIVATE KEY",
                encode(&PrivateKeyInfoRef::new(algorithm, key)),
            )
        }
        None => {
            let subject_public_key = BitStringRef::from_bytes(public).expect(FITS);
            (
                "PUBLIC KEY",
                encode(&SubjectPublicKeyInfoRef {
                    algorithm,
                    subject_public_key,
                }),
            )
        }
    };
    if !as_pem {
        return der;
    }
    let length = pem::encoded_len(label, pem::LineEnding::LF, &der).expect(FITS);
    let mut text = Buffer::new(vec![0; length]);
    pem::encode(label, pem::LineEnding::LF, &der, &mut text).expect(FITS);
    text
}
