//! The readers and writers of each curve's module.

macro_rules! entry_points {
    ($module:ident, $curve:ident) => {
        pub use crate::key_files::{KeyFileError, KeyFormat};

        /// Reads a secret: SEC1 or PKCS#8, as DER, PEM, base64 or hexadecimal; a JWK; or a bare
        /// integer, raw, in base64 or in hexadecimal. A public key stored with it must match.
        /// A bare integer names no curve, so any bytes of its length and range pass for one.
        ///
        /// Its copies of the secret are wiped. Finding the form branches on what class each
        /// character is of, so unlike key agreement this is not strictly constant-time.
        ///
        /// ```
        #[doc = concat!("use ena_scalarmul::", stringify!($module), "::*;")]
        ///
        /// let secret = generate_secret(&mut getrandom::SysRng)?;
        /// let file = write_secret(secret.as_ref(), KeyFormat::Pem)?;
        /// assert!(file.starts_with(b"-----BEGIN PRIVATE KEY-----"));
        /// assert_eq!(read_secret(&file)?, secret);
        /// assert_eq!(read_public(&file), Err(KeyFileError::SecretAsPublicKey));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[inline(never)]
        pub fn read_secret(file: &[u8]) -> Result<SecretKey, KeyFileError> {
            crate::key_files::read_secret::<$curve>(file)
        }

        /// Reads and validates a public key: SPKI, as DER, PEM, base64 or hexadecimal; a JWK; or a
        /// bare point, raw, in base64 or in hexadecimal. That is SEC1's form, x‖y, or either inside
        /// an OCTET STRING. Its `to_uncompressed` gives the bytes for [`diffie_hellman`].
        ///
        /// It also takes the key out of an X.509 certificate, or of the first of a chain. **Nothing
        /// of the certificate is verified**: not its signature, names, dates or key usage.
        #[inline(never)]
        pub fn read_public(file: &[u8]) -> Result<AffinePoint, KeyFileError> {
            crate::key_files::read_public::<$curve>(file)
        }

        /// The file of a secret, with its public key: unencrypted PKCS#8, or a JWK. It is wiped
        /// on drop. `secret` is as for [`diffie_hellman`].
        #[inline(never)]
        pub fn write_secret(
            secret: &[u8],
            format: KeyFormat,
        ) -> Result<zeroize::Zeroizing<alloc::vec::Vec<u8>>, Error> {
            crate::key_files::write_secret::<$curve>(secret, format)
        }

        /// The file of a public key: SPKI, or a JWK. It fails only for the identity.
        #[inline(never)]
        pub fn write_public(
            public: &AffinePoint,
            format: KeyFormat,
        ) -> Result<alloc::vec::Vec<u8>, Error> {
            crate::key_files::write_public(public, format)
        }
    };
}
pub(crate) use entry_points;
