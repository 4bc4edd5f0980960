//! The seam's products: sums for each half of the lanes, put together again.

use super::Fma;
use super::columns::{Sum, flattened};
use super::fill::{by_digit, by_half};
use super::layout::{Doubles, Half, each_quad};
use super::quad::Quad;
use super::{complex, local};
use crate::backend::columns::{Columns, each_digit};
use crate::backend::products::{Factor, Outcome, Products, Terms};
use crate::backend::vector::kernel::{CARRY, REDUCE, SQUARE, SUM_OF_PRODUCTS};
use crate::backend::vector::{Digits, Simd, Words};
use crate::counts::Array;
use crate::{Backend, Prime};

#[inline(always)]
fn two_sums<F: Prime>() -> [Sum<F>; 2] {
    [Sum::new(), Sum::new()]
}

#[inline(always)]
fn half_of<F: Prime>(digits: &Digits<F, Fma>, half: usize) -> Half<F> {
    each_quad::<F>(
        #[inline(always)]
        |i| digits.items()[i].0[half],
    )
}

/// One half of `x`, carried.
#[inline(always)]
pub(super) fn half_operand<F: Prime>(x: &Digits<F, Fma>, half: usize) -> Half<F> {
    Fma::kernel::<CARRY, _>(
        #[inline(always)]
        move || {
            Doubles::<F>::half_operand(
                #[inline(always)]
                |i| x.items()[i].0[half % 2],
            )
        },
    )
}

#[inline(always)]
fn joined<F: Prime>([low, high]: [&Half<F>; 2]) -> Digits<F, Fma> {
    each_digit::<F, Fma>(
        #[inline(always)]
        |i| Fma([low.items()[i], high.items()[i]]),
    )
}

/// The digits whose halves `half` makes.
#[inline(always)]
fn by_halves<F: Prime>(half: impl Fn(usize) -> Half<F>) -> Digits<F, Fma> {
    joined::<F>([&half(0), &half(1)])
}

/// The digits of two reductions, which are carried if that is asked for or costs nothing.
#[inline(always)]
fn of_reductions<F: Prime>(halves: [&Half<F>; 2], carry: bool) -> Digits<F, Fma> {
    if !(carry && const { Doubles::<F>::WRAPS }) {
        return joined::<F>(halves);
    }
    by_halves::<F>(
        #[inline(always)]
        |h| {
            Doubles::<F>::carried(
                #[inline(always)]
                |i| halves[h].items()[i],
            )
        },
    )
}

/// The reduction of a sum, which is zero if it is empty.
#[inline(always)]
fn reduced<F: Prime>(sum: &Sum<F>) -> Half<F> {
    if sum.is_empty() {
        return Array::filled(Quad::ZERO);
    }
    Doubles::<F>::reduce_half(sum.columns(), sum.excess())
}

/// The columns of two halves.
#[inline(always)]
fn columns<F: Prime>(sums: &[Sum<F>; 2]) -> Columns<F, Fma> {
    let half = local(
        #[inline(always)]
        |h: usize, k: usize| sums[h].columns()[k].sub(Quad::splat(sums[h].excess())),
    );
    Columns::from_fn(
        #[inline(always)]
        |k| Fma([half(0, k), half(1, k)]),
    )
}

/// What `O` keeps of two halves, which sum `count` products.
#[inline(always)]
fn finish<F: Prime, O: Outcome<F, Fma>>(sums: &[Sum<F>; 2], count: usize) -> O {
    O::new(
        count,
        #[inline(always)]
        || columns(sums),
        #[inline(always)]
        |carry| match const { Doubles::<F>::WRAPS } && !carry {
            true => by_half::<F, REDUCE>(
                #[inline(always)]
                move |h| reduced(&sums[h]),
            ),
            false => of_reductions::<F>([&reduced(&sums[0]), &reduced(&sums[1])], carry),
        },
    )
}

/// What `O` keeps of both parts of a complex sum.
#[inline(always)]
fn finish_complex<F: Prime, O: Outcome<F, Fma>>(
    [real, imaginary]: [&[Sum<F>; 2]; 2],
    count: usize,
) -> [O; 2] {
    Fma::kernel::<REDUCE, _>(
        #[inline(always)]
        move || [finish(real, count), finish(imaginary, count)],
    )
}

impl Simd for Fma {
    const BACKEND: Backend = Backend::Fma;
    type Layout<F: Prime> = Doubles<F>;
    type Channels = Quad;
}

impl<F: Prime> Products<F, Fma> for Doubles<F> {
    #[inline(always)]
    fn fill(digit: impl Fn(usize) -> Fma) -> Digits<F, Fma> {
        by_digit::<F>(digit)
    }

    #[inline(always)]
    fn operand(x: &Digits<F, Fma>) -> Digits<F, Fma> {
        by_half::<F, CARRY>(
            #[inline(always)]
            move |h| {
                Doubles::<F>::half_operand(
                    #[inline(always)]
                    |i| x.items()[i].0[h],
                )
            },
        )
    }

    #[inline(always)]
    fn square<O: Outcome<F, Fma>>(x: &Digits<F, Fma>) -> O {
        let mut sums = two_sums::<F>();
        sums[0].set_square(x, 0);
        sums[1].set_square(x, 1);
        finish(&sums, 1)
    }

    #[inline(always)]
    fn minor<O: Outcome<F, Fma>>([a, b, c, d]: [&Digits<F, Fma>; 4]) -> O {
        let mut sums = two_sums::<F>();
        for factors in [[c, d], [a, b]] {
            sums[0].subtract_from_product(factors, 0);
            sums[1].subtract_from_product(factors, 1);
        }
        finish(&sums, 2)
    }

    #[inline(always)]
    fn sum<O: Outcome<F, Fma>>(terms: Terms<'_, impl Factor<F, Fma>>, live: usize) -> O {
        let mut sums = two_sums::<F>();
        for &(a, b) in terms {
            for (half, sum) in sums.iter_mut().enumerate().take(live.div_ceil(4)) {
                sum.add_product::<1>(
                    None,
                    &half_operand::<F>(a.digits(), half),
                    &half_operand::<F>(b.digits(), half),
                );
            }
        }
        finish(&sums, terms.len())
    }

    #[inline(always)]
    fn reduce(wide: &Columns<F, Fma>) -> Digits<F, Fma> {
        let [low, high] = &wide.0;
        let half = local(
            #[inline(always)]
            |h| {
                let columns = [half_of::<F>(low, h), half_of::<F>(high, h)];
                Doubles::<F>::reduce_half(flattened::<F>(&columns), 0)
            },
        );
        of_reductions::<F>([&half(0), &half(1)], true)
    }

    #[inline(always)]
    fn weak_reduce(x: &Digits<F, Fma>) -> Digits<F, Fma> {
        by_half::<F, CARRY>(
            #[inline(always)]
            move |h| {
                Doubles::<F>::weak_reduce_half(
                    #[inline(always)]
                    |i| x.items()[i].0[h],
                )
            },
        )
    }

    /// Where R = 1 a reduction is a sum like any other, and no top column grows.
    #[inline(always)]
    fn carry_wide(wide: &Columns<F, Fma>) -> Columns<F, Fma> {
        Fma::kernel::<CARRY, _>(
            #[inline(always)]
            move || {
                let mut carried = *wide;
                if const { Doubles::<F>::WRAPS } {
                    carried = Columns::zero();
                    carried.0[0] = Self::reduce(wide);
                }
                carried.carried_once()
            },
        )
    }

    #[inline(always)]
    fn complex_sum<O: Outcome<F, Fma>>(terms: Terms<'_, [impl Factor<F, Fma>; 2]>) -> [O; 2] {
        Fma::kernel::<SUM_OF_PRODUCTS, _>(
            #[inline(always)]
            move || {
                let (mut real, mut imaginary) = (two_sums::<F>(), two_sums::<F>());
                for half in 0..2 {
                    complex::sum([&mut real[half], &mut imaginary[half]], terms, half);
                }
                finish_complex([&real, &imaginary], 2 * terms.len())
            },
        )
    }

    #[inline(always)]
    fn complex_square<O: Outcome<F, Fma>>(x: &[impl Factor<F, Fma>; 2]) -> [O; 2] {
        Fma::kernel::<SQUARE, _>(
            #[inline(always)]
            move || {
                let (mut real, mut imaginary) = (two_sums::<F>(), two_sums::<F>());
                for half in 0..2 {
                    complex::square([&mut real[half], &mut imaginary[half]], x, half);
                }
                finish_complex([&real, &imaginary], 1)
            },
        )
    }
}
