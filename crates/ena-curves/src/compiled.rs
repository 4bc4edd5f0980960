//! The heavy work of a group, behind traits, so that the crate of a curve can compile it once.
//!
//! Generic code is compiled in each crate that calls it, at that crate's level of optimisation. A
//! curve that has [`compile_groups!`](crate::compile_groups) hands out trait objects instead.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use subtle::CtOption;

use crate::encoding::decode::{self, Reading, Root};
use crate::encoding::format::Form;
#[cfg(feature = "hash-to-curve")]
use crate::hash::{self, Mapped};
use crate::mul::{self, Multiplier};
use crate::{Affine, Curve, Encoding, Projective, projective};
#[cfg(feature = "alloc")]
use crate::{DecodeError, batch, encoding, msm};

/// The implementation of both traits.
pub struct Algorithms;

impl<C: Curve> Compiled<C> for Algorithms {}
impl<C: Curve> CompiledBatches<C> for Algorithms {}

/// Work on single points.
pub trait Compiled<C: Curve>: Sync {
    fn add(&self, p: &Projective<C>, q: &Projective<C>) -> Projective<C> {
        projective::add(p, q)
    }

    /// `q` is not the identity.
    fn add_finite(&self, p: &Projective<C>, q: &Affine<C>) -> Projective<C> {
        projective::add_finite(p, q)
    }

    fn double(&self, point: &Projective<C>) -> Projective<C> {
        projective::double(point)
    }

    /// The lengths are equal.
    fn normalize(&self, points: &[Projective<C>], affine: &mut [Affine<C>]) {
        projective::normalize(points, affine);
    }

    fn multiply(&self, point: &Projective<C>, by: &Multiplier<'_>) -> Projective<C> {
        mul::multiply(point, by)
    }

    fn mul_scalar(&self, point: &Projective<C>, scalar: &C::Scalar) -> Projective<C> {
        mul::mul_scalar(point, scalar)
    }

    fn mul_by_generator(&self, scalar: &C::Scalar) -> Projective<C> {
        mul::comb::mul_by_generator(scalar)
    }

    /// The y of any point of the curve.
    fn any_y(&self, x: &C::Base) -> CtOption<C::Base> {
        decode::any_y::<C>(x)
    }

    /// The y of a point of the subgroup.
    fn subgroup_y(&self, x: &C::Base) -> CtOption<C::Base> {
        decode::subgroup_y::<C>(x)
    }

    /// The bytes have the form's length.
    fn read(&self, bytes: &[u8], form: Form, root: Root<'_, C>) -> Reading<C>
    where
        C: Encoding,
    {
        Reading::with_root(bytes, form, root)
    }

    #[cfg(feature = "hash-to-curve")]
    fn map_to_curve(&self, u: &C::Base) -> Projective<C>
    where
        C: Mapped,
    {
        hash::map_to_curve(u)
    }

    #[cfg(feature = "hash-to-curve")]
    fn sum_of_images(&self, u: &[C::Base; 2]) -> Projective<C>
    where
        C: Mapped,
    {
        hash::sum_of_images(u)
    }
}

/// Work on lists. It is an object of its own, so that the linker can leave it out.
pub trait CompiledBatches<C: Curve>: Sync {
    /// The lengths are equal, or there are no scalars.
    #[cfg(feature = "alloc")]
    fn msm_vartime(&self, points: &[Affine<C>], scalars: &[C::Scalar]) -> Projective<C> {
        msm::msm_vartime(points, scalars)
    }

    #[cfg(feature = "alloc")]
    fn multiply(&self, products: &mul::batch::Products<'_, C>) -> Vec<Projective<C>> {
        batch::run(products, products.len(), Projective::identity())
    }

    #[cfg(feature = "alloc")]
    fn decode(&self, items: &[&[u8]], is_trusted: bool) -> Vec<Result<Affine<C>, DecodeError>>
    where
        C: Encoding,
    {
        batch::run::<C, _>(
            &encoding::batch::Encodings { items, is_trusted },
            items.len(),
            Err(DecodeError::Flags),
        )
    }

    #[cfg(all(feature = "alloc", feature = "hash-to-curve"))]
    fn hash(&self, messages: hash::batch::Messages<'_, C>, count: usize) -> Vec<Projective<C>>
    where
        C: Mapped,
    {
        batch::run(&messages, count, Projective::identity())
    }
}

/// In the `impl PairingCurve` of this curve: compiles the work of G1 and G2 in the present crate.
#[doc(hidden)]
#[macro_export]
macro_rules! compile_groups {
    ($Curve:ident) => {
        $crate::compile_groups!(compiled_g1: Compiled<G1<$Curve>>);
        $crate::compile_groups!(compiled_g2: Compiled<G2<$Curve>>);
        $crate::compile_groups!(compiled_g1_batches: CompiledBatches<G1<$Curve>>);
        $crate::compile_groups!(compiled_g2_batches: CompiledBatches<G2<$Curve>>);
    };
    ($hook:ident: $Trait:ident<$Group:ident<$Curve:ident>>) => {
        #[inline]
        fn $hook() -> &'static (impl $crate::internal::$Trait<$crate::$Group<Self>> + ?Sized) {
            static OBJECT: &dyn $crate::internal::$Trait<$crate::$Group<$Curve>> =
                &$crate::internal::Algorithms;
            OBJECT
        }
    };
}
