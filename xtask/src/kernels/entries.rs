//! The kernels that Rust calls, in the order of the portable kernels in the context.

use super::additive::{ADD, Registers, SUB, modular, plain};
use super::listing::{CONTEXT, LEFT, Listing, Memory, OUT, RIGHT, Routine, STACK};
use super::listing::{accumulators, emit};

const ORDER: [&str; 16] = [
    "add",
    "sub",
    "add_wide",
    "sub_wide",
    "mul_wide",
    "square_wide",
    "reduce",
    "mul",
    "square",
    "add_pair",
    "sub_pair",
    "add_wide_pair",
    "sub_wide_pair",
    "reduce_pair",
    "complex_mul_wide",
    "complex_square_wide",
];

/// Wraps a body: leaves for the portable kernel while the switch is off, saves registers,
/// reserves `frame` words, and returns the result's address.
fn kernel(name: &'static str, n: usize, frame: usize, body: impl Fn(&mut Listing)) -> Routine {
    let mut inside = Listing::default();
    body(&mut inside);
    let calls = inside.mentions("call");
    let clobbered = [&accumulators(n, &[])[..], &["rbx", "rbp"]].concat();
    let mut saved: Vec<_> = ["rbx", "rbp", "r12", "r13", "r14", "r15"]
        .into_iter()
        .filter(|r| inside.mentions(r) || calls && clobbered.contains(r))
        .collect();

    let mut code = Listing::default();
    emit!(
        code,
        "mov rax, {}; cmp byte ptr [rax], 0; je 2f",
        CONTEXT.at(n + 1)
    );
    code.each(&saved, |_, r| format!("push {r}"));
    if calls {
        emit!(code, "push rdi; sub rsp, {}", 8 * frame);
    }
    code.0.extend(inside.0);
    match calls {
        true => emit!(code, "add rsp, {}; pop rax", 8 * frame),
        false => emit!(code, "mov rax, rdi"),
    }
    saved.reverse();
    code.each(&saved, |_, r| format!("pop {r}"));
    let slot = ORDER
        .iter()
        .position(|&k| k == name)
        .expect("every kernel has a slot");
    emit!(code, "ret");
    emit!(code, "2: jmp qword ptr {}", CONTEXT.at(n + 2 + slot));
    Routine(name, code)
}

/// Addition and subtraction of `count` narrow values, then of as many wide ones.
fn additions(names: [&'static str; 4], n: usize, count: usize) -> Vec<Routine> {
    let forms = [(ADD, 0), (SUB, 0), (ADD, n), (SUB, n)];
    let routine = |(name, (ops, low_words))| {
        kernel(name, n, 0, |code| {
            for i in 0..count {
                let operands = [OUT, LEFT, RIGHT].map(|m| m.at(i * (n + low_words)));
                modular(
                    code,
                    ops,
                    low_words,
                    operands,
                    &Registers::new(n, i + 1 == count),
                );
            }
        })
    };
    names.into_iter().zip(forms).map(routine).collect()
}

/// The kernels that end in a reduction.
pub fn reducing(n: usize) -> Vec<Routine> {
    let then_reduce = |name, product: &'static str| {
        kernel(name, n, 2 * n, |code| {
            emit!(code, "mov rdi, rsp; {product}");
            emit!(
                code,
                "mov rsi, rsp; mov rdi, {}; call {{inner_reduce}}",
                STACK.at(2 * n)
            );
        })
    };
    vec![
        kernel("reduce", n, 0, |code| emit!(code, "call {{inner_reduce}}")),
        then_reduce("mul", "mov rbp, rdx; call {inner_product}"),
        then_reduce("square", "call {inner_square}"),
    ]
}

/// The kernels of F(q).
pub fn single(n: usize) -> Vec<Routine> {
    let mut routines = additions(["add", "sub", "add_wide", "sub_wide"], n, 1);
    routines.push(kernel("mul_wide", n, 0, |code| {
        emit!(code, "mov rbp, rdx; call {{inner_product}}");
    }));
    routines.push(kernel("square_wide", n, 0, |code| {
        emit!(code, "call {{inner_square}}")
    }));
    routines.extend(reducing(n));
    routines
}

/// The kernels of F(q²). At these widths the inner routines keep `rdi`, `rsi` and `rbp`.
pub fn pair(n: usize) -> Vec<Routine> {
    let mut routines = additions(
        ["add_pair", "sub_pair", "add_wide_pair", "sub_wide_pair"],
        n,
        2,
    );
    routines.push(kernel("reduce_pair", n, 0, |code| {
        emit!(code, "call {{inner_reduce}}");
        emit!(
            code,
            "add rsi, {}; add rdi, {}; call {{inner_reduce}}",
            16 * n,
            8 * n
        );
    }));
    routines.push(kernel("complex_mul_wide", n, 4 * n, |code| {
        complex_mul_wide(code, n)
    }));
    routines.push(kernel("complex_square_wide", n, 3 * n, |code| {
        complex_square_wide(code, n)
    }));
    routines
}

/// (a₀b₀ − a₁b₁) + ((a₀ + a₁)(b₀ + b₁) − a₀b₀ − a₁b₁)·u. With 2p < R the sums need no reduction.
fn complex_mul_wide(code: &mut Listing, n: usize) {
    let (left_sum, right_sum, a1b1) = (STACK, STACK.at(n), STACK.at(2 * n));
    let (result, imaginary) = (STACK.at(4 * n), OUT.at(2 * n));
    emit!(code, "mov rbp, rdx");
    let right = Memory("rbp", 0);
    plain(code, ADD, n, [left_sum, LEFT, LEFT.at(n)]);
    plain(code, ADD, n, [right_sum, right, right.at(n)]);
    emit!(code, "call {{inner_product}}");
    emit!(
        code,
        "lea rsi, {}; lea rbp, {}; lea rdi, {a1b1}",
        LEFT.at(n),
        right.at(n)
    );
    emit!(code, "call {{inner_product}}");
    emit!(
        code,
        "lea rsi, {left_sum}; lea rbp, {right_sum}; mov rdi, {result}; lea rdi, {imaginary}"
    );
    emit!(code, "call {{inner_product}}");
    emit!(code, "mov rdi, {result}");
    plain(code, SUB, 2 * n, [imaginary, imaginary, OUT]);
    plain(code, SUB, 2 * n, [imaginary, imaginary, a1b1]);
    modular(code, SUB, n, [OUT, OUT, a1b1], &Registers::new(n, true));
}

/// (a₀ + a₁)(a₀ − a₁) + 2a₀·a₁·u. Both parts are below 2p² < p·R.
fn complex_square_wide(code: &mut Listing, n: usize) {
    let (twice, sum, difference) = (STACK, STACK.at(n), STACK.at(2 * n));
    plain(code, ADD, n, [twice, LEFT, LEFT]);
    plain(code, ADD, n, [sum, LEFT, LEFT.at(n)]);
    modular(
        code,
        SUB,
        0,
        [difference, LEFT, LEFT.at(n)],
        &Registers::new(n, true),
    );
    emit!(
        code,
        "lea rsi, {}; lea rbp, {twice}; lea rdi, {}",
        LEFT.at(n),
        OUT.at(2 * n)
    );
    emit!(code, "call {{inner_product}}");
    emit!(
        code,
        "lea rsi, {sum}; lea rbp, {difference}; mov rdi, {}",
        STACK.at(3 * n)
    );
    emit!(code, "call {{inner_product}}");
}
