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
        let plus = |a: Option<Point<A>>, b: Option<Point<A>>| match (a, b) {
            (Some(a), Some(b)) => Some(A::add(&a, &b)),
            _ => a.or(b),
        };
        let times =
            |p: &_, negative, magnitude: &[u64]| signed(&self.by_integer(p, magnitude), negative);
        let term = |c: i8| (c != 0).then(|| times(point, c < 0, &[c.unsigned_abs().into()]));
        let row_value = |row: &[i8]| {
            let step = |sum: Option<_>, &c| plus(sum.map(|p| self.image(&p)), term(c));
            row.iter().rev().fold(None, step)
        };
        let times_base = |p| times(&p, base.negative, base.magnitude);
        let step = |sum: Option<_>, row: &&[i8]| plus(sum.map(times_base), row_value(row));
        rows.iter()
            .rev()
            .fold(None, step)
            .unwrap_or_else(|| self.identity())
    }
}
