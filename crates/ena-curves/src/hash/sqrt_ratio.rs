//! The square root of a fraction, in one exponentiation in F(q) for each degree of the field.

use ena_field::{LazyField, Linear, Prime, Ring};
use ff::{Field, PrimeField};
use subtle::{Choice, ConditionallySelectable};

/// Whether u/v is a square, with a root of u/v if so and of z·u/v if not (RFC 9380, F.2.1).
///
/// `F` is F(q) or F(q)\[√−1\], with q ≡ 3 mod 4. `root`² is minus the norm of `z`, and v ≠ 0.
pub(super) fn sqrt_ratio<F: LazyField>(u: &F, v: &F, z: &F, root: &F::Leaf) -> (Choice, F) {
    const { assert!(F::DEGREE <= 2 && F::Leaf::S == 1) };
    // In F(q), the root found for a non-square is that of its negative.
    let corrected = |(is_square, y): (Choice, F::Leaf)| {
        let y = F::Leaf::conditional_select(&y.times(root), &y, is_square);
        (is_square, y)
    };
    if F::DEGREE == 1 {
        let (is_square, y) = corrected(Field::sqrt_ratio(u.leaf(0), v.leaf(0)));
        return (is_square, F::from_leaf(&y));
    }

    // u/v = a/m with m in F(q), and that is a square just if the norm of a is one.
    let conjugate = F::from_leaves(|i| [*v.leaf(0), v.leaf(1).negated()][i]);
    let (a, m) = (u.times(&conjugate), norm(v));
    let (is_square, modulus) = corrected(norm(&a).sqrt_alt());
    let a = F::conditional_select(&a.times(z), &a, is_square);
    let y = complex_root([a.leaf(0), a.leaf(1)], &modulus, &m);
    (is_square, F::from_leaves(|i| y[i]))
}

fn norm<F: LazyField>(x: &F) -> F::Leaf {
    let parts = [x.leaf(0), x.leaf(1)];
    Ring::dot(parts, parts)
}

/// A root y₀ + y₁√−1 of (a₀ + a₁√−1)/m, where `modulus`² = a₀² + a₁².
///
/// With δ = (a₀ ± modulus)/2, either y₀² or −y₁² is δ/m, and 2y₀y₁ = a₁/m. One power gives t with
/// t² = ±1/(δm), and so both the root δt and the quotient ±a₁t/2.
fn complex_root<F: Prime>([a0, a1]: [&F; 2], modulus: &F, m: &F) -> [F; 2] {
    let half_sum = a0.plus(modulus).times(&F::TWO_INV);
    let delta = F::conditional_select(&half_sum, a0, half_sum.is_zero());
    let (is_square, t) = F::sqrt_ratio(&F::ONE, &delta.times(m));
    let (root, quotient) = (delta.times(&t), a1.times(&t).times(&F::TWO_INV));
    [
        F::conditional_select(&quotient.negated(), &root, is_square),
        F::conditional_select(&root, &quotient, is_square),
    ]
}

#[cfg(test)]
mod tests {
    use ena_field::Coefficients;
    use ena_tower::{Int, Quadratic};

    use super::*;

    ena_field::prime_field! { type F19 = Fp<Modulus19>; modulus = "0x13"; generator = 2; }

    /// Every fraction of a small field, those with a zero coefficient included.
    fn check_all<F: LazyField<Leaf = F19>>(z: F, root: u64) {
        let nth = |n: u64| F::from_leaves(|i| F19::from(n / 19u64.pow(i as u32)));
        let elements = || (0..19u64.pow(F::DEGREE as u32)).map(nth);
        assert!(elements().all(|y| y.square() != z));
        for u in elements() {
            for v in elements().skip(1) {
                let (is_square, y) = sqrt_ratio(&u, &v, &z, &F19::from(root));
                let expected = if is_square.into() { u } else { z * u };
                assert_eq!(y.square() * v, expected);
                assert!(bool::from(is_square | !u.is_zero()));
            }
        }
    }

    #[test]
    fn every_fraction_has_its_root() {
        // 6² = −2, and 2 is the norm of 1 + √−1.
        check_all(F19::from(2), 6);
        check_all(Quadratic::<F19, Int<-1>>::from_leaves(|_| F19::ONE), 6);
    }
}
