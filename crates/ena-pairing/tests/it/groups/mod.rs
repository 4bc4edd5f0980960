//! The groups of every built-in curve.

mod bls12_381;
mod oracle;
#[macro_use]
mod suite;

use ena_pairing::bls12_381::Bls12;
use ena_pairing::curves::{G1, G2, p384::P384};

group_suite!(bls12_381_g1: G1<Bls12>, bls12_381_g2: G2<Bls12>, p384: P384);
ena_testkit::matrix! {
    use ena_pairing::{bn254::Bn254, curves::p521::P521, kss18_676::Kss18};

    group_suite!(bn254_g1: G1<Bn254>, bn254_g2: G2<Bn254>, p521: P521);
    group_suite!(kss18_676_g1: G1<Kss18>, kss18_676_g2: G2<Kss18>);
}
