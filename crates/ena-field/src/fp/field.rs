//! The `ff` traits.

use ff::{Field, PrimeField};
use rand_core::TryRng;
use subtle::{Choice, ConstantTimeEq, CtOption};
use zeroize::Zeroize;

use super::{Fp, Modulus};
use crate::limbs::MAX_LIMBS;
use crate::powers::sqrt_ratio_by;
use crate::roots::{inverse_roots, root_candidate, roots_of_ratios};
use crate::{Linear, Prime, Ring, integer, limbs, pow_vartime};

impl<M: Modulus<N>, const N: usize> Fp<M, N> {
    /// The odd t with p − 1 = 2^S·t.
    const ODD_PART: [u64; N] = integer::shift_right(&M::WORDS, Self::S as usize);
}

impl<M: Modulus<N>, const N: usize> Field for Fp<M, N> {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        // Twice the words, and at least 128 bits more than the modulus, make the bias negligible.
        let mut buffer = [0; 16 * MAX_LIMBS];
        let bytes = &mut buffer[..8 * (2 * N).max(N + 2)];
        rng.try_fill_bytes(bytes)?;
        bytes.reverse();
        let element = Self::reduce_be(bytes);
        bytes.zeroize();
        Ok(element)
    }

    #[inline]
    fn square(&self) -> Self {
        self.squared()
    }

    #[inline]
    fn double(&self) -> Self {
        self.doubled()
    }

    #[inline]
    fn invert(&self) -> CtOption<Self> {
        Fp::invert(self)
    }

    fn sqrt(&self) -> CtOption<Self> {
        let root = root_candidate(self, |constant| constant);
        CtOption::new(root, root.squared().ct_eq(self))
    }

    fn sqrt_alt(&self) -> (Choice, Self) {
        if Self::S > 1 {
            return Self::sqrt_ratio(self, &Self::ONE);
        }
        let root = root_candidate(self, |constant| constant);
        (root.squared().ct_eq(self), root)
    }

    fn sqrt_ratio(num: &Self, div: &Self) -> (Choice, Self) {
        if Self::S > 1 {
            return sqrt_ratio_by(&Self::ROOT_OF_UNITY, num, div);
        }
        let [(is_square, root)] = roots_of_ratios(&[*num], &[*div], inverse_roots::<Self, _, _>);
        (is_square.into(), root)
    }

    fn pow_vartime<S: AsRef<[u64]>>(&self, exponent: S) -> Self {
        pow_vartime(self, exponent.as_ref())
    }
}

impl<M: Modulus<N>, const N: usize> PrimeField for Fp<M, N> {
    /// Little-endian, with room for one bit more than the modulus has.
    type Repr = M::Repr;

    const MODULUS: &'static str = M::HEX;
    const NUM_BITS: u32 = Self::BITS as u32;
    const CAPACITY: u32 = Self::NUM_BITS - 1;
    const TWO_INV: Self = Self::neg(&Self::from_raw(Self::HALF));
    const MULTIPLICATIVE_GENERATOR: Self = Self::from_u64(M::GENERATOR);
    const S: u32 = {
        let half: integer::Integer = integer::to_uint(&Self::HALF);
        1 + half.trailing_zeros_vartime()
    };
    const ROOT_OF_UNITY: Self = match Self::S {
        1 => Self::neg(&Self::ONE),
        _ => Self::MULTIPLICATIVE_GENERATOR.const_pow(&Self::ODD_PART),
    };
    const ROOT_OF_UNITY_INV: Self = {
        // The power 2^S − 1.
        let mut inverse = Self::ONE;
        limbs::each!(_i in 0, Self::S => { inverse = Self::mul(&inverse.square(), &Self::ROOT_OF_UNITY); });
        inverse
    };
    const DELTA: Self = {
        let mut delta = Self::MULTIPLICATIVE_GENERATOR;
        limbs::each!(_i in 0, Self::S => { delta = delta.square(); });
        delta
    };

    #[inline]
    fn from_repr(repr: M::Repr) -> CtOption<Self> {
        Self::from_le(repr.as_ref())
    }

    fn to_repr(&self) -> M::Repr {
        let mut repr = M::Repr::default();
        self.fill_le(repr.as_mut().iter_mut());
        repr
    }

    fn is_odd(&self) -> Choice {
        Choice::from(self.to_words()[0] as u8 & 1)
    }
}

impl<M: Modulus<N>, const N: usize> ff::FromUniformBytes<64> for Fp<M, N>
where
    M: Modulus<N, Bytes = [u8; 32]>,
{
    fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::from_bytes_wide(bytes)
    }
}
