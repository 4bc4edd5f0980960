//! The work that is refused. The limits on texts and fields are in `ena_rings::limits`.

use anyhow::{Result, ensure};
use ena_rings::IBig;

/// The most decimal digits in an integer, or in a fraction's numerator or denominator.
pub const DIGITS: u32 = 1_000_000;
/// The most in all the terms of an answer.
const ALL_DIGITS: u32 = 100_000_000;
/// The most terms in a run of a sequence.
pub const RUN_TERMS: usize = 1_000_000;
/// The most terms in a rectangle of a net.
pub const RECTANGLE_TERMS: usize = 100_000;
/// The greatest product of a term's digits and its index's bits, where terms grow.
const WALK: u32 = 100_000_000;
/// The greatest index of a division polynomial.
pub const DIVISION_INDEX: u32 = 300;

/// Refuses a walk of this many steps to a term of about this many digits, if it is past its limit.
pub fn check_walk(digits: f64, steps: usize) -> Result<()> {
    ensure!(
        digits * steps as f64 <= WALK.into(),
        "{steps} steps to a term of {} digits are past the limit of {WALK} for the product of the two; a finite --field has no such limit",
        roughly(digits)
    );
    Ok(())
}

/// Refuses `count` numbers of about this many digits, if one of them or their sum is past its limit.
pub fn check_digits(digits: f64, count: usize) -> Result<()> {
    ensure!(
        digits <= DIGITS.into(),
        "a term would have {} digits, past the limit of {DIGITS}; a finite --field has no such limit",
        roughly(digits)
    );
    let all = digits * count as f64;
    ensure!(
        all <= ALL_DIGITS.into(),
        "the {count} terms would have up to {all:.1e} digits in all, past the limit of {ALL_DIGITS}"
    );
    Ok(())
}

fn roughly(digits: f64) -> String {
    match digits.is_finite() {
        true => format!("about {digits:.1e}"),
        false => "over 1e300".into(),
    }
}

/// The number of indices from `from` to `to`, both included.
pub fn count(from: &IBig, to: &IBig, limit: usize) -> Result<usize> {
    ensure!(from <= to, "--from is past --to");
    check_count(usize::try_from(to - from + 1).unwrap_or(usize::MAX), limit)
}

pub fn check_count(count: usize, limit: usize) -> Result<usize> {
    ensure!(
        count <= limit,
        "the number of terms is past the limit of {limit}"
    );
    Ok(count)
}
