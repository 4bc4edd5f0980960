//! Products of operands, column by column, and their sums.
#![allow(unsafe_code)]

use core::hint::black_box;
use core::mem::MaybeUninit;

use super::check::{add_exactly, check_columns};
use super::layout::{Doubles, Half, UNITS, each_quad};
use super::quad::{Quad, forget_loads};
use super::{Fma, local};
use crate::Prime;
use crate::backend::CHECKS_COLUMNS;
use crate::backend::radix::MAX_DIGITS;
use crate::backend::vector::kernel::{SQUARE, SUM_OF_PRODUCTS};
use crate::backend::vector::{Digits, Words};
use crate::counts::Array;

/// Which products of digits there are. Each has a row j < L and a column.
pub(super) mod shape {
    /// Digit `column` − j of one operand, times digit j of the other.
    pub const PRODUCT: u8 = 0;
    /// The products of digits on and above the diagonal.
    pub const SQUARE: u8 = 1;
    /// Digit `column` of a constant, times digit j.
    pub const FOLD: u8 = 2;
    /// Digit `column` of a constant, times one digit.
    pub const ROW: u8 = 3;

    pub const fn columns(shape: u8, digits: usize) -> usize {
        if shape >= FOLD {
            digits
        } else {
            2 * digits - 1
        }
    }

    /// The first row of a column.
    pub const fn first(shape: u8, digits: usize, column: usize) -> usize {
        if shape >= FOLD {
            0
        } else {
            column.saturating_sub(digits - 1)
        }
    }

    #[inline(always)]
    pub const fn has(shape: u8, digits: usize, j: usize, column: usize) -> bool {
        let in_row = match shape {
            PRODUCT => j <= column && column < j + digits,
            SQUARE => 2 * j <= column && column < j + digits,
            FOLD => true,
            _ => j == 0,
        };
        in_row && j < digits && column < columns(shape, digits)
    }
}

/// Repeats a body with a constant of each value.
macro_rules! with_each {
    ($name:ident in [$($value:literal)*] $body:block) => {
        $({
            const $name: usize = $value;
            $body
        })*
    };
}

impl<F: Prime> Doubles<F> {
    /// What [`Self::multiply`] adds to each integer: the bits of M and of C.
    pub(super) const BIAS: u64 = UNITS.to_bits().wrapping_add(Self::RADIXES.to_bits());

    /// Whether a product is computed. The folds of a prime such as 5·2²⁴⁸ − 1 are mostly zeros, which
    /// are skipped after the row that starts the columns.
    const fn takes(shape: u8, j: usize, column: usize) -> bool {
        shape::has(shape, Self::L, j, column)
            && (shape != shape::FOLD || j == 0 || Self::PLAN.folds[j][column] != 0)
    }

    /// Sums the products of `factors(j, column)` that `SHAPE` has. Each column's integer, plus
    /// [`Self::BIAS`], goes to `close(column, integer)`, lowest first, and the high half of the last
    /// makes one column more. Five columns at a time fill the registers, and hide the latency.
    #[inline(always)]
    pub(super) fn multiply<const SHAPE: u8>(
        factors: impl Fn(usize, usize) -> (Quad, Quad),
        mut close: impl FnMut(usize, Quad),
    ) {
        // The lists of rows and columns below go that far.
        const { assert!(Self::L <= 16) };
        let start = [Quad::double(UNITS), Quad::double(Self::RADIXES)];
        let mut below = start[1];
        let mut found = [Quad::ZERO; if CHECKS_COLUMNS { 2 * MAX_DIGITS } else { 0 }];
        let mut close = local(
            #[inline(always)]
            |column: usize, integer: Quad| {
                if CHECKS_COLUMNS {
                    found.as_mut_slice()[column] = integer;
                }
                close(column, integer);
            },
        );
        with_each!(FIRST in [0 5 10 15 20 25 30] {
            if const { FIRST < shape::columns(SHAPE, Self::L) } {
                Self::five_columns::<SHAPE, FIRST>(&factors, &mut close, &mut below);
            }
        });
        let columns = shape::columns(SHAPE, Self::L);
        close(columns, below.add(start[0]));
        if CHECKS_COLUMNS {
            let exact = |c| {
                let (mut sum, mut j) = ([0; 4], shape::first(SHAPE, Self::L, c));
                while shape::has(SHAPE, Self::L, j, c) {
                    add_exactly(&mut sum, factors(j, c));
                    j += 1;
                }
                sum
            };
            check_columns(&found[..=columns], Self::BIAS, Self::W, &exact);
        }
    }

    #[inline(always)]
    fn five_columns<const SHAPE: u8, const FIRST: usize>(
        factors: &impl Fn(usize, usize) -> (Quad, Quad),
        close: &mut impl FnMut(usize, Quad),
        below: &mut Quad,
    ) {
        let mut sums = [[Quad::ZERO; 2]; 5];
        let start = [
            Quad::double(Self::RADIXES + UNITS),
            Quad::double(Self::RADIXES),
        ];
        with_each!(J in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
            if const { J < Self::L } {
                forget_loads();
            }
            with_each!(K in [0 1 2 3 4] {
                if const { Self::takes(SHAPE, J, FIRST + K) } {
                    let (a, b) = (*factors)(J, FIRST + K);
                    sums[K] = match const { J == shape::first(SHAPE, Self::L, FIRST + K) } {
                        true => a.multiply(b, start),
                        false => a.multiply_add(b, sums[K]),
                    };
                }
            });
        });
        with_each!(K in [0 1 2 3 4] {
            if const { FIRST + K < shape::columns(SHAPE, Self::L) } {
                (*close)(FIRST + K, sums[K][0].add(*below));
                *below = sums[K][1];
            }
        });
    }
}

/// 2L columns of integers.
pub(super) type Wide<F> = [Half<F>; 2];

#[inline(always)]
pub(super) fn flattened<F: Prime>(columns: &Wide<F>) -> &[Quad] {
    const { assert!(size_of::<Wide<F>>() == 2 * Half::<F>::LEN * size_of::<Quad>()) };
    // SAFETY: an `Array` is an array, so these are that many quads in a row.
    unsafe { core::slice::from_raw_parts(columns.as_ptr().cast(), 2 * Half::<F>::LEN) }
}

static ZEROS: [Quad; 2 * MAX_DIGITS] = [Quad::ZERO; 2 * MAX_DIGITS];

/// A sum of products in four lanes. It is not cleared, since its first product can write it.
pub(super) struct Sum<F: Prime> {
    /// Written, with so many `biases` added, unless that is none.
    columns: MaybeUninit<Wide<F>>,
    biases: Option<i32>,
}

impl<F: Prime> Sum<F> {
    const COLUMNS: usize = 2 * Half::<F>::LEN;

    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            columns: MaybeUninit::uninit(),
            biases: None,
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.biases.is_none()
    }

    /// The columns, each with the [`Self::excess`] added.
    #[inline(always)]
    pub fn columns(&self) -> &[Quad] {
        if self.is_empty() {
            return &ZEROS[..Self::COLUMNS];
        }
        // SAFETY: they have been written.
        flattened::<F>(unsafe { self.columns.assume_init_ref() })
    }

    #[inline(always)]
    pub fn excess(&self) -> u64 {
        (self.biases.unwrap_or(0) as u64).wrapping_mul(Doubles::<F>::BIAS)
    }

    /// Becomes `start`, or stays itself, negated if asked, plus what `SHAPE` makes of `factors`.
    #[inline(always)]
    fn accumulate<const SHAPE: u8, const NEGATED: bool>(
        &mut self,
        start: Option<&Self>,
        factors: impl Fn(usize, usize) -> (Quad, Quad),
    ) {
        const { assert!(shape::columns(SHAPE, Doubles::<F>::L) + 1 == Self::COLUMNS) };
        let biases = start.map_or(self.biases, |start| start.biases);
        let (is_empty, to) = (self.is_empty(), self.columns.as_mut_ptr().cast::<Quad>());
        let from = match start {
            Some(start) => start.columns().as_ptr(),
            None if is_empty => ZEROS.as_ptr(),
            None => to.cast_const(),
        };
        Doubles::<F>::multiply::<SHAPE>(
            factors,
            // SAFETY: each of the 2L columns comes once, and `from` has that many, all written.
            #[inline(always)]
            |c, integer| unsafe {
                let before = from.add(c).read();
                to.add(c).write(if NEGATED {
                    integer.sub(before)
                } else {
                    integer.add(before)
                })
            },
        );
        let biases = biases.unwrap_or(0);
        self.biases = Some(if NEGATED { 1 - biases } else { 1 + biases });
    }

    /// Becomes `start`, or stays itself, plus a·b, where sums of operands have raised the products
    /// of their digits up to `FACTOR` times.
    #[inline(always)]
    pub fn add_product<const FACTOR: u32>(
        &mut self,
        start: Option<&Self>,
        a: &Half<F>,
        b: &Half<F>,
    ) {
        const {
            assert!(
                Doubles::<F>::PLAN.is_exact(FACTOR),
                "a column of doubles would overflow"
            )
        };
        self.add_exact_product(start, a, b);
    }

    /// [`Self::add_product`] for a caller that has asked the plan itself.
    #[inline(always)]
    pub fn add_exact_product(&mut self, start: Option<&Self>, a: &Half<F>, b: &Half<F>) {
        Fma::kernel::<SUM_OF_PRODUCTS, _>(
            #[inline(always)]
            move || {
                self.accumulate::<{ shape::PRODUCT }, false>(
                    start,
                    #[inline(always)]
                    |j, c| (a.items()[c - j], b.items()[j]),
                );
            },
        );
    }

    /// Becomes x² in one half of the lanes.
    #[inline(always)]
    pub fn set_square(&mut self, x: &Digits<F, Fma>, half: usize) {
        Fma::kernel::<SQUARE, _>(
            #[inline(always)]
            move || {
                let x = local(
                    #[inline(always)]
                    |i: usize| x.items()[i].0[half % 2],
                );
                // In registers these would crowd out the columns.
                let twice = &each_quad::<F>(
                    #[inline(always)]
                    |i| x(i).add_doubles(x(i)),
                );
                let (twice, to) = (black_box(twice), self.columns.as_mut_ptr().cast::<Quad>());
                Doubles::<F>::multiply::<{ shape::SQUARE }>(
                    #[inline(always)]
                    |j, c| {
                        (
                            if c == 2 * j {
                                x(j)
                            } else {
                                twice.items()[c - j]
                            },
                            x(j),
                        )
                    },
                    // SAFETY: each of the 2L columns comes once.
                    #[inline(always)]
                    |c, integer| unsafe { to.add(c).write(integer) },
                );
                self.biases = Some(1);
            },
        );
    }

    /// Becomes a·b less itself, in one half of the lanes.
    #[inline(always)]
    pub fn subtract_from_product(&mut self, [a, b]: [&Digits<F, Fma>; 2], half: usize) {
        Fma::kernel::<SUM_OF_PRODUCTS, _>(
            #[inline(always)]
            move || {
                self.accumulate::<{ shape::PRODUCT }, true>(
                    None,
                    #[inline(always)]
                    |j, c| (a.items()[c - j].0[half % 2], b.items()[j].0[half % 2]),
                );
            },
        );
    }

    /// Adds another sum.
    #[inline(always)]
    pub fn add(&mut self, other: &Self) {
        let (mine, others) = (self.columns(), other.columns());
        let half = local(
            #[inline(always)]
            |first: usize| {
                each_quad::<F>(
                    #[inline(always)]
                    |i| mine[first + i].add(others[first + i]),
                )
            },
        );
        self.columns = MaybeUninit::new([half(0), half(Half::<F>::LEN)]);
        self.biases = Some(self.biases.unwrap_or(0) + other.biases.unwrap_or(0));
    }
}
