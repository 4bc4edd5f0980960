//! One element of F(q^k) across the lanes: lane i holds the coefficient of wⁱ, and two idle.
//!
//! A product by wʲ is then one permutation of x and ξx, and a product of elements is a sum of such
//! shifts times broadcast coefficients, with one reduction. Fe is F(q)\[√−1\].

mod compressed;
mod layers;

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::internal::fused::{Convolution, Digit, InDigits, Paired, Row, Shifted, digitwise};
use ena_field::internal::{Elements, Representation};
use ena_field::lanes::{Lanes, Rearrange, Simd};
use ena_field::{Coefficients, Invert, Linear, Ring};

use super::{Arithmetic, Element, growth, twist_frobenius};
use crate::{NonResidue, Sextic, Tower, TwistField};

/// One element of Fe.
type Single<T, V> = <<T as Tower>::Fe as TwistField>::Flat<Row<<T as Tower>::Fq, V>>;
/// An element of Fe in each lane.
type Vector<T, V> = <<T as Tower>::Fe as TwistField>::Over<Lanes<<T as Tower>::Fq, V>>;

/// One digit of that.
type Slice<T, V> = <<T as Tower>::Fe as TwistField>::Flat<Digit<V>>;

/// The lanes of the odd powers of w.
const ODD: u8 = 0b1010_1010;

/// One input, with each product of elements laid over the lanes.
pub struct Transposed<T, V>(PhantomData<(T, V)>);

/// A shift of one element, times two coefficients of another.
type ByPair<'a, T, V> = (Shifted<'a, Vector<T, V>>, Paired<'a, Vector<T, V>>);
/// A shift of an element, times a coefficient.
type ByRow<'a, T, V> = (Shifted<'a, Vector<T, V>>, &'a Single<T, V>);

impl<T: Tower, V: Simd> Transposed<T, V> {
    /// Lane i from lane `sources[i]` of x, or 8 below it of y.
    #[inline(always)]
    fn pick(x: &Slice<T, V>, y: &Slice<T, V>, [a, b, c, d, e, f]: [u8; 6]) -> Slice<T, V> {
        x.pick(y, [a, b, c, d, e, f, 6, 7])
    }

    #[inline(always)]
    fn take(x: &Slice<T, V>, sources: [u8; 6]) -> Slice<T, V> {
        Self::pick(x, x, sources)
    }

    #[inline(always)]
    fn kernel<R>(work: impl FnOnce() -> R) -> R {
        Lanes::<T::Fq, V>::scope(work)
    }

    /// A `formula` of additions and moves.
    #[inline(always)]
    fn linear<const K: usize>(
        inputs: [&Vector<T, V>; K],
        formula: impl Fn([Slice<T, V>; K]) -> Slice<T, V> + Copy,
    ) -> Vector<T, V> {
        Self::kernel(
            #[inline(always)]
            move || digitwise(inputs, formula),
        )
    }

    #[inline(always)]
    fn times_xi(x: &Vector<T, V>) -> Vector<T, V> {
        Self::linear(
            [x],
            #[inline(always)]
            |[x]| T::Xi::mul(&x),
        )
    }

    #[inline(always)]
    fn times_w(x: &Slice<T, V>) -> Slice<T, V> {
        Self::pick(x, &T::Xi::mul(x), [13, 0, 1, 2, 3, 4])
    }

    /// From m + p·w to (m − p − p·w²) + 2p·w, or its opposite.
    #[inline(always)]
    fn joined<const OPPOSITE: bool>(parts: &Vector<T, V>) -> Vector<T, V> {
        Self::kernel(
            #[inline(always)]
            move || {
                let square = digitwise(
                    [parts],
                    #[inline(always)]
                    |[parts]: [Slice<T, V>; 1]| {
                        let p = Self::take(&parts, [1, 1, 3, 3, 5, 5]);
                        let even = parts.minus(&p).minus(&Self::times_w(&parts));
                        let square = even.blend(&p.doubled(), ODD);
                        if OPPOSITE { square.negated() } else { square }
                    },
                );
                if const { growth::<T>() > 2 } {
                    square.carried()
                } else {
                    square
                }
            },
        )
    }

    /// The sum of all the products, with one reduction.
    #[inline(never)]
    fn sum(by_pairs: &[ByPair<'_, T, V>], by_rows: &[ByRow<'_, T, V>]) -> Vector<T, V> {
        T::Fe::from_pair(Convolution { by_pairs, by_rows }.sum())
    }

    /// The parts of x², plus the products `by_rows`. The even lanes multiply e + o by e + o·w²,
    /// and the odd lanes e by o, each as cubics in w².
    #[inline(never)]
    fn square_parts_plus(x: &Vector<T, V>, by_rows: &[ByRow<'_, T, V>]) -> Vector<T, V> {
        let left = &Self::linear(
            [x],
            #[inline(always)]
            |[x]| {
                let swapped = Self::take(&x, [1, 0, 3, 2, 5, 4]);
                x.plus(&swapped).blend(&swapped, ODD)
            },
        );
        let right = &Self::linear(
            [x],
            #[inline(always)]
            |[x]| x.plus(&Self::times_w(&x)).blend(&x, ODD),
        );
        let left = [left, &Self::times_xi(left)];
        let terms: [_; 3] = from_fn(|j| (Shifted(left, 2 * j), Paired(right, j)));
        Self::sum(&terms, by_rows)
    }
}

impl<T: Tower, V: Simd> Arithmetic for Transposed<T, V> {
    type Tower = T;
    type Big = Vector<T, V>;
    /// u^(q−1) in every lane, and w^(i(q−1)) in lane i.
    type Frobenius = (Lanes<T::Fq, V>, Vector<T, V>);

    const INPUTS: usize = 1;

    fn load<const W: usize>(value: impl Fn(usize, usize) -> T::Fe) -> [Self::Value; W] {
        let values: [T::Fe; W] = from_fn(|item| value(item, 0));
        let packed = Self::Big::from_leaves(|i| Lanes::gather(|lane| *values[lane % W].leaf(i)));
        Self::unpack(&packed)
    }

    fn store<const W: usize>(values: &[Self::Value; W], mut sink: impl FnMut(usize, usize, T::Fe)) {
        let packed = Self::pack(&from_fn(|lane| &values[lane % W]));
        for (item, value) in Elements::<T::Fe>::store(&packed)[..W].iter().enumerate() {
            sink(item, 0, *value);
        }
    }

    fn from_powers(powers: [Self::Value; 6]) -> Self::Big {
        Self::pack(&from_fn(|lane| &powers[lane % 6]))
    }

    fn powers(x: &Self::Big) -> [Self::Value; 6] {
        Self::unpack(x)
    }

    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big {
        x.blended(y, (mask & 1).wrapping_neg())
    }

    #[inline(never)]
    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big {
        let (x, y) = ([x, &Self::times_xi(x)], &Self::powers(y));
        let terms: [_; 6] = from_fn(|j| (Shifted(x, j), &y[j]));
        Self::sum(&[], &terms)
    }

    #[inline(never)]
    fn mul_sparse(x: &Self::Big, c: [&Self::Value; 3], middle: usize) -> Self::Big {
        let x = [x, &Self::times_xi(x)];
        let terms: [_; 3] = from_fn(|i| (Shifted(x, [0, middle, 3][i]), c[i]));
        Self::sum(&[], &terms)
    }

    #[inline(always)]
    fn mul_two_sparse(x: &mut Self::Big, [c, d]: [[&Self::Value; 3]; 2], middle: usize) {
        *x = Self::mul_sparse(&Self::mul_sparse(x, c, middle), d, middle);
    }

    #[inline(never)]
    fn combine(a: [&Self::Value; 2], x: [&Self::Big; 2]) -> Self::Big {
        let terms: [_; 2] = from_fn(|i| (Shifted([x[i]; 2], 0), a[i]));
        Self::sum(&[], &terms)
    }

    #[inline(always)]
    fn square(x: &Self::Big) -> Self::Big {
        Self::joined::<false>(&Self::square_parts_plus(x, &[]))
    }

    #[inline(always)]
    fn squares_difference(
        [x, square]: [&mut Self::Big; 2],
        [c0, c1]: [&Self::Value; 2],
        k: usize,
        y: &Self::Big,
    ) {
        let parts = &Self::square_parts_plus(x, &[]);
        *square = Self::joined::<false>(parts);
        *x = Self::kernel(
            #[inline(always)]
            move || {
                let (parts, c) = (
                    [parts, &Self::times_xi(parts)],
                    [c0.negated(), c1.negated()],
                );
                let terms: [_; 2] = from_fn(|i| (Shifted(parts, 2 * k * i), &c[i]));
                Self::joined::<true>(&Self::square_parts_plus(y, &terms))
            },
        );
    }

    #[inline(always)]
    fn conjugate(x: &Self::Big) -> Self::Big {
        Self::linear(
            [x],
            #[inline(always)]
            |[x]| x.blend(&x.negated(), ODD),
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
                const SWAP: [u8; 6] = [3, 4, 5, 0, 1, 2];
                let left = digitwise(
                    [x],
                    #[inline(always)]
                    |[x]: [Slice<T, V>; 1]| {
                        x.plus(&Self::take(&x, SWAP))
                            .blend(&Self::take(&x, SWAP), UPPER)
                    },
                );
                let right = digitwise(
                    [x],
                    #[inline(always)]
                    |[x]: [Slice<T, V>; 1]| {
                        T::Xi::mul_add(&x, &Self::take(&x, SWAP)).blend(&x, UPPER)
                    },
                );
                let products = &left.times(&right);
                let square = digitwise(
                    [x, products],
                    #[inline(always)]
                    |[x, products]: [Slice<T, V>; 2]| {
                        let times_xi = T::Xi::mul(&products);
                        let first = Self::pick(&products, &times_xi, [0, 13, 1, 3, 2, 4]);
                        let second = Self::take(&products.plus(&times_xi), [3, 3, 4, 4, 5, 5]);
                        let (even, odd) = (first.minus(&second), first.doubled());
                        let half = even.minus(&x).blend(&odd.plus(&x), ODD);
                        half.doubled().plus(&even.blend(&odd, ODD))
                    },
                );
                square.carried()
            },
        )
    }

    fn repeated_squares(x: &Self::Big, exponents: &[usize], sink: impl FnMut(&Self::Big)) {
        compressed::repeated_squares::<T, V>(x, exponents, sink);
    }
}
