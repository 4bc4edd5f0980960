//! `ena-revm` beside revm's default provider: arkworks on BN254, blst on BLS12-381, and c-kzg.

use std::fmt::Debug;

use ena_pairing::bls12_381::{self, Bls12, Scalar};
use ena_pairing::bn254::Bn254;
use ff::Field;
use rand_core::Rng;
use revm_precompile::bls12_381::{G1Point, G2Point};
use revm_precompile::{Crypto, DefaultCrypto, PrecompileHalt};

use super::{pairs, rng};
use crate::Race;

/// The target of the operations that have none of their own.
const LEVEL: [f64; 2] = [1.05; 2];

fn operation<T: PartialEq + Debug>(
    race: &mut Race,
    name: &str,
    [ifma, fma]: [f64; 2],
    work: impl Fn(&dyn Crypto) -> Result<T, PrecompileHalt> + Clone + 'static,
) {
    let (ours, theirs, rival) = (
        ena_revm::Provider::new(),
        work.clone(),
        format!("revm's {name}"),
    );
    assert_eq!(
        work(&ours).unwrap(),
        work(&DefaultCrypto).unwrap(),
        "{name}"
    );
    race.peer(&rival, DefaultCrypto, move |provider| theirs(provider));
    race.ours(name, ours, move |provider| work(provider))
        .against(&rival)
        .ifma(ifma)
        .fma(fma);
}

fn scalar() -> [u8; 32] {
    let mut bytes = [0; 32];
    rng().fill_bytes(&mut bytes);
    bytes
}

pub fn bn254(race: &mut Race) {
    let encoded = pairs::<Bn254>(32)
        .into_iter()
        .map(|(p, q)| (p.to_uncompressed(), q.to_uncompressed()));
    let encoded = Vec::from_iter(encoded).leak();
    let pairs = &*Vec::from_iter(encoded.iter().map(|(p, q)| (&p[..], &q[..]))).leak();
    let (p, q, k) = (pairs[0].0, pairs[1].0, scalar());
    operation(race, "sum", LEVEL, move |on| on.bn254_g1_add(p, q));
    operation(race, "multiple", [0.50, 0.65], move |on| {
        on.bn254_g1_mul(p, &k)
    });
    let short = std::array::from_fn::<_, 32, _>(|i| if i < 30 { 0 } else { k[i] });
    operation(race, "multiple by 16 bits", LEVEL, move |on| {
        on.bn254_g1_mul(p, &short)
    });
    for (count, target) in [(1, LEVEL), (4, [0.20, 0.38]), (32, LEVEL)] {
        let name = format!("check of {count}");
        operation(race, &name, target, move |on| {
            on.bn254_pairing_check(&pairs[..count])
        });
    }
}

fn points(count: usize) -> &'static [(G1Point, G2Point)] {
    let encoded = pairs::<Bls12>(count).into_iter().map(|(p, q)| {
        let [x, y] = [q.x(), q.y()].map(|c| c.coefficients().map(|c| c.to_be_bytes()));
        (
            (p.x().to_be_bytes(), p.y().to_be_bytes()),
            (x[0], x[1], y[0], y[1]),
        )
    });
    Vec::from_iter(encoded).leak()
}

pub fn bls12_381(race: &mut Race) {
    let pairs = points(32);
    let [(a, c), (b, d)] = [pairs[0], pairs[1]];
    operation(race, "sum in G1", LEVEL, move |on| {
        on.bls12_381_g1_add(a, b)
    });
    operation(race, "sum in G2", LEVEL, move |on| {
        on.bls12_381_g2_add(c, d)
    });
    operation(race, "map to G1", LEVEL, move |on| {
        on.bls12_381_fp_to_g1(&a.0)
    });
    operation(race, "map to G2", LEVEL, move |on| {
        on.bls12_381_fp2_to_g2(a)
    });
    for (count, target) in [(1, LEVEL), (2, [0.30, 0.53]), (32, LEVEL)] {
        let name = format!("check of {count}");
        operation(race, &name, target, move |on| {
            on.bls12_381_pairing_check(&pairs[..count])
        });
    }

    // A proof that fails takes the time of one that holds, and needs no setup to make.
    let [z, y] = [Scalar::random(&mut rng()), -Scalar::from(3)].map(|k| k.to_be_bytes());
    let [commitment, proof] =
        [0, 1].map(|i| super::points::<bls12_381::G1Projective>(2)[i].to_compressed());
    operation(race, "point evaluation", [0.26, 0.48], move |on| {
        Ok(on.verify_kzg_proof(&z, &y, &commitment, &proof))
    });
}

fn msm<Point: Copy + 'static, T: PartialEq + Debug + 'static>(
    race: &mut Race,
    point: fn(&(G1Point, G2Point)) -> Point,
    sum: impl Fn(
        &dyn Crypto,
        &mut dyn Iterator<Item = Result<(Point, [u8; 32]), PrecompileHalt>>,
    ) -> Result<T, PrecompileHalt>
    + Copy
    + 'static,
) {
    let rng = &mut rng();
    let terms = points(1024)
        .iter()
        .map(|pair| (point(pair), Scalar::random(&mut *rng).to_be_bytes()));
    let terms = &*Vec::from_iter(terms).leak();
    for count in [1, 2, 3, 4, 6, 8, 16, 32, 128, 1024] {
        operation(race, &format!("{count} points"), LEVEL, move |on| {
            sum(on, &mut terms[..count].iter().copied().map(Ok))
        });
    }
}

pub fn g1_msm(race: &mut Race) {
    msm(race, |pair| pair.0, |on, terms| on.bls12_381_g1_msm(terms));
}

pub fn g2_msm(race: &mut Race) {
    msm(race, |pair| pair.1, |on, terms| on.bls12_381_g2_msm(terms));
}
