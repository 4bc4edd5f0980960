//! Lanes on a multiplier of 52-bit integers: AVX-512 IFMA, and its model.
//!
//! An element has L digits of 52 bits, and R = 2^(52L) leaves at least 32 spare bits. The
//! multiplier is unsigned, so an operand first has 2¹⁰p added, and is carried. A product then adds
//! less than 2L·2⁵² to a column, and less than (2¹¹p)² to the value, and a reduction of at most p·R
//! lies in −p…2p. That gives the [`headroom`].

mod channels;
mod columns;
mod constants;
mod factors;
mod products;

pub use constants::wide_weight_bits;
pub(crate) use constants::{digit_count, headroom};

use super::vector::Words;

pub(super) const DIGIT_BITS: u32 = 52;
pub(super) const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

/// The instructions that these lanes need beyond [`Words`].
pub trait Madd52: Words {
    /// The back end that has them.
    const BACKEND: super::Backend;

    /// Adds the low 52 bits of the product of the low 52 bits of `a` and `b`.
    fn add_low_product(self, a: Self, b: Self) -> Self;
    /// Adds the high 52 bits of that product.
    fn add_high_product(self, a: Self, b: Self) -> Self;
    /// Words 2j and 2j + 1, four times over, for j modulo 4. The address read depends on j.
    fn splat_pair(&self, j: usize) -> Self;
    /// Word j modulo 8, likewise.
    fn splat_word(&self, j: usize) -> Self;
}
