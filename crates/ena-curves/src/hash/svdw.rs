//! The Shallue–van de Woestijne map (RFC 9380, section 6.6.1), which needs no isogeny.

use ena_field::internal::power_by_modulus;
use ena_field::{Coefficients, Invert, LazyField, Linear, Ring};

use super::Map;
use super::sswu::with_sign_of;
use crate::way::Elements;

/// The map to y² = g(x) = x³ + b. The constants have the names of the RFC's appendix F.1.
pub struct Svdw<R> {
    /// The curve's b.
    pub b: R,
    /// The RFC's Z.
    pub z: R,
    /// g(Z).
    pub c1: R,
    /// −Z/2.
    pub c2: R,
    /// The root of −3Z²·g(Z) whose sign is 0.
    pub c3: R,
    /// −4g(Z)/(3Z²).
    pub c4: R,
}

impl<F: LazyField> Map<F> for Svdw<F> {
    fn apply<E: Elements<F>, const N: usize>(
        &self,
        u: &[E; N],
        root: impl Fn(&E) -> E,
        _: impl Fn(&[E::Leaf; N]) -> [E::Leaf; N],
    ) -> [[E; 3]; N] {
        core::array::from_fn(|i| self.image(&u[i], &root))
    }
}

impl<F: LazyField> Svdw<F> {
    fn image<E: Elements<F>>(&self, u: &E, root: impl Fn(&E) -> E) -> [E; 3] {
        let Self {
            b,
            z,
            c1,
            c2,
            c3,
            c4,
        } = self;
        let [b, z, c1, c2, c3, c4] = &[b, z, c1, c2, c3, c4].map(E::repeated);
        let t = u.squared().times(c1);
        let (plus, minus) = (E::one().plus(&t), E::one().minus(&t));
        let inverse = plus.times(&minus).inverse_or_zero();
        let offset = u.times(c3).times(&minus.times(&inverse));
        let ratio = plus.squared().times(&inverse);
        let candidates = [
            c2.minus(&offset),
            c2.plus(&offset),
            ratio.squared().times(c4).plus(z),
        ];

        // g(x₁)·g(x₂)·g(x₃) is a square, so one of the three is. The first such is taken.
        let [first, second, third] = candidates.map(|x| [x, x.squared().times(&x).plus(b)]);
        let or_else = |[x, g]: [E; 2], [next_x, next_g]: [E; 2]| {
            // Euler's criterion, on the norm.
            let symbol = power_by_modulus::<F::Leaf, _>(&norm(&g), 1);
            let mask = symbol.plus(&Ring::one()).zero_mask();
            [x.masked_with(&next_x, mask), g.masked_with(&next_g, mask)]
        };
        let [x, g] = or_else(first, or_else(second, third));
        [x, with_sign_of::<F, E>(u, &root(&g)), E::one()]
    }
}

/// The determinant of the product by `x`, whose rows are x, xt and xt² for the adjoined root t.
fn norm<R: Ring + Coefficients<Leaf: Ring>>(x: &R) -> R::Leaf {
    const { assert!(R::DEGREE <= 3) };
    let minor = |a: &R, b: &R, i, j| Ring::minor([a.leaf(i), b.leaf(j)], [a.leaf(j), b.leaf(i)]);
    match R::DEGREE {
        1 => *x.leaf(0),
        2 => minor(x, &x.times_root_plus(0), 0, 1),
        _ => {
            let xt = x.times_root_plus(0);
            let xtt = xt.times_root_plus(0);
            let cofactors = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| minor(&xt, &xtt, i, j));
            Ring::dot([0, 1, 2].map(|i| x.leaf(i)), cofactors.each_ref())
        }
    }
}
