//! The word-level operations of a field, and the choice of their implementation.

#[cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    not(ena_backend = "portable")
))]
#[macro_use]
mod adx;
#[cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    not(ena_backend = "portable")
))]
mod generated;

use core::num::NonZeroUsize;

use crate::limbs;
use crate::ring::{karatsuba_complex_dot, square_in_pairs, twisted, two_product_complex_square};
use crate::{Fp, FpWide, Linear, Modulus, Ring};

/// Declares each kernel: its assembly table, and the portable body that specifies it.
/// The order is the generator's.
macro_rules! kernels {
    ($($table:ident $name:ident($a:tt: $A:ty, $b:tt: $B:ty) -> $Out:ty $body:block)*) => {
        mod portable {
            use super::*;
            $(
                #[inline]
                pub(super) fn $name<M: Modulus<N>, const N: usize>($a: &$A, $b: &$B) -> $Out $body
            )*
        }

        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(ena_backend = "portable")))]
        dispatch_to_adx!($($table $name($A, $B) -> $Out;)*);

        $(
            #[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(ena_backend = "portable"))))]
            #[inline]
            pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                portable::$name(a, b)
            }
        )*
    };
}

/// An element of F(q²) = F(q)\[u\]/(u² + 1).
type Complex<M, const N: usize> = [Fp<M, N>; 2];
type WideComplex<M, const N: usize> = [FpWide<M, N>; 2];

kernels! {
    single add(a: Fp<M, N>, b: Fp<M, N>) -> Fp<M, N> { Fp::add(a, b) }
    single sub(a: Fp<M, N>, b: Fp<M, N>) -> Fp<M, N> { Fp::sub(a, b) }
    single add_wide(a: FpWide<M, N>, b: FpWide<M, N>) -> FpWide<M, N> {
        let (low, carry) = limbs::add(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::add_mod(&a.0[1], &b.0[1], carry, &M::WORDS)])
    }
    single sub_wide(a: FpWide<M, N>, b: FpWide<M, N>) -> FpWide<M, N> {
        let (low, borrow) = limbs::sub(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::sub_mod(&a.0[1], &b.0[1], borrow, &M::WORDS)])
    }
    single mul_wide(a: Fp<M, N>, b: Fp<M, N>) -> FpWide<M, N> { FpWide::new(limbs::mul_wide(&a.0, &b.0)) }
    single square_wide(a: Fp<M, N>, _: ()) -> FpWide<M, N> { mul_wide(a, a) }
    single reduce(a: FpWide<M, N>, _: ()) -> Fp<M, N> { Fp::montgomery_reduce(&a.0) }
    single mul(a: Fp<M, N>, b: Fp<M, N>) -> Fp<M, N> { Fp::mul(a, b) }
    single square(a: Fp<M, N>, _: ()) -> Fp<M, N> { mul(a, a) }
    single minor(a: [&Fp<M, N>; 2], b: [&Fp<M, N>; 2]) -> Fp<M, N> {
        reduce(&sub_wide(&mul_wide(a[0], b[0]), &mul_wide(a[1], b[1])), &())
    }

    pair add_pair(a: Complex<M, N>, b: Complex<M, N>) -> Complex<M, N> { [a[0].plus(&b[0]), a[1].plus(&b[1])] }
    pair sub_pair(a: Complex<M, N>, b: Complex<M, N>) -> Complex<M, N> { [a[0].minus(&b[0]), a[1].minus(&b[1])] }
    pair add_wide_pair(a: WideComplex<M, N>, b: WideComplex<M, N>) -> WideComplex<M, N> {
        [a[0].plus(&b[0]), a[1].plus(&b[1])]
    }
    pair sub_wide_pair(a: WideComplex<M, N>, b: WideComplex<M, N>) -> WideComplex<M, N> {
        [a[0].minus(&b[0]), a[1].minus(&b[1])]
    }
    pair reduce_pair(a: WideComplex<M, N>, _: ()) -> Complex<M, N> { [Fp::reduce(&a[0]), Fp::reduce(&a[1])] }
    pair complex_mul_wide(a: Complex<M, N>, b: Complex<M, N>) -> WideComplex<M, N> { karatsuba_complex_dot([a], [b]) }
    pair complex_square_wide(a: Complex<M, N>, _: ()) -> WideComplex<M, N> { two_product_complex_square(a) }
    pair rotate_pair(a: Complex<M, N>, _: ()) -> Complex<M, N> { twisted(a, 1) }
    pair rotate_wide_pair(a: WideComplex<M, N>, _: ()) -> WideComplex<M, N> { twisted(a, 1) }

    // c is in 0…255.
    pair_with_long_top twist_pair(a: Complex<M, N>, c: i64) -> Complex<M, N> { twisted(a, *c) }
    pair_with_long_top twist_wide_pair(a: WideComplex<M, N>, c: i64) -> WideComplex<M, N> { twisted(a, *c) }

    pair_with_room complex_mul_sums_wide(a: [&Complex<M, N>; 2], b: [&Complex<M, N>; 2]) -> WideComplex<M, N> {
        super::complex_mul_wide(&super::add_pair(a[0], a[1]), &super::add_pair(b[0], b[1]))
    }
    pair_with_room complex_dot_wide(a: [&Complex<M, N>; 2], b: [&Complex<M, N>; 2]) -> WideComplex<M, N> {
        super::add_wide_pair(&super::complex_mul_wide(a[0], b[0]), &super::complex_mul_wide(a[1], b[1]))
    }
    pair_with_room square_repeatedly(a: Fp<M, N>, count: NonZeroUsize) -> Fp<M, N> { square_in_pairs(a, count.get()) }
}
