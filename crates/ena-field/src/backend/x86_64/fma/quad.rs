//! The instructions: four 64-bit words, as integers or as doubles.
#![allow(unsafe_code)]

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

/// Any 32 bytes are a valid one, so it converts to and from arrays and vectors of that size.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Quad(__m256i);

pub(super) const SIGN: u64 = 1 << 63;

/// Defines functions whose bodies are covered by the [folder's](super) safety argument.
macro_rules! instructions {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident($($arguments:tt)*) -> $Out:ty { $body:expr })*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name($($arguments)*) -> $Out {
            // SAFETY: the CPU has the instructions, and no body reads past a reference.
            unsafe { $body }
        }
    )*};
}

/// In assembly, which the compiler keeps in order: left to itself it runs ahead on the `high`s, and
/// spills them.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn multiply_add(a: Quad, b: Quad, [mut low, high]: [Quad; 2]) -> [Quad; 2] {
    let next;
    // SAFETY: only the named registers are touched, and MXCSR's precision flag.
    unsafe {
        asm!(
            "vmovapd {next}, {a}",
            "vfmadd213pd {next}, {b}, {high}",
            "vsubpd {high}, {high}, {next}",
            "vfmadd231pd {high}, {a}, {b}",
            "vaddpd {low}, {low}, {high}",
            a = in(ymm_reg) a.0,
            b = in(ymm_reg) b.0,
            next = out(ymm_reg) next,
            high = inout(ymm_reg) high.0 => _,
            low = inout(ymm_reg) low.0,
            options(nomem, nostack),
        );
    }
    [low, Quad(next)]
}

/// In assembly, so that the compiler computes every lane of the operands. Integers become doubles
/// here, and in a lane that is not read later it would pass on a bare integer: a subnormal.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn difference(a: Quad, b: Quad) -> Quad {
    let difference;
    // SAFETY: only the named registers are touched, and MXCSR's precision flag.
    unsafe {
        asm!(
            "vsubpd {difference}, {a}, {b}",
            a = in(ymm_reg) a.0,
            b = in(ymm_reg) b.0,
            difference = lateout(ymm_reg) difference,
            options(pure, nomem, nostack),
        );
    }
    Quad(difference)
}

/// The first product of a column, which needs no addition: `both` is the sum of what `low` and
/// `high` start from.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn multiply(a: Quad, b: Quad, [both, high]: [Quad; 2]) -> [Quad; 2] {
    let (low, next);
    // SAFETY: only the named registers are touched, and MXCSR's precision flag.
    unsafe {
        asm!(
            "vfmadd231pd {next}, {a}, {b}",
            "vsubpd {low}, {low}, {next}",
            "vfmadd231pd {low}, {a}, {b}",
            a = in(ymm_reg) a.0,
            b = in(ymm_reg) b.0,
            next = inout(ymm_reg) high.0 => next,
            low = inout(ymm_reg) both.0 => low,
            options(nomem, nostack),
        );
    }
    [Quad(low), Quad(next)]
}

instructions! {
    /// Makes the compiler load operands anew. It would rather keep them, and then spill them.
    pub(super) fn forget_loads() -> () { asm!("", options(nostack, preserves_flags)) }
}

impl Quad {
    // SAFETY: see the type.
    pub const ZERO: Self = unsafe { transmute::<[u64; 4], Self>([0; 4]) };

    instructions! {
        fn doubles(self) -> __m256d { transmute::<Self, __m256d>(self) }
        fn of(doubles: __m256d) -> Self { transmute::<__m256d, Self>(doubles) }

        pub fn from_array(words: [u64; 4]) -> Self { transmute::<[u64; 4], Self>(words) }
        pub fn to_array(self) -> [u64; 4] { transmute::<Self, [u64; 4]>(self) }
        pub fn splat(word: u64) -> Self { Self(_mm256_set1_epi64x(word as i64)) }
        pub fn add(self, other: Self) -> Self { Self(_mm256_add_epi64(self.0, other.0)) }
        pub fn sub(self, other: Self) -> Self { Self(_mm256_sub_epi64(self.0, other.0)) }
        pub fn and(self, other: Self) -> Self { Self(_mm256_and_si256(self.0, other.0)) }
        pub fn xor(self, other: Self) -> Self { Self(_mm256_xor_si256(self.0, other.0)) }
        pub fn shift_left(self, bits: u32) -> Self { Self(_mm256_sllv_epi64(self.0, Self::splat(bits as u64).0)) }
        /// Shifts zeros in.
        pub fn shift_down(self, bits: u32) -> Self { Self(_mm256_srlv_epi64(self.0, Self::splat(bits as u64).0)) }
        /// The product of the low 32 bits of each, signed.
        pub fn mul_32(self, other: Self) -> Self { Self(_mm256_mul_epi32(self.0, other.0)) }

        pub fn add_doubles(self, other: Self) -> Self { Self::of(_mm256_add_pd(self.doubles(), other.doubles())) }
        pub fn sub_doubles(self, other: Self) -> Self { difference(self, other) }
        pub fn mul_doubles(self, other: Self) -> Self { Self::of(_mm256_mul_pd(self.doubles(), other.doubles())) }
        /// `self − a·b`, rounded once.
        pub fn less_product(self, a: Self, b: Self) -> Self { Self::of(_mm256_fnmadd_pd(a.doubles(), b.doubles(), self.doubles())) }
        /// The sum of the doubles, in every lane.
        pub fn total(self) -> Self {{
            let halves = _mm256_add_pd(self.doubles(), _mm256_permute2f128_pd::<1>(self.doubles(), self.doubles()));
            Self::of(_mm256_add_pd(halves, _mm256_permute_pd::<5>(halves)))
        }}
        /// `self·factor + sum`, rounded once.
        pub fn fma(self, factor: Self, sum: Self) -> Self { Self::of(_mm256_fmadd_pd(self.doubles(), factor.doubles(), sum.doubles())) }
        /// The `[low, high]` of `self·other`, from `[low + high, high]` of an empty column.
        pub fn multiply(self, other: Self, empty: [Self; 2]) -> [Self; 2] { multiply(self, other, empty) }
        /// Adds `self·other` to a column's `[low, high]`.
        pub fn multiply_add(self, other: Self, column: [Self; 2]) -> [Self; 2] { multiply_add(self, other, column) }

        /// Each word from `other` where the top bit of `signs` is set.
        fn select(self, other: Self, signs: Self) -> Self { Self::of(_mm256_blendv_pd(self.doubles(), other.doubles(), signs.doubles())) }
        fn permuted(self, halves: Self) -> Self { Self(_mm256_permutevar8x32_epi32(self.0, halves.0)) }
        fn shift_each_left(self, bits: Self) -> Self { Self(_mm256_sllv_epi64(self.0, bits.0)) }

        /// Double j modulo 4, in every lane.
        pub fn splat_double(&self, j: usize) -> Self { Self::of(_mm256_set1_pd(transmute::<&Self, &[f64; 4]>(self)[j % 4])) }
    }

    #[inline(always)]
    pub fn double(value: f64) -> Self {
        Self::splat(value.to_bits())
    }

    #[inline(always)]
    pub fn negated_doubles(self) -> Self {
        self.xor(Self::splat(SIGN))
    }

    /// Copies the sign bit, for which AVX2 has no instruction.
    #[inline(always)]
    pub fn shift_right(self, bits: u32) -> Self {
        let biased = self.add(Self::splat(SIGN));
        biased.shift_down(bits).sub(Self::splat(SIGN >> bits))
    }

    /// Word i comes from `other` if bit i of `mask` is set.
    #[inline(always)]
    pub fn blend(self, other: Self, mask: u8) -> Self {
        let signs = Self::splat(mask as u64).shift_each_left(Self::from_array([63, 62, 61, 60]));
        self.select(other, signs)
    }

    /// Word i is word `index[i] mod 16` of the `sources`.
    #[inline(always)]
    pub fn pick([a, b, c, d]: [Self; 4], index: Self) -> Self {
        let low_half = index.and(Self::splat(3)).shift_left(1);
        let halves = low_half
            .add(low_half.shift_left(32))
            .add(Self::splat(1 << 32));
        let (odd, second) = (index.shift_left(61), index.shift_left(60));
        let first = a.permuted(halves).select(b.permuted(halves), odd);
        first.select(c.permuted(halves).select(d.permuted(halves), odd), second)
    }
}
