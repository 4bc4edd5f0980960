//! Sums are arkworks', and multiples are ena's.

use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use ark_ec::short_weierstrass::Bucket;
use ark_ec::{AdditiveGroup, AffineRepr, PrimeGroup};
use ark_ff::PrimeField;

use crate::curves::Group;
use crate::{Affine, Point, Projective};

macro_rules! additive {
    ($Op:ident $op:ident $Assign:ident $assign:ident) => {
        additive!(Point<Q>, $Op $op $Assign $assign);
        additive!(&Point<Q>, $Op $op $Assign $assign);
        additive!(&mut Point<Q>, $Op $op $Assign $assign);
    };
    ($Other:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        impl<P: $Op<Q>, Q: Copy> $Op<$Other> for Point<P> {
            type Output = Point<P::Output>;

            fn $op(self, other: $Other) -> Self::Output {
                Point {
                    inner: self.inner.$op(other.inner),
                    in_subgroup: self.in_subgroup && other.in_subgroup,
                }
            }
        }

        impl<P: $Assign<Q>, Q: Copy> $Assign<$Other> for Point<P> {
            fn $assign(&mut self, other: $Other) {
                self.inner.$assign(other.inner);
                self.in_subgroup = self.in_subgroup && other.in_subgroup;
            }
        }
    };
}

additive!(Add add AddAssign add_assign);
additive!(Sub sub SubAssign sub_assign);

impl<C: Group> AddAssign<&Bucket<C>> for Projective<C> {
    fn add_assign(&mut self, bucket: &Bucket<C>) {
        self.inner += bucket;
        self.in_subgroup = false;
    }
}

impl<P: Neg<Output = P>> Neg for Point<P> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(P::neg)
    }
}

impl<C: Group, T> Sum<T> for Projective<C>
where
    Self: AddAssign<T>,
{
    fn sum<I: Iterator<Item = T>>(points: I) -> Self {
        let mut sum = Self::ZERO;
        points.for_each(|point| sum += point);
        sum
    }
}

impl<C: Group, T: Borrow<C::ScalarField>> Mul<T> for Projective<C> {
    type Output = Self;

    fn mul(self, scalar: T) -> Self {
        self.mul_bigint(scalar.borrow().into_bigint())
    }
}

impl<C: Group, T: Borrow<C::ScalarField>> Mul<T> for Affine<C> {
    type Output = Projective<C>;

    fn mul(self, scalar: T) -> Projective<C> {
        self.into_group() * scalar
    }
}

impl<C: Group, T: Borrow<C::ScalarField>> MulAssign<T> for Projective<C> {
    fn mul_assign(&mut self, scalar: T) {
        *self = *self * scalar;
    }
}
