//! Addition and subtraction: plain, modulo p, and modulo p·R for wide values.

use super::listing::{CONTEXT, Listing, Memory, chain, emit};

pub const ADD: [&str; 2] = ["add", "adc"];
pub const SUB: [&str; 2] = ["sub", "sbb"];

/// `out = a ∘ b` on `words` words, leaving the carry in CF.
pub fn plain(code: &mut Listing, ops: [&'static str; 2], words: usize, [out, a, b]: [Memory; 3]) {
    for i in 0..words {
        let op = chain(i, ops[0], ops[1]);
        emit!(
            code,
            "mov r8, {}; {op} r8, {}; mov {}, r8",
            a.at(i),
            b.at(i),
            out.at(i)
        );
    }
}

/// Stores `value + CF·R`, which is below 2p, less p if it is not below p.
pub fn store_below_modulus(code: &mut Listing, out: Memory, value: &[&str], spare: &str) {
    emit!(code, "mov {spare}, 0; adc {spare}, 0");
    code.store(out, value);
    code.combine(SUB, value, CONTEXT);
    emit!(code, "sbb {spare}, 0");
    code.combine(["cmovc"; 2], value, out);
    code.store(out, value);
}

/// Stores `value`, plus p if CF shows a borrow.
fn store_above_zero(code: &mut Listing, out: Memory, value: &[&str], spare: &str) {
    emit!(code, "mov {spare}, 0; adc {spare}, 0");
    code.store(out, value);
    code.combine(ADD, value, CONTEXT);
    emit!(code, "test {spare}, {spare}");
    code.combine(["cmovz"; 2], value, out);
    code.store(out, value);
}

/// The registers of a modular addition: one for each limb, and one for the carry.
pub struct Registers {
    value: Vec<&'static str>,
    spare: &'static str,
}

impl Registers {
    /// Caller-saved registers first. `last_use` lets the carry overwrite `rdx`.
    pub fn new(n: usize, last_use: bool) -> Self {
        let pool = [
            "r8", "r9", "r10", "r11", "rax", "rbx", "rbp", "r12", "r13", "r14", "r15",
        ];
        Self {
            value: pool[..n].to_vec(),
            spare: if last_use { "rdx" } else { pool[n] },
        }
    }
}

/// `out = a ∘ b` modulo p·2^(64·`low_words`).
pub fn modular(
    code: &mut Listing,
    ops: [&'static str; 2],
    low_words: usize,
    operands: [Memory; 3],
    Registers { value, spare }: &Registers,
) {
    plain(code, ops, low_words, operands);
    let [out, a, b] = operands.map(|memory| memory.at(low_words));
    code.load(value, a);
    code.combine([chain(low_words, ops[0], ops[1]), ops[1]], value, b);
    if ops == ADD {
        store_below_modulus(code, out, value, spare);
    } else {
        store_above_zero(code, out, value, spare);
    }
}
