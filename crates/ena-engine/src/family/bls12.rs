//! Barreto–Lynn–Scott curves of embedding degree 12. The loop count is the seed t.

use ena_curves::PairingCurve;
use ena_field::Prime;
use ena_tower::sextic::Arithmetic;

use super::Image;
use crate::power::{in_base_q, quotient, small_power, to_the_seed, twist_frobenius};

/// t − q ≡ 0 modulo r.
pub const RELATION: &[Image] = &[Image(-1, 1)];

/// 3.
pub fn extra_factor<S: Prime>(_t: S) -> S {
    S::from(3)
}

/// 3(q⁴ − q² + 1)/r = (t − 1)²(t + q)(t² + q² − 1) + 3 (Hayashida, Hayasaka and Teruya).
pub fn hard_part<A: Arithmetic<Tower: PairingCurve>>(
    constants: &A::Frobenius,
    f: &A::Big,
) -> A::Big {
    // In lanes an element has kilobytes, so few are kept at once.
    let t = to_the_seed::<A>;
    let mut x = *f;
    for _ in 0..2 {
        x = quotient::<A>(&t(&x), &x);
    }
    x = in_base_q::<A>(constants, &[&t(&x)], &x);
    let mut power = x;
    for _ in 0..2 {
        power = t(&power);
    }
    A::mul_assign(&mut power, &A::conjugate(&x));
    A::mul_assign(&mut power, &twist_frobenius::<A>(constants, &x));
    A::mul_assign(&mut power, &small_power::<A>(f, 3));
    power
}
