//! BLS signatures as Ethereum uses them: keys in G1, signatures in G2, and proofs of possession.

use ena_pairing::bls12_381::{
    G1Affine, G1Projective, G2Affine, G2Projective, Scalar, pairing_check,
};
use ena_pairing::ff::Field;
use rand_core::CryptoRng;
use zeroize::Zeroizing;

const MESSAGE_TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";
const POSSESSION_TAG: &[u8] = b"BLS_POP_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";

fn hash(message: &[u8], tag: &[u8]) -> G2Projective {
    G2Projective::hash_to_curve(message, tag).expect("the tag is not empty")
}

/// A scalar other than 0, wiped on drop.
pub struct SecretKey(Zeroizing<Scalar>);

impl SecretKey {
    pub fn new(scalar: Scalar) -> Option<Self> {
        (!bool::from(scalar.is_zero())).then(|| Self(Zeroizing::new(scalar)))
    }

    pub fn public_key(&self) -> G1Affine {
        G1Projective::mul_by_generator(&self.0).into()
    }

    pub fn sign(&self, message: &[u8]) -> G2Affine {
        (hash(message, MESSAGE_TAG) * *self.0).into()
    }

    /// Shows that the public key was not made from other people's, to cancel them in a sum.
    pub fn prove_possession(&self) -> G2Affine {
        (hash(&self.public_key().to_compressed(), POSSESSION_TAG) * *self.0).into()
    }
}

/// One signature for all of these, if there are any.
pub fn aggregate(signatures: &[G2Affine]) -> Option<G2Affine> {
    let sum = signatures
        .iter()
        .map(G2Projective::from)
        .reduce(|a, b| a + b);
    sum.map(G2Affine::from)
}

/// What a verifier is asked to believe. Its points must come from checked decoders, and a key
/// must have proved possession before its signatures are aggregated with others.
pub struct Claim {
    /// The claim holds if the product of these pairings is 1. None if it cannot hold.
    pub pairs: Option<Vec<(G1Affine, G2Affine)>>,
}

fn are_keys<'a>(mut keys: impl ExactSizeIterator<Item = &'a G1Affine>) -> bool {
    keys.len() > 0 && keys.all(|key| !bool::from(key.is_identity()))
}

impl Claim {
    /// Π e(key, hash) = e(G, signature).
    fn new(mut pairs: Vec<(G1Affine, G2Affine)>, signature: G2Affine) -> Self {
        let is_sound = are_keys(pairs.iter().map(|(key, _)| key));
        pairs.push((-G1Affine::generator(), signature));
        Self {
            pairs: is_sound.then_some(pairs),
        }
    }

    /// The owner of `key` knows its secret.
    pub fn possession(key: G1Affine, proof: G2Affine) -> Self {
        Self::new(
            vec![(key, hash(&key.to_compressed(), POSSESSION_TAG).into())],
            proof,
        )
    }

    /// Each key signed its message, and `signature` is the aggregate.
    pub fn signed(messages: &[(G1Affine, &[u8])], signature: G2Affine) -> Self {
        let pairs = messages
            .iter()
            .map(|(key, message)| (*key, hash(message, MESSAGE_TAG).into()));
        Self::new(pairs.collect(), signature)
    }

    /// All `keys` signed one message: two pairings, however many they are.
    pub fn signed_by_all(keys: &[G1Affine], message: &[u8], signature: G2Affine) -> Self {
        if !are_keys(keys.iter()) {
            return Self { pairs: None };
        }
        let sum: G1Projective = keys.iter().map(G1Projective::from).sum();
        Self::signed(&[(sum.into(), message)], signature)
    }

    /// Every one of these signatures is good. Random weights keep bad ones from cancelling.
    pub fn batch(items: &[(G1Affine, &[u8], G2Affine)], rng: &mut impl CryptoRng) -> Self {
        let mut sum = G2Projective::identity();
        let weighted = items.iter().map(|(key, message, signature)| {
            let weight = Scalar::random(rng);
            sum += signature * weight;
            ((key * weight).into(), *message)
        });
        Self::signed(&weighted.collect::<Vec<_>>(), sum.into())
    }

    pub fn holds(&self) -> bool {
        self.pairs.clone().is_some_and(pairing_check)
    }
}
