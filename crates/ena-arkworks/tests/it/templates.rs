//! arkworks' own tests of groups and pairings.

use ark_algebra_test_templates::{test_group, test_pairing};
use ena_arkworks::{bls12_381, bn254};

test_group!(10; bn254_g1; bn254::G1Projective; sw);
test_group!(10; bn254_g2; bn254::G2Projective; sw);
test_group!(10; bls12_381_g1; bls12_381::G1Projective; sw);
test_group!(10; bls12_381_g2; bls12_381::G2Projective; sw);
test_pairing!(bn254_pairing; ena_arkworks::Bn254);
test_pairing!(bls12_381_pairing; ena_arkworks::Bls12_381);
