//! A Weierstrass equation, the first terms of its nets, and the multiples of its points.

use super::walk::Walker;
use super::{Domain, Field, Observer, Sequence};
use crate::{Index, NetError, Point};

/// The curve y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, in any characteristic. Its methods check that
/// their points are on it.
#[derive(Clone, Debug)]
pub struct Curve<'a, D: Domain> {
    pub(super) walker: Walker<'a, D>,
    /// a₁, a₂, a₃, a₄ and a₆.
    pub(super) a: [D::Element; 5],
}

/// The x and y of a point.
pub(super) type Xy<'a, D> = [&'a <D as Domain>::Element; 2];

impl<'a, D: Domain> Curve<'a, D> {
    /// The curve with the coefficients a₁, a₂, a₃, a₄ and a₆, unless it is singular.
    pub fn new(ring: &'a D, coefficients: [D::Element; 5]) -> Result<Self, NetError> {
        let curve = Self::unchecked(ring, coefficients);
        match ring.is_zero(&curve.discriminant()) {
            true => Err(NetError::SingularCurve),
            false => Ok(curve),
        }
    }

    pub(crate) fn unchecked(ring: &'a D, a: [D::Element; 5]) -> Self {
        let walker = Walker::new(ring);
        Self { walker, a }
    }

    /// The same curve, whose walks `observer` sees: those of its nets, multiples and pairings.
    pub fn observed(mut self, observer: Observer<'a, D::Element>) -> Self {
        (self.walker.observer, self.walker.shows_blocks) = (Some(observer), true);
        self
    }

    /// The same, for an observer of progress alone: a pairing may take a faster walk without blocks.
    pub fn followed(mut self, observer: Observer<'a, D::Element>) -> Self {
        (self.walker.observer, self.walker.shows_blocks) = (Some(observer), false);
        self
    }

    /// The same curve, for checks of the input, which an observer should not take for the work.
    pub(super) fn unobserved(&self) -> Self {
        Self::unchecked(self.walker.ring, self.a.clone())
    }

    /// The ring that it lies over.
    pub fn ring(&self) -> &'a D {
        self.walker.ring
    }

    /// a₁, a₂, a₃, a₄ and a₆.
    pub fn coefficients(&self) -> &[D::Element; 5] {
        &self.a
    }

    /// The sum of the products, each with its small factor.
    pub(super) fn sum(&self, products: &[(i8, &[&D::Element])]) -> D::Element {
        let k = self.walker.ring;
        products.iter().fold(k.small(0), |sum, (small, factors)| {
            let product = factors.iter().fold(k.small(*small), |p, x| k.mul(&p, x));
            k.add(&sum, &product)
        })
    }

    /// b₂, b₄, b₆ and b₈.
    pub fn b_invariants(&self) -> [D::Element; 4] {
        let [a1, a2, a3, a4, a6] = &self.a;
        let b2 = self.sum(&[(1, &[a1, a1]), (4, &[a2])]);
        let b4 = self.sum(&[(1, &[a1, a3]), (2, &[a4])]);
        let b6 = self.sum(&[(1, &[a3, a3]), (4, &[a6])]);
        let b8 = self.sum(&[
            (1, &[&b2, a6]),
            (-1, &[a1, a3, a4]),
            (1, &[a2, a3, a3]),
            (-1, &[a4, a4]),
        ]);
        [b2, b4, b6, b8]
    }

    fn discriminant(&self) -> D::Element {
        let [b2, b4, b6, b8] = &self.b_invariants();
        self.sum(&[
            (-1, &[b2, b2, b8]),
            (-8, &[b4, b4, b4]),
            (-27, &[b6, b6]),
            (9, &[b2, b4, b6]),
        ])
    }

    /// Whether the point is on the curve.
    pub fn contains(&self, point: &Point<D::Element>) -> bool {
        let (Point::Affine(x, y), [a1, a2, a3, a4, a6]) = (point, &self.a) else {
            return true;
        };
        self.sum(&[(1, &[y, y]), (1, &[a1, x, y]), (1, &[a3, y])])
            == self.sum(&[(1, &[x, x, x]), (1, &[a2, x, x]), (1, &[a4, x]), (1, &[a6])])
    }

    /// −`point`.
    pub fn negative(&self, point: &Point<D::Element>) -> Point<D::Element> {
        let (Point::Affine(x, y), [a1, _, a3, ..]) = (point, &self.a) else {
            return Point::Identity;
        };
        let y = self.sum(&[(-1, &[y]), (-1, &[a1, x]), (-1, &[a3])]);
        Point::Affine(x.clone(), y)
    }

    pub(crate) fn coordinates<'p>(
        &self,
        point: &'p Point<D::Element>,
    ) -> Result<Xy<'p, D>, NetError> {
        match point {
            _ if !self.contains(point) => Err(NetError::NotOnCurve),
            Point::Identity => Err(NetError::Identity),
            Point::Affine(x, y) => Ok([x, y]),
        }
    }

    /// N, where the tangent has the slope N/U(2).
    pub(super) fn tangent_rise(&self, [x, y]: Xy<D>) -> D::Element {
        let [a1, a2, _, a4, _] = &self.a;
        self.sum(&[(3, &[x, x]), (2, &[a2, x]), (1, &[a4]), (-1, &[a1, y])])
    }

    /// U(2), U(3) and U(4), from the tangent: U(3)/U(2)² is x(A) − x(2A), and U(4)/U(2)⁴ is the
    /// U(2) of 2A.
    pub(crate) fn first_terms(&self, [x, y]: Xy<D>) -> [D::Element; 3] {
        let ([a1, a2, a3, ..], n) = (&self.a, &self.tangent_rise([x, y]));
        let u2 = self.sum(&[(2, &[y]), (1, &[a1, x]), (1, &[a3])]);
        let s = &self.walker.ring.square(&u2);
        let u3 = self.sum(&[
            (3, &[x, s]),
            (1, &[a2, s]),
            (-1, &[n, n]),
            (-1, &[a1, n, &u2]),
        ]);
        let u4 = self.sum(&[(2, &[n, &u2, &u3]), (1, &[a1, s, &u3]), (-1, &[&u2, s, s])]);
        [u2, u3, u4]
    }

    /// The rank-1 net of any point but the identity: W(n) is the n-th division polynomial there.
    pub fn sequence(&self, point: &Point<D::Element>) -> Result<Sequence<'a, D>, NetError> {
        let first = self.first_terms(self.coordinates(point)?);
        Ok(Sequence::new(self.walker, first))
    }
}

impl<D: Field> Curve<'_, D> {
    /// The sum of two points, by their chord or tangent. It does not check that they are on the curve.
    pub fn add(&self, a: &Point<D::Element>, b: &Point<D::Element>) -> Point<D::Element> {
        let (k, [a1, a2, a3, ..]) = (self.walker.ring, &self.a);
        let ([x1, y1], [x2, y2]) = match (a, b) {
            (Point::Identity, other) | (other, Point::Identity) => return other.clone(),
            (Point::Affine(x1, y1), Point::Affine(x2, y2)) => ([x1, y1], [x2, y2]),
        };
        let slope = if x1 == x2 {
            let run = self.sum(&[(1, &[y1]), (1, &[y2]), (1, &[a1, x1]), (1, &[a3])]);
            if k.is_zero(&run) {
                return Point::Identity;
            }
            k.quotient(&self.tangent_rise([x1, y1]), &run)
        } else {
            k.quotient(&k.sub(y2, y1), &k.sub(x2, x1))
        };
        let steeper = k.add(&slope, a1);
        let x = k.sub(&k.mul(&slope, &steeper), &k.add(&k.add(x1, x2), a2));
        let y = k.sub(&k.minor([&slope, x1], [&steeper, &x]), &k.add(y1, a3));
        Point::Affine(x, y)
    }

    /// \[n]`point`, for every point of the curve.
    pub fn multiple_vartime<'n>(
        &self,
        point: &Point<D::Element>,
        n: impl Into<Index<'n>>,
    ) -> Result<Point<D::Element>, NetError> {
        let Point::Affine(x, y) = point else {
            return Ok(Point::Identity);
        };
        let sequence = self.sequence(point)?;
        Ok(self.multiple_from([x, y], &sequence, &sequence.block(n)))
    }

    /// \[k](x, y), from the block of its `sequence` that is centred on k.
    ///
    /// The x is the paper's equation 4, whose y divides by 2. The chord from A to \[k]A gives y
    /// linearly from the x of \[k]A and of \[k+1]A instead, in every characteristic:
    ///
    /// ```text
    /// y + U(k−1)·(U(k+2)·U(k−1) − N·U(k)·U(k+1)) / (U(2)·U(k)³)
    /// ```
    pub(super) fn multiple_from(
        &self,
        [x, y]: Xy<D>,
        sequence: &Sequence<D>,
        [_, _, before, centre, after, next, ..]: &[D::Element; 8],
    ) -> Point<D::Element> {
        let k = self.walker.ring;
        if k.is_zero(centre) {
            return Point::Identity;
        }
        let inverse = &k.divisor(centre);
        let over_s = &k.square(inverse);
        let rise = &k.mul(&self.tangent_rise([x, y]), centre);
        let bracket = &k.minor([next, before], [rise, after]);
        // A point of order 2 has U(k−1) = 0 here, and stays as it is.
        let step = k.mul(
            &k.mul(&k.mul(before, &sequence.alpha), bracket),
            &k.mul(over_s, inverse),
        );
        Point::Affine(
            k.sub(x, &k.mul(&k.mul(before, after), over_s)),
            k.add(y, &step),
        )
    }
}
