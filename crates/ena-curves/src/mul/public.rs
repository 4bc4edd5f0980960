//! Multiplication by a constant of the curve: a seed, a cofactor, the order, or a polynomial in the
//! endomorphism. The work does not depend on the point.

use ena_field::Linear;
use ena_field::internal::Windows;

use super::Multiples;
use crate::Polynomial;
use crate::way::{Point, Way};

/// −p if `negative`, and else p.
fn signed<T: Linear>([x, y, z]: &[T; 3], negative: bool) -> [T; 3] {
    [*x, if negative { y.negated() } else { *y }, *z]
}

impl<A: Way> Multiples<A> {
    /// By a signed window that slides from the top.
    #[inline(never)]
    pub(super) fn by_integer(&self, point: &Point<A>, integer: &[u64]) -> Point<A> {
        // A table of P, 3P, 5P and 7P pays only if the bits change often.
        let changes: u32 = integer
            .iter()
            .map(|word| (word ^ word << 1).count_ones())
            .sum();
        let mut table;
        let (mut digits, odd_multiples) = if changes > 24 {
            let double = A::double_repeatedly(point, 1);
            table = [*point; 4];
            for i in 1..4 {
                table[i] = A::add(&table[i - 1], &double);
            }
            (Windows::signed(integer, 4), table.as_slice())
        } else {
            (Windows::shortest(integer), core::slice::from_ref(point))
        };

        let term =
            |digit: i64| signed(&odd_multiples[digit.unsigned_abs() as usize / 2], digit < 0);
        let Some((mut above, top)) = digits.next() else {
            return self.identity();
        };
        let mut sum = term(top);
        for (position, digit) in digits {
            sum = A::add(&A::double_repeatedly(&sum, above - position), &term(digit));
            above = position;
        }
        A::double_repeatedly(&sum, above)
    }

    /// By Horner's rule in the base, and within a row in the endomorphism.
    #[inline(never)]
    pub(super) fn by_polynomial(
        &self,
        point: &Point<A>,
        Polynomial { base, rows }: &Polynomial,
    ) -> Point<A> {
        // In lanes a point has kilobytes, so few are kept at once.
        let accumulate = |sum: &mut Option<Point<A>>, term: &Point<A>| match sum {
            Some(sum) => *sum = A::add(sum, term),
            None => *sum = Some(*term),
        };
        let times = |p: &_, negative, magnitude: &[u64]| {
            let mut product = self.by_integer(p, magnitude);
            if negative {
                product[1] = product[1].negated();
            }
            product
        };
        let mut sum = None;
        for row in rows.iter().rev() {
            if let Some(sum) = &mut sum {
                *sum = times(sum, base.negative, base.magnitude);
            }
            let mut row_value = None;
            for &c in row.iter().rev() {
                if let Some(value) = &mut row_value {
                    *value = self.image(value);
                }
                if c != 0 {
                    accumulate(
                        &mut row_value,
                        &times(point, c < 0, &[c.unsigned_abs().into()]),
                    );
                }
            }
            if let Some(value) = &row_value {
                accumulate(&mut sum, value);
            }
        }
        sum.unwrap_or_else(|| self.identity())
    }
}
