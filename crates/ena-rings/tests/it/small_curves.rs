//! All pairs of points on curves over the fields of 2 to 9 elements, against `textbook`.

use std::collections::HashMap;

use ena_rings::{Curve, Domain, FiniteElement, FiniteField, IBig, NetError, Point};
use rand_core::Rng;

use crate::textbook::{self, Cubic, Element, Table};

/// One curve, as both sides have it.
struct Both<'a> {
    theirs: Cubic<'a>,
    ours: Curve<'a, FiniteField>,
    field: &'a FiniteField,
    /// Our element for each of their numbers.
    elements: &'a [FiniteElement],
}

impl<'a> Both<'a> {
    /// The curve whose coefficients have these numbers, unless it is singular.
    fn new(
        table: &'a Table,
        field: &'a FiniteField,
        elements: &'a [FiniteElement],
        numbers: [usize; 5],
    ) -> Option<Self> {
        let a = numbers.map(|n| table.element(n));
        let theirs = Cubic { field: table, a };
        let ours = Curve::new(field, a.map(|c| elements[c.1].clone()));
        assert_eq!(ours.is_err(), theirs.is_singular());
        Some(Self {
            theirs,
            ours: ours.ok()?,
            field,
            elements,
        })
    }

    fn element(&self, x: Element) -> FiniteElement {
        self.elements[x.1].clone()
    }

    fn point(&self, p: textbook::Point) -> Point<FiniteElement> {
        p.map_or(Point::Identity, |[x, y]| {
            Point::Affine(self.element(x), self.element(y))
        })
    }

    fn order(&self, p: textbook::Point<'a>) -> i64 {
        (1..)
            .find(|&n| self.theirs.multiple(p, n).is_none())
            .unwrap()
    }

    fn check_multiples(&self, p: textbook::Point<'a>) {
        for n in -self.order(p) - 2..=self.order(p) + 2 {
            let expected = self.point(self.theirs.multiple(p, n));
            assert_eq!(
                self.ours.multiple_vartime(&self.point(p), n),
                Ok(expected),
                "n = {n}"
            );
        }
    }

    /// Returns how many of the values were not 1.
    fn check_pairings(&self, p: textbook::Point<'a>, q: textbook::Point<'a>) -> usize {
        let (ours, theirs, a, b) = (&self.ours, &self.theirs, &self.point(p), &self.point(q));
        let (units, one) = (theirs.field.size as i64 - 1, theirs.field.element(1));
        let (order, mut interesting) = (self.order(p), 0);
        for r in (1..=units).filter(|r| units % r == 0) {
            let value = theirs.miller(r, p, q).pow((units / r) as usize);
            let expected = (r % order == 0).then(|| self.element(value));
            interesting += usize::from(expected.is_some() && value != one);
            assert_eq!(
                ours.reduced_tate(a, b, r),
                expected.ok_or(NetError::WrongOrder),
                "r = {r}"
            );
        }
        let least = (order..)
            .step_by(order as usize)
            .find(|r| r % self.order(q) == 0)
            .unwrap();
        for r in [least, 2 * least, 3 * least] {
            let value = match p.is_none() || q.is_none() || p == q {
                true => one,
                false => (-one).pow(r as usize) * theirs.miller(r, p, q) / theirs.miller(r, q, p),
            };
            interesting += usize::from(value != one);
            assert_eq!(ours.weil(a, b, r), Ok(self.element(value)), "r = {r}");
        }
        for r in [order, self.order(q)].into_iter().filter(|&r| r != least) {
            assert_eq!(ours.weil(a, b, r), Err(NetError::WrongOrder));
        }
        interesting
    }

    /// For a curve over F(p): all pairs, of which only Frobenius's eigenvectors have a value.
    fn check_ate(&self) -> usize {
        let (theirs, points) = (&self.theirs, self.theirs.points());
        let (p, units) = (theirs.field.p, theirs.field.size as i64 - 1);
        let frobenius = |point: textbook::Point<'a>| point.map(|xy| xy.map(|c| c.pow(p)));
        let fixed: Vec<_> = points.iter().filter(|&&a| frobenius(a) == a).collect();
        let (n, mut interesting) = (p as i64 - fixed.len() as i64, 0);
        for (&&a, &b) in fixed
            .iter()
            .flat_map(|a| points.iter().map(move |b| (a, b)))
        {
            let kills = |r: &i64| r % self.order(a) == 0 && r % self.order(b) == 0;
            for r in (1..=units).filter(|r| units % r == 0).filter(kills) {
                let found = self.ours.ate(&self.point(a), &self.point(b), r, n);
                // The second power of Frobenius, and the third, may serve as well.
                if frobenius(b) != theirs.multiple(b, n) {
                    let later = [b, frobenius(frobenius(b))].contains(&theirs.multiple(b, n));
                    assert!(later || found == Err(NetError::NotEigenpoints));
                } else if a != b || (n - 1) % r == 0 {
                    let value = theirs.miller(n, b, a).pow((units / r) as usize);
                    interesting += usize::from(value.1 != 1);
                    assert_eq!(found, Ok(self.element(value)), "r = {r}, n = {n}");
                }
            }
        }
        interesting
    }

    /// A net is known by its zeros, its x-coordinates and its recurrence.
    fn check_net(&self, p: textbook::Point<'a>, q: textbook::Point<'a>, rng: &mut impl Rng) {
        let (theirs, k) = (&self.theirs, self.field);
        let net = self.ours.net(&self.point(p), &self.point(q));
        if p.is_none() || q.is_none() || theirs.add(p, q).is_none() {
            assert!(matches!(
                net,
                Err(NetError::Identity | NetError::OppositePoints)
            ));
            return;
        }
        let (net, mut known) = (net.unwrap(), HashMap::new());
        let mut product = |places: &[[i64; 2]]| {
            places.iter().fold(k.small(1), |product, &[i, j]| {
                k.mul(
                    &product,
                    known.entry([i, j]).or_insert_with(|| net.term(i, j)),
                )
            })
        };
        assert!(
            [[1, 0], [0, 1], [1, 1]]
                .iter()
                .all(|&v| product(&[v]) == k.small(1))
        );

        if rng.next_u32().is_multiple_of(64) {
            let [i, j] = [(); 2].map(|()| i64::from(rng.next_u32() % 41) - 20);
            let rows =
                [0, 1].map(|row| std::array::from_fn(|n| net.term(i + n as i64 - 3, j + row)));
            let expected = (self.order(p) != 2).then_some(rows);
            assert_eq!(
                net.rows(i, j),
                expected.ok_or(NetError::OrderTwo),
                "at {i}, {j}"
            );
        }

        let at = |[i, j]: [i64; 2]| theirs.add(theirs.multiple(p, i), theirs.multiple(q, j));
        let plus = |v: [i64; 2], w: [i64; 2]| [v[0] + w[0], v[1] + w[1]];
        let minus = |v: [i64; 2], w: [i64; 2]| [v[0] - w[0], v[1] - w[1]];
        let [a, b, c, s] = [(); 4].map(|()| [(); 2].map(|()| i64::from(rng.next_u32() % 13) - 6));
        let mut sum = k.small(0);
        for [a, b, c] in [[a, b, c], [b, c, a], [c, a, b]] {
            assert_eq!(k.is_zero(&product(&[a])), at(a).is_none(), "W{a:?}");
            if let (Some([xa, _]), Some([xb, _])) = (at(a), at(b)) {
                let expected = k.mul(&product(&[a, a, b, b]), &self.element(xb - xa));
                assert_eq!(
                    product(&[plus(a, b), minus(a, b)]),
                    expected,
                    "{a:?}, {b:?}"
                );
            }
            sum = k.add(
                &sum,
                &product(&[plus(plus(a, b), s), minus(a, b), plus(c, s), c]),
            );
        }
        assert!(
            k.is_zero(&sum),
            "the recurrence at {a:?}, {b:?}, {c:?}, {s:?}"
        );
    }
}

/// F(p)[u]/(f) as both sides have it, and our element for each of their numbers.
fn both_fields(p: usize, f: &[usize]) -> (Table, FiniteField, Vec<FiniteElement>) {
    let table = Table::new(p, f);
    let integers = |digits: &[usize]| digits.iter().map(|&c| IBig::from(c)).collect::<Vec<_>>();
    let mut field = FiniteField::prime(&p.into()).unwrap();
    if f.len() > 2 {
        field = field.extension("u", &integers(f)).unwrap();
    }
    let elements = (0..table.size)
        .map(|n| field.element(&integers(&[n % p, n / p % p, n / p / p])))
        .collect();
    (table, field, elements)
}

/// Checks all curves over F(p)[u]/(f), or `sample` of them if they are more. The ate pairing gets as
/// many curves over F(p). Returns how many of its values, and of the others, were not 1.
fn check(p: usize, f: &[usize], sample: usize) -> [usize; 2] {
    let ((table, field, elements), mut rng) = (both_fields(p, f), ena_testkit::rng(0));
    let mut curves = |size: usize| -> Vec<_> {
        let count = size.pow(5);
        let numbers = (0..count.min(sample)).map(|n| {
            if count > sample {
                rng.next_u32() as usize
            } else {
                n
            }
        });
        let curve = |n: usize| {
            Both::new(
                &table,
                &field,
                &elements,
                [0, 1, 2, 3, 4].map(|i| n / size.pow(i) % size),
            )
        };
        numbers.filter_map(curve).collect()
    };
    let ate = curves(p).iter().map(Both::check_ate).sum();
    let mut others = 0;
    for curve in curves(table.size) {
        println!("curve {:?}", curve.theirs.a.map(|c| c.1));
        let points = curve.theirs.points();
        for &p in &points {
            curve.check_multiples(p);
            for &q in &points {
                others += curve.check_pairings(p, q);
                curve.check_net(p, q, &mut rng);
            }
        }
    }
    [ate, others]
}

#[test]
fn all_curves_over_2_3_and_4_elements() {
    // F(2) has no root of unity but 1.
    assert_eq!(check(2, &[0, 1], 32), [0, 0]);
    assert!(!check(3, &[0, 1], 243).contains(&0));
    assert!(check(2, &[1, 1, 1], 1024)[1] > 0);
}

/// Orders 2ᵉ on these curves take the ladder on squares.
#[test]
fn montgomery_curves() {
    for (p, f, step) in [(5, &[0, 1][..], 1), (3, &[1, 0, 1], 1), (17, &[0, 1], 5)] {
        let (table, field, elements) = &both_fields(p, f);
        let curves = (0..table.size)
            .step_by(step)
            .filter_map(|a| Both::new(table, field, elements, [0, a, 0, 1, 0]));
        let all_pairs = |curve: Both| {
            let points = curve.theirs.points();
            let pairs = points
                .iter()
                .flat_map(|&p| points.iter().map(move |&q| (p, q)));
            pairs
                .map(|(p, q)| curve.check_pairings(p, q))
                .sum::<usize>()
        };
        assert!(curves.map(all_pairs).sum::<usize>() > 0);
    }
}

#[test]
fn curves_over_5_and_7_elements() {
    assert!(!check(5, &[0, 1], 60).contains(&0));
    assert!(!check(7, &[0, 1], 40).contains(&0));
}

#[test]
fn curves_over_8_and_9_elements() {
    assert!(check(2, &[1, 1, 0, 1], 40)[1] > 0);
    assert!(!check(3, &[1, 0, 1], 40).contains(&0));
}
