//! Many points, each times its own scalar.

use alloc::vec::Vec;

use ena_field::lanes::LANES;

use super::table::WIDTH;
use super::{Lattice, Multiples, Multiplier, Split, lattice_for, plan_vartime};
use crate::batch::{self, Batch};
use crate::compiled::CompiledBatches;
use crate::way::{Elements, OnRing};
use crate::{Affine, Curve, LengthMismatch, Projective};

impl<C: Curve> Projective<C> {
    /// Each point times its scalar, in constant time: one point in each lane, and across threads
    /// under the `rayon` feature. Fails if the lengths differ.
    ///
    /// ```
    /// use ena_curves::p384::{AffinePoint, ProjectivePoint, Scalar};
    ///
    /// let (g, k) = (AffinePoint::generator(), Scalar::from(7));
    /// assert_eq!(ProjectivePoint::mul_batch(&[g, -g], &[k, k])?, [g * k, -g * k]);
    /// # Ok::<(), ena_curves::LengthMismatch>(())
    /// ```
    pub fn mul_batch(
        points: &[Affine<C>],
        scalars: &[C::Scalar],
    ) -> Result<Vec<Self>, LengthMismatch> {
        Products {
            points,
            scalars,
            public: false,
        }
        .all()
    }

    /// [`mul_batch`](Self::mul_batch), in a time that shows the scalars' lengths and nothing else.
    /// It is faster for short ones, such as the random weights of a batch verification.
    pub fn mul_batch_vartime(
        points: &[Affine<C>],
        scalars: &[C::Scalar],
    ) -> Result<Vec<Self>, LengthMismatch> {
        Products {
            points,
            scalars,
            public: true,
        }
        .all()
    }
}

pub struct Products<'a, C: Curve> {
    points: &'a [Affine<C>],
    scalars: &'a [C::Scalar],
    /// Whether the scalars' lengths are.
    public: bool,
}

impl<C: Curve> Products<'_, C> {
    fn all(&self) -> Result<Vec<Projective<C>>, LengthMismatch> {
        LengthMismatch::check(self.points.len(), self.scalars.len())?;
        Ok(C::compiled_batches().multiply(self))
    }

    pub(crate) fn len(&self) -> usize {
        self.points.len()
    }

    /// Hands `work` the multiplier whose inputs are the scalars of `items`.
    fn with_multiplier<const N: usize, T>(
        &self,
        items: [usize; N],
        work: impl FnOnce(&Multiplier<'_>) -> T,
    ) -> T {
        let checked = items.iter().all(|&i| self.points[i].checked);
        let (lattice, bits): (Option<Lattice<_>>, _) = match self.public {
            true => plan_vartime::<C>(checked, &items.map(|i| self.scalars[i])),
            false => (lattice_for::<C>(checked), usize::MAX),
        };
        let splits = items.map(|i| Split::new(lattice, &self.scalars[i]));
        work(&Multiplier::Secret {
            parts: splits[0].parts,
            bits: splits[0].bits.min(bits),
            digit: &|input, part, position| splits[input].digit(part, position, WIDTH),
        })
    }
}

impl<C: Curve> Batch<C> for Products<'_, C> {
    type Item = Projective<C>;

    fn single(&self, item: usize) -> Projective<C> {
        let point = Projective::from(&self.points[item]);
        match self.public {
            true => self.with_multiplier([item], |by| point.multiplied(by)),
            false => point.mul_scalar(&self.scalars[item]),
        }
    }

    fn batched<E: Elements<C::Base>>(
        &self,
        items: [usize; LANES],
        _: impl Fn(&E) -> E,
    ) -> [Projective<C>; LANES] {
        let points = items.map(|i| Projective::from(&self.points[i]));
        let (multiples, loaded) = (Multiples::<OnRing<C, E>>::new(), batch::load(&points));
        let products = self.with_multiplier(items, |by| multiples.multiply(&loaded, by));
        batch::store(&products, |input| points[input].checked)
    }
}
