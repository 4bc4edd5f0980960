//! The lines of a point of G2, computed once for any number of pairings.

use alloc::vec::Vec;
use core::fmt;

use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_field::Linear;
use ena_field::layers::Term::Scale;
use ena_tower::sextic::Arithmetic;
use subtle::Choice;

use super::{Line, Lines, Step, Walk, steps};
use crate::engine::PairingEngine;
use crate::engine::inputs::{load_evaluation_point, or_generator};

/// A point of G2 with the lines of Miller's loop, for products of pairings.
///
/// These are Miller's lines, not a net's terms: a net cannot share its squarings between pairs.
#[derive(Clone)]
pub struct G2Prepared<P: PairingCurve> {
    lines: Vec<[P::Fe; 3]>,
    is_identity: Choice,
}

/// A point of G1 and a prepared point of G2.
pub(crate) type Term<'a, P> = (&'a Affine<G1<P>>, &'a G2Prepared<P>);

fn has_line(step: &Step) -> bool {
    matches!(step, Step::Tangent | Step::Chord { .. })
}

impl<P: PairingCurve> G2Prepared<P> {
    pub(crate) fn new<A: Arithmetic<Tower = P>>(q: &Affine<G2<P>>) -> Self {
        let mut walk = Walk::<P, A>::new(|_| or_generator(q), None);
        let mut lines = alloc::vec![[P::Fe::zero(); 3]; steps::<P>().filter(has_line).count()];
        let mut values = steps::<P>().filter_map(|step| walk.line(step)).flatten();
        for chunk in lines.as_flattened_mut().chunks_mut(8) {
            let mut eight = [A::Value::zero(); 8];
            eight
                .iter_mut()
                .zip(&mut values)
                .for_each(|(place, value)| *place = value);
            A::store(&eight, |i, _, value| {
                chunk
                    .get_mut(i)
                    .into_iter()
                    .for_each(|place| *place = value)
            });
        }
        Self {
            lines,
            is_identity: q.is_identity(),
        }
    }
}

impl<P: PairingEngine> From<Affine<G2<P>>> for G2Prepared<P> {
    fn from(q: Affine<G2<P>>) -> Self {
        Self::from(&q)
    }
}

impl<P: PairingEngine> From<&Affine<G2<P>>> for G2Prepared<P> {
    fn from(q: &Affine<G2<P>>) -> Self {
        (P::compiled().prepare)(q)
    }
}

impl<P: PairingCurve> fmt::Debug for G2Prepared<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("G2Prepared")
            .field("lines", &self.lines.len())
            .finish_non_exhaustive()
    }
}

/// Reads the lines of one term for each input. Inputs past the last term are skipped.
pub(crate) struct Reader<'a, P: PairingCurve, A: Arithmetic<Tower = P>> {
    terms: &'a [Term<'a, P>],
    next: usize,
    p: [A::Value; 2],
}

impl<'a, P: PairingCurve, A: Arithmetic<Tower = P>> Reader<'a, P, A> {
    /// There is at least one term.
    pub fn new(terms: &'a [Term<'a, P>]) -> Self {
        let p = load_evaluation_point::<P, A>(|input| {
            terms.get(input).map(|(p, q)| (*p, q.is_identity))
        });
        Self { terms, next: 0, p }
    }
}

impl<P: PairingCurve, A: Arithmetic<Tower = P>> Lines<A> for Reader<'_, P, A> {
    fn line(&mut self, step: Step) -> Option<Line<A>> {
        has_line(&step).then(|| {
            let stored =
                |input| &self.terms.get(input).unwrap_or(&self.terms[0]).1.lines[self.next];
            let [constant, x, y] = &A::load_scaled(|i, input| &stored(input)[i]);
            let [x, y] = A::layer([Scale(x, &self.p[0]), Scale(y, &self.p[1])]);
            self.next += 1;
            [*constant, x, y]
        })
    }
}
