//! The arithmetic on the tower itself, over a prime field or over lanes.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::lanes::{LANES, Lanes, Simd};
use ena_field::layers::{self, Layers, Term};
use ena_field::{Coefficients, Invert, Linear, Prime, Ring};

use super::{Arithmetic, Frobenius, Over, cyclotomic};
use crate::{Cubic, Quadratic, Sextic, Tower};

/// The bottom of a tower over the prime field `F`: itself, or its lanes.
pub trait Bottom<F>: Invert {
    /// How many elements a value holds.
    const INPUTS: usize;
    /// From `element(input)`.
    fn gather(element: impl Fn(usize) -> F) -> Self;
    /// The same, times a constant.
    fn gather_scaled<'a>(element: impl Fn(usize) -> &'a F) -> Self
    where
        F: 'a;
    /// The element of each input.
    fn scatter(&self) -> [F; LANES];
}

impl<F: Prime> Bottom<F> for F {
    const INPUTS: usize = 1;

    #[inline(always)]
    fn gather(element: impl Fn(usize) -> F) -> F {
        element(0)
    }

    #[inline(always)]
    fn gather_scaled<'a>(element: impl Fn(usize) -> &'a F) -> F {
        *element(0)
    }

    #[inline(always)]
    fn scatter(&self) -> [F; LANES] {
        [*self; LANES]
    }
}

impl<F: Prime, V: Simd> Bottom<F> for Lanes<F, V> {
    const INPUTS: usize = LANES;

    fn gather(element: impl Fn(usize) -> F) -> Self {
        Self::from_elements(from_fn(element).each_ref())
    }

    #[inline(always)]
    fn gather_scaled<'a>(element: impl Fn(usize) -> &'a F) -> Self {
        Self::with_scalar_radix(from_fn(element))
    }

    fn scatter(&self) -> [F; LANES] {
        self.to_elements()
    }
}

/// Hands `sink` the element of Fe for each of the first `count` inputs of `value`.
#[inline]
pub(super) fn scatter<T: Tower, E>(value: &E, count: usize, mut sink: impl FnMut(usize, T::Fe))
where
    E: Coefficients<Leaf: Bottom<T::Fq>>,
{
    let mut leaves = [[<T::Fq as Linear>::zero(); LANES]; 3];
    for (i, leaf) in leaves[..E::DEGREE].iter_mut().enumerate() {
        *leaf = value.leaf(i).scatter();
    }
    (0..count).for_each(|input| sink(input, T::Fe::from_leaves(|i| leaves[i][input])));
}

/// One product after another, with `E` for Fe.
pub struct Serial<T, E>(PhantomData<(T, E)>);

impl<T, E: Ring> Layers for Serial<T, E> {
    type Value = E;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, E>; W]) -> [E; W] {
        layers::Serial::layer(terms)
    }
}

impl<T: Tower, E: Invert + Coefficients<Leaf: Bottom<T::Fq>>> Serial<T, E> {
    #[inline(always)]
    fn square_parts_wide(x: &Over<T, E>) -> Over<T, E::Wide> {
        let [even, odd] = &x.c;
        E::scope(
            #[inline(always)]
            move || {
                Quadratic::new(
                    even.plus(odd).mul_wide(&even.plus(&odd.times_root_plus(0))),
                    even.mul_wide(odd),
                )
            },
        )
    }
}

impl<T: Tower, E: Invert + Coefficients<Leaf: Bottom<T::Fq>>> Arithmetic for Serial<T, E> {
    type Tower = T;
    type Big = Over<T, E>;
    type Frobenius = Frobenius<E>;

    const INPUTS: usize = E::Leaf::INPUTS;

    #[inline]
    fn load<const W: usize>(value: impl Fn(usize, usize) -> T::Fe) -> [E; W] {
        from_fn(|item| E::from_leaves(|i| Bottom::gather(|input| *value(item, input).leaf(i))))
    }

    #[inline]
    fn load_scaled<'a, const W: usize>(value: impl Fn(usize, usize) -> &'a T::Fe) -> [E; W] {
        from_fn(|item| {
            E::from_leaves(|i| Bottom::gather_scaled(|input| value(item, input).leaf(i)))
        })
    }

    #[inline]
    fn store<const W: usize>(values: &[E; W], mut sink: impl FnMut(usize, usize, T::Fe)) {
        for (item, value) in values.iter().enumerate() {
            scatter::<T, E>(value, Self::INPUTS, |input, value| sink(item, input, value));
        }
    }

    #[inline]
    fn from_powers(powers: [E; 6]) -> Self::Big {
        Sextic::from_powers(powers)
    }

    #[inline]
    fn powers(x: &Self::Big) -> [E; 6] {
        x.powers()
    }

    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big {
        x.masked_with(y, mask)
    }

    #[inline(never)]
    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big {
        x.times(y)
    }

    /// Karatsuba's method in 13 products. Of the two halves of the factor, one is a binomial.
    #[inline(always)]
    fn mul_sparse(x: &Self::Big, [c0, c1, c2]: [&E; 3], middle: usize) -> Self::Big {
        let [even, odd] = &x.c;
        E::scope(
            #[inline(always)]
            move || {
                let sum = even.plus(odd);
                Ring::reduce(&if middle == 1 {
                    let v0 = Cubic::from_fn(
                        #[inline(always)]
                        |i| even.c[i].mul_wide(c0),
                    );
                    let cross = sum.mul_by_binomial([&c0.plus(c1), c2], 1);
                    Quadratic::karatsuba(&v0, &odd.mul_by_binomial([c1, c2], 1), &cross)
                } else {
                    let [o0, o1, o2] = &odd.c;
                    let v1 = Cubic::new(
                        <T::Xi as crate::NonResidue>::mul(o2).mul_wide(c2),
                        o0.mul_wide(c2),
                        o1.mul_wide(c2),
                    );
                    let cross = sum.mul_by_binomial([c0, &c1.plus(c2)], 1);
                    Quadratic::karatsuba(&even.mul_by_binomial([c0, c1], 1), &v1, &cross)
                })
            },
        )
    }

    #[inline(never)]
    fn combine(a: [&E; 2], [x, y]: [&Self::Big; 2]) -> Self::Big {
        Quadratic::from_fn(
            #[inline(always)]
            |i| {
                Cubic::from_fn(
                    #[inline(always)]
                    |j| E::dot(a, [&x.c[i].c[j], &y.c[i].c[j]]),
                )
            },
        )
    }

    #[inline(never)]
    fn square_parts(x: &Self::Big) -> Self::Big {
        Ring::reduce(&Self::square_parts_wide(x))
    }

    #[inline(never)]
    fn join_parts(parts: &Self::Big) -> Self::Big {
        Quadratic::complex_method(&parts.c[1], &parts.c[0]).settled()
    }

    #[inline(never)]
    fn squares_difference(c: [&E; 2], k: usize, parts: &Self::Big, y: &Self::Big) -> Self::Big {
        let square = Self::square_parts_wide(y);
        Self::join_parts(&Quadratic::from_fn(
            #[inline(always)]
            |i| Ring::reduce(&parts.c[i].mul_by_binomial(c, k).minus(&square.c[i])),
        ))
    }

    #[inline]
    fn conjugate(x: &Self::Big) -> Self::Big {
        x.conjugate()
    }

    fn inverse(x: &Self::Big) -> Self::Big {
        x.inverse_or_zero()
    }

    fn frobenius_constants() -> Frobenius<E> {
        Frobenius::of::<T>(|constant| Bottom::gather(|_| *constant))
    }

    #[inline(never)]
    fn frobenius(constants: &Frobenius<E>, x: &Self::Big) -> Self::Big {
        Sextic::from_powers(constants.apply(from_fn(|i| &x.c[i % 2].c[i / 2])))
    }

    #[inline(always)]
    fn cyclotomic_square(x: &Self::Big) -> Self::Big {
        cyclotomic::square(x)
    }

    fn repeated_squares(x: &Self::Big, exponents: &[usize], mut sink: impl FnMut(&Self::Big)) {
        // Decompressing a power costs about as much as compression saves on four squarings.
        let gap = |i: usize| exponents[i] - if i == 0 { 0 } else { exponents[i - 1] };
        let compressed = (0..exponents.len())
            .rfind(|&i| gap(i) > 4)
            .map_or(0, |i| i + 1);
        let (head, tail) = exponents.split_at(compressed);
        let last = cyclotomic::compressed_squares(x, head, &mut sink);
        cyclotomic::plain_squares::<Self>(last, head.last().map_or(0, |&n| n), tail, sink);
    }
}
