//! A walk to any index of a net of rank 2, in both directions at once.

use core::cell::RefCell;
use core::{array, iter};

use super::walk::binary;
use super::{Field, Net};
use crate::rank1::step;
use crate::{Digit, Index, NetError};

/// The digits of n in two's complement: −1 or 0 for its sign, then `length` zeros and ones.
fn padded(n: Index<'_>, length: usize) -> impl Iterator<Item = Digit> {
    let (digits, count) = binary(n);
    let is_negative = !n.is_positive() && !n.is_zero();
    let (sign, padding) = match is_negative {
        true => (Digit::MinusOne, Digit::One),
        false => (Digit::Zero, Digit::Zero),
    };
    let skipped = usize::from(is_negative);
    let padding = iter::repeat_n(padding, length + skipped - count);
    iter::once(sign).chain(padding).chain(digits.skip(skipped))
}

impl<D: Field> Net<'_, D> {
    /// W(i−3,j) … W(i+4,j), and the same for j + 1, in one step for each bit of the longer index.
    /// It passes only through terms near (i,j)/2ᵗ, so over Q it costs what their size demands.
    ///
    /// With S(v) = W(v)² and P(v) = W(v − (1,0))·W(v + (1,0)), any two indices have
    /// W(u + v)·W(u − v) = P(u)·S(v) − P(v)·S(u). Within the row j that is the step of rank 1, and
    /// gives the row 2j. Across both rows it gives the row 2j + 1, with u − v = (0,1) or (1,1).
    ///
    /// It divides by W(2,0), so it fails where A has order 2.
    pub fn rows<'n>(
        &self,
        i: impl Into<Index<'n>>,
        j: impl Into<Index<'n>>,
    ) -> Result<[[D::Element; 8]; 2], NetError> {
        let (i, j, sequence) = (i.into(), j.into(), &self.sequence);
        let (k, length) = (sequence.walker.ring, binary(i).1.max(binary(j).1));
        if k.is_zero(&sequence.first[0]) {
            return Err(NetError::OrderTwo);
        }
        let of_j = RefCell::new(padded(j, length));
        let next_of_j = || of_j.borrow_mut().next();

        let net = self.unobserved();
        let near = [-3, 0, 3].map(|n| net.block(n).second);
        let v = |n: isize| &near.as_flattened()[(n + 4) as usize];
        let start = |centre: Digit| {
            let (u, n) = (sequence.start(centre), |place| {
                centre as isize + place as isize - 3
            });
            match next_of_j() {
                Some(Digit::MinusOne) => [array::from_fn(|place| k.neg(v(-n(place)))), u],
                _ => [u, array::from_fn(|place| v(n(place)).clone())],
            }
        };
        let step = |rows: &[[D::Element; 8]; 2], digit: Digit| {
            let [lower, upper] = rows.each_ref().map(|row| step::pairs(k, row, true));
            let across = array::from_fn(|place| {
                let sum = place + digit as usize + 1;
                let (m, n) = (sum.div_ceil(2), sum / 2);
                k.minor([&upper.p[m], &lower.s[n]], [&lower.p[n], &upper.s[m]])
            });
            match next_of_j() {
                Some(Digit::Zero) => [sequence.step(lower, digit), across],
                _ => [across, sequence.step(upper, digit)],
            }
        };
        let digits = (padded(i, length), length + 1);
        Ok(sequence.walker.walk(digits, start, step, |_| [&[], &[]]))
    }
}
