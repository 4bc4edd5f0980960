//! Montgomery curves, their points, and the x of two points and their difference.

use ena_field::ff::{Field, PrimeField};
use ena_field::subtle::{Choice, ConditionallySelectable};
use ena_field::{LazyField, Linear};

use crate::Error;

/// The curve y² = x³ + ax² + x over any of ena's fields.
///
/// Its methods take a time that depends on the order n, on lengths, and on which error they give.
/// An order is given by its words, least significant first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Curve<F> {
    a: F,
}

/// A point (x, y), or the identity.
#[derive(Clone, Copy, Debug)]
pub struct Point<F> {
    pub(crate) x: Abscissa<F>,
    y: F,
}

/// The x of a point, which is 0 for the identity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Abscissa<F> {
    pub value: F,
    pub is_identity: Choice,
}

impl<F: LazyField> Abscissa<F> {
    fn finite(value: F) -> Self {
        Self {
            value,
            is_identity: 0.into(),
        }
    }

    /// Whether the point is the identity or (0, 0), by whose x a ladder cannot divide.
    pub fn is_special(&self) -> Choice {
        self.value.is_zero()
    }

    /// Whether the point is (0, 0).
    pub fn is_origin(&self) -> Choice {
        self.is_special() & !self.is_identity
    }
}

/// The x of P, of Q and of P − Q.
pub(crate) type Triple<F> = [Abscissa<F>; 3];

impl<F: LazyField> Point<F> {
    /// The point (x, y). A curve checks it when it is used.
    pub fn new(x: F, y: F) -> Self {
        Self {
            x: Abscissa::finite(x),
            y,
        }
    }

    /// The point at infinity.
    pub fn identity() -> Self {
        Self {
            x: Abscissa {
                value: F::ZERO,
                is_identity: 1.into(),
            },
            y: F::ZERO,
        }
    }

    /// x and y, which are 0 for the identity.
    pub fn xy(&self) -> (F, F) {
        (self.x.value, self.y)
    }

    /// Whether this is the identity.
    pub fn is_identity(&self) -> Choice {
        self.x.is_identity
    }
}

impl<F: LazyField> ConditionallySelectable for Point<F> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        let value = F::conditional_select(&a.x.value, &b.x.value, choice);
        let is_identity = Choice::conditional_select(&a.x.is_identity, &b.x.is_identity, choice);
        Self {
            x: Abscissa { value, is_identity },
            y: F::conditional_select(&a.y, &b.y, choice),
        }
    }
}

/// x^p, in a field of degree 2.
pub(crate) fn conjugate<F: LazyField>(x: &F) -> F {
    F::from_leaves(|i| {
        if i == 0 {
            *x.leaf(0)
        } else {
            x.leaf(1).negated()
        }
    })
}

/// Whether `F` adjoins √−1 to its prime field.
pub(crate) fn is_complex<F: LazyField>() -> bool {
    F::DEGREE == 2 && F::from_leaves(|i| (i as u64).into()).square() == -F::ONE
}

/// Zero counts as a square.
pub(crate) fn is_square<F: LazyField>(x: &F) -> Choice {
    if const { F::DEGREE == 2 } {
        (conjugate(x) * x).leaf(0).sqrt().is_some()
    } else {
        x.sqrt().is_some()
    }
}

impl<F: LazyField> Curve<F> {
    /// The curve with this a, which must not be ±2.
    pub fn new(a: F) -> Result<Self, Error> {
        if F::Leaf::S > 1 && is_complex::<F>() {
            return Err(Error::NotAField);
        }
        Error::Singular.unless(!a.square().ct_eq(&F::ONE.times_small(4)))?;
        Ok(Self { a })
    }

    /// The coefficient a.
    pub fn a(&self) -> F {
        self.a
    }

    /// Whether the point is on this curve.
    pub fn contains(&self, point: &Point<F>) -> Choice {
        point.y.square().ct_eq(&self.y_squared(&point.x.value))
    }

    /// Points P and Q from x(P), x(Q) and x(P − Q). The only others are −P and −Q, which have the
    /// same pairings.
    pub fn lift(&self, x: &[F; 3]) -> Result<[Point<F>; 2], Error> {
        self.triple_from_x(x)?;
        let ([xp, xq, xd], squares) = (*x, [0, 1].map(|i| self.y_squared(&x[i])));
        let roots = squares.map(|square| square.sqrt());
        Error::OnTheTwist.unless(roots[0].is_some() & roots[1].is_some())?;
        let [yp, yq] = roots.map(|root| root.unwrap_or(F::ZERO));
        let fits = (yp + yq)
            .square()
            .ct_eq(&((xd + self.a + xp + xq) * (xp - xq).square()));
        Ok([
            Point::new(xp, yp),
            Point::new(xq, F::conditional_select(&-yq, &yq, fits)),
        ])
    }

    fn y_squared(&self, x: &F) -> F {
        ((*x + self.a) * x + F::ONE) * x
    }

    /// x(P − Q) and x(P + Q) are the roots of
    /// (xP − xQ)²·X² − 2·((xP·xQ + 1)(xP + xQ) + 2a·xP·xQ)·X + (xP·xQ − 1)².
    pub(crate) fn triple_from_x(&self, x: &[F; 3]) -> Result<Triple<F>, Error> {
        let [xp, xq, xd] = *x;
        let product = xp * xq;
        let middle = (product + F::ONE) * (xp + xq) + (self.a * product).double();
        let value = ((xp - xq).square() * xd - middle.double()) * xd + (product - F::ONE).square();
        Error::NotADifference.unless(value.is_zero())?;
        Ok(x.map(Abscissa::finite))
    }

    /// Two points with a difference are both on the curve or both on its twist, or one has y = 0.
    pub(crate) fn refuse_the_twist(&self, [p, q, _]: &Triple<F>) -> Result<(), Error> {
        let [first, second] = [p, q].map(|x| self.y_squared(&x.value));
        Error::OnTheTwist.unless(is_square(&F::conditional_select(
            &first,
            &second,
            first.is_zero(),
        )))
    }

    pub(crate) fn triple(&self, p: &Point<F>, q: &Point<F>) -> Result<Triple<F>, Error> {
        Error::NotOnCurve.unless(self.contains(p) & self.contains(q))?;
        let (xp, xq, same_x) = (p.x.value, q.x.value, p.x.value.ct_eq(&q.x.value));
        // The chord through P and −Q, or their tangent. Where it is vertical, P = Q.
        let tangent = (xp.times_small(3) + self.a.double()) * xp + F::ONE;
        let rise = F::conditional_select(&(p.y + q.y), &tangent, same_x);
        let run = F::conditional_select(&(xp - xq), &(p.y - q.y), same_x);
        let x = (rise * run.inverse_or_zero()).square() - self.a - xp - xq;
        let mut difference =
            Point::conditional_select(&Point::new(x, x), &Point::identity(), run.is_zero());
        difference.conditional_assign(p, q.is_identity());
        difference.conditional_assign(q, p.is_identity());
        Ok([p.x, q.x, difference.x])
    }
}
