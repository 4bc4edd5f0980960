//! The paper's Tables 1 and 2, and the costs of its rank-1 steps.

use ena_field::ff::{Field, PrimeField};
use ena_field::{Eager, Invert};
use ena_net::count::{Counted, Counter, Counts};
use ena_net::rank1::{self, Divide, Plain, Rao, Triples, Unit};
use ena_net::rank2::{Algorithm, Recurrence, Same, first_terms};
use ena_net::{Digit, counter};

use crate::F61;
use crate::algorithms::ALGORITHMS;
use crate::textbook::random_curve;

/// Products, squarings, reductions and inversions.
fn figures<T>((_, counts): (T, Counts)) -> [usize; 4] {
    [
        counts.products,
        counts.squarings,
        counts.reductions,
        counts.inversions,
    ]
}

/// Of Double, DoubleAdd and the step for −1.
fn steps<C: Counter, T: Invert + PartialEq>(
    algorithm: Algorithm,
    wrap: fn(Counted<F61, C>) -> T,
) -> [[usize; 4]; 3] {
    let [p, q, curve] = random_curve(3).map(|pair| pair.map(Counted::new).map(wrap));
    let net = Recurrence::<Same<T>>::new(curve.each_ref(), p.each_ref(), q.each_ref()).unwrap();
    let block = net.start(algorithm, Digit::One);
    let cost = |digit| figures(C::count(|| net.step(&block, digit).unwrap()));
    [Digit::Zero, Digit::One, Digit::MinusOne].map(cost)
}

/// The paper has 42/42, 37/40 and, lazily, 27/30. Its Double also divides by W(1,1), which is 1.
/// Its 30 is the step with an inversion; its listing without one has 35.
#[test]
fn reductions_in_a_step() {
    counter!(struct C);
    let eager = ALGORITHMS.map(|algorithm| steps::<C, _>(algorithm, Eager));
    let lazy = ALGORITHMS.map(|algorithm| steps::<C, _>(algorithm, |x| x));
    let column = |table: [[[usize; 4]; 3]; 4], i: usize| table.map(|row| row.map(|step| step[i]));

    assert_eq!(
        column(eager, 2),
        [[41, 42, 43], [36, 40, 39], [36, 45, 44], [36, 48, 47]]
    );
    assert_eq!(
        column(lazy, 2),
        [[30, 31, 32], [26, 30, 29], [26, 35, 34], [26, 38, 37]]
    );
    assert_eq!(column(lazy, 3), [[0, 0, 1], [0, 1, 1], [0; 3], [0; 3]]);
    assert_eq!(
        column(lazy, 1),
        [[7, 7, 8], [6, 7, 7], [6, 7, 7], [6, 7, 7]]
    );
    assert_eq!(column(lazy, 0), column(eager, 0));
    for [products, squarings, reductions, _] in eager.as_flattened() {
        assert_eq!(products + squarings, *reductions);
    }
}

/// For ab ≠ 0, b = 0 and a = 0 the paper has 10, 8 and 6 eagerly, and 7, 6 and 5 lazily.
#[test]
fn reductions_in_the_first_terms() {
    counter!(struct C);
    let [[x, y], _, [any, _]] = random_curve(3).map(|pair| pair.map(Counted::<F61, C>::new));
    let (zero, rest) = (Counted::ZERO, y.square() - x.cube());
    let curves = [
        (any, rest - any * x),
        (rest * x.invert().unwrap(), zero),
        (zero, rest),
    ];
    let reductions = curves.map(|(a, b)| {
        let (terms, lazy) = C::count(|| first_terms(&a, &b, &x, &y));
        let (_, eager) = C::count(|| first_terms(&Eager(a), &Eager(b), &Eager(x), &Eager(y)));
        assert_eq!(terms, rank1::first_terms(&a, &b, &x, &y));
        (eager.reductions, lazy.reductions)
    });
    assert_eq!(reductions, [(8, 5), (8, 5), (5, 4)]);
}

/// The paper has 24M + 6S, and 18M + 6S for 20M + 6S where U(2) = 1.
#[test]
fn products_in_a_rank_1_step() {
    counter!(struct C);
    let element = Counted::<F61, C>::new;
    let block = rank1::Block::at_one(&[2, 3, 4].map(F61::from).map(element));
    let divide = Divide(element(F61::TWO_INV));
    let rao = Rao(|x: &Counted<F61, C>| element(x.value() * F61::TWO_INV));
    assert_eq!(
        figures(C::count(|| block.double(&Plain, &divide))),
        [26, 6, 24, 0]
    );
    assert_eq!(
        figures(C::count(|| block.double(&rao, &divide))),
        [24, 6, 24, 0]
    );
    assert_eq!(
        figures(C::count(|| block.double_add(&Triples, &divide))),
        [24, 6, 24, 0]
    );
    assert_eq!(
        figures(C::count(|| block.double(&Triples, &Unit))),
        [20, 6, 20, 0]
    );
}
