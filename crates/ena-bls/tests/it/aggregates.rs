//! Trusted keys, running sums, repeated messages, other tags, and Ethereum's wrappers.

use ena_bls::Scheme::{Basic, ProofOfPossession as POP};
use ena_bls::{
    AggregatePublicKey, AggregateSignature, DecodeError, Error, PublicKey, SecretKey, Signature,
    Variant,
};
use ena_bls::{find_invalid, find_invalid_with_tag, verify_batch, verify_batch_with_tag};
use ena_engine::curves::hash::Suite;
use ena_engine::curves::{Affine, Curve, Projective};
use ena_engine::ff::Field;
use ena_testkit::{IS_MATRIX, rng};

use crate::{SCHEMES, signed};

crate::for_both_sizes!(
    trusted_bytes_skip_the_subgroup_alone,
    running_sums_add_and_take_away,
    items_of_one_message_keep_their_own_weights,
    a_protocols_tag_serves_every_call,
    ethereums_wrappers,
);

fn opposite<V: Variant>(key: &PublicKey<V>) -> PublicKey<V> {
    PublicKey::from_point(&-key.point()).unwrap()
}

fn trusted_bytes_skip_the_subgroup_alone<V: Variant<Keys: Suite>>() {
    let (key, _, signature) = signed::<V>(Basic, 1).remove(0);
    let stray = Affine::from(Projective::<V::Keys>::map_to_curve(
        &<V::Keys as Curve>::Base::ONE,
    ));
    let mut off_the_curve = key.point().to_uncompressed();
    *off_the_curve.as_mut().last_mut().unwrap() ^= 1;
    let items: [&[u8]; 7] = [
        &key.to_bytes().as_ref().to_vec(),
        &key.point().to_uncompressed().as_ref().to_vec(),
        &stray.to_compressed().as_ref().to_vec(),
        &stray.to_uncompressed().as_ref().to_vec(),
        off_the_curve.as_ref(),
        &Affine::<V::Keys>::identity()
            .to_compressed()
            .as_ref()
            .to_vec(),
        &[1, 2, 3],
    ];
    let compressed = key.to_bytes().as_ref().len();
    let expected = [
        Ok(*key.point()),
        Ok(*key.point()),
        Ok(stray),
        Ok(stray),
        Err(Error::PublicKey(DecodeError::NotOnCurve)),
        Err(Error::PublicKeyIdentity),
        Err(Error::PointLength {
            compressed,
            found: 3,
        }),
    ];
    let point = |key: Result<PublicKey<V>, Error>| key.map(|key| *key.point());
    assert_eq!(
        items.map(PublicKey::from_bytes_unchecked).map(point),
        expected
    );
    let batch = PublicKey::from_bytes_batch_unchecked(&items.repeat(2));
    assert_eq!(
        Vec::from_iter(batch.into_iter().map(point)),
        expected.repeat(2)
    );
    assert_eq!(
        PublicKey::<V>::from_bytes(items[2]),
        Err(Error::PublicKey(DecodeError::NotInSubgroup))
    );
    assert_eq!(
        Signature::from_bytes_unchecked(signature.to_bytes().as_ref()),
        Ok(signature)
    );
}

fn running_sums_add_and_take_away<V: Variant>() {
    let items = signed::<V>(POP, 3);
    let (mut keys, mut signatures) = (AggregatePublicKey::<V>::new(), AggregateSignature::new());
    assert_eq!(keys.to_public_key(), Err(Error::PublicKeyIdentity));
    assert!(bool::from(
        signatures.to_signature().unwrap().point().is_identity()
    ));
    for (key, _, signature) in [&items[0], &items[1], &items[1], &items[2]] {
        keys += key;
        signatures += signature;
    }
    keys -= &items[1].0;
    signatures -= AggregateSignature::from(items[1].2);
    assert_eq!(
        keys.to_public_key(),
        PublicKey::aggregate(items.iter().map(|item| item.0))
    );
    assert_eq!(
        signatures.to_signature(),
        Signature::aggregate(items.iter().map(|item| item.2))
    );

    // A long list takes another path, in which each addition here is a doubling or cancels.
    let (key, mut long) = (items[0].0, AggregatePublicKey::new());
    long.extend([key, key, opposite(&key)].iter().cycle().take(9000));
    assert_eq!(
        Projective::from(long.to_public_key().unwrap().point()),
        key.point() * ena_bls::bls12_381::Scalar::from(3000)
    );
}

fn items_of_one_message_keep_their_own_weights<V: Variant>() {
    let rng = &mut rng(0);
    let secrets = [(); 5].map(|()| SecretKey::<V>::generate(rng).unwrap());
    let keys = secrets.each_ref().map(SecretKey::public_key);
    // Mixed together: a message with enough items for an MSM, one with a few, and two with one.
    let message = |i: usize| {
        vec![if i % 8 == 3 {
            200
        } else {
            u8::from(i == 6) + 2 * u8::from(i == 20)
        }]
    };
    let messages = Vec::from_iter((0..33).map(message));
    for &scheme in &SCHEMES[..if IS_MATRIX { 3 } else { 1 }] {
        let good = Vec::from_iter((0..33).map(|i| secrets[i % 5].sign(scheme, &messages[i])));
        for swapped in [None, Some((0, 1)), Some((3, 11)), Some((6, 20))] {
            let (mut signatures, mut invalid) = (good.clone(), Vec::new());
            if let Some((i, j)) = swapped {
                signatures.swap(i, j);
                invalid = vec![i, j];
            }
            let items =
                Vec::from_iter((0..33).map(|i| (&keys[i % 5], &messages[i][..], &signatures[i])));
            assert_eq!(verify_batch(scheme, &items, rng).is_ok(), swapped.is_none());
            assert_eq!(find_invalid(scheme, &items, rng), invalid);
        }
        let keys = Vec::from_iter((0..33).map(|i| keys[i % 5]));
        let verdict = Signature::aggregate(&good)
            .unwrap()
            .aggregate_verify(scheme, &keys, &messages);
        let repeated = Error::RepeatedMessage {
            first: 0,
            second: 1,
        };
        assert_eq!(verdict.err(), (scheme == Basic).then_some(repeated));
    }
}

fn a_protocols_tag_serves_every_call<V: Variant>() {
    let rng = &mut rng(1);
    let secrets = [(); 2].map(|()| SecretKey::<V>::generate(rng).unwrap());
    let keys = secrets.each_ref().map(SecretKey::public_key);
    let signatures = secrets
        .each_ref()
        .map(|secret| secret.sign_with_tag(b"ours", b"m").unwrap());
    let items = [0, 1].map(|i| (&keys[i], &b"m"[..], &signatures[i]));
    let sum = Signature::aggregate(signatures).unwrap();
    for (tag, verdict, invalid) in [
        (&b"ours"[..], Ok(()), Ok(vec![])),
        (b"theirs", Err(Error::Invalid), Ok(vec![0, 1])),
        (b"", Err(Error::EmptyTag), Err(Error::EmptyTag)),
    ] {
        assert_eq!(verify_batch_with_tag(tag, &items, rng), verdict);
        assert_eq!(find_invalid_with_tag(tag, &items, rng), invalid);
        assert_eq!(
            sum.aggregate_verify_with_tag(tag, &keys, &[b"m"; 2]),
            verdict
        );
        assert_eq!(sum.fast_aggregate_verify_with_tag(tag, keys, b"m"), verdict);
    }
}

fn ethereums_wrappers<V: Variant>() {
    let (key, message, signature) = signed::<V>(POP, 1).remove(0);
    let (identity, none) = (
        AggregateSignature::<V>::new().to_signature().unwrap(),
        [key; 0],
    );
    assert_eq!(identity.eth_fast_aggregate_verify(none, &message), Ok(()));
    assert_eq!(
        signature.eth_fast_aggregate_verify(none, &message),
        Err(Error::Empty)
    );
    assert_eq!(signature.eth_fast_aggregate_verify([key], &message), Ok(()));
    assert_eq!(
        identity.eth_fast_aggregate_verify([key], &message),
        Err(Error::Invalid)
    );
    let cancelling = [key, opposite(&key)];
    assert_eq!(
        identity.eth_fast_aggregate_verify(cancelling, &message),
        Err(Error::PublicKeyIdentity)
    );

    let bytes = |keys: &[PublicKey<V>]| {
        PublicKey::eth_aggregate_pubkeys(keys).map(|bytes| bytes.as_ref()[0])
    };
    assert_eq!(bytes(&none), Err(Error::Empty));
    assert_eq!(bytes(&cancelling), Ok(0xc0));
    assert_eq!(
        PublicKey::eth_aggregate_pubkeys([key]).unwrap().as_ref(),
        key.to_bytes().as_ref()
    );
}
