//! Where the two vectors lie.

use core::marker::PhantomData;

use ena_field::{Coefficients, Invert, Linear, Ring};

/// The field of the first vector, inside that of the second.
pub trait Fields {
    /// The field of A and of W(n,0).
    type First: Invert + PartialEq;
    /// The field of B and of W(n,1).
    type Second: Invert + PartialEq;

    /// `x` in the larger field.
    fn embed(x: &Self::First) -> Self::Second;

    /// Σ aᵢ·bᵢ, reduced once unless the rings are eager.
    fn dot<const K: usize>(a: [&Self::Second; K], b: [&Self::First; K]) -> Self::Second;

    /// a·b, where b depends on x₁ and x₂ alone: it is 1/W(−1,1). Override this where such values
    /// lie in a subfield.
    fn times_function_of_x(a: &Self::Second, b: &Self::Second) -> Self::Second {
        a.times(b)
    }
}

/// Both vectors lie in `T`.
#[derive(Clone, Copy, Debug)]
pub struct Same<T>(PhantomData<T>);

impl<T: Invert + PartialEq> Fields for Same<T> {
    type First = T;
    type Second = T;

    fn embed(x: &T) -> T {
        *x
    }

    fn dot<const K: usize>(a: [&T; K], b: [&T; K]) -> T {
        T::dot(a, b)
    }
}

/// The second vector lies in the tower `T`, and the first in `S`, which must be one of its levels.
///
/// A mixed product then costs one product in `S` for each coefficient.
#[derive(Clone, Copy, Debug)]
pub struct Subfield<S, T>(PhantomData<(S, T)>);

impl<S, T> Fields for Subfield<S, T>
where
    S: Invert + PartialEq + Coefficients,
    T: Invert + PartialEq + Coefficients<Leaf = S::Leaf>,
{
    type First = S;
    type Second = T;

    fn embed(x: &S) -> T {
        const { assert!(T::DEGREE % S::DEGREE == 0, "S is no level of T") };
        T::from_leaves(|i| {
            if i < S::DEGREE {
                *x.leaf(i)
            } else {
                Linear::zero()
            }
        })
    }

    fn dot<const K: usize>(a: [&T; K], b: [&S; K]) -> T {
        // In tower order, each coefficient over S is a run of leaves.
        let mut coefficient = S::zero();
        T::from_leaves(|i| {
            if i % S::DEGREE == 0 {
                let runs = a.map(|x| S::from_leaves(|j| *x.leaf(i + j)));
                coefficient = Ring::dot(runs.each_ref(), b);
            }
            *coefficient.leaf(i % S::DEGREE)
        })
    }
}
