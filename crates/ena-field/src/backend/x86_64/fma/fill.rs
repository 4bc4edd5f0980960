//! Kernels that write their digits where the caller keeps them, in a loop and with no copy.
#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use super::Fma;
use super::layout::Half;
use super::quad::Quad;
use crate::Prime;
use crate::backend::vector::kernel::FORMULA;
use crate::backend::vector::{Digits, Words};
use crate::counts::Array;
use crate::unroll::unroll;

/// The array of `digit(i)`.
#[inline(always)]
pub(super) fn by_digit<F: Prime>(digit: impl Fn(usize) -> Fma) -> Digits<F, Fma> {
    let mut digits = MaybeUninit::<Digits<F, Fma>>::uninit();
    Fma::kernel_on::<FORMULA, _, _>(
        &mut digits,
        #[inline(always)]
        move |digits| {
            for i in 0..Half::<F>::LEN {
                // SAFETY: an `Array` is an array of that length.
                unsafe { digits.as_mut_ptr().cast::<Fma>().add(i).write(digit(i)) };
            }
        },
    );
    // SAFETY: every digit has been written.
    unsafe { digits.assume_init() }
}

/// The digits whose halves `half` makes.
#[inline(always)]
pub(super) fn by_half<F: Prime, const NAME: u8>(half: impl Fn(usize) -> Half<F>) -> Digits<F, Fma> {
    type V = Fma;
    let mut digits = MaybeUninit::<Digits<F, Fma>>::uninit();
    Fma::kernel_on::<NAME, _, _>(
        &mut digits,
        #[inline(always)]
        move |digits| {
            for h in 0..2 {
                let (quads, to) = (half(h), digits.as_mut_ptr().cast::<Quad>());
                // SAFETY: as above, and an `Fma` is an array of two quads.
                unroll!(i < Half::<F>::LEN => { unsafe { to.add(2 * i + h).write(quads.items()[i]) } });
            }
        },
    );
    // SAFETY: both halves of every digit have been written.
    unsafe { digits.assume_init() }
}
