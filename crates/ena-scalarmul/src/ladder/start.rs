//! From a point to its first block, and from the last block to the product.

use ena_curves::{Affine, Curve, Projective};
use ena_field::{Linear, Ring};
use ena_net::rank1::{Block, first_terms};
use ff::Field;
use subtle::ConditionallySelectable;
use zeroize::Zeroize;

use super::Bits;
use super::normal::Class;
use super::root::root;

/// The net of a point, normalised as far as the field allows.
pub(super) struct Net<'a, C: Curve> {
    point: &'a Affine<C>,
    alpha: C::Base,
    /// The point (α²x, α³y), whose net this is.
    image: [C::Base; 2],
    /// U(2), U(3) and U(4).
    pub(super) first: [C::Base; 3],
    pub(super) class: Class,
}

impl<'a, C: Curve> Net<'a, C> {
    pub(super) fn new(point: &'a Affine<C>) -> Self {
        Self::from_root(point, &root::<C::Base, _>(&point.y().doubled()))
    }

    /// Given the [`root`] of 2y.
    pub(super) fn from_root(point: &'a Affine<C>, root: &C::Base) -> Self {
        let (class, alpha) = Class::with_alpha(&point.y().doubled(), root);
        let square = alpha.squared();
        let cube = square.times(&alpha);
        let (x, y) = (point.x().times(&square), point.y().times(&cube));
        let (a, b) = (
            C::A.value().times(&square.squared()),
            C::B.times(&cube.squared()),
        );
        Self {
            point,
            alpha,
            image: [x, y],
            first: first_terms(&a, &b, &x, &y),
            class,
        }
    }

    /// The block centred on 0.
    pub(super) fn block(&self) -> Block<C::Base> {
        Block::at_zero(&self.first)
    }

    /// The product, from the block centred on `bits`, which is wiped.
    pub(super) fn finish(&self, block: &mut Block<C::Base>, bits: Bits<'_>) -> Projective<C> {
        let [x, y, z] = block.multiple(&self.image[0], &self.image[1]);
        block.terms.zeroize();
        let mut product = Projective::from_jacobian_unchecked(x, y, z.times(&self.alpha));
        // A point of order 1 or 2 has no net.
        let point = self.point;
        let by_parity =
            Projective::conditional_select(&Projective::identity(), &point.into(), bits.is_odd());
        product.conditional_assign(&by_parity, point.is_identity() | point.y().is_zero());
        product.as_multiple_of(point)
    }
}
