//! The arithmetic on the tower itself, over a prime field or over lanes.

mod sparse;
mod squares;
mod summed;

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::internal::{Elements, Layers, Representation, Serial, Term};
use ena_field::{Coefficients, Invert, Linear, Ring};

use super::{Arithmetic, Frobenius, Over, cyclotomic};
use crate::{Cubic, NonResidue, Quadratic, Sextic, Tower};

/// One product after another, with `E` for Fe.
pub struct Plain<T, E>(PhantomData<(T, E)>);

impl<T, E: Ring> Layers for Plain<T, E> {
    type Value = E;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, E>; W]) -> [E; W] {
        Serial::layer(terms)
    }
}

/// The even or the odd half of an element, as a cubic in v = w².
type Half<T, E> = Cubic<E, <T as Tower>::Xi>;

/// `finish` of coefficient i of x + v·y.
#[inline(always)]
fn plus_shifted<T: Tower, E: Linear, R>(
    x: &Half<T, E>,
    y: &Half<T, E>,
    i: usize,
    finish: impl FnOnce(&E) -> R,
) -> R {
    match i {
        0 => finish(&T::Xi::mul_add(&x.c[0], &y.c[2])),
        _ => finish(&x.c[i].plus(&y.c[i - 1])),
    }
}

/// The element with the coefficients `even(i)` of vⁱ and `odd(i)` of vⁱ·w.
#[inline(always)]
fn assemble<T: Tower, E>(even: impl Fn(usize) -> E, odd: impl Fn(usize) -> E) -> Over<T, E> {
    Quadratic::new(
        Cubic::new(even(0), even(1), even(2)),
        Cubic::new(odd(0), odd(1), odd(2)),
    )
}

// These work coefficient by coefficient, which keeps unreduced halves from being copied.
impl<T: Tower, E: Ring> Plain<T, E> {
    /// The product from Karatsuba's three unreduced products of halves.
    #[inline(always)]
    fn karatsuba([even, odd, cross]: [&Half<T, E::Wide>; 3]) -> Over<T, E> {
        E::scope(
            #[inline(always)]
            move || {
                assemble::<T, E>(
                    #[inline(always)]
                    |i| plus_shifted::<T, _, _>(even, odd, i, E::reduce),
                    #[inline(always)]
                    |i| E::reduce(&cross.c[i].minus(&even.c[i]).minus(&odd.c[i])),
                )
            },
        )
    }

    /// e + o, for x = e + o·w.
    #[inline(always)]
    fn sum_of_halves(x: &Over<T, E>) -> Half<T, E> {
        E::scope(
            #[inline(always)]
            move || {
                Cubic::from_fn(
                    #[inline(always)]
                    |i| x.c[0].c[i].plus(&x.c[1].c[i]),
                )
            },
        )
    }

    /// e + o·v.
    #[inline(always)]
    fn shifted_sum(x: &Over<T, E>) -> Half<T, E> {
        E::scope(
            #[inline(always)]
            move || {
                Cubic::from_fn(
                    #[inline(always)]
                    |i| plus_shifted::<T, _, _>(&x.c[0], &x.c[1], i, |sum| *sum),
                )
            },
        )
    }

    /// (e + o)(e + o·v), unreduced.
    #[inline(always)]
    fn mixed_product(x: &Over<T, E>) -> Half<T, E::Wide> {
        Self::sum_of_halves(x).mul_wide(&Self::shifted_sum(x))
    }
}

impl<T: Tower, E: Elements<T::Fe>> Arithmetic for Plain<T, E> {
    type Tower = T;
    type Big = Over<T, E>;
    type Frobenius = Frobenius<E>;

    const INPUTS: usize = E::INPUTS;

    #[inline]
    fn load<const W: usize>(value: impl Fn(usize, usize) -> T::Fe) -> [E; W] {
        from_fn(|item| {
            E::from_leaves(|i| Representation::gather(|input| *value(item, input).leaf(i)))
        })
    }

    #[inline]
    fn store<const W: usize>(values: &[E; W], mut sink: impl FnMut(usize, usize, T::Fe)) {
        for (item, value) in values.iter().enumerate() {
            for (input, value) in value.store()[..E::INPUTS].iter().enumerate() {
                sink(item, input, *value);
            }
        }
    }

    #[inline]
    fn from_powers(powers: [E; 6]) -> Self::Big {
        Sextic::from_powers(powers)
    }

    #[inline]
    fn powers(x: &Self::Big) -> [E; 6] {
        x.powers()
    }

    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big {
        x.masked_with(y, mask)
    }

    #[inline(never)]
    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big {
        let cross = Self::sum_of_halves(x).mul_wide(&Self::sum_of_halves(y));
        Self::karatsuba([&x.c[0].mul_wide(&y.c[0]), &x.c[1].mul_wide(&y.c[1]), &cross])
    }

    #[inline(always)]
    fn mul_sparse(x: &Self::Big, c: [&E; 3], middle: usize) -> Self::Big {
        sparse::mul::<T, E>(x, c, middle)
    }

    #[inline(always)]
    fn mul_two_sparse(x: &mut Self::Big, factors: [[&E; 3]; 2], middle: usize) {
        *x = if const { E::DEFERS_CARRIES } {
            Self::mul_sparse(&Self::mul_sparse(x, factors[0], middle), factors[1], middle)
        } else {
            sparse::by_their_product::<T, E>(x, factors, middle)
        };
    }

    #[inline(never)]
    fn combine(a: [&E; 2], [x, y]: [&Self::Big; 2]) -> Self::Big {
        let term = |half: usize, i: usize| E::dot(a, [&x.c[half].c[i], &y.c[half].c[i]]);
        assemble::<T, E>(|i| term(0, i), |i| term(1, i))
    }

    #[inline(always)]
    fn square(x: &Self::Big) -> Self::Big {
        Self::join_parts(&Self::square_parts(x))
    }

    #[inline(always)]
    fn squares_difference([x, square]: [&mut Self::Big; 2], c: [&E; 2], k: usize, y: &Self::Big) {
        let parts = &Self::square_parts(x);
        *square = Self::join_parts(parts);
        *x = Self::difference_from_parts(c, k, parts, y);
    }

    #[inline]
    fn conjugate(x: &Self::Big) -> Self::Big {
        x.conjugate()
    }

    fn inverse(x: &Self::Big) -> Self::Big {
        x.inverse_or_zero()
    }

    fn frobenius_constants() -> Frobenius<E> {
        Frobenius::of::<T>(|constant| Representation::gather(|_| *constant))
    }

    #[inline(never)]
    fn frobenius(constants: &Frobenius<E>, x: &Self::Big) -> Self::Big {
        Sextic::from_powers(constants.apply(from_fn(|i| &x.c[i % 2].c[i / 2])))
    }

    #[inline(always)]
    fn cyclotomic_square(x: &Self::Big) -> Self::Big {
        cyclotomic::square(x)
    }

    fn repeated_squares(x: &Self::Big, exponents: &[usize], mut sink: impl FnMut(&Self::Big)) {
        // Decompressing a power costs about as much as compression saves on four squarings.
        let gap = |i: usize| exponents[i] - if i == 0 { 0 } else { exponents[i - 1] };
        let compressed = (0..exponents.len())
            .rfind(|&i| gap(i) > 4)
            .map_or(0, |i| i + 1);
        let (head, tail) = exponents.split_at(compressed);
        let last = cyclotomic::compressed_squares(x, head, &mut sink);
        cyclotomic::plain_squares::<Self>(last, head.last().map_or(0, |&n| n), tail, sink);
    }
}
