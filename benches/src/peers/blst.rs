//! blst's C functions. Its Rust wrappers lack some of these, and start threads for others.
//!
//! # Safety argument
//!
//! Each call gets references to values of the types that `blst.h` declares, and slices with their
//! lengths. A list of pointers whose second is null means one array, in blst's convention.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::mem::MaybeUninit;
use std::ptr::null;

use blst::*;
use ena_field::Coefficients;
use ena_pairing::bls12_381::{Fq, Fq2, Fq12, G1Affine, G2Affine, Scalar};

use super::bytes;

/// Calls a function that fills its first argument, and returns that.
macro_rules! output {
    ($function:ident($($argument:expr),*)) => {{
        let mut out = MaybeUninit::uninit();
        // SAFETY: see the module's documentation.
        unsafe {
            $function(out.as_mut_ptr(), $($argument),*);
            out.assume_init()
        }
    }};
}

pub fn fp(x: &Fq) -> blst_fp {
    let bytes = bytes(x);
    output!(blst_fp_from_bendian(bytes.as_ptr()))
}

pub fn fp2(x: &Fq2) -> blst_fp2 {
    blst_fp2 {
        fp: from_fn(|i| fp(x.leaf(i))),
    }
}

pub fn fp12(x: &Fq12) -> blst_fp12 {
    let fp2 = |i| blst_fp2 {
        fp: from_fn(|j| fp(x.leaf(2 * i + j))),
    };
    blst_fp12 {
        fp6: from_fn(|i| blst_fp6 {
            fp2: from_fn(|j| fp2(3 * i + j)),
        }),
    }
}

pub fn pair((p, q): &(G1Affine, G2Affine)) -> (blst_p1_affine, blst_p2_affine) {
    (
        g1::trust(&p.to_uncompressed()),
        g2::trust(&q.to_uncompressed()),
    )
}

pub fn fp_mul(a: &blst_fp, b: &blst_fp) -> blst_fp {
    output!(blst_fp_mul(a, b))
}

pub fn fp_square(a: &blst_fp) -> blst_fp {
    output!(blst_fp_sqr(a))
}

pub fn fp_inverse(a: &blst_fp) -> blst_fp {
    output!(blst_fp_inverse(a))
}

pub fn fp_sqrt(a: &blst_fp) -> blst_fp {
    output!(blst_fp_sqrt(a))
}

pub fn fr(x: &Scalar) -> blst_fr {
    output!(blst_fr_from_scalar(&blst_scalar { b: x.to_bytes() }))
}

/// None unless the little-endian integer is below the order.
pub fn fr_read(bytes: &[u8; 32]) -> Option<blst_fr> {
    let scalar = blst_scalar { b: *bytes };
    // SAFETY: see the module's documentation.
    let is_in_range = unsafe { blst_scalar_fr_check(&scalar) };
    is_in_range.then(|| output!(blst_fr_from_scalar(&scalar)))
}

pub fn fr_mul(a: &blst_fr, b: &blst_fr) -> blst_fr {
    output!(blst_fr_mul(a, b))
}

pub fn fr_inverse(a: &blst_fr) -> blst_fr {
    output!(blst_fr_inverse(a))
}

pub fn fp2_mul(a: &blst_fp2, b: &blst_fp2) -> blst_fp2 {
    output!(blst_fp2_mul(a, b))
}

pub fn fp2_square(a: &blst_fp2) -> blst_fp2 {
    output!(blst_fp2_sqr(a))
}

pub fn fp12_mul(a: &blst_fp12, b: &blst_fp12) -> blst_fp12 {
    output!(blst_fp12_mul(a, b))
}

pub fn fp12_square(a: &blst_fp12) -> blst_fp12 {
    output!(blst_fp12_sqr(a))
}

pub fn miller_loop((p, q): &(blst_p1_affine, blst_p2_affine)) -> blst_fp12 {
    blst_fp12::miller_loop(q, p)
}

pub fn pairing(pair: &(blst_p1_affine, blst_p2_affine)) -> blst_fp12 {
    miller_loop(pair).final_exp()
}

/// The product of the pairings, with shared squarings.
pub fn product((p, q): &(Vec<blst_p1_affine>, Vec<blst_p2_affine>)) -> blst_fp12 {
    let count = p.len();
    assert!(count > 0 && count == q.len());
    let (p, q) = ([p.as_ptr(), null()], [q.as_ptr(), null()]);
    let value: blst_fp12 = output!(blst_miller_loop_n(q.as_ptr(), p.as_ptr(), count));
    value.final_exp()
}

pub fn g2_add(p: &blst_p2, q: &blst_p2) -> blst_p2 {
    output!(blst_p2_add_or_double(p, q))
}

macro_rules! group {
    ($group:ident, $bytes:literal, $Affine:ident, $Projective:ident, $from_affine:ident,
     $uncompress:ident, $deserialize:ident, $in_group:ident, $compress:ident, $mult:ident, $hash:ident,
     $pippenger:ident, $scratch:ident) => {
        pub mod $group {
            use super::*;

            pub fn projective(point: &$Affine) -> $Projective {
                output!($from_affine(point))
            }

            /// With the subgroup check.
            pub fn decompress(bytes: &[u8; $bytes]) -> $Affine {
                let mut point = $Affine::default();
                // SAFETY: see the module's documentation.
                assert!(unsafe {
                    $uncompress(&mut point, bytes.as_ptr()) == BLST_ERROR::BLST_SUCCESS
                        && $in_group(&point)
                });
                point
            }

            /// Without the subgroup check.
            pub fn trust(bytes: &[u8; 2 * $bytes]) -> $Affine {
                let mut point = $Affine::default();
                // SAFETY: see the module's documentation.
                assert_eq!(
                    unsafe { $deserialize(&mut point, bytes.as_ptr()) },
                    BLST_ERROR::BLST_SUCCESS
                );
                point
            }

            pub fn compress(point: &$Projective) -> [u8; $bytes] {
                let mut bytes = [0; $bytes];
                // SAFETY: see the module's documentation.
                unsafe { $compress(bytes.as_mut_ptr(), point) };
                bytes
            }

            pub fn mul(point: &$Projective, scalar: &[u8; 32]) -> $Projective {
                output!($mult(point, scalar.as_ptr(), 255))
            }

            #[allow(dead_code, reason = "it is raced in G1")]
            pub fn mul_short(point: &$Projective, factor: u8) -> $Projective {
                output!($mult(point, &factor, factor.ilog2() as usize + 1))
            }

            pub fn hash(message: &[u8], tag: &[u8]) -> $Projective {
                output!($hash(
                    message.as_ptr(),
                    message.len(),
                    tag.as_ptr(),
                    tag.len(),
                    null(),
                    0
                ))
            }

            pub fn msm(points: &[$Affine], scalars: &[[u8; 32]]) -> $Projective {
                let count = points.len();
                assert!(count > 0 && count == scalars.len());
                let (points, scalars) =
                    ([points.as_ptr(), null()], [scalars.as_ptr().cast(), null()]);
                // SAFETY: it only computes a size, in bytes.
                let mut scratch = vec![0; unsafe { $scratch(count) }.div_ceil(size_of::<limb_t>())];
                output!($pippenger(
                    points.as_ptr(),
                    count,
                    scalars.as_ptr(),
                    255,
                    scratch.as_mut_ptr()
                ))
            }
        }
    };
}

group! {
    g1, 48, blst_p1_affine, blst_p1, blst_p1_from_affine,
    blst_p1_uncompress, blst_p1_deserialize, blst_p1_affine_in_g1, blst_p1_compress, blst_p1_mult,
    blst_hash_to_g1, blst_p1s_mult_pippenger, blst_p1s_mult_pippenger_scratch_sizeof
}
group! {
    g2, 96, blst_p2_affine, blst_p2, blst_p2_from_affine,
    blst_p2_uncompress, blst_p2_deserialize, blst_p2_affine_in_g2, blst_p2_compress, blst_p2_mult,
    blst_hash_to_g2, blst_p2s_mult_pippenger, blst_p2s_mult_pippenger_scratch_sizeof
}
