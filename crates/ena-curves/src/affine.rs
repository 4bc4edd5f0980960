//! Points in affine coordinates.

use core::fmt;

use ena_field::{Linear, Ring};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use crate::way::Serial;
use crate::{Curve, DecodeError, Projective};

/// A point (x, y), or the identity. This is the form to store, encode and pair.
pub struct Affine<C: Curve> {
    pub(crate) x: C::Base,
    pub(crate) y: C::Base,
    /// If set, (x, y) is (0, 1).
    pub(crate) infinity: Choice,
    /// Whether the way that this point was made proves it to be in the subgroup. Public.
    pub(crate) checked: bool,
}

impl<C: Curve> Affine<C> {
    /// The identity: the point at infinity.
    pub fn identity() -> Self {
        Self {
            x: C::Base::zero(),
            y: C::Base::one(),
            infinity: Choice::from(1),
            checked: true,
        }
    }

    /// The generator of the subgroup.
    pub fn generator() -> Self {
        let (x, y) = C::GENERATOR;
        Self::from_xy_in_subgroup_unchecked(x, y)
    }

    /// The point (x, y), if it is on the curve and in the subgroup.
    pub fn from_xy(x: C::Base, y: C::Base) -> Result<Self, DecodeError> {
        Self::from_xy_unchecked(x, y).validate()
    }

    /// The point (x, y), which the caller knows to be on the curve.
    pub fn from_xy_unchecked(x: C::Base, y: C::Base) -> Self {
        Self {
            x,
            y,
            infinity: Choice::from(0),
            checked: false,
        }
    }

    /// The point (x, y), which you promise to be in the subgroup, as for
    /// [`decode_in_subgroup_unchecked`](Self::decode_in_subgroup_unchecked).
    pub fn from_xy_in_subgroup_unchecked(x: C::Base, y: C::Base) -> Self {
        Self {
            checked: true,
            ..Self::from_xy_unchecked(x, y)
        }
    }

    /// Makes the checks that an `_unchecked` constructor left out. The point that it returns
    /// multiplies at full speed.
    pub fn validate(&self) -> Result<Self, DecodeError> {
        if !bool::from(self.is_on_curve()) {
            return Err(DecodeError::NotOnCurve);
        }
        if !bool::from(self.is_torsion_free()) {
            return Err(DecodeError::NotInSubgroup);
        }
        Ok(Self {
            checked: true,
            ..*self
        })
    }

    /// The x coordinate; 0 for the identity.
    #[inline]
    pub fn x(&self) -> &C::Base {
        &self.x
    }

    /// The y coordinate; 1 for the identity.
    #[inline]
    pub fn y(&self) -> &C::Base {
        &self.y
    }

    /// Whether this is the identity.
    #[inline]
    pub fn is_identity(&self) -> Choice {
        self.infinity
    }

    /// Whether the point satisfies the curve's equation, or is the identity.
    pub fn is_on_curve(&self) -> Choice {
        self.y.squared().ct_eq(&Serial::<C>::y_squared(&self.x)) | self.infinity
    }

    /// Whether this point of the curve is in the subgroup of prime order.
    pub fn is_torsion_free(&self) -> Choice {
        Projective::from(self).is_torsion_free()
    }

    /// [`Projective::mul_integer`]: the multiple by a big-endian integer that is not reduced.
    #[must_use]
    pub fn mul_integer(&self, big_endian: &[u8]) -> Projective<C> {
        Projective::from(self).mul_integer(big_endian)
    }

    pub(crate) fn negated(&self) -> Self {
        let y = C::Base::conditional_select(&self.y.negated(), &self.y, self.infinity);
        Self { y, ..*self }
    }
}

impl<C: Curve> ConstantTimeEq for Affine<C> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.x.ct_eq(&other.x) & self.y.ct_eq(&other.y) & !(self.infinity ^ other.infinity)
    }
}

impl<C: Curve> ConditionallySelectable for Affine<C> {
    #[inline]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self {
            x: C::Base::conditional_select(&a.x, &b.x, choice),
            y: C::Base::conditional_select(&a.y, &b.y, choice),
            infinity: Choice::conditional_select(&a.infinity, &b.infinity, choice),
            // Not selected, or it would show the choice.
            checked: a.checked & b.checked,
        }
    }
}

impl<C: Curve> fmt::Debug for Affine<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.infinity.into() {
            return f.write_str("Affine(identity)");
        }
        f.debug_tuple("Affine")
            .field(&self.x)
            .field(&self.y)
            .finish()
    }
}
