//! The lines of a point of G2, computed once for any number of pairings.

use alloc::vec::Vec;
use core::fmt;

use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_field::Coefficients;
use ena_field::internal::Layers;
use ena_field::internal::Representation;
use ena_field::internal::Term::Scale;
use ena_tower::sextic::Arithmetic;

use super::{Line, Lines, Step, Walk, steps};
use crate::PairingEngine;
use crate::inputs::load_evaluation_point;

/// A point of G2 with the lines of Miller's loop, for products of pairings.
///
/// These are Miller's lines, not a net's terms: a net cannot share its squarings between pairs.
#[derive(Clone)]
pub struct G2Prepared<P: PairingCurve> {
    point: Affine<G2<P>>,
    /// The coefficients of each line, in the representation that computed them.
    lines: Vec<u64>,
    digit_bits: u32,
}

/// A point of G1 and a prepared point of G2.
pub(crate) type Term<'a, P> = (&'a Affine<G1<P>>, &'a G2Prepared<P>);

type Leaf<A> = <<A as Layers>::Value as Coefficients>::Leaf;

fn has_line(step: &Step) -> bool {
    matches!(step, Step::Tangent | Step::Chord(_))
}

/// The words of one line.
const fn line_length<A: Arithmetic>() -> usize {
    3 * A::Value::DEGREE * Leaf::<A>::WORDS
}

impl<P: PairingCurve> G2Prepared<P> {
    pub(crate) fn new<A: Arithmetic<Tower = P>>(q: &Affine<G2<P>>) -> Self {
        let mut walk = Walk::<P, A>::new(|_| q, None);
        let mut lines =
            Vec::with_capacity(steps::<P>().filter(has_line).count() * line_length::<A>());
        steps::<P>().for_each(|step| {
            for value in walk.line(step).iter().flatten() {
                for i in 0..A::Value::DEGREE {
                    value
                        .leaf(i)
                        .save(|_, words| lines.extend_from_slice(words));
                }
            }
        });
        Self {
            point: *q,
            lines,
            digit_bits: Leaf::<A>::DIGIT_BITS,
        }
    }

    /// The point that was prepared.
    pub(crate) fn point(&self) -> &Affine<G2<P>> {
        &self.point
    }

    /// Whether `A` can read the lines. It can unless the back end has been changed since.
    pub(crate) fn suits<A: Arithmetic>(&self) -> bool {
        self.digit_bits == Leaf::<A>::DIGIT_BITS
    }
}

impl<P: PairingEngine> From<Affine<G2<P>>> for G2Prepared<P> {
    fn from(q: Affine<G2<P>>) -> Self {
        Self::from(&q)
    }
}

impl<P: PairingEngine> From<&Affine<G2<P>>> for G2Prepared<P> {
    fn from(q: &Affine<G2<P>>) -> Self {
        P::compiled().prepare(q)
    }
}

impl<P: PairingCurve> fmt::Debug for G2Prepared<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("G2Prepared")
            .field("point", &self.point)
            .finish_non_exhaustive()
    }
}

/// Reads the lines of one term for each input. Inputs past the last term are skipped.
pub(crate) struct Reader<'a, P: PairingCurve, A: Arithmetic<Tower = P>> {
    terms: &'a [Term<'a, P>],
    /// The first word of the next line.
    next: usize,
    p: [A::Value; 2],
}

impl<'a, P: PairingCurve, A: Arithmetic<Tower = P>> Reader<'a, P, A> {
    /// There is at least one term.
    pub fn new(terms: &'a [Term<'a, P>]) -> Self {
        let p = load_evaluation_point::<P, A>(|input| {
            terms.get(input).map(|(p, q)| (*p, q.point.is_identity()))
        });
        Self { terms, next: 0, p }
    }
}

impl<P: PairingCurve, A: Arithmetic<Tower = P>> Lines<A> for Reader<'_, P, A> {
    fn line(&mut self, step: Step) -> Option<Line<A>> {
        has_line(&step).then(|| {
            let value = |item: usize| {
                A::Value::from_leaves(|i| {
                    let start = self.next + (item * A::Value::DEGREE + i) * Leaf::<A>::WORDS;
                    Representation::restore(|input| {
                        &self.terms.get(input).unwrap_or(&self.terms[0]).1.lines[start..]
                    })
                })
            };
            let [x, y] = A::layer([Scale(&value(1), &self.p[0]), Scale(&value(2), &self.p[1])]);
            let line = [value(0), x, y];
            self.next += line_length::<A>();
            line
        })
    }
}
