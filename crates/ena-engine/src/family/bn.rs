//! Barreto–Naehrig curves. The loop count is 6t + 2, for the seed t.

use ena_curves::PairingCurve;
use ena_field::Prime;
use ena_tower::sextic::Arithmetic;

use super::Image;
use crate::power::{in_base_q, quotient, small_power, to_the_seed};

/// (6t + 2) + q − q² + q³ ≡ 0 modulo r.
pub const RELATION: &[Image] = &[Image(1, 1), Image(-1, 2), Image(1, 3)];

/// 2t(6t² + 3t + 1).
pub fn extra_factor<S: Prime>(t: S) -> S {
    t.double() * (S::from(6) * t.square() + S::from(3) * t + S::ONE)
}

/// Σ λᵢqⁱ with λ₂ = 12t³ + 6t² + 6t, λ₁ = λ₂ − 2t, λ₃ = λ₁ − 1 and λ₀ = λ₂ + 6t² + 1
/// (Fuentes-Castañeda, Knapp and Rodríguez-Henríquez).
pub fn hard_part<A: Arithmetic<Tower: PairingCurve>>(
    constants: &A::Frobenius,
    f: &A::Big,
) -> A::Big {
    let t = to_the_seed::<A>;
    let f_2t = A::cyclotomic_square(&t(f));
    let f_6t = small_power::<A>(&f_2t, 3);
    let f_6tt = t(&f_6t);
    let l2 = A::mul(&t(&A::cyclotomic_square(&f_6tt)), &A::mul(&f_6tt, &f_6t));
    let l1 = quotient::<A>(&l2, &f_2t);
    let l0 = A::mul(&l2, &A::mul(&f_6tt, f));
    in_base_q::<A>(constants, &[&l0, &l1, &l2], &quotient::<A>(&l1, f))
}
