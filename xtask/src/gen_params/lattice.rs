//! The constants that split a scalar k into short kᵢ with k = Σ kᵢλⁱ (mod r), by Babai's rounding.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::polynomial::Polynomial;

pub struct Lattice {
    /// Short vectors v with Σ vᵢλⁱ = 0 (mod r).
    pub basis: Vec<Vec<BigInt>>,
    /// (1, 0, …, 0) = Σ rounding[j] · basis[j] / 2^shift, to the nearest integer.
    pub rounding: Vec<BigInt>,
    pub shift: u64,
    /// Every |kᵢ| is below 2^bits.
    pub bits: u64,
}

impl Lattice {
    /// The lattice spanned by the multiples of `relation` by 1, λ, λ², …, where λ is a root of the
    /// monic polynomial with the lower coefficients `minimal`. A toy curve may have none that helps.
    pub fn new(relation: &Polynomial, minimal: &[i8], r: &BigInt) -> Option<Self> {
        let times_lambda = |v: &Vec<BigInt>| {
            let shifted = std::iter::once(&BigInt::ZERO).chain(v);
            let top = v.last()?;
            Some(shifted.zip(minimal).map(|(c, m)| c - top * m).collect())
        };
        let mut first = relation.coefficients();
        first.resize(minimal.len(), BigInt::ZERO);
        let rows = std::iter::successors(Some(first), times_lambda);
        let mut basis: Vec<Vec<BigInt>> = rows.take(minimal.len()).collect();

        // By Cramer's rule, (1, 0, …, 0) = Σ cofactors[j] · basis[j] / volume.
        let (volume, cofactors) = (determinant(&basis), cofactors(&basis));
        for (row, cofactor) in basis.iter_mut().zip(&cofactors) {
            if (cofactor * &volume).is_negative() {
                row.iter_mut().for_each(|c| *c = -&*c);
            }
        }
        let (volume, largest) = (volume.abs(), cofactors.iter().map(Signed::abs).max()?);
        if largest >= volume {
            return None;
        }
        // As much precision as keeps the rounding constants below r.
        let shift = (r * &volume / largest).bits() - 2;
        let rounding = cofactors
            .iter()
            .map(|c| ((c.abs() << (shift + 1)) / &volume + 1) / 2);

        // Each rounded coordinate is off by at most 1/2 + r/2^(shift+1).
        let column_sum = |i: usize| basis.iter().map(|row| row[i].abs()).sum();
        let widest: BigInt = (0..minimal.len()).map(column_sum).max()?;
        let bound: BigInt = (widest * ((BigInt::one() << shift) + r)) >> (shift + 1);
        let bits = bound.bits();
        (bits + 1 < r.bits()).then(|| Self {
            basis,
            rounding: rounding.collect(),
            shift,
            bits,
        })
    }
}

/// The cofactors of the first column.
fn cofactors(matrix: &[Vec<BigInt>]) -> Vec<BigInt> {
    let cofactor = |j: usize| {
        let mut minor: Vec<_> = matrix.iter().map(|row| row[1..].to_vec()).collect();
        minor.remove(j);
        determinant(&minor) * if j.is_multiple_of(2) { 1 } else { -1 }
    };
    (0..matrix.len()).map(cofactor).collect()
}

fn determinant(matrix: &[Vec<BigInt>]) -> BigInt {
    if matrix.is_empty() {
        return BigInt::one();
    }
    let terms = matrix.iter().zip(cofactors(matrix));
    terms.fold(BigInt::zero(), |sum, (row, c)| sum + &row[0] * c)
}
