//! Hamburg's co-Z ladder (ePrint 2020/437), packed: eleven products a bit, in three layers of four.
//!
//! The points P, Q = kP and R = −(k+1)P lie on a line. In Jacobian coordinates with one Z, which is
//! never computed, the state is
//!
//! ```text
//! q = (x(Q) − x(P))·Z²     r = (x(R) − x(P))·Z²     Yq = 2y(Q)·Z³     Yr = 2y(R)·Z³
//! ```
//!
//! and G = (q − r)². A step takes (Q, R) to (Q − R, 2R), and a bit swaps the two before it.
//!
//! ```text
//! lane       0          1          2                      3
//! layer 1    q′ = qG    r′ = rG    L = Yq·Yr              H = Yr²               J = r′ − L
//! layer 2    s = HL     r′J        q′H                    JL                    T = r′J + q′H − s
//! layer 3    T²         T²         Y = (JL + q′H − s)·H   D = T·(J + r′ − H)
//! state      s          s + T      Y                      Y + D                 G = T²
//! ```

use ena_curves::{Affine, Curve};
use ena_field::internal::bits_from;
use ena_field::internal::fused::{Sums, Uncarried, pick};
use ena_field::lanes::{Lanes, Rearrange, Simd};
use ena_field::{Invert, Linear, Prime, Ring};
use ff::{Field, PrimeField};
use subtle::{ConditionallySelectable, ConstantTimeEq};
use zeroize::Zeroizing;

/// The first lane of the second source of a [`take`].
const B: u8 = 8;

/// Four lanes of `a` and `b`.
#[inline(always)]
fn take<F: Prime, V: Simd>(a: &Lanes<F, V>, b: &Lanes<F, V>, [i, j, k, l]: [u8; 4]) -> Lanes<F, V> {
    pick(a, b, [i, j, k, l, i, j, k, l])
}

/// Four products, each of weight 62 at most. No operand here sums more than four.
#[inline(always)]
fn layer<F: Prime, V: Simd>(a: &Lanes<F, V>, b: &Lanes<F, V>) -> Lanes<F, V> {
    Uncarried::sum_inline(&[(a, b)], 4).0
}

/// The next state, and its G in lanes 0 and 1. `swap` is all ones or zero.
#[inline(always)]
fn step<F: Prime, V: Simd>([state, g]: &[Lanes<F, V>; 2], swap: u8) -> [Lanes<F, V>; 2] {
    let zero = &Lanes::zero();
    let state = &state.blended(&take(state, zero, [1, 0, 3, 2]), swap);
    let first = &layer(
        &take(state, zero, [0, 1, 2, 3]),
        &take(g, state, [0, 1, B + 3, B + 3]),
    );

    let hjhj = &take(first, zero, [3, 1, 3, 1]).minus(&take(first, zero, [B, 2, B, 2]));
    let second = &layer(hjhj, &take(first, zero, [2, 1, 0, 2]));

    let common = take(second, zero, [2; 4]).minus(&take(second, zero, [0; 4]));
    let left = &take(second, zero, [1, 1, 3, 1]).plus(&common);
    let slope = take(first, zero, [B, B, B, 1]).minus(&take(first, zero, [B, B, B, 3]));
    let third = layer(left, &take(left, &hjhj.plus(&slope), [0, 1, B + 2, B + 3]));

    let steps = take(
        &take(left, &third, [0, 1, B + 2, B + 3]),
        zero,
        [B, 1, B, 3],
    );
    [
        take(second, &third, [0, 0, B + 2, B + 2]).plus(&steps),
        third,
    ]
}

/// The x of `scalar`·`point`. The point's own x must not be zero.
///
/// It walks m = n + max(k, n − k), which is ±k and has one bit more than the order n. A step fails
/// only where Q = ±R, at a prefix (n − 1)/2 of m, and so only for k = ±1 and ±2. Those products
/// are the two points of the first state.
#[inline(never)]
pub(super) fn product_x<C: Curve<Base: Prime>, V: Simd>(
    point: &Affine<C>,
    scalar: &C::Scalar,
) -> C::Base {
    let bits = const {
        let bits = C::Scalar::NUM_BITS as usize;
        assert!(
            bits_from(C::Scalar::MODULUS_WORDS, bits - 2) == 3,
            "m may be too short"
        );
        bits
    };
    let large = Zeroizing::new(C::Scalar::conditional_select(
        &scalar.negated(),
        scalar,
        scalar.is_upper_half(),
    ));
    // The top bit of m may fall off, and is not read.
    let (mut m, mut carry) = (Zeroizing::new(large.to_words()), 0);
    for (word, &n) in m.as_mut().iter_mut().zip(C::Scalar::MODULUS_WORDS) {
        (*word, carry) = word.carrying_mul_add(1, n, carry);
    }
    // Hidden from the optimiser, which might turn a mask into a branch.
    let bit = |i| core::hint::black_box((bits_from(m.as_ref(), i) as u8 & 1).wrapping_neg());

    // The tangent at P, with Z = 2y.
    let (x, zz) = (point.x(), point.y().doubled().squared());
    let slope = x.squared().times_small(3).plus(&C::A.value());
    let (r, yq) = (
        slope.squared().minus(&x.times(&zz).times_small(3)),
        zz.squared(),
    );
    let (yr, g) = (yq.plus(&slope.times(&r).doubled()), r.squared());
    let start = &Lanes::<_, V>::from_elements([&C::Base::ZERO, &r, &yq, &yr, &g, &g, &g, &g]);

    let last = Lanes::<C::Base, V>::scope(
        #[inline(always)]
        || {
            let (mut state, mut above) = ([*start, take(start, start, [4; 4])], u8::MAX);
            for i in (0..bits).rev() {
                state = step(&state, above ^ bit(i));
                above = bit(i);
            }
            state[0]
        },
    );
    let is_small = |k: u64| large.negated().ct_eq(&k.into()).unwrap_u8().wrapping_neg();
    let [q, r, yq, yr, ..] = last
        .masked_with(start, is_small(1) | is_small(2))
        .to_elements();

    // With Z times q − r, the line's slope is (Yq − Yr)/2, and its square is q + r + 3x·Z².
    let g = q.minus(&r).squared();
    let scale = yq
        .minus(&yr)
        .squared()
        .minus(&q.plus(&r).times(&g).times_small(4));
    let offset = r.masked_with(&q, bit(0)).times(&g).times_small(12);
    x.plus(&x.times(&offset).times(&scale.inverse_or_zero()))
}
