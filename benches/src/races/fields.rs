//! The arithmetic beneath the BLS12-381 pairing, beside blst's.

use ena_field::{Invert, Ring};
use ena_pairing::bls12_381::{Fq, Fq2, Fq12};
use ff::Field;

use super::rng;
use crate::Race;
use crate::peers::blst;

/// Adds an operation on two squares of `F`, or on the first. `convert` gives blst's type.
fn operation<F: Field, B: PartialEq + 'static>(
    race: &mut Race,
    name: &str,
    convert: fn(&F) -> B,
    ours: impl Fn(&F, &F) -> F + 'static,
    theirs: impl Fn(&B, &B) -> B + 'static,
) {
    let mut rng = rng();
    let [a, b] = [(); 2].map(|()| F::random(&mut rng).square());
    let (input, rival) = ([convert(&a), convert(&b)], format!("blst's {name}"));
    assert!(
        convert(&ours(&a, &b)) == theirs(&input[0], &input[1]),
        "{rival}"
    );
    race.peer(&rival, input, move |[a, b]| theirs(a, b));
    race.ours(name, [a, b], move |[a, b]| ours(a, b))
        .against(&rival);
}

pub fn base(race: &mut Race) {
    use blst::{fp, fp_inverse, fp_mul, fp_sqrt, fp_square};
    operation(race, "product", fp, Fq::times, fp_mul);
    operation(race, "square", fp, |a, _| a.squared(), |a, _| fp_square(a));
    operation(
        race,
        "inverse",
        fp,
        |a, _| a.inverse_or_zero(),
        |a, _| fp_inverse(a),
    );
    operation(
        race,
        "root",
        fp,
        |a, _| a.sqrt().unwrap(),
        |a, _| fp_sqrt(a),
    );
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
