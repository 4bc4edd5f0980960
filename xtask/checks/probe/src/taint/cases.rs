//! Everything that is promised to be constant-time. Points are secret too, and so is whether they
//! are the identity, because they are computed from secret scalars.

use std::array::from_fn;
use std::convert::Infallible;
use std::hint::black_box;

use ena_field::ff::Field;
use ena_field::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use ena_field::{Backend, LazyField, Prime, batch_invert};
use ena_pairing::curves::hash::{Mapped, Sha384, Suite};
use ena_pairing::curves::{Affine, Curve, Encoding, G1, G2, Projective};
use ena_pairing::{bls12_381, bn254, kss18_676};
use ena_scalarmul::paper::Variant;
use ena_scalarmul::{p384, p521};

use super::{Watch, secret};

fn element<F: LazyField>(n: u8) -> F {
    secret(F::from_leaves(|i| F::Leaf::reduce_be(&[n + i as u8; 100])))
}

fn point<C: Curve>(n: u8) -> Projective<C> {
    Projective::mul_by_generator(&element(n))
}

// A word of each kind of result. The rest is kept from the optimiser.

fn word<F: LazyField>(x: F) -> u64 {
    black_box(x).leaf(0).to_words().as_ref()[0]
}

fn x_word<C: Curve>(point: Projective<C>) -> u64 {
    word(*black_box(point).x())
}

fn bit(choice: Choice) -> u64 {
    choice.unwrap_u8().into()
}

fn byte(bytes: impl AsRef<[u8]>) -> u64 {
    black_box(bytes.as_ref())[1].into()
}

fn arithmetic<F: LazyField>(watch: &mut Watch) {
    let (a, b): (F, F) = (element(1), element(2));
    watch.case("sums", &|| word(-(a + b).double() - a.times_small(3)));
    watch.case("products", &|| word((a * b).square()));
    watch.case("unreduced products", &|| word(F::dot([&a, &b], [&b, &b])));
    watch.case("inverse", &|| word(a.invert().unwrap_or(b)));
    watch.case("comparison and selection", &|| {
        word(F::conditional_select(&a, &b, a.ct_eq(&b) | a.is_zero()))
    });
}

fn field<F: LazyField>(watch: &mut Watch) {
    arithmetic::<F>(watch);
    let (a, b): (F, F) = (element(1), element(2));
    watch.case("square root", &|| word(a.sqrt().unwrap_or(b)));
    watch.case("root of a ratio", &|| word(F::sqrt_ratio(&a, &b).1));
    watch.case("power", &|| word(a.pow(secret([u64::MAX / 7]))));
    watch.case("batch inversion", &|| {
        let mut elements = [a, secret(F::ZERO), b];
        batch_invert(&mut elements);
        word(black_box(elements)[0])
    });
}

fn prime_field<F: Prime>(watch: &mut Watch) {
    field::<F>(watch);
    let (a, bytes) = (element::<F>(1), secret([1; 200]));
    watch.case("reading", &|| {
        word(F::read_be(&bytes[..F::BYTES]).unwrap_or(a) + F::reduce_be(&bytes))
    });
    watch.case("repr", &|| word(F::from_repr(a.to_repr()).unwrap_or(a)));
    watch.case("signs", &|| bit(a.is_odd() ^ a.is_upper_half()));
    watch.case("writing", &|| {
        let mut bytes = vec![0; F::BYTES];
        a.write_be(&mut bytes);
        byte(bytes)
    });
}

fn group<C: Encoding>(watch: &mut Watch) {
    let (p, q, k) = (point::<C>(1), point::<C>(2), element::<C::Scalar>(3));
    let (affine, integer) = (Affine::from(p), secret([0xa7; 9]));
    let unchecked = Projective::<C>::from_xyz_unchecked(*p.x(), *p.y(), *p.z());
    watch.case("group law", &|| x_word((p + q).double() - affine));
    watch.case("comparison and selection", &|| {
        let same = p.ct_eq(&q) | affine.ct_eq(&-affine) | p.is_identity();
        x_word(Projective::conditional_select(&p, &q, same))
    });
    watch.case("normalisation", &|| {
        let mut points = [Affine::from(q); 3];
        Projective::batch_normalize(&[p, p + -p, q], &mut points);
        word(*black_box(points)[0].x())
    });
    watch.case("subgroup", &|| bit(p.is_on_curve() & p.is_torsion_free()));
    watch.case("cofactor", &|| x_word(unchecked.clear_cofactor()));
    watch.case("compressed encoding", &|| {
        let read = Affine::<C>::from_compressed(&affine.to_compressed());
        bit(black_box(read).is_some())
    });
    watch.case("uncompressed encoding", &|| {
        let read = Affine::<C>::from_uncompressed(&affine.to_uncompressed());
        bit(black_box(read).is_some())
    });

    watch.case("generator's table", &|| x_word(point::<C>(4)));
    watch.case("multiplication", &|| x_word(p * k));
    watch.case("unchecked multiplication", &|| x_word(unchecked * k));
    watch.case("multiplication by an integer", &|| {
        x_word(p.mul_integer(&integer) + unchecked.mul_integer(&integer))
    });
    watch.case("ladder", &|| x_word(ena_scalarmul::mul(&affine, &k)));
    watch.case("ladder on an integer", &|| {
        x_word(ena_scalarmul::mul_integer(&affine, &integer))
    });
}

fn multiples<C: Curve>(watch: &mut Watch) {
    let (points, scalars) = ([point::<C>(1).into(); 8], [element(2); 8]);
    watch.case("batch of multiplications", &|| {
        x_word(Projective::<C>::mul_batch(&points, &scalars).unwrap()[7])
    });
}

fn rows<C: Curve>(watch: &mut Watch) {
    let (p, k) = (point::<C>(1).into(), element(2));
    for row in Variant::ALL {
        watch.case(&row.to_string(), &|| x_word::<C>(row.mul(&p, &k)));
    }
}

fn hashing<C: Suite>(watch: &mut Watch) {
    let message = secret([0x5a; 40]);
    for (name, hash) in [
        (
            "hash_to_curve",
            Projective::<C>::hash_to_curve as fn(_, _) -> _,
        ),
        ("encode_to_curve", Projective::<C>::encode_to_curve),
    ] {
        watch.case(name, &|| x_word(hash(&message[..], &b"tag"[..]).unwrap()));
    }
    watch.case("hash_to_curve_batch", &|| {
        x_word(Projective::<C>::hash_to_curve_batch(&[&message; 8], b"tag").unwrap()[7])
    });
}

fn mapping<C: Mapped>(watch: &mut Watch) {
    let message = secret([0x5a; 40]);
    let hash = || Projective::<C>::hash_to_curve_with::<Sha384>(&message[..], b"tag");
    watch.case("hash_to_curve_with", &|| x_word(hash().unwrap()));
}

/// Yields secret bytes.
struct SecretRng;

impl rand_core::TryRng for SecretRng {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(secret(7))
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(secret(7))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill_with(|| secret(7));
        Ok(())
    }
}

impl rand_core::TryCryptoRng for SecretRng {}

macro_rules! key_agreement {
    ($watch:ident, $module:ident::$Curve:ident) => {{
        use $module::*;
        $watch.subject = concat!(stringify!($module), " scalars").into();
        prime_field::<Scalar>($watch);
        $watch.subject = stringify!($module).into();
        prime_field::<<$Curve as Curve>::Base>($watch);
        group::<$Curve>($watch);
        rows::<$Curve>($watch);
        hashing::<$Curve>($watch);

        let key = secret([1; SECRET_BYTES]);
        let public = AffinePoint::generator().to_compressed();
        $watch.case("new secret", &|| {
            byte(generate_secret(&mut SecretRng).unwrap())
        });
        $watch.case("public key", &|| word(*public_key(&key).unwrap().x()));
        $watch.case("key agreement", &|| {
            let shared = diffie_hellman(&key, &public).unwrap();
            bit(shared.ct_eq(black_box(&shared)))
        });
        $watch.case("key agreement without a net", &|| {
            byte(window::diffie_hellman(&key, &public).unwrap())
        });
        $watch.case("batch of key agreements", &|| {
            let mut outcomes = diffie_hellman_batch(&[(&key[..], &public[..]); 8]);
            byte(outcomes.remove(7).unwrap())
        });
    }};
}

macro_rules! pairings {
    ($watch:ident, $module:ident::{$Engine:ident, $Fe:ident, $Fk:ident}) => {{
        use $module::*;
        let parts: [(_, fn(&mut Watch)); _] = [
            ("scalars", prime_field::<Scalar>),
            ("Fq", prime_field::<Fq>),
            (stringify!($Fe), field::<$Fe>),
            (stringify!($Fk), arithmetic::<$Fk>),
            ("G1", group::<G1<$Engine>>),
            ("G2", group::<G2<$Engine>>),
        ];
        for (part, cases) in parts {
            $watch.subject = format!("{} {part}", stringify!($module));
            cases($watch);
        }

        $watch.subject = stringify!($module).into();
        let (p, q): (G1Affine, G2Affine) = (point(1).into(), point(2).into());
        let value = Backend::Portable.run(|| miller::pairing(&p, &q)).unwrap();
        let k = element::<Scalar>(3);
        let gt = |value: Gt| word(value.to_field());
        $watch.case("net pairing", &|| gt(pairing(&p, &q)));
        // In lanes, which Valgrind runs in software, the rest takes minutes in the largest field.
        let in_lanes = matches!(Backend::active(), Backend::Fma | Backend::Model);
        $watch.is_slow = in_lanes && Fq::BYTES > 48;
        $watch.case("Miller's pairing", &|| gt(miller::pairing(&p, &q)));
        $watch.case("power in Gt", &|| gt(value * k));
        $watch.case("law of Gt", &|| gt(value.double() + value - value));
        $watch.case("encoding of Gt", &|| {
            bit(black_box(Gt::from_bytes(&value.to_bytes())).is_some())
        });
        // With lanes, few pairs and many take different paths.
        let pairs: [_; 8] = from_fn(|_| (p, q));
        for count in [2, 8] {
            $watch.case(&format!("product of {count}"), &|| {
                gt(pairing_product(pairs[..count].iter().copied()))
            });
            $watch.case(&format!("prepared product of {count}"), &|| {
                let prepared = G2Prepared::from(q);
                gt(multi_miller_loop(&vec![(&p, &prepared); count]).final_exponentiation())
            });
        }
        $watch.case("batch of pairings", &|| gt(pairing_batch(&pairs)[7]));
        multiples::<G2<$Engine>>($watch);
        $watch.is_slow = false;
    }};
}

fn signatures<V: ena_bls::Variant>(watch: &mut Watch) {
    use ena_bls::{Scheme, SecretKey};
    let bytes = secret([0x21; 32]);
    let key = SecretKey::<V>::from_bytes(&bytes).unwrap();
    let written = |key: SecretKey<V>| byte(key.to_bytes());
    watch.case("reading and writing", &|| {
        written(SecretKey::from_bytes(&bytes).unwrap())
    });
    watch.case("new key", &|| {
        written(SecretKey::generate(&mut SecretRng).unwrap())
    });
    watch.case("derivation", &|| {
        written(SecretKey::derive_path(&bytes, "m/1").unwrap())
    });
    watch.case("shares", &|| {
        written(
            key.split(2, 3, &mut rand_core::UnwrapErr(SecretRng))
                .unwrap()
                .1
                .remove(2),
        )
    });
    watch.case("comparison", &|| bit(key.ct_eq(black_box(&key))));
    watch.case("public key", &|| byte(key.public_key().to_bytes()));
    watch.case("proof of possession", &|| {
        byte(key.prove_possession().to_bytes())
    });
    for scheme in [
        Scheme::Basic,
        Scheme::MessageAugmentation,
        Scheme::ProofOfPossession,
    ] {
        watch.case(&format!("signing, {scheme:?}"), &|| {
            byte(key.sign(scheme, b"message").to_bytes())
        });
    }
}

/// The curve and the points are secret. Those of order 2 on y² = x³ + x serve at any even order.
fn cubical(watch: &mut Watch) {
    use ena_cubical::sqisign1::{Curve, Fp, Fp2, Point};
    let [zero, i] = [Fp::ZERO, Fp::ONE].map(|part| secret(Fp2::new(Fp::ZERO, part)));
    let (curve, x) = (Curve::new(zero).unwrap(), [i, -i, zero]);
    let (p, identity) = (Point::new(i, zero), secret(Point::identity()));
    watch.case("lifting", &|| word(curve.lift(&x).unwrap()[1].xy().1));
    watch.case("Weil's pairing", &|| {
        word(curve.weil_power_of_two(&x, 9).unwrap())
    });
    watch.case("Tate's pairing", &|| {
        word(curve.tate_power_of_two(&x, 9).unwrap())
    });
    watch.case("an odd order", &|| {
        word(
            curve.tate(&identity, &p, &[5]).unwrap()
                * curve.weil(&identity, &identity, &[5]).unwrap(),
        )
    });
    watch.case("many pairings", &|| {
        let mut values = [zero; 8];
        curve
            .weil_many(&p, &[identity; 8], &[10], &mut values)
            .unwrap();
        word(values[7])
    });
    // Points of order 4, whose doubles are (0, 0) and (i, 0).
    let root = |x: Fp2| x.sqrt().unwrap();
    let public = Fp2::new(Fp::ZERO, Fp::ONE);
    let lift = |x: Fp2| secret(Point::new(x, root(x.cube() + x)));
    let basis = [lift(Fp2::ONE), lift(public + root(-Fp2::ONE.double()))];
    watch.case("coordinates", &|| {
        curve.coordinates(&basis, &p, 2).unwrap()[1]
            .to_le_bytes()
            .as_slice()[0]
            .into()
    });
}

pub fn all(watch: &mut Watch) {
    watch.subject = "Montgomery curves".into();
    cubical(watch);
    watch.subject = "BLS keys in G1".into();
    signatures::<ena_bls::MinPk>(watch);
    watch.subject = "BLS keys in G2".into();
    signatures::<ena_bls::MinSig>(watch);
    key_agreement!(watch, p384::P384);
    key_agreement!(watch, p521::P521);
    pairings!(watch, bn254::{Bn254, Fq2, Fq12});
    pairings!(watch, kss18_676::{Kss18, Fq3, Fq18});
    pairings!(watch, bls12_381::{Bls12, Fq2, Fq12});
    watch.subject = "bls12_381 G1".into();
    hashing::<G1<bls12_381::Bls12>>(watch);
    multiples::<G1<bls12_381::Bls12>>(watch);
    rows::<G1<bls12_381::Bls12>>(watch);
    watch.subject = "bls12_381 G2".into();
    hashing::<G2<bls12_381::Bls12>>(watch);
    watch.subject = "bn254 G1".into();
    mapping::<G1<bn254::Bn254>>(watch);
    watch.subject = "bn254 G2".into();
    mapping::<G2<bn254::Bn254>>(watch);
}
