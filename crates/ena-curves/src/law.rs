//! The complete group law of Renes, Costello and Batina (ePrint 2015/1060), lazily reduced.
//!
//! With xx = X₁X₂, xy = X₁Y₂ + X₂Y₁ and so on, and with
//!
//! ```text
//! s = 3b·zz + a·xz      m = 3·xx + a·zz      n = 3b·xz + a·(xx − a·zz)
//! ```
//!
//! the sum is
//!
//! ```text
//! X₃ = xy·(yy − s) − yz·n      Y₃ = (yy + s)(yy − s) + m·n      Z₃ = yz·(yy + s) + xy·m
//! ```
//!
//! for all points, unless their difference has order 2. Only then are all three zero.

use ena_field::{Linear, Ring};
use ff::Field;
use subtle::ConditionallySelectable;

use crate::curve::has_even_order;
use crate::{Affine, CoefficientA, Curve, Projective};

/// a₁b₂ + a₂b₁ in one product, given a₁a₂ and b₁b₂.
#[inline(always)]
fn cross<F: Ring>([a1, b1]: [&F; 2], [a2, b2]: [&F; 2], aa: &F, bb: &F) -> F {
    a1.plus(b1).times(&a2.plus(b2)).minus(&aa.plus(bb))
}

impl<C: Curve> Projective<C> {
    /// `self + other`.
    #[allow(clippy::should_implement_trait)] // `Add` is implemented too.
    pub fn add(&self, other: &Self) -> Self {
        let (p, q) = (self, other);
        let (xx, yy, zz) = (p.x.times(&q.x), p.y.times(&q.y), p.z.times(&q.z));
        let xy = cross([&p.x, &p.y], [&q.x, &q.y], &xx, &yy);
        let yz = cross([&p.y, &p.z], [&q.y, &q.z], &yy, &zz);
        let xz = cross([&p.x, &p.z], [&q.x, &q.z], &xx, &zz);
        let sum = Self::from_products([&xx, &yy, &zz, &xy, &yz, &xz], p.checked & q.checked);
        if const { has_even_order::<C>() } {
            let failed = sum.y.is_zero() & sum.z.is_zero();
            return Self::conditional_select(&sum, &p.add_distinct(q), failed);
        }
        sum
    }

    /// `self + other`, one product cheaper than [`add`](Self::add).
    pub fn add_mixed(&self, other: &Affine<C>) -> Self {
        Self::conditional_select(&self.add_finite(other), self, other.infinity)
    }

    /// `self + other`, where `other` is not the identity.
    pub(crate) fn add_finite(&self, other: &Affine<C>) -> Self {
        let (p, q) = (self, other);
        if const { has_even_order::<C>() } {
            return p.add(&q.into());
        }
        let (xx, yy) = (p.x.times(&q.x), p.y.times(&q.y));
        let xy = cross([&p.x, &p.y], [&q.x, &q.y], &xx, &yy);
        let yz = q.y.times(&p.z).plus(&p.y);
        let xz = q.x.times(&p.z).plus(&p.x);
        Self::from_products([&xx, &yy, &p.z, &xy, &yz, &xz], p.checked & q.checked)
    }

    /// `2·self`.
    #[must_use]
    pub fn double(&self) -> Self {
        let Self { x, y, z, checked } = self;
        let (yy, zz) = (y.squared(), z.squared());
        let (xy, yz) = (x.times(y).doubled(), y.times(z));
        if !matches!(C::A, CoefficientA::Zero) {
            let xz = x.times(z).doubled();
            return Self::from_products(
                [&x.squared(), &yy, &zz, &xy, &yz.doubled(), &xz],
                *checked,
            );
        }
        // The curve's equation removes x³: (xy·(yy − 3s), (yy − 3s)(yy + s) + 8·yy·s, 8·yy·yz).
        let s = C::times_3b(&zz);
        let (difference, yy8) = (yy.plus_small(-3, &s), yy.times_small(4).doubled());
        Self {
            x: xy.times(&difference),
            y: C::Base::dot([&difference, &yy8], [&yy.plus(&s), &s]),
            z: yy8.times(&yz),
            checked: *checked,
        }
    }

    #[inline]
    fn from_products([xx, yy, zz, xy, yz, xz]: [&C::Base; 6], checked: bool) -> Self {
        let (mut s, mut m, mut n) = (C::times_3b(zz), xx.times_small(3), C::times_3b(xz));
        if !matches!(C::A, CoefficientA::Zero) {
            let a_zz = C::A.add_multiple(&C::Base::ZERO, zz);
            s = C::A.add_multiple(&s, xz);
            m = m.plus(&a_zz);
            n = C::A.add_multiple(&n, &xx.minus(&a_zz));
        }
        let (sum, difference) = (yy.plus(&s), yy.minus(&s));
        Self {
            x: C::Base::reduce(&xy.mul_wide(&difference).minus(&yz.mul_wide(&n))),
            y: C::Base::dot([&sum, &m], [&difference, &n]),
            z: C::Base::dot([yz, xy], [&sum, &m]),
            checked,
        }
    }

    /// The chord rule, for two different points. It covers the pairs that the law above misses.
    fn add_distinct(&self, other: &Self) -> Self {
        let (p, q) = (self, other);
        let (x, y, z) = (p.x * q.z, p.y * q.z, p.z * q.z);
        let (rise, run) = (q.y * p.z - y, q.x * p.z - x);
        let run2 = run.squared();
        let (run3, scaled_x) = (run2 * run, run2 * x);
        let w = rise.squared() * z - run3 - scaled_x.doubled();
        let mut sum = Self {
            x: run * w,
            y: rise * (scaled_x - w) - run3 * y,
            z: run3 * z,
            checked: true,
        };
        sum.conditional_assign(p, q.is_identity());
        sum.conditional_assign(q, p.is_identity());
        sum
    }
}
