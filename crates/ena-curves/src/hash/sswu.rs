//! The simplified Shallue–van de Woestijne–Ulas map (RFC 9380, section 6.6.2).

use core::array::from_fn;

use ena_field::{Coefficients, LazyField};
use ff::{Field, PrimeField};
use subtle::Choice;

use super::sqrt_ratio::sqrt_ratios;
use super::{Isogeny, Map};
use crate::way::Elements;

/// The map to y² = g(x) = x³ + ax + b, where ab ≠ 0, and the way from there to the suite's curve.
///
/// `F` is F(q) or F(q)\[√−1\], with q ≡ 3 mod 4.
pub struct Sswu<F: LazyField> {
    /// The RFC's A, or A′.
    pub a: F,
    /// Its B, or B′.
    pub b: F,
    /// Its non-square Z.
    pub z: F,
    /// A square root of minus the norm of Z.
    pub root: <F as Coefficients>::Leaf,
    /// To the suite's curve.
    pub isogeny: Isogeny<F>,
}

impl<F: LazyField> Map<F> for Sswu<F> {
    /// Takes no inversion.
    fn apply<E: Elements<F>, const N: usize>(
        &self,
        u: &[E; N],
        _: impl Fn(&E) -> E,
        inverse_roots: impl Fn(&[E::Leaf; N]) -> [E::Leaf; N],
    ) -> [[E; 3]; N] {
        let z = &E::repeated(&self.z);
        let candidates: [_; N] = from_fn(|i| self.candidate(&u[i], z));
        let [g, d3] = [3, 4].map(|part| from_fn(|i| candidates[i][part]));
        let roots = sqrt_ratios::<F, E, N>([&g, &d3], z, &self.root, inverse_roots);
        from_fn(|i| self.image(&u[i], &candidates[i], &roots[i]))
    }
}

impl<F: LazyField> Sswu<F> {
    /// t, n, d, d³·g(x₁) and d³, where x₁ = n/d = −(b/a)·(1 + 1/(t² + t)).
    fn candidate<E: Elements<F>>(&self, u: &E, z: &E) -> [E; 5] {
        let [a, b] = &[&self.a, &self.b].map(E::repeated);
        let t = z.times(&u.squared());
        let sum = t.squared().plus(&t);
        let n = b.times(&sum.plus(&E::one()));
        let d = a.times(&sum.negated().masked_with(z, sum.zero_mask()));
        let d2 = d.squared();
        let d3 = d2.times(&d);
        let g = E::dot([&n, b], [&n.squared().plus(&a.times(&d2)), &d3]);
        [t, n, d, g, d3]
    }

    /// The image of x₁, or of x₂ = t·x₁. As g(x₂) = t³·g(x₁), one of the two is a square.
    fn image<E: Elements<F>>(
        &self,
        u: &E,
        [t, n, d, ..]: &[E; 5],
        (is_square, y1): &(u8, E),
    ) -> [E; 3] {
        let n = t.times(n).masked_with(n, *is_square);
        let y = t.times(u).times(y1).masked_with(y1, *is_square);
        self.isogeny.apply([&n, d], &with_sign_of::<F, E>(u, &y))
    }
}

/// Whichever of ±y has the `sgn0` of `u`: the parity of the lowest coefficient that is not zero.
pub(super) fn with_sign_of<F: LazyField, E: Elements<F>>(u: &E, y: &E) -> E {
    let sign = |x: &F| {
        let leaves = (0..F::DEGREE).rev().map(|i| x.leaf(i));
        leaves.fold(Choice::from(0), |higher, leaf| {
            leaf.is_odd() | (leaf.is_zero() & higher)
        })
    };
    let (us, ys) = (u.store(), y.store());
    let differs = |input| (sign(&us[input]) ^ sign(&ys[input])).unwrap_u8() << input;
    y.masked_with(
        &y.negated(),
        (0..E::INPUTS).fold(0, |mask, input| mask | differs(input)),
    )
}
