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

/// Five terms, centred on k. Steps write over it and its view, which are too long to copy.
pub(super) struct Block<A: Arithmetic> {
    /// The terms, and then the [`weights`](Self::weights) of the step that made them.
    values: [A::Value; 7],
    centre_is_odd: bool,
}

/// What both vectors read of a block, when the next digit is d.
pub(super) struct View<A: Arithmetic> {
    pub digit: i8,
    centre: A::Value,
    centre_is_odd: bool,
    /// S(k−2) … S(k+2), then P(k−1) … P(k+1).
    pairs: [A::Value; 8],
    /// 0. Ω.
    /// 1. c times whichever of S(k + d) and P(k + d) lacks that factor.
    /// 2. The coefficient of z·x₂, if d = 0.
    /// 3. The centre's S if k is even and its P if k is odd, times c².
    /// 4. If k is odd, c²·S(k−1), and then c²·S(k+1). If k is even, U(2k−2), and then
    ///    2P(k)·S(k+2): taking these early leaves eight products in each layer.
    products: [A::Value; 6],
    /// x(\[k + d\]A) = x/z, where z is the true S(k + d).
    pub x: A::Value,
    pub z: A::Value,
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
    #[inline(never)]
    pub fn at_one(setup: &Setup<A>) -> Self {
        let (zero, one) = (Linear::zero(), setup.one);
        Self {
            values: [one.negated(), zero, one, one, setup.u3(), zero, zero],
            centre_is_odd: true,
        }
    }

    /// The factors of the second vector's linear form at the k + d before the last step: x², after
    /// t = 4y²z³, which is U(2k + 2d)²/z.
    pub fn weights(&self) -> [&A::Value; 2] {
        [&self.values[5], &self.values[6]]
    }

    /// Becomes the block centred on 2k. The weight t is right only for d = 0.
    pub fn double(&mut self, setup: &Setup<A>, view: &View<A>) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let [s0, s1, s2, s3, s4, p1, p2, p3] = &view.pairs;
                let [omega, _, _, weighted, below, above] = &view.products;
                let centre = Mul(&view.centre, omega);
                let (omega_squared, x_squared) = (Square(omega), Square(&view.x));
                let values = &mut self.values;
                if view.centre_is_odd {
                    let twice_p2 = &p2.doubled();
                    A::layer_onto(
                        values,
                        [
                            Minor(twice_p2, s0, s1, &bracket(p1, below)),
                            Minor(weighted, s1, p1, s2),
                            centre,
                            Minor(p3, s2, weighted, s3),
                            Minor(s3, &bracket(p3, above), twice_p2, s4),
                            omega_squared,
                            x_squared,
                        ],
                    );
                    if view.digit == 0 {
                        values[5] = A::product(Mul(&setup.c, &values[5]));
                    }
                } else {
                    let [first, others @ ..] = values;
                    A::layer_onto(
                        others,
                        [
                            Minor(p2, s1, p1, weighted),
                            centre,
                            Minor(p3, weighted, p2, s3),
                            Mul(s3, &bracket(p3, s3)),
                            omega_squared,
                            x_squared,
                        ],
                    );
                    (*first, others[3]) = (*below, others[3].minus(above));
                }
                self.centre_is_odd = false;
            },
        );
    }

    /// Becomes the block centred on n = 2k + d, for d = ±1: the doubled block, moved on by d.
    /// U(n+2)·U(n−2) = c²·P(n) − U(3)·S(n) gives the missing term, and the other four are
    /// multiplied by the divisor. And t = 4x³ + 4b·z³.
    pub fn double_add(&mut self, setup: &Setup<A>, view: &View<A>) {
        self.double(setup, view);
        formula::<A, _>(
            #[inline(always)]
            move || {
                let place = |i: usize| if view.digit < 0 { 4 - i } else { i };
                let term = |i| &self.values[place(i)];
                let (divisor, before, centre, after) = (term(1), term(2), term(3), term(4));
                let minus_4b = setup.one.times_small(4).minus(&setup.c);
                let [u0, u1, u2, u3, p, s, z_squared, minus_4bz] = &A::layer([
                    Square(divisor),
                    Mul(divisor, before),
                    Mul(divisor, centre),
                    Mul(divisor, after),
                    Mul(before, after),
                    Square(centre),
                    Square(&view.z),
                    Mul(&minus_4b, &view.z),
                ]);
                let [u4, t] = &A::layer([
                    Minor(&setup.c_squared, p, &setup.u3(), s),
                    Minor(
                        &view.x.times_small(4),
                        &self.values[6],
                        minus_4bz,
                        z_squared,
                    ),
                ]);
                for (i, u) in [u0, u1, u2, u3, u4].into_iter().enumerate() {
                    self.values[place(i)] = *u;
                }
                (self.values[5], self.centre_is_odd) = (*t, true);
            },
        );
    }
}

impl<A: Arithmetic> View<A> {
    /// Room for a view.
    #[inline(never)]
    pub fn blank() -> Self {
        let zero = Linear::zero();
        Self {
            digit: 0,
            centre: zero,
            centre_is_odd: false,
            pairs: [zero; 8],
            products: [zero; 6],
            x: zero,
            z: zero,
        }
    }

    /// Becomes the view of `block`: the first two layers of a step.
    pub fn read(&mut self, setup: &Setup<A>, block: &Block<A>, digit: i8) {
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
                let [u0, u1, u2, u3, u4, ..] = &block.values;
                (self.digit, self.centre, self.centre_is_odd) = (digit, *u2, block.centre_is_odd);
                A::layer_onto(
                    &mut self.pairs,
                    [
                        Square(u0),
                        Square(u1),
                        Square(u2),
                        Square(u3),
                        Square(u4),
                        Mul(u0, u2),
                        Mul(u1, u3),
                        Mul(u2, u4),
                    ],
                );
                let [s0, s1, s2, s3, s4, p1, p2, _] = &self.pairs;

                // The true pair at n is (c·S, P) for even n and (S, c·P) for odd n; x = S − P.
                let near = (2 + digit) as usize;
                let (s, p) = (&self.pairs[near], &self.pairs[near + 4]);
                let near_is_odd = self.centre_is_odd == (digit == 0);
                let (lifted, times_x2) = if near_is_odd {
                    (Mul(c, p), Mul(x2, s))
                } else {
                    (Mul(c, s), Mul(c_x2, s))
                };
                let omega = Minor(u4, s1, u0, s3);
                if self.centre_is_odd {
                    A::layer_onto(
                        &mut self.products,
                        [
                            omega,
                            lifted,
                            times_x2,
                            Mul(c_squared, p2),
                            Mul(c_squared, s1),
                            Mul(c_squared, s3),
                        ],
                    );
                } else {
                    let twice_p2 = &p2.doubled();
                    A::layer_onto(
                        &mut self.products,
                        [
                            omega,
                            lifted,
                            times_x2,
                            Mul(c_squared, s2),
                            Minor(twice_p2, s0, s1, &bracket(p1, s1)),
                            Mul(twice_p2, s4),
                        ],
                    );
                }
                let lifted = &self.products[1];
                let (z, less) = if near_is_odd {
                    (s, lifted)
                } else {
                    (lifted, p)
                };
                (self.z, self.x) = (*z, z.minus(less));
            },
        );
    }

    /// The coefficient of z·x₂, if d = 0.
    pub fn z_x2(&self) -> &A::Value {
        &self.products[2]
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
        A::layer([Mul(&x, &u), Mul(y1, &self.products[0]), Mul(&self.z, &u)])
    }
}
