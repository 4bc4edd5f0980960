//! The arithmetic that formulas are written against: operands by reference, reductions on demand.

use core::array;

use crate::Prime;

/// Values that add and subtract: field elements, their unreduced products, and lanes of either.
pub trait Linear: Copy {
    /// The additive identity.
    fn zero() -> Self;

    /// `self + other`.
    fn plus(&self, other: &Self) -> Self;

    /// `self − other`.
    fn minus(&self, other: &Self) -> Self;

    /// `−self`.
    #[inline(always)]
    fn negated(&self) -> Self {
        Self::zero().minus(self)
    }

    /// `2·self`.
    #[inline(always)]
    fn doubled(&self) -> Self {
        self.plus(self)
    }

    /// `k·self` by additions. The time depends on `k`, which is meant to be a constant.
    #[inline(always)]
    fn times_small(&self, k: i64) -> Self {
        match k {
            0 => Self::zero(),
            1 => *self,
            2 => self.doubled(),
            3 => self.doubled().plus(self),
            4 => self.doubled().doubled(),
            -1 => self.negated(),
            _ => double_and_add(self, k),
        }
    }

    /// `self + k·other`, for a constant `k`.
    #[inline(always)]
    fn plus_small(&self, k: i64, other: &Self) -> Self {
        match k {
            0 => *self,
            1 => self.plus(other),
            -1 => self.minus(other),
            -64..0 => self.minus(&other.times_small(-k)),
            _ => self.plus(&other.times_small(k)),
        }
    }

    /// `c·self`, for a public `c` in the prime field beneath `Self`. By default it takes a doubling
    /// for each bit; field elements and their unreduced products take one product.
    #[doc(hidden)]
    fn times_constant<F: Prime>(&self, c: &F) -> Self {
        let (words, term) = (c.to_words(), self.carried());
        let bits = words
            .as_ref()
            .iter()
            .rev()
            .flat_map(|word| (0..64).rev().map(move |i| word >> i & 1));
        bits.fold(Self::zero(), |sum, bit| {
            sum.doubled().plus_small(bit as i64, &term).carried()
        })
    }

    /// Whether additions leave their carries for later, as they do in lanes.
    #[doc(hidden)]
    const DEFERS_CARRIES: bool = false;

    /// The same value, with those carries made.
    #[doc(hidden)]
    #[inline(always)]
    fn carried(self) -> Self {
        self
    }

    /// `(t + c)·self`, where t is the root that this extension adjoins (1 in a prime field).
    #[doc(hidden)]
    #[inline(always)]
    fn times_root_plus(&self, c: i64) -> Self {
        self.plus_small(c, self)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn plus_pair(a: &[Self; 2], b: &[Self; 2]) -> [Self; 2] {
        [a[0].plus(&b[0]), a[1].plus(&b[1])]
    }

    #[doc(hidden)]
    #[inline(always)]
    fn minus_pair(a: &[Self; 2], b: &[Self; 2]) -> [Self; 2] {
        [a[0].minus(&b[0]), a[1].minus(&b[1])]
    }

    /// `(c + √−1)·a`, on a pair that stands for a₀ + a₁·√−1.
    #[doc(hidden)]
    #[inline(always)]
    fn twist_pair(a: &[Self; 2], c: i64) -> [Self; 2] {
        twisted(a, c)
    }

    /// Runs `work` as one function of its own, compiled for the instructions that `Self` needs.
    #[doc(hidden)]
    #[inline(never)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
}

#[inline]
pub(crate) fn double_and_add<T: Linear>(x: &T, k: i64) -> T {
    let magnitude = k.unsigned_abs();
    let Some(top) = magnitude.checked_ilog2() else {
        return T::zero();
    };
    // Shifted rather than indexed: Valgrind can blame a `bt` for the secret flags before it.
    let (mut sum, mut bits) = (*x, magnitude << (63 - top));
    for _ in 0..top {
        (sum, bits) = (sum.doubled(), bits << 1);
        if bits >> 63 == 1 {
            sum = sum.plus(x);
        }
    }
    if k < 0 { sum.negated() } else { sum }
}

#[inline(always)]
pub(crate) fn twisted<T: Linear>([a0, a1]: &[T; 2], c: i64) -> [T; 2] {
    [a0.times_small(c).minus(a1), a0.plus_small(c, a1)]
}

/// A commutative ring whose products can stay unreduced.
pub trait Ring: Linear {
    /// A sum of unreduced products.
    type Wide: Linear;

    /// The multiplicative identity.
    fn one() -> Self;

    /// `self·other`, unreduced.
    fn mul_wide(&self, other: &Self) -> Self::Wide;

    /// The element that `wide` stands for.
    fn reduce(wide: &Self::Wide) -> Self;

    /// `self²`, unreduced.
    #[inline(always)]
    fn square_wide(&self) -> Self::Wide {
        self.mul_wide(self)
    }

    /// `self·other`.
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self::reduce(&self.mul_wide(other))
    }

    /// `self²`.
    #[inline(always)]
    fn squared(&self) -> Self {
        Self::reduce(&self.square_wide())
    }

    /// `Σ aᵢ·bᵢ`, unreduced.
    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        sum_of(K, |i| a[i].mul_wide(b[i]))
    }

    /// `Σ aᵢ·bᵢ`.
    #[inline(always)]
    fn dot<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self {
        Self::reduce(&Self::dot_wide(a, b))
    }

    /// `a·b − c·d`, with one reduction.
    #[inline(always)]
    fn minor([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        if const { Self::DEFERS_CARRIES } {
            return Self::dot(
                [
                    a,
                    &Self::scope(
                        #[inline(always)]
                        move || c.negated(),
                    ),
                ],
                [b, d],
            );
        }
        Self::reduce(&a.mul_wide(b).minus(&c.mul_wide(d)))
    }

    /// `self^(2^count)`.
    #[inline(always)]
    fn squared_repeatedly(&self, count: usize) -> Self {
        square_in_pairs(self, count)
    }

    /// `(a₀ + a₁)·(b₀ + b₁)`, unreduced.
    #[doc(hidden)]
    #[inline(always)]
    fn mul_sums_wide([a0, a1]: [&Self; 2], [b0, b1]: [&Self; 2]) -> Self::Wide {
        a0.plus(a1).mul_wide(&b0.plus(b1))
    }

    /// `self·other`, where `other` lies in the bottom field of the tower.
    #[doc(hidden)]
    #[inline(always)]
    fn times_base(&self, other: &Self) -> Self {
        self.times(other)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn reduce_pair(wide: &[Self::Wide; 2]) -> [Self; 2] {
        [Self::reduce(&wide[0]), Self::reduce(&wide[1])]
    }

    /// `Σ aᵢ·bᵢ` on pairs that stand for x₀ + x₁·√−1.
    #[doc(hidden)]
    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        karatsuba_complex_dot(a, b)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn complex_dot<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self; 2] {
        Self::reduce_pair(&Self::complex_dot_wide(a, b))
    }

    #[doc(hidden)]
    #[inline(always)]
    fn complex_mul_sums_wide(a: [&[Self; 2]; 2], b: [&[Self; 2]; 2]) -> [Self::Wide; 2] {
        Self::complex_dot_wide(
            [&Self::plus_pair(a[0], a[1])],
            [&Self::plus_pair(b[0], b[1])],
        )
    }

    #[doc(hidden)]
    #[inline(always)]
    fn complex_square_wide(a: &[Self; 2]) -> [Self::Wide; 2] {
        two_product_complex_square(a)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn complex_squared(a: &[Self; 2]) -> [Self; 2] {
        Self::reduce_pair(&Self::complex_square_wide(a))
    }
}

/// Squares two at a time, so that each result is written where the next squaring reads it.
#[inline(always)]
pub(crate) fn square_in_pairs<T: Ring>(x: &T, count: usize) -> T {
    let mut power = if count % 2 == 1 { x.squared() } else { *x };
    for _ in 0..count / 2 {
        power = power.squared().squared();
    }
    power
}

#[inline(always)]
fn sum_of<T: Linear>(count: usize, term: impl Fn(usize) -> T) -> T {
    match count {
        0 => T::zero(),
        1 => term(0),
        2 => term(0).plus(&term(1)),
        _ => (2..count).fold(term(0).plus(&term(1)), |sum, i| sum.plus(&term(i))),
    }
}

pub(crate) fn karatsuba_complex_dot<T: Ring, const K: usize>(
    a: [&[T; 2]; K],
    b: [&[T; 2]; K],
) -> [T::Wide; 2] {
    let [a_sums, b_sums] = [a, b].map(|x| x.map(|[x0, x1]| x0.plus(x1)));
    let [v0, v1] = array::from_fn(|i| T::dot_wide(a.map(|x| &x[i]), b.map(|x| &x[i])));
    let cross = T::dot_wide(a_sums.each_ref(), b_sums.each_ref());
    [v0.minus(&v1), cross.minus(&v0).minus(&v1)]
}

#[inline(always)]
pub(crate) fn two_product_complex_square<T: Ring>([a0, a1]: &[T; 2]) -> [T::Wide; 2] {
    [
        a0.plus(a1).mul_wide(&a0.minus(a1)),
        a0.doubled().mul_wide(a1),
    ]
}

/// A [`Ring`] that is a field, or eight copies of one.
pub trait Invert: Ring {
    /// `1/self` in constant time, with zero for zero.
    fn inverse_or_zero(&self) -> Self;

    /// Bit i is set if copy i is zero.
    #[doc(hidden)]
    fn zero_mask(&self) -> u8;

    /// Takes copy i from `other` if bit i of `mask` is set, in constant time.
    #[doc(hidden)]
    fn masked_with(&self, other: &Self, mask: u8) -> Self;
}

/// A tower element seen as its coefficients in the bottom field, lowest first.
pub trait Coefficients: Sized {
    /// The bottom of the tower.
    type Leaf: Linear;

    /// The number of coefficients.
    const DEGREE: usize;

    /// Coefficient `index`, taken modulo [`Self::DEGREE`].
    fn leaf(&self, index: usize) -> &Self::Leaf;

    /// The element whose coefficients are `leaf(0)`, `leaf(1)`, …, asked for in that order.
    fn from_leaves(leaf: impl FnMut(usize) -> Self::Leaf) -> Self;

    /// `self` times an element of the bottom field.
    #[inline(always)]
    fn scaled(&self, factor: &Self::Leaf) -> Self
    where
        Self::Leaf: Ring,
    {
        Self::from_leaves(
            #[inline(always)]
            |i| self.leaf(i).times(factor),
        )
    }

    /// An element of the bottom field as one of this.
    #[inline]
    fn from_leaf(leaf: &Self::Leaf) -> Self {
        Self::from_leaves(|i| if i == 0 { *leaf } else { Self::Leaf::zero() })
    }
}

/// Makes a type the bottom of a tower.
macro_rules! leaf_coefficients {
    () => {
        type Leaf = Self;
        const DEGREE: usize = 1;

        #[inline(always)]
        fn leaf(&self, _: usize) -> &Self {
            self
        }

        #[inline(always)]
        fn from_leaves(mut leaf: impl FnMut(usize) -> Self) -> Self {
            leaf(0)
        }
    };
}
pub(crate) use leaf_coefficients;
