//! Pairings on Montgomery curves.

#[path = "../../../crates/ena-cubical/tests/it/textbook.rs"]
#[allow(dead_code)]
mod textbook;

use ena_cubical::{Complex, Curve, Point, sqisign1, sqisign3, sqisign5};
use ena_field::{Linear, Prime, Ring};
use ena_pairing::bls12_381::{Bls12, pairing};
use ff::Field;
use textbook::Montgomery;

use super::pairings::enter_blst;
use super::{miller, pairs, rng};
use crate::Race;

const UNIT: &str = "blst on BLS12-381";

type Coordinates<F> = (Complex<F>, Complex<F>);

/// A supersingular curve, and two points whose orders divide (p + 1)/`cofactor`.
fn torsion<F: Prime>(cofactor: u64) -> (Montgomery<Complex<F>>, [Coordinates<F>; 2]) {
    let (law, rng) = (Montgomery(Complex::<F>::ONE.times_small(6)), &mut rng());
    let points = std::iter::repeat_with(|| Complex::<F>::random(&mut *rng));
    // A point whose x is no square is no double, so its order has all of p + 1's factors 2.
    let points = points.filter(|x| x.sqrt().is_none().into());
    let mut points = points.filter_map(|x| law.mul(law.lift(x), cofactor));
    let points = [(); 2].map(|()| points.next().unwrap());
    (law, points)
}

fn weil_of<F: Prime>(race: &mut Race, cofactor: u64, e: u32, [ifma, fma]: [f64; 2]) {
    let (law, [p, q]) = torsion::<F>(cofactor);
    let (curve, x) = (
        Curve::new(law.0).unwrap(),
        [p.0, q.0, law.add(Some(p), Some((q.0, -q.1))).unwrap().0],
    );
    let value = curve.weil_power_of_two(&x, e).unwrap();
    assert!(value != Complex::ONE && value.squared_repeatedly(e as usize) == Complex::ONE);
    race.ours(&format!("order 2^{e}"), (curve, x), move |(curve, x)| {
        curve.weil_power_of_two(x, e)
    })
    .against(UNIT)
    .ifma(ifma)
    .fma(fma);
}

/// No peer here has these curves, so the unit is blst's pairing on its own.
pub fn weil(race: &mut Race) {
    let unit @ (p, q) = pairs::<Bls12>(1)[0];
    enter_blst(race, UNIT, &unit, &pairing(&p, &q));
    weil_of::<sqisign1::Fp>(race, 5, 248, [0.20, 0.32]);
    weil_of::<sqisign3::Fp>(race, 65, 376, [0.48, 0.90]);
    weil_of::<sqisign5::Fp>(race, 27, 500, [1.10, 2.00]);
}

/// The order is (p + 1)/`cofactor`.
fn tate_of<F: Prime>(race: &mut Race, name: &str, cofactor: u64) {
    let (Montgomery(a), [p, q]) = torsion::<F>(cofactor);
    // p/cofactor, rounded up.
    let (mut order, mut rest) = (F::ORDER.as_ref().to_vec(), 0);
    for word in order.iter_mut().rev() {
        let both = u128::from(rest) << 64 | u128::from(*word);
        (*word, rest) = (
            (both / u128::from(cofactor)) as u64,
            (both % u128::from(cofactor)) as u64,
        );
    }
    let carry = |carry, word: &mut u64| {
        *word = word.wrapping_add(u64::from(carry));
        carry && *word == 0
    };
    order.iter_mut().fold(true, carry);
    assert_eq!(
        order[0].wrapping_mul(cofactor),
        F::ORDER.as_ref()[0].wrapping_add(1)
    );

    let (curve, points) = (
        Curve::new(a).unwrap(),
        [p, q].map(|(x, y)| Point::new(x, y)),
    );
    let rival = format!("Miller, {name}");
    assert_eq!(
        curve.tate(&points[0], &points[1], &order),
        Ok(miller::tate(a, [p, q], &order, cofactor))
    );
    race.ours(&rival, order.clone(), move |order| {
        miller::tate(a, [p, q], order, cofactor)
    });
    race.ours(&format!("net, {name}"), order, move |order| {
        curve.tate(&points[0], &points[1], order)
    })
    .against(&rival)
    .adx(0.8);
}

pub fn against_miller(race: &mut Race) {
    ena_field::prime_field! {
        /// Modulo 268·3¹⁵² − 1.
        type Odd = Fp<OddModulus>;
        modulus = "0x1f916612c38fe01139431984f487916f822d5905de402e7c470d89015da438b";
        generator = 2;
    }
    tate_of::<sqisign1::Fp>(race, "order 2^248", 5);
    tate_of::<Odd>(race, "order 3^152", 268);
}
