//! `ena-bls` against blst, on seeded cases: the same bytes and the same verdicts.

/// blst has a module for each size of key, and no trait over them.
macro_rules! against_blst {
    ($module:ident, $group:literal) => {
        mod $module {
            use blst::BLST_ERROR::BLST_SUCCESS;
            use blst::$module as theirs;
            use ena_bls::Scheme::{self, Basic, MessageAugmentation, ProofOfPossession};
            use ena_bls::$module::{PublicKey, SecretKey, Signature, verify_batch};
            use ena_pairing::field::Prime;
            use ena_testkit::rng;
            use rand_core::Rng;

            fn tag(kind: &str, scheme: &str) -> Vec<u8> {
                format!(
                    "BLS_{kind}_BLS12381{}_XMD:SHA-256_SSWU_RO_{scheme}_",
                    $group
                )
                .into()
            }

            fn schemes() -> [(Scheme, Vec<u8>); 3] {
                let names = [
                    (Basic, "NUL"),
                    (MessageAugmentation, "AUG"),
                    (ProofOfPossession, "POP"),
                ];
                names.map(|(scheme, name)| (scheme, tag("SIG", name)))
            }

            fn bytes(rng: &mut impl Rng, least: usize) -> Vec<u8> {
                let mut bytes = vec![0; least + rng.next_u32() as usize % 150];
                rng.fill_bytes(&mut bytes);
                bytes
            }

            fn secrets(rng: &mut impl Rng) -> (SecretKey, theirs::SecretKey) {
                let (material, info) = (bytes(rng, 32), bytes(rng, 0));
                let ours = SecretKey::key_gen(&material, &info).unwrap();
                (ours, theirs::SecretKey::key_gen(&material, &info).unwrap())
            }

            #[test]
            fn keys_and_proofs() {
                let rng = &mut rng(0);
                for _ in 0..8 {
                    let (ours, peer) = secrets(rng);
                    assert_eq!(*ours.to_bytes(), peer.to_bytes());
                    let key = peer.sk_to_pk().to_bytes();
                    assert_eq!(ours.public_key().to_bytes(), key);
                    let proof = peer.sign(&key, &tag("POP", "POP"), &[]).to_bytes();
                    assert_eq!(ours.prove_possession().to_bytes(), proof);
                    // Tags of more than 255 bytes are hashed first.
                    let (tag, message) = (bytes(rng, 1).repeat(3), bytes(rng, 0));
                    let signature = ours.sign_with_tag(&tag, &message).unwrap();
                    assert_eq!(
                        signature.to_bytes(),
                        peer.sign(&message, &tag, &[]).to_bytes()
                    );
                    assert_eq!(
                        signature.verify_with_tag(&tag, &ours.public_key(), &message),
                        Ok(())
                    );

                    let (seed, last) = (bytes(rng, 32), rng.next_u32());
                    let master = theirs::SecretKey::derive_master_eip2333(&seed).unwrap();
                    let path = [12381, 3600, last].into_iter();
                    let peer = path.fold(master, |key, index| key.derive_child_eip2333(index));
                    let ours = SecretKey::derive_path(&seed, &format!("m/12381/3600/{last}"));
                    assert_eq!(*ours.unwrap().to_bytes(), peer.to_bytes());
                }
            }

            /// Few keys and few messages, so that both repeat, and keys meet their opposites.
            #[test]
            fn repeated_messages_and_keys_that_cancel() {
                let (rng, tag) = (&mut rng(7), b"a protocol's own tag");
                let mut secrets = vec![secrets(rng).0, secrets(rng).0];
                let scalar = ena_bls::bls12_381::Scalar::reduce_be(&*secrets[0].to_bytes());
                secrets.push(SecretKey::from_bytes(&(-scalar).to_be_bytes()).unwrap());
                let mut verdicts = Vec::new();
                for (round, count) in [2, 2, 2, 3, 3, 4, 4, 5, 9, 9, 60, 60]
                    .into_iter()
                    .enumerate()
                {
                    let mut pick = |n: u32| (rng.next_u32() % n) as usize;
                    let signers = Vec::from_iter(
                        (0..count).map(|i| &secrets[if round == 0 { 2 * i } else { pick(3) }]),
                    );
                    let mut messages =
                        Vec::from_iter((0..count).map(|_| [pick(2).min(round) as u8]));
                    let keys = Vec::from_iter(signers.iter().map(|secret| secret.public_key()));
                    let sign = |i: usize| signers[i].sign_with_tag(tag, &messages[i]).unwrap();
                    let mut signatures = Vec::from_iter((0..count).map(sign));
                    match round % 3 {
                        1 => signatures.swap(0, 1),
                        2 => messages[1][0] ^= 1,
                        _ => (),
                    }
                    let sum = Signature::aggregate(&signatures).unwrap();
                    let items = Vec::from_iter(
                        (0..count).map(|i| (&keys[i], &messages[i][..], &signatures[i])),
                    );
                    let ours = [
                        ena_bls::verify_batch_with_tag(tag, &items, rng),
                        sum.aggregate_verify_with_tag(tag, &keys, &messages),
                        sum.fast_aggregate_verify_with_tag(tag, &keys, &messages[0]),
                    ];

                    let theirs = |signature: &Signature| {
                        theirs::Signature::from_bytes(&signature.to_bytes()).unwrap()
                    };
                    let keys = Vec::from_iter(
                        keys.iter()
                            .map(|key| theirs::PublicKey::from_bytes(&key.to_bytes()).unwrap()),
                    );
                    let signatures = Vec::from_iter(signatures.iter().map(theirs));
                    let (keys, signatures) = (Vec::from_iter(&keys), Vec::from_iter(&signatures));
                    let messages = Vec::from_iter(messages.iter().map(|message| &message[..]));
                    let mut weights = vec![blst::blst_scalar::default(); count];
                    weights
                        .iter_mut()
                        .for_each(|weight| rng.fill_bytes(&mut weight.b[..8]));
                    let peers = [
                        theirs::Signature::verify_multiple_aggregate_signatures(
                            &messages,
                            tag,
                            &keys,
                            true,
                            &signatures,
                            true,
                            &weights,
                            64,
                        ),
                        theirs(&sum).aggregate_verify(true, &messages, tag, &keys, true),
                        theirs(&sum).fast_aggregate_verify(true, messages[0], tag, &keys),
                    ];
                    let ours = ours.map(|verdict| verdict.is_ok());
                    assert_eq!(
                        ours,
                        peers.map(|verdict| verdict == BLST_SUCCESS),
                        "round {round}"
                    );
                    verdicts.push(ours);
                }
                assert_eq!(
                    [verdicts[0], verdicts[2]].map(|verdicts| verdicts[0]),
                    [true, false]
                );
            }

            #[test]
            fn signatures_aggregates_and_batches() {
                let rng = &mut rng(1);
                for ((scheme, tag), count) in
                    schemes().iter().flat_map(|s| [(s, 1), (s, 3), (s, 10)])
                {
                    let secrets: Vec<_> = (0..count).map(|_| secrets(rng)).collect();
                    let keys: Vec<_> = secrets.iter().map(|secret| secret.0.public_key()).collect();
                    let peer_keys: Vec<_> =
                        secrets.iter().map(|secret| secret.1.sk_to_pk()).collect();
                    let prefix = |i: usize| match scheme {
                        MessageAugmentation => keys[i].to_bytes().to_vec(),
                        _ => Vec::new(),
                    };
                    let mut messages: Vec<_> =
                        (0..count).map(|i| bytes(rng, 8 * i.min(1))).collect();
                    let sign = |i: usize| {
                        let ours = secrets[i].0.sign(*scheme, &messages[i]);
                        let peer = secrets[i].1.sign(&messages[i], tag, &prefix(i));
                        assert_eq!(ours.to_bytes(), peer.to_bytes());
                        (ours, peer)
                    };
                    let (signatures, peer_signatures): (Vec<_>, Vec<_>) =
                        (0..count).map(sign).unzip();
                    let (peer_keys, peer_signatures) =
                        (Vec::from_iter(&peer_keys), Vec::from_iter(&peer_signatures));
                    let sum = Signature::aggregate(&signatures).unwrap();
                    let peer_sum = theirs::AggregateSignature::aggregate(&peer_signatures, true);
                    let peer_sum = peer_sum.unwrap().to_signature();
                    assert_eq!(sum.to_bytes(), peer_sum.to_bytes());

                    for is_valid in [true, false] {
                        let whole: Vec<_> = (0..count)
                            .map(|i| [&prefix(i)[..], &messages[i]].concat())
                            .collect();
                        let whole: Vec<_> = whole.iter().map(Vec::as_slice).collect();
                        let items: Vec<_> = (0..count)
                            .map(|i| (&keys[i], &messages[i][..], &signatures[i]))
                            .collect();
                        let ours = [
                            signatures[0].verify(*scheme, &keys[0], &messages[0]),
                            sum.aggregate_verify(*scheme, &keys, &messages),
                            verify_batch(*scheme, &items, rng),
                        ];
                        let weights: Vec<_> = (1..=count as u8)
                            .map(|n| blst::blst_scalar { b: [n; 32] })
                            .collect();
                        let peer = [
                            peer_signatures[0].verify(true, whole[0], tag, &[], peer_keys[0], true),
                            peer_sum.aggregate_verify(true, &whole, tag, &peer_keys, true),
                            theirs::Signature::verify_multiple_aggregate_signatures(
                                &whole,
                                tag,
                                &peer_keys,
                                true,
                                &peer_signatures,
                                true,
                                &weights,
                                64,
                            ),
                        ];
                        assert_eq!(ours.map(|verdict| verdict.is_ok()), [is_valid; 3]);
                        assert_eq!(peer.map(|verdict| verdict == BLST_SUCCESS), [is_valid; 3]);
                        messages[0].push(0);
                    }
                }
            }

            #[test]
            fn one_message_for_all() {
                let (rng, tag) = (&mut rng(2), tag("SIG", "POP"));
                let secrets = [(); 5].map(|()| secrets(rng));
                let keys = secrets.each_ref().map(|secret| secret.0.public_key());
                let peer_keys = secrets.each_ref().map(|secret| secret.1.sk_to_pk());
                let votes = secrets
                    .iter()
                    .map(|secret| secret.0.sign(ProofOfPossession, b"vote"));
                let sum = Signature::aggregate(votes).unwrap();
                let peer_sum = theirs::Signature::from_bytes(&sum.to_bytes()).unwrap();
                for count in [0, 4, 5] {
                    let peer = peer_sum.fast_aggregate_verify(
                        true,
                        b"vote",
                        &tag,
                        &peer_keys.each_ref()[..count],
                    );
                    let ours = sum.fast_aggregate_verify(&keys[..count], b"vote");
                    assert_eq!([ours.is_ok(), peer == BLST_SUCCESS], [count == 5; 2]);
                }
            }

            /// Opposite keys sign one message, so their aggregate signature is the identity.
            #[test]
            fn keys_that_cancel_get_the_same_verdict() {
                let (secret, tag) = (secrets(&mut rng(4)).0, tag("SIG", "POP"));
                let (key, vote) = (secret.public_key(), secret.sign(ProofOfPossession, b"vote"));
                let keys = [key, PublicKey::from_point(&-key.point()).unwrap()];
                let votes = [vote, Signature::from_point(&-vote.point()).unwrap()];
                let (sum, messages) = (Signature::aggregate(votes).unwrap(), [&b"vote"[..]; 2]);
                let ours = [
                    sum.aggregate_verify(ProofOfPossession, &keys, &messages),
                    sum.fast_aggregate_verify(keys, b"vote"),
                    sum.verify(ProofOfPossession, &key, b"vote"),
                ];

                let keys = keys.map(|key| theirs::PublicKey::from_bytes(&key.to_bytes()).unwrap());
                let (keys, sum) = (
                    keys.each_ref(),
                    theirs::Signature::from_bytes(&sum.to_bytes()).unwrap(),
                );
                let peer = [
                    sum.aggregate_verify(true, &messages, &tag, &keys, true),
                    sum.fast_aggregate_verify(true, b"vote", &tag, &keys),
                    sum.verify(true, b"vote", &tag, &[], keys[0], true),
                ];
                assert_eq!(ours.map(|verdict| verdict.is_ok()), [true, false, false]);
                assert_eq!(
                    peer.map(|verdict| verdict == BLST_SUCCESS),
                    [true, false, false]
                );
            }

            /// Each form of a point and of the identity, as it is and with one bit changed.
            #[test]
            fn bytes_get_the_same_verdict() {
                let rng = &mut rng(3);
                let peer = secrets(rng).1;
                let (key, signature) = (peer.sk_to_pk(), peer.sign(b"", b"tag", &[]));
                let (no_key, no_signature) = (
                    theirs::PublicKey::default(),
                    [&[0xc0][..], &[0; 95]].concat(),
                );
                let forms: [&[u8]; _] = [
                    &key.compress(),
                    &key.serialize(),
                    &no_key.compress(),
                    &no_key.serialize(),
                    &signature.compress(),
                    &signature.serialize(),
                    &no_signature,
                    &no_signature[..48],
                ];
                for form in forms {
                    let random = (0..20).map(|_| rng.next_u32() as usize % (8 * form.len()));
                    for bit in (0..8).chain(random).map(Some).chain([None]) {
                        let mut bytes = form.to_vec();
                        if let Some(bit) = bit {
                            bytes[bit / 8] ^= 1 << (bit % 8);
                        }
                        let peer =
                            theirs::PublicKey::key_validate(&bytes).map(|key| key.to_bytes());
                        assert_eq!(
                            PublicKey::from_bytes(&bytes).map(|key| key.to_bytes()).ok(),
                            peer.ok()
                        );
                        let peer =
                            theirs::Signature::sig_validate(&bytes, false).map(|s| s.to_bytes());
                        assert_eq!(
                            Signature::from_bytes(&bytes).map(|s| s.to_bytes()).ok(),
                            peer.ok()
                        );
                    }
                }
            }
        }
    };
}

against_blst!(min_pk, "G2");
against_blst!(min_sig, "G1");
