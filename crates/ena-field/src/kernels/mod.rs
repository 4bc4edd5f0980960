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

use crate::limbs;
use crate::ring::{karatsuba_complex_dot, two_product_complex_square};
use crate::{Fp, FpWide, Linear, Modulus, Ring};

/// Declares each kernel: its assembly table, and the portable body that specifies it.
/// Kernels of one operand are passed it twice. The order is the generator's.
macro_rules! kernels {
    ($($table:ident $name:ident($a:tt, $b:tt: $In:ty) -> $Out:ty $body:block)*) => {
        mod portable {
            use super::*;
            $(
                #[inline]
                pub(super) fn $name<M: Modulus<N>, const N: usize>($a: &$In, $b: &$In) -> $Out $body
            )*
        }

        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(ena_backend = "portable")))]
        dispatch_to_adx!($($table $name($In) -> $Out;)*);

        $(
            #[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(ena_backend = "portable"))))]
            #[inline]
            pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$In, b: &$In) -> $Out {
                portable::$name(a, b)
            }
        )*
    };
}

kernels! {
    single add(a, b: Fp<M, N>) -> Fp<M, N> { Fp::add(a, b) }
    single sub(a, b: Fp<M, N>) -> Fp<M, N> { Fp::sub(a, b) }
    single add_wide(a, b: FpWide<M, N>) -> FpWide<M, N> {
        let (low, carry) = limbs::add(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::add_mod(&a.0[1], &b.0[1], carry, &M::WORDS)])
    }
    single sub_wide(a, b: FpWide<M, N>) -> FpWide<M, N> {
        let (low, borrow) = limbs::sub(&a.0[0], &b.0[0], false);
        FpWide::new([low, limbs::sub_mod(&a.0[1], &b.0[1], borrow, &M::WORDS)])
    }
    single mul_wide(a, b: Fp<M, N>) -> FpWide<M, N> { FpWide::new(limbs::mul_wide(&a.0, &b.0)) }
    single square_wide(a, _: Fp<M, N>) -> FpWide<M, N> { mul_wide(a, a) }
    single reduce(a, _: FpWide<M, N>) -> Fp<M, N> { Fp::montgomery_reduce(&a.0) }
    single mul(a, b: Fp<M, N>) -> Fp<M, N> { Fp::mul(a, b) }
    single square(a, _: Fp<M, N>) -> Fp<M, N> { mul(a, a) }

    pair add_pair(a, b: [Fp<M, N>; 2]) -> [Fp<M, N>; 2] { [a[0].plus(&b[0]), a[1].plus(&b[1])] }
    pair sub_pair(a, b: [Fp<M, N>; 2]) -> [Fp<M, N>; 2] { [a[0].minus(&b[0]), a[1].minus(&b[1])] }
    pair add_wide_pair(a, b: [FpWide<M, N>; 2]) -> [FpWide<M, N>; 2] {
        [a[0].plus(&b[0]), a[1].plus(&b[1])]
    }
    pair sub_wide_pair(a, b: [FpWide<M, N>; 2]) -> [FpWide<M, N>; 2] {
        [a[0].minus(&b[0]), a[1].minus(&b[1])]
    }
    pair reduce_pair(a, _: [FpWide<M, N>; 2]) -> [Fp<M, N>; 2] { [Fp::reduce(&a[0]), Fp::reduce(&a[1])] }
    pair complex_mul_wide(a, b: [Fp<M, N>; 2]) -> [FpWide<M, N>; 2] { karatsuba_complex_dot([a], [b]) }
    pair complex_square_wide(a, _: [Fp<M, N>; 2]) -> [FpWide<M, N>; 2] { two_product_complex_square(a) }
}
