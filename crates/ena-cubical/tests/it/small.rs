//! Every pair of points on small curves, at every order.

use ena_cubical::{Complex, Curve, Error};
use ena_field::crypto_bigint::U768;
use ena_field::{LazyField, Prime};
use ena_testkit::{IS_MATRIX, for_each_backend};

use crate::point;
use crate::textbook::{Affine, Montgomery};

ena_field::prime_field! { pub type F11 = Fp<Modulus11>; modulus = "0xb"; generator = 2; }
ena_field::prime_field! { type F7 = Fp<Modulus7>; modulus = "0x7"; generator = 3; }
ena_field::prime_field! { type F97 = Fp<Modulus97>; modulus = "0x61"; generator = 5; }

fn negated<F: LazyField>(p: Affine<F>) -> Affine<F> {
    p.map(|(x, y)| (x, -y))
}

/// A curve with all its points.
pub struct Small<F> {
    pub law: Montgomery<F>,
    pub points: Vec<Affine<F>>,
    size: u64,
}

impl<F: LazyField> Small<F> {
    pub fn new(a: F) -> Self {
        let (law, p) = (Montgomery(a), F::Leaf::ORDER.as_ref()[0]);
        let size = p.pow(F::DEGREE as u32);
        let elements = (0..size).map(|n| F::from_leaves(|i| (n / p.pow(i as u32)).into()));
        let finite = elements
            .filter_map(|x| law.lift(x))
            .flat_map(|(x, y)| [(x, y), (x, -y)]);
        let mut points = Vec::from_iter(finite.map(Some).chain([None]));
        points.dedup();
        Self { law, points, size }
    }

    /// The function of P at the divisor (Q + S) − (S), unless that meets a multiple of P.
    fn at_divisor(&self, p: Affine<F>, n: u64, [top, bottom]: [Affine<F>; 2]) -> Option<F> {
        let mut multiples = std::iter::successors(Some(p), |&t| t.map(|_| self.law.add(t, p)));
        let is_clear = multiples.all(|t| ![top, bottom].contains(&t));
        is_clear.then(|| {
            self.law.miller(p, n, top.unwrap())
                * self.law.miller(p, n, bottom.unwrap()).invert().unwrap()
        })
    }

    fn tate(&self, p: Affine<F>, q: Affine<F>, n: u64) -> Option<F> {
        let value = self
            .points
            .iter()
            .find_map(|&s| self.at_divisor(p, n, [self.law.add(q, s), s]))?;
        Some(value.pow_vartime([(self.size - 1) / n]))
    }

    fn weil(&self, p: Affine<F>, q: Affine<F>, n: u64) -> Option<F> {
        self.points.iter().find_map(|&s| {
            let above = self.at_divisor(p, n, [self.law.add(q, s), s])?;
            let below = self.at_divisor(q, n, [self.law.add(p, negated(s)), negated(s)])?;
            Some(above * below.invert().unwrap())
        })
    }

    /// Returns how many values were not 1. Each P is taken by `cargo matrix` on the portable back
    /// end, and every `stride`-th on the others.
    fn check(&self, n: u64, stride: usize) -> usize {
        let curve = Curve::new(self.law.0).unwrap();
        let (torsion, others): (Vec<_>, Vec<_>) = self
            .points
            .iter()
            .partition(|&&p| self.law.mul(p, n).is_none());
        let (has_roots, mut count) = ((self.size - 1).is_multiple_of(n), 0);
        for &p in &others {
            assert_eq!(
                curve.weil(&point(p), &point(None), &[n]),
                Err(Error::OrderOfFirst)
            );
            assert_eq!(
                curve.weil(&point(torsion[0]), &point(p), &[n]),
                Err(Error::OrderOfSecond)
            );
        }
        for (i, &p) in torsion
            .iter()
            .step_by(if IS_MATRIX { 1 } else { 11 })
            .enumerate()
        {
            let weil = Vec::from_iter(torsion.iter().map(|&q| self.weil(p, q, n).unwrap()));
            let tate = self
                .points
                .iter()
                .filter(|_| has_roots)
                .map(|&q| self.tate(p, q, n).unwrap());
            let tate = Vec::from_iter(tate);
            count += weil
                .iter()
                .chain(&tate)
                .filter(|&&value| value != F::ONE)
                .count();
            for_each_backend(|backend| {
                if backend != ena_field::Backend::Portable && i % stride != 0 {
                    return;
                }
                let x = |q: Affine<F>| Some([p?.0, q?.0, self.law.add(p, negated(q))?.0]);
                let (first, mut values) = (point(p), vec![F::ZERO; weil.len()]);
                curve
                    .weil_many(
                        &first,
                        &Vec::from_iter(torsion.iter().map(|&q| point(q))),
                        &[n],
                        &mut values,
                    )
                    .unwrap();
                assert_eq!(values, weil, "Weil's of order {n} at {p:?}");
                values.resize(tate.len(), F::ZERO);
                let all = Vec::from_iter(self.points[..tate.len()].iter().map(|&q| point(q)));
                curve.tate_many(&first, &all, &[n], &mut values).unwrap();
                assert_eq!(values, tate, "Tate's of order {n} at {p:?}");
                for (x, value) in torsion
                    .iter()
                    .zip(&weil)
                    .filter_map(|(&q, value)| Some((x(q)?, value)))
                {
                    assert_eq!(curve.weil_from_x(&x, &[n]), Ok(*value));
                }
                for (x, value) in self
                    .points
                    .iter()
                    .zip(&tate)
                    .filter_map(|(&q, value)| Some((x(q)?, value)))
                {
                    assert_eq!(curve.tate_from_x(&x, &[n]), Ok(*value));
                }
            });
        }
        count
    }
}

/// A supersingular curve of 144 points, all of order dividing 12.
pub fn supersingular() -> Small<Complex<F11>> {
    let curve = Small::new(Complex::new(F11::from(6), F11::ZERO));
    assert_eq!(curve.points.len(), 144);
    curve
}

#[test]
fn all_pairs_on_a_supersingular_curve() {
    let curve = supersingular();
    assert_eq!(curve.check(1, 7), 0);
    for n in [2, 3, 4, 6, 8, 12, 15] {
        assert!(curve.check(n, 29) > 0, "{n}");
    }
}

#[test]
fn all_pairs_with_a_long_power_of_two() {
    let curve = Small::new(Complex::new(F7::ZERO, F7::ZERO));
    assert_eq!(curve.points.len(), 64);
    for n in [4, 8, 16, 24] {
        assert!(curve.check(n, 13) > 0, "{n}");
    }
}

/// Here −1 and the x of points of order 2 need not be squares, which the special cases must heed.
#[test]
fn all_pairs_on_ordinary_curves_over_prime_fields() {
    fn over<F: Prime>(curves: impl Iterator<Item = u64>, orders: &[u64]) -> usize {
        let curves = curves.map(|a| Small::new(F::from(a)));
        let check = |curve: Small<F>| {
            orders
                .iter()
                .filter(|&&n| 3 * n < curve.points.len() as u64)
                .map(|&n| curve.check(n, 99))
                .sum::<usize>()
        };
        curves.map(check).sum()
    }
    ena_field::prime_field! { type F103 = Fp<Modulus103>; modulus = "0x67"; generator = 5; }
    assert!(over::<F97>(3..9, &[2, 3, 4, 6, 8, 12]) > 0);
    assert!(over::<F103>(3..9, &[2, 3, 6]) > 0);
}

#[test]
fn every_point_has_its_coordinates() {
    let Small { law, points, .. } = Small::new(Complex::new(F7::ZERO, F7::ZERO));
    let curve = Curve::new(law.0).unwrap();
    let p = *points.iter().find(|&&p| law.mul(p, 4).is_some()).unwrap();
    let q = *points
        .iter()
        .find(|&&q| ![None, law.mul(p, 4)].contains(&law.mul(q, 4)))
        .unwrap();
    let basis = [p, q].map(point);
    for_each_backend(|_| {
        for (a, b) in (0..64).map(|n| (n / 8, n % 8)) {
            let sum = point(law.add(law.mul(p, a), law.mul(q, b)));
            assert_eq!(
                curve.coordinates(&basis, &sum, 3),
                Ok([a, b].map(U768::from_u64))
            );
        }
    });
    let doubles = [p, q].map(|p| point(law.mul(p, 2)));
    assert_eq!(
        curve.coordinates(&doubles, &basis[0], 2),
        Err(Error::OrderOfThird)
    );
    assert_eq!(
        curve.coordinates(&[basis[0], doubles[1]], &basis[0], 3),
        Err(Error::NotABasis)
    );
    assert_eq!(
        curve.coordinates(&basis, &basis[0], 2),
        Err(Error::OrderOfFirst)
    );
    assert_eq!(
        curve.coordinates(&[point(None); 2], &point(None), 0),
        Ok([U768::ZERO; 2])
    );
}
