//! Nets of rank 2, and any of their terms.

use core::array;

use super::curve::Xy;
use super::walk::binary;
use super::{Curve, Field, Sequence};
use crate::rank1::step;
use crate::rank2::{second_start, second_vector};
use crate::{Digit, Index, NetError, Point};

/// The net of two points A and B: W(i,j) is zero just where \[i]A + \[j]B is the identity, and
/// W(1,0) = W(0,1) = W(1,1) = 1.
#[derive(Clone, Debug)]
pub struct Net<'a, D: Field> {
    curve: Curve<'a, D>,
    a: [D::Element; 2],
    b: Point<D::Element>,
    pub(super) sequence: Sequence<'a, D>,
    row: Row<D::Element>,
}

/// How the terms V(n) = W(n,1) come about.
#[derive(Clone, Debug)]
enum Row<E> {
    /// By the second vector, from V(−2), V(−1) and V(2), and the inverses of the first two.
    Steps { second: [E; 3], inverses: [E; 2] },
    /// B is \[m]A for m = 1 or 2, so that V(−m) is zero and a step cannot divide by it. Then
    /// V(n) = U(n+m)·U(m)ⁿ⁻¹/U(m+1)ⁿ.
    Multiple(usize),
}

/// Stange's block, centred on some k.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block<E> {
    /// W(k−3,0) … W(k+4,0).
    pub first: [E; 8],
    /// W(k−1,1), W(k,1) and W(k+1,1).
    pub second: [E; 3],
}

impl<'a, D: Field> Curve<'a, D> {
    /// The net of any two points, unless one of them or their sum is the identity.
    pub fn net(
        &self,
        a: &Point<D::Element>,
        b: &Point<D::Element>,
    ) -> Result<Net<'a, D>, NetError> {
        let (first, second) = (self.coordinates(a)?, self.coordinates(b)?);
        let row = match self.second_terms(first, second) {
            None if *b == self.negative(a) => return Err(NetError::OppositePoints),
            None => Row::Multiple(1),
            Some(([minus_two, ..], _)) if self.walker.ring.is_zero(&minus_two) => Row::Multiple(2),
            Some((second, beta)) => Row::Steps {
                inverses: [self.walker.ring.divisor(&second[0]), beta],
                second,
            },
        };
        Ok(Net {
            curve: self.copy(),
            a: first.map(Clone::clone),
            b: b.clone(),
            sequence: Sequence::new(self.walker, self.first_terms(first)),
            row,
        })
    }

    fn copy(&self) -> Self {
        let (walker, a) = (self.walker, self.a.clone());
        Self { walker, a }
    }

    /// V(−2), V(−1) and V(2), and β = 1/V(−1), unless B is ±A:
    ///
    /// ```text
    /// V(−1) = x₁ − x₂      V(2) = x₁ − x(A + B)      V(−2) = (x₁ − x(A − B))·(x₁ − x₂)²
    /// ```
    pub(crate) fn second_terms(
        &self,
        [x1, y1]: Xy<D>,
        [x2, y2]: Xy<D>,
    ) -> Option<([D::Element; 3], D::Element)> {
        let (k, [a1, a2, a3, ..]) = (self.walker.ring, &self.a);
        let run = Some(k.sub(x1, x2)).filter(|run| !k.is_zero(run))?;
        let beta = k.divisor(&run);
        let xs = &self.sum(&[(2, &[x1]), (1, &[x2]), (1, &[a2])]);
        let slope = &k.mul(&k.sub(y1, y2), &beta);
        let two = self.sum(&[(1, &[xs]), (-1, &[slope, slope]), (-1, &[a1, slope])]);
        let rise = &self.sum(&[(1, &[y1]), (1, &[y2]), (1, &[a1, x2]), (1, &[a3])]);
        let minus_two = self.sum(&[
            (1, &[xs, &run, &run]),
            (-1, &[rise, rise]),
            (-1, &[a1, rise, &run]),
        ]);
        Some(([minus_two, run, two], beta))
    }
}

impl<'a, D: Field> Net<'a, D> {
    /// The block centred on n, in one step for each bit of n.
    pub fn block<'n>(&self, n: impl Into<Index<'n>>) -> Block<D::Element> {
        let (n, sequence, walker) = (n.into(), &self.sequence, self.curve.walker);
        let k = walker.ring;
        let (second, [over_minus_two, beta]) = match &self.row {
            Row::Steps { second, inverses } => (second, inverses),
            Row::Multiple(m) => return self.block_of_multiple(*m, n),
        };
        let start = |centre| Block {
            first: sequence.start(centre),
            second: second_start(second, k.small(1), centre),
        };
        let step = |block: &Block<_>, digit| {
            let pairs = step::pairs(k, &block.first, true);
            let second = second_vector(
                k,
                &block.second,
                &pairs,
                digit,
                |(a, b), (c, d)| k.minor([a, b], [c, d]),
                |minor, j| match j {
                    1 => k.mul(&minor, beta),
                    2 => k.mul(&minor, over_minus_two),
                    _ => minor,
                },
            );
            let first = sequence.step(pairs, digit);
            Block { first, second }
        };
        walker.walk(binary(n), start, step, |b| [&b.first, &b.second])
    }

    fn block_of_multiple(&self, m: usize, n: Index) -> Block<D::Element> {
        let (walker, [u2, u3, _]) = (self.curve.walker, &self.sequence.first);
        let (k, one) = (walker.ring, &walker.ring.small(1));
        let (u_m, u_next) = if m == 1 { (one, u2) } else { (u2, u3) };
        let (sequence, ratio) = (&self.sequence, &k.quotient(u_m, u_next));
        let scale = &k.divisor(&k.mul(u_m, ratio));
        // The state is the block centred on k, and the k-th power of the ratio.
        let state = |first: [D::Element; 8], power| {
            let mut factor = k.mul(&power, scale);
            let second = array::from_fn(|i| {
                let term = k.mul(&first[2 + i + m], &factor);
                factor = k.mul(&factor, ratio);
                term
            });
            (Block { first, second }, power)
        };
        let start = |centre| state(sequence.start(centre), k.power(ratio, centre as i8));
        let step = |(block, power): &(Block<_>, _), digit| match digit {
            Digit::Zero => state(sequence.double(&block.first), k.square(power)),
            _ => state(
                sequence.double_add(&block.first),
                k.mul(&k.square(power), ratio),
            ),
        };
        let last = walker.walk(binary(n), start, step, |(b, _)| [&b.first, &b.second]);
        last.0
    }

    /// W(i,j), in one step for each bit of i and of j.
    pub fn term<'n>(&self, i: impl Into<Index<'n>>, j: impl Into<Index<'n>>) -> D::Element {
        self.column(i).term(j)
    }

    /// The same net, for terms that an observer should not take for the work.
    pub(super) fn unobserved(&self) -> Self {
        let net = (self.curve.unobserved()).net(
            &Point::Affine(self.a[0].clone(), self.a[1].clone()),
            &self.b,
        );
        net.expect("these points have a net")
    }

    /// The terms W(i,j) for this i. Over a field whose elements grow, they pass through fractions
    /// about j times as long as W(i,0), which [`rows`](Self::rows) does not.
    pub fn column<'n>(&self, i: impl Into<Index<'n>>) -> Column<'a, D> {
        let (curve, k, block) = (&self.curve, self.curve.walker.ring, self.block(i));
        let ([_, _, u_before, u, u_after, ..], [_, v, v_after]) = (&block.first, &block.second);
        let multiple = curve.multiple_from(self.a.each_ref(), &self.sequence, &block.first);
        let of_b = || curve.sequence(&self.b).expect("B is a finite point");
        // W(i,0) or W(i,1) is zero where [i]A has no net with B. A shift by a zero of the net
        // multiplies the terms by a geometric progression, which two of them determine.
        let (base, scale, ratio) = match curve.net(&self.b, &multiple) {
            Ok(net) => (Base::Net(net), u.clone(), k.quotient(v, u)),
            Err(_) if k.is_zero(u) => {
                let ratio = k.quotient(v_after, u_after);
                (Base::Sequence(of_b(), 0), k.quotient(v, &ratio), ratio)
            }
            Err(_) => {
                let ratio = k.quotient(&k.mul(v_after, u_before), &k.square(u));
                (Base::Sequence(of_b(), 1), k.neg(u), k.neg(&ratio))
            }
        };
        Column { base, scale, ratio }
    }
}

/// The terms W(i,j) of a [`Net`] for one i. They are those of a net along B, times a geometric
/// progression in j.
#[derive(Clone, Debug)]
pub struct Column<'a, D: Field> {
    base: Base<'a, D>,
    scale: D::Element,
    ratio: D::Element,
}

#[derive(Clone, Debug)]
enum Base<'a, D: Field> {
    /// W(j,1) in the net of B and \[i]A.
    Net(Net<'a, D>),
    /// W(j − shift) in the sequence of B, where \[i]A = −\[shift]B.
    Sequence(Sequence<'a, D>, usize),
}

impl<D: Field> Column<'_, D> {
    /// W(i,j), in one step for each bit of j.
    pub fn term<'n>(&self, j: impl Into<Index<'n>>) -> D::Element {
        let j = j.into();
        let (walker, term) = match &self.base {
            Base::Net(net) => (net.curve.walker, net.block(j).second[1].clone()),
            Base::Sequence(of_b, shift) => (of_b.walker, of_b.block(j)[3 - shift].clone()),
        };
        let factor = walker.ring.mul(&self.scale, &walker.power(&self.ratio, j));
        walker.ring.mul(&term, &factor)
    }
}
