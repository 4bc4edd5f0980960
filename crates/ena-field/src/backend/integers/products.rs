//! The seam's products. Each sum of products of two linear forms is one kernel.

use core::slice::from_ref;

use super::columns::carried_operand;
use super::constants::Integers;
use super::factors::{Addends, Adder, AnyForm, Form, coefficient};
use super::{DIGIT_BITS, DIGIT_MASK, Madd52};
use crate::backend::columns::{Columns, each_digit};
use crate::backend::products::{Convolution, Factor, Outcome, Products, RowFactor, Terms};
use crate::backend::vector::kernel::{SQUARE, SUM_OF_PRODUCTS};
use crate::backend::vector::{Digits, Layout, Simd};
use crate::counts::Array;
use crate::{Backend, Coefficients, Prime};

/// `start`, a sum of `before` products, plus Σ `left(a)·right(b)` over the `terms`, as part of the
/// caller's kernel.
#[inline(always)]
fn sum_onto<F: Prime, V: Madd52, O: Outcome<F, V>>(
    (start, before): (&Columns<F, V>, usize),
    terms: impl Addends<F, V>,
    left: impl AnyForm,
    right: impl AnyForm,
) -> O {
    let sum = *start;
    let mut adder = Adder { sum, left, right };
    terms.add_to(&mut adder);
    adder.sum.finish(before + terms.count())
}

/// Σ `left(a)·right(b)` over the `terms`, as a kernel of its own.
#[inline(always)]
fn sum<F: Prime, V: Madd52, O: Outcome<F, V>>(
    terms: impl Addends<F, V>,
    left: impl AnyForm,
    right: impl AnyForm,
) -> O {
    V::kernel::<SUM_OF_PRODUCTS, _>(
        #[inline(always)]
        move || sum_onto((&Columns::zero(), 0), terms, left, right),
    )
}

/// Three products a term and no wide subtraction: with k = (a₀ + a₁)·b₀, the product is
/// k − a₁·(b₀ + b₁) and k + a₀·(b₁ − b₀).
///
/// The last kernel returns both parts, or the compiler would copy them twice.
#[inline(always)]
fn complex_sum<F: Prime, V: Madd52, O: Outcome<F, V>>(terms: impl Addends<F, V>) -> [O; 2] {
    let shared = &sum(terms, Form::<1, 1>(0, 1), coefficient(0));
    let real = &V::kernel::<SUM_OF_PRODUCTS, _>(
        #[inline(always)]
        move || {
            sum_onto(
                (shared, terms.count()),
                terms,
                coefficient(1),
                Form::<-1, 1>(0, 1),
            )
        },
    );
    V::kernel::<SUM_OF_PRODUCTS, _>(
        #[inline(always)]
        move || {
            [
                *real,
                sum_onto(
                    (shared, terms.count()),
                    terms,
                    coefficient(0),
                    Form::<1, -1>(1, 0),
                ),
            ]
        },
    )
}

impl<V: Madd52> Simd for V {
    const BACKEND: Backend = <V as Madd52>::BACKEND;
    type Layout<F: Prime> = Integers<F>;
    type Channels = super::channels::Offset<V>;
}

impl<F: Prime, V: Madd52> Products<F, V> for Integers<F> {
    /// x + 2¹⁰p: the low 52 bits of each vector are its digit.
    #[inline(always)]
    fn operand(x: &Digits<F, V>) -> Digits<F, V> {
        carried_operand::<F, V>(
            #[inline(always)]
            |i| x.items()[i].add(V::splat(Self::OFFSET[i])),
        )
    }

    #[inline(always)]
    fn square<O: Outcome<F, V>>(x: &Digits<F, V>) -> O {
        Columns::<F, V>::square(x).finish(1)
    }

    #[inline(always)]
    fn minor<O: Outcome<F, V>>([a, b, c, d]: [&Digits<F, V>; 4]) -> O {
        let mut sum = Columns::<F, V>::zero();
        sum.add_product(c, d);
        sum = Columns::zero().minus(&sum);
        sum.add_product(a, b);
        sum.finish(2)
    }

    #[inline(always)]
    fn sum<O: Outcome<F, V>>(terms: Terms<'_, impl Factor<F, V>>, _: usize) -> O {
        let (sum, left, right) = (Columns::<F, V>::zero(), coefficient(0), coefficient(0));
        let mut adder = Adder { sum, left, right };
        for &(a, b) in terms {
            adder.add_whole(from_ref(a), from_ref(b));
        }
        adder.sum.finish(terms.len())
    }

    #[inline(always)]
    fn reduce(wide: &Columns<F, V>) -> Digits<F, V> {
        wide.reduced(true)
    }

    #[inline(always)]
    fn weak_reduce(x: &Digits<F, V>) -> Digits<F, V> {
        let (zero, operand) = (V::splat(0), <Self as Products<F, V>>::operand(x));
        let digits = each_digit::<F, V>(
            #[inline(always)]
            |i| operand.items()[i].and(V::splat(DIGIT_MASK)),
        );
        // The quotient from the leading bits is at most 1 short.
        let place = Self::HEAD_SHIFT / DIGIT_BITS as usize;
        let shift = Self::HEAD_SHIFT as u32 % DIGIT_BITS;
        let above = digits.items().get(place + 1).map_or(
            zero,
            #[inline(always)]
            |d| d.shift_left(DIGIT_BITS - shift),
        );
        let head = digits.items()[place].shift_right(shift).add(above);
        let quotient = zero.add_high_product(head, V::splat(Self::HEAD_RECIPROCAL));
        let p = &Self::RADIX.modulus;
        each_digit::<F, V>(
            #[inline(always)]
            |i| {
                let mut multiple = zero.add_low_product(quotient, V::splat(p[i]));
                if i > 0 {
                    multiple = multiple.add_high_product(quotient, V::splat(p[i - 1]));
                }
                digits.items()[i].sub(multiple)
            },
        )
    }

    #[inline(always)]
    fn complex_sum<O: Outcome<F, V>>(terms: Terms<'_, [impl Factor<F, V>; 2]>) -> [O; 2] {
        complex_sum(terms)
    }

    #[inline(always)]
    fn convolution<O: Outcome<F, V>>(
        terms: Convolution<
            '_,
            impl Coefficients<Leaf: Factor<F, V>>,
            impl Coefficients<Leaf: RowFactor<F, V>>,
        >,
    ) -> [O; 2] {
        complex_sum(terms)
    }

    /// (x₀ + x₁)(x₀ − x₁) and 2x₀·x₁.
    #[inline(always)]
    fn complex_square<O: Outcome<F, V>>(x: &[impl Factor<F, V>; 2]) -> [O; 2] {
        let real = &sum(&[(x, x)][..], Form::<1, 1>(0, 1), Form::<1, -1>(0, 1));
        V::kernel::<SQUARE, _>(
            #[inline(always)]
            move || {
                let (zero, terms) = ((&Columns::zero(), 0), [(x, x)]);
                [
                    *real,
                    sum_onto(zero, &terms[..], Form::<1, 1>(0, 0), coefficient(1)),
                ]
            },
        )
    }
}
