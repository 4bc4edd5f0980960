//! Constant-time multiplication by signed windows.

use ena_field::{Coefficients, Prime};
use subtle::ConditionallySelectable;

use super::table::{ENTRIES, Selector, WIDTH};
use crate::jacobian::Jacobian;
use crate::{Affine, Curve, Projective};

/// Where the windows of an integer below 2^bits begin, from the top. The last is at 0.
fn positions(bits: usize) -> impl Iterator<Item = usize> {
    (0..=bits / WIDTH).rev().map(|window| window * WIDTH)
}

impl<C: Curve> Projective<C> {
    /// P, 2P, …, 16P.
    fn multiples(&self) -> [Self; ENTRIES] {
        let mut table = [*self; ENTRIES];
        for n in 2..=ENTRIES {
            table[n - 1] = match n % 2 {
                0 => table[n / 2 - 1].double(),
                _ => table[n - 2].add(self),
            };
        }
        table
    }

    /// Σ kᵢ·eⁱ(P) over i < `parts`, where e is the endomorphism, |kᵢ| < 2^bits, and
    /// `digit(i, position)` is a signed digit of kᵢ. All parts share the doublings and, by Horner's
    /// rule in e, one table.
    pub(super) fn mul_windowed(
        &self,
        parts: usize,
        bits: usize,
        digit: &dyn Fn(usize, usize) -> i64,
    ) -> Self {
        let table = self.multiples();
        let column = |position| {
            let entry = |part| Selector::new(digit(part, position)).projective(&table);
            let step = |sum, part| C::endomorphism(&sum).add(&entry(part));
            (0..parts - 1).rev().fold(entry(parts - 1), step)
        };
        let step = |sum: Self, column: Self| sum.double_repeatedly(WIDTH).add(&column);
        positions(bits).map(column).reduce(step).unwrap_or_default()
    }

    /// k·P for k below the curve's prime order n > 2¹⁰, wholly in Jacobian coordinates.
    ///
    /// Their addition fails on equal points, 32m·P = d·P, for a digit d and the number m that the
    /// digits above it make. Before the last window |32m − d| < n, so that means m = d = 0, which
    /// is handled. The last window takes the complete law.
    pub(super) fn mul_windowed_prime_order(
        &self,
        bits: usize,
        digit: &dyn Fn(usize) -> i64,
    ) -> Self {
        let mut table = [Affine::identity(); ENTRIES];
        Self::batch_normalize(&self.multiples(), &mut table);
        let entry = |position| {
            let words = |n: usize, c: usize, i| [&table[n].x, &table[n].y][c].leaf(i).raw_words();
            Selector::new(digit(position)).affine(words)
        };
        let mut positions = positions(bits).filter(|&position| position > 0);
        let mut sum = Jacobian::new(&positions.next().map(entry).unwrap_or_default().into());
        for position in positions {
            sum.double_repeatedly(WIDTH);
            sum.add_distinct(&entry(position));
        }
        sum.double_repeatedly(WIDTH);
        let product = sum.to_projective(true).add_mixed(&entry(0));
        Self::conditional_select(&product, self, self.is_identity())
    }
}
