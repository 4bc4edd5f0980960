//! Products in digits of about 30 bits, for targets with no product of 128 bits.
//!
//! Elements keep their words and their R. A kernel cuts them into digits, and sums each column of the
//! product in 64 bits, with no carry inside it. The kernels that are not here are the portable ones.
//!
//! Kernels of several products call [`kernels::mul_wide`] for each. Given them in one function, V8
//! starts all at once, and spends more on spills than on arithmetic.

mod columns;

use super::kernels::{self, Complex, WideComplex};
pub(super) use super::portable::*;
use super::portable::{self, over_any_field};
use crate::backend::montgomery::{Fp, FpWide, Modulus};
use crate::limbs::{self, Double};
use columns::Digits;

/// Whether p·2^`bits` < R.
const fn has_spare_bits(p: &[u64], bits: usize) -> bool {
    limbs::bit_length(p) + bits <= 64 * p.len()
}

/// `a − b`, which is not negative.
#[inline(always)]
fn exact_difference<const N: usize>(a: &Double<N>, b: &Double<N>) -> Double<N> {
    let (low, borrow) = limbs::sub(&a[0], &b[0], false);
    [low, limbs::sub(&a[1], &b[1], borrow).0]
}

over_any_field! {
    /// `a + b`, unreduced. Only a product may take it.
    fn loose_sum(a: &Fp<M, N>, b: &Fp<M, N>) -> Fp<M, N> { Fp::from_montgomery(limbs::add(&a.0, &b.0, false).0) }

    fn mul_wide(a: &Fp<M, N>, b: &Fp<M, N>) -> FpWide<M, N> { FpWide::new(Digits::of(a).times(&Digits::of(b)).words()) }
    fn square_wide(a: &Fp<M, N>, _: &()) -> FpWide<M, N> { FpWide::new(Digits::of(a).squared().words()) }
    fn reduce(a: &FpWide<M, N>, _: &()) -> Fp<M, N> { Digits::of_words(a.0.as_flattened()).reduced() }
    /// `a` may be any integer below R.
    fn mul(a: &Fp<M, N>, b: &Fp<M, N>) -> Fp<M, N> { Digits::of_words(&a.0).times(&Digits::of(b)).reduced() }
    fn square(a: &Fp<M, N>, _: &()) -> Fp<M, N> { Digits::of(a).squared().reduced() }
    fn minor(a: &[&Fp<M, N>; 2], b: &[&Fp<M, N>; 2]) -> Fp<M, N> {
        let (first, second) = (kernels::mul_wide(a[0], b[0]), kernels::mul_wide(a[1], b[1]));
        kernels::reduce(&kernels::sub_wide(&first, &second), &())
    }

    /// The operands may be unreduced, so long as the product of two coefficients is below p·R/2.
    fn complex_mul_wide(a: &Complex<M, N>, b: &Complex<M, N>) -> WideComplex<M, N> {
        if const { !has_spare_bits(&M::WORDS, 1) } {
            return portable::complex_mul_wide(a, b);
        }
        let (first, second) = (kernels::mul_wide(&a[0], &b[0]), kernels::mul_wide(&a[1], &b[1]));
        let cross = kernels::mul_wide(&loose_sum(&a[0], &a[1]), &loose_sum(&b[0], &b[1]));
        let cross = exact_difference(&exact_difference(&cross.0, &first.0), &second.0);
        [sub_wide(&first, &second), FpWide::new(cross)]
    }
    fn complex_square_wide(a: &Complex<M, N>, _: &()) -> WideComplex<M, N> {
        if const { !has_spare_bits(&M::WORDS, 1) } {
            return portable::complex_square_wide(a, &());
        }
        let [a0, a1] = a;
        [kernels::mul_wide(&loose_sum(a0, a1), &sub(a0, a1)), kernels::mul_wide(&loose_sum(a0, a0), a1)]
    }
    /// With 8p < R, (2p)² is below p·R/2.
    fn complex_mul_sums_wide(a: &[&Complex<M, N>; 2], b: &[&Complex<M, N>; 2]) -> WideComplex<M, N> {
        if const { !has_spare_bits(&M::WORDS, 3) } {
            return portable::complex_mul_sums_wide(a, b);
        }
        let sum = |[x, y]: &[&Complex<M, N>; 2]| [loose_sum(&x[0], &y[0]), loose_sum(&x[1], &y[1])];
        kernels::complex_mul_wide(&sum(a), &sum(b))
    }
}
