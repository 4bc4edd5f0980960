//! The one list of the scalar kernels, and the choice of their implementation.

use core::num::NonZeroUsize;

use super::{Backend, portable};
use crate::backend::montgomery::{Fp, FpWide, Modulus};

/// An element of F(q²) = F(q)\[u\]/(u² + 1).
pub(super) type Complex<M, const N: usize> = [Fp<M, N>; 2];
pub(super) type WideComplex<M, const N: usize> = [FpWide<M, N>; 2];

/// Hands the list to a macro. Each entry gives the moduli that its assembly serves, the operands,
/// the result, and the result's length in units of N words. [`portable`] specifies them all.
macro_rules! with_kernels {
    ($consumer:ident) => {
        $consumer! {
            Any add(Fp<M, N>, Fp<M, N>) -> Fp<M, N>, 1;
            Any sub(Fp<M, N>, Fp<M, N>) -> Fp<M, N>, 1;
            Any add_wide(FpWide<M, N>, FpWide<M, N>) -> FpWide<M, N>, 2;
            Any sub_wide(FpWide<M, N>, FpWide<M, N>) -> FpWide<M, N>, 2;
            Any mul_wide(Fp<M, N>, Fp<M, N>) -> FpWide<M, N>, 2;
            Any square_wide(Fp<M, N>, ()) -> FpWide<M, N>, 2;
            Any reduce(FpWide<M, N>, ()) -> Fp<M, N>, 1;
            Any mul(Fp<M, N>, Fp<M, N>) -> Fp<M, N>, 1;
            Any square(Fp<M, N>, ()) -> Fp<M, N>, 1;
            Any minor([&Fp<M, N>; 2], [&Fp<M, N>; 2]) -> Fp<M, N>, 1;

            SpareBit add_pair(Complex<M, N>, Complex<M, N>) -> Complex<M, N>, 2;
            SpareBit sub_pair(Complex<M, N>, Complex<M, N>) -> Complex<M, N>, 2;
            SpareBit add_wide_pair(WideComplex<M, N>, WideComplex<M, N>) -> WideComplex<M, N>, 4;
            SpareBit sub_wide_pair(WideComplex<M, N>, WideComplex<M, N>) -> WideComplex<M, N>, 4;
            SpareBit reduce_pair(WideComplex<M, N>, ()) -> Complex<M, N>, 2;
            SpareBit complex_mul_wide(Complex<M, N>, Complex<M, N>) -> WideComplex<M, N>, 4;
            SpareBit complex_square_wide(Complex<M, N>, ()) -> WideComplex<M, N>, 4;
            SpareBit rotate_pair(Complex<M, N>, ()) -> Complex<M, N>, 2;
            SpareBit rotate_wide_pair(WideComplex<M, N>, ()) -> WideComplex<M, N>, 4;

            LongTop twist_pair(Complex<M, N>, i64) -> Complex<M, N>, 2;
            LongTop twist_wide_pair(WideComplex<M, N>, i64) -> WideComplex<M, N>, 4;

            TwoSpareBits complex_mul_sums_wide([&Complex<M, N>; 2], [&Complex<M, N>; 2]) -> WideComplex<M, N>, 4;
            TwoSpareBits complex_dot_wide([&Complex<M, N>; 2], [&Complex<M, N>; 2]) -> WideComplex<M, N>, 4;
            TwoSpareBits square_repeatedly(Fp<M, N>, NonZeroUsize) -> Fp<M, N>, 1;
        }
    };
}

#[allow(dead_code, reason = "assembly has a context of its own")]
mod no_context {
    /// Kernels in Rust read nothing besides their operands.
    pub struct Context<const N: usize>;

    impl<const N: usize> Context<N> {
        /// The context of a modulus.
        pub const fn of<M: super::Modulus<N>>() -> Self {
            Self
        }
    }
}

cfg_select! {
    all(target_arch = "x86_64", target_pointer_width = "64", not(ena_backend = "portable")) => {
        /// The back end that this build's kernels belong to.
        pub(super) const BACKEND: Backend = Backend::Adx;
        use super::x86_64::adx as native;
        pub(super) mod assembly;
        pub(super) mod routines;
        pub use assembly::Context;
        pub(crate) use assembly::calls::*;
    }
    all(target_arch = "aarch64", target_pointer_width = "64", not(ena_backend = "portable")) => {
        pub(super) const BACKEND: Backend = Backend::Armv8;
        use super::aarch64 as native;
        pub(super) mod assembly;
        pub(super) mod routines;
        pub use assembly::Context;
        pub(crate) use assembly::calls::*;
    }
    all(target_arch = "wasm32", not(ena_backend = "portable")) => {
        pub(super) const BACKEND: Backend = Backend::Digits;
        // Never inlined: a download should hold each kernel once.
        macro_rules! forward {
            ($($moduli:ident $name:ident($A:ty, $B:ty) -> $Out:ty, $length:literal;)*) => {$(
                #[inline(never)]
                pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                    // Only `Backend::run` can ask for the portable code.
                    if cfg!(feature = "std") && Backend::active() == Backend::Portable {
                        return portable::$name(a, b);
                    }
                    super::digits::$name(a, b)
                }
            )*};
        }
        with_kernels!(forward);
        pub use no_context::Context;
    }
    _ => {
        pub(super) const BACKEND: Backend = Backend::Portable;
        macro_rules! forward {
            ($($moduli:ident $name:ident($A:ty, $B:ty) -> $Out:ty, $length:literal;)*) => {$(
                #[inline(always)]
                pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                    portable::$name(a, b)
                }
            )*};
        }
        with_kernels!(forward);
        pub use no_context::Context;
    }
}
