//! The digits of a field for a multiplier of doubles, and the bounds that make it exact.
//!
//! # Products
//!
//! An operand is L signed digits of W bits, in doubles. With C = 1.5·2^(52+W), whose last place is
//! 2^W, and M = 1.5·2⁵², whose last place is 1, a column starts at `high` = C and `low` = M, and
//! takes each product of digits as Emmart, Zheng and Weems do (ARITH 2018):
//!
//! ```text
//! next = fma(a, b, high)            a·b, rounded to a multiple of 2^W, joins the column
//! low += fma(a, b, high − next)     what the rounding dropped
//! high = next
//! ```
//!
//! A column's first product adds M to `high − next` instead, where it is exact too. Every step but
//! that one rounding is exact if `high` and `low` stay between the same two powers of two.
//! Their bits are then integers plus a constant, so a column ends with two integer
//! additions, and sums of products, like sums of elements, are held in 64-bit integers. Each
//! rounding drops at most 2^(W−1), so for a column of n products the conditions are
//!
//! ```text
//! n·2^(W−1) ≤ 2⁵¹                   Σ|a·b| + n·2^(W−1) < 2^(51+W)
//! ```
//!
//! [`Plan::is_exact`] evaluates them on the greatest digits. An operand is carried first, so
//! all its digits but the top one are at most 2^(W−1) + 2^(63−W), whatever its weight. The top one
//! is bounded by the value: 2⁹ times what a reduction can give. Karatsuba's sums of carried operands
//! double the digits.
//!
//! # Reduction
//!
//! R = 2^(W(L+1)). The L low columns are carried and multiplied by the constants cᵢ = 2^(W(i−L))
//! mod p, all at once, and one step of Montgomery's method follows. That gives at most
//! (Σ|cᵢ| + p)/2 + |x|/R. R has a digit more than the operands, so the last term is under p/8.
//!
//! If 2^(WL) mod p is a few signed powers of two, as for P-384 and P-521, then R = 1. The high
//! columns fold onto the low ones by shifts, and an operand's top digit wraps around, so that no
//! value can grow.
//!
//! All doubles here are integers or constants above 2⁻³², so none is subnormal.

// A build without these lanes reads only the number of digits.
#![allow(dead_code)]

use super::integers;
use super::radix::{Headroom, Integer, MAX_DIGITS, balanced, divided, padded, to_digits};
use crate::backend::radix::WEIGHT_BITS;
use crate::limbs::{bit_length, bits_from, each};

/// 1.5·2⁵², whose last place is 1. Adding it rounds a smaller number to an integer.
pub(crate) const UNITS: f64 = 1.5 * (1u64 << 52) as f64;

/// ±2^`shift` times the unit of a digit.
#[derive(Clone, Copy)]
pub(crate) struct Power {
    pub negative: bool,
    pub digit: usize,
    pub shift: u32,
}

/// The most signed powers of two that are folded by shifts.
pub(super) const MAX_POWERS: usize = 4;

/// A choice of digits.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub digits: usize,
    pub digit_bits: u32,
    /// The powers that sum to 2^(WL) mod p, if they are few.
    pub wrap: [Option<Power>; MAX_POWERS],
    /// The digits of each cᵢ, taken in −p/2…p/2.
    pub folds: [[i64; MAX_DIGITS]; MAX_DIGITS],
    /// A bound on the top digit of an operand.
    top: f64,
    /// A bound on the factor by which folding by shifts raises a column.
    growth: f64,
}

const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// x/2^`exponent`, to 50 bits.
pub(crate) const fn scaled(x: &[u64], exponent: usize) -> f64 {
    let shift = bit_length(x).saturating_sub(64);
    bits_from(x, shift) as f64 * two_to(shift as i32 - exponent as i32)
}

/// The non-adjacent form of 2^(WL) mod p, if that is short and low, and else nothing.
const fn wrap(p: &[u64], digit_bits: u32, digits: usize) -> [Option<Power>; MAX_POWERS] {
    let (bits, width) = (bit_length(p), digit_bits as usize);
    let (none, spare) = ([None; MAX_POWERS], width * digits - bits);
    let (mut powers, mut count, mut carry) = (none, 0, 1);
    if spare > 8 {
        return none;
    }
    // The bits of 2^bits − p are those of p inverted, plus 1.
    each!(i in 0, bits => {
        let next = (!bits_from(p, i) & 3) + carry;
        carry = ((next & 1 == 1 && next & 2 == 2) || (next & 1 == 0 && carry == 1)) as u64;
        if next & 1 == 1 {
            let (digit, shift) = ((i + spare) / width, ((i + spare) % width) as u32);
            if count == MAX_POWERS || digit + 3 > digits || shift > 32 {
                return none;
            }
            powers[count] = Some(Power { negative: next & 2 == 2, digit, shift });
            count += 1;
        }
    });
    if carry == 0 { powers } else { none }
}

impl Plan {
    /// The fewest digits that keep the promises of [`crate::lanes`], and the narrowest of those.
    pub const fn new(p: &[u64]) -> Self {
        let bits = bit_length(p);
        let promised = integers::headroom(bits);
        each!(digits in bits.div_ceil(49), MAX_DIGITS + 1 => {
            each!(digit_bits in 44, 50 => {
                if digit_bits as usize * digits >= bits {
                    let plan = Self::with(p, digit_bits, digits);
                    let room = plan.headroom(p);
                    if plan.is_exact(2) && room.columns >= promised.columns && room.value_bits >= promised.value_bits {
                        return plan;
                    }
                }
            });
        });
        panic!("no digits in doubles are exact for this modulus")
    }

    const fn with(p: &[u64], digit_bits: u32, digits: usize) -> Self {
        let mut plan = Self {
            digits,
            digit_bits,
            wrap: wrap(p, digit_bits, digits),
            folds: [[0; MAX_DIGITS]; MAX_DIGITS],
            top: 0.0,
            growth: 1.0,
        };
        if plan.wraps() {
            (plan.top, plan.growth) = (plan.digit(), plan.fold_growth());
            return plan;
        }
        let top_place = digit_bits as usize * (digits - 1);
        let (modulus, p_digits) = (scaled(p, top_place), to_digits(p, digit_bits));
        // Too few spare bits for any constants; this saves deriving them.
        plan.top = modulus * (1 << WEIGHT_BITS) as f64 / 2.0;
        if !plan.is_exact(2) {
            return plan;
        }
        let (mut c, mut total): (Integer, _) = (padded(&[1]), 0.0);
        each!(step in 0, digits => {
            c = divided(&c, digit_bits, p);
            let (size, mut signed) = (scaled(&c, top_place), to_digits(&c, digit_bits));
            let is_upper = size > modulus / 2.0;
            total += if is_upper { modulus - size } else { size };
            each!(i in 0, digits => {
                signed[i] = signed[i].wrapping_sub(if is_upper { p_digits[i] } else { 0 });
            });
            plan.folds[digits - 1 - step] = balanced(&signed, digit_bits);
        });
        // Constants and weakly_reduced values are below 1.6p.
        let fresh = (0.501 * total + 0.626 * modulus).max(1.6 * modulus);
        plan.top = fresh * (1 << WEIGHT_BITS) as f64 / 2.0 + 2.0;
        plan
    }

    /// Whether the high columns fold by shifts.
    pub const fn wraps(&self) -> bool {
        self.wrap[0].is_some()
    }

    /// R is 2 to this power.
    pub const fn scale(&self) -> usize {
        if self.wraps() {
            0
        } else {
            self.digit_bits as usize * (self.digits + 1)
        }
    }

    /// A bound on the digits of an operand, but for the top one.
    const fn digit(&self) -> f64 {
        two_to(self.digit_bits as i32 - 1) + two_to(63 - self.digit_bits as i32)
    }

    /// A bound on Σ|a·b| + n·2^(W−1) in any column, if sums raise each product `factor` times.
    const fn load(&self, factor: u32) -> f64 {
        let (digit, top, rest) = (self.digit(), self.top, self.digits as f64 - 1.0);
        // Column L − 2 has the most products without a top digit, and column L − 1 the most with.
        let middle = if self.digits > 1 {
            (rest - 1.0) * digit * digit + 2.0 * digit * top
        } else {
            0.0
        };
        let greatest = (rest * digit * digit).max(middle).max(top * top);
        // The reduction's columns have L products of carried digits.
        let folded = (rest + 1.0) * digit * digit;
        (factor as f64 * greatest).max(folded) * 1.000_001 + (rest + 1.0) * digit
    }

    /// Whether products are exact if sums of operands raise them `factor` times.
    pub const fn is_exact(&self, factor: u32) -> bool {
        (self.digits as u64) << (self.digit_bits - 1) <= 1 << 51
            && self.load(factor) < two_to(51 + self.digit_bits as i32)
    }

    /// A bound on what one product, raised `factor` times, adds to a column of integers.
    pub const fn column(&self, factor: u32) -> f64 {
        self.load(factor) / two_to(self.digit_bits as i32) + self.digits as f64 * self.digit()
    }

    /// A bound on the digits of the reduction of columns up to `column`, before they are carried.
    pub const fn reduced(&self, column: f64) -> f64 {
        // Each shift of a fold leaves a digit and a column's top bits, under 2⁴⁷.
        match self.wraps() {
            true => self.growth * (column + 2.0 * MAX_POWERS as f64 * 2.0 * self.digit()),
            false => column + self.column(1) + 4.0 * self.digit(),
        }
    }

    /// The most whole columns that one column gathers in the folding.
    const fn fold_growth(&self) -> f64 {
        let (mut gathered, mut most) = ([1.0; 2 * MAX_DIGITS], 1.0f64);
        each!(step in 0, self.digits => {
            let low = self.digits - 1 - step;
            each!(n in 0, MAX_POWERS => {
                if let Some(Power { digit, shift: 0, .. }) = self.wrap[n] {
                    gathered[low + digit] += gathered[low + self.digits];
                    most = most.max(gathered[low + digit]);
                }
            });
        });
        most
    }

    /// What keeps every integer below 2⁶³ − 2^W, and a reduction's |x|/R below p/8.
    pub const fn headroom(&self, p: &[u64]) -> Headroom {
        let column = self.column(4);
        let width = self.digit_bits as usize;
        let top_column = (self.top + 1.0) * (self.top + 1.0) / two_to(width as i32);
        let by_value =
            scaled(p, width * (self.digits - 1)) * two_to(width as i32) / 8.0 / top_column;
        let products = (two_to(61) / top_column).min(by_value);
        Headroom {
            // An element of weight w has digits of at most w·2⁵².
            loose: (self.reduced(2.0 * self.column(1)) / two_to(52)) as u32 + 2,
            columns: (two_to(62) / self.growth / column) as usize,
            value_bits: match (self.wraps(), products as u64) {
                (true, _) => 62,
                (_, 0) => 0,
                (_, products) => (products >> 1 | 1).ilog2() as usize,
            },
        }
    }
}
