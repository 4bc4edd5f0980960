//! Keys, paths and text: each bad input has its error.

use ena_bls::bls12_381::Scalar;
use ena_bls::{DecodeError, Error, PublicKey, Scheme, SecretKey, Signature, Variant};
use ena_engine::curves::Affine;
use ena_testkit::integers::modulus;

use crate::{SCHEMES, for_both_sizes, signed};

for_both_sizes!(
    secrets_are_checked_and_not_printed,
    paths_are_checked,
    no_signature_serves_another_purpose,
    text_and_serde_are_validated,
    one_signature_allocates_nothing,
);

fn secrets_are_checked_and_not_printed<V: Variant>() {
    let order = modulus::<Scalar>();
    for found in [0, 31] {
        let error = Err(Error::ShortKeyMaterial { found });
        assert_eq!(SecretKey::<V>::key_gen(&vec![1; found], b""), error);
        assert_eq!(SecretKey::<V>::derive_path(&vec![1; found], "m/0"), error);
    }
    for (bytes, error) in [
        (vec![1; 31], Error::SecretLength { found: 31 }),
        (vec![0; 33], Error::SecretLength { found: 33 }),
        (vec![0; 32], Error::SecretOutOfRange),
        (vec![0xff; 32], Error::SecretOutOfRange),
        (order.to_bytes_be(), Error::SecretOutOfRange),
    ] {
        assert_eq!(SecretKey::<V>::from_bytes(&bytes), Err(error));
    }
    let greatest = (order - 1u8).to_bytes_be();
    let secret = SecretKey::<V>::from_bytes(&greatest).unwrap();
    assert_eq!(secret.to_bytes()[..], greatest);
    assert_eq!(*secret.public_key().point(), -Affine::generator());
    assert_eq!(format!("{secret:?}"), "SecretKey { .. }");
    assert_ne!(secret, secret.derive_child(0));
}

fn paths_are_checked<V: Variant>() {
    let derive = |path: &str| SecretKey::<V>::derive_path(&[7; 32], path);
    let master = SecretKey::derive_master(&[7; 32]).unwrap();
    assert_eq!(derive("m"), Ok(master.clone()));
    let grandchild = master.derive_child(12381).derive_child(u32::MAX);
    assert_eq!(derive("\u{feff}m / 12381 / 4294967295\r\n"), Ok(grandchild));
    for path in ["", "/0", "12381/3600", "n/0"] {
        assert_eq!(derive(path), Err(Error::PathStart), "{path}");
    }
    for last in ["", "0'", "-1", "+1", "0x1", "4294967296", "1 2"] {
        assert_eq!(
            derive(&format!("m/0/{last}")),
            Err(Error::PathIndex { level: 2 }),
            "{last}"
        );
    }
    assert_eq!(
        derive(&format!("m{}", "/0".repeat(256))),
        Err(Error::PathTooLong)
    );
}

fn no_signature_serves_another_purpose<V: Variant>() {
    let secret = SecretKey::<V>::key_gen(&[1; 32], b"").unwrap();
    let (key, proof) = (secret.public_key(), secret.prove_possession());
    let message = key.to_bytes();
    let message = message.as_ref();
    assert_eq!(key.verify_possession(&proof), Ok(()));
    for scheme in SCHEMES {
        let signature = secret.sign(scheme, message);
        for other in SCHEMES {
            assert_eq!(
                signature.verify(other, &key, message).is_ok(),
                other == scheme
            );
        }
        assert_eq!(key.verify_possession(&signature), Err(Error::Invalid));
        assert_eq!(proof.verify(scheme, &key, message), Err(Error::Invalid));
    }
    assert_eq!(secret.sign_with_tag(b"", message), Err(Error::EmptyTag));
    assert_eq!(
        proof.verify_with_tag(b"", &key, message),
        Err(Error::EmptyTag)
    );
}

fn text_and_serde_are_validated<V: Variant>() {
    let (key, _, signature) = signed::<V>(Scheme::Basic, 1).remove(0);
    assert_eq!(key.to_string(), key.point().to_string());
    assert_eq!(
        format!("\u{feff}0x{}\r\n", key.to_string().to_uppercase()).parse(),
        Ok(key)
    );
    assert_eq!(signature.to_string().parse(), Ok(signature));
    let json = serde_json::to_string(&(key, signature)).unwrap();
    assert_eq!(json, format!("[\"{key}\",\"{signature}\"]"));
    assert_eq!(
        serde_json::from_str::<(_, _)>(&json).unwrap(),
        (key, signature)
    );

    let identity = Affine::<V::Keys>::identity();
    assert_eq!(
        identity.to_string().parse::<PublicKey<V>>(),
        Err(Error::PublicKeyIdentity)
    );
    let error = serde_json::from_str::<PublicKey<V>>(&format!("\"{identity}\"")).unwrap_err();
    assert!(error.to_string().contains("identity"), "{error}");
    assert_eq!(
        "zz".parse::<Signature<V>>(),
        Err(Error::Signature(DecodeError::NotHex))
    );

    let long = key.point().to_uncompressed();
    assert_eq!(PublicKey::from_bytes(long.as_ref()), Ok(key));
    assert!(PublicKey::<V>::from_compressed(long.as_ref()).is_err());
    let (compressed, odd) = (long.as_ref().len() / 2, &long.as_ref()[1..]);
    let found = odd.len();
    let error = Error::PointLength { compressed, found };
    assert_eq!(PublicKey::<V>::from_bytes(odd), Err(error));
    assert_eq!(PublicKey::<V>::from_bytes_batch(&[odd]), [Err(error)]);
    let both = format!("{compressed} bytes (compressed) or {} ", found + 1);
    assert!(error.to_string().contains(&both), "{error}");
    let (x, y) = (*key.point().x(), *key.point().y());
    let off_the_curve = PublicKey::<V>::from_point(&Affine::from_xy_unchecked(y, x));
    assert_eq!(
        off_the_curve,
        Err(Error::PublicKey(DecodeError::NotOnCurve))
    );
}

fn one_signature_allocates_nothing<V: Variant>() {
    let all = || {
        let scheme = Scheme::MessageAugmentation;
        let secret = SecretKey::<V>::derive_path(&[1; 32], "m/0").unwrap();
        let signature = Signature::from_bytes(secret.sign(scheme, b"").to_bytes().as_ref());
        assert_eq!(
            signature.unwrap().verify(scheme, &secret.public_key(), b""),
            Ok(())
        );
    };
    ena_testkit::for_each_backend(|_| assert_eq!(allocation_counter::measure(all).count_total, 0));
}
