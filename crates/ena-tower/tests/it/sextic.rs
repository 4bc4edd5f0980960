//! The arithmetic that pairings run on: one product after another, and each layout in lanes.

use std::array::from_fn;
use std::marker::PhantomData;

use ena_field::internal::Term::{Minor, Mul, Square};
use ena_field::lanes::{Job, LANES, Simd, dispatch};
use ena_field::{Coefficients, Linear};
use ena_testkit::{for_each_backend, rng};
use ena_tower::sextic::{Arithmetic, Batched, Element, Rns, Serial, Transposed};
use ena_tower::{Sextic, Tower};
use ff::Field;

use crate::fields::samples;
use crate::schoolbook::product;

/// One element for each input.
type Inputs<T> = [<T as Tower>::Fk; LANES];

fn load<A: Arithmetic>(x: &Inputs<A::Tower>) -> A::Big {
    let elements = x.map(|x| Element::<A::Tower>::from_powers(x.powers()));
    A::load_big(|input| &elements[input])
}

#[track_caller]
fn assert_holds<A: Arithmetic>(x: &A::Big, expected: impl Fn(usize) -> <A::Tower as Tower>::Fk) {
    let mut elements = [Element::<A::Tower>::ZERO; LANES];
    A::store_big(x, &mut elements);
    for (input, element) in elements[..A::INPUTS].iter().enumerate() {
        assert_eq!(element.powers(), expected(input).powers(), "input {input}");
    }
}

/// x^(q^(ne)).
fn twist_frobenius<T: Tower>(x: &T::Fk, n: usize) -> T::Fk {
    (0..n * T::Fe::DEGREE).fold(*x, |x, _| T::frobenius(&x))
}

fn check_products<T: Tower, A: Arithmetic<Tower = T>>(x: &Inputs<T>, y: &Inputs<T>) {
    let (a, b) = (load::<A>(x), load::<A>(y));
    assert_holds::<A>(&A::mul(&a, &b), |i| product::<T>(&x[i], &y[i]));
    assert_holds::<A>(&A::square(&a), |i| product::<T>(&x[i], &x[i]));
    let mut square = a;
    A::square_assign(&mut square);
    assert_holds::<A>(&square, |i| product::<T>(&x[i], &x[i]));
    assert_holds::<A>(&A::inverse(&a), |i| x[i].invert().unwrap_or(T::Fk::ZERO));
    assert_holds::<A>(&A::conjugate(&a), |i| twist_frobenius::<T>(&x[i], 3));
    assert_holds::<A>(&A::frobenius(&A::frobenius_constants(), &a), |i| {
        T::frobenius(&x[i])
    });

    for middle in [1, 2] {
        let places = [0, middle, 3];
        let lines = [y, x].map(|z| A::load::<3>(|item, input| z[input].powers()[places[item]]));
        let times_line = |f: &T::Fk, z: &T::Fk| {
            let kept = |j| {
                if places.contains(&j) {
                    z.powers()[j]
                } else {
                    T::Fe::ZERO
                }
            };
            product::<T>(f, &T::Fk::from_powers(from_fn(kept)))
        };
        let lines = lines.each_ref().map(|line| line.each_ref());
        assert_holds::<A>(&A::mul_sparse(&a, lines[0], middle), |i| {
            times_line(&x[i], &y[i])
        });
        let mut twice = a;
        A::mul_two_sparse(&mut twice, lines, middle);
        assert_holds::<A>(&twice, |i| times_line(&times_line(&x[i], &y[i]), &x[i]));
    }
}

/// Layers of several lengths, with each kind of term.
fn layers<A: Arithmetic>(x: &Inputs<A::Tower>) -> Vec<<A::Tower as Tower>::Fe> {
    let [a, b, c, d, e, f] = &A::powers(&load::<A>(x));
    let [s, t] = &A::layer([Square(a), Square(b)]);
    let [u, v] = &A::layer([Mul(c, s), Square(&d.minus(t))]);
    let [w, x, y] = &A::layer([Square(f), Minor(e, f, a, u), Minor(v, a, b, c)]);
    let minor = |first| Minor(first, w, x, y);
    let [g, h] = [Mul(s, t), Square(v)];
    let last = A::layer([minor(a), g, minor(u), h, minor(x), minor(y), minor(f)]);
    let mut values = Vec::new();
    A::store(&last, |_, input, value| {
        values.extend((input == 0).then_some(value))
    });
    values
}

/// x^((q^(3e) − 1)(q^e + 1)).
pub fn into_cyclotomic<T: Tower>(x: &T::Fk) -> T::Fk {
    let unitary = twist_frobenius::<T>(x, 3) * x.invert().unwrap();
    twist_frobenius::<T>(&unitary, 1) * unitary
}

/// Far-apart exponents take compressed squarings where the arithmetic has them.
pub fn check_cyclotomic_squares<T: Tower, A: Arithmetic<Tower = T>>(x: &Inputs<T>) {
    let squared = |i: usize, times| (0..times).fold(x[i], |x, _| product::<T>(&x, &x));
    let a = load::<A>(x);
    assert_holds::<A>(&A::cyclotomic_square(&a), |i| squared(i, 1));
    for exponents in [&[0, 9, 17, 18][..], &[1, 2]] {
        let mut powers = Vec::new();
        A::repeated_squares(&a, exponents, |power| powers.push(*power));
        assert_eq!(powers.len(), exponents.len());
        for (power, &times) in powers.iter().zip(exponents) {
            assert_holds::<A>(power, |i| squared(i, times));
        }
    }
}

fn check<T: Tower, A: Arithmetic<Tower = T>>() {
    let samples = samples::<T::Fk>(13);
    let inputs = |start: usize| from_fn(|input| samples[(start + input) % samples.len()]);
    for start in (0..samples.len()).step_by(A::INPUTS) {
        check_products::<T, A>(&inputs(start), &inputs(2 * start + 2));
    }
    let some = &inputs(samples.len() - 1);
    assert_eq!(layers::<A>(some), layers::<Serial<T>>(some));
    // 1 has no compressed form, and must not spoil its neighbours.
    let rng = &mut rng(3);
    let mut cyclotomic = from_fn(|_| into_cyclotomic::<T>(&T::Fk::random(rng)));
    cyclotomic[1] = T::Fk::ONE;
    check_cyclotomic_squares::<T, A>(&cyclotomic);
    check_cyclotomic_squares::<T, A>(&[T::Fk::ONE; LANES]);
}

pub fn on_every_backend<T: Tower>() {
    struct Check<T>(PhantomData<T>);

    impl<T: Tower> Job for Check<T> {
        type Output = ();

        fn scalar(self) {
            check::<T, Serial<T>>();
        }

        fn lanes<V: Simd>(self) {
            check::<T, Rns<T, V>>();
            if const { crate::can_be_transposed::<T, V>() } {
                check::<T, Transposed<T, V>>();
            }
            check::<T, Batched<T, V>>();
        }
    }
    for_each_backend(|_| dispatch(Check::<T>(PhantomData)));
}
