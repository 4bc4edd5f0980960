//! Constant-time multiplication by signed windows.

use ena_field::{Coefficients, Prime};
use subtle::ConditionallySelectable;

use super::table::{ENTRIES, WIDTH, affine_entry, entry};
use super::{Digits, Multiples};
use crate::jacobian::Jacobian;
use crate::way::{Point, Serial, Way};
use crate::{Affine, Curve, Projective};

/// Where the windows of an integer below 2^bits begin, from the top. The last is at 0.
fn positions(bits: usize) -> impl Iterator<Item = usize> {
    (0..=bits / WIDTH).rev().map(|window| window * WIDTH)
}

impl<A: Way> Multiples<A> {
    /// Takes a table of copies of P to 0, P, 2P, …, 16P. It is too long to return.
    #[inline(never)]
    fn fill(&self, table: &mut [Point<A>; ENTRIES + 1]) {
        table[0] = self.identity();
        for n in 2..=ENTRIES {
            table[n] = match n % 2 {
                0 => A::double_repeatedly(&table[n / 2], 1),
                _ => A::add(&table[n - 1], &table[1]),
            };
        }
    }

    /// All parts share the doublings and, by Horner's rule in the endomorphism, one table.
    #[inline(never)]
    pub(super) fn by_windows(
        &self,
        point: &Point<A>,
        parts: usize,
        bits: usize,
        digit: Digits<'_>,
    ) -> Point<A> {
        let table = &mut [*point; ENTRIES + 1];
        self.fill(table);
        let mut sum = self.identity();
        for (window, position) in positions(bits).enumerate() {
            let entry = |part| entry::<A>(table, |input| digit(input, part, position));
            let mut column = entry(parts - 1);
            for part in (0..parts - 1).rev() {
                column = A::add(&self.image(&column), &entry(part));
            }
            sum = match window {
                0 => column,
                _ => A::add(&A::double_repeatedly(&sum, WIDTH), &column),
            };
        }
        sum
    }
}

impl<C: Curve> Projective<C> {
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
        let checked = true;
        let mut multiples = [self.xyz; ENTRIES + 1];
        Multiples::<Serial<C>>::new().fill(&mut multiples);
        let multiples = multiples.map(|xyz| Self { xyz, checked });
        let mut table = [Affine::identity(); ENTRIES];
        Self::batch_normalize(&multiples[1..], &mut table);
        let entry = |position| {
            let words = |n: usize, c: usize, i| [&table[n].x, &table[n].y][c].leaf(i).raw_words();
            affine_entry::<C>(digit(position), words)
        };
        let mut positions = positions(bits).filter(|&position| position > 0);
        let top = Self::from(positions.next().map(entry).unwrap_or_default());
        let mut sum = Jacobian::<C>::new(&top.xyz);
        for position in positions {
            sum.double_repeatedly(WIDTH);
            sum.add_distinct(&entry(position));
        }
        sum.double_repeatedly(WIDTH);
        let xyz = sum.to_homogeneous();
        let product = Self { xyz, checked }.add_mixed(&entry(0));
        Self::conditional_select(&product, self, self.is_identity())
    }
}
