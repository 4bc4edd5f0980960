//! The products of the lanes. Each is one kernel, whatever the number of terms.

use core::array::{from_fn, from_ref};

use super::Simd;
use super::columns::Columns;
use super::factors::Form;
use super::sums::Outcome;
use super::values::{Lanes, WideLanes};
use crate::{Prime, Ring};

#[inline(always)]
fn pairs<T: Copy, const K: usize>(a: [T; K], b: [T; K]) -> [(T, T); K] {
    from_fn(|i| (a[i], b[i]))
}

impl<F: Prime, V: Simd> Lanes<F, V> {
    #[inline(always)]
    fn sum_of_products<O: Outcome<F, V>, const K: usize>(a: [&Self; K], b: [&Self; K]) -> O {
        let (terms, whole) = (
            pairs(a.map(from_ref), b.map(from_ref)),
            Form::coefficient(0),
        );
        O::sum(terms.as_slice(), whole, whole)
    }

    #[inline(always)]
    fn square<O: Outcome<F, V>>(&self) -> O {
        V::kernel(
            #[inline(always)]
            move || O::of(WideLanes::of_products(1, Columns::square(&self.operand()))),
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
        self.square()
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        V::kernel(
            #[inline(always)]
            move || Self::of(*wide),
        )
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self::dot([self], [other])
    }

    #[inline(always)]
    fn squared(&self) -> Self {
        self.square()
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        Self::sum_of_products(a, b)
    }

    #[inline(always)]
    fn dot<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self {
        Self::sum_of_products(a, b)
    }

    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        Outcome::complex_sum(pairs(a, b).as_slice())
    }

    #[inline(always)]
    fn complex_dot<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self; 2] {
        Outcome::complex_sum(pairs(a, b).as_slice())
    }

    #[inline(always)]
    fn complex_square_wide(a: &[Self; 2]) -> [Self::Wide; 2] {
        Outcome::complex_square(a)
    }

    #[inline(always)]
    fn complex_squared(a: &[Self; 2]) -> [Self; 2] {
        Outcome::complex_square(a)
    }
}
