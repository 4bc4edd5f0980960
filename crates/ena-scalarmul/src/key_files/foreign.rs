//! Keys in forms that are not read, and the commands that convert them.

use super::KeyFileError::{self, Unsupported};
use super::text::contains;

/// Refuses the texts of SSH's public keys.
pub fn ssh(text: &[u8]) -> Result<(), KeyFileError> {
    if text.starts_with(b"ecdsa-sha2-") || text.starts_with(b"ssh-") {
        return Err(Unsupported(
            "an OpenSSH key; `ssh-keygen -e -m PKCS8 -f FILE` converts it",
        ));
    }
    if text.starts_with(b"---- BEGIN SSH2 PUBLIC KEY") {
        return Err(Unsupported(
            "an SSH key of RFC 4716; `ssh-keygen -i -f FILE` makes it an OpenSSH key, to convert next",
        ));
    }
    Ok(())
}

/// The error for bytes that are no bare key, unless they are a map of CBOR with a key type, a curve
/// and a coordinate or a secret (RFC 9053, section 7).
pub fn cose_or(error: KeyFileError, bytes: &[u8]) -> KeyFileError {
    let is_cose = matches!(bytes, [0xa3..=0xb7, ..])
        && (contains(bytes, &[1, 1]) || contains(bytes, &[1, 2]))
        && (1..=8).any(|curve| contains(bytes, &[0x20, curve]))
        && (contains(bytes, &[0x21, 0x58]) || contains(bytes, &[0x23, 0x58]));
    match is_cose {
        true => Unsupported("a COSE key; export it as a JWK"),
        false => error,
    }
}
