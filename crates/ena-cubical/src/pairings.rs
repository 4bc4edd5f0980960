//! Tate's and Weil's pairings.

use ena_field::LazyField;

use crate::curve::Triple;
use crate::ladder::{self, MOST};
use crate::order::Order;
use crate::value::{Fraction, Unreduced};
use crate::{Curve, Error, Point};

/// Q, P and Q − P, from P, Q and P − Q.
pub(crate) fn swapped<F: Copy>([p, q, difference]: &Triple<F>) -> Triple<F> {
    [*q, *p, *difference]
}

/// Pairings from x(P), x(Q) and x(P − Q). These fix P and Q up to one sign for both, so each value
/// is the pairing itself, with no sign or square left open.
impl<F: LazyField> Curve<F> {
    /// [`weil_from_x`](Self::weil_from_x) of order 2ᵉ.
    pub fn weil_power_of_two(&self, x: &[F; 3], e: u32) -> Result<F, Error> {
        self.weil_of(&self.triple_from_x(x)?, &Order::power_of_two(e)?)
    }

    /// [`tate_from_x`](Self::tate_from_x) of order 2ᵉ.
    pub fn tate_power_of_two(&self, x: &[F; 3], e: u32) -> Result<F, Error> {
        self.tate_of_x(x, &Order::power_of_two(e)?)
    }

    /// [`weil`](Self::weil) from the three x. The points may also lie on the quadratic twist.
    pub fn weil_from_x(&self, x: &[F; 3], order: &[u64]) -> Result<F, Error> {
        self.weil_of(&self.triple_from_x(x)?, &Order::new(order)?)
    }

    /// [`tate`](Self::tate) from the three x.
    pub fn tate_from_x(&self, x: &[F; 3], order: &[u64]) -> Result<F, Error> {
        self.tate_of_x(x, &Order::new(order)?)
    }

    fn tate_of_x(&self, x: &[F; 3], order: &Order) -> Result<F, Error> {
        let (triple, mut value) = (self.triple_from_x(x)?, [F::ONE]);
        self.refuse_the_twist(&triple)?;
        self.tate_of(&[triple], order, &mut value)
            .map(|()| value[0])
    }
}

/// Pairings of whole points.
impl<F: LazyField> Curve<F> {
    /// Weil's pairing of two points whose orders divide `order`, as PARI/GP's `ellweilpairing`.
    pub fn weil(&self, p: &Point<F>, q: &Point<F>, order: &[u64]) -> Result<F, Error> {
        self.weil_of(&self.triple(p, q)?, &Order::new(order)?)
    }

    /// The reduced Tate pairing of P, whose order divides n = `order`, with any Q: PARI/GP's
    /// `elltatepairing` to the power (q − 1)/n, in a field of q elements.
    pub fn tate(&self, p: &Point<F>, q: &Point<F>, order: &[u64]) -> Result<F, Error> {
        let mut value = [F::ONE];
        self.tate_many(p, &[*q], order, &mut value)
            .map(|()| value[0])
    }

    /// [`weil`](Self::weil) of P with each of the `others`, written to `values`. Each eight share
    /// the ladder of P.
    pub fn weil_many(
        &self,
        p: &Point<F>,
        others: &[Point<F>],
        order: &[u64],
        values: &mut [F],
    ) -> Result<(), Error> {
        let order = &Order::new(order)?;
        self.for_each_chunk(p, others, values, |triples, values| {
            let swapped: [_; MOST] = core::array::from_fn(|i| swapped(&triples[i % triples.len()]));
            let first = self.unreduced(order, triples, triples.len());
            let second = self.unreduced(order, &swapped[..triples.len()], 1);
            for (i, value) in values.iter_mut().enumerate() {
                *value = weil(order, &first(i), &second(i))?;
            }
            Ok(())
        })
    }

    /// [`tate`](Self::tate) of P with each of the `others`, written to `values`. Each eight share
    /// the ladder of P.
    pub fn tate_many(
        &self,
        p: &Point<F>,
        others: &[Point<F>],
        order: &[u64],
        values: &mut [F],
    ) -> Result<(), Error> {
        let order = &Order::new(order)?;
        self.for_each_chunk(p, others, values, |triples, values| {
            self.tate_of(triples, order, values)
        })
    }

    fn for_each_chunk(
        &self,
        p: &Point<F>,
        others: &[Point<F>],
        values: &mut [F],
        pair: impl Fn(&[Triple<F>], &mut [F]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if others.len() != values.len() {
            return Err(Error::LengthMismatch);
        }
        for (others, values) in others.chunks(MOST).zip(values.chunks_mut(MOST)) {
            let mut triples = [[p.x; 3]; MOST];
            for (triple, q) in triples.iter_mut().zip(others) {
                *triple = self.triple(p, q)?;
            }
            pair(&triples[..others.len()], values)?;
        }
        Ok(())
    }

    /// Runs the ladders, and returns what they say of each triple, by its place.
    pub(crate) fn unreduced(
        &self,
        order: &Order,
        triples: &[Triple<F>],
        width: usize,
    ) -> impl Fn(usize) -> Unreduced<F> {
        let ends = ladder::run(&self.a(), order, triples, width);
        move |i| Unreduced::new(&self.a(), order, &triples[i], &ends[i])
    }

    fn weil_of(&self, triple: &Triple<F>, order: &Order) -> Result<F, Error> {
        let triples = [*triple, swapped(triple)];
        let unreduced = self.unreduced(order, &triples, 1);
        weil(order, &unreduced(0), &unreduced(1))
    }

    /// The triples have one P.
    fn tate_of(&self, triples: &[Triple<F>], order: &Order, values: &mut [F]) -> Result<(), Error> {
        let final_exponentiation = order.final_exponentiation()?;
        let unreduced = self.unreduced(order, triples, triples.len());
        for (i, value) in values.iter_mut().enumerate() {
            let unreduced = unreduced(i);
            Error::OrderOfFirst.unless(unreduced.has_order)?;
            *value = unreduced.tate(order, &triples[i], &final_exponentiation);
        }
        Ok(())
    }
}

pub(crate) fn weil<F: LazyField>(
    order: &Order,
    first: &Unreduced<F>,
    second: &Unreduced<F>,
) -> Result<F, Error> {
    Error::OrderOfFirst.unless(first.has_order)?;
    Error::OrderOfSecond.unless(second.has_order)?;
    let [above, below]: Fraction<F> = first.weil(second);
    Ok(order.undo_square(&(above * below.inverse_or_zero())))
}
