//! Products of factors x₀ + x₁·√−1, in one half of the lanes.

use super::Fma;
use super::columns::Sum;
use super::layout::{Doubles, each_quad};
use super::products::half_operand;
use crate::Prime;
use crate::backend::products::{Factor, Terms};
use crate::counts::Array;

/// The operand with the digits `$digit`.
macro_rules! operand {
    (|$i:ident| $digit:expr) => {
        &each_quad::<F>(
            #[inline(always)]
            |$i| $digit,
        )
    };
}

/// Σ a·b, into two empty sums. For k = (a₀ + a₁)·b₀, a product is k − a₁·(b₀ + b₁) and
/// k + a₀·(b₁ − b₀).
#[inline(always)]
pub(super) fn sum<F: Prime>(
    [real, imaginary]: [&mut Sum<F>; 2],
    terms: Terms<'_, [impl Factor<F, Fma>; 2]>,
    half: usize,
) {
    let mut k = Sum::new();
    for ([a0, a1], [b0, b1]) in terms {
        let (a0, a1) = (
            &half_operand::<F>(a0.digits(), half),
            &half_operand::<F>(a1.digits(), half),
        );
        let (b0, b1) = (
            &half_operand::<F>(b0.digits(), half),
            &half_operand::<F>(b1.digits(), half),
        );
        let a_sum = operand!(|i| a0.items()[i].add_doubles(a1.items()[i]));
        let b_sum = operand!(|i| b0.items()[i].negated_doubles().sub_doubles(b1.items()[i]));
        let b_difference = operand!(|i| b1.items()[i].sub_doubles(b0.items()[i]));
        k.add_product::<2>(None, a_sum, b0);
        // The parts of a single product start from k.
        let start = (terms.len() == 1).then_some(&k);
        real.add_product::<2>(start, a1, b_sum);
        imaginary.add_product::<2>(start, a0, b_difference);
    }
    if terms.len() > 1 {
        real.add(&k);
        imaginary.add(&k);
    }
}

/// x², likewise. With s = x₀ + x₁ and d = x₀ − x₁, it is s·d and (s + d)·x₁.
#[inline(always)]
pub(super) fn square<F: Prime>(
    [real, imaginary]: [&mut Sum<F>; 2],
    [x0, x1]: &[impl Factor<F, Fma>; 2],
    half: usize,
) {
    let (a, b) = (
        #[inline(always)]
        |i: usize| x0.digits().items()[i].0[half],
        #[inline(always)]
        |i: usize| x1.digits().items()[i].0[half],
    );
    let s = Doubles::<F>::half_operand(
        #[inline(always)]
        |i| a(i).add(b(i)),
    );
    let d = Doubles::<F>::half_operand(
        #[inline(always)]
        |i| a(i).sub(b(i)),
    );
    let twice_x0 = operand!(|i| s.items()[i].add_doubles(d.items()[i]));
    let x1 = half_operand::<F>(x1.digits(), half);
    real.add_product::<1>(None, &s, &d);
    imaginary.add_product::<2>(None, twice_x0, &x1);
}
