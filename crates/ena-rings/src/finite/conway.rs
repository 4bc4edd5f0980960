//! Conway's polynomials, by their definition.
//!
//! That of degree n is the first primitive polynomial whose root's norm to each subfield is a root
//! of that subfield's. They are ordered by their coefficients from the highest, with every other
//! sign changed.

use super::FiniteField;
use crate::factors::{Factors, lcm};
use crate::limits::{CONWAY_BITS, CONWAY_CHARACTERISTIC, CONWAY_SEARCH};
use crate::{BigIndex, Domain, Error, Field, Progress, UBig, polynomials};

fn proper_divisors(n: usize) -> impl DoubleEndedIterator<Item = usize> {
    (1..n).filter(move |&d| n.is_multiple_of(d))
}

/// About one polynomial in so many fits the subfields.
fn sparsity(p: &UBig, degree: usize) -> UBig {
    let units = proper_divisors(degree).map(|d| p.pow(d) - 1u8);
    units.fold(p - 1u8, |all, units| lcm(&all, &units)) / (p - 1u8)
}

impl FiniteField {
    /// The extension of this prime field by Conway's polynomial of this degree.
    pub(crate) fn conway(
        &self,
        variable: &str,
        degree: usize,
        progress: Progress,
    ) -> Result<Self, Error> {
        let p = usize::try_from(&self.p).unwrap_or(usize::MAX);
        if p >= CONWAY_CHARACTERISTIC
            || degree > CONWAY_BITS
            || self.p.pow(degree) > UBig::ONE << CONWAY_BITS
            || sparsity(&self.p, degree) > CONWAY_SEARCH.into()
        {
            return Err(Error::NoModulus);
        }
        first(self, p, degree, progress).checked(variable, progress)
    }
}

/// The ring of the first polynomial that fits, over the prime field of p elements.
fn first(base: &FiniteField, p: usize, degree: usize, progress: Progress) -> FiniteField {
    let prime = UBig::from(p);
    let units = prime.pow(degree) - 1u8;
    let exponent = |divisor: &UBig| BigIndex::of(&(&units / divisor));
    let primes = Factors::of(&units, &[]).primes;
    let cofactors: Vec<_> = primes.iter().map(exponent).collect();
    let subfields: Vec<_> = (proper_divisors(degree).rev())
        .map(|d| {
            (
                exponent(&(prime.pow(d) - 1u8)),
                first(base, p, d, progress).modulus,
            )
        })
        .collect();

    // How long the search takes is known only roughly, so its progress may start again.
    let usual = usize::try_from(sparsity(&prime, degree) * 24u8).unwrap_or(usize::MAX);
    let candidate = |mut n: usize| {
        progress("Conway's polynomial", n % usual, usual);
        // The norm to F(p) fixes the constant term, so the count starts with the next.
        let mut f: Vec<_> = Vec::from_iter(subfields.last().map(|(_, linear)| match degree % 2 {
            0 => &prime - &linear[0],
            _ => linear[0].clone(),
        }));
        for i in f.len()..degree {
            let digit = n % p;
            f.push(
                if (degree - i) % 2 == 1 {
                    (p - digit) % p
                } else {
                    digit
                }
                .into(),
            );
            n /= p;
        }
        f.push(UBig::ONE);
        base.ring(f)
    };
    // A root of order pⁿ − 1 shows that the polynomial is irreducible, too.
    let fits = |ring: &FiniteField| {
        let (u, one) = (ring.root(), ring.small(1));
        subfields.iter().all(|(norm, g)| {
            let g = g.iter().map(|c| ring.constant(c));
            ring.is_zero(&polynomials::value(ring, g, &ring.power(&u, norm)))
        }) && ring.power(&u, &exponent(&UBig::ONE)) == one
            && cofactors.iter().all(|e| ring.power(&u, e) != one)
    };
    (0..)
        .map(candidate)
        .find(fits)
        .expect("Conway's polynomials exist")
}
