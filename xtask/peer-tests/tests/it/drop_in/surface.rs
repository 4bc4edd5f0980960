//! The whole public interface of the `bls12_381` crate, as its users call it.
// The borrowed forms of the operators are part of that interface.
#![allow(clippy::op_ref)]

use std::fmt::{Debug, Display};

use ena_pairing::ff::{Field, PrimeField, PrimeFieldBits};
use ena_testkit::rng;
use group::prime::PrimeCurve;
use group::{CurveAffine, Group, GroupEncoding, UncompressedEncoding, Wnaf};
use pairing::{Engine, MultiMillerLoop, PairingCurveAffine};
use sha2::digest::typenum::U32;
use sha2::{Sha256, Sha512};
use sha3::Shake128;
use subtle::{ConditionallySelectable, ConstantTimeEq};
use zeroize::DefaultIsZeroes;

use super::library::hash_to_curve::{
    ExpandMessage, ExpandMsgXmd, ExpandMsgXof, HashToCurve, HashToField, MapToCurve,
};
use super::library::{
    Bls12, G1Affine, G1Projective, G2Affine, G2Prepared, G2Projective, Gt, MillerLoopResult,
    Scalar, multi_miller_loop, pairing,
};

type Transcript = Vec<Vec<u8>>;

/// `a $op b` in its four forms, which must agree.
macro_rules! four_ways {
    ($a:ident $op:tt $b:ident) => {{
        assert_eq!([&$a $op $b, $a $op &$b, &$a $op &$b], [$a $op $b; 3]);
        $a $op $b
    }};
}

/// The same, and the two forms of `$assign`.
macro_rules! six_ways {
    ($a:ident $op:tt $b:ident, $assign:tt) => {{
        let mut assigned = [$a; 2];
        assigned[0] $assign $b;
        assigned[1] $assign &$b;
        assert_eq!(assigned, [four_ways!($a $op $b); 2]);
        assigned[0]
    }};
}

fn is_a_value<T>(a: T, zero: T)
where
    T: Debug + Display + Eq + ConstantTimeEq + ConditionallySelectable + DefaultIsZeroes,
    T: Send + Sync + Unpin + std::panic::UnwindSafe + 'static,
{
    assert!(bool::from(a.ct_eq(&a) & !a.ct_eq(&zero)));
    assert_eq!(T::conditional_select(&zero, &a, 1.into()), a);
    assert_ne!(a.to_string(), zero.to_string());
    let mut wiped = a;
    zeroize::Zeroize::zeroize(&mut wiped);
    assert_eq!([wiped, T::default()], [zero; 2]);
}

pub fn scalars() -> Transcript {
    const A: Scalar = Scalar::from_raw([1, 2, 3, u64::MAX]);
    const B: Scalar = A
        .square()
        .double()
        .add(&Scalar::one())
        .sub(&Scalar::zero())
        .mul(&A)
        .neg();
    is_a_value(A, Scalar::zero());
    let (a, b, exponent) = (A, B, [5, 0, 7, 1 << 63]);
    assert_eq!(Scalar::from_bytes(&a.to_bytes()).unwrap(), a);
    assert!(bool::from(Scalar::from_bytes(&[0xff; 32]).is_none()));
    assert!(bool::from(Scalar::zero().invert().is_none()));
    assert_eq!(<[u8; 32]>::from(&a), <[u8; 32]>::from(a));
    let values = [
        six_ways!(a + b, +=),
        six_ways!(a - b, -=),
        six_ways!(a * b, *=),
        -a,
        -&b,
        a.invert().unwrap(),
        a.pow(&exponent),
        a.pow_vartime(&exponent),
        Scalar::from(7),
        Scalar::from_bytes_wide(&[0xff; 64]),
        [a, b].iter().sum(),
        [a, b].into_iter().product(),
    ];
    values
        .map(|x| format!("{x} {x:?} {:?}", x.to_bytes()).into_bytes())
        .into()
}

pub fn scalar_traits() -> Transcript {
    let a = Scalar::random(&mut rng(0));
    let repr: [u8; 32] = a.to_repr();
    assert_eq!(Scalar::from_repr(repr).unwrap(), a);
    assert_eq!(a.square().sqrt().unwrap().square(), a.square());
    let (is_square, root) = Scalar::sqrt_ratio(&Scalar::MULTIPLICATIVE_GENERATOR, &Scalar::ONE);
    assert!(!bool::from(is_square));
    let values = [
        a,
        root.square(),
        a.cube(),
        Scalar::ZERO,
        Scalar::TWO_INV,
        Scalar::MULTIPLICATIVE_GENERATOR,
        Scalar::ROOT_OF_UNITY,
        Scalar::ROOT_OF_UNITY_INV,
        Scalar::DELTA,
        Scalar::from_u128(u128::MAX),
        Scalar::from_str_vartime("123456789012345678901234567890").unwrap(),
    ];
    let facts = (
        Scalar::MODULUS,
        Scalar::NUM_BITS,
        Scalar::CAPACITY,
        Scalar::S,
        a.is_odd(),
    );
    let bits = [a.to_le_bits(), Scalar::char_le_bits()]
        .map(|bits| bits.into_iter().map(u8::from).collect());
    let values = values.into_iter().map(|x| x.to_bytes().into());
    values
        .chain(bits)
        .chain([format!("{facts:?}").into()])
        .collect()
}

/// What generic code does with a curve.
fn through_the_traits<G: PrimeCurve<Scalar = Scalar> + group::WnafGroup>(
    p: G,
    k: Scalar,
) -> Transcript
where
    G::Affine: UncompressedEncoding,
{
    let random = G::random(&mut rng(0));
    assert!(!bool::from(random.is_identity()) && random.double() == random + random);
    assert_eq!(Wnaf::new().base(p, 1).scalar(&k), p * k);
    assert_eq!(G::mul_by_generator(&k), G::Affine::generator() * k);
    let affine = p.to_affine();
    assert_eq!(affine.to_curve(), p);

    let mut repr = <G as GroupEncoding>::Repr::default();
    repr.as_mut().copy_from_slice(affine.to_bytes().as_ref());
    assert_eq!(
        [
            G::from_bytes(&repr).unwrap(),
            G::from_bytes_unchecked(&repr).unwrap()
        ],
        [p; 2]
    );
    let long = affine.to_uncompressed();
    assert_eq!(G::Affine::from_uncompressed(&long).unwrap(), affine);
    vec![p.to_bytes().as_ref().into(), long.as_ref().into()]
}

macro_rules! group {
    ($name:ident, $Affine:ident, $Projective:ident, $size:literal) => {
        pub fn $name() -> Transcript {
            let k = Scalar::from_raw([9, 8, 7, 6]);
            let (g, p) = ($Affine::generator(), $Projective::generator().double());
            is_a_value(g, $Affine::identity());
            is_a_value(p, $Projective::identity());
            assert!(bool::from(g.is_on_curve() & g.is_torsion_free() & !g.is_identity()));
            assert!(bool::from(p.is_on_curve() & !p.is_identity()));

            let q = $Projective::from(&g) * k;
            let points = [
                six_ways!(p + q, +=),
                six_ways!(p - q, -=),
                six_ways!(p + g, +=),
                six_ways!(q - g, -=),
                six_ways!(p * k, *=),
                four_ways!(g + q),
                four_ways!(g - q),
                four_ways!(g * k),
                four_ways!(k * g),
                four_ways!(k * p),
                -p + -&q,
                $Projective::from(-g) + -&g,
                p.add(&q).add_mixed(&g),
                p.clear_cofactor(),
                [p, q].iter().sum(),
                [p, -p].into_iter().sum(),
            ];
            let mut affine = [$Affine::identity(); 16];
            $Projective::batch_normalize(&points, &mut affine);
            assert_eq!(affine, points.map($Affine::from));
            assert_eq!(affine, points.each_ref().map($Affine::from));

            let repr = p.to_bytes();
            assert!(repr == repr && bool::from(repr.ct_eq(&repr)));
            let mut transcript = through_the_traits(q, k);
            for point in affine {
                let short: [u8; $size] = point.to_compressed();
                let long: [u8; 2 * $size] = point.to_uncompressed();
                let decoded = [
                    $Affine::from_compressed(&short),
                    $Affine::from_compressed_unchecked(&short),
                    $Affine::from_uncompressed(&long),
                    $Affine::from_uncompressed_unchecked(&long),
                ];
                assert_eq!(decoded.map(Option::from), [Some(point); 4]);
                transcript.extend([short.into(), long.into()]);
            }
            // The same bytes are refused: every setting of the flags, before a small x.
            for (flags, x) in (0..8).flat_map(|flags| (0..5).map(move |x| (flags << 5, x))) {
                let (mut short, mut long) = ([0; $size], [0; 2 * $size]);
                (short[0], short[$size - 1], long[0], long[$size - 1]) = (flags, x, flags, x);
                let decoded = [
                    $Affine::from_compressed(&short),
                    $Affine::from_compressed_unchecked(&short),
                    $Affine::from_uncompressed(&long),
                    $Affine::from_uncompressed_unchecked(&long),
                ];
                transcript.push(decoded.map(|point| point.is_some().unwrap_u8()).into());
            }
            transcript
        }
    };
}
group!(g1, G1Affine, G1Projective, 48);
group!(g2, G2Affine, G2Projective, 96);

pub fn gt() {
    let (a, b, k) = (Gt::generator(), Gt::random(&mut rng(0)), Scalar::from(3));
    is_a_value(a, Gt::identity());
    assert_eq!(six_ways!(a * k, *=), a.double() + a);
    assert_eq!(six_ways!(a + b, +=), [a, b].iter().sum());
    assert_eq!(six_ways!(a - b, -=), [a, -b].into_iter().sum());
    assert!(bool::from((b + -&b).is_identity() & !b.is_identity()));
}

pub fn pairings() {
    fn through_the_traits<E: MultiMillerLoop + Clone + Debug>(
        _: E,
        p: E::G1Affine,
        q: E::G2Affine,
    ) -> [E::Gt; 4] {
        let product = E::multi_miller_loop(&[(&p, &q.into())]);
        let product = pairing::MillerLoopResult::final_exponentiation(&product);
        [
            E::pairing(&p, &q),
            p.pairing_with(&q),
            q.pairing_with(&p),
            product,
        ]
    }
    let k: <Bls12 as Engine>::Fr = 11.into();
    let (g, h) = (G1Affine::generator(), G2Affine::generator());
    let value = pairing(&(g * k).into(), &h);
    assert_eq!(value, Gt::generator() * k);
    assert_eq!(through_the_traits(Bls12, g, (h * k).into()), [value; 4]);

    let prepared = G2Prepared::from(h);
    let (copy, nothing): (G2Prepared, G2Prepared) = (prepared.clone(), G2Affine::identity().into());
    let a: MillerLoopResult = multi_miller_loop(&[(&g, &prepared), (&g, &nothing), (&g, &copy)]);
    let one = MillerLoopResult::default();
    assert!(!format!("{copy:?} {a:?}").is_empty());
    let mut sum = (a + one) + (&one + a) + (a + &one) + (&a + &one);
    sum += a;
    sum += &MillerLoopResult::conditional_select(&a, &multi_miller_loop(&[]), 1.into());
    assert_eq!(
        sum.final_exponentiation(),
        Gt::generator() * Scalar::from(10)
    );
    zeroize::Zeroize::zeroize(&mut sum);
    assert_eq!(sum.final_exponentiation(), Gt::identity());
}

const TAGS: [&[u8]; 4] = [b"", b"tag", &[7; 255], &[7; 256]];

pub fn hashing() -> Transcript {
    fn with<G: HashToCurve<X> + GroupEncoding, X: ExpandMessage>(dst: &[u8]) -> Transcript {
        let mut u = [<G as MapToCurve>::Field::default(); 3];
        HashToField::hash_to_field::<X, _>([b"message"], dst, &mut u);
        let points = [
            G::hash_to_curve(["in ", "", "parts"], dst),
            G::encode_to_curve(&[vec![1, 2]], dst),
            G::map_to_curve(&u[2]),
            G::map_to_curve(&u[2]).clear_h(),
        ];
        points.map(|point| point.to_bytes().as_ref().into()).into()
    }
    let mut scalars = [Scalar::from_okm(&Default::default()); 3];
    Scalar::hash_to_field::<ExpandMsgXmd<Sha256>, _>([b"message"], b"tag", &mut scalars[1..]);
    let point = <G2Projective as HashToCurve<ExpandMsgXmd<Sha256>>>::hash_to_curve([b"m"], b"tag");
    let mut transcript = vec![
        scalars.map(|x| x.to_bytes()).concat(),
        G2Affine::from(point).to_compressed().into(),
    ];
    for dst in TAGS {
        transcript.extend(with::<G1Projective, ExpandMsgXof<Shake128>>(dst));
        transcript.extend(with::<G2Projective, ExpandMsgXmd<Sha256>>(dst));
    }
    transcript
}

pub fn expanding() -> Transcript {
    fn with<X: ExpandMessage + Debug>(dst: &[u8], longest: usize) -> Transcript {
        let start = |length| X::init_expand::<_, U32>([b"message"], dst, length);
        let read = |length: usize| {
            let (mut stream, mut head) = (start(length), [0; 33]);
            assert_eq!(stream.read_into(&mut head), length.min(33));
            assert_eq!(stream.remain(), length.saturating_sub(33));
            [head.into(), stream.into_vec()].concat()
        };
        assert!(std::panic::catch_unwind(|| start(longest + 1).remain()).is_err());
        [0, 1, 32, 64, 65, longest].map(read).into()
    }
    let all = |dst| {
        [
            with::<ExpandMsgXmd<Sha256>>(dst, 255 * 32),
            with::<ExpandMsgXmd<Sha512>>(dst, 255 * 64),
            with::<ExpandMsgXof<Shake128>>(dst, 65535),
        ]
    };
    TAGS.into_iter().flat_map(all).flatten().collect()
}
