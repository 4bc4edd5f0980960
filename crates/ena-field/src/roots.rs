//! Square roots in a prime field `F`, on its elements or on lanes of them. All are constant-time.

use core::array::from_fn;

use crate::recoding::bits_from;
use crate::{Invert, Prime, Ring, pow_vartime};

/// x^⌊p/2^shift⌋.
pub fn power_by_modulus<F: Prime, T: Ring>(x: &T, shift: u32) -> T {
    let mut exponent = F::ORDER;
    for (i, word) in exponent.as_mut().iter_mut().enumerate() {
        *word = bits_from(F::ORDER.as_ref(), 64 * i + shift as usize);
    }
    pow_vartime(x, exponent.as_ref())
}

/// For p ≡ 3 mod 4: x^((p−3)/4) of each, whose square is ±1/x.
pub fn inverse_roots<F: Prime, T: Ring, const N: usize>(x: &[T; N]) -> [T; N] {
    from_fn(|i| power_by_modulus::<F, T>(&x[i], 2))
}

/// A square root if there is one, by Tonelli and Shanks with every round taken. For p ≡ 3 mod 4
/// it is x^((p+1)/4), whose square is ±x. `lift` takes a constant into `T`.
pub fn root_candidate<F: Prime, T: Invert>(x: &T, lift: impl Fn(F) -> T) -> T {
    let power = power_by_modulus::<F, T>(x, F::S + 1);
    let mut root = power.times(x);
    if const { F::S > 1 } {
        // root² = x·error, where error has order at most 2^(round − 1) and unity has order 2^round.
        let (mut error, mut unity) = (root.times(&power), lift(F::ROOT_OF_UNITY));
        for round in (2..=F::S as usize).rev() {
            let sign = error.squared_repeatedly(round - 2);
            let negative = sign.plus(&T::one()).zero_mask();
            root = root.masked_with(&root.times(&unity), negative);
            unity = unity.squared();
            error = error.masked_with(&error.times(&unity), negative);
        }
    }
    root
}

/// For p ≡ 3 mod 4: each uv·(uv³)^((p−3)/4), whose square is ±u/v, after the mask of the sign +.
pub fn roots_of_ratios<T: Invert, const N: usize>(
    u: &[T; N],
    v: &[T; N],
    inverse_roots: impl Fn(&[T; N]) -> [T; N],
) -> [(u8, T); N] {
    let products: [T; N] = from_fn(|i| u[i].times(&v[i]));
    let powers = inverse_roots(&from_fn(|i| products[i].times(&v[i].squared())));
    from_fn(|i| {
        let root = products[i].times(&powers[i]);
        (root.squared().times(&v[i]).minus(&u[i]).zero_mask(), root)
    })
}
