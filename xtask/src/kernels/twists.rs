//! Products of a pair by c + u, where u² = −1: (c·a₀ − a₁) + (a₀ + c·a₁)·u.

use super::additive::{ADD, Registers, SUB, modular, store_below_modulus};
use super::entries::kernel;
use super::listing::{LEFT, Listing, Memory, OUT, RIGHT, Routine, accumulators, context, emit};

/// The kernels for c = 1 and for any small c, on narrow and on wide values.
pub fn kernels(n: usize) -> Vec<Routine> {
    let rotate = |name, low_words| {
        kernel(name, n, 0, |code| {
            let (width, registers) = (low_words + n, Registers::with_spare_bit(n));
            for (ops, out) in [(SUB, OUT), (ADD, OUT.at(width))] {
                modular(
                    code,
                    ops,
                    low_words,
                    [out, LEFT, LEFT.at(width)],
                    &registers,
                );
            }
        })
    };
    let twist = |name, low_words| {
        kernel(name, n, 0, |code| {
            let (a0, a1) = (LEFT, LEFT.at(low_words + n));
            emit!(code, "mov rbp, {RIGHT}");
            multiple(code, n, low_words, SUB, [OUT, a0, a1]);
            multiple(code, n, low_words, ADD, [OUT.at(low_words + n), a1, a0]);
        })
    };
    vec![
        rotate("rotate_pair", 0),
        rotate("rotate_wide_pair", n),
        twist("twist_pair", 0),
        twist("twist_wide_pair", n),
    ]
}

/// `out = rbp·a ∘ b` modulo p·2^(64·`low_words`), for `rbp` below 2⁸ and a top word of p in
/// 2³²…2⁶³. The high words are below 2⁸p, so a quotient from their leading bits is at most 1 short.
fn multiple(
    code: &mut Listing,
    n: usize,
    low_words: usize,
    ops: [&str; 2],
    [out, a, b]: [Memory; 3],
) {
    let value = &accumulators(n, &[]);
    let subtracts = ops == SUB;
    // A subtraction adds the complement of b and 1, and the high word of each product joins the next.
    emit!(code, "mov rdx, rbp; xor ebx, ebx");
    if subtracts {
        emit!(code, "stc");
    }
    for i in 0..low_words + n {
        let word = value[i.saturating_sub(low_words)];
        emit!(code, "mov {word}, {}", b.at(i));
        if subtracts {
            emit!(code, "not {word}");
        }
        emit!(
            code,
            "adcx {word}, rbx; mulx rbx, rax, {}; adox {word}, rax",
            a.at(i)
        );
        if i < low_words {
            emit!(code, "mov {}, {word}", out.at(i));
        }
    }
    emit!(code, "mov eax, 0; adox rbx, rax; adcx rbx, rax");
    if subtracts {
        code.combine(ADD, value, context::MODULUS);
        emit!(code, "adc rbx, -1");
    }
    emit!(
        code,
        "shl rbx, 48; mov rdx, {}; shr rdx, 16; or rdx, rbx",
        value[n - 1]
    );
    emit!(
        code,
        "mulx rdx, rax, {}; xor eax, eax",
        context::reciprocal(n)
    );
    for (i, word) in value.iter().enumerate() {
        emit!(
            code,
            "mulx rbx, rax, {}; adox {word}, rax",
            context::complement(n).at(i)
        );
        if let Some(next) = value.get(i + 1) {
            emit!(code, "adcx {next}, rbx");
        }
    }
    store_below_modulus(code, out.at(low_words), value, None);
}
