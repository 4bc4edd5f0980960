//! G1 and G2 of BLS12-381.

use ena_pairing::bls12_381::{G1Affine, G1Projective, G2Affine, G2Projective, Scalar};
use ff::Field;
use group::Group;

use super::rng;
use crate::Race;
use crate::peers::blst;

const TARGET: f64 = 1.15;
const MESSAGE: &[u8] = &[0xab; 32];
pub const TAG: &[u8] = b"ENA-BENCH-V01-CS01-with-BLS12381_XMD:SHA-256_SSWU_RO_";

/// The races of one group. blst names its functions by group, so this cannot be generic. The
/// targets of each job are those on `fma` and on `ifma`.
macro_rules! group_race {
    ($group:ident, $Affine:ident, $Projective:ident, multiple $multiple:expr, decoding $decoding:expr, hash $hash:expr) => {
        pub fn $group(race: &mut Race) {
            use blst::$group as theirs;
            let mut rng = rng();
            let (point, scalar) = ($Projective::random(&mut rng), Scalar::random(&mut rng));
            let compressed = |point| $Affine::from(point).to_compressed();
            let bytes = compressed(point);

            let input = (
                theirs::projective(&theirs::decompress(&bytes)),
                scalar.to_bytes(),
            );
            assert_eq!(
                theirs::compress(&theirs::mul(&input.0, &input.1)),
                compressed(point * scalar)
            );
            race.peer("blst's multiple", input, |(p, k)| theirs::mul(p, k));
            race.ours("multiple", (point, scalar), |(p, k)| p * k)
                .against("blst's multiple")
                .adx(TARGET)
                .fma($multiple[0])
                .ifma($multiple[1]);
            let input = ($Affine::from(point), scalar);
            assert_eq!(ena_scalarmul::mul(&input.0, &scalar), point * scalar);
            race.ours("net ladder", input, |(p, k)| ena_scalarmul::mul(p, k))
                .against("blst's multiple");

            let decoded = $Affine::from_compressed(&bytes).unwrap().to_uncompressed();
            assert_eq!(theirs::trust(&decoded), theirs::decompress(&bytes));
            race.peer("blst's decoding", bytes, theirs::decompress);
            race.ours("checked decompression", bytes, |bytes| {
                $Affine::from_compressed(bytes).unwrap()
            })
            .against("blst's decoding")
            .adx(TARGET)
            .fma($decoding[0])
            .ifma($decoding[1]);

            let hash = |message: &&[u8]| $Projective::hash_to_curve(message, TAG).unwrap();
            assert_eq!(
                theirs::compress(&theirs::hash(MESSAGE, TAG)),
                compressed(hash(&MESSAGE))
            );
            race.peer("blst's hash", MESSAGE, |message| theirs::hash(message, TAG));
            race.ours("hash to curve", MESSAGE, hash)
                .against("blst's hash")
                .adx(TARGET)
                .fma($hash[0])
                .ifma($hash[1]);
        }
    };
}

group_race!(g1, G1Affine, G1Projective, multiple [0.62, 0.38], decoding [TARGET; 2], hash [0.95, 0.70]);
group_race!(g2, G2Affine, G2Projective, multiple [0.44, 0.27], decoding [0.90, 0.70], hash [0.90, 0.70]);
