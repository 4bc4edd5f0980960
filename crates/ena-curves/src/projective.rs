//! Points in homogeneous projective coordinates, and the way to and from affine ones.

use core::array::from_fn;
use core::fmt;

use ena_field::{Linear, Ring};
use ff::Field;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use crate::compiled::Compiled;
use crate::curve::has_even_order;
use crate::jacobian::Jacobian;
use crate::way::{Serial, Way};
use crate::{Affine, Curve, LengthMismatch, law};

/// The point (x/z, y/z), or the identity when z = 0. This is the form to compute in.
pub struct Projective<C: Curve> {
    pub(crate) xyz: [C::Base; 3],
    /// Whether the way that this point was made proves it to be in the subgroup. Public.
    pub(crate) checked: bool,
}

impl<C: Curve> Projective<C> {
    /// The identity: the point at infinity.
    pub fn identity() -> Self {
        Affine::identity().into()
    }

    /// The generator of the subgroup.
    pub fn generator() -> Self {
        Affine::generator().into()
    }

    /// The point (x/z, y/z), which the caller knows to be on the curve; the identity if z = 0.
    pub fn from_xyz_unchecked(x: C::Base, y: C::Base, z: C::Base) -> Self {
        let point = Self {
            xyz: [x, y, z],
            checked: false,
        };
        Self::conditional_select(&point, &Self::identity(), z.is_zero())
    }

    /// The point (x/z², y/z³), which the caller knows to be on the curve; the identity if z = 0.
    pub fn from_jacobian_unchecked(x: C::Base, y: C::Base, z: C::Base) -> Self {
        Self {
            xyz: Jacobian::<C>::from_xyz(x, y, z).to_homogeneous(),
            checked: false,
        }
    }

    /// This point, which the caller computed as a multiple of `source`, with that one's record of
    /// having been checked.
    #[doc(hidden)]
    pub fn as_multiple_of(&self, source: &Affine<C>) -> Self {
        let checked = source.checked;
        Self { checked, ..*self }
    }

    /// The numerator of the affine x.
    #[inline]
    pub fn x(&self) -> &C::Base {
        &self.xyz[0]
    }

    /// The numerator of the affine y.
    #[inline]
    pub fn y(&self) -> &C::Base {
        &self.xyz[1]
    }

    /// The denominator of both.
    #[inline]
    pub fn z(&self) -> &C::Base {
        &self.xyz[2]
    }

    /// Whether this is the identity.
    #[inline]
    pub fn is_identity(&self) -> Choice {
        self.z().is_zero()
    }

    /// Whether the point satisfies the curve's equation, y²z = x³ + axz² + bz³.
    pub fn is_on_curve(&self) -> Choice {
        let [x, y, z] = &self.xyz;
        let zz = z.squared();
        let left = y.squared().minus(&zz.times(&C::B)).times(z);
        left.ct_eq(&Serial::<C>::plus_ax(&x.squared(), &zz).times(x))
    }

    /// `self + other`.
    #[allow(clippy::should_implement_trait)] // `Add` is implemented too.
    pub fn add(&self, other: &Self) -> Self {
        C::compiled().add(self, other)
    }

    /// `self + other`, one product cheaper than [`add`](Self::add).
    pub fn add_mixed(&self, other: &Affine<C>) -> Self {
        Self::conditional_select(&self.add_finite(other), self, other.infinity)
    }

    /// `self + other`, where `other` is not the identity.
    pub(crate) fn add_finite(&self, other: &Affine<C>) -> Self {
        C::compiled().add_finite(self, other)
    }

    /// `2·self`.
    #[must_use]
    pub fn double(&self) -> Self {
        C::compiled().double(self)
    }

    /// Converts `points` into `affine` with one inversion in all, and no allocation.
    pub fn try_batch_normalize(
        points: &[Self],
        affine: &mut [Affine<C>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check(points.len(), affine.len())?;
        C::compiled().normalize(points, affine);
        Ok(())
    }

    /// [`try_batch_normalize`](Self::try_batch_normalize), as [`group::Curve`] declares it.
    ///
    /// # Panics
    /// If the lengths differ, as that trait demands.
    pub fn batch_normalize(points: &[Self], affine: &mut [Affine<C>]) {
        if let Err(error) = Self::try_batch_normalize(points, affine) {
            panic!("{error}");
        }
    }

    fn normalized_by(&self, z_inverse: &C::Base) -> Affine<C> {
        let finite = Affine {
            checked: self.checked,
            ..Affine::from_xy_unchecked(self.x().times(z_inverse), self.y().times(z_inverse))
        };
        Affine::conditional_select(&finite, &Affine::identity(), self.is_identity())
    }

    #[inline]
    pub(crate) fn negated(&self) -> Self {
        let [x, y, z] = &self.xyz;
        Self {
            xyz: [*x, y.negated(), *z],
            ..*self
        }
    }
}

pub(crate) fn add<C: Curve>(p: &Projective<C>, q: &Projective<C>) -> Projective<C> {
    Projective {
        xyz: Serial::<C>::add(&p.xyz, &q.xyz),
        checked: p.checked & q.checked,
    }
}

pub(crate) fn add_finite<C: Curve>(p: &Projective<C>, q: &Affine<C>) -> Projective<C> {
    if const { has_even_order::<C>() } {
        return add(p, &q.into());
    }
    Projective {
        xyz: law::add_affine::<Serial<C>>(&p.xyz, [&q.x, &q.y]),
        checked: p.checked & q.checked,
    }
}

pub(crate) fn double<C: Curve>(point: &Projective<C>) -> Projective<C> {
    Projective {
        xyz: law::double::<Serial<C>>(&point.xyz),
        ..*point
    }
}

pub(crate) fn normalize<C: Curve>(points: &[Projective<C>], affine: &mut [Affine<C>]) {
    let ([first, points @ ..], [first_out, affine @ ..]) = (points, affine) else {
        return;
    };
    let denominator =
        |p: &Projective<C>| C::Base::conditional_select(p.z(), &C::Base::ONE, p.is_identity());
    // Each x first holds the product of the denominators before it.
    let mut product = denominator(first);
    for (point, out) in points.iter().zip(affine.iter_mut()) {
        out.x = product;
        product = product.times(&denominator(point));
    }
    let mut inverse = product.invert().unwrap_or(C::Base::ZERO);
    for (point, out) in points.iter().zip(affine).rev() {
        *out = point.normalized_by(&out.x.times(&inverse));
        inverse = inverse.times(&denominator(point));
    }
    *first_out = first.normalized_by(&inverse);
}

impl<C: Curve> From<&Affine<C>> for Projective<C> {
    #[inline]
    fn from(
        &Affine {
            x,
            y,
            infinity,
            checked,
        }: &Affine<C>,
    ) -> Self {
        let z = C::Base::conditional_select(&C::Base::ONE, &C::Base::ZERO, infinity);
        Self {
            xyz: [x, y, z],
            checked,
        }
    }
}

impl<C: Curve> From<Affine<C>> for Projective<C> {
    #[inline]
    fn from(point: Affine<C>) -> Self {
        Self::from(&point)
    }
}

impl<C: Curve> From<&Projective<C>> for Affine<C> {
    fn from(point: &Projective<C>) -> Self {
        let mut affine = [Self::identity()];
        C::compiled().normalize(core::slice::from_ref(point), &mut affine);
        affine[0]
    }
}

impl<C: Curve> From<Projective<C>> for Affine<C> {
    fn from(point: Projective<C>) -> Self {
        Self::from(&point)
    }
}

impl<C: Curve> ConstantTimeEq for Projective<C> {
    fn ct_eq(&self, other: &Self) -> Choice {
        let same_x = self.x().times(other.z()).ct_eq(&other.x().times(self.z()));
        let same_y = self.y().times(other.z()).ct_eq(&other.y().times(self.z()));
        same_x & same_y & !(self.is_identity() ^ other.is_identity())
    }
}

impl<C: Curve> ConditionallySelectable for Projective<C> {
    #[inline]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self {
            xyz: from_fn(|i| C::Base::conditional_select(&a.xyz[i], &b.xyz[i], choice)),
            // Not selected, or it would show the choice.
            checked: a.checked & b.checked,
        }
    }
}

impl<C: Curve> fmt::Debug for Projective<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Projective")
            .field(self.x())
            .field(self.y())
            .field(self.z())
            .finish()
    }
}
