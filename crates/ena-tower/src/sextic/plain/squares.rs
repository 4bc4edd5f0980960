//! Squares in F(q^k) by the complex method, in two steps, between which a net adds a product.

use ena_field::{Coefficients, Linear, Ring};

use super::{Half, Over, Plain, assemble, plus_shifted, summed};
use crate::{Cubic, Quadratic, Tower};

impl<T: Tower, E: Ring + Coefficients> Plain<T, E> {
    /// What the square of x = e + o·w is made from, for e and o even in w: (e + o)(e + o·w²) + e·o·w.
    #[inline(never)]
    pub(super) fn square_parts(x: &Over<T, E>) -> Over<T, E> {
        if const { summed::suits::<E>() } {
            return summed::square_parts::<T, E>(x);
        }
        let (mixed, product) = (Self::mixed_product(x), x.c[0].mul_wide(&x.c[1]));
        assemble::<T, E>(|i| E::reduce(&mixed.c[i]), |i| E::reduce(&product.c[i]))
    }

    /// From m + p·w to (m − p − p·v) + 2p·w.
    #[inline(always)]
    pub(super) fn join_parts(parts: &Over<T, E>) -> Over<T, E> {
        let [mixed, product] = &parts.c;
        E::scope(
            #[inline(always)]
            move || {
                assemble::<T, E>(
                    #[inline(always)]
                    |i| {
                        plus_shifted::<T, _, _>(
                            product,
                            product,
                            i,
                            #[inline(always)]
                            |sum| mixed.c[i].minus(sum).carried(),
                        )
                    },
                    #[inline(always)]
                    |i| product.c[i].doubled(),
                )
            },
        )
    }

    /// (c₀ + c₁·w^(2k))·x² − y², from the `parts` of x². Their join commutes with even factors.
    #[inline(always)]
    pub(super) fn difference_from_parts(
        c: [&E; 2],
        k: usize,
        parts: &Over<T, E>,
        y: &Over<T, E>,
    ) -> Over<T, E> {
        if const { summed::suits::<E>() } {
            let c = [&c[0].negated(), &c[1].negated()];
            return Self::join_parts(&summed::square_parts_plus::<T, E>(y, c, k, parts).negated());
        }
        let difference = |part: &Half<T, E>, square: &Half<T, E::Wide>| {
            let product = &part.mul_by_binomial(c, k);
            E::scope(
                #[inline(always)]
                move || {
                    Cubic::from_fn(
                        #[inline(always)]
                        |i| E::reduce(&product.c[i].minus(&square.c[i])),
                    )
                },
            )
        };
        Self::join_parts(&Quadratic::new(
            difference(&parts.c[0], &Self::mixed_product(y)),
            difference(&parts.c[1], &y.c[0].mul_wide(&y.c[1])),
        ))
    }
}
