//! The towers of the built-in curves, and a tiny one, against schoolbook polynomial arithmetic.

mod fields;
mod schoolbook;
mod sextic;
mod tiny;

use ena_field::ff::PrimeField;
use ena_field::{Backend, Coefficients, lanes::Simd};
use ena_tower::{Tower, TwistField};

/// Whether `Transposed` serves: on integers, over a short field with √−1.
const fn can_be_transposed<T: Tower, V: Simd>() -> bool {
    !matches!(V::BACKEND, Backend::Fma)
        && T::Fq::NUM_BITS <= 320
        && T::Fe::DEGREE == 2
        && T::Fe::BETA == -1
}

macro_rules! tower_suite {
    ($name:ident: $Tower:ty) => {
        mod $name {
            #[test]
            fn field_operations() {
                crate::fields::field_operations::<$Tower>();
                assert!(<$Tower as ena_tower::Tower>::Fk::is_field());
            }

            #[test]
            fn square_roots() {
                crate::fields::square_roots::<<$Tower as ena_tower::Tower>::Fe>(24);
                crate::fields::square_roots::<<$Tower as ena_tower::Tower>::Fk>(2);
            }

            #[test]
            fn what_pairings_need() {
                crate::sextic::on_every_backend::<$Tower>();
            }
        }
    };
}

tower_suite!(bls12_381: ena_pairing::bls12_381::Bls12);
ena_testkit::matrix! {
    tower_suite!(bn254: ena_pairing::bn254::Bn254);
    tower_suite!(kss18_676: ena_pairing::kss18_676::Kss18);
}
