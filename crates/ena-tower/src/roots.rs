//! Square roots in extensions, by descent to the base (the complex method), on elements or on lanes
//! of them. All are constant-time. `base_root` gives a root in the base if there is one.

use core::array::from_fn;

use ena_field::internal::{Representation, inverse_roots, power_by_modulus};
use ena_field::{Coefficients, Invert, LazyField, Prime, Ring, pow_vartime};

use crate::{Cubic, NonResidue, Quadratic};

/// The first non-square among t, t + 1, …, where t is the adjoined root. It is public.
pub(crate) fn non_square<F: LazyField>() -> F {
    // Each is one with probability ½. The limit ends the search if the extension is no field.
    (0..256)
        .map(|c| F::ONE.times_root_plus(c))
        .find(|x| x.sqrt().is_none().into())
        .unwrap_or(F::ZERO)
}

/// With δ = (a₀ ± √norm)/2, a root x₀ + x₁·t of a₀ + a₁·t has x₀² = δ or t²·x₁² = δ. This δ is zero
/// only if a is.
fn delta<F: Prime, B: Invert + Coefficients<Leaf: Invert + Representation<Field = F>>>(
    a0: &B,
    root_of_norm: &B,
) -> B {
    let half = B::Leaf::gather(|_| F::TWO_INV);
    let half_sum = a0.plus(root_of_norm).scaled(&half);
    half_sum.masked_with(a0, half_sum.zero_mask())
}

/// That root, from the mask of the first case, the coefficient that δ gives, and its inverse.
/// 2x₀x₁ = a₁ gives the other.
fn completed<F: Prime, B: Invert + Coefficients<Leaf: Invert + Representation<Field = F>>>(
    a1: &B,
    (is_square, root, inverse): (u8, B, B),
) -> [B; 2] {
    let other = inverse.times(a1).scaled(&B::Leaf::gather(|_| F::TWO_INV));
    [
        other.masked_with(&root, is_square),
        root.masked_with(&other, is_square),
    ]
}

/// For q ≡ 3 mod 4, a root of each (a₀ + a₁·√−1)/m, from a₀, a₁, a root of a₀² + a₁², and m.
pub fn complex_roots<
    F: Prime,
    B: Invert + Coefficients<Leaf: Invert + Representation<Field = F>>,
    const N: usize,
>(
    inputs: [[&B; 4]; N],
    inverse_roots: impl Fn(&[B; N]) -> [B; N],
) -> [[B; 2]; N] {
    let deltas = inputs.map(|[a0, _, root_of_norm, _]| delta(a0, root_of_norm));
    let products = from_fn(|i| deltas[i].times(inputs[i][3]));
    let powers = inverse_roots(&products);
    from_fn(|i| {
        // s² = ±1/(δm), so δs is the root of ±δ/m, and ±s is the inverse of m times that.
        let s = &powers[i];
        let sign = products[i].times(&s.squared());
        let is_square = sign.minus(&B::one()).zero_mask();
        completed(inputs[i][1], (is_square, deltas[i].times(s), sign.times(s)))
    })
}

impl<B: Invert + Coefficients, R: NonResidue> Quadratic<B, R> {
    /// A square root if there is one.
    pub(crate) fn root_by<F: Prime>(&self, base_root: impl Fn(&B) -> B) -> Self
    where
        B::Leaf: Invert + Representation<Field = F>,
    {
        let ([a0, a1], root_of_norm) = (&self.c, &base_root(&self.norm()));
        if const { R::IS_MINUS_ONE && B::DEGREE == 1 } {
            let inputs = [[a0, a1, root_of_norm, &B::one()]];
            return Self::from_array(complex_roots(inputs, inverse_roots::<F, _, _>)[0]);
        }
        let delta = &delta(a0, root_of_norm);
        let root = base_root(delta);
        let is_square = root.squared().minus(delta).zero_mask();
        let other = base_root(&delta.times(&R::mul(&B::one()).inverse_or_zero()));
        let either = other.masked_with(&root, is_square);
        Self::from_array(completed(a1, (is_square, either, either.inverse_or_zero())))
    }
}

impl<B: Invert + Coefficients, R: NonResidue> Cubic<B, R> {
    /// A square root if there is one. Over a base of Q = q^d elements the norm is a^(1 + Q + Q²),
    /// so the root is √norm / a^(Q(Q+1)/2).
    pub(crate) fn root_by<F: Prime>(&self, base_root: impl Fn(&B) -> B) -> Self
    where
        B::Leaf: Invert + Representation<Field = F>,
    {
        let to_the_q = |x: Self| pow_vartime(&x, F::ORDER.as_ref());
        // (Q + 1)/2 = 1 + (q − 1)/2·(1 + q + … + q^(d−1)).
        let half_power = power_by_modulus::<F, Self>(self, 1);
        let power = (1..B::DEGREE)
            .fold(half_power, |x, _| to_the_q(x).times(&half_power))
            .times(self);
        let divisor = (0..B::DEGREE)
            .fold(power, |x, _| to_the_q(x))
            .inverse_or_zero();
        let root_of_norm = base_root(&self.adjugate_and_norm().1);
        Self::from_fn(|i| divisor.c[i].times(&root_of_norm))
    }
}
