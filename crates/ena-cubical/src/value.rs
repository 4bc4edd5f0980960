//! From the end of a ladder to a pairing. `docs/cubical.md` derives the special cases.

use ena_field::LazyField;
use ena_field::subtle::{Choice, ConditionallySelectable};

use crate::curve::{Triple, is_square};
use crate::ladder::End;
use crate::order::Order;

/// A numerator and a denominator.
pub(crate) type Fraction<F> = [F; 2];

fn select<F: LazyField>(a: &[F; 2], b: &[F; 2], choice: Choice) -> [F; 2] {
    [0, 1].map(|i| F::conditional_select(&a[i], &b[i], choice))
}

fn sign<F: LazyField>(is_negative: Choice) -> F {
    F::conditional_select(&F::ONE, &-F::ONE, is_negative)
}

/// What the ladder of P says of P and Q.
pub(crate) struct Unreduced<F> {
    /// Whether nP is the identity.
    pub has_order: Choice,
    /// Tate's pairing up to n-th powers, or for an odd n its square. If Q is special it is 1, and
    /// if the ladder could not divide by x(P − Q), it is the pairing of P with itself.
    fraction: Fraction<F>,
    /// Whether that leaves out the pairing with (0, 0).
    lacks_origin: Choice,
    /// Whether the ladder could not divide by one of the x.
    is_special: Choice,
    /// Whether n is even, and (n/2)P has order 2 and is not (0, 0).
    half_is_not_special: Choice,
}

impl<F: LazyField> Unreduced<F> {
    pub fn new(a: &F, order: &Order, [p, q, difference]: &Triple<F>, end: &End<F>) -> Self {
        let [is_even, is_long] =
            [order.is_even(), !order.is_short()].map(|b| Choice::from(u8::from(b)));
        let is_near = is_long & difference.is_special();
        let ([r, s], [x, z]) = (end.multiple, select(&end.shifted, &end.next, is_near));
        let (mut fraction, mut has_order) = ([z, r], s.is_zero());
        if order.is_even() {
            // Both points move by (r : s), which must be of order 2 or the identity.
            let moved = select(&[s * x - r * z, (r + s) * (r - s)], &[x, s], r.is_zero());
            fraction = select(&moved, &fraction, s.is_zero());
            has_order = (r * s * ((r + *a * s) * r + s.square())).is_zero();
        }
        // Q started with Z = 1/4.
        fraction[0] = fraction[0].times_small(4);
        if order.is_short() {
            fraction.reverse();
        }
        Self {
            has_order: Choice::conditional_select(
                &has_order,
                &(is_even | p.is_identity),
                p.is_special(),
            ),
            fraction: select(&fraction, &[F::ONE; 2], p.is_special() | q.is_special()),
            lacks_origin: is_even & (q.is_origin() | (is_near & difference.is_origin())),
            is_special: p.is_special() | q.is_special() | is_near,
            half_is_not_special: is_even & !(p.is_special() | r.is_zero() | s.is_zero()),
        }
    }

    /// Whether Weil's pairing of P with the (0, 0) that is left out is −1.
    fn origin_negates(&self) -> Choice {
        self.lacks_origin & self.half_is_not_special
    }

    /// Tate's pairing, by the `final_exponentiation`.
    pub fn tate(
        &self,
        order: &Order,
        [p, q, _]: &Triple<F>,
        final_exponentiation: impl Fn(Fraction<F>) -> F,
    ) -> F {
        let [above, below] = self.fraction;
        let value = final_exponentiation([above * sign::<F>(self.origin_negates()), below]);
        if !order.is_even() {
            return order.undo_square(&value);
        }
        // A pairing with (0, 0) has the quadratic character of the other point's x as a factor.
        let x = F::conditional_select(&p.value, &q.value, p.is_origin());
        value * sign::<F>((p.is_origin() | self.lacks_origin) & !is_square(&x))
    }

    /// Weil's pairing, or for an odd n its square, with what the ladder of Q says of Q and P.
    pub fn weil(&self, other: &Self) -> Fraction<F> {
        let ([a, b], [c, d]) = (self.fraction, other.fraction);
        // If P − Q is (0, 0), both ladders have the same sign to give.
        let special = sign(self.origin_negates() | other.origin_negates());
        select(&[a * d, b * c], &[special, F::ONE], self.is_special)
    }
}
