//! The points: arkworks' coordinates, and whether they are known to lie in the subgroup.

use core::borrow::Borrow;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use ark_ec::short_weierstrass as sw;
use ark_ff::{Field, UniformRand};
use ark_std::rand::Rng;
use ark_std::rand::distributions::{Distribution, Standard};
use ena_engine::curves as ena;
use zeroize::Zeroize;

use crate::convert::{from_ena, to_ena};
use crate::curves::{Base, Group};

/// arkworks' point `P`, with its heavy work done by ena. It dereferences to `P`.
///
/// Every operation is right on the whole curve. Multiples are faster if the point descends only from
/// the generator, `rand`, `new`, `clear_cofactor` and single points read with validation.
#[derive(Clone, Copy)]
pub struct Point<P> {
    pub(crate) inner: P,
    pub(crate) in_subgroup: bool,
}

/// A point in affine coordinates.
pub type Affine<C> = Point<sw::Affine<C>>;
/// A point in Jacobian coordinates.
pub type Projective<C> = Point<sw::Projective<C>>;

impl<P> Point<P> {
    pub(crate) const fn of_subgroup(inner: P) -> Self {
        Self {
            inner,
            in_subgroup: true,
        }
    }

    pub(crate) const fn unchecked(inner: P) -> Self {
        Self {
            inner,
            in_subgroup: false,
        }
    }

    pub(crate) fn map<Q>(self, same_group: impl FnOnce(P) -> Q) -> Point<Q> {
        Point {
            inner: same_group(self.inner),
            in_subgroup: self.in_subgroup,
        }
    }
}

impl<C: Group> Affine<C> {
    /// The point (x, y).
    ///
    /// # Panics
    /// As in arkworks, if it is off the curve or outside the subgroup.
    pub fn new(x: Base<C>, y: Base<C>) -> Self {
        let checked = Self::new_unchecked(x, y).to_ena().validate();
        checked.unwrap_or_else(|error| panic!("{error}"));
        Self::of_subgroup(sw::Affine::new_unchecked(x, y))
    }

    /// The point (x, y), which the caller knows to be on the curve.
    pub const fn new_unchecked(x: Base<C>, y: Base<C>) -> Self {
        Self::unchecked(sw::Affine::new_unchecked(x, y))
    }

    /// The point at infinity.
    pub const fn identity() -> Self {
        Self::of_subgroup(sw::Affine::identity())
    }

    /// Whether this point of the curve is in the subgroup of prime order.
    pub fn is_in_correct_subgroup_assuming_on_curve(&self) -> bool {
        self.to_ena().is_torsion_free().into()
    }

    pub(crate) fn to_ena(self) -> ena::Affine<C::Ena> {
        match (ark_ec::AffineRepr::xy(&self.inner), self.in_subgroup) {
            (None, _) => ena::Affine::identity(),
            (Some((x, y)), true) => {
                ena::Affine::from_xy_in_subgroup_unchecked(to_ena(&x), to_ena(&y))
            }
            (Some((x, y)), false) => ena::Affine::from_xy_unchecked(to_ena(&x), to_ena(&y)),
        }
    }
}

impl<C: Group> Projective<C> {
    pub(crate) fn to_ena(self) -> ena::Projective<C::Ena> {
        let [x, y, z] = [&self.x, &self.y, &self.z].map(to_ena);
        let point = ena::Projective::from_jacobian_unchecked(x, y, z);
        match self.in_subgroup {
            true => point.as_multiple_of(&ena::Affine::generator()),
            false => point,
        }
    }

    /// (x/z, y/z) is (xz/z², yz²/z³).
    pub(crate) fn from_ena(point: &ena::Projective<C::Ena>, in_subgroup: bool) -> Self {
        let [x, y, z]: [Base<C>; 3] = [point.x(), point.y(), point.z()].map(from_ena);
        let inner = sw::Projective::new_unchecked(x * z, y * z.square(), z);
        Self { inner, in_subgroup }
    }
}

macro_rules! conversions {
    ($($From:ty => $To:ty, $convert:expr;)*) => {$(
        impl<C: Group> From<$From> for $To {
            fn from(point: $From) -> Self {
                $convert(point)
            }
        }
    )*};
}

conversions! {
    Affine<C> => Projective<C>, |p: Affine<C>| p.map(Into::into);
    Projective<C> => Affine<C>, |p: Projective<C>| p.map(Into::into);
    &Affine<C> => Affine<C>, |p: &Self| *p;
    &Projective<C> => Affine<C>, |p: &Projective<C>| p.map(Into::into);
    sw::Affine<C> => Affine<C>, Point::unchecked;
    sw::Projective<C> => Projective<C>, Point::unchecked;
    sw::Bucket<C> => Projective<C>, |p: sw::Bucket<C>| Point::unchecked(p.into());
    Affine<C> => sw::Affine<C>, |p: Affine<C>| p.inner;
    Projective<C> => sw::Projective<C>, |p: Projective<C>| p.inner;
    Affine<C> => sw::Bucket<C>, |p: Affine<C>| p.inner.into();
}

/// The identity.
impl<P: Default> Default for Point<P> {
    fn default() -> Self {
        Self::of_subgroup(P::default())
    }
}

impl<P> Deref for Point<P> {
    type Target = P;

    fn deref(&self) -> &P {
        &self.inner
    }
}

// arkworks' buckets add whatever borrows as its point.
impl<C: Group> Borrow<sw::Affine<C>> for Affine<C> {
    fn borrow(&self) -> &sw::Affine<C> {
        &self.inner
    }
}

impl<C: Group> Borrow<sw::Affine<C>> for &Affine<C> {
    fn borrow(&self) -> &sw::Affine<C> {
        &self.inner
    }
}

impl<P: PartialEq<Q>, Q> PartialEq<Point<Q>> for Point<P> {
    fn eq(&self, other: &Point<Q>) -> bool {
        self.inner == other.inner
    }
}

impl<P: Eq> Eq for Point<P> {}

impl<P: Hash> Hash for Point<P> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.inner.hash(state);
    }
}

impl<P: fmt::Debug> fmt::Debug for Point<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}

impl<P: fmt::Display> fmt::Display for Point<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}

impl<P: Zeroize> Zeroize for Point<P> {
    fn zeroize(&mut self) {
        self.inner.zeroize();
    }
}

/// The point that arkworks draws from the same generator.
impl<C: Group> Distribution<Affine<C>> for Standard {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Affine<C> {
        Point::of_subgroup(UniformRand::rand(rng))
    }
}

/// The point that arkworks draws from the same generator.
impl<C: Group> Distribution<Projective<C>> for Standard {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Projective<C> {
        Point::of_subgroup(UniformRand::rand(rng))
    }
}
