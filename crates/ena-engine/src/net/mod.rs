//! The optimal ate pairing's loop by a rank-2 net, with A = Q and B = P.
//!
//! A lies on the twist y² = x³ + b over Fe, and B is taken there. The paper's W(n,0) is U(n) here,
//! and its W(n,1) is V(n). The block is trimmed to what the next step reads: five terms of the
//! first vector, and two of the second, V(k)² and V(2k + d), where d is the next digit. Terms are
//! kept up to factors in proper subfields, which the final exponentiation removes. `docs/nets.md`
//! derives the steps.

mod first;
mod second;
mod setup;

use ena_curves::PairingCurve;
use ena_field::Linear;
use ena_tower::sextic::Arithmetic;
use first::{Block, View};
use second::SecondVector;
pub(super) use setup::Setup;

use super::Pair;
use super::family::Closing;
use super::inputs::load_evaluation_point;
use super::miller::{Walk, closing_steps, loop_digits, run_steps};

/// Both vectors at an index k, once the next digit d is known.
struct Net<'a, A: Arithmetic> {
    block: &'a mut Block<A>,
    /// The block's view, and room for the next. In lanes each has many kilobytes, and never moves.
    views: [&'a mut View<A>; 2],
    second: &'a mut SecondVector<A>,
}

impl<A: Arithmetic> Net<'_, A> {
    /// Becomes the net whose 2k + d is Σ dᵢ2ⁱ, where `digits` follow a leading 1, most significant
    /// first. They are −1, 0 or 1, and there is at least one.
    #[inline(never)]
    fn run(&mut self, setup: &Setup<A>, digits: &[i8]) {
        *self.block = Block::at_one(setup);
        let view = &mut *self.views[0];
        view.read(setup, self.block, digits[0]);
        self.second.start(setup, view);
        for &next_digit in &digits[1..] {
            match self.views[0].digit {
                0 => self.double(setup, next_digit),
                _ => self.double_add(setup, next_digit),
            }
            self.views.swap(0, 1);
        }
    }

    /// The paper's Double: from k to 2k.
    fn double(&mut self, setup: &Setup<A>, next_digit: i8) {
        let [view, next] = &mut self.views;
        self.block.double(setup, view);
        next.read(setup, self.block, next_digit);
        self.second.double(setup, view, self.block.weights(), next);
    }

    /// The paper's DoubleAdd: from k to 2k + 1, or to 2k − 1 for a digit −1.
    fn double_add(&mut self, setup: &Setup<A>, next_digit: i8) {
        let [view, next] = &mut self.views;
        self.block.double_add(setup, view);
        next.read(setup, self.block, next_digit);
        self.second
            .double_add(setup, view, self.block.weights(), next);
    }

    /// \[2k + d\]A in homogeneous coordinates, from a last step of the first vector alone.
    fn multiple(&mut self, setup: &Setup<A>) -> [A::Value; 3] {
        let view = &mut *self.views[0];
        match view.digit {
            0 => self.block.double(setup, view),
            _ => self.block.double_add(setup, view),
        }
        view.read(setup, self.block, 0);
        view.point(setup)
    }
}

/// Runs a formula of additions and layers as one function, compiled for `A`'s instructions.
#[inline(always)]
fn formula<A: Arithmetic, T>(work: impl FnOnce() -> T) -> T {
    A::Value::scope(work)
}

/// The value that the final exponentiation takes to the pairing of `pair(input)`.
#[inline(never)]
pub(super) fn net_loop<'a, P: PairingCurve, A: Arithmetic<Tower = P>>(
    setup: &Setup<A>,
    pair: impl Fn(usize) -> &'a Pair<P>,
) -> A::Big {
    let net = &mut Net {
        block: &mut Block::at_one(setup),
        views: [&mut View::blank(), &mut View::blank()],
        second: &mut SecondVector::blank(),
    };
    let third_term = const { Closing::of::<P>().has_third_term() }.then(|| {
        net.run(setup, &[1]);
        A::frobenius(&A::frobenius_constants(), &net.second.term)
    });
    net.run(setup, loop_digits::<P>());
    let mut f = match P::LOOP_COUNT.negative {
        true => A::conjugate(&net.second.term),
        false => net.second.term,
    };

    if let Some(third_term) = &third_term {
        A::mul_assign(&mut f, third_term);
    }
    if const { !Closing::of::<P>().chords.is_empty() } {
        // The lines that close the pairing start from the first vector's multiple.
        let mut multiple = net.multiple(setup);
        if P::LOOP_COUNT.negative {
            multiple[1] = multiple[1].negated();
        }
        let at = load_evaluation_point::<P, A>(|input| Some((&pair(input).0, 0.into())));
        let mut walk = [Walk::<P, A>::new(|input| &pair(input).1, Some(at)).at(multiple)];
        f = run_steps::<P, A, _>(Some(f), closing_steps::<P>(), &mut walk);
    }

    let is_trivial =
        |input: usize| (pair(input).0.is_identity() | pair(input).1.is_identity()).unwrap_u8();
    let trivial = (0..A::INPUTS).fold(0, |mask, input| mask | is_trivial(input) << input);
    A::select(&f, &A::one(), trivial)
}
