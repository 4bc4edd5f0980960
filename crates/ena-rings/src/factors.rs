//! The primes of an integer, as far as they come cheaply, and the orders that follow from them.

use crypto_bigint::BoxedUint;
use crypto_primes::Flavor;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, Gcd};

use crate::UBig;
use crate::limits::MODULUS_BITS;

/// Trial division goes this far.
const SMALL: u16 = 1 << 12;

/// The Baillie–PSW test.
pub(crate) fn is_prime(n: &UBig) -> bool {
    let bits = n.bit_len().max(1) as u32;
    crypto_primes::is_prime(
        Flavor::Any,
        &BoxedUint::from_le_slice_truncated(&n.to_le_bytes(), bits),
    )
}

pub(crate) fn lcm(a: &UBig, b: &UBig) -> UBig {
    a / a.gcd(b) * b
}

/// The greatest power of `prime` that divides n, which is not 0.
pub(crate) fn part(n: &UBig, prime: &UBig) -> UBig {
    prime.pow(n.clone().remove(prime).unwrap_or(0))
}

/// The greatest divisor of n that has only these primes.
pub(crate) fn smooth_part(n: &UBig, primes: &[UBig]) -> UBig {
    primes.iter().map(|prime| part(n, prime)).product()
}

/// The least m with mᵏ = n, and that k, for an n above 1. It looks for no prime in k above 64.
pub(crate) fn as_power(n: &UBig) -> (UBig, usize) {
    let (mut base, mut exponent) = (n.clone(), 1);
    if n.count_ones() == 1 {
        return (2u8.into(), n.bit_len() - 1);
    }
    for k in (2..64).filter(|&k| (2..k).all(|d| k % d != 0)) {
        while let Some(root) = Some(base.nth_root(k)).filter(|root| root.pow(k) == base) {
            (base, exponent) = (root, exponent * k);
        }
    }
    (base, exponent)
}

/// The primes that were found in a positive integer.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    /// Rising.
    pub(crate) primes: Vec<UBig>,
    /// Whether they are all. They are, below 2⁶⁴.
    pub(crate) are_all: bool,
}

impl Factors {
    /// The `hints` are numbers that may share factors with `n`.
    pub(crate) fn of(n: &UBig, hints: &[UBig]) -> Self {
        let (mut rest, mut primes, mut parts) = (n.clone(), Vec::new(), Vec::new());
        for small in 2..SMALL {
            if &rest % small == 0 {
                rest.remove(&small.into());
                primes.push(small.into());
            }
        }
        parts.push(rest.clone());
        while let Some(mut part) = parts.pop() {
            primes.iter().for_each(|prime| _ = part.remove(prime));
            if part.is_one() {
                continue;
            }
            let mut shared = hints.iter().map(|hint| hint.gcd(&part));
            let divisor = match shared.find(|divisor| !divisor.is_one() && *divisor != part) {
                None if part.bit_len() > 2 * MODULUS_BITS + 1 => None,
                None if is_prime(&part) => {
                    rest.remove(&part);
                    primes.push(part);
                    continue;
                }
                None => Some(as_power(&part).0)
                    .filter(|base| *base != part)
                    .or_else(|| rho(&part)),
                found => found,
            };
            parts.extend(
                divisor
                    .into_iter()
                    .flat_map(|divisor| [&part / &divisor, divisor]),
            );
        }
        primes.sort();
        let are_all = rest.is_one();
        Self { primes, are_all }
    }
}

/// A proper divisor by Pollard's rho with Brent's cycles, within a fraction of a second.
fn rho(n: &UBig) -> Option<UBig> {
    const BATCH: usize = 32;
    let ring = ConstDivisor::new(n.clone());
    let most = (1 << 24) / (n.bit_len().div_ceil(64) + 1).pow(2);
    // Another constant is tried where all factors turn up in one batch.
    for constant in (1..64u8).map(|c| ring.reduce(c)) {
        let mut y = ring.reduce(2u8);
        let (mut x, mut product) = (y.clone(), ring.reduce(1u8));
        let divisor = (1..most).find_map(|i: usize| {
            y = y.sqr() + &constant;
            product *= &x - &y;
            if i.is_power_of_two() {
                x = y.clone();
            }
            let is_due = i < BATCH * BATCH || i.is_multiple_of(BATCH);
            is_due
                .then(|| product.residue().gcd(n))
                .filter(|divisor| !divisor.is_one())
        })?;
        if divisor != *n {
            return Some(divisor);
        }
    }
    None
}

/// The order of x, which divides `multiple`, unless it has other primes than these. It halves the
/// primes, so that the exponents get short.
pub(crate) fn order<T: PartialEq>(
    [x, one]: [&T; 2],
    multiple: &UBig,
    primes: &[UBig],
    power: &dyn Fn(&T, &UBig) -> T,
) -> Option<UBig> {
    match primes {
        _ if x == one => Some(UBig::ONE),
        [] => None,
        [prime] => {
            let (most, mut order, mut y) = (part(multiple, prime), prime.clone(), power(x, prime));
            while y != *one && order < most {
                (order, y) = (order * prime, power(&y, prime));
            }
            (y == *one).then_some(order)
        }
        _ => {
            let (low, high) = primes.split_at(primes.len() / 2);
            let half = |own, other| {
                order(
                    [&power(x, &smooth_part(multiple, other)), one],
                    multiple,
                    own,
                    power,
                )
            };
            Some(half(low, high)? * half(high, low)?)
        }
    }
}
