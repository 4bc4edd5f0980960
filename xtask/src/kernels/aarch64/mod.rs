//! AArch64. A kernel is straight-line code that keeps its values in registers.
//!
//! On entry `x8` is the result, `x0` and `x1` are the operands, and `x2` is the context.

mod arithmetic;
mod audit;
mod nist;
mod program;
mod registers;

use program::{Program, Word};

use super::algorithms;
use super::machine::{Kernel, Machine, Moduli, Op, Place, Routine};

/// Two operands of F(q²) of this width fill the registers. Wider ones are composed in Rust.
const MAX_PAIR_WORDS: usize = 6;

/// The kernels, each of which has passed the [`audit`].
pub fn routines(moduli: Moduli) -> Vec<Routine> {
    let n = moduli.words();
    let mut kernels = algorithms::single(n);
    match moduli {
        Moduli::Words(..=MAX_PAIR_WORDS) => kernels.extend(algorithms::pairs(n)),
        Moduli::Words(_) | Moduli::LowOnes(_) | Moduli::SpareBit(_) => (),
        _ => kernels.retain(|kernel| ["reduce", "mul", "square", "minor"].contains(&kernel.name)),
    }
    // On Neoverse N1's model the compiler's code for this one is as fast.
    kernels.retain(|kernel| (n, kernel.name) != (5, "mul_wide"));
    kernels
        .iter()
        .map(|kernel| routine(kernel, moduli))
        .collect()
}

fn routine(kernel: &Kernel, moduli: Moduli) -> Routine {
    let (name, n) = (kernel.name, kernel.n);
    let mut machine = Arm {
        code: Program::new(n),
        spare_bit: kernel.spare_bit,
        moduli,
    };
    (kernel.steps)(&mut machine, n);
    let indirect = machine.code.takes_addresses();
    let lines = registers::assemble(&machine.code.finish(), n);
    if let Err(fault) = audit::check(&lines, n, indirect) {
        panic!("{}::{name}: {fault}", moduli.module());
    }

    // One literal for each instruction: Apple's assembler reads `;` as a comment.
    let mut source = format!("kernel {name} calls []\n");
    let mut row = String::new();
    for line in lines {
        let literal = match line.starts_with(".cfi") {
            true => format!(" [\"{line}\"]"),
            false => format!(" \"{line}\""),
        };
        if row.len() + literal.len() > 116 {
            source += &format!("   {}\n", std::mem::take(&mut row));
        }
        row += &literal;
    }
    source += &format!("   {row}\n");
    Routine { name, source }
}

struct Arm {
    code: Program,
    spare_bit: bool,
    moduli: Moduli,
}

impl Machine for Arm {
    fn plain(&mut self, op: Op, words: usize, [out, a, b]: [Place; 3]) {
        let [a, b] = [a, b].map(|place| self.code.read(place, words));
        let result = self.code.combine(op, &a, &b);
        self.code.write(out, &result);
    }

    fn modular(&mut self, op: Op, low: usize, [out, a, b]: [Place; 3]) {
        let code = &mut self.code;
        let words = low + code.n;
        let [mut a, mut b] = [a, b].map(|place| code.read(place, words));
        // A word more takes the carry, or becomes the borrow's mask.
        if op == Op::Sub || !self.spare_bit {
            a.push(Word::ZERO);
            b.push(Word::ZERO);
        }
        let mut result = code.combine(op, &a, &b);
        let high = result.split_off(low);
        result.extend(match op {
            Op::Add => code.below_modulus(&high),
            Op::Sub => code.above_zero(&high),
        });
        code.write(out, &result);
    }

    fn multiple(&mut self, op: Op, low: usize, [out, a, b]: [Place; 3]) {
        let words = low + self.code.n;
        let [a, b] = [a, b].map(|place| self.code.read(place, words));
        let result = self.code.multiple(op, &a, &b);
        self.code.write(out, &result);
    }

    fn product(&mut self, [out, a, b]: [Place; 3]) {
        let [a, b] = [a, b].map(|place| self.code.read(place, self.code.n));
        let product = self.code.product(&a, &b);
        self.code.write(out, &product);
    }

    fn square(&mut self, out: Place, a: Place) {
        let a = self.code.read(a, self.code.n);
        let square = self.code.square(&a);
        self.code.write(out, &square);
    }

    fn reduce(&mut self, out: Place, a: Place) {
        let code = &mut self.code;
        let mut low = code.read(a, 2 * code.n);
        let mut high = low.split_off(code.n);
        let sum = if self.moduli == Moduli::P521 {
            nist::p521_sum(code, &low, &high)
        } else {
            // (L + m·p)/R is at most p, and the high half is below p.
            let mut cleared = match self.moduli {
                Moduli::P384 => nist::p384_clear(code, low),
                _ => code.clear_low_half(low),
            };
            if !self.spare_bit {
                cleared.push(Word::ZERO);
                high.push(Word::ZERO);
            }
            code.combine(Op::Add, &cleared, &high)
        };
        let reduced = code.below_modulus(&sum);
        code.write(out, &reduced);
    }

    fn subtract_both(&mut self, x: Place, terms: [Place; 2], excess: bool) {
        let code = &mut self.code;
        let n = code.n;
        let mut result = code.read(x, 2 * n);
        for term in terms {
            let term = code.read(term, 2 * n);
            result = code.combine(Op::Sub, &result, &term);
        }
        if excess {
            let high = result.split_off(n);
            result.extend(code.below_modulus(&high));
        }
        code.write(x, &result);
    }
}
