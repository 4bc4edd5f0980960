//! Powers, inverses and roots that need nothing but field operations.

use subtle::Choice;

use crate::Ring;
use crate::recoding::Windows;

/// `base^exponent` by a sliding window, least significant word first.
///
/// Constant-time in `base`. The time depends on `exponent`, which must be public.
pub fn pow_vartime<T: Ring>(base: &T, exponent: &[u64]) -> T {
    const WINDOW: usize = 5;
    let square = base.squared();
    let mut odd_powers = [*base; 1 << (WINDOW - 1)];
    for i in 1..odd_powers.len() {
        odd_powers[i] = odd_powers[i - 1].times(&square);
    }

    let mut windows = Windows::unsigned(exponent, WINDOW)
        .map(|(start, digit)| (start, &odd_powers[digit as usize / 2]));
    let Some((mut position, &(mut power))) = windows.next() else {
        return T::one();
    };
    for (start, factor) in windows {
        power = power.squared_repeatedly(position - start).times(factor);
        position = start;
    }
    power.squared_repeatedly(position)
}

/// Inverts every element by Montgomery's trick. Zeros stay zero.
///
/// Up to 64 elements take one inversion and no allocation. More take one allocation under the
/// feature `alloc`, and without it an inversion for each 64.
///
/// `F` must be a field: in a tower that is none, one element without an inverse spoils the others.
pub fn batch_invert<F: ff::Field>(elements: &mut [F]) {
    const CHUNK: usize = 64;
    #[cfg(feature = "alloc")]
    if elements.len() > CHUNK {
        let prefixes = &mut alloc::vec![F::ONE; elements.len()];
        invert_with(elements, prefixes);
        // The products may be secret.
        prefixes.fill(F::ZERO);
        core::hint::black_box(prefixes);
        return;
    }
    for chunk in elements.chunks_mut(CHUNK) {
        invert_with(chunk, &mut [F::ONE; CHUNK]);
    }
}

fn invert_with<F: ff::Field>(elements: &mut [F], prefixes: &mut [F]) {
    let Some((first, others)) = elements.split_first_mut() else {
        return;
    };
    // A zero counts as one. Its prefix is zero, and so its inverse is.
    let first_is_zero = first.is_zero();
    let mut product = F::conditional_select(first, &F::ONE, first_is_zero);
    for (prefix, x) in prefixes.iter_mut().zip(others.iter_mut()) {
        let is_zero = x.is_zero();
        x.conditional_assign(&F::ONE, is_zero);
        *prefix = F::conditional_select(&product, &F::ZERO, is_zero);
        product *= *x;
    }
    let mut inverse = product.invert().unwrap_or(F::ZERO);
    for (prefix, x) in prefixes.iter().zip(others).rev() {
        (inverse, *x) = (inverse * *x, inverse * prefix);
    }
    first.conditional_assign(&inverse, !first_is_zero);
}

/// [`ff::Field::sqrt_ratio`] from `sqrt` and a fixed non-square.
pub fn sqrt_ratio_by<F: ff::Field>(non_square: &F, num: &F, div: &F) -> (Choice, F) {
    let inverse = div.invert();
    let ratio = inverse.unwrap_or(F::ZERO) * num;
    let (root, other) = (ratio.sqrt(), (ratio * non_square).sqrt());
    let is_square = root.is_some() & (num.is_zero() | inverse.is_some());
    (is_square, root.unwrap_or(other.unwrap_or(F::ZERO)))
}
