//! Shares of a key sign as the key does.

use ena_bls::Scheme::Basic;
use ena_bls::{Commitments, Error, PublicKey, SecretKey, Signature, Variant};
use ena_testkit::rng;

crate::for_both_sizes!(
    any_shares_past_the_threshold_sign,
    bad_shares_get_their_own_error
);

fn any_shares_past_the_threshold_sign<V: Variant>() {
    let rng = &mut rng(0);
    let secret = SecretKey::<V>::generate(rng).unwrap();
    for (threshold, indices) in [(1, &[4][..]), (2, &[5, 2]), (5, &[7, 1, 3, 6, 2, 4])] {
        let (commitments, shares) = secret.split(threshold, 7, rng).unwrap();
        assert_eq!(
            Commitments::from_keys(commitments.keys().to_vec()).as_ref(),
            Ok(&commitments)
        );
        assert_eq!(
            (commitments.threshold(), commitments.public_key()),
            (threshold, secret.public_key())
        );
        let share = |index: u64| &shares[index as usize - 1];
        let parts = Vec::from_iter(indices.iter().map(|&i| (i, share(i).sign(Basic, b"m"))));
        let keys = Vec::from_iter(
            indices
                .iter()
                .map(|&i| (i, commitments.share_key(i).unwrap())),
        );
        assert_eq!(
            Signature::combine(threshold, &parts),
            Ok(secret.sign(Basic, b"m"))
        );
        assert_eq!(
            PublicKey::combine(threshold, &keys),
            Ok(secret.public_key())
        );
        assert!(
            indices
                .iter()
                .all(|&i| commitments.verify_share(i, share(i)).is_ok())
        );
        if threshold > 1 {
            assert_ne!(
                PublicKey::combine(threshold - 1, &keys),
                Ok(secret.public_key())
            );
            assert_eq!(
                commitments.verify_share(1, share(2)),
                Err(Error::InvalidShare)
            );
        }
    }
}

fn bad_shares_get_their_own_error<V: Variant>() {
    let rng = &mut rng(1);
    let secret = SecretKey::<V>::generate(rng).unwrap();
    for (threshold, count, error) in [
        (
            0,
            3,
            Error::Threshold {
                threshold: 0,
                count: 3,
            },
        ),
        (
            4,
            3,
            Error::Threshold {
                threshold: 4,
                count: 3,
            },
        ),
        (2, usize::MAX, Error::TooManyShares { found: usize::MAX }),
    ] {
        assert_eq!(secret.split(threshold, count, rng).err(), Some(error));
    }
    let part = secret.sign(Basic, b"");
    for (threshold, indices, error) in [
        (
            3,
            &[1, 2][..],
            Error::TooFewShares {
                threshold: 3,
                found: 2,
            },
        ),
        (
            0,
            &[],
            Error::Threshold {
                threshold: 0,
                count: 0,
            },
        ),
        (2, &[1, 2, 0], Error::ShareIndexZero),
        (2, &[9, 2, 9], Error::RepeatedShareIndex { index: 9 }),
    ] {
        let parts = Vec::from_iter(indices.iter().map(|&index| (index, part)));
        assert_eq!(Signature::combine(threshold, &parts), Err(error));
    }
    let (commitments, shares) = secret.split(2, 2, rng).unwrap();
    assert_eq!(
        commitments.verify_share(0, &shares[0]),
        Err(Error::ShareIndexZero)
    );
    assert!(Commitments::<V>::from_keys(Vec::new()).is_err());
}
