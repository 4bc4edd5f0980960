//! The textbook group law, and points to try it on.

use ena_pairing::curves::{Affine, Curve, Projective};
use ena_pairing::field::ff::Field;
use ena_testkit::integers::{from_words, modulus};
use num_bigint::BigUint;

/// A point's coordinates, or none for the identity.
pub type Plain<C> = Option<(<C as Curve>::Base, <C as Curve>::Base)>;

pub fn plain<C: Curve>(point: impl Into<Affine<C>>) -> Plain<C> {
    let point = point.into();
    (!bool::from(point.is_identity())).then(|| (*point.x(), *point.y()))
}

pub fn unchecked<C: Curve>(point: Plain<C>) -> Affine<C> {
    point.map_or(Affine::identity(), |(x, y)| Affine::from_xy_unchecked(x, y))
}

pub fn add<C: Curve>(p: Plain<C>, q: Plain<C>) -> Plain<C> {
    let (Some((x1, y1)), Some((x2, y2))) = (p, q) else {
        return p.or(q);
    };
    let (rise, run) = match x1 == x2 {
        true => (x1.square().double() + x1.square() + C::A.value(), y1 + y2),
        false => (y2 - y1, x2 - x1),
    };
    let slope = rise * run.invert().into_option()?;
    let x = slope.square() - x1 - x2;
    Some((x, slope * (x1 - x) - y1))
}

pub fn mul<C: Curve>(point: Plain<C>, n: &BigUint) -> Plain<C> {
    (0..n.bits()).rev().fold(None, |sum, i| {
        add::<C>(add::<C>(sum, sum), point.filter(|_| n.bit(i)))
    })
}

/// A point of the curve with this x, if there is one.
pub fn lift<C: Curve>(x: C::Base) -> Plain<C> {
    let y = (x.cube() + C::A.value() * x + C::B).sqrt();
    y.into_option().map(|y| (x, y))
}

pub fn random_on_curve<C: Curve>(rng: &mut ena_testkit::Rng) -> Plain<C> {
    (0..).find_map(|_| lift::<C>(C::Base::random(rng)))
}

pub fn random_in_subgroup<C: Curve>(rng: &mut ena_testkit::Rng) -> Projective<C> {
    Projective::mul_by_generator(&C::Scalar::random(rng))
}

/// Points outside the subgroup: a random one, one for each prime order below 25,000 that the curve
/// has, and their sums with the generator. None if the curve's order is prime.
pub fn outside<C: Curve>() -> Vec<Affine<C>> {
    let (order, cofactor) = (modulus::<C::Scalar>(), from_words(C::COFACTOR));
    let rng = &mut ena_testkit::rng(1);
    let mut of_order_dividing = |part: &BigUint| {
        let multiplier = &order * &cofactor / part;
        (0..).find_map(|_| mul::<C>(random_on_curve::<C>(rng), &multiplier))
    };
    let mut points = Vec::new();
    let mut rest = cofactor.clone();
    for prime in (2..25_000u32).map(BigUint::from) {
        let mut power = BigUint::from(1u32);
        while &rest % &prime == BigUint::ZERO {
            (rest, power) = (rest / &prime, power * &prime);
        }
        if power >= prime {
            let multiples =
                std::iter::successors(of_order_dividing(&power), |&p| mul::<C>(Some(p), &prime));
            points.push(multiples.last());
        }
    }
    if cofactor.bits() > 1 {
        points.push(of_order_dividing(&cofactor));
    }
    let both = |point| [add::<C>(point, Some(C::GENERATOR)), point];
    points
        .into_iter()
        .rev()
        .flat_map(both)
        .map(unchecked)
        .collect()
}
