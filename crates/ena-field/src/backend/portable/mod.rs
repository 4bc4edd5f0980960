//! The kernels in safe Rust: the specification of every other back end.

use core::num::NonZeroUsize;

use super::kernels::{self, Complex, WideComplex};
use super::montgomery::{Fp, FpWide, Modulus};
use crate::limbs;
use crate::ring::{karatsuba_complex_dot, square_in_pairs, twisted, two_product_complex_square};
use crate::{Linear, Ring};

/// Gives each function the parameters `M` and `N` of the field.
macro_rules! over_any_field {
    ($($(#[$doc:meta])* fn $name:ident $operands:tt -> $Out:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline]
        pub(super) fn $name<M: Modulus<N>, const N: usize> $operands -> $Out $body
    )*};
}
pub(super) use over_any_field;

over_any_field! {
    fn add(a: &Fp<M, N>, b: &Fp<M, N>) -> Fp<M, N> { Fp::from_montgomery(limbs::add_mod(&a.0, &b.0, false, &M::WORDS)) }
    fn sub(a: &Fp<M, N>, b: &Fp<M, N>) -> Fp<M, N> { Fp::from_montgomery(limbs::sub_mod(&a.0, &b.0, false, &M::WORDS)) }
    fn add_wide(a: &FpWide<M, N>, b: &FpWide<M, N>) -> FpWide<M, N> {
        let (low, carry) = limbs::add(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::add_mod(&a.0[1], &b.0[1], carry, &M::WORDS)])
    }
    fn sub_wide(a: &FpWide<M, N>, b: &FpWide<M, N>) -> FpWide<M, N> {
        let (low, borrow) = limbs::sub(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::sub_mod(&a.0[1], &b.0[1], borrow, &M::WORDS)])
    }
    fn mul_wide(a: &Fp<M, N>, b: &Fp<M, N>) -> FpWide<M, N> { FpWide::new(limbs::mul_wide(&a.0, &b.0)) }
    fn square_wide(a: &Fp<M, N>, _: &()) -> FpWide<M, N> { mul_wide(a, a) }
    fn reduce(a: &FpWide<M, N>, _: &()) -> Fp<M, N> { Fp::montgomery_reduce(&a.0) }
    fn mul(a: &Fp<M, N>, b: &Fp<M, N>) -> Fp<M, N> { reduce(&mul_wide(a, b), &()) }
    fn square(a: &Fp<M, N>, _: &()) -> Fp<M, N> { mul(a, a) }
    /// a₀·b₀ − a₁·b₁.
    fn minor(a: &[&Fp<M, N>; 2], b: &[&Fp<M, N>; 2]) -> Fp<M, N> {
        reduce(&sub_wide(&mul_wide(a[0], b[0]), &mul_wide(a[1], b[1])), &())
    }

    fn add_pair(a: &Complex<M, N>, b: &Complex<M, N>) -> Complex<M, N> { [a[0].plus(&b[0]), a[1].plus(&b[1])] }
    fn sub_pair(a: &Complex<M, N>, b: &Complex<M, N>) -> Complex<M, N> { [a[0].minus(&b[0]), a[1].minus(&b[1])] }
    fn add_wide_pair(a: &WideComplex<M, N>, b: &WideComplex<M, N>) -> WideComplex<M, N> {
        [a[0].plus(&b[0]), a[1].plus(&b[1])]
    }
    fn sub_wide_pair(a: &WideComplex<M, N>, b: &WideComplex<M, N>) -> WideComplex<M, N> {
        [a[0].minus(&b[0]), a[1].minus(&b[1])]
    }
    fn reduce_pair(a: &WideComplex<M, N>, _: &()) -> Complex<M, N> { [Fp::reduce(&a[0]), Fp::reduce(&a[1])] }
    fn complex_mul_wide(a: &Complex<M, N>, b: &Complex<M, N>) -> WideComplex<M, N> { karatsuba_complex_dot([a], [b]) }
    fn complex_square_wide(a: &Complex<M, N>, _: &()) -> WideComplex<M, N> { two_product_complex_square(a) }
    /// a·(1 + u).
    fn rotate_pair(a: &Complex<M, N>, _: &()) -> Complex<M, N> { twisted(a, 1) }
    fn rotate_wide_pair(a: &WideComplex<M, N>, _: &()) -> WideComplex<M, N> { twisted(a, 1) }
    /// a·(c + u), for c in 0…255.
    fn twist_pair(a: &Complex<M, N>, c: &i64) -> Complex<M, N> { twisted(a, *c) }
    fn twist_wide_pair(a: &WideComplex<M, N>, c: &i64) -> WideComplex<M, N> { twisted(a, *c) }

    /// (a₀ + a₁)(b₀ + b₁).
    fn complex_mul_sums_wide(a: &[&Complex<M, N>; 2], b: &[&Complex<M, N>; 2]) -> WideComplex<M, N> {
        kernels::complex_mul_wide(&kernels::add_pair(a[0], a[1]), &kernels::add_pair(b[0], b[1]))
    }
    /// a₀·b₀ + a₁·b₁.
    fn complex_dot_wide(a: &[&Complex<M, N>; 2], b: &[&Complex<M, N>; 2]) -> WideComplex<M, N> {
        kernels::add_wide_pair(&kernels::complex_mul_wide(a[0], b[0]), &kernels::complex_mul_wide(a[1], b[1]))
    }
    /// a^(2^count).
    fn square_repeatedly(a: &Fp<M, N>, count: &NonZeroUsize) -> Fp<M, N> { square_in_pairs(a, count.get()) }
}
