//! Making U(2) small, so that a step need not multiply by it.
//!
//! U(n) → α^(n²−1)·U(n) is again a net, that of the point (α²x, α³y) on an isomorphic curve, and
//! its U(2) is α³ times the old one. So an inverse cube root of U(2) makes it 1.

use ena_curves::p521;
use ena_field::{LazyField, Prime, Ring, pow_public};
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

/// Whether U(2) can be made 1: `F` is a prime field with p ≡ 2 mod 3, where everything is a cube.
pub(super) const fn becomes_one<F: LazyField>() -> bool {
    F::DEGREE == 1 && digit_sum::<F>() % 3 == 2
}

/// Whether U(2) can be made 1, 3 or 9: `F` has p = 2⁵²¹ − 1 ≡ 4 mod 9 elements, and 3 is no cube.
pub(super) const fn becomes_small<F: LazyField>() -> bool {
    F::DEGREE == 1 && F::Leaf::NUM_BITS == 521 && digit_sum::<F>() == 1 + 130 * 15
}

/// z^e, where 3e + 1 is p − 1 if U(2) becomes one and (p − 1)/3 if it becomes small; else 1.
/// `T` is `F`, or lanes of it.
pub(super) fn root<F: LazyField, T: Ring>(z: &T) -> T {
    if const { !becomes_one::<F>() && !becomes_small::<F>() } {
        return T::one();
    }
    let divisor = const { if becomes_one::<F>() { 3 } else { 9 } };
    let (mut exponent, mut remainder) = (F::Leaf::ORDER, 0);
    for word in exponent.as_mut().iter_mut().rev() {
        let dividend = remainder << 64 | u128::from(*word);
        (*word, remainder) = ((dividend / divisor) as u64, dividend % divisor);
    }
    pow_public(z, exponent.as_ref())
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
    /// The α that normalises `u2`, from its [`root`], and the class of α³·`u2`.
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

    /// 0, 2 or 8 times `x` modulo 2⁵²¹ − 1, which is a rotation of its bits.
    #[inline(always)]
    pub(super) fn excess<F: Prime>(self, x: &F) -> F {
        let words = x.raw_words();
        let by = |k: u32, i: usize| match i {
            0 => words[0] << k | words[8] >> (9 - k),
            8 => (words[8] << k | words[7] >> (64 - k)) & 0x1ff,
            _ => words[i] << k | words[i - 1] >> (64 - k),
        };
        let [three, nine] = [self.three, self.nine].map(|is| u64::conditional_select(&0, &!0, is));
        F::from_raw_words(|i| by(1, i) & three | by(3, i) & nine)
    }
}
