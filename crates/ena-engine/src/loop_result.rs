//! The value of a loop, before the final exponentiation.

use core::borrow::Borrow;
use core::fmt;

use ena_curves::PairingCurve;
use ena_field::ff::Field;
use ena_tower::Sextic;
use ena_tower::sextic::Element;
use subtle::{Choice, ConditionallySelectable};

use super::{Gt, PairingEngine};

/// The value of a net's or of Miller's loop. `+` multiplies such values, so that a product of
/// pairings needs one [`final_exponentiation`](Self::final_exponentiation).
///
/// It is defined only up to factors that the final exponentiation removes, and so cannot be
/// compared or stored.
#[derive(Clone, Copy)]
pub struct MillerLoopResult<P: PairingCurve>(pub(super) Element<P>);

impl<P: PairingEngine> MillerLoopResult<P> {
    /// The pairing, or product of pairings, that this value stands for.
    pub fn final_exponentiation(&self) -> Gt<P> {
        Gt(P::compiled().final_exponentiation(&self.0))
    }

    /// From an element that is not zero.
    #[doc(hidden)]
    pub fn from_field(value: &P::Fk) -> Self {
        Self(Sextic::from_powers(value.powers()))
    }

    /// One of the elements that this value may be.
    #[doc(hidden)]
    pub fn to_field(&self) -> P::Fk {
        Sextic::from_powers(self.0.powers())
    }

    fn product(&self, other: &Self) -> Self {
        Self(P::compiled().product(&self.0, &other.0))
    }
}

/// The empty product.
impl<P: PairingCurve> Default for MillerLoopResult<P> {
    fn default() -> Self {
        Self(Element::<P>::ONE)
    }
}

impl<P: PairingCurve> fmt::Debug for MillerLoopResult<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MillerLoopResult").field(&self.0).finish()
    }
}

impl<P: PairingCurve> ConditionallySelectable for MillerLoopResult<P> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(Element::<P>::conditional_select(&a.0, &b.0, choice))
    }
}

impl<P: PairingCurve> zeroize::DefaultIsZeroes for MillerLoopResult<P> {}

super::gt::operator!(MillerLoopResult<P>, MillerLoopResult<P>, Add add AddAssign add_assign, MillerLoopResult::product);

impl<P: PairingEngine, T: Borrow<Self>> core::iter::Sum<T> for MillerLoopResult<P> {
    fn sum<I: Iterator<Item = T>>(values: I) -> Self {
        values
            .map(|value| *value.borrow())
            .reduce(|a, b| a + b)
            .unwrap_or_default()
    }
}

impl<P: PairingEngine> pairing::MillerLoopResult for MillerLoopResult<P> {
    type Gt = Gt<P>;

    fn final_exponentiation(&self) -> Gt<P> {
        self.final_exponentiation()
    }
}
