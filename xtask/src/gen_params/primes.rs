//! Primality, and generators of multiplicative groups.

use num_bigint::BigInt;
use num_traits::{One, Zero};

fn primes_below(limit: u32) -> impl Iterator<Item = u32> {
    (2..limit).filter(|&n| (2..=n.isqrt()).all(|d| n % d != 0))
}

/// The Miller–Rabin test, to each of the 54 prime bases below 256.
pub fn is_prime(n: &BigInt) -> bool {
    if *n < BigInt::from(256) {
        return primes_below(256).any(|p| *n == BigInt::from(p));
    }
    let minus_one: BigInt = n - 1;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let odd = &minus_one >> twos;
    primes_below(256).all(|base| {
        let start = BigInt::from(base).modpow(&odd, n);
        let squares = std::iter::successors(Some(start.clone()), |x| Some(x * x % n));
        start.is_one() || squares.take(twos as usize).any(|x| x == minus_one)
    })
}

/// The least positive integer that is no ℓ-th power modulo `p`, for each prime ℓ < 2¹⁶ dividing
/// p − 1. In general p − 1 cannot be factored further.
pub fn multiplicative_generator(p: &BigInt) -> u64 {
    let order: BigInt = p - 1;
    let exponents: Vec<BigInt> = primes_below(1 << 16)
        .filter(|&factor| (&order % factor).is_zero())
        .map(|factor| &order / factor)
        .collect();
    let generates = |g: &BigInt| exponents.iter().all(|e| !g.modpow(e, p).is_one());
    (2..)
        .find(|&g| generates(&BigInt::from(g)))
        .expect("a prime field has a generator")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division() {
        let found = (0..3000).filter(|&n| is_prime(&n.into()));
        assert!(found.eq(primes_below(3000)));
        // A strong pseudoprime to the bases up to 23.
        assert!(!is_prime(&3_825_123_056_546_413_051u64.into()));
        assert!(!is_prime(&(-7).into()));
    }

    #[test]
    fn least_primitive_roots() {
        for (p, root) in [(7, 3), (23, 5), (41, 6), (191, 19), (409, 21)] {
            assert_eq!(multiplicative_generator(&p.into()), root);
        }
    }
}
