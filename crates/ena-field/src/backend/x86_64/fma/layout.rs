//! A field's digits in quads, and the carry from integers to an operand's doubles.

use core::marker::PhantomData;

use super::Fma;
use super::quad::{Quad, SIGN};
use crate::Prime;
pub(super) use crate::backend::doubles::UNITS;
use crate::backend::doubles::{MAX_POWERS, Plan, Power};
use crate::backend::radix::Radix;
use crate::backend::vector::{Layout, PerDigit, Words};
use crate::counts::{Array, Count, Counts};
use crate::unroll::unroll;

/// One quad for each digit.
pub(super) type Half<F> = PerDigit<F, Fma, Quad>;

/// The layout of `F`.
pub struct Doubles<F>(PhantomData<F>);

impl<F: Prime> Layout for Doubles<F> {
    type Count = <F::Digits as Counts>::Doubles;

    const RADIX: &'static Radix = &{
        let (p, plan) = (F::MODULUS_WORDS, Self::PLAN);
        assert!(plan.digits == <Self::Count as Count>::Of::<u8>::LEN);
        Radix::new(
            p,
            (plan.digit_bits, plan.digits),
            plan.scale(),
            plan.headroom(p),
        )
    };
}

/// The array of `digit(i)`.
#[inline(always)]
pub(super) fn each_quad<F: Prime>(mut digit: impl FnMut(usize) -> Quad) -> Half<F> {
    let mut digits = Half::<F>::filled(Quad::ZERO);
    type V = Fma;
    unroll!(i < Half::<F>::LEN => { digits.items_mut()[i] = digit(i); });
    digits
}

/// The double of an integer below 2⁵¹ in magnitude, given with `excess` added.
#[inline(always)]
pub(super) fn to_double(x: Quad, excess: u64) -> Quad {
    x.add(Quad::splat(UNITS.to_bits().wrapping_sub(excess)))
        .sub_doubles(Quad::double(UNITS))
}

impl<F: Prime> Doubles<F> {
    pub(super) const PLAN: &'static Plan = &Plan::new(F::MODULUS_WORDS);
    pub(super) const L: usize = Self::PLAN.digits;
    pub(super) const W: u32 = Self::PLAN.digit_bits;
    pub(super) const WRAPS: bool = Self::PLAN.wraps();
    /// C, the double whose last place is 2^W.
    pub(super) const RADIXES: f64 = UNITS * (1u64 << Self::W) as f64;

    const HALF: u64 = 1 << (Self::W - 1);
    /// Added before a [`Self::split`], which then rounds to the nearest, and needs no sign.
    pub(super) const OFFSET: u64 = SIGN + Self::HALF;
    /// What that adds to the carry.
    pub(super) const CARRY_EXCESS: u64 = SIGN >> Self::W;

    /// The digit plus 2^(W−1), and the carry plus its excess, of an integer with that offset.
    #[inline(always)]
    pub(super) fn split(biased: Quad) -> [Quad; 2] {
        [
            biased.and(Quad::splat((1 << Self::W) - 1)),
            biased.shift_down(Self::W),
        ]
    }

    /// Carries the L integers `word(i)`, which come with `excess` added, all at the same time. Each
    /// digit goes to `finish` with its own excess. Also returns the last carry, with its excess; if
    /// `keep_top` is set it stays in the top digit.
    #[inline(always)]
    pub(super) fn carry(
        word: impl Fn(usize) -> Quad,
        excess: Quad,
        keep_top: bool,
        finish: impl Fn(Quad, u64) -> Quad,
    ) -> (Half<F>, Quad) {
        let (offset, mut carry) = (Quad::splat(Self::OFFSET).sub(excess), Quad::ZERO);
        let digits = each_quad::<F>(
            #[inline(always)]
            |i| {
                let (below, from_below) = (carry, if i > 0 { Self::CARRY_EXCESS } else { 0 });
                if keep_top && i + 1 == Self::L {
                    return finish(word(i).sub(excess).add(below), from_below);
                }
                let digit;
                [digit, carry] = Self::split(word(i).add(offset));
                finish(digit.add(below), Self::HALF + from_below)
            },
        );
        (digits, carry)
    }

    /// The same integer, in digits of little more than 2^(W−1).
    #[inline(always)]
    pub(super) fn carried(word: impl Fn(usize) -> Quad) -> Half<F> {
        Self::carry(
            word,
            Quad::ZERO,
            true,
            #[inline(always)]
            |digit, excess| digit.sub(Quad::splat(excess)),
        )
        .0
    }

    /// Hands `add` each of the powers that sum to 2^(WL) mod p.
    #[inline(always)]
    pub(super) fn each_power(mut add: impl FnMut(Power)) {
        unroll!(always n < MAX_POWERS => {
            if let Some(power) = const { &Self::PLAN.wrap }.as_slice()[n] {
                add(power);
            }
        });
    }

    /// The same element, with the top digit's excess wrapped around if the modulus allows.
    #[inline(always)]
    pub(super) fn wrapped(word: impl Fn(usize) -> Quad) -> Half<F> {
        let mut digits = each_quad::<F>(word);
        if const { Self::WRAPS } {
            let digits = digits.items_mut();
            let [top, carry] = Self::split(digits[Self::L - 1].add(Quad::splat(Self::OFFSET)));
            digits[Self::L - 1] = top.sub(Quad::splat(Self::HALF));
            let carry = carry.sub(Quad::splat(Self::CARRY_EXCESS));
            Self::each_power(
                #[inline(always)]
                |power| {
                    add_signed(
                        &mut digits[power.digit],
                        power,
                        carry.shift_left(power.shift),
                    )
                },
            );
        }
        digits
    }

    /// The operand of the element with the digits `word(i)`.
    #[inline(always)]
    pub(super) fn half_operand(word: impl Fn(usize) -> Quad) -> Half<F> {
        let digits = Self::wrapped(word);
        Self::carry(
            #[inline(always)]
            |i| digits.items()[i],
            Quad::ZERO,
            true,
            #[allow(clippy::redundant_closure, reason = "a function's shim is not inlined")]
            #[inline(always)]
            |digit, excess| to_double(digit, excess),
        )
        .0
    }
}

/// Adds `x` to `sum` with the sign of `power`.
#[inline(always)]
pub(super) fn add_signed(sum: &mut Quad, power: Power, x: Quad) {
    *sum = if power.negative {
        sum.sub(x)
    } else {
        sum.add(x)
    };
}
