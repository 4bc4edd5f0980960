//! Where a certificate (RFC 5280) has its public key. Nothing else of it is looked at.

use alloc::vec::Vec;

use pkcs8::der::asn1::AnyRef;
use pkcs8::der::{Encode, Tag, Tagged};

use super::KeyFileError::Unsupported;
use super::Result;
use super::asn1::DAMAGED;

/// The SPKI within the signed part of a file. Requests and revocation lists are signed alike.
pub fn public_key(signed: AnyRef<'_>, is_pem: bool) -> Result<Vec<u8>> {
    use Tag::{ContextSpecific, Integer, Sequence};

    let items: Vec<AnyRef<'_>> = signed.decode_as().or(Err(DAMAGED))?;
    let tags: Vec<_> = items.iter().map(Tagged::tag).collect();
    // The first version of X.509 does not state its number.
    let start = usize::from(matches!(tags[..], [ContextSpecific { .. }, ..]));
    match tags[start..] {
        [
            Integer,
            Sequence,
            Sequence,
            Sequence,
            Sequence,
            Sequence,
            ..,
        ] => items[start + 5].to_der().or(Err(DAMAGED)),
        [Integer, Sequence, Sequence, ContextSpecific { .. }] => Err(Unsupported(match is_pem {
            true => "a certificate request; `openssl req -in FILE -pubkey -noout` gives its key",
            false => {
                "a certificate request; \
                 `openssl req -in FILE -inform DER -pubkey -noout` gives its key"
            }
        })),
        _ => Err(Unsupported("a signed list or statement, and no key")),
    }
}
