//! Making U(2) small, so that a step need not multiply by it.
//!
//! U(n) → α^(n²−1)·U(n) is again a net, that of the point (α²x, α³y) on an isomorphic curve, and
//! its U(2) is α³ times the old one. So an inverse cube root of U(2) makes it 1.

use ena_curves::p521;
use ena_field::internal::fused::{Digit, InDigits, digitwise};
use ena_field::lanes::{Lanes, Simd};
use ena_field::{LazyField, Linear, Prime};
use ff::PrimeField;
use subtle::{Choice, ConditionallySelectable};

/// The sum of the hexadecimal digits of the characteristic of `F`, which is congruent to it
/// modulo 3.
const fn digit_sum<F: LazyField>() -> u32 {
    let (mut digits, mut sum) = (F::Leaf::MODULUS.as_bytes(), 0);
    while let [digit, rest @ ..] = digits {
        if let Some(value) = (*digit as char).to_digit(16) {
            sum += value;
        }
        digits = rest;
    }
    sum
}

/// Whether `F` is the prime field `Named`.
pub(super) const fn is<F: LazyField, Named: Prime>() -> bool {
    F::DEGREE == 1 && F::Leaf::MODULUS.eq_ignore_ascii_case(Named::MODULUS)
}

/// Whether U(2) can be made 1: `F` is a prime field with p ≡ 2 mod 3, where everything is a cube.
pub(super) const fn becomes_one<F: LazyField>() -> bool {
    F::DEGREE == 1 && digit_sum::<F>() % 3 == 2
}

/// Whether U(2) can be made 1, 3 or 9: `F` has p = 2⁵²¹ − 1 ≡ 4 mod 9 elements, and 3 is no cube.
pub(super) const fn becomes_small<F: LazyField>() -> bool {
    is::<F, p521::Fq>()
}

/// 3^−((p−4)/9) on P-521. Its cube is 3/ω, for a primitive cube root of unity ω.
const TOWARDS_THREE: p521::Fq = p521::Fq::from_hex(
    "0x17075a01ee46fbcd5d9a71659ee9fee399e04cd7501e4bb2be9e1225e7777fd4664e48765c24858027937fab748d594cd29afb0ebeb261aa4eca17beff59a3b3e26",
);

/// Whether a small U(2) is 3 or 9. If neither, it is 1.
#[derive(Clone, Copy)]
pub(super) struct Class {
    pub(super) three: Choice,
    pub(super) nine: Choice,
}

impl Class {
    /// The α that normalises `u2`, from its [`root`](super::root::root), and the class of α³·`u2`.
    pub(super) fn with_alpha<F: LazyField>(u2: &F, root: &F) -> (Self, F) {
        if const { !becomes_small::<F>() } {
            let no = Choice::from(0);
            return (
                Self {
                    three: no,
                    nine: no,
                },
                *root,
            );
        }
        // root³·U(2) is 1, ω or ω², so that none, one or two more factors give 1, 3 or 9.
        let factor = F::from_leaf(&F::Leaf::from_raw_words(|i| TOWARDS_THREE.raw_words()[i]));
        let once = root.times(&factor);
        let twice = once.times(&factor);
        let gives = |alpha: &F, k| {
            alpha
                .squared()
                .times(&alpha.times(u2))
                .ct_eq(&F::ONE.times_small(k))
        };
        let (three, nine) = (gives(&once, 3), gives(&twice, 9));
        let alpha = F::conditional_select(&F::conditional_select(root, &once, three), &twice, nine);
        (Self { three, nine }, alpha)
    }

    /// 1, 3 or 9.
    pub(super) fn factor(self) -> u64 {
        let up_to_three = u64::conditional_select(&1, &3, self.three);
        u64::conditional_select(&up_to_three, &9, self.nine)
    }
}

/// x times 3 in the lanes of the first mask, and times 9 in those of the second.
#[inline(always)]
pub(super) fn times_3_or_9<F: Prime, V: Simd>(
    x: &Lanes<F, V>,
    [three, nine]: [u8; 2],
) -> Lanes<F, V> {
    digitwise(
        [x],
        #[inline(always)]
        move |[x]: [Digit<V>; 1]| {
            x.blend(&x.times_small(3), three)
                .blend(&x.times_small(9), nine)
        },
    )
}
