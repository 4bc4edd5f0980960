//! The inner routines that reduce: `[rdi] = [rsi] / R mod p`, for `[rsi]` below p·R.
//!
//! Each turns the low half L into (L + m·p)/R ≤ p, adds the high half and subtracts p at most once.

use super::super::machine::{Base, Routine, context};
use super::additive::{ADD, store_below_modulus};
use super::frame;
use super::listing::{LEFT, Listing, MODULUS, Memory, OUT, accumulators, emit};
use super::products::multiply_row;

/// Stores the `window` and CF, less p if they are not below it, and returns.
pub fn finish(mut code: Listing, window: &[&str], out: Memory) -> Routine {
    store_below_modulus(&mut code, out, window, Some("rdx"));
    emit!(code, "ret");
    code.named("inner_reduce")
}

/// Takes the `window` from L to (L + m·p)/R.
pub fn clear_low_half(code: &mut Listing, window: &mut [&str]) {
    let inverse = MODULUS.at(context::inverse(window.len()));
    for _ in 0..window.len() {
        emit!(code, "mov rdx, {}; imul rdx, {inverse}", window[0]);
        multiply_row(code, window, window[0], MODULUS, |_| ());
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

/// Montgomery reduction by p = c·2^(64(n−1)) − 1, for c below 2⁶⁴. As −1/p is 1, a round adds the
/// lowest word times c to the top two words: one product, in place of n.
pub fn low_ones(n: usize) -> Routine {
    let mut code = Listing::default();
    let mut window = accumulators(n, &[]);
    code.load(&window, LEFT);
    emit!(code, "mov rdx, {}; inc rdx", MODULUS.at(n - 1));
    for _ in 0..n {
        let (low, top) = (window[0], window[n - 1]);
        emit!(code, "mulx {low}, rax, {low}; add {top}, rax; adc {low}, 0");
        window.rotate_left(1);
    }
    code.combine(ADD, &window, LEFT.at(n));
    finish(code, &window, OUT)
}

/// The kernel for a^(2^count), with a count above 0: the only loop. With 4p < R, values below 2p
/// stay so without a subtraction.
pub fn square_repeatedly(n: usize) -> Routine {
    frame::kernel("square_repeatedly", n, |frame| {
        let square = frame.scratch(2 * n + 1);
        let (count, result) = (square.at(2 * n), frame.slot(Base::Out));
        frame.forget(&["rdi"]);
        let (code, mut window) = (&mut frame.code, accumulators(n, &[]));
        emit!(code, "mov rax, [rdx]; mov {count}, rax; mov rdi, rsp");
        emit!(code, "3: call {{inner_square}}");
        code.load(&window, square);
        clear_low_half(code, &mut window);
        code.combine(ADD, &window, square.at(n));
        emit!(code, "mov rsi, {result}");
        code.store(LEFT, &window);
        emit!(code, "dec qword ptr {count}; jnz 3b");
        store_below_modulus(code, LEFT, &window, None);
    })
}
