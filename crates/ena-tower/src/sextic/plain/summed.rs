//! Products as one plain sum for each coefficient.
//!
//! That takes more products than Karatsuba's method. But in lanes over F(q²) they cost less than
//! storing and adding its unreduced ones, which do not fit the first cache.

use ena_field::{Coefficients, Linear, Ring};

use super::{Half, Over, Plain, assemble};
use crate::{Cubic, NonResidue, Quadratic, Tower};

/// Whether these are the faster products over `E`.
pub(super) const fn suits<E: Linear + Coefficients>() -> bool {
    E::DEFERS_CARRIES && E::DEGREE == 2
}

/// The coefficient of a power of w or v. A product that passes the top power takes it times ξ.
struct Wrapping<'a, E>(&'a E, E);

impl<'a, E: Linear> Wrapping<'a, E> {
    #[inline(always)]
    fn new<T: Tower>(c: &'a E) -> Self {
        Self(
            c,
            E::scope(
                #[inline(always)]
                move || T::Xi::mul(c),
            ),
        )
    }

    /// The factor that this coefficient, of the power `own`, gives to the power `target`.
    #[inline(always)]
    fn between(&self, own: usize, target: usize) -> &E {
        if target < own { &self.1 } else { self.0 }
    }
}

/// x·(c₀ + c₁·w^`middle` + c₂·w³).
#[inline(never)]
pub(super) fn mul_sparse<T: Tower, E: Ring>(
    x: &Over<T, E>,
    [c0, c1, c2]: [&E; 3],
    middle: usize,
) -> Over<T, E> {
    let (c1, c2) = (&Wrapping::new::<T>(c1), &Wrapping::new::<T>(c2));
    let power = |n: usize| &x.c[n % 2].c[n / 2 % 3];
    let coefficient = |n: usize| {
        E::dot(
            [power(n), power(n + 6 - middle), power(n + 3)],
            [c0, c1.between(middle, n), c2.between(3, n)],
        )
    };
    assemble::<T, E>(|i| coefficient(2 * i), |i| coefficient(2 * i + 1))
}

/// The half whose coefficient i is `sum(i, left, right)`, where `left·right` is that of x·y.
#[inline(always)]
fn with_product<T: Tower, E: Ring>(
    x: &Half<T, E>,
    y: &Half<T, E>,
    sum: impl Fn(usize, [&E; 3], [&E; 3]) -> E,
) -> Half<T, E> {
    let (y1, y2) = (&Wrapping::new::<T>(&y.c[1]), &Wrapping::new::<T>(&y.c[2]));
    Cubic::from_fn(|i| {
        let left = [&x.c[i], &x.c[(i + 2) % 3], &x.c[(i + 1) % 3]];
        sum(i, left, [&y.c[0], y1.between(1, i), y2.between(2, i)])
    })
}

/// The [parts](super::Plain::square_parts) of x², with each coefficient from
/// `sum(half, i, left, right)`.
#[inline(always)]
fn with_square_parts<T: Tower, E: Ring>(
    x: &Over<T, E>,
    sum: impl Fn(usize, usize, [&E; 3], [&E; 3]) -> E,
) -> Over<T, E> {
    let (shifted_sum, plain_sum) = (
        Plain::<T, E>::shifted_sum(x),
        Plain::<T, E>::sum_of_halves(x),
    );
    Quadratic::new(
        with_product::<T, E>(&shifted_sum, &plain_sum, |i, left, right| {
            sum(0, i, left, right)
        }),
        with_product::<T, E>(&x.c[0], &x.c[1], |i, left, right| sum(1, i, left, right)),
    )
}

/// The parts of x².
#[inline(always)]
pub(super) fn square_parts<T: Tower, E: Ring>(x: &Over<T, E>) -> Over<T, E> {
    with_square_parts::<T, E>(x, |_, _, left, right| E::dot(left, right))
}

/// The parts of y², plus (c₀ + c₁·v^k) times other `parts`.
#[inline(never)]
pub(super) fn square_parts_plus<T: Tower, E: Ring>(
    y: &Over<T, E>,
    [c0, c1]: [&E; 2],
    k: usize,
    parts: &Over<T, E>,
) -> Over<T, E> {
    let c1 = &Wrapping::new::<T>(c1);
    with_square_parts::<T, E>(y, |half, i, [l0, l1, l2], [r0, r1, r2]| {
        let part = &parts.c[half].c;
        E::dot(
            [l0, l1, l2, &part[i], &part[(i + 3 - k) % 3]],
            [r0, r1, r2, c0, c1.between(k, i)],
        )
    })
}
