//! A net's step on the squares of its terms: Robert's cubical arithmetic on y² = x³ + ax² + x.
//!
//! The point mA + nB is the pair Z = W(m,n)² and X = x·Z, and is never rescaled. The recurrence
//! gives W(u + v)·W(u − v) = W(u)²·W(v)²·(x(v) − x(u)), whose square is the Z of a sum below. The
//! `ena-cubical` crate computes pairings by these steps.
//!
//! A, B and A − B start as (x/4, 1/4), which spares each sum a division by 4. That multiplies
//! Z(mA) by 4^(−m²). The identity is (1, 0).
//!
//! ```
//! use ena_net::any::{Domain, Typed};
//! use ena_net::cubical::double_and_add;
//!
//! ena_net::field::prime_field! { type F = Fp<Modulus101>; modulus = "0x65"; generator = 2; }
//! let field = Typed::<F>::new();
//! let over = |n: u64| field.divisor(&F::from(n));
//!
//! // On y² = x³ + 6x² + x, at x = 3, W(2)² = 4y² = 336. Adding the identity changes nothing.
//! let (point, identity) = ([F::from(3) * over(4), over(4)], [F::from(1), F::from(0)]);
//! let [double, sum] = double_and_add(&field, &F::from(2), &point, &identity, &over(3));
//! assert_eq!((double[1], sum), (F::from(336) * over(256), point));
//! ```

use core::marker::PhantomData;

use ena_field::Linear;
use ena_field::internal::Term::{Mul, Square};
use ena_field::internal::{Layers, Term};

use crate::any::Domain;

/// What a step computes in: any [`Domain`], or the lanes of `ena-cubical`.
pub trait Arithmetic: sealed::Products {}

impl<A: sealed::Products> Arithmetic for A {}

mod sealed {
    use super::Term;

    pub trait Products {
        type Value;

        fn sum(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
        fn difference(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
        /// a + b and a − b.
        #[inline(always)]
        fn butterfly(&self, a: &Self::Value, b: &Self::Value) -> [Self::Value; 2] {
            [self.sum(a, b), self.difference(a, b)]
        }
        /// Independent products. Those at places 2i and 2i + 1 are both squares, or neither.
        fn layer<const W: usize>(&self, terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W];
    }
}

impl<D: Domain> sealed::Products for D {
    type Value = D::Element;

    fn sum(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.add(a, b)
    }

    fn difference(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.sub(a, b)
    }

    fn layer<const W: usize>(&self, terms: [Term<'_, D::Element>; W]) -> [D::Element; W] {
        terms.map(|term| match term {
            Square(a) => self.square(a),
            Mul(a, b) | Term::Scale(a, b) => self.mul(a, b),
            Term::Minor(a, b, c, d) => self.minor([a, b], [c, d]),
        })
    }
}

/// The arithmetic of the layers `A`.
#[doc(hidden)]
pub struct InLayers<A>(pub PhantomData<A>);

impl<A: Layers> sealed::Products for InLayers<A> {
    type Value = A::Value;

    #[inline(always)]
    fn sum(&self, a: &A::Value, b: &A::Value) -> A::Value {
        a.plus(b)
    }

    #[inline(always)]
    fn difference(&self, a: &A::Value, b: &A::Value) -> A::Value {
        a.minus(b)
    }

    #[inline(always)]
    fn layer<const W: usize>(&self, terms: [Term<'_, A::Value>; W]) -> [A::Value; W] {
        A::layer(terms)
    }
}

/// 2P and P + Q, in six products and four squares. `a24` is (a + 2)/4, and `over_x` is 1/x(P − Q).
#[inline(always)]
pub fn double_and_add<A: Arithmetic>(
    ring: &A,
    a24: &A::Value,
    [px, pz]: &[A::Value; 2],
    [qx, qz]: &[A::Value; 2],
    over_x: &A::Value,
) -> [[A::Value; 2]; 2] {
    let ([p0, p1], [q0, q1]) = (&ring.butterfly(px, pz), &ring.butterfly(qx, qz));
    let [s, d, u, v] = &ring.layer([Square(p0), Square(p1), Mul(p0, q1), Mul(p1, q0)]);
    let (c, [e, f]) = (&ring.difference(s, d), &ring.butterfly(u, v));
    let [x, t, ee, ff] = ring.layer([Mul(s, d), Mul(c, a24), Square(e), Square(f)]);
    let [z, sum_x] = ring.layer([Mul(c, &ring.sum(d, &t)), Mul(&ee, over_x)]);
    [[x, z], [sum_x, ff]]
}

/// P + Q alone, in three products and two squares.
#[inline(always)]
pub fn add<A: Arithmetic>(
    ring: &A,
    [px, pz]: &[A::Value; 2],
    [qx, qz]: &[A::Value; 2],
    over_x: &A::Value,
) -> [A::Value; 2] {
    let ([p0, p1], [q0, q1]) = (&ring.butterfly(px, pz), &ring.butterfly(qx, qz));
    let [u, v] = &ring.layer([Mul(p0, q1), Mul(p1, q0)]);
    let [e, f] = &ring.butterfly(u, v);
    let [ee, ff] = ring.layer([Square(e), Square(f)]);
    let [x] = ring.layer([Mul(&ee, over_x)]);
    [x, ff]
}
