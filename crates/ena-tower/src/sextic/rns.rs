//! One input, with each element of F(q) across the lanes in residues.
//!
//! Products are cheap there and reductions dear, so each coefficient of a result is one schoolbook
//! sum, with one reduction.

use core::marker::PhantomData;

use ena_field::internal::Term::{Minor, Mul};
use ena_field::internal::rns::Summand::{Product, Scaled, Square};
use ena_field::internal::rns::{self, Extension, Place, Residues, Written, update, values};
use ena_field::internal::{Layers, Term};
use ena_field::lanes::Simd;
use ena_field::{Invert, Linear, Ring};

use super::{Arithmetic, Frobenius, Plain, growth};
use crate::{NonResidue, Tower, TwistField};

/// An element of Fe.
type Value<T, V> = <<T as Tower>::Fe as TwistField>::Over<Residues<<T as Tower>::Fq, V>>;
type Wide<T, V> = <<T as Tower>::Fe as TwistField>::Flat<Residues<<T as Tower>::Fq, V, true>>;
/// What needs no sum of its own.
type Generic<T, V> = Plain<T, Value<T, V>>;

/// One input, in residues.
pub struct Rns<T, V>(PhantomData<(T, V)>);

impl<T: Tower, V: Simd> Extension for Rns<T, V> {
    type Field = T::Fq;
    type Vector = V;
    type Element = Value<T, V>;
    type Wide = Wide<T, V>;
    const BETA: i64 = T::Fe::BETA;
}

/// The coefficients of w⁰ … w⁵.
#[derive(Clone, Copy)]
pub struct Powers<E>([E; 6]);

impl<E: Linear> Powers<E> {
    #[inline(always)]
    fn from_fn(power: impl Fn(usize) -> E) -> Self {
        E::scope(
            #[inline(always)]
            move || Self([power(0), power(1), power(2), power(3), power(4), power(5)]),
        )
    }
}

impl<E: Linear> Linear for Powers<E> {
    fn zero() -> Self {
        Self([E::zero(); 6])
    }

    fn plus(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |n| self.0[n].plus(&other.0[n]),
        )
    }

    fn minus(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |n| self.0[n].minus(&other.0[n]),
        )
    }

    #[inline(always)]
    fn carried(self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |n| self.0[n].carried(),
        )
    }
}

/// Defines a kernel for each kind of sum, which puts it in a place.
macro_rules! sums {
    ($($(#[$doc:meta])* fn $name:ident($($factor:ident),* ) = $summands:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        fn $name<'a>($($factor: &Value<T, V>,)* place: Place<'a, Wide<T, V>>) -> Written<'a> {
            Value::<T, V>::scope(#[inline(always)] move || rns::sum::<_, _, Self, _>($summands, place))
        }
    )*};
}

impl<T: Tower, V: Simd> Rns<T, V> {
    sums! {
        fn two(a, b, c, d) = [Product(1, a, b), Product(1, c, d)];
        fn three(a, b, c, d, e, f) = [Product(1, a, b), Product(1, c, d), Product(1, e, f)];
        /// 3(a² + ξb²) − 2c, an even coefficient of a cyclotomic square. Without the product by 1,
        /// weights would grow.
        fn even_coefficient(a, b, xi_b, c) = [Square(3, a), Product(3, b, xi_b), Scaled(-2, c, &Ring::one())];
        /// 6ab + 2c, an odd coefficient of a cyclotomic square.
        fn odd_coefficient(a, b, c) = [Product(6, a, b), Scaled(2, c, &Ring::one())];
    }

    /// The sum of `N` products, with these factors k. A square is a product with itself.
    #[inline(always)]
    fn weighted<'a, const N: usize>(
        k: impl Fn(usize) -> i8,
        factors: &[[&Value<T, V>; 2]; N],
        place: Place<'a, Wide<T, V>>,
    ) -> Written<'a> {
        Value::<T, V>::scope(
            #[inline(always)]
            move || {
                let mut summands = [Square(0, factors[0][0]); N];
                for (i, (summand, [a, b])) in summands.iter_mut().zip(factors).enumerate() {
                    *summand = Product(k(i), *a, *b);
                }
                rns::sum::<_, _, Self, N>(summands, place)
            },
        )
    }

    #[inline(always)]
    fn times_xi(x: &Value<T, V>) -> Value<T, V> {
        Value::<T, V>::scope(
            #[inline(always)]
            move || match const { growth::<T>() > 2 && Residues::<T::Fq, V>::HAS_LONG_MODULI } {
                true => T::Xi::mul(x).carried(),
                false => T::Xi::mul(x),
            },
        )
    }

    /// The pairs (xᵢ, xⱼ) of coefficient n of x², where xⱼ is from `wrapped`, ξ times x₃, x₄ and
    /// x₅, if i + j passes 5. Those with i < j come first: three for an odd n, and else two.
    #[inline(always)]
    fn pairs<'a>(
        x: &'a [Value<T, V>; 6],
        wrapped: [&'a Value<T, V>; 3],
        n: usize,
    ) -> [[&'a Value<T, V>; 2]; 4] {
        const LOWER: [[usize; 4]; 6] = [
            [1, 2, 0, 3],
            [0, 2, 3, 3],
            [0, 3, 1, 4],
            [0, 1, 4, 4],
            [0, 1, 2, 5],
            [0, 1, 2, 2],
        ];
        let pair = |index: usize| {
            let (i, j) = (LOWER[n][index], (n + 6 - LOWER[n][index]) % 6);
            [&x[i], if i + j < 6 { &x[j] } else { wrapped[j % 3] }]
        };
        [pair(0), pair(1), pair(2), pair(3)]
    }

    /// Coefficient n of x².
    #[inline(always)]
    fn square_sum<'a>(
        x: &[Value<T, V>; 6],
        wrapped: [&Value<T, V>; 3],
        n: usize,
        place: Place<'a, Wide<T, V>>,
    ) -> Written<'a> {
        match Self::pairs(x, wrapped, n) {
            pairs if n.is_multiple_of(2) => Self::weighted(|i| [2, 2, 1, 1][i], &pairs, place),
            [a, b, c, _] => Self::weighted(|_| 2, &[a, b, c], place),
        }
    }
}

impl<T: Tower, V: Simd> Layers for Rns<T, V> {
    type Value = Value<T, V>;

    const IS_RNS: bool = true;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W] {
        rns::layer::<Self, W>(terms)
    }

    #[inline(always)]
    fn layer_onto<const W: usize>(
        values: &mut [Self::Value; W],
        terms: [Term<'_, Self::Value>; W],
    ) {
        rns::layer_onto::<Self, W>(values, terms);
    }
}

impl<T: Tower, V: Simd> Arithmetic for Rns<T, V> {
    type Tower = T;
    type Big = Powers<Self::Value>;
    type Frobenius = Frobenius<Self::Value>;

    const INPUTS: usize = 1;

    fn load<const W: usize>(value: impl Fn(usize, usize) -> T::Fe) -> [Self::Value; W] {
        Generic::<T, V>::load(value)
    }

    fn store<const W: usize>(values: &[Self::Value; W], sink: impl FnMut(usize, usize, T::Fe)) {
        Generic::<T, V>::store(values, sink);
    }

    fn from_powers(powers: [Self::Value; 6]) -> Self::Big {
        Powers(powers)
    }

    fn powers(x: &Self::Big) -> [Self::Value; 6] {
        x.0
    }

    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big {
        Powers::from_fn(
            #[inline(always)]
            |n| x.0[n].masked_with(&y.0[n], mask),
        )
    }

    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big {
        let mut product = *x;
        Self::mul_assign(&mut product, y);
        product
    }

    #[inline(never)]
    fn mul_assign(Powers(x): &mut Self::Big, Powers(y): &Self::Big) {
        let xi = |j: usize| Self::times_xi(&y[j]);
        let wrapped = [&y[0], &xi(1), &xi(2), &xi(3), &xi(4), &xi(5)];
        update::<Self, 6>(
            x,
            #[inline(always)]
            |x, n, place| {
                let pair = |j: usize| [&x[(n + 6 - j) % 6], if j > n { wrapped[j] } else { &y[j] }];
                Self::weighted(
                    |_| 1,
                    &[pair(0), pair(1), pair(2), pair(3), pair(4), pair(5)],
                    place,
                )
            },
        );
    }

    fn mul_sparse(x: &Self::Big, c: [&Self::Value; 3], middle: usize) -> Self::Big {
        let mut product = *x;
        Self::mul_sparse_assign(&mut product, c, middle);
        product
    }

    #[inline(never)]
    fn mul_sparse_assign(
        Powers(x): &mut Self::Big,
        [c0, c1, c2]: [&Self::Value; 3],
        middle: usize,
    ) {
        let (xi_c1, xi_c2) = (&Self::times_xi(c1), &Self::times_xi(c2));
        update::<Self, 6>(
            x,
            #[inline(always)]
            |x, n, place| {
                let (c1, c2) = (
                    if n < middle { xi_c1 } else { c1 },
                    if n < 3 { xi_c2 } else { c2 },
                );
                Self::three(
                    &x[n],
                    c0,
                    &x[(n + 6 - middle) % 6],
                    c1,
                    &x[(n + 3) % 6],
                    c2,
                    place,
                )
            },
        );
    }

    #[inline(never)]
    fn combine([a, b]: [&Self::Value; 2], [Powers(x), Powers(y)]: [&Self::Big; 2]) -> Self::Big {
        Powers(values::<Self, 6>(
            #[inline(always)]
            |n, place| Self::two(&x[n], a, &y[n], b, place),
        ))
    }

    fn square(x: &Self::Big) -> Self::Big {
        let mut square = *x;
        Self::square_assign(&mut square);
        square
    }

    #[inline(never)]
    fn square_assign(Powers(x): &mut Self::Big) {
        let xi = |j: usize| Self::times_xi(&x[j]);
        let wrapped = [&xi(3), &xi(4), &xi(5)];
        update::<Self, 6>(
            x,
            #[inline(always)]
            |x, n, place| Self::square_sum(x, wrapped, n, place),
        );
    }

    #[inline(never)]
    fn squares_difference(
        [Powers(x), Powers(square)]: [&mut Self::Big; 2],
        [c0, c1]: [&Self::Value; 2],
        k: usize,
        y: &Self::Big,
    ) {
        let xi = |j: usize| Self::times_xi(&x[j]);
        let wrapped = [&xi(3), &xi(4), &xi(5)];
        update::<Self, 6>(
            square,
            #[inline(always)]
            |_, n, place| Self::square_sum(x, wrapped, n, place),
        );
        let xi = |j: usize| Self::times_xi(&y.0[j]);
        let (wrapped, xi_c1) = ([&xi(3), &xi(4), &xi(5)], &Self::times_xi(c1));
        // The net's c₀ is a sum of four, which would make the longest sums heavy.
        let c0 = &c0.carried();
        update::<Self, 6>(
            x,
            #[inline(always)]
            |_, n, place| {
                let plain = [&square[n], c0];
                let shifted = [
                    &square[(n + 6 - 2 * k) % 6],
                    if n < 2 * k { xi_c1 } else { c1 },
                ];
                match Self::pairs(&y.0, wrapped, n) {
                    [a, b, c, d] if n % 2 == 0 => Self::weighted(
                        |i| [1, 1, -2, -2, -1, -1][i],
                        &[plain, shifted, a, b, c, d],
                        place,
                    ),
                    [a, b, c, _] => {
                        Self::weighted(|i| [1, 1, -2, -2, -2][i], &[plain, shifted, a, b, c], place)
                    }
                }
            },
        );
    }

    fn conjugate(Powers(x): &Self::Big) -> Self::Big {
        Powers::from_fn(
            #[inline(always)]
            |n| if n % 2 == 1 { x[n].negated() } else { x[n] },
        )
    }

    /// x·x̄ is a cubic in w², and that times its adjugate lies in Fe.
    fn inverse(x: &Self::Big) -> Self::Big {
        let (conjugate, zero) = (&Self::conjugate(x), Self::Value::zero());
        let Powers([a0, _, a1, _, a2, _]) = &Self::mul(x, conjugate);
        let xi_a2 = &Self::times_xi(a2);
        let [c0, c1, c2] = Self::layer([
            Minor(a0, a0, xi_a2, a1),
            Minor(xi_a2, a2, a0, a1),
            Minor(a1, a1, a0, a2),
        ]);
        let norm = &values::<Self, 1>(|_, place| {
            Self::three(a0, &c0, xi_a2, &c1, &Self::times_xi(a1), &c2, place)
        });
        let mut inverse = T::Fe::zero();
        Self::store(norm, |_, _, norm| inverse = norm.inverse_or_zero());
        let [inverse] = &Self::load(|_, _| inverse);
        let [c0, c1, c2] = Self::layer([Mul(&c0, inverse), Mul(&c1, inverse), Mul(&c2, inverse)]);
        Self::mul(conjugate, &Powers([c0, zero, c1, zero, c2, zero]))
    }

    fn frobenius_constants() -> Self::Frobenius {
        Generic::<T, V>::frobenius_constants()
    }

    fn frobenius(constants: &Self::Frobenius, x: &Self::Big) -> Self::Big {
        Powers(constants.apply(x.0.each_ref()))
    }

    fn cyclotomic_square(x: &Self::Big) -> Self::Big {
        let mut square = *x;
        Self::cyclotomic_square_assign(&mut square);
        square
    }

    #[inline(never)]
    fn cyclotomic_square_assign(Powers(x): &mut Self::Big) {
        let xi = |j: usize| Self::times_xi(&x[j]);
        let wrapped = [&xi(3), &xi(4), &xi(5)];
        update::<Self, 6>(
            x,
            #[inline(always)]
            |x, n, place| match n {
                1 => Self::odd_coefficient(&x[2], wrapped[2], &x[n], place),
                3 | 5 => Self::odd_coefficient(&x[n / 2 - 1], &x[n / 2 + 2], &x[n], place),
                _ => Self::even_coefficient(&x[n / 2], &x[n / 2 + 3], wrapped[n / 2], &x[n], place),
            },
        );
    }

    /// The compressed form saves a third of the reductions, which does not repay its inversion.
    fn repeated_squares(x: &Self::Big, exponents: &[usize], mut sink: impl FnMut(&Self::Big)) {
        let (mut power, mut done) = (*x, 0);
        for &exponent in exponents {
            (done..exponent).for_each(|_| Self::cyclotomic_square_assign(&mut power));
            done = exponent;
            sink(&power);
        }
    }
}
