//! New secret keys: the draft's KeyGen, and the tree of EIP-2333 with the paths of EIP-2334.
//!
//! Every buffer here is on the stack, which each public function overwrites when it is done.

use ena_bls12_381::Scalar;
use ena_engine::field::Prime;
use ena_engine::field::internal::{Depth, leaving_no_trace};
use hkdf::{Hkdf, HkdfExtract};
use rand_core::TryCryptoRng;
use sha2::{Digest, Sha256};

use crate::{Error, SecretKey, Variant};

/// The stack of a Lamport key and its hashes.
const A_DERIVATION: Depth = Depth {
    scalar: 32,
    lanes: 32,
};
const MOST_LEVELS: usize = 255;
const HKDF_GIVES_ENOUGH: &str = "HKDF gives 255 outputs of its hash";

impl<V: Variant> SecretKey<V> {
    /// A key from 32 bytes of `rng`. It fails only if `rng` does.
    #[inline(never)]
    pub fn generate<R: TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        leaving_no_trace(A_DERIVATION, || {
            let mut material = [0; 32];
            rng.try_fill_bytes(&mut material)?;
            Ok(Self::from_material(&material, b""))
        })
    }

    /// KeyGen, with the salt of the draft's version 4. `ikm` is at least 32 secret, unpredictable
    /// bytes. `info` may be empty; each value of it gives an independent key.
    #[inline(never)]
    pub fn key_gen(ikm: &[u8], info: &[u8]) -> Result<Self, Error> {
        leaving_no_trace(A_DERIVATION, || match ikm.len() {
            found @ ..32 => Err(Error::ShortKeyMaterial { found }),
            _ => Ok(Self::from_material(ikm, info)),
        })
    }

    /// The root of EIP-2333's tree, from a seed of at least 32 bytes.
    pub fn derive_master(seed: &[u8]) -> Result<Self, Error> {
        Self::key_gen(seed, b"")
    }

    /// A child in EIP-2333's tree.
    #[inline(never)]
    #[must_use]
    pub fn derive_child(&self, index: u32) -> Self {
        leaving_no_trace(A_DERIVATION, || self.child(index))
    }

    /// The key at a path of EIP-2334, of at most 255 levels.
    ///
    /// ```
    /// use ena_bls::min_pk::SecretKey;
    ///
    /// # let seed = [7; 32];
    /// let withdrawal = SecretKey::derive_path(&seed, "m/12381/3600/0/0")?;
    /// let signing = SecretKey::derive_path(&seed, "m/12381/3600/0/0/0")?;
    /// assert_eq!(signing, withdrawal.derive_child(0));
    /// # Ok::<(), ena_bls::Error>(())
    /// ```
    #[inline(never)]
    pub fn derive_path(seed: &[u8], path: &str) -> Result<Self, Error> {
        leaving_no_trace(A_DERIVATION, || {
            let mut key = Self::derive_master(seed)?;
            for index in indices(path)? {
                key = key.child(index);
            }
            Ok(key)
        })
    }

    /// HKDF to 48 bytes, modulo r. The salt is hashed again for as long as that gives zero.
    fn from_material(material: &[u8], info: &[u8]) -> Self {
        let mut salt = Sha256::digest(b"BLS-SIG-KEYGEN-SALT-");
        loop {
            let mut extract = HkdfExtract::<Sha256>::new(Some(&salt));
            extract.input_ikm(material);
            extract.input_ikm(&[0]);
            let (mut output, hkdf) = ([0; 48], extract.finalize().1);
            hkdf.expand_multi_info(&[info, &48u16.to_be_bytes()], &mut output)
                .expect(HKDF_GIVES_ENOUGH);
            if let Some(key) = Self::new(Scalar::reduce_be(&output)) {
                return key;
            }
            salt = Sha256::digest(salt);
        }
    }

    /// The key material is the hash of a Lamport public key, whose halves come from this key and
    /// from its complement.
    fn child(&self, index: u32) -> Self {
        let (parent, mut public) = (self.to_bytes(), Sha256::new());
        for material in [*parent, parent.map(|byte| !byte)] {
            let mut secrets = [[0; 32]; 255];
            let hkdf = Hkdf::<Sha256>::new(Some(&index.to_be_bytes()), &material);
            hkdf.expand(b"", secrets.as_flattened_mut())
                .expect(HKDF_GIVES_ENOUGH);
            for secret in &secrets {
                public.update(Sha256::digest(secret));
            }
        }
        Self::from_material(&public.finalize(), b"")
    }
}

/// The indices of a path, all of which have been checked.
fn indices(path: &str) -> Result<impl Iterator<Item = u32>, Error> {
    let mut levels = path
        .trim_start_matches('\u{feff}')
        .split('/')
        .map(str::trim);
    if levels.next() != Some("m") {
        return Err(Error::PathStart);
    }
    let indices = levels.map(|text| text.parse().ok().filter(|_| !text.starts_with('+')));
    for (index, level) in indices.clone().zip(1..) {
        if level > MOST_LEVELS {
            return Err(Error::PathTooLong);
        }
        index.ok_or(Error::PathIndex { level })?;
    }
    Ok(indices.flatten())
}
