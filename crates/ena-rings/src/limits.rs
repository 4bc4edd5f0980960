//! The sizes that are refused.

/// The most bits in a field's characteristic, or in the n of Z/nZ.
pub const MODULUS_BITS: usize = 4096;
/// The greatest degree of an extension of Q, or of F(p) for an odd p.
pub const DEGREE: usize = 64;
/// The most bytes in a text.
pub const TEXT_BYTES: usize = 1 << 18;
/// The most bits in an integer that a text spells or computes, an index too.
pub const NUMBER_BITS: usize = 1 << 16;
/// The deepest nesting of brackets and exponents.
pub const NESTING: usize = 100;
/// The greatest degree of an extension of F(2).
pub const BINARY_DEGREE: usize = 4096;
/// The most arithmetic that a text may ask for, in products of machine words.
pub const TEXT_WORK: u64 = 1 << 31;
/// Conway's polynomial is computed for a p below this.
pub const CONWAY_CHARACTERISTIC: usize = 1 << 16;
/// The field must also have at most 2 to this power elements.
pub const CONWAY_BITS: usize = 64;
/// And the search must be short: the least common multiple of pᵈ − 1, over the degrees d of the
/// proper subfields, is at most this many times p − 1.
pub const CONWAY_SEARCH: usize = 100_000;
/// Points are counted where the curve's coefficients lie in a field of at most 2 to this power
/// elements.
pub const COUNTING_BITS: usize = 64;
/// A basis may need a logarithm in a group of prime order, of at most this many bits.
pub const LOGARITHM_BITS: usize = 36;
/// The greatest degree of an extension from which a curve's coefficients are carried to a larger one.
pub const CARRIED_DEGREE: usize = 32;
