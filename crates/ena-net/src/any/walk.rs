//! The loop over an index's digits, and who watches it.

use core::fmt;

use super::{Domain, Field};
use crate::{Digit, Digits, Index};

/// Where a walk to an index has come, for an [`Observer`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Step<'a, E> {
    /// The first digit, which is the first centre k; then 0 after Double and 1 after DoubleAdd.
    pub digit: Digit,
    /// The number of steps so far: 0 for the first block.
    pub done: usize,
    /// The number of steps in the walk.
    pub total: usize,
    /// W(k−3,0) … W(k+4,0). It is empty in a walk without that block, such as to a power.
    pub first: &'a [E],
    /// W(k−1,1), W(k,1) and W(k+1,1), in rank 2.
    pub second: &'a [E],
}

/// Sees the first block of each walk, and the block after each step.
pub type Observer<'a, E> = &'a (dyn Fn(&Step<'_, E>) + Sync);

/// A ring, and the observer of the walks over it.
pub(super) struct Walker<'a, D: Domain> {
    pub(super) ring: &'a D,
    pub(super) observer: Option<Observer<'a, D::Element>>,
    /// Whether the observer is promised the blocks of every pairing.
    pub(super) shows_blocks: bool,
}

impl<'a, D: Domain> Walker<'a, D> {
    pub(super) fn new(ring: &'a D) -> Self {
        let (observer, shows_blocks) = (None, false);
        Self {
            ring,
            observer,
            shows_blocks,
        }
    }

    /// The state after the binary `digits`: the paper's Double-and-Add.
    pub(super) fn walk<B>(
        &self,
        (mut digits, count): (impl Iterator<Item = Digit>, usize),
        start: impl FnOnce(Digit) -> B,
        step: impl Fn(&B, Digit) -> B,
        vectors: impl Fn(&B) -> [&[D::Element]; 2],
    ) -> B {
        let show = |state: &B, digit, done| {
            if let Some(observer) = self.observer {
                let ([first, second], total) = (vectors(state), count.saturating_sub(1));
                observer(&Step {
                    digit,
                    done,
                    total,
                    first,
                    second,
                });
            }
        };
        let centre = digits.next().unwrap_or(Digit::Zero);
        let mut state = start(centre);
        show(&state, centre, 0);
        for (digit, done) in digits.zip(1..count) {
            state = step(&state, digit);
            show(&state, digit, done);
        }
        state
    }
}

/// The binary digits of n, and their number.
pub(super) fn binary(n: Index<'_>) -> (impl Iterator<Item = Digit>, usize) {
    (n.digits(Digits::Binary), n.digits(Digits::Binary).count())
}

impl<D: Field> Walker<'_, D> {
    /// aⁿ.
    pub(super) fn power(&self, a: &D::Element, n: Index) -> D::Element {
        self.power_by_digits(a, binary(n))
    }

    pub(super) fn power_by_digits(
        &self,
        a: &D::Element,
        digits: (impl Iterator<Item = Digit>, usize),
    ) -> D::Element {
        let k = self.ring;
        let start = |digit| match digit {
            Digit::MinusOne => k.divisor(a),
            Digit::Zero => k.small(1),
            Digit::One => a.clone(),
        };
        let step = |power: &_, digit| match digit {
            Digit::Zero => k.square(power),
            _ => k.mul(&k.square(power), a),
        };
        self.walk(digits, start, step, |_| [&[], &[]])
    }
}

impl<D: Domain> Clone for Walker<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Domain> Copy for Walker<'_, D> {}

impl<D: Domain + fmt::Debug> fmt::Debug for Walker<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ring.fmt(f)
    }
}
