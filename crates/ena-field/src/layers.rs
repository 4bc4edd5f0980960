//! Formulas as layers of independent products.
//!
//! A formula written against [`Layers`] runs one product after another on [`Serial`], and a whole
//! layer at once on [`Spread`], with one product in each lane. Not a stable interface.
#![doc(hidden)]

use core::marker::PhantomData;

use crate::lanes::{LANES, Lanes, Rearrange, Row, Shuffle, Simd, unroll};
use crate::{Coefficients, Linear, Prime, Ring};

/// One product, or two that share a reduction.
pub enum Term<'a, T> {
    /// a².
    Square(&'a T),
    /// a·b.
    Mul(&'a T, &'a T),
    /// a·b, where b lies in the bottom field of the tower.
    Scale(&'a T, &'a T),
    /// a·b − c·d.
    Minor(&'a T, &'a T, &'a T, &'a T),
}

/// A way to compute independent products.
pub trait Layers {
    /// The operands and results.
    type Value: Linear;

    /// The value of each of one to eight terms.
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W];
}

/// One product after another.
pub struct Serial<T>(PhantomData<T>);

impl<T: Ring> Serial<T> {
    #[inline(never)]
    fn value(term: &Term<'_, T>) -> T {
        match *term {
            Term::Square(a) => a.squared(),
            Term::Mul(a, b) => a.times(b),
            Term::Scale(a, b) => a.times_base(b),
            Term::Minor(a, b, c, d) => T::minor([a, b], [c, d]),
        }
    }
}

impl<T: Ring> Layers for Serial<T> {
    type Value = T;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, T>; W]) -> [T; W] {
        // Unrolled, so that each value is written straight to its place.
        let mut values = [T::zero(); W];
        unroll!(always i < W => { values.as_mut_slice()[i] = Self::value(&terms.as_slice()[i]); });
        values
    }
}

/// One product in each lane. `R` is a tower over rows, and `P` the same tower over lanes.
pub struct Spread<R, P>(PhantomData<(R, P)>);

impl<F, V, R, P> Spread<R, P>
where
    F: Prime,
    V: Simd,
    R: Linear + Coefficients<Leaf = Row<F, V>>,
    P: Ring + Coefficients<Leaf = Lanes<F, V>>,
{
    #[inline(always)]
    fn transposed(rows: &[&R; LANES]) -> P {
        P::from_leaves(
            #[inline(always)]
            |i| {
                Row::pack(
                    #[inline(always)]
                    |lane| rows[lane].leaf(i),
                )
            },
        )
    }

    /// Puts `rows[i]` in lane i.
    #[inline(always)]
    pub fn pack(rows: &[&R; LANES]) -> P {
        R::scope(
            #[inline(always)]
            move || Self::transposed(rows),
        )
    }

    /// The values in the first `W` lanes.
    #[inline(always)]
    pub fn unpack<const W: usize>(packed: &P) -> [R; W] {
        const { assert!(W <= LANES) };
        R::scope(
            #[inline(always)]
            move || {
                let mut leaves = [[Row::zero(); LANES]; 3];
                for (i, rows) in leaves[..P::DEGREE].iter_mut().enumerate() {
                    *rows = Row::unpack(packed.leaf(i));
                }
                let mut values = [R::zero(); W];
                for (lane, value) in values.iter_mut().enumerate() {
                    *value = R::from_leaves(
                        #[inline(always)]
                        |i| leaves[i][lane],
                    );
                }
                values
            },
        )
    }

    /// The value of term i in lane i.
    #[inline(always)]
    fn values(terms: &[Term<'_, R>]) -> P {
        let (Term::Square(first)
        | Term::Mul(first, _)
        | Term::Scale(first, _)
        | Term::Minor(first, ..)) = terms[0];
        let [mut a, mut b] = [[first; LANES]; 2];
        for (i, term) in terms.iter().enumerate() {
            (a[i], b[i]) = match *term {
                Term::Square(x) => (x, x),
                Term::Mul(x, y) | Term::Scale(x, y) | Term::Minor(x, y, ..) => (x, y),
            };
        }
        if terms.iter().all(|term| matches!(term, Term::Square(_))) {
            return Self::pack(&a).squared();
        }
        let seconds = terms
            .iter()
            .enumerate()
            .filter_map(|(i, term)| match *term {
                Term::Minor(.., c, d) => Some((i, c, d)),
                _ => None,
            });
        match seconds.clone().count() {
            0 => Self::pack(&a).times(&Self::pack(&b)),
            // The second products of the minors fit in the idle lanes.
            count if terms.len() + count <= LANES => {
                let mut sources = [LANES as u8; LANES];
                for ((i, c, d), lane) in seconds.zip(terms.len()..) {
                    (a[lane], b[lane], sources[i]) = (c, d, lane as u8);
                }
                let products = &Self::pack(&a).times(&Self::pack(&b));
                R::scope(
                    #[inline(always)]
                    move || products.minus(&products.picked(&P::zero(), Shuffle::new(sources))),
                )
            }
            _ => {
                let zero = R::zero();
                let [mut c, mut d] = [[&zero; LANES]; 2];
                for (i, x, y) in seconds {
                    (c[i], d[i]) = (x, y);
                }
                let opposite = R::scope(
                    #[inline(always)]
                    move || Self::transposed(&c).negated(),
                );
                P::dot(
                    [&Self::pack(&a), &opposite],
                    [&Self::pack(&b), &Self::pack(&d)],
                )
            }
        }
    }
}

impl<F, V, R, P> Layers for Spread<R, P>
where
    F: Prime,
    V: Simd,
    R: Linear + Coefficients<Leaf = Row<F, V>>,
    P: Ring + Coefficients<Leaf = Lanes<F, V>>,
{
    type Value = R;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, R>; W]) -> [R; W] {
        const { assert!(W > 0) };
        Self::unpack(&Self::values(&terms))
    }
}
