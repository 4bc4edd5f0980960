//! A consensus client's daily work, beside blst's best way to do each job.

use blst::BLST_ERROR::BLST_SUCCESS;
use blst::{MultiPoint, min_pk as theirs};
use ena_bls::Scheme::ProofOfPossession as SCHEME;
use ena_bls::bls12_381::{G1Affine, G1Projective, Scalar};
use ena_bls::min_pk::{
    AggregatePublicKey, AggregateSignature, PublicKey, SecretKey, Signature, verify_batch,
};
use ff::Field;
use rand_core::Rng;

use super::signatures::TAG;
use super::{points, rng};
use crate::Race;
use crate::peers::blst::{g1, g2, g2_add};

const MESSAGE: &[u8] = &[7; 32];

fn secret(scalar: Scalar) -> SecretKey {
    SecretKey::from_bytes(&scalar.to_be_bytes()).unwrap()
}

/// Keys and their signatures on the message.
fn votes(count: usize) -> (Vec<PublicKey>, Vec<Signature>) {
    let mut rng = rng();
    let secrets = (0..count).map(|_| secret(Scalar::random(&mut rng)));
    secrets
        .map(|secret| (secret.public_key(), secret.sign(SCHEME, MESSAGE)))
        .unzip()
}

fn their_key(key: &PublicKey) -> theirs::PublicKey {
    theirs::PublicKey::deserialize(&key.point().to_uncompressed()).unwrap()
}

fn their_signature(signature: &Signature) -> theirs::Signature {
    theirs::Signature::deserialize(&signature.point().to_uncompressed()).unwrap()
}

pub fn trusted_keys(race: &mut Race) {
    let store = Vec::from_iter(
        points::<G1Projective>(100_000)
            .iter()
            .map(G1Affine::to_uncompressed),
    );
    let ours = |store: &Vec<[u8; 96]>| {
        Vec::from_iter(
            store
                .iter()
                .map(|bytes| PublicKey::from_bytes_unchecked(bytes).unwrap()),
        )
    };
    let blst = |store: &Vec<[u8; 96]>| {
        Vec::from_iter(
            store
                .iter()
                .map(|bytes| theirs::PublicKey::deserialize(bytes).unwrap()),
        )
    };
    assert!(ours(&store).iter().map(their_key).eq(blst(&store)));
    race.peer("blst", store.clone(), blst).jobs(store.len());
    race.ours("ena-bls", store, ours)
        .jobs(100_000)
        .against("blst")
        .target(1.1);
}

pub fn many_keys(race: &mut Race) {
    const COUNT: u64 = 30_000;
    let (first, step) = (Scalar::random(&mut rng()), G1Affine::generator());
    let sums = std::iter::successors(Some(step * first), |point| Some(point + step));
    let (sums, mut affine) = (
        Vec::from_iter(sums.take(COUNT as usize)),
        vec![step; COUNT as usize],
    );
    G1Projective::batch_normalize(&sums, &mut affine);
    let keys = affine
        .iter()
        .map(|point| PublicKey::from_bytes_unchecked(&point.to_uncompressed()).unwrap());
    let total = first * Scalar::from(COUNT) + Scalar::from(COUNT * (COUNT - 1) / 2);
    let (keys, signature) = (Vec::from_iter(keys), secret(total).sign(SCHEME, MESSAGE));

    let peer = their_signature(&signature);
    race.peer(
        "blst",
        Vec::from_iter(keys.iter().map(their_key)),
        move |keys| {
            assert_eq!(
                peer.verify(false, MESSAGE, TAG, &[], &keys.add().to_public_key(), false),
                BLST_SUCCESS
            );
        },
    );
    race.ours("ena-bls", keys, move |keys| {
        signature.fast_aggregate_verify(keys, MESSAGE).unwrap()
    })
    .against("blst")
    .ifma(0.50)
    .fma(0.90);
}

/// The keys have been read before, and the signatures are checked.
pub fn one_message(race: &mut Race) {
    let (keys, signatures) = votes(512);
    let bytes = Vec::from_iter(signatures.iter().map(Signature::to_bytes));
    race.peer(
        "blst",
        (Vec::from_iter(keys.iter().map(their_key)), bytes.clone()),
        |(keys, bytes)| {
            let signatures = Vec::from_iter(
                bytes
                    .iter()
                    .map(|bytes| theirs::Signature::from_bytes(bytes).unwrap()),
            );
            let mut weights = vec![0; 8 * keys.len()];
            rng().fill_bytes(&mut weights);
            let key =
                theirs::AggregatePublicKey::aggregate_with_randomness(keys, &weights, 64, false)
                    .unwrap();
            let sum = theirs::AggregateSignature::aggregate_with_randomness(
                &signatures,
                &weights,
                64,
                true,
            )
            .unwrap();
            assert_eq!(
                sum.to_signature()
                    .verify(false, MESSAGE, TAG, &[], &key.to_public_key(), false),
                BLST_SUCCESS
            );
        },
    );
    race.ours("ena-bls", (keys, bytes), |(keys, bytes)| {
        let signatures = Signature::from_bytes_batch(bytes);
        let items = keys
            .iter()
            .zip(&signatures)
            .map(|(key, signature)| (key, MESSAGE, signature.as_ref().unwrap()));
        verify_batch(SCHEME, &Vec::from_iter(items), &mut rng()).unwrap();
    })
    .against("blst")
    .ifma(0.28)
    .fma(0.55);
}

pub fn running_sums(race: &mut Race) {
    let (keys, signatures) = votes(512);
    let ours = |signatures: &Vec<Signature>| {
        let mut sum = AggregateSignature::new();
        signatures.iter().for_each(|signature| sum += signature);
        sum.to_signature().unwrap().to_bytes()
    };
    let blst = |signatures: &Vec<theirs::Signature>| {
        let mut sum = theirs::AggregateSignature::from_signature(&signatures[0]);
        signatures[1..]
            .iter()
            .for_each(|signature| sum.add_signature(signature, false).unwrap());
        sum.to_signature().to_bytes()
    };
    let peers = Vec::from_iter(signatures.iter().map(their_signature));
    assert_eq!(ours(&signatures), blst(&peers));
    race.peer("blst's add_signature", peers, blst).jobs(512);
    race.ours("adding a signature", signatures, ours)
        .jobs(512)
        .against("blst's add_signature")
        .target(1.05);

    let (mut sum, key) = (AggregatePublicKey::new(), keys[0]);
    sum.extend(&keys);
    let peers = [sum.to_public_key().unwrap(), key]
        .map(|key| theirs::AggregatePublicKey::from_public_key(&their_key(&key)));
    let ours = |&(mut sum, key): &(AggregatePublicKey, PublicKey)| {
        sum -= &key;
        sum
    };
    let blst = |&[mut sum, key]: &[theirs::AggregatePublicKey; 2]| {
        sum.sub_aggregate(&key);
        sum
    };
    assert_eq!(
        their_key(&ours(&(sum, key)).to_public_key().unwrap()),
        blst(&peers).to_public_key()
    );
    race.peer("blst's sub_aggregate", peers, blst);
    race.ours("taking a key out", (sum, key), ours)
        .against("blst's sub_aggregate")
        .target(1.05);
}

pub fn short_multiple(race: &mut Race) {
    let point = points::<G1Projective>(1)[0];
    let (ours, peer) = (
        G1Projective::from(point),
        g1::projective(&g1::trust(&point.to_uncompressed())),
    );
    assert_eq!(
        G1Affine::from(ours.mul_vartime(&[107])).to_compressed(),
        g1::compress(&g1::mul_short(&peer, 107))
    );
    race.peer("blst", peer, |point| g1::mul_short(point, 107));
    race.ours("mul_vartime", ours, |point| point.mul_vartime(&[107]))
        .against("blst")
        .target(1.0);
}

/// blst has no thresholds. It gets Lagrange's coefficients for nothing, and makes the multiples.
pub fn threshold(race: &mut Race) {
    let whole = secret(Scalar::random(&mut rng()));
    let shares = whole.split(67, 100, &mut rng()).unwrap().1;
    let parts = (1..).zip(&shares).filter(|(index, _)| index % 3 != 0);
    let parts = Vec::from_iter(parts.map(|(index, share)| (index, share.sign(SCHEME, MESSAGE))));
    let term = |&(i, part): &(u64, Signature)| {
        let others = parts
            .iter()
            .filter(|other| other.0 != i)
            .map(|other| Scalar::from(other.0));
        let coefficient: Scalar = others
            .map(|x| x * (x - Scalar::from(i)).invert().unwrap())
            .product();
        (
            g2::projective(&g2::trust(&part.point().to_uncompressed())),
            coefficient.to_bytes(),
        )
    };
    let terms = Vec::from_iter(parts.iter().map(term));
    let blst = |terms: &Vec<(_, _)>| {
        let multiples = terms.iter().map(|(point, scalar)| g2::mul(point, scalar));
        g2::compress(&multiples.reduce(|p, q| g2_add(&p, &q)).unwrap())
    };
    let ours = |parts: &Vec<_>| Signature::combine(67, parts).unwrap().to_bytes();
    assert_eq!(
        [ours(&parts), blst(&terms)],
        [whole.sign(SCHEME, MESSAGE).to_bytes(); 2]
    );
    race.peer("blst's multiples", terms, blst);
    race.ours("ena-bls", parts, ours)
        .against("blst's multiples")
        .ifma(0.20)
        .fma(0.35);
}
