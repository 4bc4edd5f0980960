//! The final exponentiation: the power (q^k − 1)/r, times a small factor that makes it cheaper.

use ena_curves::{Family, PairingCurve};
use ena_field::ff::Field;
use ena_field::{Coefficients, Linear};
use ena_tower::Tower;
use ena_tower::sextic::Arithmetic;

use super::digits::Digits;
use super::power::{to_the_seed, windowed};

/// That factor: 3 for BLS12, 2t(6t² + 3t + 1) for BN, 3t²/49 for KSS18.
pub(super) fn extra_factor<P: PairingCurve>() -> P::Scalar {
    let n = P::Scalar::from;
    let word = n(1 << 32).square();
    let magnitude = P::SEED
        .magnitude
        .iter()
        .rev()
        .fold(n(0), |t, &low| t * word + n(low));
    let t = if P::SEED.negative {
        magnitude.negated()
    } else {
        magnitude
    };
    match P::FAMILY {
        Family::Bls12 => n(3),
        Family::Bn => n(2) * t * (n(6) * t.square() + n(3) * t + n(1)),
        Family::Kss18 => n(3) * t.square() * ena_field::Invert::inverse_or_zero(&n(49)),
    }
}

/// x^(q^e), where e is the degree of the twist's field.
pub(super) fn twist_frobenius<A: Arithmetic>(constants: &A::Frobenius, x: &A::Big) -> A::Big {
    (0..<A::Tower as Tower>::Fe::DEGREE).fold(*x, |x, _| A::frobenius(constants, &x))
}

pub(super) fn final_exponentiation<A: Arithmetic<Tower: PairingCurve>>(f: &A::Big) -> A::Big {
    let constants = &A::frobenius_constants();
    // (q^(3e) − 1)(q^e + 1) takes f into the cyclotomic subgroup.
    let f = A::mul(&A::conjugate(f), &A::inverse(f));
    let f = A::mul(&twist_frobenius::<A>(constants, &f), &f);
    match const { A::Tower::FAMILY } {
        Family::Bls12 => bls12::<A>(constants, &f),
        Family::Bn => bn::<A>(constants, &f),
        Family::Kss18 => kss18::<A>(constants, &f),
    }
}

fn quotient<A: Arithmetic>(x: &A::Big, y: &A::Big) -> A::Big {
    A::mul(x, &A::conjugate(y))
}

fn small_power<A: Arithmetic>(x: &A::Big, n: u64) -> A::Big {
    windowed::<A>(x, &Digits::shortest(&[n]))
}

/// Π xᵢ^(qⁱ), by Horner's rule.
fn in_base_q<A: Arithmetic>(constants: &A::Frobenius, lower: &[&A::Big], top: &A::Big) -> A::Big {
    lower.iter().rev().fold(*top, |product, x| {
        A::mul(&A::frobenius(constants, &product), x)
    })
}

/// 3(q⁴ − q² + 1)/r = (t − 1)²(t + q)(t² + q² − 1) + 3 (Hayashida, Hayasaka and Teruya).
fn bls12<A: Arithmetic<Tower: PairingCurve>>(constants: &A::Frobenius, f: &A::Big) -> A::Big {
    let t = to_the_seed::<A>;
    let a = quotient::<A>(&t(f), f);
    let a = quotient::<A>(&t(&a), &a);
    let b = in_base_q::<A>(constants, &[&t(&a)], &a);
    let c = A::mul(
        &quotient::<A>(&t(&t(&b)), &b),
        &twist_frobenius::<A>(constants, &b),
    );
    A::mul(&c, &small_power::<A>(f, 3))
}

/// Σ λᵢqⁱ with λ₂ = 12t³ + 6t² + 6t, λ₁ = λ₂ − 2t, λ₃ = λ₁ − 1 and λ₀ = λ₂ + 6t² + 1
/// (Fuentes-Castañeda, Knapp and Rodríguez-Henríquez).
fn bn<A: Arithmetic<Tower: PairingCurve>>(constants: &A::Frobenius, f: &A::Big) -> A::Big {
    let t = to_the_seed::<A>;
    let f_2t = A::cyclotomic_square(&t(f));
    let f_6t = small_power::<A>(&f_2t, 3);
    let f_6tt = t(&f_6t);
    let l2 = A::mul(&t(&A::cyclotomic_square(&f_6tt)), &A::mul(&f_6tt, &f_6t));
    let l1 = quotient::<A>(&l2, &f_2t);
    let l0 = A::mul(&l2, &A::mul(&f_6tt, f));
    in_base_q::<A>(constants, &[&l0, &l1, &l2], &quotient::<A>(&l1, f))
}

/// Σ lᵢqⁱ over i = 0…5, in seven powers by t (Cai, Hu and Zhao):
/// l₆ = t² + 5t + 7, l₅ = t²l₆ + 3, l₄ = −3t·l₅ − 49l₆, l₃ = 2t²l₅ + 35t·l₆,
/// l₁ = 2l₄ + t·l₅, l₀ = t²l₅ + 21t·l₆, l₂ = 2l₅ − t·l₀.
fn kss18<A: Arithmetic<Tower: PairingCurve>>(constants: &A::Frobenius, f: &A::Big) -> A::Big {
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
