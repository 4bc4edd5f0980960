//! The extensions as `ff` fields.

use ena_field::{Coefficients, LazyField, Linear, Ring};
use ena_testkit::integers::edge;
use ena_testkit::{for_each_backend, rng};
use ena_tower::{Sextic, Tower};
use ff::Field;

use crate::schoolbook::{frobenius, product};

/// 0, 1, every coefficient at q − 1, and then coefficients with limbs from the edges.
pub fn samples<F: LazyField>(count: usize) -> Vec<F> {
    let rng = &mut rng(0);
    let special = [F::ZERO, F::ONE, F::from_leaves(|_| -F::Leaf::ONE)];
    special
        .into_iter()
        .chain((0..count).map(|_| edge(rng)))
        .collect()
}

pub fn field_operations<T: Tower>() {
    let samples = samples::<T::Fk>(24);
    let embedded = |a: T::Fe| {
        T::Fk::from_powers([0, 1, 2, 3, 4, 5].map(|i| if i == 0 { a } else { T::Fe::ZERO }))
    };
    for_each_backend(|_| {
        for (x, y) in samples.iter().zip(&samples[1..]) {
            let (xy, yy) = (product::<T>(x, y), product::<T>(y, y));
            assert_eq!(*x + y, T::Fk::from_leaves(|i| *x.leaf(i) + y.leaf(i)));
            assert_eq!(*x - y, T::Fk::from_leaves(|i| *x.leaf(i) - y.leaf(i)));
            assert_eq!([*x * y, y.square()], [xy, yy]);
            assert_eq!(
                T::Fk::reduce(&x.mul_wide(y).minus(&y.square_wide())),
                xy - yy
            );
            let unit = x
                .invert()
                .into_option()
                .map(|inverse| product::<T>(x, &inverse));
            assert_eq!(unit, (*x != T::Fk::ZERO).then_some(T::Fk::ONE));

            let (a, b) = (x.powers()[0], y.powers()[5]);
            let [ab, bb] = [a, b].map(|c| product::<T>(&embedded(c), &embedded(b)));
            assert_eq!([a * b, b.square()].map(embedded), [ab, bb]);
            assert_eq!(embedded(T::Fe::dot([&a, &b], [&b, &b])), ab + bb);
        }
    });

    let x = T::Fk::random(&mut rng(1));
    assert_eq!(T::frobenius(&x), frobenius::<T>(&x));
    let a = x.powers()[1];
    assert_eq!(
        embedded(T::frobenius_twist(&a)),
        frobenius::<T>(&embedded(a))
    );
}

pub fn square_roots<F: LazyField>(count: usize) {
    let rng = &mut rng(2);
    let is_square = |x: &F| bool::from(x.sqrt().is_some());
    let mut random = (0..64).map(|_| F::random(rng));
    let non_square = random.find(|x| !is_square(x)).expect("half are no squares");
    // Elements of the prime field, and their multiples by a root, are the formulas' special cases.
    let lone = |index| F::from_leaves(|i| F::Leaf::from(if i == index { 3 } else { 0 }));
    for x in samples::<F>(count)
        .into_iter()
        .chain([0, 1, F::DEGREE / 2].map(lone))
    {
        let square = x.square();
        let root = square.sqrt().unwrap();
        assert!(root == x || root == -x, "{x:?}");
        assert_eq!(is_square(&(square * non_square)), x == F::ZERO, "{x:?}");
    }
    let (is_square, root) = F::sqrt_ratio(&non_square.cube(), &non_square);
    assert!(bool::from(is_square) && root.square() == non_square.square());
    assert!(!bool::from(F::sqrt_ratio(&F::ONE, &non_square).0));
}
