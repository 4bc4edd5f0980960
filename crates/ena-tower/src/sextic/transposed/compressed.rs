//! Karabina's compressed squaring in one vector, over F(q²) = F(q)\[u\]/(u² + 1).
//!
//! The four coefficients that square without the other two take four lanes, and their imaginary
//! parts the other four:
//!
//! ```text
//! lane    0   1   2   3      4   5   6   7
//!         a₁  a₂  a₄  a₅     a₁  a₂  a₄  a₅
//! ```
//!
//! So a squaring is one product in those lanes.

use core::array::from_fn;

use ena_field::internal::fused::{Digit, InDigits, Row, Sums, digitwise, pick};
use ena_field::lanes::{LANES, Lanes, Rearrange, Shuffle, Simd};
use ena_field::{Coefficients, Invert, Linear, Ring};

use super::{Transposed, Vector};
use crate::sextic::{cyclotomic, growth};
use crate::{NonResidue, Tower};

/// Eight elements of F(q).
type Leaf<T, V> = Lanes<<T as Tower>::Fq, V>;

/// The lanes of a₄ and a₅.
const UPPER: u8 = 0b1100_1100;
/// The lanes of a₁ and a₅.
const ODD: u8 = 0b1001_1001;

/// Each coefficient from the place 0…3 of x, or 8…11 of y, that is named.
#[inline(always)]
fn take<V: Simd>(x: &Digit<V>, y: &Digit<V>, [a, b, c, d]: [u8; 4]) -> Digit<V> {
    x.pick(y, [a, b, c, d, a + 4, b + 4, c + 4, d + 4])
}

#[inline(always)]
fn times_xi<T: Tower, V: Simd>(x: &Digit<V>) -> Digit<V> {
    x.pick(&x.negated(), [12, 13, 14, 15, 0, 1, 2, 3])
        .plus_small(T::Xi::INTEGER, x)
}

/// Re(y)·x + Im(y)·x·√−1, in each place.
#[inline(always)]
fn product<T: Tower, V: Simd>(x: &Leaf<T, V>, y: &Leaf<T, V>) -> Leaf<T, V> {
    let real = pick(y, y, [0, 1, 2, 3, 0, 1, 2, 3]);
    let imaginary = pick(y, y, [4, 5, 6, 7, 4, 5, 6, 7]);
    let turned = pick(x, &x.negated(), [12, 13, 14, 15, 0, 1, 2, 3]);
    Sums::sum_inline(&[(x, &real), (&turned, &imaginary)], LANES)
}

/// (a₁ + a₄s)² and (a₂ + a₅s)² come from m = (a + b)(a + ξb) in the places of a and p = ab in
/// those of b, as (m − p − ξp) + 2p·s. The weight goes from w to 2w + 6G + 12, for a growth G.
#[inline(always)]
fn square<T: Tower, V: Simd>(x: &Leaf<T, V>) -> Leaf<T, V> {
    const SWAP: [u8; 4] = [2, 3, 0, 1];
    let first = digitwise(
        [x],
        #[inline(always)]
        |[x]: [Digit<V>; 1]| {
            x.plus(&times_xi::<T, V>(&take(&x, &x, SWAP)))
                .blend(&x, UPPER)
        },
    );
    let second = digitwise(
        [x],
        #[inline(always)]
        |[x]: [Digit<V>; 1]| {
            x.plus(&take(&x, &x, SWAP))
                .blend(&take(&x, &x, SWAP), UPPER)
        },
    );
    digitwise(
        [x, &product::<T, V>(&first, &second)],
        #[inline(always)]
        |[x, products]: [Digit<V>; 2]| {
            let wrapped = times_xi::<T, V>(&products);
            let (first, both) = (
                take(&products, &wrapped, [11, 0, 1, 2]),
                products.plus(&wrapped),
            );
            let t = first
                .minus(&take(&both, &both, [2, 2, 3, 3]))
                .blend(&first.doubled(), ODD);
            t.minus(&x).blend(&t.plus(&x), ODD).doubled().plus(&t)
        },
    )
}

/// x^(2^`count`).
#[inline(always)]
fn square_repeatedly<T: Tower, V: Simd>(x: &Leaf<T, V>, count: usize) -> Leaf<T, V> {
    Leaf::<T, V>::scope(
        #[inline(always)]
        move || {
            // With G = 2 the weights are 2, 28, 80, 184 and 392, and a factor has three times that.
            let period = if growth::<T>() <= 2 { 4 } else { 1 };
            let mut power = *x;
            for left in (0..count).rev() {
                power = square::<T, V>(&power);
                if left % period == 0 {
                    power = power.carried();
                }
            }
            power
        },
    )
}

/// x^(2ⁿ) for each n of the `exponents`. The powers are decompressed together, one in each lane.
pub(super) fn repeated_squares<T: Tower, V: Simd>(
    x: &Vector<T, V>,
    exponents: &[usize],
    mut sink: impl FnMut(&Vector<T, V>),
) {
    let places = Shuffle::new([1, 2, 4, 5, 9, 10, 12, 13]);
    let mut power = x.leaf(0).picked(x.leaf(1), places).carried();
    let (mut parts, mut done) = ([[Row::zero(); LANES]; LANES], 0);
    for (parts, &exponent) in parts.iter_mut().zip(exponents) {
        power = square_repeatedly::<T, V>(&power, exponent - done);
        let rows = Transposed::<T, V>::kernel(
            #[inline(always)]
            || Row::unpack(&power),
        );
        (*parts, done) = (rows, exponent);
    }

    let known = from_fn(|i| {
        Vector::<T, V>::from_leaves(|j| {
            Transposed::<T, V>::kernel(
                #[inline(always)]
                || {
                    Row::pack(
                        #[inline(always)]
                        |lane| &parts[lane][i + 4 * j],
                    )
                },
            )
        })
    });
    let [numerator, denominator] = &cyclotomic::a3_fraction::<_, T::Xi>(&known);
    let a3 = &numerator.times(&denominator.inverse_or_zero());
    let [a1, a2, a4, a5] = &known;
    let a0 = &cyclotomic::a0::<_, T::Xi>(&known, a3);
    let rows = Transposed::<T, V>::unpack::<LANES>;
    let rows = [
        &rows(a0),
        &rows(a1),
        &rows(a2),
        &rows(a3),
        &rows(a4),
        &rows(a5),
    ];
    #[allow(clippy::needless_range_loop, reason = "it indexes each of the rows")]
    for power in 0..exponents.len() {
        sink(&Transposed::<T, V>::pack(&from_fn(|lane| {
            &rows[lane % 6][power]
        })));
    }
}
