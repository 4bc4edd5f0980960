//! The square root of a fraction, in one exponentiation in F(q) for each degree of the field.

use ena_field::internal::{Representation, root_of_ratio};
use ena_field::{Invert, LazyField, Linear, Ring};
use ena_tower::sextic::complex_root;
use ff::PrimeField;

use crate::way::Elements;

/// Where u/v is a square, with a root of u/v there and of z·u/v elsewhere (RFC 9380, F.2.1).
///
/// `F` is F(q) or F(q)\[√−1\], with q ≡ 3 mod 4. `root`² is minus the norm of `z`, and v ≠ 0.
pub(super) fn sqrt_ratio<F: LazyField, E: Elements<F>>(
    u: &E,
    v: &E,
    z: &E,
    root: &F::Leaf,
) -> (u8, E) {
    const { assert!(F::DEGREE <= 2 && F::Leaf::S == 1) };
    let leaf_root = |u: &E::Leaf, v: &E::Leaf| {
        // In F(q), the root found for a non-square is that of its negative.
        let (is_square, y) = root_of_ratio::<F::Leaf, _>(u, v);
        (
            is_square,
            y.times(&E::Leaf::gather(|_| *root))
                .masked_with(&y, is_square),
        )
    };
    if const { F::DEGREE == 1 } {
        let (is_square, y) = leaf_root(u.leaf(0), v.leaf(0));
        return (is_square, E::from_leaf(&y));
    }

    // u/v = a/m with m in F(q), and that is a square just if the norm of a is one.
    let norm = |x: &E| Ring::dot([x.leaf(0), x.leaf(1)], [x.leaf(0), x.leaf(1)]);
    let a = u.times(&E::from_leaves(|i| [*v.leaf(0), v.leaf(1).negated()][i]));
    let (is_square, root_of_norm) = leaf_root(&norm(&a), &Ring::one());
    let a = a.times(z).masked_with(&a, is_square);
    let y = complex_root::<F::Leaf, _>([a.leaf(0), a.leaf(1)], &root_of_norm, &norm(v));
    (is_square, E::from_leaves(|i| y[i]))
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
                let (is_square, y) = sqrt_ratio::<F, F>(&u, &v, &z, &F19::from(root));
                let expected = if is_square == 1 { u } else { z * u };
                assert_eq!(y.square() * v, expected);
                assert!(is_square == 1 || u != F::ZERO);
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
