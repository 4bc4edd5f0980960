//! One packed ladder: lane i holds the term U(k−3+i).
//!
//! A step is two squarings for the pairs, and one sum of two products for the minors. P comes from
//! the second squaring, doubled, which only scales the block:
//!
//! ```text
//! 2·P(j) = (U(j−1) + U(j+1))² − S(j−1) − S(j+1)
//! ```
//!
//! The scalar's bit, as a mask of all lanes or none, chooses which pairs each lane takes, by a
//! blend of two index vectors. Where a permutation spans several registers only a constant one is
//! cheap. There the bit mirrors the block instead: U(−n) = −U(n), so the block at k read backwards
//! is the one at −k − 1, and its Double read backwards is DoubleAdd, times −1.

use ena_curves::internal::forms::mirrors_ladder;
use ena_curves::{Affine, Curve, Projective};
use ena_field::internal::fused::{Digit, InDigits, Operand, digitwise};
use ena_field::lanes::{LANES, Lanes, Rearrange, Shuffle, Simd};
use ena_field::{Coefficients, Linear, Prime, Ring};
use ena_net::rank1::{Block, MINORS};
use subtle::ConditionallySelectable;
use zeroize::Zeroize;

use super::normal;
use super::start::Net;
use super::{Bits, Leaf};

/// The lanes that get odd terms from Double. DoubleAdd puts them in the others.
const ODD_LANES: u8 = 0b0101_0101;

/// Which of the two places of a minor.
const M: usize = 0;
const N: usize = 1;

/// Fetches, for each minor of the step for `bit`, the pair at place m or n, from a vector whose
/// lane `FIRST` holds place 0.
#[inline(always)]
fn fetch<V: Simd, const WHICH: usize, const FIRST: u8>(bit: u8) -> Shuffle<V> {
    const fn window(start: usize, which: usize, first: u8) -> [u8; 8] {
        let (mut lanes, mut i) = ([0; 8], 0);
        while i < 8 {
            lanes[i] = first + MINORS[start + i][which] as u8;
            i += 1;
        }
        lanes
    }
    let double = Shuffle::new(const { window(0, WHICH, FIRST) });
    if const { mirrors_ladder::<V>() } {
        return double;
    }
    double.blended(Shuffle::new(const { window(1, WHICH, FIRST) }), bit)
}

/// The eight minors of the step for `bit`.
#[inline(always)]
pub(super) fn minors<F: Prime, V: Simd>(u: &Lanes<F, V>, bit: u8) -> Lanes<F, V> {
    const TWO_UP: [u8; LANES] = [2, 3, 4, 5, 6, 7, 0, 1];
    let sums = Operand::new(&digitwise(
        [u],
        #[inline(always)]
        |[u]: [Digit<V>; 1]| u.plus(&u.pick(&u, TWO_UP)),
    ));
    let s = Operand::new(u).squared();
    // The P that goes with the S of lane i is in lane i − 1.
    let p = Operand::new(&digitwise(
        [&sums.squared(), &s],
        #[inline(always)]
        |[square, s]: [Digit<V>; 2]| square.minus(&s.plus(&s.pick(&s, TWO_UP))),
    ));
    let s = Operand::new(&s);
    Operand::minor(
        [
            &p.permuted(
                #[inline(always)]
                move || fetch::<V, M, 0>(bit),
            ),
            &s.permuted(
                #[inline(always)]
                move || fetch::<V, N, 1>(bit),
            ),
        ],
        [
            &p.permuted(
                #[inline(always)]
                move || fetch::<V, N, 0>(bit),
            ),
            &s.permuted(
                #[inline(always)]
                move || fetch::<V, M, 1>(bit),
            ),
        ],
    )
}

/// The terms in reverse order if `mask` is set.
#[inline(always)]
pub(super) fn mirrored<F: Prime, V: Simd>(terms: &Lanes<F, V>, mask: u8) -> Lanes<F, V> {
    digitwise(
        [terms],
        #[inline(always)]
        move |[u]: [Digit<V>; 1]| u.blend(&u.pick(&u, [7, 6, 5, 4, 3, 2, 1, 0]), mask),
    )
}

/// Needs a curve over a prime field.
#[inline(never)]
pub(super) fn mul<C: Curve, V: Simd>(point: &Affine<C>, bits: Bits<'_>) -> Projective<C> {
    let net = Net::new(point);
    let pack = |terms: &[C::Base; 8]| {
        Lanes::<Leaf<C>, V>::from_elements(terms.each_ref().map(|t| t.leaf(0)))
    };
    let mut block = pack(&net.block().terms);
    let odd_lanes = |bit: u8| ODD_LANES ^ bit;

    if const { normal::becomes_one::<C::Base>() } {
        walk(
            &mut block,
            bits,
            #[inline(always)]
            |minors, _| *minors,
        );
    } else if const { normal::becomes_small::<C::Base>() } {
        let [three, nine] =
            [net.class.three, net.class.nine].map(|is| u8::conditional_select(&0, &!0, is));
        walk(
            &mut block,
            bits,
            #[inline(always)]
            |minors, bit| {
                normal::times_3_or_9(minors, [three & odd_lanes(bit), nine & odd_lanes(bit)])
            },
        );
    } else {
        let u2 = pack(&[net.first[0]; 8]);
        walk(
            &mut block,
            bits,
            #[inline(always)]
            |minors, bit| {
                let factors = Lanes::one().blended(&u2, odd_lanes(bit));
                factors.times(minors)
            },
        );
    }

    let mut elements = block.to_elements();
    let mut last = Block {
        terms: elements.each_ref().map(C::Base::from_leaf),
    };
    block.zeroize();
    elements.zeroize();
    net.finish(&mut last, bits)
}

/// Takes a step for each bit, in one kernel. `balance` multiplies the odd terms by U(2).
#[inline(always)]
fn walk<F: Prime, V: Simd>(
    block: &mut Lanes<F, V>,
    bits: Bits<'_>,
    balance: impl Fn(&Lanes<F, V>, u8) -> Lanes<F, V>,
) {
    Lanes::<F, V>::scope(
        #[inline(always)]
        || {
            let (mut terms, mut is_mirrored) = (*block, 0);
            for bit in bits.masks() {
                if const { !mirrors_ladder::<V>() } {
                    terms = balance(&minors(&terms, bit), bit);
                } else {
                    terms = balance(&minors(&mirrored(&terms, is_mirrored ^ bit), 0), 0);
                    is_mirrored = bit;
                }
            }
            *block = mirrored(&terms, is_mirrored);
        },
    );
}
