//! The second vector: V(k)² and V(2k + d), in one linear form and two squarings a step.
//!
//! With K = k + d, the term L = V(2k + d) is the minor S(K)·V(k−1)·V(k+1) − P(K)·V(k)². The
//! invariant of the second vector gives V(2k+d−1)·V(2k+d+1) as a quadratic form in V(k)² and L,
//! and completing the square leaves, where x, z and t belong to K and x′, z′ to the next K:
//!
//! ```text
//! M  = t·V(k)² − 3x²·L
//! L′ = z′·(x(2K) + x(K′) + x(B − dA))·L² − z′·M²/(t·z)
//! ```
//!
//! Two zero digits in a row have K′ = 2K and z′ = t·z, so V(4k) = (2x′ + z′x₂)·V(2k)² − M².

use ena_field::Linear;
use ena_field::layers::Term::{Minor, Mul};
use ena_tower::sextic::Arithmetic;

use super::first::{View, Weights};
use super::{Setup, formula};

pub(super) struct SecondVector<A: Arithmetic> {
    /// V(k)², once multiplied by `scale`.
    square: A::Big,
    /// None stands for 1.
    scale: Option<A::Value>,
    /// V(2k + d).
    pub term: A::Big,
}

/// `constant + factor·x`.
fn affine<A: Arithmetic>(
    setup: &Setup<A>,
    constant: &A::Value,
    factor: &A::Value,
    x: &A::Big,
) -> A::Big {
    A::combine([constant, factor], [&one(setup), x])
}

fn one<A: Arithmetic>(setup: &Setup<A>) -> A::Big {
    A::from_powers(core::array::from_fn(|i| {
        if i == 0 { setup.one } else { Linear::zero() }
    }))
}

impl<A: Arithmetic> SecondVector<A> {
    /// V(1) = 1, and V(0)·V(2) = 1 − x(A + B).
    pub fn at_one(setup: &Setup<A>, view: &View<A>) -> Self {
        let term = affine(setup, &view.x, &view.z.negated(), &setup.x_sum);
        Self {
            square: one(setup),
            scale: None,
            term,
        }
    }

    /// From the index of `view` to that of `next`.
    pub fn step(&mut self, setup: &Setup<A>, view: &View<A>, weights: &Weights<A>, next: &View<A>) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let t = match &self.scale {
                    Some(scale) => &A::layer([Mul(&weights.t, scale)])[0],
                    None => &weights.t,
                };
                let slope = weights.x_squared.times_small(3);
                if view.digit == 0 && next.digit == 0 {
                    self.scale = None;
                    let form = A::combine([t, &slope.negated()], [&self.square, &self.term]);
                    self.finish_doubling(setup, [&next.x.doubled(), &next.z_x2], &form);
                } else {
                    self.general_step(setup, view, [t, &weights.t, &slope], next);
                }
            },
        )
    }

    /// L′ = (κ₀ + κ₁·w^(2·shift))·L² − M².
    #[inline(always)]
    fn finish_doubling(&mut self, setup: &Setup<A>, kappa: [&A::Value; 2], form: &A::Big) {
        let parts = A::square_parts(&self.term);
        self.square = A::join_parts(&parts);
        self.term = A::squares_difference(kappa, setup.shift, &parts, form);
    }

    /// The whole step times t·z·z′, which leaves (z′·M)² and no division.
    /// x(2K) is (9x⁴ − 2x·t)/(t·z).
    fn general_step(
        &mut self,
        setup: &Setup<A>,
        view: &View<A>,
        [scaled_t, t, slope]: [&A::Value; 3],
        next: &View<A>,
    ) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let [m0, m1, tz, x_doubled, z_squared] = A::layer([
                    Mul(scaled_t, &next.z),
                    Mul(slope, &next.z),
                    Mul(t, &view.z),
                    Minor(slope, slope, &view.x.doubled(), t),
                    Mul(&next.z, &next.z),
                ]);
                let [scale, kappa1, part] = A::layer([
                    Mul(&tz, &next.z),
                    Mul(&tz, &z_squared),
                    Mul(&x_doubled, &z_squared),
                ]);
                let form = A::combine([&m0, &m1.negated()], [&self.square, &self.term]);
                if view.digit == 0 {
                    let [rest, kappa1] = A::layer([Mul(&scale, &next.x), Mul(&kappa1, &setup.x2)]);
                    self.finish_doubling(setup, [&part.plus(&rest), &kappa1], &form);
                } else {
                    let [rest] = A::layer([Mul(&scale, &next.x)]);
                    let x_difference = if view.digit < 0 {
                        &setup.x_sum
                    } else {
                        &A::conjugate(&setup.x_sum)
                    };
                    let kappa = affine(setup, &part.plus(&rest), &kappa1, x_difference);
                    self.square = A::square(&self.term);
                    self.term = A::mul(&kappa, &self.square)
                        .minus(&A::square(&form))
                        .settled();
                }
                self.scale = Some(scale);
            },
        )
    }
}
