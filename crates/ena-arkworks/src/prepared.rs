//! Points of G2 with the lines of Miller's loop.

use core::fmt;

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::SWCurveConfig;
use ark_ff::{AdditiveGroup, Field};
use ark_serialize::{
    CanonicalDeserialize, CanonicalSerialize, Compress, Read, SerializationError, Valid, Validate,
    Write,
};

use crate::curves::{Base, Curve};
use crate::serialize::{Outcome, valid_if};
use crate::{Affine, Projective};

/// A point of G2 with ena's lines for it. It serialises as arkworks' lines for the same point.
pub struct G2Prepared<E: Curve> {
    point: Affine<E::G2>,
    pub(crate) lines: ena_engine::G2Prepared<E::Ena>,
}

impl<E: Curve> From<Affine<E::G2>> for G2Prepared<E> {
    fn from(point: Affine<E::G2>) -> Self {
        let lines = point.to_ena().into();
        Self { point, lines }
    }
}

impl<E: Curve> From<&Affine<E::G2>> for G2Prepared<E> {
    fn from(point: &Affine<E::G2>) -> Self {
        Self::from(*point)
    }
}

impl<E: Curve> From<Projective<E::G2>> for G2Prepared<E> {
    fn from(point: Projective<E::G2>) -> Self {
        Affine::from(point).into()
    }
}

impl<E: Curve> From<&Projective<E::G2>> for G2Prepared<E> {
    fn from(point: &Projective<E::G2>) -> Self {
        Self::from(*point)
    }
}

/// The generator, as in arkworks.
impl<E: Curve> Default for G2Prepared<E> {
    fn default() -> Self {
        Affine::GENERATOR.into()
    }
}

impl<E: Curve> Clone for G2Prepared<E> {
    fn clone(&self) -> Self {
        let lines = self.lines.clone();
        Self { lines, ..*self }
    }
}

impl<E: Curve> fmt::Debug for G2Prepared<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("G2Prepared").field(&self.point).finish()
    }
}

impl<E: Curve> PartialEq for G2Prepared<E> {
    fn eq(&self, other: &Self) -> bool {
        self.point == other.point
    }
}

impl<E: Curve> Eq for G2Prepared<E> {}

impl<E: Curve> CanonicalSerialize for G2Prepared<E> {
    fn serialize_with_mode<W: Write>(&self, writer: W, compress: Compress) -> Outcome<()> {
        E::Lines::from(*self.point).serialize_with_mode(writer, compress)
    }

    fn serialized_size(&self, compress: Compress) -> usize {
        E::Lines::from(*self.point).serialized_size(compress)
    }
}

impl<E: Curve> Valid for G2Prepared<E> {
    fn check(&self) -> Outcome<()> {
        self.point.check()
    }
}

/// Lines that are not those of a point are refused, with or without validation.
impl<E: Curve> CanonicalDeserialize for G2Prepared<E> {
    fn deserialize_with_mode<R: Read>(
        reader: R,
        compress: Compress,
        validate: Validate,
    ) -> Outcome<Self> {
        let lines = E::Lines::deserialize_with_mode(reader, compress, validate)?;
        let point = E::tangent(&lines).map_or(Some(Affine::ZERO), point_of_tangent::<E>);
        let point = point.ok_or(SerializationError::InvalidData)?;
        valid_if(E::Lines::from(*point) == lines)?;
        if validate == Validate::Yes {
            point.check()?;
        }
        Ok(point.into())
    }
}

/// From 3x² and −2y: x = 3(y² − b)/3x². No point of G2 has x = 0.
fn point_of_tangent<E: Curve>([three_xx, minus_two_y]: [Base<E::G2>; 2]) -> Option<Affine<E::G2>> {
    let y = -minus_two_y * Base::<E::G2>::ONE.double().inverse()?;
    let cube = y.square() - E::G2::COEFF_B;
    Some(Affine::new_unchecked(
        (cube.double() + cube) * three_xx.inverse()?,
        y,
    ))
}
