//! The one exponentiation of a ladder: an inverse cube root, or nearly one.

use ena_curves::p384;
use ena_field::{LazyField, Prime, Ring, pow_vartime};

use super::normal::{becomes_one, becomes_small, is};

/// z^e, where 3e + 1 is p − 1 if U(2) becomes one and (p − 1)/3 if it becomes small; else 1.
/// `T` is `F`, or lanes of it.
pub(super) fn root<F: LazyField, T: Ring>(z: &T) -> T {
    if const { becomes_small::<F>() } {
        // (p − 4)/9 is the bits 000111 written 86 times, then 00011.
        let three = z.squared().times(z);
        let seven = three.squared().times(z);
        append(&repeat(&seven, 6, (seven, 1), 86), 5, &three)
    } else if const { is::<F, p384::Fq>() } {
        // (p − 2)/3 is the bits 01 written 127 times, 00, and four multiples of 0x55555555.
        let fifteen = repeat(z, 2, (*z, 1), 15);
        let once = append(&fifteen, 2, z);
        let twice = once.squared();
        let thrice = twice.times(&once);
        let head = append(&repeat(z, 2, (fifteen, 15), 127), 34, &thrice);
        [twice, twice, thrice]
            .iter()
            .fold(head, |power, word| append(&power, 32, word))
    } else if const { becomes_one::<F>() } {
        let (mut exponent, mut remainder) = (F::Leaf::ORDER, 0);
        for word in exponent.as_mut().iter_mut().rev() {
            let dividend = remainder << 64 | u128::from(*word);
            (*word, remainder) = ((dividend / 3) as u64, dividend % 3);
        }
        pow_vartime(z, exponent.as_ref())
    } else {
        T::one()
    }
}

/// The power whose exponent is that of `head`, followed by that of `tail` in `width` bits.
#[inline(never)]
fn append<T: Ring>(head: &T, width: usize, tail: &T) -> T {
    head.squared_repeatedly(width).times(tail)
}

/// The power whose exponent is that of `digit`, in `width` bits, written `count` times. `start` is
/// such a power for a count made of the leading bits of this one.
fn repeat<T: Ring>(digit: &T, width: usize, start: (T, usize), count: usize) -> T {
    (0..(count / start.1).ilog2())
        .rev()
        .fold(start.0, |power, bit| {
            let doubled = append(&power, width * (count >> (bit + 1)), &power);
            match count >> bit & 1 {
                0 => doubled,
                _ => append(&doubled, width, digit),
            }
        })
}
