//! Prime fields in Montgomery form.

mod arithmetic;
#[cfg(feature = "bits")]
mod bits;
mod encoding;
mod exponent;
mod field;
mod integers;
pub(crate) mod modulus;

use exponent::Exponent;
use subtle::CtOption;

use crate::limbs::{self, each};
use crate::{Fp, FpWide, Modulus, Ring, integer, safegcd};

// These are the names that the `bls12_381` crate's users call.
#[allow(clippy::should_implement_trait)]
impl<M: Modulus<N>, const N: usize> Fp<M, N> {
    /// Zero.
    pub const ZERO: Self = Self::from_montgomery([0; N]);
    /// One.
    pub const ONE: Self = Self::from_montgomery(integer::power_of_two(64 * N, &M::WORDS));

    const R_SQUARED: Self = Self::from_montgomery(integer::power_of_two(128 * N, &M::WORDS));
    const BITS: usize = limbs::bit_length(&M::WORDS);
    /// (p − 1)/2.
    const HALF: [u64; N] = integer::shift_right(&M::WORDS, 1);

    /// Zero.
    #[inline]
    pub const fn zero() -> Self {
        Self::ZERO
    }

    /// One.
    #[inline]
    pub const fn one() -> Self {
        Self::ONE
    }

    /// The residue of an integer, least significant word first.
    pub const fn from_raw(words: [u64; N]) -> Self {
        Self::mul(&Self::from_montgomery(words), &Self::R_SQUARED)
    }

    /// The residue of `value`.
    pub const fn from_u64(value: u64) -> Self {
        Self::from_raw(limbs::from_word(value))
    }

    /// A constant, from hexadecimal with or without `0x`. For text from outside, use `parse`.
    ///
    /// # Panics
    /// If the text is not hexadecimal or not below the modulus: in a `const`, that fails the build.
    pub const fn from_hex(text: &str) -> Self {
        let words = integer::from_hex(text);
        assert!(
            limbs::sub(&words, &M::WORDS, false).1,
            "the constant is not below the modulus"
        );
        Self::from_raw(words)
    }

    /// `self + other`.
    #[inline]
    pub const fn add(&self, other: &Self) -> Self {
        Self::from_montgomery(limbs::add_mod(&self.0, &other.0, false, &M::WORDS))
    }

    /// `self − other`.
    #[inline]
    pub const fn sub(&self, other: &Self) -> Self {
        Self::from_montgomery(limbs::sub_mod(&self.0, &other.0, false, &M::WORDS))
    }

    /// `self·other`.
    #[inline]
    pub const fn mul(&self, other: &Self) -> Self {
        Self::montgomery_reduce(&limbs::mul_wide(&self.0, &other.0))
    }

    /// `−self`.
    #[inline]
    pub const fn neg(&self) -> Self {
        Self::sub(&Self::ZERO, self)
    }

    /// `2·self`.
    #[inline]
    pub const fn double(&self) -> Self {
        Self::add(self, self)
    }

    /// `self²`.
    #[inline]
    pub const fn square(&self) -> Self {
        Self::mul(self, self)
    }

    /// `1/self`, or none for zero.
    pub fn invert(&self) -> CtOption<Self> {
        // R²/(x·R) = R/x.
        let inverse = safegcd::divide(&Self::R_SQUARED.0, &self.0, &M::WORDS, Self::INVERSE);
        CtOption::new(Self::from_montgomery(inverse), !ff::Field::is_zero(self))
    }

    /// `self^exponent`, least significant word first, in constant time.
    ///
    /// The words may be an array, a slice or a vector, borrowed or not: `x.pow([126])`.
    pub fn pow<Via>(&self, exponent: impl Exponent<Via>) -> Self {
        ff::Field::pow(self, exponent.words())
    }

    /// `self^exponent`, in a time that depends on the exponent.
    pub fn pow_vartime<Via>(&self, exponent: impl Exponent<Via>) -> Self {
        crate::pow_vartime(self, exponent.words())
    }

    /// The residue of an integer below R, on the fast kernels. Only their first factor may pass p.
    #[inline]
    fn from_integer(words: [u64; N]) -> Self {
        Self::from_montgomery(words).times(&Self::R_SQUARED)
    }

    const fn const_pow(&self, exponent: &[u64; N]) -> Self {
        let (mut power, mut square) = (Self::ONE, *self);
        each!(i in 0, limbs::bit_length(exponent) => {
            if limbs::bits_from(exponent, i) & 1 == 1 {
                power = Self::mul(&power, &square);
            }
            square = square.square();
        });
        power
    }

    #[doc(hidden)]
    pub const fn assert_generator_is_no_square() {
        let symbol = Self::from_u64(M::GENERATOR).const_pow(&Self::HALF);
        assert!(
            limbs::equal(&symbol.0, &Self::neg(&Self::ONE).0),
            "the generator is a square, or the modulus is not prime"
        );
    }
}
