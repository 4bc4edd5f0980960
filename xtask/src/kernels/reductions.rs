//! The inner routines that reduce: `[rdi] = [rsi] / R mod p`, for `[rsi]` below p·R.
//!
//! Each turns the low half L into (L + m·p)/R ≤ p, adds the high half and subtracts p at most once.

use super::additive::{ADD, store_below_modulus};
use super::listing::{LEFT, Listing, Memory, OUT, Routine, accumulators, context, emit};
use super::products::multiply_row;

fn finish(mut code: Listing, window: &[&str], out: Memory) -> Routine {
    store_below_modulus(&mut code, out, window, Some("rdx"));
    emit!(code, "ret");
    Routine("inner_reduce", code)
}

/// Takes the `window` from L to (L + m·p)/R.
pub fn clear_low_half(code: &mut Listing, window: &mut [&str]) {
    let inverse = context::inverse(window.len());
    for _ in 0..window.len() {
        emit!(code, "mov rdx, {}; imul rdx, {inverse}", window[0]);
        multiply_row(code, window, window[0], context::MODULUS, |_| ());
        window.rotate_left(1);
    }
}

/// Montgomery reduction by any modulus.
pub fn montgomery(n: usize) -> Routine {
    let mut code = Listing::default();
    let mut window = accumulators(n, &["rbp", "rdi", "rsi"]);
    let spilled = n > 9;
    if spilled {
        emit!(code, "push rdi; push rsi");
    }
    code.load(&window, LEFT);
    clear_low_half(&mut code, &mut window);
    let (wide, out) = if spilled {
        emit!(code, "pop rax; pop rbx");
        (Memory("rax", 0), Memory("rbx", 0))
    } else {
        (LEFT, OUT)
    };
    code.combine(ADD, &window, wide.at(n));
    finish(code, &window, out)
}

/// p = 2³⁸⁴ − c with c = 2¹²⁸ + 2⁹⁶ − 2³² + 1: m = (2³² + 1)·L₀, and m·c takes two products.
pub fn p384() -> Routine {
    let mut code = Listing::default();
    let mut window = accumulators(6, &[]);
    code.load(&window, LEFT);
    for _ in 0..6 {
        let low = window[0];
        emit!(code, "mov rdx, {low}; shl rdx, 32; add rdx, {low}");
        emit!(code, "mov rax, 0xffffffff00000001; mulx rbp, rax, rax");
        emit!(code, "mov eax, 0xffffffff; mulx rbx, rax, rax");
        emit!(
            code,
            "add rbp, rax; adc rbx, rdx; mov eax, 0; adc eax, 0; mov {low}, rdx"
        );
        window.rotate_left(1);
        let high_words = ["rbp", "rbx", "rax", "0", "0", "0"];
        code.each(&window, |i, r| {
            format!("{} {r}, {}", ["sub", "sbb"][i.min(1)], high_words[i])
        });
    }
    code.combine(ADD, &window, LEFT.at(6));
    finish(code, &window, OUT)
}

/// p = 2⁵²¹ − 1: m = L + 2⁵²¹·L mod R, and (L + m·p)/R is m/2⁵⁵ plus the carry out of m.
pub fn p521() -> Routine {
    let mut code = Listing::default();
    let window = accumulators(9, &["rbp"]);
    code.load(&window, LEFT);
    emit!(
        code,
        "xor eax, eax; mov rdx, r8; shl rdx, 9; add rbp, rdx; adc eax, 0"
    );
    code.each(&window[..8], |i, r| {
        format!("shrd {r}, {}, 55", window[i + 1])
    });
    emit!(code, "shr rbp, 55; neg rax");
    code.combine(["adc"; 2], &window, LEFT.at(9));
    finish(code, &window, OUT)
}
