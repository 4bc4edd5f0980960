//! From columns back to digits, in four lanes.

use super::Fma;
use super::columns::shape;
use super::layout::{Doubles, Half, UNITS, add_signed, each_quad, to_double};
use super::quad::Quad;
use crate::Prime;
use crate::backend::doubles::scaled;
use crate::backend::radix::{MAX_DIGITS, balanced};
use crate::backend::vector::kernel::REDUCE;
use crate::backend::vector::{Layout, Words};
use crate::counts::Array;
use crate::limbs::{bit_length, negated_inverse};
use crate::unroll::unroll;

impl<F: Prime> Doubles<F> {
    /// The modulus, in signed digits. The top one is not carried.
    const MODULUS: &'static [i64; MAX_DIGITS] = &{
        let mut digits = balanced(&Self::RADIX.modulus, Self::W);
        if Self::L < MAX_DIGITS {
            digits[Self::L - 1] += digits[Self::L] << Self::W;
        }
        digits
    };
    /// −1/p mod 2^W, signed.
    const INVERSE: i64 =
        (negated_inverse(F::MODULUS_WORDS[0]) as i64) << (64 - Self::W) >> (64 - Self::W);

    /// x/R, from 2L `columns` that each have `excess` added. Folding by shifts leaves it uncarried.
    #[inline(always)]
    pub(super) fn reduce_half(columns: &[Quad], excess: u64) -> Half<F> {
        if const { Self::WRAPS } {
            return Self::fold_by_shifts(&columns[..2 * Self::L], Quad::splat(excess));
        }
        Fma::kernel::<REDUCE, _>(
            #[inline(always)]
            move || {
                let digits = Self::fold_by_products(&columns[..2 * Self::L], Quad::splat(excess));
                Self::carried(
                    #[inline(always)]
                    |i| digits.items()[i],
                )
            },
        )
    }

    #[inline(always)]
    fn fold_by_products(columns: &[Quad], excess: Quad) -> Half<F> {
        let (low, carry) = Self::carry(
            #[inline(always)]
            |i| columns[i],
            excess,
            false,
            #[allow(clippy::redundant_closure, reason = "a function's shim is not inlined")]
            #[inline(always)]
            |digit, excess| to_double(digit, excess),
        );
        let low = core::hint::black_box(&low);
        // The lowest column, and those above it. Both passes below leave their bias.
        let bias = Quad::splat(Self::BIAS);
        let mut lowest = columns[Self::L]
            .add(carry)
            .sub(excess)
            .sub(Quad::splat(Self::CARRY_EXCESS))
            .sub(bias);
        let (mut rest, mut m) = (Half::<F>::filled(Quad::ZERO), Quad::ZERO);
        let owed = excess.add(bias).add(bias);
        Self::multiply::<{ shape::FOLD }>(
            #[inline(always)]
            |j, c| {
                (
                    Quad::double(const { &Self::PLAN.folds }[j][c] as f64),
                    low.items()[j],
                )
            },
            #[inline(always)]
            |c, integer| match c {
                0 => {
                    lowest = lowest.add(integer);
                    m = Self::montgomery_digit(lowest);
                }
                _ if c < Self::L => {
                    rest.items_mut()[c - 1] = integer.add(columns[Self::L + c]).sub(owed)
                }
                _ => rest.items_mut()[c - 1] = integer.sub(bias.add(bias)),
            },
        );
        Self::multiply::<{ shape::ROW }>(
            #[inline(always)]
            |_, c| (Quad::double(Self::MODULUS[c] as f64), m),
            #[inline(always)]
            |c, integer| {
                let (place, addend) = match c {
                    0 => (0, lowest.add(integer).sub(bias).shift_right(Self::W)),
                    _ => (c - 1, integer),
                };
                rest.items_mut()[place] = rest.items()[place].add(addend);
            },
        );
        rest
    }

    /// The m of at most 2^(W−1) for which x + m·p is a multiple of 2^W, as a double.
    #[inline(always)]
    fn montgomery_digit(x: Quad) -> Quad {
        let half = 1 << (Self::W - 1);
        let digit = to_double(Self::split(x.add(Quad::splat(half)))[0], half);
        let (inverse, c) = (
            Quad::double(Self::INVERSE as f64),
            Quad::double(Self::RADIXES),
        );
        digit.fma(inverse, c.sub_doubles(digit.fma(inverse, c)))
    }

    #[inline(always)]
    fn fold_by_shifts(columns: &[Quad], excess: Quad) -> Half<F> {
        let mut sums = [Quad::ZERO; 2 * MAX_DIGITS];
        unroll!(always step < Self::L => {
            let low = Self::L - 1 - step;
            let column = sums[Self::L + low].add(columns[Self::L + low]).sub(excess);
            Self::each_power(
                #[inline(always)]
                |power| {
                    let place = low + power.digit;
                    if power.shift == 0 {
                        return add_signed(&mut sums[place], power, column);
                    }
                    // A column is within 2⁶², so this one needs no sign.
                    let (offset, bits) = (3 << 61, Self::W - power.shift);
                    let above = column.add(Quad::splat(offset)).shift_down(bits).sub(Quad::splat(offset >> bits));
                    add_signed(&mut sums[place], power, Self::split(column.shift_left(power.shift))[0]);
                    add_signed(&mut sums[place + 1], power, above);
                },
            );
        });
        each_quad::<F>(
            #[inline(always)]
            |i| sums[i].add(columns[i]).sub(excess),
        )
    }

    /// The same element as an integer within 0.51p of p.
    #[inline(always)]
    pub(super) fn weak_reduce_half(word: impl Fn(usize) -> Quad) -> Half<F> {
        let digits = Self::wrapped(word);
        // x/2^shift, which is below 2⁴³. Each digit is rounded down, against 30 bits of p.
        let shift = const { bit_length(F::MODULUS_WORDS).saturating_sub(30) };
        let mut head = Quad::ZERO;
        unroll!(always i < Self::L => {
            let (digit, place) = (digits.items()[i], Self::W as usize * i);
            if place >= shift && place < shift + 64 {
                head = head.add(digit.shift_left((place - shift) as u32));
            } else if place < shift && shift < place + 50 {
                head = head.add(digit.shift_right((shift - place) as u32));
            }
        });
        // The low 32 bits of this double are the nearest integer to x/p − 1.
        let reciprocal = const {
            1.0 / scaled(
                F::MODULUS_WORDS,
                bit_length(F::MODULUS_WORDS).saturating_sub(30),
            )
        };
        let quotient = to_double(head, 0).fma(Quad::double(reciprocal), Quad::double(UNITS - 1.0));
        Self::carried(
            #[inline(always)]
            |i| {
                let (low, high) = (Self::MODULUS[i] & 0xff_ffff, Self::MODULUS[i] >> 24);
                let multiple = quotient.mul_32(Quad::splat(high as u64)).shift_left(24);
                digits.items()[i]
                    .sub(multiple)
                    .sub(quotient.mul_32(Quad::splat(low as u64)))
            },
        )
    }
}
