//! The square root of a fraction, in one exponentiation in F(q) for each degree of the field.

use core::array::from_fn;

use ena_field::internal::{Representation, roots_of_ratios};
use ena_field::{Invert, LazyField, Linear, Ring};
use ena_tower::sextic::complex_roots;
use ff::PrimeField;

use crate::way::Elements;

/// For each u/v: where it is a square, with a root of u/v there and of z·u/v elsewhere (RFC 9380,
/// F.2.1).
///
/// `F` is F(q) or F(q)\[√−1\], with q ≡ 3 mod 4. `root`² is minus the norm of `z`, and v ≠ 0.
pub(super) fn sqrt_ratios<F: LazyField, E: Elements<F>, const N: usize>(
    [u, v]: [&[E; N]; 2],
    z: &E,
    root: &F::Leaf,
    inverse_roots: impl Fn(&[E::Leaf; N]) -> [E::Leaf; N],
) -> [(u8, E); N] {
    const { assert!(F::DEGREE <= 2 && F::Leaf::S == 1) };
    let root = &E::Leaf::gather(|_| *root);
    let leaf_roots = |u: &[E::Leaf; N], v: &[E::Leaf; N]| {
        // In F(q), the root found for a non-square is that of its negative.
        let roots = roots_of_ratios(u, v, &inverse_roots);
        roots.map(|(is_square, y)| (is_square, y.times(root).masked_with(&y, is_square)))
    };
    if const { F::DEGREE == 1 } {
        let roots = leaf_roots(&from_fn(|i| *u[i].leaf(0)), &from_fn(|i| *v[i].leaf(0)));
        return from_fn(|i| (roots[i].0, E::from_leaf(&roots[i].1)));
    }

    // u/v = a/m with m in F(q), and that is a square just if the norm of a is one.
    let norm = |x: &E| Ring::dot([x.leaf(0), x.leaf(1)], [x.leaf(0), x.leaf(1)]);
    let conjugate = |x: &E| E::from_leaves(|i| [*x.leaf(0), x.leaf(1).negated()][i]);
    let a: [E; N] = from_fn(|i| u[i].times(&conjugate(&v[i])));
    let norms = leaf_roots(&from_fn(|i| norm(&a[i])), &[Ring::one(); N]);
    let a: [E; N] = from_fn(|i| a[i].times(z).masked_with(&a[i], norms[i].0));
    let m: [E::Leaf; N] = from_fn(|i| norm(&v[i]));
    let inputs = from_fn(|i| [a[i].leaf(0), a[i].leaf(1), &norms[i].1, &m[i]]);
    let y = complex_roots::<F::Leaf, _, N>(inputs, &inverse_roots);
    from_fn(|i| (norms[i].0, E::from_leaves(|j| y[i][j])))
}

#[cfg(test)]
mod tests {
    use ena_field::Coefficients;
    use ena_field::internal::inverse_roots;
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
                let (root, powers) = (F19::from(root), inverse_roots::<F19, _, _>);
                let [(is_square, y)] = sqrt_ratios::<F, F, 1>([&[u], &[v]], &z, &root, powers);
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
