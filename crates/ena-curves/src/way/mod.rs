//! The ways to run the group's formulas, each of which is written once against [`Way`].
//!
//! | way | computes | type |
//! |---|---|---|
//! | serial | one input, one product after another | [`Serial`] |
//! | batched | eight inputs, one in each lane, by the same code on another ring | [`OnRing`] |
//! | packed | one input, in residues, with the reductions of each layer side by side | [`Packed`](packed::Packed) |

pub(crate) mod dispatch;
mod packed;
mod ring;

pub use ena_field::internal::Elements;
use ena_field::internal::{Layers, Representation, Term};
use ena_field::{Coefficients, Linear};
pub(crate) use ring::{OnRing, Serial};

use crate::mul::Selector;
use crate::{CoefficientA, Curve, law};

/// Homogeneous coordinates x, y and z.
pub type Point<A> = [<A as Layers>::Value; 3];

/// The arithmetic of a curve's coordinates.
pub trait Way: Sized + Layers<Value: Coefficients<Leaf: Representation>> {
    type Curve: Curve;

    /// How many inputs a value holds.
    const INPUTS: usize;

    /// `element` for every input.
    fn constant(element: &<Self::Curve as Curve>::Base) -> Self::Value;

    /// Runs a formula where its additions are cheapest.
    fn scope<T>(formula: impl FnOnce() -> T) -> T;

    /// The option that `selector` chooses for each input, in constant time.
    fn pick<'a, const N: usize>(
        selector: &Selector<N>,
        option: impl Fn(usize) -> &'a Self::Value,
    ) -> Self::Value
    where
        Self::Value: 'a;

    /// sum + a·x.
    #[inline(always)]
    fn plus_ax(sum: &Self::Value, x: &Self::Value) -> Self::Value {
        match &Self::Curve::A {
            CoefficientA::Zero => *sum,
            CoefficientA::MinusThree => sum.plus_small(-3, x),
            CoefficientA::Other(a) => sum.plus(&Self::product(Term::Mul(&Self::constant(a), x))),
        }
    }

    /// p + q, for any two points.
    #[inline(always)]
    fn add(p: &Point<Self>, q: &Point<Self>) -> Point<Self> {
        law::add::<Self>(p, q)
    }

    /// 2^count·p.
    fn double_repeatedly(p: &Point<Self>, count: usize) -> Point<Self>;
}

/// [`Layers::layer`]. Except in residues, each product is written straight to its place in the array.
macro_rules! layer {
    ($A:ident, [$($term:expr),+ $(,)?]) => {
        if const { $A::IS_RNS } {
            $A::layer([$($term),+])
        } else {
            [$($A::product($term)),+]
        }
    };
}
pub(crate) use layer;

/// Work that is written for any ring of a curve's coordinates, and so runs batched.
pub trait Task<C: Curve> {
    type Output;

    /// `root` gives a square root wherever there is one.
    fn run<E: Elements<C::Base>>(&self, root: impl Fn(&E) -> E) -> Self::Output;
}
