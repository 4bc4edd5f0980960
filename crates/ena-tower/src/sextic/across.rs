//! One element of F(q^k) across the lanes: lane i holds the coefficient of wⁱ, and two idle.
//!
//! A product by wʲ is then one permutation of x and ξx, and a product of elements is a sum of such
//! shifts times broadcast coefficients, with one reduction.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::lanes::{LANES, Lanes, Rearrange, Row, Shuffle, Simd};
use ena_field::layers::{Layers, Spread, Term};
use ena_field::{Coefficients, Invert, Linear, Ring};

use super::serial::{Bottom, scatter};
use super::{Arithmetic, Element, growth, twist_frobenius};
use crate::{NonResidue, Sextic, Tower, TwistField};

type Small<T, V> = <<T as Tower>::Fe as TwistField>::Flat<Row<<T as Tower>::Fq, V>>;
type Packed<T, V> = <<T as Tower>::Fe as TwistField>::Over<Lanes<<T as Tower>::Fq, V>>;
type Rows<T, V> = Spread<Small<T, V>, Packed<T, V>>;

/// The lanes of the odd powers of w.
const ODD: u8 = 0b1010_1010;

/// One input, with each product of elements spread over the lanes.
pub struct Across<T, V>(PhantomData<(T, V)>);

/// An element beside its product by ξ, to be permuted together: sources 8…13 are the latter's.
struct Wrapping<'a, T: Tower, V: Simd>(&'a Packed<T, V>, Packed<T, V>);

impl<'a, T: Tower, V: Simd> Wrapping<'a, T, V> {
    #[inline(always)]
    fn new(x: &'a Packed<T, V>) -> Self {
        Self(x, T::Xi::mul(x))
    }

    #[inline(always)]
    fn take(&self, [a, b, c, d, e, f]: [u8; 6]) -> Packed<T, V> {
        self.0
            .picked(&self.1, Shuffle::new([a, b, c, d, e, f, 6, 7]))
    }

    /// x·wʲ.
    #[inline(always)]
    fn shifted(&self, j: usize) -> Packed<T, V> {
        const SOURCES: [u8; 12] = [8, 9, 10, 11, 12, 13, 0, 1, 2, 3, 4, 5];
        self.take(from_fn(|i| SOURCES[6 + i - j]))
    }
}

impl<T: Tower, V: Simd> Across<T, V> {
    #[inline(always)]
    fn take(x: &Packed<T, V>, [a, b, c, d, e, f]: [u8; 6]) -> Packed<T, V> {
        x.permuted(Shuffle::new([a, b, c, d, e, f, 6, 7]))
    }

    #[inline(always)]
    fn kernel<R>(work: impl FnOnce() -> R) -> R {
        Lanes::<T::Fq, V>::scope(work)
    }

    /// Three pairs of factors whose sum is the parts of x²: the even lanes multiply e + o by
    /// e + o·w², and the odd lanes e by o, each as cubics in w².
    #[inline(always)]
    fn square_factors(x: &Packed<T, V>) -> [[Packed<T, V>; 3]; 2] {
        Self::kernel(
            #[inline(always)]
            move || {
                let swapped = Self::take(x, [1, 0, 3, 2, 5, 4]);
                let left = x.plus(&swapped).blended(&swapped, ODD);
                let right = x.plus(&Wrapping::<T, V>::new(x).shifted(1)).blended(x, ODD);
                let wrapping = Wrapping::<T, V>::new(&left);
                let pair = |j: u8| [j, j + 1, j, j + 1, j, j + 1];
                [
                    [left, wrapping.shifted(2), wrapping.shifted(4)],
                    [
                        Self::take(&right, pair(0)),
                        Self::take(&right, pair(2)),
                        Self::take(&right, pair(4)),
                    ],
                ]
            },
        )
    }
}

impl<T: Tower, V: Simd> Layers for Across<T, V> {
    type Value = Small<T, V>;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W] {
        Rows::<T, V>::layer(terms)
    }
}

impl<T: Tower, V: Simd> Arithmetic for Across<T, V> {
    type Tower = T;
    type Big = Packed<T, V>;
    /// u^(q−1) in every lane, and w^(i(q−1)) in lane i.
    type Frobenius = (Lanes<T::Fq, V>, Packed<T, V>);

    const INPUTS: usize = 1;

    fn load<const W: usize>(value: impl Fn(usize, usize) -> T::Fe) -> [Self::Value; W] {
        let values: [T::Fe; W] = from_fn(|item| value(item, 0));
        let packed = Self::Big::from_leaves(|i| Lanes::gather(|lane| *values[lane % W].leaf(i)));
        let rows = Rows::<T, V>::unpack(&packed);
        from_fn(|item| rows[item])
    }

    fn load_scaled<'a, const W: usize>(
        value: impl Fn(usize, usize) -> &'a T::Fe,
    ) -> [Self::Value; W] {
        let packed =
            Self::Big::from_leaves(|i| Lanes::gather_scaled(|lane| value(lane % W, 0).leaf(i)));
        let rows = Rows::<T, V>::unpack(&packed);
        from_fn(|item| rows[item])
    }

    fn store<const W: usize>(values: &[Self::Value; W], mut sink: impl FnMut(usize, usize, T::Fe)) {
        let packed = Rows::<T, V>::pack(&from_fn(|lane| &values[lane % W]));
        scatter::<T, _>(&packed, W, |item, value| sink(item, 0, value));
    }

    fn from_powers(powers: [Self::Value; 6]) -> Self::Big {
        Rows::<T, V>::pack(&from_fn(|lane| &powers[lane % 6]))
    }

    fn powers(x: &Self::Big) -> [Self::Value; 6] {
        let rows = Rows::<T, V>::unpack(x);
        from_fn(|i| rows[i])
    }

    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big {
        x.blended(y, (mask & 1).wrapping_neg())
    }

    #[inline(always)]
    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || {
                let w = Wrapping::<T, V>::new(x);
                let shifts = [
                    x,
                    &w.shifted(1),
                    &w.shifted(2),
                    &w.shifted(3),
                    &w.shifted(4),
                    &w.shifted(5),
                ];
                let mut coefficients = [*y; 6];
                for (j, coefficient) in (0..).zip(&mut coefficients) {
                    *coefficient = y.permuted(Shuffle::new([j; LANES]));
                }
                Ring::dot(shifts, coefficients.each_ref())
            },
        )
    }

    #[inline(always)]
    fn mul_sparse(x: &Self::Big, [c0, c1, c2]: [&Self::Value; 3], middle: usize) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || {
                let (w, all) = (Wrapping::<T, V>::new(x), Rows::<T, V>::broadcast);
                Ring::dot(
                    [x, &w.shifted(middle), &w.shifted(3)],
                    [&all(c0), &all(c1), &all(c2)],
                )
            },
        )
    }

    #[inline(never)]
    fn combine([a0, a1]: [&Self::Value; 2], x: [&Self::Big; 2]) -> Self::Big {
        Ring::dot(
            x,
            [&Rows::<T, V>::broadcast(a0), &Rows::<T, V>::broadcast(a1)],
        )
    }

    #[inline(never)]
    fn square_parts(x: &Self::Big) -> Self::Big {
        let [left, right] = &Self::square_factors(x);
        Ring::dot(left.each_ref(), right.each_ref())
    }

    /// From m + p·w to (m − p − p·w²) + 2p·w.
    #[inline(always)]
    fn join_parts(parts: &Self::Big) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || {
                let p = Self::take(parts, [1, 1, 3, 3, 5, 5]);
                let even = parts
                    .minus(&p)
                    .minus(&Wrapping::<T, V>::new(parts).shifted(1));
                let square = even.blended(&p.doubled(), ODD);
                if const { growth::<T>() > 2 } {
                    square.settled()
                } else {
                    square
                }
            },
        )
    }

    #[inline(always)]
    fn squares_difference(
        [c0, c1]: [&Self::Value; 2],
        k: usize,
        parts: &Self::Big,
        y: &Self::Big,
    ) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || {
                let [[l0, l1, l2], [r0, r1, r2]] = &Self::square_factors(y);
                let (shifted, all) = (
                    Wrapping::<T, V>::new(parts).shifted(2 * k),
                    Rows::<T, V>::broadcast,
                );
                let opposite = Ring::dot(
                    [l0, l1, l2, parts, &shifted],
                    [r0, r1, r2, &all(&c0.negated()), &all(&c1.negated())],
                );
                Self::join_parts(&Self::Big::negated(&opposite))
            },
        )
    }

    #[inline(always)]
    fn conjugate(x: &Self::Big) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || x.blended(&x.negated(), ODD),
        )
    }

    fn inverse(x: &Self::Big) -> Self::Big {
        let mut element = [Element::<T>::zero()];
        Self::store_big(x, &mut element);
        let powers = element[0].inverse_or_zero().powers();
        Self::from_powers(Self::load(|i, _| powers[i]))
    }

    fn frobenius_constants() -> Self::Frobenius {
        let factors = Self::load(|i, _| {
            if i == 0 {
                Ring::one()
            } else {
                T::FROBENIUS_W[i - 1]
            }
        });
        (Lanes::splat(&T::FROBENIUS_U), Self::from_powers(factors))
    }

    #[inline(never)]
    fn frobenius((zeta, factors): &Self::Frobenius, x: &Self::Big) -> Self::Big {
        twist_frobenius(x, zeta).times(factors)
    }

    /// Granger and Scott's three squares (a + b·s)² take one product: m = (a + b)(a + ξb) in
    /// lane i and p = ab in lane i + 3, for a square of (m − p − ξp) + 2p·s.
    #[inline(always)]
    fn cyclotomic_square(x: &Self::Big) -> Self::Big {
        Self::kernel(
            #[inline(always)]
            move || {
                const UPPER: u8 = 0b1111_1000;
                let swapped = Self::take(x, [3, 4, 5, 0, 1, 2]);
                let left = x.plus(&swapped).blended(&swapped, UPPER);
                let right = T::Xi::mul_add(x, &swapped).blended(x, UPPER);
                let products = left.times(&right);

                let products = Wrapping::<T, V>::new(&products);
                let first = products.take([0, 13, 1, 3, 2, 4]);
                let second = Self::take(&products.0.plus(&products.1), [3, 3, 4, 4, 5, 5]);
                let (even, odd) = (first.minus(&second), first.doubled());
                let half = even.minus(x).blended(&odd.plus(x), ODD);
                half.doubled().plus(&even.blended(&odd, ODD)).settled()
            },
        )
    }
}
