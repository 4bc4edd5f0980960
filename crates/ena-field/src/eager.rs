//! Any field as a ring that reduces at once.

use crate::{Coefficients, Invert, Linear, Ring};

/// Any [`ff::Field`] as a [`Ring`] whose every product is reduced at once.
///
/// This runs code written for lazy reduction on a field of another library, or eagerly on ours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Eager<F>(pub F);

impl<F: ff::Field> Linear for Eager<F> {
    fn zero() -> Self {
        Self(F::ZERO)
    }

    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }

    fn minus(&self, other: &Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<F: ff::Field> Ring for Eager<F> {
    type Wide = Self;

    fn one() -> Self {
        Self(F::ONE)
    }

    fn mul_wide(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }

    fn square_wide(&self) -> Self {
        Self(self.0.square())
    }

    fn reduce(wide: &Self) -> Self {
        *wide
    }
}

impl<F: ff::Field> Invert for Eager<F> {
    fn inverse_or_zero(&self) -> Self {
        Self(self.0.invert().unwrap_or(F::ZERO))
    }

    fn zero_mask(&self) -> u8 {
        self.0.is_zero().unwrap_u8()
    }

    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        Self(F::conditional_select(&self.0, &other.0, (mask & 1).into()))
    }
}

impl<F: Coefficients> Coefficients for Eager<F> {
    type Leaf = F::Leaf;
    const DEGREE: usize = F::DEGREE;

    fn leaf(&self, index: usize) -> &F::Leaf {
        self.0.leaf(index)
    }

    fn from_leaves(leaf: impl FnMut(usize) -> F::Leaf) -> Self {
        Self(F::from_leaves(leaf))
    }
}

impl<F: ff::Field> subtle::ConditionallySelectable for Eager<F> {
    fn conditional_select(a: &Self, b: &Self, choice: subtle::Choice) -> Self {
        Self(F::conditional_select(&a.0, &b.0, choice))
    }
}
