//! Short combinations of a curve's endomorphism e: subgroup tests and cofactor clearing.

use num_bigint::BigInt;
use num_integer::Integer;

use super::curve::{Curve, Point};

/// Σ rows[j][i] · base^j · e^i.
#[derive(Clone)]
pub struct Polynomial {
    pub base: BigInt,
    pub rows: &'static [&'static [i8]],
}

/// Σ coefficients[i] · xⁱ.
pub fn horner<C: Clone + Into<BigInt>>(coefficients: &[C], x: &BigInt) -> BigInt {
    let step = |sum, c: &C| sum * x + c.clone().into();
    coefficients.iter().rev().fold(BigInt::ZERO, step)
}

impl Polynomial {
    /// The coefficients of 1, e, e², ….
    pub fn coefficients(&self) -> Vec<BigInt> {
        let length = self.rows.iter().map(|row| row.len()).max().unwrap_or(0);
        let column = |i| -> Vec<i8> {
            let entry = |row: &&[i8]| row.get(i).copied().unwrap_or(0);
            self.rows.iter().map(entry).collect()
        };
        (0..length)
            .map(|i| horner(&column(i), &self.base))
            .collect()
    }

    pub fn apply(&self, curve: &Curve, e: impl Fn(&Point) -> Point, point: &Point) -> Point {
        let step = |sum, c| curve.add(&e(&sum), &curve.mul(point, c));
        self.coefficients()
            .iter()
            .rev()
            .fold(curve.identity(), step)
    }

    /// Whether this sends nothing but the subgroup of order `r` to the identity, on a curve with
    /// `points` points where e² − trace·e + degree = 0.
    ///
    /// What an endomorphism kills, its norm kills too, so it is enough that the norm shares no more
    /// than r with the number of points (Dai, Lin, Zhao and Zhou, ePrint 2022/348).
    pub fn kills_only(&self, r: &BigInt, points: &BigInt, [trace, degree]: &[BigInt; 2]) -> bool {
        let (mut a, mut b) = (BigInt::ZERO, BigInt::ZERO);
        for c in self.coefficients().iter().rev() {
            (a, b) = (c - &b * degree, a + b * trace);
        }
        let norm = &a * &a + &a * &b * trace + &b * &b * degree;
        norm.gcd(points) == *r
    }
}
