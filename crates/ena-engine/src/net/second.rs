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
use ena_field::internal::Term::{Minor, Mul};
use ena_tower::sextic::Arithmetic;

use super::first::View;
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
    /// Room for one.
    #[inline(never)]
    pub fn blank() -> Self {
        Self {
            square: Linear::zero(),
            scale: None,
            term: Linear::zero(),
        }
    }

    /// Goes to k = 1, where V(1) = 1 and V(0)·V(2) = 1 − x(A + B).
    #[inline(never)]
    pub fn start(&mut self, setup: &Setup<A>, view: &View<A>) {
        (self.square, self.scale) = (one(setup), None);
        self.term = affine(setup, &view.x, &view.z.negated(), &setup.x_sum);
    }

    /// From the index k of `view` to the 2k of `next`.
    pub fn double(
        &mut self,
        setup: &Setup<A>,
        view: &View<A>,
        weights: [&A::Value; 2],
        next: &View<A>,
    ) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                if next.digit == 0 {
                    let slope = weights[1].times_small(-3);
                    let form = A::combine(
                        [&self.scaled(weights[0]), &slope],
                        [&self.square, &self.term],
                    );
                    self.finish_doubling(setup, [&next.x.doubled(), next.z_x2()], &form);
                } else {
                    let (form, [kappa0, kappa1]) = &self.without_division(view, weights, next);
                    let [kappa1] = &A::layer([Mul(kappa1, &setup.x2)]);
                    self.finish_doubling(setup, [kappa0, kappa1], form);
                }
            },
        )
    }

    /// From the index k of `view` to the 2k ± 1 of `next`. Here x(B − dA) is dense.
    pub fn double_add(
        &mut self,
        setup: &Setup<A>,
        view: &View<A>,
        weights: [&A::Value; 2],
        next: &View<A>,
    ) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let (form, [kappa0, kappa1]) = &self.without_division(view, weights, next);
                let x_difference = match view.digit {
                    1 => &A::conjugate(&setup.x_sum),
                    _ => &setup.x_sum,
                };
                let kappa = affine(setup, kappa0, kappa1, x_difference);
                self.square = A::square(&self.term);
                self.term = A::mul(&kappa, &self.square)
                    .minus(&A::square(form))
                    .carried();
            },
        )
    }

    /// `t` times the scale, which that uses up.
    #[inline(always)]
    fn scaled(&mut self, t: &A::Value) -> A::Value {
        match self.scale.take() {
            Some(scale) => A::layer([Mul(t, &scale)])[0],
            None => *t,
        }
    }

    /// L′ = (κ₀ + κ₁·w^(2·shift))·L² − M².
    #[inline(always)]
    fn finish_doubling(&mut self, setup: &Setup<A>, kappa: [&A::Value; 2], form: &A::Big) {
        let x = [&mut self.term, &mut self.square];
        A::squares_difference(x, kappa, setup.shift, form);
    }

    /// The whole step times t·z·z′ has no division, and is (κ₀ + κ₁·x(B − dA))·L² − (z′·M)².
    /// Returns z′·M and κ, and keeps that factor as the scale. x(2K) is (9x⁴ − 2x·t)/(t·z).
    fn without_division(
        &mut self,
        view: &View<A>,
        weights: [&A::Value; 2],
        next: &View<A>,
    ) -> (A::Big, [A::Value; 2]) {
        formula::<A, _>(
            #[inline(always)]
            move || {
                let (t, slope) = (weights[0], &weights[1].times_small(3));
                let [m0, m1, tz, x_doubled, z_squared] = A::layer([
                    Mul(&self.scaled(t), &next.z),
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
                let [rest] = A::layer([Mul(&scale, &next.x)]);
                self.scale = Some(scale);
                let form = A::combine([&m0, &m1.negated()], [&self.square, &self.term]);
                (form, [part.plus(&rest), kappa1])
            },
        )
    }
}
