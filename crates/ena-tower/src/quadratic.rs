//! The quadratic extension.

use core::marker::PhantomData;

use ena_field::{Coefficients, Invert, LazyField, Linear, Ring};

use crate::NonResidue;
use crate::extension::{
    coefficientwise, inline_if_small, linear_by_coefficient, masks_by_coefficient,
};
use crate::non_residue::wrapped;

/// c₀ + c₁·t over the base `B`, where t² is the non-residue `R`.
#[derive(Clone, Copy)]
pub struct Quadratic<B, R> {
    pub(crate) c: [B; 2],
    non_residue: PhantomData<R>,
}

coefficientwise!(Quadratic, 2, [0 1]);

impl<B, R> Quadratic<B, R> {
    /// c₀ + c₁·t.
    #[inline(always)]
    pub const fn new(c0: B, c1: B) -> Self {
        Self::from_array([c0, c1])
    }
}

impl<B: Linear, R: NonResidue> Quadratic<B, R> {
    /// c₀ − c₁·t.
    #[inline]
    pub fn conjugate(&self) -> Self {
        Self::new(self.c[0], self.c[1].negated())
    }

    /// The product from Karatsuba's a₀b₀, a₁b₁ and (a₀ + a₁)(b₀ + b₁).
    #[inline(always)]
    pub(crate) fn karatsuba(v0: &B, v1: &B, cross: &B) -> Self {
        Self::new(R::mul_add(v0, v1), cross.minus(v0).minus(v1))
    }

    /// Complex squaring: from a₀a₁ and (a₀ + a₁)(a₀ + β·a₁), where β is the non-residue.
    #[inline(always)]
    pub(crate) fn complex_method(product: &B, mixed: &B) -> Self {
        Self::new(
            mixed.minus(&R::mul_add(product, product)),
            product.doubled(),
        )
    }
}

impl<B: Ring, R: NonResidue> Quadratic<B, R> {
    /// The product with the conjugate.
    pub fn norm(&self) -> B {
        let [c0, c1] = &self.c;
        B::reduce(&c0.square_wide().minus(&R::mul(&c1.square_wide())))
    }
}

impl<B: Linear, R: NonResidue> Linear for Quadratic<B, R> {
    linear_by_coefficient!();

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        inline_if_small(
            #[inline(always)]
            || Self::from_array(B::plus_pair(&self.c, &other.c)),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        inline_if_small(
            #[inline(always)]
            || Self::from_array(B::minus_pair(&self.c, &other.c)),
        )
    }

    #[inline(always)]
    fn times_root_plus(&self, c: i64) -> Self {
        if R::IS_MINUS_ONE {
            return Self::from_array(B::twist_pair(&self.c, c));
        }
        let [c0, c1] = &self.c;
        Self::new(wrapped::<R, B>(c, c0, c1), c0.plus_small(c, c1))
    }
}

impl<B: Ring, R: NonResidue> Ring for Quadratic<B, R> {
    type Wide = Quadratic<B::Wide, R>;

    #[inline]
    fn one() -> Self {
        Self::new(B::one(), B::zero())
    }

    #[inline(always)]
    fn mul_wide(&self, other: &Self) -> Self::Wide {
        if R::IS_MINUS_ONE {
            return Self::dot_wide([self], [other]);
        }
        let ([a0, a1], [b0, b1]) = (&self.c, &other.c);
        B::scope(
            #[inline(always)]
            move || {
                Quadratic::karatsuba(
                    &a0.mul_wide(b0),
                    &a1.mul_wide(b1),
                    &a0.plus(a1).mul_wide(&b0.plus(b1)),
                )
            },
        )
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        if R::IS_MINUS_ONE {
            return Quadratic::from_array(B::complex_dot_wide(a.map(|x| &x.c), b.map(|x| &x.c)));
        }
        B::scope(
            #[inline(always)]
            move || {
                let part = |i: usize| B::dot_wide(a.map(|x| &x.c[i]), b.map(|x| &x.c[i]));
                let sums = |x: [&Self; K]| x.map(|x| x.c[0].plus(&x.c[1]));
                Quadratic::karatsuba(
                    &part(0),
                    &part(1),
                    &B::dot_wide(sums(a).each_ref(), sums(b).each_ref()),
                )
            },
        )
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        if R::IS_MINUS_ONE {
            return Self::dot([self], [other]);
        }
        Self::reduce(&self.mul_wide(other))
    }

    #[inline(always)]
    fn dot<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self {
        if R::IS_MINUS_ONE {
            return Self::from_array(B::complex_dot(a.map(|x| &x.c), b.map(|x| &x.c)));
        }
        Self::reduce(&Self::dot_wide(a, b))
    }

    #[inline(always)]
    fn mul_sums_wide([a0, a1]: [&Self; 2], [b0, b1]: [&Self; 2]) -> Self::Wide {
        if R::IS_MINUS_ONE {
            return Quadratic::from_array(B::complex_mul_sums_wide([&a0.c, &a1.c], [&b0.c, &b1.c]));
        }
        a0.plus(a1).mul_wide(&b0.plus(b1))
    }

    #[inline(always)]
    fn square_wide(&self) -> Self::Wide {
        if R::IS_MINUS_ONE {
            return Quadratic::from_array(B::complex_square_wide(&self.c));
        }
        let [a0, a1] = &self.c;
        B::scope(
            #[inline(always)]
            move || {
                Quadratic::complex_method(
                    &a0.mul_wide(a1),
                    &a0.plus(a1).mul_wide(&R::mul_add(a0, a1)),
                )
            },
        )
    }

    /// Reduces the two products first: as many reductions, and narrow additions.
    #[inline(always)]
    fn squared(&self) -> Self {
        if R::IS_MINUS_ONE {
            return Self::from_array(B::complex_squared(&self.c));
        }
        let [a0, a1] = &self.c;
        B::scope(
            #[inline(always)]
            move || {
                Self::complex_method(&a0.times(a1), &a0.plus(a1).times(&R::mul_add(a0, a1)))
                    .carried()
            },
        )
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        Self::from_array(B::reduce_pair(&wide.c))
    }

    #[inline(always)]
    fn times_base(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| self.c[i].times_base(&other.c[0]),
        )
    }
}

impl<B: Invert, R: NonResidue> Invert for Quadratic<B, R> {
    masks_by_coefficient!();

    fn inverse_or_zero(&self) -> Self {
        let (conjugate, scale) = (self.conjugate(), self.norm().inverse_or_zero());
        Self::from_fn(|i| conjugate.c[i].times(&scale))
    }
}
