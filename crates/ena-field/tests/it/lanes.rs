//! The lanes, on every back end that has them.

use std::array::from_fn;
use std::marker::PhantomData;

use ena_field::internal::Representation;
use ena_field::internal::fused::Row;
use ena_field::lanes::{Job, Lanes, Rearrange, Shuffle, Simd, dispatch};
use ena_field::{Backend, Invert, Linear, Prime, Ring};
use ena_testkit::integers::{edge_element, integer, modulus};
use ena_testkit::{for_each_backend, rng};
use num_bigint::BigUint;

pub fn on_every_vector_type<F: Prime>() {
    for_each_backend(|backend| {
        let ran_in_lanes = dispatch(Suite::<F>(PhantomData));
        assert_eq!(
            ran_in_lanes,
            matches!(backend, Backend::Fma | Backend::Ifma | Backend::Model)
        );
    });
}

struct Suite<F>(PhantomData<F>);

impl<F: Prime> Job for Suite<F> {
    type Output = bool;

    fn scalar(self) -> bool {
        false
    }

    fn lanes<V: Simd>(self) -> bool {
        let mut rng = rng(4);
        for _ in 0..30 {
            let [a, b] = from_fn(|_| from_fn(|_| edge_element(&mut rng)));
            arithmetic::<F, V>(a, b);
            movement::<F, V>(a, b);
            saving::<F, V>(a);
        }
        crate::extremes::greatest_digits::<F, V>();
        true
    }
}

fn arithmetic<F: Prime, V: Simd>(a: [F; 8], b: [F; 8]) {
    let p = &modulus::<F>();
    let check = |lanes: Lanes<F, V>, expected: &dyn Fn(&BigUint, &BigUint) -> BigUint| {
        for (i, found) in lanes.to_elements().iter().enumerate() {
            assert_eq!(
                integer(found),
                expected(&integer(&a[i]), &integer(&b[i])) % p
            );
            assert_eq!(*found, *found + F::ZERO, "not fully reduced");
        }
    };
    let [x, y] = [&a, &b].map(|elements| Lanes::<F, V>::from_elements(elements.each_ref()));
    check(x.plus(&Lanes::one()), &|a, _| a + 1u32);
    check(x.minus(&y), &|a, b| a + p - b);
    check(x.times(&y), &|a, b| a * b);
    check(x.minus(&y).squared(), &|a, b| (a + p - b).pow(2));
    check(Lanes::dot([&x, &y], [&x, &y]), &|a, b| a * a + b * b);
    check(
        Lanes::reduce(&x.mul_wide(&y).minus(&y.square_wide())),
        &|a, b| (a + p - b) * b,
    );
    check(x.inverse_or_zero(), &|a, _| a.modinv(p).unwrap_or_default());
    let zeros = (0..8).fold(0, |mask, i| mask | u8::from(a[i] == F::ZERO) << i);
    assert_eq!(x.times_small(-3).zero_mask(), zeros);
    assert_eq!(
        x.times(&y)
            .minus(&y.plus(&x).times(&x))
            .plus(&x.squared())
            .zero_mask(),
        0xff
    );
    let [re, im] = Lanes::complex_dot([&[x, y]], [&[y, y]]);
    check(re, &|a, b| (a + p - b) * b);
    check(im, &|a, b| (a + b) * b);
    let [re, im] = Lanes::reduce_pair(&Lanes::complex_square_wide(&[x, y]));
    check(re.plus(&im), &|a, b| a * a + (p - b) * b + a * b * 2u32);

    // The greatest weights that the bounds allow on every field, with either sign.
    let (high, low) = (x.times_small(512), y.times_small(-512));
    check(high.weakly_reduced(), &|a, _| a * 512u32);
    check(low.weakly_reduced(), &|_, b| (p - b) * 512u32);
    check(high.times(&low), &|a, b| (a * (p - b)) << 18u32);
    let heavy = Lanes::dot_wide([&high; 64], [&high; 64]);
    check(Lanes::reduce(&heavy), &|a, _| (a * a) << 24u32);
    check(Lanes::reduce(&heavy.negated().times_small(16)), &|a, _| {
        (a * (p - a)) << 28u32
    });
}

fn movement<F: Prime, V: Simd>(a: [F; 8], b: [F; 8]) {
    let [x, y] = [&a, &b].map(|elements| Lanes::<F, V>::from_elements(elements.each_ref()));
    let both = [a, b].concat();
    let sources = [[15, 0, 3, 3, 8, 7, 12, 1], [7, 6, 5, 4, 11, 10, 9, 2]];
    for choice in [0, 1] {
        let shuffle = Shuffle::new(sources[0]).or_if(choice.into(), Shuffle::new(sources[1]));
        let expected = sources[usize::from(choice)].map(|i| both[usize::from(i)]);
        assert_eq!(x.picked(&y, shuffle).to_elements(), expected);
    }
    assert_eq!(
        x.blended(&y, 0b1000_0110).to_elements(),
        [a[0], b[1], b[2], a[3], a[4], a[5], a[6], b[7]]
    );
}

/// Lanes, as rows, as words, and back.
fn saving<F: Prime, V: Simd>(a: [F; 8]) {
    let lanes = Lanes::<F, V>::from_elements(a.each_ref());
    let saved = Lanes::<F, V>::scope(|| Row::unpack(&lanes)).map(|row| {
        let mut words = Vec::new();
        row.save(|_, piece| words.extend(piece));
        words
    });
    assert_eq!(Lanes::<F, V>::restore(|lane| &saved[lane]).to_elements(), a);
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds track the bounds")]
fn a_sum_past_the_bound_is_caught() {
    struct Overflow;
    impl Job for Overflow {
        type Output = ();
        fn scalar(self) {}
        fn lanes<V: Simd>(self) {
            let sum = std::panic::catch_unwind(|| {
                _ = Lanes::<crate::bls12_381::F, V>::one().times_small(513)
            });
            let message = sum.unwrap_err().downcast::<String>().unwrap();
            assert_eq!(*message, "lanes: a sum has weight 1026");
        }
    }
    for_each_backend(|_| dispatch(Overflow));
}
