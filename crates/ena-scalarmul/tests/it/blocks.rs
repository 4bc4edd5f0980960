//! The rank-1 blocks of `ena-net`, on every point of every curve over the primes 5 to 13.

use ena_field::LazyField;
use ena_field::subtle::Choice;
use ena_net::rank1::{
    Block, Divide, Formula, MINORS, Pairs, Plain, Rao, Scale, Triples, first_terms,
};

use crate::textbook::{Law, Point, elements, points};

ena_field::prime_field! { type F5 = Fp<M5>; modulus = "0x5"; generator = 2; }
ena_field::prime_field! { type F7 = Fp<M7>; modulus = "0x7"; generator = 3; }
ena_field::prime_field! { type F11 = Fp<M11>; modulus = "0xb"; generator = 2; }
ena_field::prime_field! { type F13 = Fp<M13>; modulus = "0xd"; generator = 2; }

/// The point that a block stands for.
fn point_of<F: LazyField>(block: &Block<F>, (x, y): (F, F)) -> Point<F> {
    let [x, y, z] = block.multiple(&x, &y);
    assert!(y != F::ZERO || z != F::ZERO, "the block has collapsed");
    let inverse = z.invert().into_option()?;
    Some((x * inverse.square(), y * inverse.cube()))
}

fn check_ladder<F: LazyField>(
    first: &[F; 3],
    point: (F, F),
    multiples: &[Point<F>],
    formula: &impl Formula<F>,
) {
    for (k, multiple) in multiples.iter().enumerate() {
        let mut block = Block::at_zero(first);
        let bits = (0..6).rev().map(|i| Choice::from((k >> i & 1) as u8));
        block.ladder(bits, formula, &Scale(first[0]));
        assert_eq!(point_of(&block, point), *multiple, "{k} times {point:?}");
    }
}

/// Double and DoubleAdd give the terms themselves, so blocks reached by different routes overlap.
fn check_exact_steps<F: LazyField>(first: &[F; 3], point: (F, F), multiples: &[Point<F>]) {
    let divide = Divide(first[0].inverse_or_zero());
    let mut blocks = vec![Block::at_zero(first), Block::at_one(first)];
    assert_eq!(blocks[0].double(&Plain, &divide).terms, blocks[0].terms);
    assert_eq!(blocks[0].double_add(&Plain, &divide).terms, blocks[1].terms);
    for k in 2..multiples.len() {
        let half = blocks[k / 2];
        let block = [Block::double, Block::double_add][k % 2](&half, &Plain, &divide);
        assert_eq!(block.terms[..7], blocks[k - 1].terms[1..]);
        assert_eq!(point_of(&block, point), multiples[k]);
        let Pairs { s, p } = half.pairs();
        for (term, &[m, n]) in block.terms.iter().zip(&MINORS[k % 2..]) {
            assert_eq!(
                p[m] * s[n] - p[n] * s[m],
                *term * [F::ONE, first[0]][m - n - 1]
            );
        }
        blocks.push(block);
    }
}

fn check_every_curve<F: LazyField>() {
    let half = F::ONE.doubled().inverse_or_zero();
    for (a, b) in elements().flat_map(|a: F| elements().map(move |b: F| (a, b))) {
        if a.cube().times_small(4) == b.square().times_small(-27) {
            continue;
        }
        for point @ (x, y) in points(a, b).filter(|&(_, y)| y != F::ZERO) {
            let first = first_terms(&a, &b, &x, &y);
            let multiples: Vec<_> = Law { a }.multiples(Some(point)).take(41).collect();
            check_exact_steps(&first, point, &multiples);
            check_ladder(&first, point, &multiples, &Plain);
            check_ladder(&first, point, &multiples, &Triples);
            check_ladder(&first, point, &multiples, &Rao(|x: &F| *x * half));
        }
    }
}

#[test]
fn no_scalar_is_exceptional() {
    check_every_curve::<F5>();
    check_every_curve::<F7>();
    check_every_curve::<F11>();
    check_every_curve::<F13>();
}
