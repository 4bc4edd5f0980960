//! Threshold signatures with a dealer: Shamir's shares, and Feldman's commitments.

use alloc::vec::Vec;

use ena_bls12_381::Scalar;
use ena_engine::curves::{Affine, Curve, Projective};
use ena_engine::field::batch_invert;
use ena_engine::field::internal::{Depth, leaving_no_trace};
use rand_core::CryptoRng;

use crate::messages::weighted_sum;
use crate::{Error, PublicKey, SecretKey, Signature, Variant};

/// The most shares of one key. Splitting and combining take time in the square of their number.
const MOST_SHARES: usize = 10_000;

/// The dealer's commitments to a polynomial: the public keys of its coefficients, lowest first.
/// The first is the key that was split, and their number is the threshold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Commitments<V: Variant>(Vec<PublicKey<V>>);

fn check_threshold(threshold: usize, count: usize) -> Result<(), Error> {
    match count {
        ..=MOST_SHARES if (1..=count).contains(&threshold) => Ok(()),
        ..=MOST_SHARES => Err(Error::Threshold { threshold, count }),
        found => Err(Error::TooManyShares { found }),
    }
}

impl<V: Variant> SecretKey<V> {
    /// Splits this key into `count` shares, at most 10,000, of which any `threshold` can sign for
    /// it. The share at place i of the list has the index i + 1.
    ///
    /// A share signs as any key does. Under [`MessageAugmentation`](crate::Scheme::MessageAugmentation)
    /// that would bind each part to another key, so use one of the other schemes.
    ///
    /// ```
    /// use ena_bls::min_pk::{SecretKey, Signature};
    /// use ena_bls::{Scheme::Basic, rand_core::UnwrapErr};
    ///
    /// let rng = &mut UnwrapErr(getrandom::SysRng);
    /// let (commitments, shares) = SecretKey::generate(rng)?.split(2, 3, rng)?;
    /// commitments.verify_share(3, &shares[2])?;
    ///
    /// let parts = [(1, shares[0].sign(Basic, b"yes")), (3, shares[2].sign(Basic, b"yes"))];
    /// Signature::combine(2, &parts)?.verify(Basic, &commitments.public_key(), b"yes")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(never)]
    pub fn split(
        &self,
        threshold: usize,
        count: usize,
        rng: &mut (impl CryptoRng + ?Sized),
    ) -> Result<(Commitments<V>, Vec<Self>), Error> {
        check_threshold(threshold, count)?;
        // Neither list grows, which would leave secrets where it was.
        let (mut coefficients, mut shares) =
            (Vec::with_capacity(threshold), Vec::with_capacity(count));
        let keys = leaving_no_trace(
            Depth {
                scalar: 8,
                lanes: 8,
            },
            || {
                // A share of zero is no key. That happens once in 2²⁴¹ times at most.
                while shares.len() < count {
                    coefficients.clear();
                    shares.clear();
                    coefficients.push(self.clone());
                    coefficients.extend((1..threshold).map(|_| {
                        let Ok(coefficient) = Self::generate(rng);
                        coefficient
                    }));
                    let value_at = |index: u64| {
                        let (x, terms) = (Scalar::from(index), coefficients.iter().rev());
                        Self::new(terms.fold(Scalar::zero(), |sum, c| sum * x + *c.0))
                    };
                    shares.extend((1..=count as u64).filter_map(value_at));
                }
                coefficients.iter().map(Self::public_key).collect()
            },
        );
        Ok((Commitments(keys), shares))
    }
}

impl<V: Variant> Commitments<V> {
    /// From the [`keys`](Self::keys) that the dealer has published: at least one, and at most 10,000.
    pub fn from_keys(keys: Vec<PublicKey<V>>) -> Result<Self, Error> {
        check_threshold(keys.len(), keys.len()).map(|()| Self(keys))
    }

    /// The commitments, to publish.
    pub fn keys(&self) -> &[PublicKey<V>] {
        &self.0
    }

    /// How many shares can sign.
    pub fn threshold(&self) -> usize {
        self.0.len()
    }

    /// The key that verifies combined signatures.
    pub fn public_key(&self) -> PublicKey<V> {
        self.0[0]
    }

    /// The public key of a share, which verifies its part of a signature.
    pub fn share_key(&self, index: u64) -> Result<PublicKey<V>, Error> {
        if index == 0 {
            return Err(Error::ShareIndexZero);
        }
        let step = |sum: Projective<_>, key: &PublicKey<V>| sum.mul_vartime(&[index]) + key.0;
        PublicKey::checked(Ok(self
            .0
            .iter()
            .rev()
            .fold(Projective::identity(), step)
            .into()))
    }

    /// Whether `share` is the one that the dealer has committed to at this index.
    pub fn verify_share(&self, index: u64, share: &SecretKey<V>) -> Result<(), Error> {
        let is_right = self.share_key(index)? == share.public_key();
        is_right.then_some(()).ok_or(Error::InvalidShare)
    }
}

/// The value at 0 of the polynomial through the first `threshold` parts, by Lagrange's formula.
fn interpolate<C: Curve<Scalar = Scalar>>(
    threshold: usize,
    parts: impl ExactSizeIterator<Item = (u64, Affine<C>)> + Clone,
) -> Result<Affine<C>, Error> {
    let found = parts.len();
    if found < threshold {
        return Err(Error::TooFewShares { threshold, found });
    }
    check_threshold(threshold, found)?;
    let mut sorted = Vec::from_iter(parts.clone().map(|part| part.0));
    sorted.sort_unstable();
    if sorted[0] == 0 {
        return Err(Error::ShareIndexZero);
    }
    if let Some(&[index, _]) = sorted.array_windows().find(|[a, b]| a == b) {
        return Err(Error::RepeatedShareIndex { index });
    }

    // λᵢ = Π xⱼ / (xᵢ·Π (xⱼ − xᵢ)), where the second product leaves out j = i.
    let x = Vec::from_iter(
        parts
            .clone()
            .take(threshold)
            .map(|part| Scalar::from(part.0)),
    );
    let below = |i: usize| {
        (0..threshold)
            .map(|j| if i == j { x[i] } else { x[j] - x[i] })
            .product()
    };
    let mut inverses: Vec<Scalar> = (0..threshold).map(below).collect();
    batch_invert(&mut inverses);
    let above: Scalar = x.iter().product();
    Ok(weighted_sum(
        parts
            .zip(inverses)
            .map(|(part, inverse)| (part.1, above * inverse)),
    )
    .into())
}

macro_rules! combine {
    ($Type:ident, $(#[$doc:meta])*) => {
        impl<V: Variant> $Type<V> {
            $(#[$doc])*
            ///
            /// Each part comes with its share's index. The first `threshold` of them are used, in one
            /// multi-scalar multiplication. Fails on too few, the index 0, or an index that repeats.
            pub fn combine(threshold: usize, parts: &[(u64, Self)]) -> Result<Self, Error> {
                Self::checked(Ok(interpolate(threshold, parts.iter().map(|(index, part)| (*index, part.0)))?))
            }
        }
    };
}

combine! {
    Signature,
    /// The signature of a key that was [split](SecretKey::split), from those of its shares. One wrong
    /// part makes it wrong, so verify the result, or each part under its [key](Commitments::share_key).
}

combine! {
    PublicKey,
    /// The public key of a key that was [split](SecretKey::split), from those of its shares.
}
