//! The kernels for moduli with spare bits: F(q²) = F(q)\[u\]/(u² + 1), and repeated squaring.
//!
//! At these widths the inner routines keep `rdi`, `rsi` and `rbp`.

use super::additive::{ADD, Registers, SUB, modular, plain, store_below_modulus};
use super::entries::{additions, keep_second_operands, kernel};
use super::listing::context::MODULUS;
use super::listing::{
    LEFT, Listing, Memory, OUT, RIGHT, Routine, STACK, accumulators, chain, emit,
};
use super::reductions::clear_low_half;
use super::twists;

pub fn kernels(n: usize) -> Vec<Routine> {
    let names = ["add_pair", "sub_pair", "add_wide_pair", "sub_wide_pair"];
    let mut routines = additions(names, n, 2);
    routines.extend(twists::kernels(n));
    routines.extend([
        kernel("reduce_pair", n, 0, |code| {
            emit!(code, "call {{inner_reduce}}");
            code.point(&[("rsi", LEFT.at(2 * n)), ("rdi", OUT.at(n))]);
            emit!(code, "call {{inner_reduce}}");
        }),
        kernel("complex_mul_wide", n, 4 * n, |code| {
            emit!(code, "mov rbp, rdx");
            complex_mul(code, n, STACK.at(4 * n));
        }),
        kernel("complex_square_wide", n, 3 * n, |code| {
            complex_square(code, n)
        }),
        kernel("complex_mul_sums_wide", n, 8 * n, |code| {
            complex_mul_sums(code, n)
        }),
        kernel("complex_dot_wide", n, 10 * n + 2, |code| {
            complex_dot(code, n)
        }),
        kernel("square_repeatedly", n, 2 * n + 1, |code| {
            square_repeatedly(code, n)
        }),
    ]);
    routines
}

const FACTOR: Memory = Memory("rbp", 0);

/// Karatsuba's three products of the pairs at `rsi` and `rbp`: a₀b₀ at `rdi`, a₁b₁ at `second`, and
/// (a₀ + a₁)(b₀ + b₁) two widths past `rdi`, which is then left there. Uses 2n words of stack.
fn three_products(code: &mut Listing, n: usize, second: Memory) {
    let (left_sum, right_sum) = (STACK, STACK.at(n));
    plain(code, ADD, n, [left_sum, LEFT, LEFT.at(n)]);
    plain(code, ADD, n, [right_sum, FACTOR, FACTOR.at(n)]);
    emit!(code, "call {{inner_product}}");
    code.point(&[("rsi", LEFT.at(n)), ("rbp", FACTOR.at(n))]);
    // The push moves the stack pointer.
    emit!(
        code,
        "push rdi; lea rdi, {}; call {{inner_product}}; pop rdi",
        second.at(1)
    );
    code.point(&[("rsi", STACK), ("rbp", STACK.at(n)), ("rdi", OUT.at(2 * n))]);
    emit!(code, "call {{inner_product}}");
}

/// From a₀b₀ and the third product at `rdi`, and a₁b₁ at `second`, to the two coefficients.
/// The second coefficient is an exact difference, whose high half stays in the accumulators.
fn join_products(code: &mut Listing, n: usize, second: Memory) -> Vec<&'static str> {
    let (cross, words) = (OUT.at(2 * n), accumulators(n, &[]));
    for half in 0..2 {
        code.load(&words, cross.at(half * n));
        for (borrow, term) in [("rax", OUT), ("rbx", second)] {
            if half == 1 {
                emit!(code, "neg {borrow}");
            }
            code.combine(
                [chain(half, "sub", "sbb"), "sbb"],
                &words,
                term.at(half * n),
            );
            if half == 0 {
                emit!(code, "sbb {borrow}, {borrow}");
            }
        }
        code.store(cross.at(half * n), &words);
    }
    words
}

/// Turns Karatsuba's three products into both coefficients, with the first taken modulo p·R.
fn finish_product(code: &mut Listing, n: usize, second: Memory) {
    join_products(code, n, second);
    modular(
        code,
        SUB,
        n,
        [OUT, OUT, second],
        &Registers::with_spare_bit(n),
    );
}

/// (a₀b₀ − a₁b₁) + ((a₀ + a₁)(b₀ + b₁) − a₀b₀ − a₁b₁)·u. With 2p < R the sums need no reduction.
fn complex_mul(code: &mut Listing, n: usize, result: Memory) {
    let second = STACK.at(2 * n);
    three_products(code, n, second);
    emit!(code, "mov rdi, {result}");
    finish_product(code, n, second);
}

/// (a + a′)(b + b′), from pairs of addresses. With 4p < R the sums need no reduction: the
/// product's first coefficient is above −4p², and its second below 8p² < 2p·R.
fn complex_mul_sums(code: &mut Listing, n: usize) {
    let (second, left, right) = (STACK.at(2 * n), STACK.at(4 * n), STACK.at(6 * n));
    for (sum, addresses) in [(left, LEFT), (right, RIGHT)] {
        emit!(code, "mov rax, {addresses}; mov rbx, {}", addresses.at(1));
        // No coefficient carries into the next.
        plain(code, ADD, 2 * n, [sum, Memory("rax", 0), Memory("rbx", 0)]);
    }
    code.point(&[("rsi", left), ("rbp", right)]);
    three_products(code, n, second);
    emit!(code, "mov rdi, {}", STACK.at(8 * n));
    let high = join_products(code, n, second);
    code.combine(SUB, &high, MODULUS);
    code.combine(["cmovc"; 2], &high, OUT.at(3 * n));
    code.store(OUT.at(3 * n), &high);
    modular(
        code,
        SUB,
        n,
        [OUT, OUT, second],
        &Registers::with_spare_bit(n),
    );
}

/// a·b + a′·b′, from pairs of addresses, joined once. With 4p < R every sum fits.
fn complex_dot(code: &mut Listing, n: usize) {
    let (second, other, other_second) = (STACK.at(2 * n), STACK.at(4 * n), STACK.at(8 * n));
    let (addresses, result) = (STACK.at(10 * n), STACK.at(10 * n + 2));
    keep_second_operands(code, addresses);
    emit!(code, "mov rsi, {LEFT}; mov rbp, {RIGHT}");
    three_products(code, n, second);
    emit!(
        code,
        "mov rsi, {addresses}; mov rbp, {}; lea rdi, {other}",
        addresses.at(1)
    );
    three_products(code, n, other_second);
    emit!(code, "mov rdi, {result}");
    for (sum, term) in [
        (OUT, other),
        (OUT.at(2 * n), other.at(2 * n)),
        (second, other_second),
    ] {
        plain(code, ADD, 2 * n, [sum, sum, term]);
    }
    finish_product(code, n, second);
}

/// (a₀ + a₁)(a₀ − a₁) + 2a₀·a₁·u. Both parts are below 2p² < p·R.
fn complex_square(code: &mut Listing, n: usize) {
    let (twice, sum, difference) = (STACK, STACK.at(n), STACK.at(2 * n));
    plain(code, ADD, n, [twice, LEFT, LEFT]);
    plain(code, ADD, n, [sum, LEFT, LEFT.at(n)]);
    let operands = [difference, LEFT, LEFT.at(n)];
    modular(code, SUB, 0, operands, &Registers::with_spare_bit(n));
    code.point(&[("rsi", LEFT.at(n)), ("rbp", twice), ("rdi", OUT.at(2 * n))]);
    emit!(code, "call {{inner_product}}");
    code.point(&[("rsi", sum), ("rbp", difference)]);
    emit!(code, "mov rdi, {}; call {{inner_product}}", STACK.at(3 * n));
}

/// a^(2^count), for a count above 0. With 4p < R, values below 2p stay so without a subtraction.
fn square_repeatedly(code: &mut Listing, n: usize) {
    let (count, result) = (STACK.at(2 * n), STACK.at(2 * n + 1));
    let mut window = accumulators(n, &[]);
    emit!(code, "mov rax, {RIGHT}; mov {count}, rax; mov rdi, rsp");
    emit!(code, "3: call {{inner_square}}");
    code.load(&window, STACK);
    clear_low_half(code, &mut window);
    code.combine(ADD, &window, STACK.at(n));
    emit!(code, "mov rsi, {result}");
    code.store(LEFT, &window);
    emit!(code, "dec qword ptr {count}; jnz 3b");
    store_below_modulus(code, LEFT, &window, None);
}
