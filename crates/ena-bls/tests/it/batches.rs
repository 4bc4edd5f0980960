//! Batches and aggregates: a bad item fails the whole, and is found, wherever it stands.

use std::convert::Infallible;

use ena_bls::bls12_381::Scalar;
use ena_bls::{DecodeError, Error, Item, MinSig, PublicKey, Scheme, SecretKey, Signature, Variant};
use ena_bls::{find_invalid, verify_batch};
use ena_engine::curves::{Affine, Encoding, Projective};
use ena_engine::ff::Field;
use ena_testkit::{IS_MATRIX, for_each_backend, rng};
use rand_core::{TryCryptoRng, TryRng};

use crate::{SCHEMES, Signed, for_both_sizes, signed};

for_both_sizes!(
    every_back_end_gives_the_verdict,
    a_bad_item_is_found_at_any_place,
    errors_that_cancel_fail,
    each_of_64_random_bits_counts,
    bad_bytes_spoil_no_neighbour,
    aggregates_name_what_is_wrong,
);

fn items<V: Variant>(signed: &[Signed<V>]) -> Vec<Item<'_, V>> {
    signed
        .iter()
        .map(|(key, message, signature)| (key, &message[..], signature))
        .collect()
}

fn moved<V: Variant>(signature: &Signature<V>, by: Projective<V::Signatures>) -> Signature<V> {
    Signature::from_point(&(by + signature.point()).into()).unwrap()
}

#[track_caller]
fn assert_bad<V: Variant>(scheme: Scheme, signed: &[Signed<V>], bad: &[usize]) {
    let verdict = if bad.is_empty() {
        Ok(())
    } else {
        Err(Error::Invalid)
    };
    assert_eq!(verify_batch(scheme, &items(signed), &mut rng(1)), verdict);
    assert_eq!(find_invalid(scheme, &items(signed), &mut rng(2)), bad);
}

fn every_back_end_gives_the_verdict<V: Variant>() {
    let scheme = Scheme::MessageAugmentation;
    let signed = signed::<V>(scheme, 9);
    let mut swapped = items(&signed);
    (swapped[0].2, swapped[8].2) = (swapped[8].2, swapped[0].2);
    for_each_backend(|_| {
        assert_eq!(verify_batch(scheme, &items(&signed), &mut rng(1)), Ok(()));
        assert_eq!(
            verify_batch(scheme, &swapped, &mut rng(1)),
            Err(Error::Invalid)
        );
    });
}

fn a_bad_item_is_found_at_any_place<V: Variant>() {
    let identity = Signature::from_point(&Affine::identity()).unwrap();
    for (scheme, count) in SCHEMES
        .into_iter()
        .cycle()
        .zip([1, 2, 3, 7, 8, 9, 33, 65])
        .take(if IS_MATRIX { 8 } else { 4 })
    {
        let good = signed::<V>(scheme, count);
        assert_bad(scheme, &good, &[]);
        for place in (0..count).filter(|place| count < 10 || matches!(place, 0 | 32 | 62..)) {
            let mut signed = good.clone();
            match place % 3 {
                0 => signed[place].2 = identity,
                1 => signed[place].1.push(0),
                _ => signed[place].0 = good[0].0,
            }
            assert_bad(scheme, &signed, &[place]);
        }
    }
    let signed = signed::<V>(Scheme::Basic, 8);
    assert_bad(Scheme::ProofOfPossession, &signed, &Vec::from_iter(0..8));
    assert_eq!(
        verify_batch::<V>(Scheme::Basic, &[], &mut rng(1)),
        Err(Error::Empty)
    );
    assert_eq!(find_invalid::<V>(Scheme::Basic, &[], &mut rng(1)), [0; 0]);
}

/// Gives the first word once, and the second ever after.
struct Words(u64, u64);

impl TryRng for Words {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| word as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(std::mem::replace(&mut self.0, self.1))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(self.try_next_u64()? as u8);
        Ok(())
    }
}

impl TryCryptoRng for Words {}

/// The sum of the signatures stays the same, so only the weights can tell.
fn errors_that_cancel_fail<V: Variant>() {
    let scheme = Scheme::ProofOfPossession;
    let good = signed::<V>(scheme, 10);
    let d = Projective::mul_by_generator(&Scalar::random(&mut rng(3)));
    for (i, j) in [(0, 1), (1, 9)] {
        let (mut swapped, mut shifted) = (good.clone(), good.clone());
        (swapped[i].2, swapped[j].2) = (good[j].2, good[i].2);
        (shifted[i].2, shifted[j].2) = (moved(&good[i].2, d), moved(&good[j].2, -d));
        for bad in [swapped, shifted] {
            assert_bad(scheme, &bad, &[i, j]);
            for word in [0, u64::MAX - 1] {
                assert_eq!(
                    verify_batch(scheme, &items(&good), &mut Words(word, word)),
                    Ok(())
                );
                assert!(verify_batch(scheme, &items(&bad), &mut Words(word, word)).is_err());
            }
        }
    }
    // Equal items, and the opposite key with the opposite signature, are all valid.
    let (key, message, signature) = good[0].clone();
    let opposite = (
        PublicKey::from_point(&-key.point()).unwrap(),
        message,
        Signature::from_point(&-signature.point()).unwrap(),
    );
    assert_bad(
        scheme,
        &vec![vec![good[0].clone(), opposite]; 5].concat(),
        &[],
    );
}

/// A forger who knows both weights passes, and fails if any one random bit differs from the guess.
fn each_of_64_random_bits_counts<V: Variant>() {
    let scheme = Scheme::Basic;
    let mut forged = signed::<V>(scheme, 2);
    // Words of zero give the weights 2 and 3.
    let d = |n: u64| Projective::mul_by_generator(&Scalar::from(n));
    (forged[0].2, forged[1].2) = (moved(&forged[0].2, d(3)), moved(&forged[1].2, -d(2)));
    let verdict = |mut words| verify_batch(scheme, &items(&forged), &mut words);
    assert_eq!(verdict(Words(0, 0)), Ok(()));
    for bit in (0..64).step_by(if IS_MATRIX { 1 } else { 9 }) {
        assert_eq!(verdict(Words(1 << bit, 0)), Err(Error::Invalid), "{bit}");
        assert_eq!(verdict(Words(0, 1 << bit)), Err(Error::Invalid), "{bit}");
    }
}

/// The bytes of a point of the curve that is outside the subgroup.
fn outside<C: Encoding>() -> Vec<u8> {
    let mut bytes = Affine::<C>::generator().to_compressed();
    loop {
        bytes.as_mut()[9] = bytes.as_ref()[9].wrapping_add(1);
        if Affine::<C>::from_compressed_unchecked(&bytes)
            .is_some()
            .into()
        {
            return bytes.as_ref().to_vec();
        }
    }
}

fn bad_bytes_spoil_no_neighbour<V: Variant>() {
    fn check<T: PartialEq + Copy + std::fmt::Debug>(
        good: impl Iterator<Item = (T, Vec<u8>)>,
        bad: &[(Vec<u8>, Error)],
        read: impl Fn(&[Vec<u8>]) -> Vec<Result<T, Error>>,
    ) {
        let (values, bytes): (Vec<_>, Vec<_>) =
            good.map(|(value, bytes)| (Ok(value), bytes)).unzip();
        for count in [1, 2, 8, 9, 17] {
            for (place, (wrong, error)) in
                (0..count).flat_map(|i| bad.iter().map(move |bad| (i, bad)))
            {
                let (mut bytes, mut expected) = (bytes[..count].to_vec(), values[..count].to_vec());
                (bytes[place], expected[place]) = (wrong.clone(), Err(*error));
                assert_eq!(read(&bytes), expected);
            }
        }
    }
    let signed = signed::<V>(Scheme::Basic, 17);
    let identity = Affine::<V::Keys>::identity()
        .to_compressed()
        .as_ref()
        .to_vec();
    check(
        signed
            .iter()
            .map(|item| (item.0, item.0.to_bytes().as_ref().to_vec())),
        &[
            (identity, Error::PublicKeyIdentity),
            (
                outside::<V::Keys>(),
                Error::PublicKey(DecodeError::NotInSubgroup),
            ),
        ],
        PublicKey::from_bytes_batch,
    );
    check(
        signed
            .iter()
            .map(|item| (item.2, item.2.to_bytes().as_ref().to_vec())),
        &[(
            outside::<V::Signatures>(),
            Error::Signature(DecodeError::NotInSubgroup),
        )],
        Signature::from_bytes_batch,
    );
}

fn aggregates_name_what_is_wrong<V: Variant>() {
    let secrets = [1, 2, 3].map(|n| SecretKey::<V>::key_gen(&[n; 32], b"").unwrap());
    let (keys, messages) = (
        secrets.each_ref().map(SecretKey::public_key),
        [b"a", b"b", b"a"],
    );
    for scheme in SCHEMES {
        let sum =
            Signature::aggregate([0, 1, 2].map(|i| secrets[i].sign(scheme, messages[i]))).unwrap();
        let repeated = Error::RepeatedMessage {
            first: 0,
            second: 2,
        };
        let verdict = if scheme == Scheme::Basic {
            Err(repeated)
        } else {
            Ok(())
        };
        assert_eq!(sum.aggregate_verify(scheme, &keys, &messages), verdict);
        for (k, m, error) in [
            (2, 2, Error::Invalid),
            (0, 0, Error::Empty),
            (
                3,
                2,
                Error::LengthMismatch {
                    keys: 3,
                    messages: 2,
                },
            ),
            (
                0,
                1,
                Error::LengthMismatch {
                    keys: 0,
                    messages: 1,
                },
            ),
        ] {
            assert_eq!(
                sum.aggregate_verify(scheme, &keys[..k], &messages[..m]),
                Err(error)
            );
        }
    }
    let identity = Signature::<V>::from_point(&Affine::identity()).unwrap();
    let cancelling = [keys[0], PublicKey::from_point(&-keys[0].point()).unwrap()];
    assert_eq!(
        identity.fast_aggregate_verify(cancelling, b"a"),
        Err(Error::PublicKeyIdentity)
    );
    assert_eq!(
        identity.fast_aggregate_verify(&keys[..0], b"a"),
        Err(Error::Empty)
    );
    assert_eq!(Signature::aggregate(&[identity][..0]), Err(Error::Empty));
}

/// A batch is cut into chunks of 256, and its signatures are summed 8,192 at a time.
#[test]
fn long_batches_are_checked_to_their_end_in_bounded_memory() {
    const LENGTH: usize = if IS_MATRIX { 8192 + 300 } else { 300 };
    let scheme = Scheme::Basic;
    let signed = signed::<MinSig>(scheme, 259);
    let mut long: Vec<_> = items(&signed).into_iter().cycle().take(LENGTH).collect();
    assert_eq!(verify_batch(scheme, &long, &mut rng(1)), Ok(()));

    let (keys, messages): (Vec<_>, Vec<_>) = signed.iter().map(|item| (item.0, &item.1)).unzip();
    let sum = Signature::aggregate(signed.iter().map(|item| item.2)).unwrap();
    assert_eq!(sum.aggregate_verify(scheme, &keys, &messages), Ok(()));

    long[LENGTH - 1].1 = b"another";
    let memory = allocation_counter::measure(|| {
        assert_eq!(
            verify_batch(scheme, &long, &mut rng(1)),
            Err(Error::Invalid)
        );
    });
    assert!(memory.bytes_max < 16 << 20, "{memory:?}");
}

#[test]
fn memory_does_not_grow_with_the_messages() {
    let (scheme, message) = (Scheme::MessageAugmentation, vec![7; 1 << 20]);
    let secret = ena_bls::min_sig::SecretKey::from_bytes(&[1; 32]).unwrap();
    let (key, signature) = (secret.public_key(), secret.sign(scheme, &message));
    let (items, sum) = (
        [(&key, &message[..], &signature); 8],
        Signature::aggregate([signature; 8]),
    );
    let memory = allocation_counter::measure(|| {
        assert_eq!(verify_batch(scheme, &items, &mut rng(0)), Ok(()));
        assert_eq!(find_invalid(scheme, &items, &mut rng(0)), [0; 0]);
        assert_eq!(
            sum.unwrap()
                .aggregate_verify(scheme, &[key; 8], &[&message; 8]),
            Ok(())
        );
    });
    assert!(memory.bytes_max < 1 << 20, "{memory:?}");
}
