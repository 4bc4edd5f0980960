//! Kernels for at most six words, and 2p < R, whose products stay in registers. A chain of them
//! does not wait for memory.

use super::super::machine::{Base, Routine, context};
use super::additive::{ADD, store_below_modulus};
use super::frame;
use super::listing::{ACCUMULATORS, LEFT, Listing, MODULUS, Memory, OUT, accumulators, emit};
use super::products::{first_row, multiply_row};
use super::reductions::clear_low_half;

/// a·b/R, with a round of the reduction after each row (Koç's CIOS). For any a, and b below p, the
/// sum is below 2p after each round, and so within a word more before it.
pub fn mul(n: usize) -> Routine {
    frame::kernel("mul", n, |frame| {
        frame.forget(&["rdx"]);
        let (code, mut sum) = (&mut frame.code, accumulators(n + 1, &[]));
        emit!(code, "mov rbp, rdx");
        for i in 0..n {
            emit!(code, "mov rdx, {}", LEFT.at(i));
            match i {
                0 => first_row(code, &sum, Memory("rbp", 0), |_| ()),
                _ => multiply_row(code, &sum[..n], sum[n], Memory("rbp", 0), |_| ()),
            }
            let inverse = MODULUS.at(context::inverse(n));
            emit!(
                code,
                "mov rdx, {}; imul rdx, {inverse}; xor eax, eax",
                sum[0]
            );
            for j in 0..n {
                let (word, low, high) = (MODULUS.at(j), sum[j], sum[j + 1]);
                emit!(
                    code,
                    "mulx rbx, rax, {word}; adcx {low}, rax; adox {high}, rbx"
                );
            }
            // The lowest word is now zero.
            emit!(code, "adcx {}, {}", sum[n], sum[0]);
            sum.rotate_left(1);
        }
        store_below_modulus(code, OUT, &sum[..n], None);
    })
}

/// Leaves the low half of a² in the first n of the 2n − 1 `words`, and stores the high half.
fn square(code: &mut Listing, words: &[&str], a: Memory, high: Memory) {
    let n = words.len().div_ceil(2);
    for i in 0..n - 1 {
        emit!(code, "mov rdx, {}", a.at(i));
        match i {
            0 => first_row(code, &words[1..=n], a.at(1), |_| ()),
            _ => multiply_row(
                code,
                &words[2 * i + 1..i + n],
                words[i + n],
                a.at(i + 1),
                |_| (),
            ),
        }
    }
    // Twice those products, plus the diagonal.
    emit!(
        code,
        "xor eax, eax; mov rdx, {a}; mulx rbx, {}, rdx",
        words[0]
    );
    for (k, word) in words.iter().enumerate().skip(1) {
        if k % 2 == 0 {
            emit!(code, "mov rdx, {}; mulx rbx, rax, rdx", a.at(k / 2));
        }
        emit!(
            code,
            "adcx {word}, {word}; adox {word}, {}",
            ["rax", "rbx"][k % 2]
        );
    }
    emit!(code, "mov eax, 0; adcx rbx, rax; adox rbx, rax");
    code.store(high, &[&words[n..], &["rbx"]].concat());
}

/// As [`reductions::square_repeatedly`](super::reductions::square_repeatedly).
pub fn square_repeatedly(n: usize) -> Routine {
    frame::kernel("square_repeatedly", n, |frame| {
        let a = frame.scratch(2 * n + 1);
        let (high, count, result) = (a.at(n), a.at(2 * n), frame.slot(Base::Out));
        frame.forget(&["rdi"]);
        let code = &mut frame.code;
        let words = &[&ACCUMULATORS[..], &["rbp", "rsi", "rdi"]].concat()[..2 * n - 1];
        // A reduction rotates the window by its whole length.
        let mut window = words[..n].to_vec();
        emit!(code, "mov rax, [rdx]; mov {count}, rax");
        code.load(&window, LEFT);
        emit!(code, "3:");
        code.store(a, &window);
        square(code, words, a, high);
        clear_low_half(code, &mut window);
        code.combine(ADD, &window, high);
        emit!(code, "dec qword ptr {count}; jnz 3b");
        emit!(code, "mov rsi, {result}");
        store_below_modulus(code, LEFT, &window, None);
    })
}
