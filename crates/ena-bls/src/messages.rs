//! The pairs that many keys and messages come to: one for each distinct message.

use alloc::vec::Vec;
use core::cmp::Ordering;

use ena_bls12_381::{G1Projective, Scalar};
use ena_engine::curves::{Affine, Curve, Projective};

use crate::aggregate::sum;
use crate::scheme::TAGS_ARE_NOT_EMPTY;
use crate::verify::Pair;
use crate::{Error, PublicKey, Scheme, Variant};

/// The messages that are hashed together, and share an inversion.
const CHUNK: usize = 256;
/// The points of one multi-scalar multiplication, which costs less for each the more it has.
const ROUND: usize = 32 * CHUNK;
/// With fewer keys than this on one message, their multiples are computed in a batch.
const FEWEST_IN_AN_MSM: usize = 24;
pub(crate) const LENGTHS_ARE_EQUAL: &str = "each point has its weight";

/// How a message is hashed. The tag is not empty.
#[derive(Clone, Copy)]
pub(crate) struct Hashing<'a> {
    pub tag: &'a [u8],
    /// Whether the signer's key comes before the message.
    pub is_augmented: bool,
}

impl<'a> Hashing<'a> {
    pub fn of<V: Variant>(scheme: Scheme) -> Self {
        Self {
            tag: scheme.tag::<V>(),
            is_augmented: scheme == Scheme::MessageAugmentation,
        }
    }

    pub fn with_tag(tag: &'a [u8]) -> Result<Self, Error> {
        (!tag.is_empty())
            .then_some(Self {
                tag,
                is_augmented: false,
            })
            .ok_or(Error::EmptyTag)
    }
}

/// Keys and their messages, by number.
pub(crate) struct Messages<'a, V: Variant> {
    hashing: Hashing<'a>,
    signed: &'a dyn Fn(usize) -> (&'a PublicKey<V>, &'a [u8]),
    /// The numbers, with those of equal messages together and rising.
    order: Vec<usize>,
}

impl<'a, V: Variant> Messages<'a, V> {
    pub fn new(
        hashing: Hashing<'a>,
        count: usize,
        signed: &'a dyn Fn(usize) -> (&'a PublicKey<V>, &'a [u8]),
    ) -> Self {
        let (mut order, messages) = (
            Vec::from_iter(0..count),
            Self {
                hashing,
                signed,
                order: Vec::new(),
            },
        );
        order.sort_unstable_by(|&i, &j| messages.compare(i, j).then(i.cmp(&j)));
        Self { order, ..messages }
    }

    /// Equal just if the two have one hash.
    fn compare(&self, i: usize, j: usize) -> Ordering {
        let ((key_i, a), (key_j, b)) = ((self.signed)(i), (self.signed)(j));
        let by_key = || match self.hashing.is_augmented {
            true => key_i.to_bytes().as_ref().cmp(key_j.to_bytes().as_ref()),
            false => Ordering::Equal,
        };
        // Items often share a long message, which then need not be read.
        let by_message = if core::ptr::eq(a, b) {
            Ordering::Equal
        } else {
            a.cmp(b)
        };
        by_message.then_with(by_key)
    }

    /// The numbers of each distinct message.
    pub fn groups(&self) -> impl Iterator<Item = &[usize]> {
        self.order.chunk_by(|&i, &j| self.compare(i, j).is_eq())
    }

    /// The hash of each distinct message, with the sum of its keys times their `weights`, if any.
    pub fn pairs(&self, weights: Option<&[u64]>) -> impl Iterator<Item = Pair> {
        let mut groups = self.groups().peekable();
        let chunks = core::iter::from_fn(move || {
            groups.peek()?;
            let groups = Vec::from_iter(groups.by_ref().take(CHUNK));
            let keys = normalized(&self.keys(&groups, weights));
            let pairs = keys.into_iter().zip(self.hashes(&groups));
            let mut pairs = Vec::from_iter(pairs.map(|(key, hash)| V::pair(key, hash)));
            if let Some(weights) = weights {
                weigh_single_items(&mut pairs, &groups, weights);
            }
            Some(pairs)
        });
        chunks.flatten()
    }

    fn hashes(&self, groups: &[&[usize]]) -> Vec<Affine<V::Signatures>> {
        let signed = groups.iter().map(|group| (self.signed)(group[0]));
        let prefix =
            |(key, _): (&PublicKey<V>, _)| self.hashing.is_augmented.then(|| key.to_bytes());
        let prefixes = Vec::from_iter(signed.clone().map(prefix));
        let prefixes = prefixes
            .iter()
            .map(|key| key.as_ref().map_or(&[][..], AsRef::as_ref));
        let parts = Vec::from_iter(prefixes.zip(signed).map(|(key, item)| [key, item.1]));
        let hashes =
            Projective::hash_parts_to_curve_batch::<sha2::Sha256, 2>(&parts, self.hashing.tag);
        normalized(&hashes.expect(TAGS_ARE_NOT_EMPTY))
    }

    /// The weighted sum of each group's keys. The key of a group of one is left as it is.
    fn keys(&self, groups: &[&[usize]], weights: Option<&[u64]>) -> Vec<Projective<V::Keys>> {
        let key = |&i: &usize| (self.signed)(i).0.0;
        let Some(weights) = weights else {
            let total = |group: &&[usize]| match group {
                [only] => key(only).into(),
                _ => sum(group.iter().map(key)).unwrap_or_default().into(),
            };
            return groups.iter().map(total).collect();
        };
        let term = |i: &usize| (key(i), weight(weights[*i]));
        let is_small = |group: &&&[usize]| (2..FEWEST_IN_AN_MSM).contains(&group.len());
        let (keys, scalars): (Vec<_>, Vec<_>) = groups
            .iter()
            .filter(is_small)
            .copied()
            .flatten()
            .map(term)
            .unzip();
        let mut multiples = Projective::mul_batch_vartime(&keys, &scalars)
            .expect(LENGTHS_ARE_EQUAL)
            .into_iter();
        let total = |group: &&[usize]| match group.len() {
            1 => key(&group[0]).into(),
            count @ ..FEWEST_IN_AN_MSM => multiples.by_ref().take(count).sum(),
            _ => weighted_sum(group.iter().map(term)),
        };
        groups.iter().map(total).collect()
    }
}

/// The weight in 1 … 2⁶⁴ of 64 random bits.
pub(crate) fn weight(bits: u64) -> Scalar {
    Scalar::from(bits) + Scalar::one()
}

/// Σ weight·point, in memory that does not grow with the terms.
pub(crate) fn weighted_sum<C: Curve>(
    mut terms: impl ExactSizeIterator<Item = (Affine<C>, C::Scalar)>,
) -> Projective<C> {
    let rounds = (0..terms.len().div_ceil(ROUND)).map(|_| {
        let (points, scalars): (Vec<_>, Vec<_>) = terms.by_ref().take(ROUND).unzip();
        Projective::msm_vartime(&points, &scalars).expect(LENGTHS_ARE_EQUAL)
    });
    rounds.sum()
}

/// An item with a message of its own takes its weight in G1, be that its key or its hash.
fn weigh_single_items(pairs: &mut [Pair], groups: &[&[usize]], weights: &[u64]) {
    let singles = || (0..groups.len()).filter(|&n| groups[n].len() == 1);
    let (points, scalars): (Vec<_>, Vec<_>) = singles()
        .map(|n| (pairs[n].0, weight(weights[groups[n][0]])))
        .unzip();
    let products = G1Projective::mul_batch_vartime(&points, &scalars).expect(LENGTHS_ARE_EQUAL);
    for (n, product) in singles().zip(normalized(&products)) {
        pairs[n].0 = product;
    }
}

fn normalized<C: Curve>(points: &[Projective<C>]) -> Vec<Affine<C>> {
    let mut affine = alloc::vec![Affine::identity(); points.len()];
    Projective::batch_normalize(points, &mut affine);
    affine
}
