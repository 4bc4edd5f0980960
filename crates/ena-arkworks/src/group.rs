//! arkworks' traits for groups.

use alloc::vec::Vec;

use ark_ec::short_weierstrass as sw;
use ark_ec::{AdditiveGroup, AffineRepr, CurveGroup, PrimeGroup, ScalarMul, VariableBaseMSM};
use ark_ff::{BitIteratorBE, PrimeField, Zero};
use ena_engine::curves::{self as ena, Curve};
use ena_engine::field::Prime;

use crate::convert::prime_to_ena;
use crate::curves::{Base, Group};
use crate::{Affine, Point, Projective};

type Scalar<C> = <<C as Group>::Ena as Curve>::Scalar;

impl<C: Group> AffineRepr for Affine<C> {
    type Config = C;
    type ScalarField = C::ScalarField;
    type BaseField = Base<C>;
    type Group = Projective<C>;

    const GENERATOR: Self = Self::of_subgroup(C::GENERATOR);
    const ZERO: Self = Self::identity();

    fn xy(&self) -> Option<(Base<C>, Base<C>)> {
        self.inner.xy()
    }

    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.inner.is_zero()
    }

    fn generator() -> Self {
        Self::GENERATOR
    }

    fn from_random_bytes(bytes: &[u8]) -> Option<Self> {
        sw::Affine::from_random_bytes(bytes).map(Self::unchecked)
    }

    fn mul_bigint(&self, by: impl AsRef<[u64]>) -> Projective<C> {
        self.into_group().mul_bigint(by)
    }

    fn clear_cofactor(&self) -> Self {
        Self::of_subgroup(self.inner.clear_cofactor())
    }

    fn mul_by_cofactor_to_group(&self) -> Projective<C> {
        Projective::from_ena(&self.into_group().to_ena().mul_vartime(C::COFACTOR), true)
    }
}

impl<C: Group> Zero for Projective<C> {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.inner.is_zero()
    }
}

impl<C: Group> AdditiveGroup for Projective<C> {
    type Scalar = C::ScalarField;

    const ZERO: Self = Self::of_subgroup(sw::Projective::ZERO);

    fn double_in_place(&mut self) -> &mut Self {
        self.inner.double_in_place();
        self
    }
}

impl<C: Group> PrimeGroup for Projective<C> {
    type ScalarField = C::ScalarField;

    fn generator() -> Self {
        Affine::GENERATOR.into()
    }

    fn mul_bigint(&self, by: impl AsRef<[u64]>) -> Self {
        let (point, words) = (self.to_ena(), by.as_ref());
        let multiple = match BitIteratorBE::without_leading_zeros(words).count() {
            ..=64 => point.mul_vartime(words),
            _ => point.mul_integer(&Vec::from_iter(
                words.iter().rev().flat_map(|w| w.to_be_bytes()),
            )),
        };
        Self::from_ena(&multiple, self.in_subgroup)
    }
}

impl<C: Group> CurveGroup for Projective<C> {
    type Config = C;
    type BaseField = Base<C>;
    type Affine = Affine<C>;
    type FullGroup = Affine<C>;

    fn normalize_batch(points: &[Self]) -> Vec<Affine<C>> {
        let inner = Vec::from_iter(points.iter().map(|point| point.inner));
        let normalized = points.iter().zip(sw::Projective::normalize_batch(&inner));
        normalized
            .map(|(point, affine)| point.map(|_| affine))
            .collect()
    }
}

impl<C: Group> ScalarMul for Projective<C> {
    type MulBase = Affine<C>;

    const NEGATION_IS_CHEAP: bool = true;

    fn batch_convert_to_mul_base(points: &[Self]) -> Vec<Affine<C>> {
        Self::normalize_batch(points)
    }
}

/// As arkworks asks, the longer list is cut to the shorter.
fn msm_vartime<C: Group, K>(
    bases: &[Affine<C>],
    scalars: &[K],
    to_ena: impl Fn(&K) -> Scalar<C>,
) -> Projective<C> {
    let terms = bases.iter().zip(scalars).filter(|term| !term.0.is_zero());
    let (points, scalars): (Vec<_>, Vec<_>) = terms.map(|(p, k)| (p.to_ena(), to_ena(k))).unzip();
    let sum = ena::Projective::msm_vartime(&points, &scalars).expect("each point has its scalar");
    Point::from_ena(&sum, bases.iter().all(|base| base.in_subgroup))
}

macro_rules! short_scalars {
    ($($msm:ident: $Integer:ty),*) => {$(
        fn $msm(bases: &[Affine<C>], scalars: &[$Integer]) -> Self {
            msm_vartime(bases, scalars, |&k| u64::from(k).into())
        }
    )*};
}

impl<C: Group> VariableBaseMSM for Projective<C> {
    type Bucket = sw::Bucket<C>;

    const ZERO_BUCKET: Self::Bucket = sw::Bucket::ZERO;

    fn msm_unchecked(bases: &[Affine<C>], scalars: &[C::ScalarField]) -> Self {
        msm_vartime(bases, scalars, prime_to_ena)
    }

    fn msm_bigint(
        bases: &[Affine<C>],
        integers: &[<C::ScalarField as PrimeField>::BigInt],
    ) -> Self {
        msm_vartime(bases, integers, |k| match C::ScalarField::from_bigint(*k) {
            Some(k) => prime_to_ena(&k),
            None => Prime::reduce_be(&ark_ff::BigInteger::to_bytes_be(k)),
        })
    }

    short_scalars!(msm_u1: bool, msm_u8: u8, msm_u16: u16, msm_u32: u32, msm_u64: u64);
}
