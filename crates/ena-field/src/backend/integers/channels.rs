//! Residues on the multiplier of 52-bit integers. [`channels`](crate::backend::channels) has the
//! method.

use super::{DIGIT_BITS, DIGIT_MASK, Madd52};
use crate::backend::CHECKS_COLUMNS;
use crate::backend::channels::{Channels, Moduli, Multiplier};
use crate::counts::Count;

/// Eight residues, each with its offset.
#[derive(Clone, Copy)]
pub struct Offset<V>(V);

impl<V: Madd52> Offset<V> {
    /// The residues of `x` − 2^(W−1), for 0 ≤ x < 2⁵⁸.
    #[inline(always)]
    fn folded(x: V, Moduli(constants, v): Moduli) -> Self {
        let rest = x.and(V::splat((1 << constants.bits) - 1));
        Self(rest.add(Self::load(&constants.least, v).0).add_low_product(
            x.shift_right(constants.bits),
            Self::load(&constants.gap, v).0,
        ))
    }
}

#[inline(always)]
fn offset<V: Madd52>(Moduli(constants, v): Moduli) -> V {
    Offset::load(&constants.zero, v).0
}

#[inline(never)]
fn check_factors(a: &[u64; 8], b: &[u64; 8]) {
    let all = a.iter().chain(b).fold(0, |all, word| all | word);
    assert!(all <= DIGIT_MASK, "residues: a factor passes 52 bits");
}

impl<V: Madd52> Channels for Offset<V> {
    const MULTIPLIER: Multiplier = Multiplier::Integers;
    const WIDTH: usize = 8;
    type Each<C: Count> = C::Octets<Self>;
    /// The low half, which starts from 2⁵² − 1 so that its carry is rounded up, and the high one.
    type Column = [V; 2];

    #[inline(always)]
    fn from_words(words: &[u64]) -> Self {
        Self(V::from_array(words.as_chunks().0[0]))
    }

    #[inline(always)]
    fn words(self) -> [u64; 8] {
        self.0.to_array()
    }

    #[inline(always)]
    fn sum(self, other: Self, moduli: Moduli) -> Self {
        Self(self.0.add(other.0).sub(offset(moduli)))
    }

    #[inline(always)]
    fn difference(self, other: Self, moduli: Moduli) -> Self {
        Self(self.0.sub(other.0).add(offset(moduli)))
    }

    #[inline(always)]
    fn times(self, k: i64, moduli: Moduli) -> Self {
        let offset = offset::<V>(moduli);
        let (r, mut size, mut multiple) = (self.0.sub(offset), k.unsigned_abs(), V::splat(0));
        while size != 0 {
            multiple = multiple.add(r.shift_left(size.trailing_zeros()));
            size &= size - 1;
        }
        Self(if k < 0 {
            offset.sub(multiple)
        } else {
            offset.add(multiple)
        })
    }

    #[inline(always)]
    fn reduced(self, moduli @ Moduli(constants, v): Moduli) -> Self {
        Self::folded(self.0.add(Self::load(&constants.empty, v).0), moduli)
    }

    #[inline(always)]
    fn merged(self, other: Self, mask: u64) -> Self {
        Self(self.0.add(other.0.and(V::splat(mask))))
    }

    #[inline(always)]
    fn digit(digit: u64) -> Self {
        Self(V::splat(digit))
    }

    #[inline(always)]
    fn spread(&self, lane: usize) -> Self {
        Self(self.0.splat_word(lane))
    }

    #[inline(always)]
    fn rounded_total(vectors: &[Self], bits: u32) -> Self {
        let mut total = V::splat(1 << (bits - 1));
        for vector in vectors {
            for lane in 0..8 {
                total = total.add(vector.spread(lane).0);
            }
        }
        Self(total.shift_right(bits))
    }

    #[inline(always)]
    fn column(empty: Self, a: Self, b: Self) -> [V; 2] {
        let mut column = [V::splat(DIGIT_MASK), empty.0];
        Self::add_product(&mut column, a, b);
        column
    }

    #[inline(always)]
    fn add_product([low, high]: &mut [V; 2], Self(a): Self, Self(b): Self) {
        if CHECKS_COLUMNS {
            check_factors(&a.to_array(), &b.to_array());
        }
        (*low, *high) = (low.add_low_product(a, b), high.add_high_product(a, b));
    }

    #[inline(always)]
    fn add_products([low, high]: &mut [V; 2], count: usize, factors: impl Fn(usize) -> [Self; 2]) {
        let mut apart = [V::splat(0); 2];
        for n in 0..count {
            let [a, b] = factors(n);
            Self::add_product(&mut apart, a, b);
        }
        (*low, *high) = (low.add(apart[0]), high.add(apart[1]));
    }

    #[inline(always)]
    fn residues(&[low, high]: &[V; 2], moduli @ Moduli(constants, v): Moduli) -> Self {
        let inverses = Self::load(&constants.inverses, v).0;
        // −(low + 1)/m, which undoes the start.
        let quotient = inverses.add_low_product(low, inverses);
        let sum = high.add(low.shift_right(DIGIT_BITS));
        Self::folded(
            sum.add_high_product(quotient, Self::load(&constants.moduli, v).0),
            moduli,
        )
    }
}
