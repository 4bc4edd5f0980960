//! The seam between the lanes and a back end: what a back end with lanes provides.
//!
//! The lanes hold an element as signed integer digits, one vector for each, and add them without
//! carries. A back end moves and adds digits ([`Words`]), chooses them for each field ([`Layout`]),
//! and multiplies them in whatever form suits its multiplier ([`Products`]).
//!
//! Vector instructions compile only in a function that has them turned on. Such a function is a
//! kernel, and all else here inlines into one.

use super::Backend;
use super::channels::Channels;
use super::products::Products;
use super::radix::Radix;
use crate::Prime;
use crate::counts::Count;

/// The number of lanes.
pub const LANES: usize = 8;

/// A vector of eight 64-bit words, on one of the back ends.
///
/// The implementing types cannot be named outside this crate. Code gets one only as the type
/// parameter of [`Job::lanes`](crate::lanes::Job::lanes), after the CPU has been checked, so the
/// type itself is the token that the instructions exist.
pub trait Simd: Words {
    /// The back end that it belongs to.
    const BACKEND: Backend;
    /// The digits of `F`, and their products.
    #[doc(hidden)]
    type Layout<F: Prime>: Layout + Products<F, Self>;
    /// The vector that residues run on.
    #[doc(hidden)]
    type Channels: Channels;
}

/// The digits of one field on one back end.
pub trait Layout {
    /// How many there are.
    type Count: Count;
    /// Their size, and the field's constants in them.
    const RADIX: &'static Radix;
}

/// One `T` for each digit of `F` on `V`.
pub type PerDigit<F, V, T> = <<<V as Simd>::Layout<F> as Layout>::Count as Count>::Of<T>;
/// One vector for each digit.
pub type Digits<F, V> = PerDigit<F, V, V>;
/// One vector for each eight digits.
pub type Octets<F, V> = <<<V as Simd>::Layout<F> as Layout>::Count as Count>::Octets<V>;

/// The radix of `F` on `V`.
#[inline(always)]
pub const fn radix<F: Prime, V: Simd>() -> &'static Radix {
    V::Layout::<F>::RADIX
}

/// What a kernel does, which a profile shows as its name.
pub mod kernel {
    /// Additions and calls of other kernels.
    pub const FORMULA: u8 = 0;
    pub const CONVERT: u8 = 1;
    pub const CARRY: u8 = 2;
    pub const SUM_OF_PRODUCTS: u8 = 3;
    pub const SQUARE: u8 = 4;
    pub const REDUCE: u8 = 5;
    pub const RNS_SUM: u8 = 6;
    /// The halves of a reduction in residues.
    pub const RNS_EXTEND_TO_B: u8 = 7;
    pub const RNS_EXTEND_TO_A: u8 = 8;
}

/// Arithmetic wraps, and shift counts are below 64.
pub trait Words: 'static + Copy + Send + Sync {
    /// Whether a value stays in the CPU's registers.
    const IN_REGISTERS: bool;

    fn from_array(words: [u64; 8]) -> Self;
    fn to_array(self) -> [u64; 8];
    fn splat(word: u64) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn shift_left(self, bits: u32) -> Self;
    /// Copies the sign bit.
    fn shift_right(self, bits: u32) -> Self;
    /// Lane i gets word `index[i] mod 16` of `self` followed by `other`.
    fn pick(self, other: Self, index: Self) -> Self;
    /// Lane i comes from `other` if bit i of `mask` is set.
    fn blend(self, other: Self, mask: u8) -> Self;

    /// Runs `work` as a kernel of its own, with one of the names in [`kernel`].
    fn kernel<const NAME: u8, T>(work: impl FnOnce() -> T) -> T;

    /// Runs `work` as a kernel that takes `place` as an argument, so that results are written
    /// straight to the caller's memory. Only that call can give it a `T` to return, on which unsafe
    /// code relies.
    fn kernel_on<const NAME: u8, P: ?Sized, T>(place: &mut P, work: impl FnOnce(&mut P) -> T) -> T;

    /// Runs short `work` from anywhere. It inlines if the caller is in a kernel.
    fn inline<T>(work: impl FnOnce() -> T) -> T;

    /// Runs `work` as a part of the kernel that the caller is in. A debug build calls it instead,
    /// and so compiles it once.
    #[inline(always)]
    fn part<T>(work: impl FnOnce() -> T) -> T {
        if const { cfg!(debug_assertions) } {
            Self::kernel::<{ kernel::FORMULA }, _>(work)
        } else {
            work()
        }
    }
}
