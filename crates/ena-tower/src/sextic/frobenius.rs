//! The q-th power map.

use core::array::from_fn;

use ena_field::{Coefficients, Linear, Ring};

use crate::Tower;

/// x^q in Fe, where `zeta` is u^(q−1): −1 in a quadratic extension, a cube root of 1 in a cubic.
#[inline]
pub(crate) fn twist_frobenius<E: Coefficients<Leaf: Ring>>(x: &E, zeta: &E::Leaf) -> E {
    E::from_leaves(|i| match (E::DEGREE, i) {
        (_, 0) => *x.leaf(0),
        (2, _) => x.leaf(1).negated(),
        (_, 1) => x.leaf(1).times(zeta),
        // ζ² = −1 − ζ.
        _ => x.leaf(2).times(zeta).plus(x.leaf(2)).negated(),
    })
}

/// The constants of the map, in the representation `E` of Fe.
pub struct Frobenius<E: Coefficients> {
    zeta: E::Leaf,
    factors: [E; 5],
}

impl<E: Ring + Coefficients<Leaf: Ring>> Frobenius<E> {
    /// The constants of `T`, each taken into `E` by `lift`.
    #[inline]
    pub fn of<T: Tower>(lift: impl Fn(&T::Fq) -> E::Leaf) -> Self {
        let factors = T::FROBENIUS_W.map(|factor| E::from_leaves(|i| lift(factor.leaf(i))));
        Self {
            zeta: lift(&T::FROBENIUS_U),
            factors,
        }
    }

    /// (Σ aᵢwⁱ)^q = Σ aᵢ^q·w^(i(q−1))·wⁱ.
    pub fn apply(&self, powers: [&E; 6]) -> [E; 6] {
        from_fn(|i| {
            let conjugate = twist_frobenius(powers[i], &self.zeta);
            if i == 0 {
                conjugate
            } else {
                conjugate.times(&self.factors[i - 1])
            }
        })
    }
}
