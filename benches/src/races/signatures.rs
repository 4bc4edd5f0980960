//! BLS signatures as Ethereum has them, beside blst's Rust API without its threads.
//!
//! Verifying starts from the bytes of keys and signatures, and makes every check.

use blst::BLST_ERROR::BLST_SUCCESS;
use blst::{blst_scalar, min_pk as theirs};
use ena_bls::Scheme::ProofOfPossession as SCHEME;
use ena_bls::min_pk::{PublicKey, SecretKey, Signature, verify_batch};
use rand_core::Rng;

use super::rng;
use crate::Race;

pub const TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";

#[derive(Clone)]
struct Signed {
    key: [u8; 48],
    message: [u8; 32],
    signature: [u8; 96],
}

/// Each has a key and a message of its own.
fn signed(count: usize) -> Vec<Signed> {
    let mut rng = rng();
    let mut one = |_| {
        let Ok(secret) = SecretKey::generate(&mut rng);
        let mut message = [0; 32];
        rng.fill_bytes(&mut message);
        Signed {
            key: secret.public_key().to_bytes(),
            message,
            signature: secret.sign(SCHEME, &message).to_bytes(),
        }
    };
    (0..count).map(&mut one).collect()
}

/// Both must take `good`, and refuse it with the last message changed.
fn enter(
    race: &mut Race,
    good: Vec<Signed>,
    ours: fn(&[Signed]) -> Option<()>,
    blst: fn(&[Signed]) -> Option<()>,
) -> &mut crate::race::Entry {
    let mut bad = good.clone();
    bad[good.len() - 1].message[0] ^= 1;
    for verify in [ours, blst] {
        assert_eq!([verify(&good), verify(&bad)], [Some(()), None]);
    }
    race.peer("blst", good.clone(), move |items| blst(items));
    race.ours("ena-bls", good, move |items| ours(items))
        .against("blst")
}

pub fn verify_one(race: &mut Race) {
    let ours = |items: &[Signed]| {
        let key = PublicKey::from_bytes(&items[0].key).ok()?;
        let signature = Signature::from_bytes(&items[0].signature).ok()?;
        signature.verify(SCHEME, &key, &items[0].message).ok()
    };
    let blst = |items: &[Signed]| {
        let key = theirs::PublicKey::from_bytes(&items[0].key).ok()?;
        let signature = theirs::Signature::from_bytes(&items[0].signature).ok()?;
        let verdict = signature.verify(true, &items[0].message, TAG, &[], &key, true);
        (verdict == BLST_SUCCESS).then_some(())
    };
    enter(race, signed(1), ours, blst)
        .fma(0.48)
        .ifma(0.28)
        .headline("BLS signature, verified from bytes");
}

fn our_batch(items: &[Signed]) -> Option<()> {
    let keys: Vec<_> = items.iter().map(|item| &item.key).collect();
    let signatures: Vec<_> = items.iter().map(|item| &item.signature).collect();
    let keys = PublicKey::from_bytes_batch(&keys);
    let signatures = Signature::from_bytes_batch(&signatures);
    let item = |i: usize| {
        Some((
            keys[i].as_ref().ok()?,
            &items[i].message[..],
            signatures[i].as_ref().ok()?,
        ))
    };
    let items = (0..items.len()).map(item).collect::<Option<Vec<_>>>()?;
    verify_batch(SCHEME, &items, &mut rng()).ok()
}

/// With weights of 64 bits, as ours has.
fn blsts_batch(items: &[Signed]) -> Option<()> {
    let read = |item: &Signed| {
        let key = theirs::PublicKey::from_bytes(&item.key).ok()?;
        Some((key, theirs::Signature::from_bytes(&item.signature).ok()?))
    };
    let points = items.iter().map(read).collect::<Option<Vec<_>>>()?;
    let keys: Vec<_> = points.iter().map(|(key, _)| key).collect();
    let signatures: Vec<_> = points.iter().map(|(_, signature)| signature).collect();
    let messages: Vec<_> = items.iter().map(|item| &item.message[..]).collect();
    let (mut rng, mut weights) = (rng(), vec![blst_scalar::default(); items.len()]);
    weights
        .iter_mut()
        .for_each(|weight| rng.fill_bytes(&mut weight.b[..8]));
    let verdict = theirs::Signature::verify_multiple_aggregate_signatures(
        &messages,
        TAG,
        &keys,
        true,
        &signatures,
        true,
        &weights,
        64,
    );
    (verdict == BLST_SUCCESS).then_some(())
}

pub fn verify_64(race: &mut Race) {
    enter(race, signed(64), our_batch, blsts_batch)
        .fma(0.62)
        .ifma(0.38)
        .headline("64 BLS signatures, verified from bytes");
}

/// Both entries read the same 10,000 signatures, because the best of shorter runs would be luckier.
pub fn long(race: &mut Race) {
    let items = signed(10_000);
    assert_eq!(our_batch(&items), Some(()));
    let by_thousands = |items: &Vec<_>| items.chunks(1000).try_for_each(our_batch);
    race.ours("1,000 signatures", items.clone(), by_thousands)
        .jobs(10_000);
    race.ours("10,000 signatures", items, |items| our_batch(items))
        .jobs(10_000)
        .against("1,000 signatures")
        .target(1.0);
}

/// From the secret key and the message to the signature's bytes.
pub fn sign(race: &mut Race) {
    let Ok(secret) = SecretKey::generate(&mut rng());
    let peer = theirs::SecretKey::from_bytes(&*secret.to_bytes()).expect("blst reads our key");
    let ours = |secret: &SecretKey| secret.sign(SCHEME, &[7; 32]).to_bytes();
    let blst = |secret: &theirs::SecretKey| secret.sign(&[7; 32], TAG, &[]).to_bytes();
    assert_eq!(ours(&secret), blst(&peer));
    race.peer("blst", peer, blst);
    race.ours("ena-bls", secret, ours)
        .against("blst")
        .fma(0.58)
        .ifma(0.40);
}
