//! x86-64 with BMI2 and ADX. Values live in memory, and products are calls to inner routines.
//!
//! On entry `rdi` is the result, `rsi` and `rdx` are the operands, and `rcx` is the context.

mod additive;
mod frame;
mod in_registers;
mod listing;
mod nist;
mod products;
mod reductions;
mod twists;
mod unwind;

use additive::{ADD, Registers, SUB};
use frame::Frame;
use listing::emit;

use super::algorithms;
use super::machine::{Base, Kernel, Machine, Moduli, Op, Place, Routine};

/// The routines that only kernels call.
pub const INNER: [&str; 3] = ["inner_product", "inner_square", "inner_reduce"];
/// Up to this width the inner routines leave the pointer registers alone.
const MAX_PAIR_WORDS: usize = 8;

/// The inner routines and the kernels.
pub fn routines(moduli: Moduli) -> Vec<Routine> {
    let n = moduli.words();
    let mut kernels = algorithms::single(n);
    let mut routines = match moduli {
        Moduli::Words(_) => vec![
            products::product(n),
            products::square(n),
            reductions::montgomery(n),
        ],
        Moduli::LowOnes(_) => {
            kernels.extend(algorithms::pairs(n));
            kernels.retain(|kernel| {
                ["reduce", "mul", "square", "minor", "reduce_pair"].contains(&kernel.name)
            });
            vec![reductions::low_ones(n)]
        }
        Moduli::SpareBit(_) => {
            return vec![in_registers::mul(n), in_registers::square_repeatedly(n)];
        }
        Moduli::P384 => {
            kernels.retain(|kernel| ["reduce", "mul", "square", "minor"].contains(&kernel.name));
            vec![nist::p384_reduction()]
        }
        Moduli::P521 => {
            kernels.retain(|kernel| !["add_wide", "square_wide"].contains(&kernel.name));
            vec![nist::p521_product(), nist::p521_reduction()]
        }
    };
    let narrow = matches!(moduli, Moduli::Words(..=MAX_PAIR_WORDS));
    if narrow {
        kernels.extend(algorithms::pairs(n));
    }
    routines.extend(kernels.iter().map(|kernel| {
        frame::kernel(kernel.name, n, |frame| {
            (kernel.steps)(
                &mut Adx {
                    frame,
                    kernel,
                    moduli,
                },
                n,
            );
        })
    }));
    routines.extend(narrow.then(|| reductions::square_repeatedly(n)));
    routines
}

struct Adx<'a> {
    frame: &'a mut Frame,
    kernel: &'a Kernel,
    moduli: Moduli,
}

fn mnemonics(op: Op) -> [&'static str; 2] {
    match op {
        Op::Add => ADD,
        Op::Sub => SUB,
    }
}

impl Machine for Adx<'_> {
    fn plain(&mut self, op: Op, words: usize, operands: [Place; 3]) {
        let operands = self.frame.address(operands, words);
        additive::plain(&mut self.frame.code, mnemonics(op), words, operands);
    }

    fn modular(&mut self, op: Op, low: usize, operands: [Place; 3]) {
        let n = self.kernel.n;
        let operands = self.frame.address(operands, low + n);
        let registers = match self.kernel.spare_bit {
            true => Registers::with_spare_bit(n),
            false => {
                self.frame.forget(&["rdx", "rbp"]);
                Registers::with_carry(n)
            }
        };
        let code = &mut self.frame.code;
        match (self.moduli, op, low) {
            (Moduli::P521, Op::Add, 0) => nist::p521_add(code, operands),
            (Moduli::P521, Op::Sub, _) => nist::p521_subtract(code, low, operands),
            _ => additive::modular(code, mnemonics(op), low, operands, &registers),
        }
    }

    fn multiple(&mut self, op: Op, low: usize, operands: [Place; 3]) {
        let n = self.kernel.n;
        // The factor is loaded as an address in its place would be.
        self.frame.point(&[("rbp", Place(Base::Behind(1, 0), 0))]);
        self.frame.forget(&["rdx"]);
        let operands = self.frame.address(operands, low + n);
        emit!(self.frame.code, "mov rdx, rbp");
        twists::multiple(&mut self.frame.code, n, low, mnemonics(op), operands);
    }

    fn product(&mut self, [out, a, b]: [Place; 3]) {
        self.call("inner_product", &[("rbp", b), ("rsi", a)], out);
    }

    fn square(&mut self, out: Place, a: Place) {
        self.call("inner_square", &[("rsi", a)], out);
    }

    fn reduce(&mut self, out: Place, a: Place) {
        self.call("inner_reduce", &[("rsi", a)], out);
    }

    fn subtract_both(&mut self, x: Place, [a, b]: [Place; 2], excess: bool) {
        let n = self.kernel.n;
        let operands = self.frame.address([x, a, b], 2 * n);
        additive::subtract_both(&mut self.frame.code, n, operands, excess);
    }
}

impl Adx<'_> {
    fn call(&mut self, routine: &str, operands: &[(&'static str, Place)], out: Place) {
        self.frame.reserve(out, 2 * self.kernel.n);
        self.frame.point(operands);
        self.frame.point(&[("rdi", out)]);
        emit!(self.frame.code, "call {{{routine}}}");
        self.frame.forget(match self.moduli {
            Moduli::Words(..=MAX_PAIR_WORDS) | Moduli::LowOnes(_) => &["rdx"],
            _ => &["rdx", "rbp", "rsi", "rdi"],
        });
    }
}
