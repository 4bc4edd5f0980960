//! How long terms get. Where they grow, an estimate from the first steps refuses work before it starts.

use std::f64::consts::LOG10_2;

use anyhow::Result;
use ena_rings::net::{Digit, Digits, Index};
use ena_rings::{BigIndex, IBig, Net, Sequence};

use crate::ground::Ground;
use crate::limits::{check_digits, check_walk};

/// An estimate walks on while terms have at most this many bits.
const SHORT_BITS: usize = 1 << 13;

/// The number of steps to n.
pub fn steps(n: &IBig) -> usize {
    Index::from(&BigIndex::from(n))
        .digits(Digits::Binary)
        .count()
}

pub fn longest<'a, K: Ground<Element: 'a>>(
    field: &K,
    terms: impl IntoIterator<Item = &'a K::Element>,
) -> usize {
    terms
        .into_iter()
        .map(|term| field.bits(term))
        .max()
        .unwrap_or(0)
}

/// Refuses `count` numbers of `factor` times the length of the terms around W(n), if they or the walk
/// to them are past a limit.
pub fn check_terms<K: Ground>(
    field: &K,
    sequence: &Sequence<K>,
    n: &IBig,
    factor: f64,
    count: usize,
) -> Result<()> {
    if let Some(digits) = field.digits() {
        return check_digits(digits, count);
    }
    let digits = digits(field, sequence, n);
    check_digits(factor * digits, count).and_then(|()| check_walk(digits, steps(n)))
}

/// About how many decimal digits the terms around W(n) have.
///
/// It walks towards n only while the terms are short. From there their length grows as n², or on a
/// singular cubic as n or its logarithm: the last step shows which.
pub fn digits<K: Ground>(field: &K, sequence: &Sequence<K>, n: &IBig) -> f64 {
    let index = BigIndex::from(n);
    let mut digits = Index::from(&index).digits(Digits::Binary);
    let leading = digits.next().unwrap_or(Digit::Zero);
    let (mut block, mut done, mut power) = (sequence.start(leading), 1, 2);
    for digit in digits {
        let bits = longest(field, &block);
        // Terms that grow as their index does take many steps, and show it early.
        if bits > SHORT_BITS || bits.min(done) > 256 {
            break;
        }
        block = match digit {
            Digit::Zero => sequence.double(&block),
            _ => sequence.double_add(&block),
        };
        if done > 5 {
            let growth = (longest(field, &block) as f64 / bits as f64).log2();
            power = (growth.round() as i32).clamp(0, 2);
        }
        done += 1;
    }
    let left = steps(n).saturating_sub(done);
    let factor = match power {
        0 => (done + left) as f64 / done as f64,
        _ => scale(&[n], left).powi(power),
    };
    longest(field, &block) as f64 * LOG10_2 * factor
}

/// How many times as far out a block is as the one this many steps before it. The longest term is the
/// outermost, a few places from the centre.
fn scale(index: &[&IBig], steps: usize) -> f64 {
    let outermost = |shift: usize| {
        let ends = index.iter().map(|&n| (n >> shift).to_f64().value());
        ends.map(|k| if k < 0.0 { 3.0 - k } else { k + 4.0 })
            .fold(0.0, f64::max)
    };
    Some(outermost(0) / outermost(steps))
        .filter(|ratio| !ratio.is_nan())
        .unwrap_or((steps as f64).exp2())
}

/// The same for the terms around W(i,j), if the net has [`Net::rows`]. Their length grows as the
/// square of the index.
pub fn net_digits<K: Ground>(field: &K, net: &Net<K>, [i, j]: [&IBig; 2]) -> Option<f64> {
    let (all, mut done) = (steps(i).max(steps(j)), 0);
    loop {
        // Terms that are short for long stay short.
        done = all.min(if done < 24 { done + 1 } else { 4 * done });
        let [near_i, near_j] = [i, j].map(|n| BigIndex::from(&(n >> (all - done))));
        let bits = longest(field, net.rows(&near_i, &near_j).ok()?.as_flattened());
        if bits > 4 * SHORT_BITS || done == all {
            return Some(bits as f64 * LOG10_2 * scale(&[i, j], all - done).powi(2));
        }
    }
}
