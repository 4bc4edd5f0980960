//! EIP-196 and EIP-197, whose points have the uncompressed format of `ena-bn254`.

use alloc::vec::Vec;

use ena_bn254::{G1Affine, G1Projective, G2Affine};
use ena_engine::curves::DecodeError;
use revm_precompile::PrecompileHalt;

use crate::Outcome;

fn halt(error: DecodeError) -> PrecompileHalt {
    match error {
        DecodeError::NotOnCurve | DecodeError::NotInSubgroup => {
            PrecompileHalt::Bn254AffineGFailedToCreate
        }
        _ => PrecompileHalt::Bn254FieldPointNotAMember,
    }
}

/// As in revm, what follows a point is ignored. A short point, which revm never passes, is refused.
fn first<const N: usize>(bytes: &[u8]) -> Outcome<&[u8; N]> {
    let missing = PrecompileHalt::Bn254FieldPointNotAMember;
    bytes.first_chunk().ok_or(missing)
}

fn g1(bytes: &[u8]) -> Outcome<G1Affine> {
    G1Affine::decode_uncompressed(first::<64>(bytes)?).map_err(halt)
}

pub fn add(p: &[u8], q: &[u8]) -> Outcome<[u8; 64]> {
    Ok(G1Affine::from(G1Projective::from(g1(p)?) + g1(q)?).to_uncompressed())
}

pub fn mul(point: &[u8], scalar: &[u8]) -> Outcome<[u8; 64]> {
    let point = G1Projective::from(g1(point)?);
    let zeros = scalar.iter().take_while(|&&byte| byte == 0).count();
    let multiple = match &scalar[zeros..] {
        short if short.len() <= 8 => {
            point.mul_vartime(&[short.iter().fold(0, |k, &byte| k << 8 | u64::from(byte))])
        }
        long => point.mul_integer(long),
    };
    Ok(G1Affine::from(multiple).to_uncompressed())
}

pub fn pairing_check(pairs: &[(&[u8], &[u8])]) -> Outcome<bool> {
    let in_g2 = pairs.iter().map(|pair| first::<128>(pair.1));
    let decoded = G2Affine::decode_batch(&in_g2.collect::<Outcome<Vec<_>>>()?);
    let mut finite = Vec::with_capacity(pairs.len());
    for (pair, q) in pairs.iter().zip(decoded) {
        let (p, q) = (g1(pair.0)?, q.map_err(halt)?);
        if !bool::from(p.is_identity() | q.is_identity()) {
            finite.push((p, q));
        }
    }
    Ok(finite.is_empty() || ena_bn254::pairing_check(finite))
}
