//! Eight batched ladders, one in each lane. Each term of the block is a vector.
//!
//! Unlike a packed ladder this leaves no lane idle, and the cube roots run in lanes too.

use core::array::from_fn;

use ena_curves::{Affine, Curve, Projective};
use ena_field::internal::fused::{Digit, InDigits, Operand, digitwise};
use ena_field::lanes::{LANES, Lanes, Simd};
use ena_field::{Linear, Prime};
use ena_net::rank1::{Block, MINORS, walk};
use subtle::Choice;
use zeroize::Zeroize;

use super::Bits;
use super::normal;
use super::root::root;
use super::start::Net;

/// Bit i is the i-th choice.
fn mask(choices: [Choice; LANES]) -> u8 {
    choices
        .iter()
        .rev()
        .fold(0, |mask, choice| mask << 1 | choice.unwrap_u8())
}

/// Needs scalars of one length, and a field in which U(2) becomes 1, 3 or 9.
#[inline(never)]
pub(crate) fn mul<C: Curve<Base: Prime>, V: Simd>(
    points: [&Affine<C>; LANES],
    scalars: [Bits<'_>; LANES],
) -> [Projective<C>; LANES] {
    const { assert!(normal::becomes_one::<C::Base>() || normal::becomes_small::<C::Base>()) };
    let u2 = Lanes::<_, V>::from_elements(points.map(Affine::y)).doubled();
    let roots = root::<C::Base, _>(&u2).to_elements();
    let nets: [_; LANES] = from_fn(|lane| Net::from_root(points[lane], &roots[lane]));
    let first = from_fn(|i| Lanes::<_, V>::from_elements(nets.each_ref().map(|net| &net.first[i])));
    let classes = [
        mask(from_fn(|i| nets[i].class.three)),
        mask(from_fn(|i| nets[i].class.nine)),
    ];

    let mut terms = Block::at_zero(&first).terms;
    let mut bits = scalars.map(Bits::masks);
    let masks = core::iter::from_fn(|| {
        let mut lanes = bits.iter_mut().enumerate();
        lanes.try_fold(0, |mask, (lane, bits)| {
            Some(mask | bits.next()? & 1 << lane)
        })
    });
    walk(&mut terms, (0, masks), select, minors, |minors| {
        balance(minors, classes)
    });

    let mut elements = terms.each_ref().map(|term| term.to_elements());
    let products = from_fn(|lane| {
        let terms = from_fn(|i| elements[i][lane]);
        nets[lane].finish(&mut Block { terms }, scalars[lane])
    });
    elements.zeroize();
    terms.zeroize();
    products
}

#[inline(always)]
fn select<F: Prime, V: Simd>(a: &Lanes<F, V>, b: &Lanes<F, V>, mask: u8) -> Lanes<F, V> {
    Lanes::<F, V>::scope(
        #[inline(always)]
        move || {
            digitwise(
                [a, b],
                #[inline(always)]
                move |[a, b]: [Digit<V>; 2]| a.blend(&b, mask),
            )
        },
    )
}

/// The minors of a doubling, with 2P from a second squaring as in the packed ladder.
pub(super) fn minors<F: Prime, V: Simd>(u: &[Lanes<F, V>; 8]) -> [Lanes<F, V>; 8] {
    Lanes::<F, V>::scope(
        #[inline(always)]
        || {
            let mut squares = *u;
            for square in &mut squares {
                *square = Operand::new(square).squared();
            }
            let mut pairs = [[Operand::new(&squares[0]); 2]; 6];
            for (j, [s, p]) in pairs.iter_mut().enumerate() {
                let sum = Operand::new(&u[j].plus(&u[j + 2]));
                *p = Operand::new(&digitwise(
                    [&sum.squared(), &squares[j], &squares[j + 2]],
                    #[inline(always)]
                    |[square, a, b]: [Digit<V>; 3]| square.minus(&a.plus(&b)),
                ));
                *s = Operand::new(&squares[j + 1]);
            }
            let mut terms = squares;
            for (term, &[m, n]) in terms.iter_mut().zip(&MINORS) {
                let ([sm, pm], [sn, pn]) = (&pairs[m], &pairs[n]);
                *term = Operand::minor([pm, sn], [pn, sm]);
            }
            terms
        },
    )
}

/// Multiplies the odd terms by each lane's U(2).
fn balance<F: Prime, V: Simd>(minors: &mut [Lanes<F, V>; 8], classes: [u8; 2]) {
    if const { normal::becomes_small::<F>() } {
        Lanes::<F, V>::scope(
            #[inline(always)]
            || {
                for [odd, _] in minors.as_chunks_mut().0 {
                    *odd = normal::times_3_or_9(odd, classes);
                }
            },
        );
    }
}
