//! Products of polynomials in w, whose factors are shifted and spread as the multiplier reads them.

use super::{Lanes, Pair, Row, Simd};
use crate::backend::products::{Convolution, Paired, Products, Shifted};
use crate::{Coefficients, Prime};

/// An element of a field, or of an extension, in each lane.
pub trait InLanes<F: Prime, V: Simd>: Coefficients<Leaf = Lanes<F, V>> {}
impl<F: Prime, V: Simd, T: Coefficients<Leaf = Lanes<F, V>>> InLanes<F, V> for T {}

/// One element of a field, or of an extension, in rows.
pub trait InRows<F: Prime, V: Simd>: Coefficients<Leaf = Row<F, V>> {}
impl<F: Prime, V: Simd, T: Coefficients<Leaf = Row<F, V>>> InRows<F, V> for T {}

impl<T, S> Convolution<'_, T, S> {
    /// The sum, in the first six lanes. `V` must multiply integers.
    #[inline(always)]
    pub fn sum<F: Prime, V: Simd>(self) -> Pair<F, V>
    where
        T: InLanes<F, V>,
        S: InRows<F, V>,
    {
        if cfg!(debug_assertions) {
            // Asserts that the parts of a factor can be added.
            let check = |x: &T| _ = x.leaf(0).weight.plus(x.leaf(1).weight);
            for (Shifted(a, _), Paired(b, _)) in self.by_pairs {
                [a[0], a[1], b].into_iter().for_each(check);
            }
            for (Shifted(a, _), b) in self.by_rows {
                a.iter().copied().for_each(check);
                b.leaf(0).weight.plus(b.leaf(1).weight);
            }
        }
        V::Layout::<F>::convolution(self)
    }
}
