//! Constant-time inversion by Bernstein and Yang's division steps, with δ starting at ½.
//!
//! The steps keep f ≡ d·x/c and g ≡ e·x/c (mod p) while they take (f, g) from (p, x) to (±1, 0).

use core::hint::black_box;

use crate::limbs::{bit_length, bits_from};

const STEPS: usize = 62;
const MASK: i64 = (1 << STEPS) - 1;
/// Digits for twice a 704-bit modulus and a sign.
const MAX_DIGITS: usize = 12;

/// Radix 2⁶²: the last digit in use carries the sign, the others are in 0…2⁶²−1.
type Signed = [i64; MAX_DIGITS];

/// 2⁶² times the matrix of at most 62 steps. The magnitudes in a row sum to at most 2⁶².
type Transition = [[i64; 2]; 2];

#[inline(always)]
fn to_signed(words: &[u64]) -> Signed {
    core::array::from_fn(|i| bits_from(words, STEPS * i) as i64 & MASK)
}

/// 62 steps on the low digits, or 32 if no more are `needed`. `zeta` is −δ − ½.
#[inline(never)]
fn division_steps(zeta: &mut i64, mut f: i64, mut g: i64, needed: usize) -> Transition {
    // An opaque shift keeps the optimiser from turning the masks into branches.
    let sign_shift = black_box(63);
    let mut z = *zeta;
    // A short run needs only the low bits of f and g, so each shares a word with its row of the
    // matrix: low + 2²¹·u + 2⁴²·v. The rows start at 2^steps, which makes every halving exact.
    let mut run = |steps: u32| {
        let low = (1 << steps) - 1;
        let (mut top, mut bottom) = (f & low | 1 << (21 + steps), g & low | 1 << (42 + steps));
        let mut odd = g.wrapping_shl(63).wrapping_shr(sign_shift);
        for _ in 0..steps {
            let positive = z.wrapping_shr(sign_shift);
            let swap = positive & odd;
            let sum = bottom
                .wrapping_sub(swap)
                .wrapping_add((top ^ positive) & odd);
            top ^= (top ^ bottom) & swap;
            bottom = sum >> 1;
            odd = sum.wrapping_shl(62).wrapping_shr(sign_shift);
            z = (z ^ swap).wrapping_sub(1);
        }
        let above = |word: i64| word.wrapping_add(1 << 20) >> 21;
        let rows = [top, bottom]
            .map(above)
            .map(|row| [row.wrapping_sub(above(row) << 21), above(row)]);
        [f, g] = rows.map(|[u, v]| u.wrapping_mul(f).wrapping_add(v.wrapping_mul(g)) >> steps);
        rows
    };
    let compose = |later: Transition, earlier: Transition| {
        let entry = |[u, v]: [i64; 2], j: usize| {
            u.wrapping_mul(earlier[0][j])
                .wrapping_add(v.wrapping_mul(earlier[1][j]))
        };
        later.map(|row| [entry(row, 0), entry(row, 1)])
    };
    let (first, second) = (run(16), run(16));
    if needed <= 32 {
        return compose(second, first).map(|row| row.map(|entry| entry << (STEPS - 32)));
    }
    let (third, fourth) = (run(15), run(15));
    *zeta = z;
    compose(compose(fourth, third), compose(second, first))
}

/// `(row·(x, y) + multiple·p) / 2⁶²`, which must be exact.
#[inline(always)]
fn combine(
    [u, v]: [i64; 2],
    [x, y]: &[Signed; 2],
    multiple: i64,
    p: &Signed,
    digits: usize,
) -> Signed {
    let product = |a: i64, b: i64| i128::from(a).wrapping_mul(i128::from(b));
    let mut result = [0; MAX_DIGITS];
    let mut sum = 0i128;
    for i in 0..digits {
        let terms = product(u, x[i]).wrapping_add(product(v, y[i]));
        sum = sum
            .wrapping_add(terms)
            .wrapping_add(product(multiple, p[i]));
        if i > 0 {
            result[i - 1] = sum as i64 & MASK;
        }
        sum >>= STEPS;
    }
    result[digits - 1] = sum as i64;
    result
}

/// `c/x mod p`, or 0 if `x` is 0, where `inverse` is −1/p mod 2⁶⁴.
#[inline]
pub(crate) fn divide<const N: usize>(
    c: &[u64; N],
    x: &[u64; N],
    p: &[u64; N],
    inverse: u64,
) -> [u64; N] {
    let digits = (64 * N + 2).div_ceil(STEPS);
    // The proved bound for this variant: 4096·steps ≥ 9437·bits + 1.
    let steps = (9437 * bit_length(p) + 1).div_ceil(4096) + 1;
    let p = to_signed(p);
    let sign = |x: &Signed| black_box(x[digits - 1] >> 63);

    let mut fg = [p, to_signed(x)];
    let mut de = [[0; MAX_DIGITS], to_signed(c)];
    let mut zeta = -1;
    for done in (0..steps).step_by(STEPS) {
        let rows = division_steps(&mut zeta, fg[0][0], fg[1][0], steps - done);
        fg = [
            combine(rows[0], &fg, 0, &p, digits),
            combine(rows[1], &fg, 0, &p, digits),
        ];
        // d and e stay in −2p…p: add p to a negative one, then take off under 2⁶² further p's.
        let signs = [sign(&de[0]), sign(&de[1])];
        let multiple = |[u, v]: [i64; 2]| {
            let lift = (u & signs[0]).wrapping_add(v & signs[1]);
            let low = u
                .wrapping_mul(de[0][0])
                .wrapping_add(v.wrapping_mul(de[1][0]));
            lift.wrapping_sub(lift.wrapping_sub(low.wrapping_mul(inverse as i64)) & MASK)
        };
        de = [
            combine(rows[0], &de, multiple(rows[0]), &p, digits),
            combine(rows[1], &de, multiple(rows[1]), &p, digits),
        ];
    }

    // Twice: multiply by ±1, having added p if negative. That takes d to f·d in 0…p−1.
    let mut d = de[0];
    for factor in [sign(&fg[0]) | 1, 1] {
        let (lift, mut carry) = (sign(&d), 0i64);
        for i in 0..digits {
            carry = carry.wrapping_add(d[i].wrapping_add(p[i] & lift).wrapping_mul(factor));
            d[i] = if i + 1 < digits { carry & MASK } else { carry };
            carry >>= STEPS;
        }
    }
    core::array::from_fn(|i| {
        let (digit, shift) = (64 * i / STEPS, 64 * i % STEPS);
        (d[digit] as u64) >> shift | (d[digit + 1] as u64) << (STEPS - shift)
    })
}
