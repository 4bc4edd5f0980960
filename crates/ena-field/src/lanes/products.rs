//! The product kernels of the lanes. Each is one function, whatever the number of terms.

use super::Simd;
use super::columns::Columns;
use super::values::{Lanes, WideLanes};
use crate::{Linear, Prime, Ring};

impl<F: Prime, V: Simd> Lanes<F, V> {
    /// `start + Σ operand(aᵢ)·operand(bᵢ)`.
    #[inline(always)]
    fn accumulate<T>(
        mut sum: Columns<F, V>,
        a: &[&T],
        b: &[&T],
        operand: impl Fn(&T) -> F::Digits<V>,
    ) -> Columns<F, V> {
        for (a, b) in a.iter().zip(b) {
            sum.add_product(&operand(a), &operand(b));
        }
        sum
    }

    #[inline(always)]
    fn columns_of_dot(a: &[&Self], b: &[&Self]) -> Columns<F, V> {
        Self::accumulate(
            Columns::zero(),
            a,
            b,
            #[inline(always)]
            |x| x.operand(),
        )
    }

    #[inline(always)]
    fn dot_wide_kernel(a: &[&Self], b: &[&Self]) -> WideLanes<F, V> {
        V::kernel(
            #[inline(always)]
            move || WideLanes::of_products(a.len(), Self::columns_of_dot(a, b)),
        )
    }

    #[inline(always)]
    fn dot_kernel(a: &[&Self], b: &[&Self]) -> Self {
        V::kernel(
            #[inline(always)]
            move || {
                Self::fresh(
                    WideLanes::of_products(a.len(), Self::columns_of_dot(a, b))
                        .columns
                        .reduced(),
                )
            },
        )
    }

    /// Karatsuba's three sums, each kept in registers over all the terms.
    #[inline(always)]
    fn complex_dot_kernel(a: &[&[Self; 2]], b: &[&[Self; 2]]) -> [WideLanes<F, V>; 2] {
        V::kernel(
            #[inline(always)]
            move || {
                let v0 = Self::accumulate(
                    Columns::zero(),
                    a,
                    b,
                    #[inline(always)]
                    |x| x[0].operand(),
                );
                let v1 = Self::accumulate(
                    Columns::zero(),
                    a,
                    b,
                    #[inline(always)]
                    |x| x[1].operand(),
                );
                let real = WideLanes::of_products(
                    2 * a.len(),
                    v0.zip(
                        &v1,
                        #[inline(always)]
                        |a, b| a.sub(b),
                    ),
                );
                let start = v0.zip(
                    &v1,
                    #[inline(always)]
                    |v0, v1| V::splat(0).sub(v0).sub(v1),
                );
                let cross = Self::accumulate(
                    start,
                    a,
                    b,
                    #[inline(always)]
                    |x| x[0].plus(&x[1]).operand(),
                );
                [real, WideLanes::of_products(3 * a.len(), cross)]
            },
        )
    }
}

impl<F: Prime, V: Simd> Ring for Lanes<F, V> {
    type Wide = WideLanes<F, V>;

    #[inline]
    fn one() -> Self {
        Self::constant(&F::RADIX.one)
    }

    #[inline(always)]
    fn mul_wide(&self, other: &Self) -> Self::Wide {
        Self::dot_wide([self], [other])
    }

    #[inline(always)]
    fn square_wide(&self) -> Self::Wide {
        V::kernel(
            #[inline(always)]
            move || WideLanes::of_products(1, Columns::square(&self.operand())),
        )
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        V::kernel(
            #[inline(always)]
            move || Self::fresh(wide.columns.reduced()),
        )
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self::dot([self], [other])
    }

    #[inline(always)]
    fn squared(&self) -> Self {
        V::kernel(
            #[inline(always)]
            move || Self::fresh(Columns::<F, V>::square(&self.operand()).reduced()),
        )
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        Self::dot_wide_kernel(&a, &b)
    }

    #[inline(always)]
    fn dot<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self {
        Self::dot_kernel(&a, &b)
    }

    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        Self::complex_dot_kernel(&a, &b)
    }
}
