//! Double, DoubleAdd and the step for the digit −1 (the paper's Algorithm 2).

use core::array;

use ena_field::{Invert, Linear, Ring};

use super::recurrence::BlockOf;
use super::{Algorithm, Block, Fields, Recurrence};
use crate::rank1::Pairs;
use crate::{Digit, NetError};

/// The place of S(k+j) and P(k+j) among the pairs.
fn place(j: isize) -> usize {
    (j + 2) as usize
}

/// The pairs of a first vector: six from eight terms, five from seven.
fn pairs_of<S: Ring>(terms: &[S]) -> Pairs<S> {
    let (mut s, mut p) = ([S::zero(); 6], [S::zero(); 6]);
    for (i, neighbours) in terms.windows(3).enumerate() {
        s[i] = neighbours[1].squared();
        p[i] = neighbours[0].times(&neighbours[2]);
    }
    Pairs { s, p }
}

impl<F: Fields> Recurrence<F> {
    /// From the block centred on k to that on 2k + `digit`, by the block's own [`Algorithm`].
    ///
    /// The time depends on the digit and on whether it fails, with [`NetError::ZeroTerm`].
    pub fn step(&self, block: &BlockOf<F>, digit: Digit) -> Result<BlockOf<F>, NetError> {
        let (d, length) = (digit as isize, block.first().len());
        let pairs = pairs_of(block.first());
        let missing = match digit {
            Digit::MinusOne => Some(0),
            Digit::One if length == 7 => Some(6),
            _ => None,
        };
        let mut next = Block {
            algorithm: block.algorithm,
            first: [F::First::zero(); 8],
            second: self.second_vector(&block.second, &pairs, d),
        };
        for i in (0..length).filter(|&i| Some(i) != missing) {
            next.first[i] = self.first_term(&pairs, d + i as isize - 3);
        }
        if let Some(missing) = missing {
            self.complete(&mut next, missing)?;
        }
        Ok(next)
    }

    /// U(2k+i) = (P(k+m)·S(k+n) − P(k+n)·S(k+m)) / U(m−n), with m + n = i and m − n = 1 or 2.
    fn first_term(&self, pairs: &Pairs<F::First>, i: isize) -> F::First {
        let m = i.div_euclid(2) + 1;
        let minor = pairs.minor(place(m), place(i - m));
        match i % 2 {
            0 => minor.times(&self.u2_inverse),
            _ => minor,
        }
    }

    /// V(2k+j) = (P₀·S(k+j) − S₀·P(k+j)) / W(−j,1), for j = d − 1, d and d + 1.
    fn second_vector(
        &self,
        [before, centre, after]: &[F::Second; 3],
        pairs: &Pairs<F::First>,
        d: isize,
    ) -> [F::Second; 3] {
        let (s0, p0) = (centre.squared(), before.times(after));
        let [over_minus_two, over_minus_one, over_two] = &self.second_inverses;
        array::from_fn(|i| {
            let j = d + i as isize - 1;
            let (s, p) = (&pairs.s[place(j)], &pairs.p[place(j)]);
            let form = F::dot([&p0, &s0], [s, &p.negated()]);
            match j {
                -2 => form.times(over_two),
                1 => F::times_function_of_x(&form, over_minus_one),
                2 => form.times(over_minus_two),
                // W(1,1) = W(0,1) = 1.
                _ => form,
            }
        })
    }

    /// Fills in U(2k±4), at the place `end`, from the four terms beside it.
    fn complete(&self, block: &mut BlockOf<F>, end: usize) -> Result<(), NetError> {
        let [three, two, one, centre] = [1, 2, 3, 4].map(|i| block.first[end.abs_diff(i)]);
        if centre == F::First::zero() {
            return Err(NetError::ZeroTerm);
        }
        let numerator = Ring::dot(
            [&self.u2_squared, &self.first[1].negated()],
            [&three.times(&one), &two.squared()],
        );
        if let Algorithm::Stange | Algorithm::Improved = block.algorithm {
            block.first[end] = numerator.times(&centre.inverse_or_zero());
            return Ok(());
        }
        // Theorem 4: scale the other terms, rather than divide this one.
        for i in (0..7).filter(|&i| i != end) {
            block.first[i] = block.first[i].times(&centre);
        }
        block.first[end] = numerator;
        if block.algorithm == Algorithm::InversionFreeBalanced {
            block.second = block.second.map(|term| F::dot([&term], [&centre]));
        }
        Ok(())
    }
}
