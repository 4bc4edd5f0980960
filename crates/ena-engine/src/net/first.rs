//! The first vector: U(k−2) … U(k+2), in three layers of products a step.
//!
//! Terms of even index are stored divided by U(2), so no step divides by it. With S and P the
//! squares and products of the stored terms, Ω = U(k+2)·S(k−1) − U(k−2)·S(k+1), and c = U(2)²:
//!
//! ```text
//! U(2k)   = U(k)·Ω
//! U(2k+1) = P(k+1)·S(k) − P(k)·S(k+1)                    c² on the product with the even S
//! U(2k+2) = S(k+1)·(6P(k+1) − S(k+1)) − 2P(k)·S(k+2)      c² on the inner S if k is odd
//! ```
//!
//! and their mirror images. The last is the usual minor, less the invariant
//! P(n+1)·S(n−1) + P(n−1)·S(n+1) = S(n)·(6x₁²·P(n) − c·S(n)), which frees it of U(k+3).

use ena_field::Linear;
use ena_field::internal::Term::{Minor, Mul, Square};
use ena_tower::sextic::Arithmetic;

use super::{Setup, formula};

/// Five terms, centred on k.
pub(super) struct Block<A: Arithmetic> {
    terms: [A::Value; 5],
    centre_is_odd: bool,
}

/// What both vectors read of a block, when the next digit is d.
pub(super) struct View<A: Arithmetic> {
    pub digit: i8,
    centre: A::Value,
    centre_is_odd: bool,
    /// S(k−2) … S(k+2), then P(k−1) … P(k+1).
    pairs: [A::Value; 8],
    omega: A::Value,
    /// The centre's S if k is even and its P if k is odd, times c².
    weighted_centre: A::Value,
    /// If k is odd, c²·S(k−1) and c²·S(k+1). If k is even, U(2k−2) and 2P(k)·S(k+2): taking these
    /// early leaves eight products in each layer.
    outer: [A::Value; 2],
    /// x(\[k + d\]A) = x/z, where z is the true S(k + d).
    pub x: A::Value,
    pub z: A::Value,
    /// The coefficient of z·x₂, if d = 0.
    pub z_x2: A::Value,
}

/// The factors of the second vector's linear form at k + d.
pub(super) struct Weights<A: Arithmetic> {
    /// 4y²z³, which is U(2k + 2d)²/z.
    pub t: A::Value,
    pub x_squared: A::Value,
}

/// 6P − S.
#[inline(always)]
fn bracket<T: Linear>(p: &T, s: &T) -> T {
    p.times_small(3).doubled().minus(s)
}

impl<A: Arithmetic> Setup<A> {
    /// U(3) = 3c − 9.
    #[inline(always)]
    fn u3(&self) -> A::Value {
        self.c.plus_small(-3, &self.one).times_small(3)
    }
}

impl<A: Arithmetic> Block<A> {
    pub fn at_one(setup: &Setup<A>) -> Self {
        let one = setup.one;
        Self {
            terms: [one.negated(), Linear::zero(), one, one, setup.u3()],
            centre_is_odd: true,
        }
    }

    /// The first two layers of a step.
    pub fn view(&self, setup: &Setup<A>, digit: i8) -> View<A> {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let Setup {
                    c,
                    c_squared,
                    x2,
                    c_x2,
                    ..
                } = setup;
                let [u0, u1, u2, u3, u4] = &self.terms;
                let pairs = A::layer([
                    Square(u0),
                    Square(u1),
                    Square(u2),
                    Square(u3),
                    Square(u4),
                    Mul(u0, u2),
                    Mul(u1, u3),
                    Mul(u2, u4),
                ]);
                let [s0, s1, s2, s3, s4, p1, p2, _] = &pairs;

                // The true pair at n is (c·S, P) for even n and (S, c·P) for odd n; x = S − P.
                let near = (2 + digit) as usize;
                let (s, p) = (&pairs[near], &pairs[near + 4]);
                let near_is_odd = self.centre_is_odd == (digit == 0);
                let (lifted, times_x2) = if near_is_odd {
                    (Mul(c, p), Mul(x2, s))
                } else {
                    (Mul(c, s), Mul(c_x2, s))
                };
                let omega = Minor(u4, s1, u0, s3);
                let [omega, lifted, z_x2, weighted_centre, below, above] = if self.centre_is_odd {
                    A::layer([
                        omega,
                        lifted,
                        times_x2,
                        Mul(c_squared, p2),
                        Mul(c_squared, s1),
                        Mul(c_squared, s3),
                    ])
                } else {
                    let twice_p2 = &p2.doubled();
                    A::layer([
                        omega,
                        lifted,
                        times_x2,
                        Mul(c_squared, s2),
                        Minor(twice_p2, s0, s1, &bracket(p1, s1)),
                        Mul(twice_p2, s4),
                    ])
                };
                let (z, x) = if near_is_odd {
                    (*s, s.minus(&lifted))
                } else {
                    (lifted, lifted.minus(p))
                };
                View {
                    digit,
                    centre: *u2,
                    centre_is_odd: self.centre_is_odd,
                    pairs,
                    omega,
                    weighted_centre,
                    outer: [below, above],
                    x,
                    z,
                    z_x2,
                }
            },
        )
    }
}

impl<A: Arithmetic> View<A> {
    /// The block centred on 2k. The weight t is right only for d = 0.
    pub fn double(&self, setup: &Setup<A>) -> (Block<A>, Weights<A>) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let [s0, s1, s2, s3, s4, p1, p2, p3] = &self.pairs;
                let (weighted, [below, above]) = (&self.weighted_centre, &self.outer);
                let centre = Mul(&self.centre, &self.omega);
                let (omega_squared, x_squared) = (Square(&self.omega), Square(&self.x));
                let (terms, omega_squared, x_squared) = if self.centre_is_odd {
                    let twice_p2 = &p2.doubled();
                    let [u0, u1, u2, u3, u4, omega_squared, x_squared] = A::layer([
                        Minor(twice_p2, s0, s1, &bracket(p1, below)),
                        Minor(weighted, s1, p1, s2),
                        centre,
                        Minor(p3, s2, weighted, s3),
                        Minor(s3, &bracket(p3, above), twice_p2, s4),
                        omega_squared,
                        x_squared,
                    ]);
                    ([u0, u1, u2, u3, u4], omega_squared, x_squared)
                } else {
                    let [u1, u2, u3, u4, omega_squared, x_squared] = A::layer([
                        Minor(p2, s1, p1, weighted),
                        centre,
                        Minor(p3, weighted, p2, s3),
                        Mul(s3, &bracket(p3, s3)),
                        omega_squared,
                        x_squared,
                    ]);
                    (
                        [*below, u1, u2, u3, u4.minus(above)],
                        omega_squared,
                        x_squared,
                    )
                };
                let t = if self.centre_is_odd && self.digit == 0 {
                    A::layer([Mul(&setup.c, &omega_squared)])[0]
                } else {
                    omega_squared
                };
                (
                    Block {
                        terms,
                        centre_is_odd: false,
                    },
                    Weights { t, x_squared },
                )
            },
        )
    }

    /// The block centred on n = 2k + d, for d = ±1: the doubled block, moved on by d.
    /// U(n+2)·U(n−2) = c²·P(n) − U(3)·S(n) gives the missing term, and the other four are
    /// multiplied by the divisor. And t = 4x³ + 4b·z³.
    pub fn double_add(&self, setup: &Setup<A>) -> (Block<A>, Weights<A>) {
        let (Block { mut terms, .. }, Weights { x_squared, .. }) = self.double(setup);
        formula::<A, _>(
            #[inline(always)]
            move || {
                if self.digit < 0 {
                    terms.reverse();
                }
                let [_, divisor, before, centre, after] = &terms;
                let minus_4b = setup.one.times_small(4).minus(&setup.c);
                let [u0, u1, u2, u3, p, s, z_squared, minus_4bz] = A::layer([
                    Square(divisor),
                    Mul(divisor, before),
                    Mul(divisor, centre),
                    Mul(divisor, after),
                    Mul(before, after),
                    Square(centre),
                    Square(&self.z),
                    Mul(&minus_4b, &self.z),
                ]);
                let [u4, t] = A::layer([
                    Minor(&setup.c_squared, &p, &setup.u3(), &s),
                    Minor(&self.x.times_small(4), &x_squared, &minus_4bz, &z_squared),
                ]);
                let mut terms = [u0, u1, u2, u3, u4];
                if self.digit < 0 {
                    terms.reverse();
                }
                (
                    Block {
                        terms,
                        centre_is_odd: true,
                    },
                    Weights { t, x_squared },
                )
            },
        )
    }

    /// \[k\]A as (x₁·x·u : y₁·Ω : z·u), where u is U(k), times c if k is even. For d = 0.
    pub fn point(&self, setup: &Setup<A>) -> [A::Value; 3] {
        let [x1, y1] = &setup.point;
        let factor = if self.centre_is_odd {
            &setup.one
        } else {
            &setup.c
        };
        let [u, x] = A::layer([Mul(factor, &self.centre), Mul(x1, &self.x)]);
        A::layer([Mul(&x, &u), Mul(y1, &self.omega), Mul(&self.z, &u)])
    }
}
