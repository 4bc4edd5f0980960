//! The rank-2 net behind the fast pairings. Not a stable interface.
//!
//! A lies on a sextic twist y² = x³ + b over Fe, and B is a point of the original curve taken
//! there. The block is trimmed to what the next step reads: five terms of the first vector, and
//! two of the second, V(k)² and V(2k + d), where d is the next digit. Terms are kept up to factors
//! in proper subfields, which a final exponentiation removes. `docs/nets.md` derives the steps.

mod first;
mod second;
mod setup;

use ena_field::Linear;
use ena_tower::sextic::Arithmetic;
use first::{Block, View};
use second::SecondVector;
pub use setup::Setup;

/// A net that has been run to an index n.
pub struct Finished<A: Arithmetic> {
    /// V(n) = W(n,1).
    pub value: A::Big,
    last: View<A>,
}

/// Runs the net to n = Σ dᵢ2ⁱ, where `digits` follow a leading 1, most significant first.
/// They are −1, 0 or 1, and there is at least one.
pub fn run<A: Arithmetic>(setup: &Setup<A>, digits: &[i8]) -> Finished<A> {
    let mut view = Block::at_one(setup).view(setup, digits[0]);
    let mut second = SecondVector::at_one(setup, &view);
    for &digit in &digits[1..] {
        let (block, weights) = view.step(setup);
        let next = block.view(setup, digit);
        second.step(setup, &view, &weights, &next);
        view = next;
    }
    Finished {
        value: second.term,
        last: view,
    }
}

impl<A: Arithmetic> Finished<A> {
    /// \[n\]A in homogeneous coordinates, from the first vector.
    pub fn multiple(&self, setup: &Setup<A>) -> [A::Value; 3] {
        self.last.step(setup).0.view(setup, 0).point(setup)
    }
}

/// Runs a formula of additions and layers as one function, compiled for `A`'s instructions.
#[inline(always)]
fn formula<A: Arithmetic, T>(work: impl FnOnce() -> T) -> T {
    A::Value::scope(work)
}
