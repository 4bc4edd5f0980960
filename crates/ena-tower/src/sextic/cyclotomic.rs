//! Squaring in the cyclotomic subgroup.
//!
//! With s = w³, write x = A + B·w + C·w² over Fe\[s\]: A = a₀ + a₃s, B = a₁ + a₄s, C = a₂ + a₅s.
//! Granger and Scott: x² = (3A² − 2Ā) + (3sC² + 2B̄)·w + (3B² − 2C̄)·w².
//! Karabina: B and C square without A, and determine it.

use ena_field::{Coefficients, Invert, Linear, Ring};

use super::Arithmetic;
use crate::{Cubic, NonResidue, Quadratic, Root};

type Full<E, Xi> = Quadratic<Cubic<E, Xi>, Root<0>>;

/// The most powers that are decompressed together.
const MAX_POWERS: usize = 8;

/// (a + b·s)².
#[inline(always)]
fn quartic_square<E: Ring + Coefficients, Xi: NonResidue>(a: &E, b: &E) -> [E; 2] {
    E::scope(
        #[inline(always)]
        move || {
            if const { E::DEGREE == 2 && !E::DEFERS_CARRIES } {
                let (aa, bb) = (a.square_wide(), b.square_wide());
                let cross = a.plus(b).square_wide().minus(&aa).minus(&bb);
                [E::reduce(&Xi::mul_add(&aa, &bb)), E::reduce(&cross)]
            } else {
                Quadratic::<E, Xi>::complex_method(
                    &a.times(b),
                    &a.plus(b).times(&Xi::mul_add(a, b)),
                )
                .c
            }
        },
    )
}

/// 3t − 2a.
#[inline(always)]
fn even_coefficient<E: Linear>(t: &E, a: &E) -> E {
    E::scope(
        #[inline(always)]
        move || t.minus(a).doubled().plus(t).carried(),
    )
}

/// 3t + 2a.
#[inline(always)]
fn odd_coefficient<E: Linear>(t: &E, a: &E) -> E {
    E::scope(
        #[inline(always)]
        move || t.plus(a).doubled().plus(t).carried(),
    )
}

/// The square's (a₁, a₂, a₄, a₅) from the element's.
#[inline(never)]
fn compressed_square<E: Ring + Coefficients, Xi: NonResidue>([a1, a2, a4, a5]: [&E; 4]) -> [E; 4] {
    let (b, c) = (
        quartic_square::<E, Xi>(a1, a4),
        quartic_square::<E, Xi>(a2, a5),
    );
    [
        odd_coefficient(&Xi::mul(&c[1]), a1),
        even_coefficient(&b[0], a2),
        even_coefficient(&c[0], a4),
        odd_coefficient(&b[1], a5),
    ]
}

#[inline(never)]
pub(super) fn square<E: Ring + Coefficients, Xi: NonResidue>(x: &Full<E, Xi>) -> Full<E, Xi> {
    let ([a0, a2, a4], [a1, a3, a5]) = (&x.c[0].c, &x.c[1].c);
    let a = quartic_square::<E, Xi>(a0, a3);
    let [b1, b2, b4, b5] = compressed_square::<E, Xi>([a1, a2, a4, a5]);
    Quadratic::new(
        Cubic::new(even_coefficient(&a[0], a0), b2, b4),
        Cubic::new(b1, odd_coefficient(&a[1], a3), b5),
    )
}

/// Squares `power` = x^(2^`done`) up to each of `exponents`.
pub(super) fn plain_squares<A: Arithmetic + ?Sized>(
    mut power: A::Big,
    mut done: usize,
    exponents: &[usize],
    mut sink: impl FnMut(&A::Big),
) {
    for &exponent in exponents {
        for _ in 0..(exponent - done) / 2 {
            power = A::cyclotomic_square(&A::cyclotomic_square(&power));
        }
        if (exponent - done) % 2 == 1 {
            power = A::cyclotomic_square(&power);
        }
        done = exponent;
        sink(&power);
    }
}

/// x^(2ⁿ) for each of the `exponents`, by compressed squarings, with one inversion. Returns the last power.
pub(super) fn compressed_squares<E, Xi>(
    x: &Full<E, Xi>,
    exponents: &[usize],
    mut sink: impl FnMut(&Full<E, Xi>),
) -> Full<E, Xi>
where
    E: Invert + Coefficients<Leaf: Invert>,
    Xi: NonResidue,
{
    let mut power = [x.c[1].c[0], x.c[0].c[1], x.c[0].c[2], x.c[1].c[2]];
    let mut powers = [power; MAX_POWERS];
    let mut done = 0;
    let square = |x: &[E; 4]| compressed_square::<E, Xi>(x.each_ref());
    for (stored, &exponent) in powers.iter_mut().zip(exponents) {
        for _ in 0..(exponent - done) / 2 {
            power = square(&square(&power));
        }
        if (exponent - done) % 2 == 1 {
            power = square(&power);
        }
        (*stored, done) = (power, exponent);
    }
    let powers = &powers[..exponents.len()];

    let mut fractions = [[E::zero(); 2]; MAX_POWERS];
    for (fraction, power) in fractions.iter_mut().zip(powers) {
        let [numerator, denominator] = a3_fraction::<E, Xi>(power);
        *fraction = [
            numerator,
            denominator.masked_with(&E::one(), denominator.zero_mask()),
        ];
    }
    divide_all(&mut fractions[..powers.len()]);

    let mut last = *x;
    for (power @ [a1, a2, a4, a5], [a3, _]) in powers.iter().zip(&fractions) {
        let a0 = a0::<E, Xi>(power, a3);
        last = Quadratic::new(Cubic::new(a0, *a2, *a4), Cubic::new(*a1, *a3, *a5));
        sink(&last);
    }
    last
}

/// a₃ as (ξa₅² + 3a₂² − 2a₄)/4a₁, or as 2a₂a₅/a₄ where a₁ = 0. Both are 0/0 only for x = 1.
pub(super) fn a3_fraction<E: Invert, Xi: NonResidue>([a1, a2, a4, a5]: &[E; 4]) -> [E; 2] {
    let special = a1.zero_mask();
    E::scope(
        #[inline(always)]
        move || {
            let left = [
                &Xi::mul(a5).masked_with(&a2.doubled(), special),
                &a2.times_small(3).masked_with(&E::zero(), special),
            ];
            [
                E::dot(left, [a5, a2]).minus(&a4.doubled().masked_with(&E::zero(), special)),
                a1.times_small(4).masked_with(a4, special),
            ]
        },
    )
}

/// a₀ = ξ(2a₃² + a₁a₅ − 3a₂a₄) + 1.
pub(super) fn a0<E: Ring, Xi: NonResidue>([a1, a2, a4, a5]: &[E; 4], a3: &E) -> E {
    E::scope(
        #[inline(always)]
        move || {
            let sum = E::dot([&a3.doubled(), a1, &a2.times_small(-3)], [a3, a5, a4]);
            Xi::mul_add(&E::one(), &sum).carried()
        },
    )
}

/// Replaces each numerator by its quotient, with one inversion. No denominator is zero.
fn divide_all<E: Invert>(fractions: &mut [[E; 2]]) {
    let Some(([_, first], rest)) = fractions.split_first_mut() else {
        return;
    };
    let mut product = *first;
    for [numerator, denominator] in rest {
        *numerator = numerator.times(&product);
        product = product.times(denominator);
    }
    let mut inverse = product.inverse_or_zero();
    for [numerator, denominator] in fractions.iter_mut().rev() {
        *numerator = numerator.times(&inverse);
        inverse = inverse.times(denominator);
    }
}
