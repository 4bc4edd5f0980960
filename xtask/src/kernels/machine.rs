//! What the algorithms ask of an architecture: arithmetic on runs of words.

/// What a kernel can address.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Base {
    Out,
    /// Operand 0 or 1.
    Operand(usize),
    /// What one of the two addresses in an operand points to.
    Behind(usize, usize),
    /// Temporary values, which an architecture may keep in registers.
    Scratch,
}

/// A run of words, at a word offset from its base.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Place(pub Base, pub usize);

impl Place {
    /// The run that starts `words` further on.
    pub fn at(self, words: usize) -> Self {
        Self(self.0, self.1 + words)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Op {
    Add,
    Sub,
}

/// The moduli that a file of kernels serves.
#[derive(Clone, Copy, PartialEq)]
pub enum Moduli {
    /// Any of this many words.
    Words(usize),
    /// Those of this many words whose words are all ones but the top one: c·2^(64(n−1)) − 1.
    LowOnes(usize),
    /// Those of this many words, at most six, with 2p < R.
    SpareBit(usize),
    P384,
    P521,
}

impl Moduli {
    /// Those that every architecture has kernels for.
    pub fn all() -> impl Iterator<Item = Self> {
        (4..=11).map(Self::Words).chain([Self::P384, Self::P521])
    }

    pub fn words(self) -> usize {
        match self {
            Self::Words(n) | Self::LowOnes(n) | Self::SpareBit(n) => n,
            Self::P384 => 6,
            Self::P521 => 9,
        }
    }

    /// The name of their module.
    pub fn module(self) -> String {
        match self {
            Self::Words(n) => format!("limbs{n}"),
            Self::LowOnes(n) => format!("low_ones{n}"),
            Self::SpareBit(n) => format!("spare_bit{n}"),
            Self::P384 => "p384".into(),
            Self::P521 => "p521".into(),
        }
    }
}

/// The word offsets in the context of a modulus of `n` words, which comes first.
pub mod context {
    /// −1/p mod 2⁶⁴.
    pub fn inverse(n: usize) -> usize {
        n
    }

    /// The address of the byte that allows assembly.
    pub fn switch(n: usize) -> usize {
        n + 1
    }

    /// 2⁶⁴ over the leading 48 bits of p, rounded so that quotients err low.
    pub fn reciprocal(n: usize) -> usize {
        n + 2
    }

    /// R − p.
    pub fn complement(n: usize) -> usize {
        n + 3
    }
}

/// Writes one kernel. A narrow value has n words and a wide one 2n; R is 2^(64n).
///
/// Where a method takes `low` words, it works modulo p·2^(64·`low`): 0 for narrow values, n for wide.
pub trait Machine {
    /// `out = a ∘ b` on `words` words, with no carry out.
    fn plain(&mut self, op: Op, words: usize, operands: [Place; 3]);

    /// `out = a ∘ b`, reduced.
    fn modular(&mut self, op: Op, low: usize, operands: [Place; 3]);

    /// `out = c·a ∘ b`, reduced, where c is the kernel's second operand and below 2⁸.
    /// The top word of p is in 2³²…2⁶³.
    fn multiple(&mut self, op: Op, low: usize, operands: [Place; 3]);

    /// `out = a·b`, wide.
    fn product(&mut self, operands: [Place; 3]);

    /// `out = a²`, wide.
    fn square(&mut self, out: Place, a: Place);

    /// `out = a/R mod p`, for `a` below p·R.
    fn reduce(&mut self, out: Place, a: Place);

    /// `x −= a + b` on wide values, with no borrow out. With `excess`, the difference is below
    /// 2p·R, and is then brought below p·R.
    fn subtract_both(&mut self, x: Place, terms: [Place; 2], excess: bool);
}

/// A kernel's name, the moduli that it assumes and its steps.
pub struct Kernel {
    pub name: &'static str,
    pub n: usize,
    /// Whether it may assume 2p < R.
    pub spare_bit: bool,
    pub steps: fn(&mut dyn Machine, usize),
}

/// Assembly under a name: a kernel that Rust calls, or an `inner_` routine that kernels call.
pub struct Routine {
    pub name: &'static str,
    /// The arguments of `ena-field`'s `routine!` macro.
    pub source: String,
}
