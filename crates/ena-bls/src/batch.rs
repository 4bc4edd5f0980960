//! Verifying on many messages: batches of signatures, and aggregates.

use alloc::vec::Vec;
use core::borrow::Borrow;

use rand_core::CryptoRng;

use crate::messages::{Hashing, Messages, weight, weighted_sum};
use crate::verify::check;
use crate::{Error, PublicKey, Scheme, Signature, Variant};

/// A key, a message, and what is said to be the key's signature on it.
pub type Item<'a, V> = (&'a PublicKey<V>, &'a [u8], &'a Signature<V>);

/// Whether every signature is valid, for less than half the cost of verifying each.
///
/// It checks one random combination of the equations, with weights of 64 bits, so a bad batch
/// passes with a chance of 2⁻⁶⁴ at most. `rng` must be unpredictable to the signers. Messages may
/// repeat, in any scheme and order, and each distinct one is hashed and paired once. Memory grows
/// by 16 bytes an item beyond the first 8,192. An empty batch is an error, and [`find_invalid`]
/// tells which items are bad.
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
    verify_weighted(Hashing::of::<V>(scheme), items, &mut || rng.next_u64())
}

/// [`verify_batch`] under a protocol's own domain separation tag, which must not be empty.
pub fn verify_batch_with_tag<V: Variant>(
    tag: &[u8],
    items: &[Item<'_, V>],
    rng: &mut (impl CryptoRng + ?Sized),
) -> Result<(), Error> {
    verify_weighted(Hashing::with_tag(tag)?, items, &mut || rng.next_u64())
}

/// The indices of the items that do not verify, in order. It tries ever smaller batches, with the
/// items of one message together, so a few bad items cost little more than [`verify_batch`].
pub fn find_invalid<V: Variant>(
    scheme: Scheme,
    items: &[Item<'_, V>],
    rng: &mut (impl CryptoRng + ?Sized),
) -> Vec<usize> {
    search(Hashing::of::<V>(scheme), items, &mut || rng.next_u64())
}

/// [`find_invalid`] under a protocol's own tag. Fails only if that is empty.
pub fn find_invalid_with_tag<V: Variant>(
    tag: &[u8],
    items: &[Item<'_, V>],
    rng: &mut (impl CryptoRng + ?Sized),
) -> Result<Vec<usize>, Error> {
    Ok(search(Hashing::with_tag(tag)?, items, &mut || {
        rng.next_u64()
    }))
}

fn search<V: Variant>(
    hashing: Hashing,
    items: &[Item<'_, V>],
    draw: &mut dyn FnMut() -> u64,
) -> Vec<usize> {
    let signed = |i: usize| (items[i].0, items[i].1);
    let messages = Messages::new(hashing, items.len(), &signed);
    // With the pair of the signatures' sum, 63 messages and 7 fill the lanes.
    let (mut groups, mut invalid) = (messages.groups().peekable(), Vec::new());
    while groups.peek().is_some() {
        let mut suspects = alloc::vec![Vec::from_iter(groups.by_ref().take(63).flatten().copied())];
        while let Some(suspect) = suspects.pop() {
            let batch = Vec::from_iter(suspect.iter().map(|&i| items[i]));
            match (verify_weighted(hashing, &batch, draw), &suspect[..]) {
                (Ok(()), _) => (),
                (_, &[only]) => invalid.push(only),
                _ => suspects.extend(suspect.chunks(suspect.len().div_ceil(9)).map(Vec::from)),
            }
        }
    }
    invalid.sort_unstable();
    invalid
}

/// Π e(Σ wᵢ·keyᵢ, hash) over the distinct messages = e(generator, Σ wᵢ·signatureᵢ).
fn verify_weighted<V: Variant>(
    hashing: Hashing,
    items: &[Item<'_, V>],
    draw: &mut dyn FnMut() -> u64,
) -> Result<(), Error> {
    match *items {
        [] => return Err(Error::Empty),
        [(key, message, signature)] => {
            let prefix = hashing.is_augmented.then(|| key.to_bytes());
            let parts = [prefix.as_ref().map_or(&[][..], AsRef::as_ref), message];
            return signature.verify_hash(key, &V::compiled().hash(&parts, hashing.tag)?);
        }
        _ => (),
    }
    // The offset changes no distribution, and keeps the weights apart if `draw` is stuck.
    let weights =
        Vec::from_iter((1..=items.len() as u64).map(|offset| draw().wrapping_add(offset)));
    let terms = items
        .iter()
        .zip(&weights)
        .map(|(item, &bits)| (item.2.0, weight(bits)));
    let signed = |i: usize| (items[i].0, items[i].1);
    let messages = Messages::new(hashing, items.len(), &signed);
    check::<V>(messages.pairs(Some(&weights)), || {
        weighted_sum(terms).into()
    })
}

impl<V: Variant> Signature<V> {
    /// Whether this is the aggregate of each key's signature on its own message. Each distinct
    /// message is hashed and paired once.
    ///
    /// Under [`Scheme::Basic`] the messages must all differ. Under [`Scheme::ProofOfPossession`]
    /// each key must have [proved possession](PublicKey::verify_possession).
    pub fn aggregate_verify(
        &self,
        scheme: Scheme,
        keys: &[impl Borrow<PublicKey<V>>],
        messages: &[impl AsRef<[u8]>],
    ) -> Result<(), Error> {
        self.verify_aggregate(
            Hashing::of::<V>(scheme),
            scheme == Scheme::Basic,
            keys,
            messages,
        )
    }

    /// [`aggregate_verify`](Self::aggregate_verify) under a protocol's own tag. Messages may repeat,
    /// so it is safe only if they do not, or if each key has proved possession.
    pub fn aggregate_verify_with_tag(
        &self,
        tag: &[u8],
        keys: &[impl Borrow<PublicKey<V>>],
        messages: &[impl AsRef<[u8]>],
    ) -> Result<(), Error> {
        self.verify_aggregate(Hashing::with_tag(tag)?, false, keys, messages)
    }

    fn verify_aggregate(
        &self,
        hashing: Hashing,
        must_differ: bool,
        keys: &[impl Borrow<PublicKey<V>>],
        messages: &[impl AsRef<[u8]>],
    ) -> Result<(), Error> {
        match (keys.len(), messages.len()) {
            (0, 0) => return Err(Error::Empty),
            (keys, messages) if keys != messages => {
                return Err(Error::LengthMismatch { keys, messages });
            }
            _ => (),
        }
        let signed = |i: usize| (keys[i].borrow(), messages[i].as_ref());
        let messages = Messages::new(hashing, keys.len(), &signed);
        if must_differ
            && let Some(&[first, second, ..]) = messages.groups().find(|group| group.len() > 1)
        {
            return Err(Error::RepeatedMessage { first, second });
        }
        check::<V>(messages.pairs(None), || self.0)
    }
}
