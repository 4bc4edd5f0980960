//! Division polynomials: the sequence of a point whose x is an unknown.

use std::cell::Cell;

use crate::polynomials::Polynomials;
use crate::{Curve, Domain, Progress, Sequence};

/// A polynomial in x, times a power of W(2) = 2y + a₁x + a₃. Keeping that power apart makes the
/// steps' division by W(2) free, in every ring.
type Term<D> = (Vec<<D as Domain>::Element>, usize);

/// The ring of those terms. A sum's two powers differ by an even number.
struct Terms<'a, D: Domain> {
    polynomials: Polynomials<'a, D>,
    /// W(2)², which is a polynomial in x.
    cubic: Vec<D::Element>,
    /// Hears the degree of each product.
    report: &'a dyn Fn(usize),
}

impl<D: Domain> Terms<'_, D> {
    /// The polynomial that stands beside this lower power of W(2).
    fn beside(&self, (polynomial, own): &Term<D>, power: usize) -> Vec<D::Element> {
        (0..own.saturating_sub(power) / 2).fold(polynomial.clone(), |a, _| {
            self.polynomials.mul(&a, &self.cubic)
        })
    }

    fn aligned(&self, a: &Term<D>, b: &Term<D>) -> ([Vec<D::Element>; 2], usize) {
        let powers = [a, b]
            .into_iter()
            .filter(|term| !term.0.is_empty())
            .map(|term| term.1);
        let power = powers.min().unwrap_or(0);
        ([a, b].map(|term| self.beside(term, power)), power)
    }
}

impl<D: Domain> Domain for Terms<'_, D> {
    type Element = Term<D>;

    fn small(&self, n: i8) -> Term<D> {
        (
            self.polynomials.trimmed(vec![self.polynomials.0.small(n)]),
            0,
        )
    }

    fn add(&self, a: &Term<D>, b: &Term<D>) -> Term<D> {
        let ([a, b], power) = self.aligned(a, b);
        (self.polynomials.add(&a, &b), power)
    }

    fn sub(&self, a: &Term<D>, b: &Term<D>) -> Term<D> {
        let ([a, b], power) = self.aligned(a, b);
        (self.polynomials.sub(&a, &b), power)
    }

    fn mul(&self, a: &Term<D>, b: &Term<D>) -> Term<D> {
        let product = self.polynomials.mul(&a.0, &b.0);
        (self.report)(product.len());
        (product, a.1 + b.1)
    }

    fn divisor(&self, d: &Term<D>) -> Term<D> {
        d.clone()
    }

    fn divide(&self, a: &Term<D>, d: &Term<D>) -> Term<D> {
        (a.0.clone(), a.1.saturating_sub(d.1))
    }
}

/// The coefficients of the polynomial in x whose roots are the x of the points that n kills, from
/// the constant one. It is PARI/GP's `elldivpol`: W(n) for an odd n, and W(n)·W(2) for an even one.
///
/// Its degree is about n²/2, and nothing here limits that.
///
/// ```
/// use ena_rings::{Curve, Integers, division_polynomial};
///
/// let curve = Curve::new(&Integers, [0, 0, 0, 2, 3].map(Into::into))?;
/// assert_eq!(division_polynomial(&curve, 3, &|_, _, _| ()), [-4, 36, 12, 0, 3].map(Into::into));
/// # Ok::<(), ena_rings::NetError>(())
/// ```
pub fn division_polynomial<D: Domain>(
    curve: &Curve<D>,
    n: i32,
    progress: Progress,
) -> Vec<D::Element> {
    // Karatsuba's cost. All the products together take about six times as long as the last.
    let (cost, done) = (|degree: f64| degree.powf(1.585) as usize, Cell::new(0));
    let report = |length: usize| {
        progress(
            "products",
            done.get(),
            cost(f64::from(n).powi(2) / 2.0).saturating_mul(6),
        );
        done.set(cost(length as f64).saturating_add(done.get()));
    };
    let (k, [b2, b4, b6, b8]) = (curve.ring(), &curve.b_invariants());
    let (polynomials, times) = (Polynomials(k), |n, b| k.mul(&k.small(n), b));
    let cubic = vec![b6.clone(), times(2, b4), b2.clone(), k.small(4)];
    let three = vec![
        b8.clone(),
        times(3, b6),
        times(3, b4),
        b2.clone(),
        k.small(3),
    ];
    let four = vec![
        k.minor([b4, b8], [b6, b6]),
        k.minor([b2, b8], [b4, b6]),
        times(10, b8),
        times(10, b6),
        times(5, b4),
        b2.clone(),
        k.small(2),
    ];
    let [cubic, three, four] = [cubic, three, four].map(|a| polynomials.trimmed(a));
    let (ring, two) = (
        Terms {
            polynomials,
            cubic,
            report: &report,
        },
        (vec![k.small(1)], 1),
    );
    let sequence = Sequence::from_terms(&ring, [two.clone(), (three, 0), (four, 1)]);

    // Of the last step, which is most of the work, one minor is enough. It is W(i+j)·W(i−j).
    let block = sequence.expect("W(2) divides W(4)").block(n >> 1);
    let (i, j) = (4, if n % 2 == 0 { 2 } else { 3 });
    let half = |i: usize, j: usize| {
        ring.mul(
            &ring.mul(&block[i - 1], &block[i + 1]),
            &ring.square(&block[j]),
        )
    };
    ring.beside(&ring.sub(&half(i, j), &half(j, i)), 0)
}
