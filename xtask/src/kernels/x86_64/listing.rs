//! Assembly text, and the Rust item that wraps it.

use std::fmt;

use super::super::machine::Routine;

/// A run of words in memory, at a word offset from a register.
#[derive(Clone, Copy)]
pub struct Memory(pub &'static str, pub isize);

impl Memory {
    /// The run that starts `words` further on.
    pub fn at(self, words: usize) -> Self {
        Self(self.0, self.1 + words.cast_signed())
    }
}

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.1 {
            0 => write!(f, "[{}]", self.0),
            words => write!(f, "[{}{:+}]", self.0, 8 * words),
        }
    }
}

pub const OUT: Memory = Memory("rdi", 0);
pub const LEFT: Memory = Memory("rsi", 0);
pub const STACK: Memory = Memory("rsp", 0);
/// The start of the context.
pub const MODULUS: Memory = Memory("rcx", 0);

/// The accumulators of the inner routines, for up to eight limbs.
pub const ACCUMULATORS: [&str; 8] = ["r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15"];

/// The first `n` accumulators, drawing on `extra` past the eighth.
pub fn accumulators(n: usize, extra: &[&'static str]) -> Vec<&'static str> {
    ACCUMULATORS.iter().chain(extra).copied().take(n).collect()
}

/// `first` for the lowest word of a carry chain, `rest` for the others.
pub fn chain(word: usize, first: &'static str, rest: &'static str) -> &'static str {
    if word == 0 { first } else { rest }
}

/// Lines of assembly.
#[derive(Default)]
pub struct Listing(pub Vec<String>);

/// Appends one formatted line.
macro_rules! emit {
    ($listing:expr, $($text:tt)*) => { $listing.0.push(format!($($text)*)) };
}
pub(super) use emit;

impl Listing {
    /// One line that holds `instruction(i, register)` for each register.
    pub fn each(&mut self, registers: &[&str], instruction: impl Fn(usize, &str) -> String) {
        let line: Vec<_> = registers
            .iter()
            .enumerate()
            .map(|(i, r)| instruction(i, r))
            .collect();
        self.0.extend(line.chunks(4).map(|chunk| chunk.join("; ")));
    }

    pub fn load(&mut self, registers: &[&str], from: Memory) {
        self.each(registers, |i, r| format!("mov {r}, {}", from.at(i)));
    }

    pub fn store(&mut self, to: Memory, registers: &[&str]) {
        self.each(registers, |i, r| format!("mov {}, {r}", to.at(i)));
    }

    /// `registers ∘= operand`, with one carry chain.
    pub fn combine(&mut self, ops: [&'static str; 2], registers: &[&str], operand: Memory) {
        self.each(registers, |i, r| {
            format!("{} {r}, {}", chain(i, ops[0], ops[1]), operand.at(i))
        });
    }

    pub fn mentions(&self, text: &str) -> bool {
        self.0.iter().any(|line| line.contains(text))
    }

    /// The listing as a routine, with its unwind directives.
    pub fn named(self, name: &'static str) -> Routine {
        let mut callees = super::INNER.to_vec();
        callees.retain(|callee| self.mentions(callee));
        let kind = if super::INNER.contains(&name) {
            "inner"
        } else {
            "kernel"
        };
        let mut source = format!("{kind} {name} calls [{}]\n", callees.join(", "));
        for line in super::unwind::annotated(&self.0) {
            source += &format!("    {line}\n");
        }
        Routine { name, source }
    }
}
