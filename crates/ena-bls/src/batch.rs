//! Verifying on many messages: batches of signatures, and aggregates.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cell::RefCell;

use ena_bls12_381::{G1Projective, Scalar};
use ena_engine::curves::{Affine, Curve, Projective};
use rand_core::CryptoRng;

use crate::scheme::TAGS_ARE_NOT_EMPTY;
use crate::verify::{Pair, check};
use crate::{Error, PublicKey, Scheme, Signature, Variant};

/// A key, a message, and what is said to be the key's signature on it.
pub type Item<'a, V> = (&'a PublicKey<V>, &'a [u8], &'a Signature<V>);

/// The messages that are hashed together, and share an inversion.
const CHUNK: usize = 256;
/// The signatures of one multi-scalar multiplication, which costs less for each the more it has.
const ROUND: usize = 32 * CHUNK;
const LENGTHS_ARE_EQUAL: &str = "each point has its weight";

/// Whether every signature is valid, for less than half the cost of verifying each.
///
/// It checks one random combination of the equations, with weights of 64 bits, so a bad batch
/// passes with a chance of 2⁻⁶⁴ at most. `rng` must be unpredictable to the signers. Messages may
/// repeat, in any scheme. Memory does not grow beyond that of 8,192 items. An empty batch is an
/// error, and [`find_invalid`] tells which items are bad.
///
/// ```
/// use ena_bls::min_pk::{SecretKey, find_invalid, verify_batch};
/// use ena_bls::{Error, Scheme::Basic, rand_core::UnwrapErr};
///
/// let rng = &mut UnwrapErr(getrandom::SysRng);
/// let secret = SecretKey::generate(rng)?;
/// let (key, signature) = (secret.public_key(), secret.sign(Basic, b"yes"));
/// let items = [(&key, &b"yes"[..], &signature), (&key, b"no", &signature)];
/// assert_eq!(verify_batch(Basic, &items, rng), Err(Error::Invalid));
/// assert_eq!(find_invalid(Basic, &items, rng), [1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify_batch<V: Variant>(
    scheme: Scheme,
    items: &[Item<'_, V>],
    rng: &mut (impl CryptoRng + ?Sized),
) -> Result<(), Error> {
    verify_weighted(scheme, items, &mut || rng.next_u64())
}

/// The indices of the items that do not verify, in order. It tries ever smaller batches, so a few
/// bad items cost little more than [`verify_batch`].
pub fn find_invalid<V: Variant>(
    scheme: Scheme,
    items: &[Item<'_, V>],
    rng: &mut (impl CryptoRng + ?Sized),
) -> Vec<usize> {
    let mut suspects: Vec<_> = (0..items.len()).step_by(63).collect();
    // With the pair of the signatures' sum, 63 and 7 fill the lanes.
    for (size, smaller) in [(63, 7), (7, 1), (1, 1)] {
        let part = |start: usize| start..items.len().min(start + size);
        suspects.retain(|&start| verify_batch(scheme, &items[part(start)], rng).is_err());
        let parts = suspects
            .iter()
            .flat_map(|&start| part(start).step_by(smaller));
        suspects = parts.collect();
    }
    suspects
}

/// Π e(wᵢ·keyᵢ, hashᵢ) = e(generator, Σ wᵢ·signatureᵢ), with each weight on the point of G1.
fn verify_weighted<V: Variant>(
    scheme: Scheme,
    items: &[Item<'_, V>],
    draw: &mut dyn FnMut() -> u64,
) -> Result<(), Error> {
    match items {
        [] => return Err(Error::Empty),
        [(key, message, signature)] => return signature.verify(scheme, key, message),
        _ => (),
    }
    // In 1 … 2⁶⁴. The offset changes no distribution, and keeps them apart if `draw` is stuck.
    let mut offset = 0u64;
    let mut weight = || {
        offset = offset.wrapping_add(1);
        Scalar::from(draw().wrapping_add(offset)) + Scalar::one()
    };
    let sum = RefCell::new(Projective::identity());
    let signed = items.chunks(ROUND).flat_map(|items| {
        let weights: Vec<_> = items.iter().map(|_| weight()).collect();
        let signatures: Vec<_> = items.iter().map(|item| item.2.0).collect();
        *sum.borrow_mut() +=
            Projective::msm_vartime(&signatures, &weights).expect(LENGTHS_ARE_EQUAL);
        items.chunks(CHUNK).enumerate().flat_map(move |(i, items)| {
            let pairs = pairs(scheme, items.iter().map(|item| (item.0, item.1)));
            weighted(pairs, &weights[i * CHUNK..][..items.len()])
        })
    });
    check::<V>(signed, || sum.take().into())
}

fn weighted(mut pairs: Vec<Pair>, weights: &[Scalar]) -> Vec<Pair> {
    let points: Vec<_> = pairs.iter().map(|pair| pair.0).collect();
    let products = G1Projective::mul_batch_vartime(&points, weights).expect(LENGTHS_ARE_EQUAL);
    for (pair, product) in pairs.iter_mut().zip(normalized(&products)) {
        pair.0 = product;
    }
    pairs
}

/// Each key with the hash of its message.
fn pairs<'a, V: Variant>(
    scheme: Scheme,
    signed: impl Iterator<Item = (&'a PublicKey<V>, &'a [u8])> + Clone,
) -> Vec<Pair> {
    let is_augmented = scheme == Scheme::MessageAugmentation;
    let prefix = |(key, _): (&PublicKey<V>, _)| is_augmented.then(|| key.to_bytes());
    let prefixes: Vec<_> = signed.clone().map(prefix).collect();
    let prefixes = prefixes
        .iter()
        .map(|key| key.as_ref().map_or(&[][..], AsRef::as_ref));
    let parts: Vec<_> = prefixes
        .zip(signed.clone())
        .map(|(key, item)| [key, item.1])
        .collect();
    let hashes =
        Projective::hash_parts_to_curve_batch::<sha2::Sha256, 2>(&parts, scheme.tag::<V>());
    let hashes = hashes.expect(TAGS_ARE_NOT_EMPTY);
    let pairs = signed.zip(normalized(&hashes));
    pairs.map(|((key, _), hash)| V::pair(key.0, hash)).collect()
}

fn normalized<C: Curve>(points: &[Projective<C>]) -> Vec<Affine<C>> {
    let mut affine = alloc::vec![Affine::identity(); points.len()];
    Projective::batch_normalize(points, &mut affine);
    affine
}

impl<V: Variant> Signature<V> {
    /// Whether this is the aggregate of each key's signature on its own message.
    ///
    /// Under [`Scheme::Basic`] the messages must all differ. Under [`Scheme::ProofOfPossession`]
    /// each key must have [proved possession](PublicKey::verify_possession).
    pub fn aggregate_verify(
        &self,
        scheme: Scheme,
        keys: &[impl Borrow<PublicKey<V>>],
        messages: &[impl AsRef<[u8]>],
    ) -> Result<(), Error> {
        match (keys.len(), messages.len()) {
            (0, 0) => return Err(Error::Empty),
            (keys, messages) if keys != messages => {
                return Err(Error::LengthMismatch { keys, messages });
            }
            _ if scheme == Scheme::Basic => check_distinct(messages)?,
            _ => (),
        }
        let chunks = keys.chunks(CHUNK).zip(messages.chunks(CHUNK));
        let signed = chunks.flat_map(|(keys, messages)| {
            let messages = messages.iter().map(AsRef::as_ref);
            pairs(scheme, keys.iter().map(Borrow::borrow).zip(messages))
        });
        check::<V>(signed, || self.0)
    }
}

fn check_distinct(messages: &[impl AsRef<[u8]>]) -> Result<(), Error> {
    let mut sorted: Vec<_> = messages.iter().map(AsRef::as_ref).zip(0..).collect();
    sorted.sort_unstable();
    match sorted.array_windows().find(|[a, b]| a.0 == b.0) {
        Some(&[(_, first), (_, second)]) => Err(Error::RepeatedMessage { first, second }),
        None => Ok(()),
    }
}
