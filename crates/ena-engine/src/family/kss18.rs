//! Kachisa–Schaefer–Scott curves of embedding degree 18. The loop count is the seed t.

use ena_curves::PairingCurve;
use ena_field::Prime;
use ena_tower::sextic::Arithmetic;

use super::Image;
use crate::power::{in_base_q, quotient, small_power, to_the_seed};

/// t − q⁴ + 3q ≡ 0 modulo r.
pub const RELATION: &[Image] = &[Image(-1, 4), Image(3, 1)];

/// 3t²/49.
pub fn extra_factor<S: Prime>(t: S) -> S {
    S::from(3) * t.square() * S::from(49).inverse_or_zero()
}

/// Σ lᵢqⁱ over i = 0…5, in seven powers by t (Cai, Hu and Zhao):
/// l₆ = t² + 5t + 7, l₅ = t²l₆ + 3, l₄ = −3t·l₅ − 49l₆, l₃ = 2t²l₅ + 35t·l₆,
/// l₁ = 2l₄ + t·l₅, l₀ = t²l₅ + 21t·l₆, l₂ = 2l₅ − t·l₀.
pub fn hard_part<A: Arithmetic<Tower: PairingCurve>>(
    constants: &A::Frobenius,
    f: &A::Big,
) -> A::Big {
    let (t, power, square) = (to_the_seed::<A>, small_power::<A>, A::cyclotomic_square);
    let (f_t, f_3) = (t(f), power(f, 3));
    let l6 = A::mul(
        &A::mul(&t(&f_t), &power(&f_t, 5)),
        &A::mul(&square(&f_3), f),
    );
    let l6_t = t(&l6);
    let l5 = A::mul(&t(&l6_t), &f_3);
    let l5_t = t(&l5);
    let l4 = A::conjugate(&A::mul(&power(&l5_t, 3), &power(&l6, 49)));
    let l6_7t = power(&l6_t, 7);
    let l0 = A::mul(&t(&l5_t), &power(&l6_7t, 3));
    let l3 = quotient::<A>(&square(&l0), &l6_7t);
    let l1 = A::mul(&square(&l4), &l5_t);
    let l2 = quotient::<A>(&square(&l5), &t(&l0));
    in_base_q::<A>(constants, &[&l0, &l1, &l2, &l3, &l4], &l5)
}
