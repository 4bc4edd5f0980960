//! Many messages at once. All but the hash itself runs in lanes.

use alloc::vec::Vec;

use ena_field::internal::inverse_roots;
use ena_field::lanes::LANES;

use super::{HashError, Map, Mapped, Suite, XmdHash, h_eff};
use crate::batch::{self, Batch};
use crate::compiled::CompiledBatches;
use crate::curve::Leaf;
use crate::mul::Multiples;
use crate::way::{Elements, OnRing, Way};
use crate::{Curve, Projective};

impl<C: Suite> Projective<C> {
    /// [`hash_to_curve`](Self::hash_to_curve) of each message: one in each lane, and across threads
    /// under the `rayon` feature.
    ///
    /// ```
    /// use ena_curves::p384::ProjectivePoint;
    ///
    /// let dst = b"MY-APP-V01-CS01-with-P384_XMD:SHA-384_SSWU_RO_";
    /// let points = ProjectivePoint::hash_to_curve_batch(&["one", "two"], dst)?;
    /// assert_eq!(points[1], ProjectivePoint::hash_to_curve(b"two", dst)?);
    /// # Ok::<(), ena_curves::hash::HashError>(())
    /// ```
    pub fn hash_to_curve_batch(
        messages: &[impl AsRef<[u8]>],
        dst: &[u8],
    ) -> Result<Vec<Self>, HashError> {
        Self::hash_to_curve_batch_with::<C::Hash>(messages, dst)
    }
}

impl<C: Mapped> Projective<C> {
    /// [`hash_to_curve_with`](Self::hash_to_curve_with) of each message, batched in the same way.
    pub fn hash_to_curve_batch_with<H: XmdHash>(
        messages: &[impl AsRef<[u8]>],
        dst: &[u8],
    ) -> Result<Vec<Self>, HashError> {
        let messages: Vec<_> = messages.iter().map(|message| [message.as_ref()]).collect();
        Self::hash_parts_to_curve_batch::<H, 1>(&messages, dst)
    }

    /// The batch of messages that are each in `N` parts, which are not copied.
    pub fn hash_parts_to_curve_batch<H: XmdHash, const N: usize>(
        messages: &[[&[u8]; N]],
        dst: &[u8],
    ) -> Result<Vec<Self>, HashError> {
        let draw = |parts: &[&[u8]]| Self::hash_parts_to_field::<H, C::Base, 2>(parts, dst);
        // No error depends on the message, so an empty list gets it too.
        draw(&[])?;
        let draw = &|item: usize| draw(&messages[item]).unwrap_or_default();
        Ok(C::compiled_batches().hash(Messages(draw), messages.len()))
    }
}

/// The two field elements of each message, by its number.
pub struct Messages<'a, C: Curve>(&'a (dyn Fn(usize) -> [C::Base; 2] + Sync));

impl<C: Mapped> Batch<C> for Messages<'_, C> {
    type Item = Projective<C>;

    fn single(&self, item: usize) -> Projective<C> {
        Projective::from_two_elements(&self.0(item))
    }

    fn batched<E: Elements<C::Base>>(
        &self,
        items: [usize; LANES],
        root: impl Fn(&E) -> E,
    ) -> [Projective<C>; LANES] {
        let sum = sum_of_images::<C, E>(&items.map(self.0), root);
        batch::store(
            &Multiples::<OnRing<C, E>>::new().multiply(&sum, &h_eff::<C>()),
            |_| true,
        )
    }
}

/// The maps' stack is free again before the cofactor is cleared.
#[inline(never)]
fn sum_of_images<C: Mapped, E: Elements<C::Base>>(
    u: &[[C::Base; 2]; LANES],
    root: impl Fn(&E) -> E,
) -> [E; 3] {
    let powers = inverse_roots::<Leaf<C>, _, _>;
    let image = |i: usize| C::MAP.apply(&[E::load(|input| &u[input][i])], &root, powers);
    OnRing::<C, E>::add(&image(0)[0], &image(1)[0])
}
