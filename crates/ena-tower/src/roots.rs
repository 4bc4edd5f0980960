//! Square roots in extensions, by descent to the base. All are constant-time.

use ena_field::{Invert, LazyField, Linear, Prime, Ring, pow_vartime};
use ff::PrimeField;

use crate::{Cubic, NonResidue, Quadratic};

/// The first non-square among t, t + 1, …, where t is the adjoined root. It is public.
pub(crate) fn non_square<F: LazyField>() -> F {
    // Each is one with probability ½. The limit ends the search if the extension is no field.
    (0..256)
        .map(|c| F::ONE.times_root_plus(c))
        .find(|x| x.sqrt().is_none().into())
        .unwrap_or(F::ZERO)
}

impl<B: LazyField, R: NonResidue> Quadratic<B, R> {
    /// A square root if there is one. With δ = (a₀ ± √norm)/2, either x₀² = δ or β·x₁² = δ,
    /// and 2x₀x₁ = a₁ gives the other coefficient.
    pub(crate) fn root_candidate(&self) -> Self {
        let [a0, a1] = &self.c;
        let half_sum = a0
            .plus(&self.norm().sqrt().unwrap_or(B::ZERO))
            .scaled(&PrimeField::TWO_INV);
        let delta = B::conditional_select(&half_sum, a0, half_sum.is_zero());
        let (is_square, root, inverse) = if R::IS_MINUS_ONE && B::DEGREE == 1 {
            // q ≡ 3 mod 4, so s = δ^((q−3)/4) gives the root δs of ±δ, and its inverse ±s.
            let exponent = B::Leaf::TWO_INV.squared().times_small(-3).to_words();
            let s = pow_vartime(&delta, exponent.as_ref());
            let (root, sign) = (delta * s, delta * s.squared());
            (sign.ct_eq(&B::ONE), root, sign * s)
        } else {
            let (root, other) = (
                delta.sqrt(),
                (delta * R::mul(&B::ONE).inverse_or_zero()).sqrt(),
            );
            let either = root.unwrap_or(other.unwrap_or(B::ZERO));
            (root.is_some(), either, either.inverse_or_zero())
        };
        let (mut x0, mut x1) = ((inverse * a1).scaled(&PrimeField::TWO_INV), root);
        B::conditional_swap(&mut x0, &mut x1, is_square);
        Self::new(x0, x1)
    }
}

impl<B: LazyField, R: NonResidue> Cubic<B, R> {
    /// A square root if there is one. Over a base of Q = q^d elements the norm is a^(1 + Q + Q²),
    /// so the root is √norm / a^(Q(Q+1)/2).
    pub(crate) fn root_candidate(&self) -> Self {
        let to_the_q = |x: Self| pow_vartime(&x, B::Leaf::ORDER.as_ref());
        // (Q + 1)/2 = 1 + (q − 1)/2·(1 + q + … + q^(d−1)).
        let half_power = pow_vartime(self, (-B::Leaf::TWO_INV).to_words().as_ref());
        let power = (1..B::DEGREE)
            .fold(half_power, |x, _| to_the_q(x) * half_power)
            .times(self);
        let divisor = (0..B::DEGREE)
            .fold(power, |x, _| to_the_q(x))
            .inverse_or_zero();
        let root_of_norm = self.adjugate_and_norm().1.sqrt().unwrap_or(B::ZERO);
        Self::from_fn(|i| divisor.c[i] * root_of_norm)
    }
}
