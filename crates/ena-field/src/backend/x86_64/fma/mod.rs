//! Lanes on AVX2 and FMA: eight lanes are two [`Quad`]s, and products are taken in doubles.
//!
//! [`doubles`](crate::backend::doubles) has the method and its bounds. Carrying an operand costs a
//! sixth of a product here, so each is carried once and stored, and a few small kernels, which stay
//! in the cache of decoded instructions, read it from there. A quad with no live lane is skipped.
//!
//! # Safety argument
//!
//! The instructions in this folder need AVX2 and FMA and nothing else. [`Fma`] is private and is
//! named once, by [`run`], which `dispatch` calls when the active back end is `Backend::Fma`, which is only ever so on a
//! CPU with both. A [`Quad`] is used only by the methods of [`Fma`]. So none of this runs on another
//! CPU.

mod channels;
mod check;
mod columns;
mod complex;
mod environment;
mod fill;
mod layout;
mod products;
mod quad;
mod reduction;

use quad::Quad;

use super::entry::entry_points;
use crate::backend::job::Job;
use crate::backend::vector::{Words, kernel};

/// Lanes 0…3 and 4…7.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Fma([Quad; 2]);

impl Fma {
    #[inline(always)]
    fn from_fn(quad: impl Fn(usize) -> Quad) -> Self {
        Self([quad(0), quad(1)])
    }
}

/// Runs `job` in these lanes.
#[inline(always)]
pub(super) fn run<J: Job>(job: J) -> J::Output {
    let _default = environment::Saved::with_default_set();
    job.lanes::<Fma>()
}

/// The closure itself. Only as an argument can one be marked to be inlined.
#[inline(always)]
fn local<T>(closure: T) -> T {
    closure
}

/// Defines each operation by the quad that it puts in half `h`.
macro_rules! by_halves {
    ($(fn $name:ident($($arguments:tt)*) = |$h:pat_param| $quad:expr;)*) => {$(
        #[inline(always)]
        fn $name($($arguments)*) -> Self {
            Self::from_fn(#[inline(always)] |$h| $quad)
        }
    )*};
}

#[allow(unsafe_code)]
impl Words for Fma {
    const IN_REGISTERS: bool = true;

    entry_points!("avx2,fma", are_always_called = true);

    by_halves! {
        fn splat(word: u64) = |_| Quad::splat(word);
        fn add(self, other: Self) = |h| self.0[h].add(other.0[h]);
        fn sub(self, other: Self) = |h| self.0[h].sub(other.0[h]);
        fn and(self, other: Self) = |h| self.0[h].and(other.0[h]);
        fn shift_left(self, bits: u32) = |h| self.0[h].shift_left(bits);
        fn shift_right(self, bits: u32) = |h| self.0[h].shift_right(bits);
        fn pick(self, other: Self, index: Self) =
            |h| Quad::pick([self.0[0], self.0[1], other.0[0], other.0[1]], index.0[h]);
        fn blend(self, other: Self, mask: u8) = |h| self.0[h].blend(other.0[h], mask >> (4 * h));
    }

    #[inline(always)]
    fn from_array([a, b, c, d, e, f, g, h]: [u64; 8]) -> Self {
        Self([
            Quad::from_array([a, b, c, d]),
            Quad::from_array([e, f, g, h]),
        ])
    }

    #[inline(always)]
    fn to_array(self) -> [u64; 8] {
        let ([a, b, c, d], [e, f, g, h]) = (self.0[0].to_array(), self.0[1].to_array());
        [a, b, c, d, e, f, g, h]
    }
}
