//! Miller's algorithm: the baseline for one pairing, and the way to a product of many.

#[cfg(feature = "alloc")]
pub(super) mod prepared;
mod walk;

use ena_curves::{PairingCurve, Twist};
use ena_field::Linear;
use ena_tower::sextic::Arithmetic;
pub(super) use walk::Walk;

use super::digits::Digits;
use super::family::{Closing, Image};

/// One move of the loop, on the value f and the running point T.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    /// f becomes f².
    Square,
    /// f is inverted, up to the final exponentiation, and T negated.
    Negate,
    /// T becomes ψ(Q).
    Restart,
    /// The tangent at T, which doubles.
    Tangent,
    /// The chord through T and ±ψⁱ(Q), which is added.
    Chord(Image),
}

/// A line's value at a point (x, y) of the twist: `[constant, of_x, of_y]`.
/// The last two include the coordinates of P once the line is evaluated.
pub(super) type Line<A> = [<A as ena_field::internal::Layers>::Value; 3];

/// Where the lines of one pair for each input come from.
pub(super) trait Lines<A: Arithmetic> {
    /// Makes the step, and returns its line if it has one.
    fn line(&mut self, step: Step) -> Option<Line<A>>;
}

/// The digits of the loop count after its leading 1.
pub(super) fn loop_digits<P: PairingCurve>() -> &'static [i8] {
    &const { &Digits::shortest(P::LOOP_COUNT.magnitude) }.as_slice()[1..]
}

/// The lines that follow the loop.
pub(super) fn closing_steps<P: PairingCurve>() -> impl Iterator<Item = Step> {
    const { Closing::of::<P>().chords }
        .iter()
        .copied()
        .map(Step::Chord)
}

/// Every step of the optimal ate pairing.
pub(super) fn steps<P: PairingCurve>() -> impl Iterator<Item = Step> {
    let for_digit = |&sign: &i8| {
        [Step::Square, Step::Tangent, Step::Chord(Image(sign, 0))]
            .into_iter()
            .take(2 + usize::from(sign != 0))
    };
    // f(3,Q)^q = f(3,ψQ).
    let third = [Step::Restart, Step::Tangent, Step::Chord(Image(1, 1))];
    (loop_digits::<P>().iter().flat_map(for_digit))
        .chain(P::LOOP_COUNT.negative.then_some(Step::Negate))
        .chain(closing_steps::<P>())
        .chain(
            third
                .into_iter()
                .filter(|_| const { Closing::of::<P>().has_third_term() }),
        )
}

/// The power of w in the middle of a line.
const fn middle<P: PairingCurve>() -> usize {
    match P::TWIST {
        Twist::M => 2,
        Twist::D => 1,
    }
}

/// A line's coefficients of 1, w^[`middle`] and w³. On the twist P is (x·w², y·w³) for an M-type,
/// and (x/w², y/w³) for a D-type, whose line is multiplied by w³.
fn by_powers<P: PairingCurve, T>([constant, x, y]: &[T; 3]) -> [&T; 3] {
    match P::TWIST {
        Twist::M => [constant, x, y],
        Twist::D => [y, x, constant],
    }
}

/// Multiplies `f` by a line, where None stands for 1.
fn times_line<P: PairingCurve, A: Arithmetic<Tower = P>>(f: &mut Option<A::Big>, line: &Line<A>) {
    let c = by_powers::<P, _>(line);
    match f {
        Some(f) => A::mul_sparse_assign(f, c, middle::<P>()),
        None => {
            let mut powers = [Linear::zero(); 6];
            (powers[0], powers[middle::<P>()], powers[3]) = (*c[0], *c[1], *c[2]);
            *f = Some(A::from_powers(powers));
        }
    }
}

/// Runs `steps` on all the `pairs`, which share f and its squarings.
pub(super) fn run_steps<'a, P: PairingCurve, A: Arithmetic<Tower = P>, L: Lines<A> + 'a>(
    mut f: Option<A::Big>,
    steps: impl Iterator<Item = Step>,
    pairs: &mut [L],
) -> A::Big {
    for step in steps {
        match (step, &mut f) {
            (Step::Square, Some(f)) => A::square_assign(f),
            (Step::Negate, Some(f)) => *f = A::conjugate(f),
            _ => (),
        }
        for two in pairs.chunks_mut(2) {
            let first = &two[0].line(step);
            let second = &two.get_mut(1).and_then(|pair| pair.line(step));
            if let (Some(f), Some(c), Some(d)) = (&mut f, first, second) {
                A::mul_two_sparse(f, [c, d].map(by_powers::<P, _>), middle::<P>());
                continue;
            }
            for line in [first, second].into_iter().flatten() {
                times_line::<P, A>(&mut f, line);
            }
        }
    }
    f.unwrap_or_else(|| A::one())
}

/// A place in a fixed array of pairs may be empty.
impl<A: Arithmetic, L: Lines<A>> Lines<A> for Option<L> {
    #[inline(always)]
    fn line(&mut self, step: Step) -> Option<Line<A>> {
        self.as_mut()?.line(step)
    }
}
