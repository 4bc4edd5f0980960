//! arkworks' bytes for points, with ena's tests of the subgroup.

use alloc::vec::Vec;

use ark_ec::CurveGroup;
use ark_ec::short_weierstrass as sw;
use ark_serialize::{
    CanonicalDeserialize, CanonicalSerialize, Compress, Read, SerializationError, Valid, Validate,
    Write,
};
use ena_engine::curves as ena;

use crate::curves::Group;
use crate::{Affine, Point, Projective};

pub type Outcome<T> = Result<T, SerializationError>;

pub fn valid_if(holds: bool) -> Outcome<()> {
    holds.then_some(()).ok_or(SerializationError::InvalidData)
}

impl<P: CanonicalSerialize> CanonicalSerialize for Point<P> {
    fn serialize_with_mode<W: Write>(&self, writer: W, compress: Compress) -> Outcome<()> {
        self.inner.serialize_with_mode(writer, compress)
    }

    fn serialized_size(&self, compress: Compress) -> usize {
        self.inner.serialized_size(compress)
    }
}

impl<C: Group> Valid for Affine<C> {
    fn check(&self) -> Outcome<()> {
        valid_if(self.to_ena().validate().is_ok())
    }

    /// In lanes, and in shares that bound the memory.
    fn batch_check<'a>(points: impl Iterator<Item = &'a Self> + Send) -> Outcome<()> {
        let mut points = points.peekable();
        while points.peek().is_some() {
            let share = points.by_ref().take(1 << 12);
            let share = Vec::from_iter(share.map(|point| point.to_ena().to_uncompressed()));
            valid_if(
                ena::Affine::<C::Ena>::decode_batch(&share)
                    .iter()
                    .all(Result::is_ok),
            )?;
        }
        Ok(())
    }
}

impl<C: Group> Valid for Projective<C> {
    fn check(&self) -> Outcome<()> {
        self.into_affine().check()
    }

    fn batch_check<'a>(points: impl Iterator<Item = &'a Self> + Send) -> Outcome<()> {
        Affine::batch_check(Self::normalize_batch(&Vec::from_iter(points.copied())).iter())
    }
}

impl<C: Group> CanonicalDeserialize for Affine<C> {
    fn deserialize_with_mode<R: Read>(
        reader: R,
        compress: Compress,
        validate: Validate,
    ) -> Outcome<Self> {
        let point = Self::unchecked(sw::Affine::deserialize_with_mode(
            reader,
            compress,
            Validate::No,
        )?);
        match validate {
            Validate::Yes => point.check().map(|()| Self::of_subgroup(point.inner)),
            Validate::No => Ok(point),
        }
    }
}

impl<C: Group> CanonicalDeserialize for Projective<C> {
    fn deserialize_with_mode<R: Read>(
        reader: R,
        compress: Compress,
        validate: Validate,
    ) -> Outcome<Self> {
        Affine::deserialize_with_mode(reader, compress, validate).map(Self::from)
    }
}
