//! Keys in the forms that other programs write.
//!
//! `text` takes off PEM, base64 or hexadecimal. `asn1` and `jwk` find a key's [`Parts`], and the
//! functions here check those. Every buffer is wiped, and none grows, which would leave a copy.

mod asn1;
mod bare;
mod certificate;
mod curve;
mod entry_points;
mod error;
mod foreign;
mod jwk;
mod text;

use alloc::vec::Vec;

use bare::{bare_point, bare_secret};
use curve::NamedCurve;
use ena_curves::{Affine, DecodeError};
use ena_field::Prime;
use ena_field::internal::leaving_no_trace;
pub(crate) use entry_points::entry_points;
pub use error::KeyFileError;
use text::Contents;
use zeroize::Zeroizing;

use crate::agreement::public_key;
use crate::wiping::ONE_LADDER;
use crate::{Error, SecretKey};

/// The most bytes that `read_secret` and `read_public` take.
pub const MAX_KEY_FILE_BYTES: usize = 64 * 1024;

/// The form in which `write_secret` and `write_public` give a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeyFormat {
    /// PKCS#8 for a secret and SPKI for a public key, as the text of RFC 7468.
    Pem,
    /// The same, in binary.
    Der,
    /// A JSON Web Key of RFC 7518.
    Jwk,
}

type Result<T, E = KeyFileError> = core::result::Result<T, E>;
type Buffer = Zeroizing<Vec<u8>>;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Secret,
    Public,
}

/// What a file that names its curve holds, still unchecked.
struct Parts {
    secret: Option<Buffer>,
    /// SEC1 points. PKCS#8 has two places for one.
    public: Vec<Vec<u8>>,
}

impl Parts {
    fn of_secret(secret: Buffer) -> Self {
        let (secret, public) = (Some(secret), Vec::new());
        Self { secret, public }
    }
}

enum Key {
    Structured(Parts),
    /// Bytes that say neither their kind nor their curve.
    Bare(Buffer),
}

fn open<C: NamedCurve>(file: &[u8], wanted: Kind) -> Result<Key> {
    if file.len() > MAX_KEY_FILE_BYTES {
        return Err(KeyFileError::TooLarge);
    }
    Ok(match text::unwrap(file, wanted)? {
        Contents::Json(json) => Key::Structured(jwk::parts::<C>(&json)?),
        Contents::Der(der) => {
            Key::Structured(asn1::parts::<C>(&der, wanted, true)?.ok_or(asn1::DAMAGED)?)
        }
        Contents::Bytes(bytes) => {
            asn1::parts::<C>(&bytes, wanted, false)?.map_or(Key::Bare(bytes), Key::Structured)
        }
    })
}

pub(crate) fn read_secret<C: NamedCurve>(file: &[u8]) -> Result<SecretKey> {
    leaving_no_trace(ONE_LADDER, || {
        let parts = match open::<C>(file, Kind::Secret)? {
            Key::Structured(parts) => parts,
            Key::Bare(bytes) => {
                bare_secret::<C>(bytes.clone()).map_err(|error| foreign::cose_or(error, &bytes))?
            }
        };
        let integer = parts.secret.ok_or(KeyFileError::PublicKeyAsSecret)?;
        let mut secret = SecretKey::zeros(C::Scalar::BYTES);
        right_align(&integer, secret.bytes_mut()).ok_or(Error::SecretOutOfRange)?;
        let public = public_key::<C>(secret.as_ref())?;
        match parts
            .public
            .iter()
            .all(|stated| point(stated) == Ok(public))
        {
            true => Ok(secret),
            false => Err(KeyFileError::Mismatch),
        }
    })
}

pub(crate) fn read_public<C: NamedCurve>(file: &[u8]) -> Result<Affine<C>> {
    // The file may hold a secret all the same.
    leaving_no_trace(ONE_LADDER, || match open::<C>(file, Kind::Public)? {
        Key::Bare(bytes) => bare_point(&bytes).map_err(|error| foreign::cose_or(error, &bytes)),
        Key::Structured(Parts { secret, public }) => match (secret, &public[..]) {
            (None, [stated]) => point(stated),
            _ => Err(KeyFileError::SecretAsPublicKey),
        },
    })
}

/// Copies a big-endian integer to the end of `zeros`. None if it does not fit.
fn right_align(integer: &[u8], zeros: &mut [u8]) -> Option<()> {
    let (excess, digits) = integer.split_at(integer.len().saturating_sub(zeros.len()));
    let start = zeros.len() - digits.len();
    zeros[start..].copy_from_slice(digits);
    excess.iter().all(|&byte| byte == 0).then_some(())
}

/// Also reads the hybrid form of X9.62, whose first byte repeats the parity of y.
fn point<C: NamedCurve>(sec1: &[u8]) -> Result<Affine<C>> {
    let point = match sec1 {
        [flag @ (6 | 7), .., last] if (flag ^ last) & 1 == 1 => Err(DecodeError::Flags),
        [6 | 7, xy @ ..] => Affine::decode(&[&[4], xy].concat()),
        _ => Affine::decode(sec1),
    };
    not_identity(point.map_err(Error::PublicKey)?).map_err(Into::into)
}

fn not_identity<C: NamedCurve>(point: Affine<C>) -> Result<Affine<C>, Error> {
    match bool::from(point.is_identity()) {
        true => Err(Error::PublicKeyIdentity),
        false => Ok(point),
    }
}

pub(crate) fn write_secret<C: NamedCurve>(
    secret: &[u8],
    format: KeyFormat,
) -> Result<Buffer, Error> {
    leaving_no_trace(ONE_LADDER, || {
        Ok(write(Some(secret), &public_key::<C>(secret)?, format))
    })
}

pub(crate) fn write_public<C: NamedCurve>(
    public: &Affine<C>,
    format: KeyFormat,
) -> Result<Vec<u8>, Error> {
    Ok(write(None, &not_identity(*public)?, format).to_vec())
}

fn write<C: NamedCurve>(secret: Option<&[u8]>, public: &Affine<C>, format: KeyFormat) -> Buffer {
    let public = public.to_uncompressed();
    match format {
        KeyFormat::Der => asn1::write(&C::CURVE, secret, public.as_ref(), false),
        KeyFormat::Pem => asn1::write(&C::CURVE, secret, public.as_ref(), true),
        KeyFormat::Jwk => jwk::write(&C::CURVE, secret, public.as_ref()),
    }
}
