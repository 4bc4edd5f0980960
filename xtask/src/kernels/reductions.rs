//! The inner routines that reduce: `[rdi] = [rsi] / R mod p`, for `[rsi]` below p·R.
//!
//! Each turns the low half L into (L + m·p)/R ≤ p, adds the high half and subtracts p at most once.

use super::additive::{ADD, store_below_modulus};
use super::listing::{LEFT, Listing, Memory, OUT, Routine, accumulators, context, emit};
use super::products::multiply_row;

/// Stores the `window` and CF, less p if they are not below it, and returns.
pub fn finish(mut code: Listing, window: &[&str], out: Memory) -> Routine {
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
