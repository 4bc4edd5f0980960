//! The arithmetic beneath the BLS12-381 pairing, beside blst's.

use ena_field::{Invert, Ring, batch_invert};
use ena_pairing::bls12_381::{Fq, Fq2, Fq12, Scalar};
use ff::Field;

use super::rng;
use crate::Race;
use crate::peers::blst;
use crate::race::Entry;

const TARGET: f64 = 1.05;

/// Adds an operation on two squares of `F`, or on the first. `convert` gives blst's type.
fn operation<'a, F: Field, B: PartialEq + 'static>(
    race: &'a mut Race,
    name: &str,
    convert: fn(&F) -> B,
    ours: impl Fn(&F, &F) -> F + 'static,
    theirs: impl Fn(&B, &B) -> B + 'static,
) -> &'a mut Entry {
    let mut rng = rng();
    let [a, b] = [(); 2].map(|()| F::random(&mut rng).square());
    let (input, rival) = ([convert(&a), convert(&b)], format!("blst's {name}"));
    assert!(
        convert(&ours(&a, &b)) == theirs(&input[0], &input[1]),
        "{rival}"
    );
    race.peer(&rival, input, move |[a, b]| theirs(a, b));
    race.ours(name, [a, b], move |[a, b]| ours(a, b))
        .against(&rival)
}

pub fn base(race: &mut Race) {
    use blst::{fp, fp_inverse, fp_mul, fp_sqrt, fp_square};
    operation(race, "product", fp, Fq::times, fp_mul).target(TARGET);
    operation(race, "square", fp, |a, _| a.squared(), |a, _| fp_square(a)).target(TARGET);
    operation(
        race,
        "inverse",
        fp,
        |a, _| a.inverse_or_zero(),
        |a, _| fp_inverse(a),
    )
    .target(TARGET);
    operation(
        race,
        "root",
        fp,
        |a, _| a.sqrt().unwrap(),
        |a, _| fp_sqrt(a),
    )
    .target(TARGET);
}

pub fn scalars(race: &mut Race) {
    use blst::{fr, fr_inverse, fr_mul, fr_read};
    operation(race, "product", fr, Scalar::times, fr_mul).target(TARGET);
    operation(
        race,
        "inverse",
        fr,
        |a, _| a.inverse_or_zero(),
        |a, _| fr_inverse(a),
    )
    .target(TARGET);

    let scalar = Scalar::random(&mut rng());
    let encoded = scalar.to_bytes();
    assert_eq!(Scalar::from_bytes(&encoded).unwrap(), scalar);
    assert!(fr_read(&encoded) == Some(fr(&scalar)));
    race.peer("blst's reading", encoded, fr_read);
    race.ours("reading", encoded, Scalar::from_bytes)
        .against("blst's reading")
        .target(TARGET);
}

/// Montgomery's trick as it is usually written, which cannot take a zero.
fn plain_trick(elements: &mut [Scalar]) {
    let mut product = Scalar::ONE;
    let mut step = |x: &Scalar| {
        let next = product * x;
        std::mem::replace(&mut product, next)
    };
    let prefixes: Vec<_> = elements.iter().map(&mut step).collect();
    let mut inverse = product.inverse_or_zero();
    for (x, prefix) in elements.iter_mut().zip(&prefixes).rev() {
        (inverse, *x) = (inverse * *x, inverse * prefix);
    }
}

pub fn batch_inverse(race: &mut Race) {
    let mut rng = rng();
    for length in [8, 64, 100, 4096] {
        let elements: Vec<_> = (0..length).map(|_| Scalar::random(&mut rng)).collect();
        let [ours, plain] = [batch_invert, plain_trick].map(|invert: fn(&mut [Scalar])| {
            move |elements: &Vec<Scalar>| {
                let mut inverses = elements.clone();
                invert(&mut inverses);
                inverses
            }
        });
        assert_eq!(ours(&elements), plain(&elements));
        let rival = format!("the plain trick on {length}");
        race.peer(&rival, elements.clone(), plain);
        race.ours(&length.to_string(), elements, ours)
            .against(&rival)
            .target(1.0);
    }
}

pub fn tower(race: &mut Race) {
    use blst::{fp2, fp2_mul, fp2_square, fp12, fp12_mul, fp12_square};
    operation(race, "Fq2 product", fp2, Fq2::times, fp2_mul);
    operation(
        race,
        "Fq2 square",
        fp2,
        |a, _| a.squared(),
        |a, _| fp2_square(a),
    );
    operation(race, "Fq12 product", fp12, Fq12::times, fp12_mul);
    operation(
        race,
        "Fq12 square",
        fp12,
        |a, _| a.squared(),
        |a, _| fp12_square(a),
    );
}
