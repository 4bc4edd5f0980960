//! The cubic extension.

use core::marker::PhantomData;

use ena_field::{Coefficients, Invert, LazyField, Linear, Ring};

use crate::NonResidue;
use crate::extension::{
    coefficientwise, inline_if_small, linear_by_coefficient, masks_by_coefficient,
};
use crate::non_residue::wrapped;

/// c₀ + c₁·t + c₂·t² over the base `B`, where t³ is the non-residue `R`.
#[derive(Clone, Copy)]
pub struct Cubic<B, R> {
    pub(crate) c: [B; 3],
    non_residue: PhantomData<R>,
}

coefficientwise!(Cubic, 3, [0 1 2]);

impl<B, R> Cubic<B, R> {
    /// c₀ + c₁·t + c₂·t².
    #[inline(always)]
    pub const fn new(c0: B, c1: B, c2: B) -> Self {
        Self::from_array([c0, c1, c2])
    }
}

impl<B: Linear, R: NonResidue> Cubic<B, R> {
    /// The product from Karatsuba's `diagonal(i)` = aᵢbᵢ and `sums(i, j)` = (aᵢ + aⱼ)(bᵢ + bⱼ).
    #[inline(always)]
    pub(crate) fn karatsuba(
        diagonal: impl Fn(usize) -> B,
        sums: impl Fn(usize, usize) -> B,
    ) -> Self {
        let (v0, v1, v2) = (diagonal(0), diagonal(1), diagonal(2));
        Self::new(
            R::mul_add(&v0, &sums(1, 2).minus(&v1).minus(&v2)).carried(),
            R::mul_add(&sums(0, 1).minus(&v0).minus(&v1), &v2).carried(),
            sums(0, 2).minus(&v0).minus(&v2).plus(&v1).carried(),
        )
    }
}

impl<B: Ring, R: NonResidue> Cubic<B, R> {
    /// The product of the other two conjugates, and the norm.
    pub(crate) fn adjugate_and_norm(&self) -> (Self, B) {
        let [a0, a1, a2] = &self.c;
        let adjugate = Self::reduce(&Cubic::new(
            a0.square_wide().minus(&R::mul(&a1.mul_wide(a2))),
            R::mul(&a2.square_wide()).minus(&a0.mul_wide(a1)),
            a1.square_wide().minus(&a0.mul_wide(a2)),
        ));
        let [b0, b1, b2] = &adjugate.c;
        let norm = R::mul_add(&a0.mul_wide(b0), &a1.mul_wide(b2).plus(&a2.mul_wide(b1)));
        (adjugate, B::reduce(&norm))
    }

    /// `self·(α + β·t^k)` for k = 1 or 2, unreduced, in five products.
    #[inline(always)]
    pub(crate) fn mul_by_binomial(&self, [alpha, beta]: [&B; 2], k: usize) -> Cubic<B::Wide, R> {
        B::scope(
            #[inline(always)]
            move || {
                let (a0, ak, other) = (&self.c[0], &self.c[k], &self.c[3 - k]);
                let (v0, vk) = (a0.mul_wide(alpha), ak.mul_wide(beta));
                let cross = || {
                    B::mul_sums_wide([a0, ak], [alpha, beta])
                        .minus(&v0)
                        .minus(&vk)
                        .carried()
                };
                let c0 = || R::mul_add(&v0, &other.mul_wide(beta)).carried();
                match k {
                    1 => Cubic::new(c0(), cross(), other.mul_wide(alpha).plus(&vk).carried()),
                    _ => Cubic::new(
                        c0(),
                        R::mul_add(&other.mul_wide(alpha), &vk).carried(),
                        cross(),
                    ),
                }
            },
        )
    }
}

impl<B: Linear, R: NonResidue> Linear for Cubic<B, R> {
    linear_by_coefficient!();

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        inline_if_small(
            #[inline(always)]
            || {
                Self::from_fn(
                    #[inline(always)]
                    |i| self.c[i].plus(&other.c[i]),
                )
            },
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        inline_if_small(
            #[inline(always)]
            || {
                Self::from_fn(
                    #[inline(always)]
                    |i| self.c[i].minus(&other.c[i]),
                )
            },
        )
    }

    #[inline(always)]
    fn times_root_plus(&self, c: i64) -> Self {
        let [c0, c1, c2] = &self.c;
        Self::new(
            wrapped::<R, B>(c, c0, c2),
            c0.plus_small(c, c1),
            c1.plus_small(c, c2),
        )
    }
}

impl<B: Ring, R: NonResidue> Ring for Cubic<B, R> {
    type Wide = Cubic<B::Wide, R>;

    #[inline]
    fn one() -> Self {
        Self::new(B::one(), B::zero(), B::zero())
    }

    #[inline(always)]
    fn mul_wide(&self, other: &Self) -> Self::Wide {
        let (a, b) = (&self.c, &other.c);
        B::scope(
            #[inline(always)]
            move || {
                Cubic::karatsuba(
                    #[inline(always)]
                    |i| a[i].mul_wide(&b[i]),
                    #[inline(always)]
                    |i, j| B::mul_sums_wide([&a[i], &a[j]], [&b[i], &b[j]]),
                )
            },
        )
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        B::scope(
            #[inline(always)]
            move || {
                let sums = |x: [&Self; K], i: usize, j: usize| x.map(|x| x.c[i].plus(&x.c[j]));
                Cubic::karatsuba(
                    |i| B::dot_wide(a.map(|x| &x.c[i]), b.map(|x| &x.c[i])),
                    |i, j| B::dot_wide(sums(a, i, j).each_ref(), sums(b, i, j).each_ref()),
                )
            },
        )
    }

    /// Chung and Hasan's second formula: three squares and two products.
    #[inline(always)]
    fn square_wide(&self) -> Self::Wide {
        let [a0, a1, a2] = &self.c;
        B::scope(
            #[inline(always)]
            move || {
                let twice_a1 = a1.doubled();
                let (s0, s1) = (a0.square_wide(), a0.mul_wide(&twice_a1));
                let (s3, s4) = (a2.mul_wide(&twice_a1), a2.square_wide());
                let s2 = a0.minus(a1).plus(a2).square_wide();
                Cubic::new(
                    R::mul_add(&s0, &s3).carried(),
                    R::mul_add(&s1, &s4).carried(),
                    s1.plus(&s2).plus(&s3).minus(&s0).minus(&s4).carried(),
                )
            },
        )
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| B::reduce(&wide.c[i]),
        )
    }

    #[inline(always)]
    fn times_base(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| self.c[i].times_base(&other.c[0]),
        )
    }
}

impl<B: Invert, R: NonResidue> Invert for Cubic<B, R> {
    masks_by_coefficient!();

    fn inverse_or_zero(&self) -> Self {
        let (adjugate, norm) = self.adjugate_and_norm();
        let scale = norm.inverse_or_zero();
        Self::from_fn(|i| adjugate.c[i].times(&scale))
    }
}
