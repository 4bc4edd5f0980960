//! The products of the lanes. Each is one kernel, whatever the number of terms.

use core::array::from_fn;

use super::{LANES, Lanes, Operand, Simd, Sums, WideLanes};
use crate::backend::products::{Outcome, Products};
use crate::backend::vector::kernel::{REDUCE, SQUARE, SUM_OF_PRODUCTS};
use crate::backend::vector::radix;
use crate::{Coefficients, Prime, Ring};

#[inline(always)]
fn pairs<T: Copy, const K: usize>(a: [T; K], b: [T; K]) -> [(T, T); K] {
    from_fn(|i| (a[i], b[i]))
}

impl<F: Prime, V: Simd> Lanes<F, V> {
    #[inline(always)]
    fn sum_of_products<O: Outcome<F, V>>(terms: &[(&Self, &Self)]) -> O {
        V::kernel::<SUM_OF_PRODUCTS, _>(
            #[inline(always)]
            move || O::sum_inline(terms, LANES),
        )
    }

    #[inline(always)]
    fn square<O: Outcome<F, V>>(&self) -> O {
        V::kernel::<SQUARE, _>(
            #[inline(always)]
            move || V::Layout::<F>::square(&Operand::new(self).0),
        )
    }
}

impl<F: Prime, V: Simd> Ring for Lanes<F, V> {
    type Wide = WideLanes<F, V>;

    #[inline]
    fn one() -> Self {
        Self::constant(&radix::<F, V>().one)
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
        V::kernel::<REDUCE, _>(
            #[inline(always)]
            move || Self::fresh(V::Layout::<F>::reduce(&wide.columns)),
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

    /// Only the last square is carried twice.
    #[inline(always)]
    fn squared_repeatedly(&self, count: usize) -> Self {
        V::kernel::<SQUARE, _>(
            #[inline(always)]
            move || {
                let mut power = *self;
                for _ in 1..count {
                    power = Operand::new(&power).squared();
                }
                if count > 0 { power.squared() } else { power }
            },
        )
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        Self::sum_of_products(&pairs(a, b))
    }

    #[inline(always)]
    fn dot<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self {
        Self::sum_of_products(&pairs(a, b))
    }

    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        Sums::complex_sum(&pairs(a, b))
    }

    #[inline(always)]
    fn complex_dot<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self; 2] {
        Sums::complex_sum(&pairs(a, b))
    }

    #[inline(always)]
    fn complex_square_wide(a: &[Self; 2]) -> [Self::Wide; 2] {
        Sums::complex_square(a)
    }

    #[inline(always)]
    fn complex_squared(a: &[Self; 2]) -> [Self; 2] {
        Sums::complex_square(a)
    }
}

impl<F: Prime, V: Simd, const DEGREE: usize> Coefficients for [Lanes<F, V>; DEGREE] {
    type Leaf = Lanes<F, V>;
    const DEGREE: usize = DEGREE;

    #[inline(always)]
    fn leaf(&self, index: usize) -> &Self::Leaf {
        &self[index % DEGREE]
    }

    #[inline(always)]
    fn from_leaves(leaf: impl FnMut(usize) -> Self::Leaf) -> Self {
        from_fn(leaf)
    }
}
