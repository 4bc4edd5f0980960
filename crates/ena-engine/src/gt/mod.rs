//! The group of the pairing's values.

mod encoding;
pub(super) mod generator;

use core::borrow::Borrow;
use core::ops::Neg;

use ena_curves::PairingCurve;
use ena_field::Invert;
use ena_field::ff::Field;
use ena_tower::Sextic;
use ena_tower::sextic::{Arithmetic, Element, Serial};
pub use encoding::GtError;
use group::Group;
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use super::family::extra_factor;
use super::{MillerLoopResult, PairingEngine};

/// The subgroup of order r of F(q^k), written additively: `+` multiplies, `*` raises to a scalar.
#[derive(Clone, Copy)]
pub struct Gt<P: PairingCurve>(pub(super) Element<P>);

impl<P: PairingEngine> Gt<P> {
    /// The field's 1.
    pub const fn identity() -> Self {
        Self(Element::<P>::ONE)
    }

    /// `self + self`.
    #[must_use]
    pub fn double(&self) -> Self {
        Self(Serial::<P>::cyclotomic_square(&self.0))
    }

    /// The element of F(q^k).
    pub fn to_field(&self) -> P::Fk {
        Sextic::from_powers(self.0.powers())
    }

    /// Takes a value of `pairing` to the textbook one, whose exponent is exactly (q^k − 1)/r.
    ///
    /// `pairing` is the textbook value to the power 3 on BLS12 curves, 2t(6t² + 3t + 1) on BN
    /// curves and 3t²/49 on KSS18 curves, where t is the seed.
    #[must_use]
    pub fn to_textbook(&self) -> Self {
        self.power(&extra_factor::<P>().inverse_or_zero())
    }

    fn product(&self, other: &Self) -> Self {
        Self(P::compiled().product(&self.0, &other.0))
    }

    fn quotient(&self, other: &Self) -> Self {
        self.product(&-other)
    }

    fn power(&self, scalar: &P::Scalar) -> Self {
        Self(P::compiled().power(&self.0, scalar))
    }
}

/// Implements an operator and its assigning form, on values and references.
macro_rules! operator {
    ($Left:ty, $Right:ty, $Op:ident $op:ident $Assign:ident $assign:ident, $method:path) => {
        $crate::gt::operator!(@binary $Left, $Left, $Right, $Op $op, $method);
        $crate::gt::operator!(@binary $Left, &$Left, $Right, $Op $op, $method);
        $crate::gt::operator!(@assign $Left, $Right, $Assign $assign, $method);
        $crate::gt::operator!(@binary $Left, $Left, &$Right, $Op $op, $method);
        $crate::gt::operator!(@binary $Left, &$Left, &$Right, $Op $op, $method);
        $crate::gt::operator!(@assign $Left, &$Right, $Assign $assign, $method);
    };
    (@binary $Out:ty, $Left:ty, $Right:ty, $Op:ident $op:ident, $method:path) => {
        impl<P: PairingEngine> core::ops::$Op<$Right> for $Left {
            type Output = $Out;
            fn $op(self, other: $Right) -> $Out {
                $method(&self, &other)
            }
        }
    };
    (@assign $Left:ty, $Right:ty, $Assign:ident $assign:ident, $method:path) => {
        impl<P: PairingEngine> core::ops::$Assign<$Right> for $Left {
            fn $assign(&mut self, other: $Right) {
                *self = $method(self, &other);
            }
        }
    };
}
pub(super) use operator;

operator!(Gt<P>, Gt<P>, Add add AddAssign add_assign, Gt::product);
operator!(Gt<P>, Gt<P>, Sub sub SubAssign sub_assign, Gt::quotient);

impl<P: PairingEngine, S: Borrow<P::Scalar>> core::ops::Mul<S> for Gt<P> {
    type Output = Self;

    fn mul(self, scalar: S) -> Self {
        self.power(scalar.borrow())
    }
}

impl<P: PairingEngine, S: Borrow<P::Scalar>> core::ops::Mul<S> for &Gt<P> {
    type Output = Gt<P>;

    fn mul(self, scalar: S) -> Gt<P> {
        self.power(scalar.borrow())
    }
}

impl<P: PairingEngine, S: Borrow<P::Scalar>> core::ops::MulAssign<S> for Gt<P> {
    fn mul_assign(&mut self, scalar: S) {
        *self = self.power(scalar.borrow());
    }
}

impl<P: PairingEngine> Neg for &Gt<P> {
    type Output = Gt<P>;

    fn neg(self) -> Gt<P> {
        Gt(self.0.conjugate())
    }
}

impl<P: PairingEngine> Neg for Gt<P> {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

impl<P: PairingEngine, T: Borrow<Self>> core::iter::Sum<T> for Gt<P> {
    fn sum<I: Iterator<Item = T>>(values: I) -> Self {
        values.fold(Self::identity(), |sum, value| sum + value.borrow())
    }
}

impl<P: PairingEngine> Default for Gt<P> {
    fn default() -> Self {
        Self::identity()
    }
}

impl<P: PairingEngine> zeroize::DefaultIsZeroes for Gt<P> {}

impl<P: PairingEngine> ConstantTimeEq for Gt<P> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

impl<P: PairingEngine> ConditionallySelectable for Gt<P> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(Element::<P>::conditional_select(&a.0, &b.0, choice))
    }
}

impl<P: PairingEngine> PartialEq for Gt<P> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<P: PairingEngine> Eq for Gt<P> {}

impl<P: PairingEngine> Group for Gt<P> {
    type Scalar = P::Scalar;

    /// Draws an element of F(q^k), not a scalar, so that even a public seed gives an unknown
    /// logarithm. Never the identity.
    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        let element = P::Fk::try_random(rng)?;
        let element = P::Fk::conditional_select(&element, &P::Fk::ONE, element.is_zero());
        let value = MillerLoopResult::<P>::from_field(&element).final_exponentiation();
        // Only a broken generator draws the identity, and a loop would hang on that.
        let is_identity = value.is_identity();
        Ok(Self::conditional_select(
            &value,
            &Self::generator(),
            is_identity,
        ))
    }

    fn identity() -> Self {
        Self::identity()
    }

    /// The pairing of the generators. A process computes it once.
    fn generator() -> Self {
        generator::get()
    }

    fn is_identity(&self) -> Choice {
        self.ct_eq(&Self::identity())
    }

    fn double(&self) -> Self {
        self.double()
    }
}

impl<P: PairingEngine> group::prime::PrimeGroup for Gt<P> {}
