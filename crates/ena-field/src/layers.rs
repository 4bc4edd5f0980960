//! Formulas as layers of independent products.
//!
//! A formula written against [`Layers`] runs one product after another on [`Serial`], and a whole
//! layer at once on [`Spread`], with one product in each lane. Not a stable interface.
#![doc(hidden)]

use core::marker::PhantomData;

use crate::lanes::{LANES, Lanes, Row, Simd};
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

    /// The value of each term. At most eight.
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W];
}

/// One product after another.
pub struct Serial<T>(PhantomData<T>);

impl<T: Ring> Serial<T> {
    #[inline(always)]
    fn value(term: &Term<'_, T>) -> T {
        match *term {
            Term::Square(a) => a.squared(),
            Term::Mul(a, b) => a.times(b),
            Term::Scale(a, b) => a.times_base(b),
            Term::Minor(a, b, c, d) => T::reduce(&a.mul_wide(b).minus(&c.mul_wide(d))),
        }
    }
}

impl<T: Ring> Layers for Serial<T> {
    type Value = T;

    #[inline(never)]
    fn layer<const W: usize>(terms: [Term<'_, T>; W]) -> [T; W] {
        core::array::from_fn(|i| Self::value(&terms[i]))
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
    /// Puts `rows[i]` in lane i.
    #[inline(always)]
    pub fn pack(rows: &[&R; LANES]) -> P {
        R::scope(
            #[inline(always)]
            move || {
                P::from_leaves(
                    #[inline(always)]
                    |i| {
                        Row::pack(
                            #[inline(always)]
                            |lane| rows[lane].leaf(i),
                        )
                    },
                )
            },
        )
    }

    /// The value in each lane.
    #[inline(always)]
    pub fn unpack(packed: &P) -> [R; LANES] {
        R::scope(
            #[inline(always)]
            move || {
                let mut leaves = [[Row::zero(); LANES]; 3];
                for (i, rows) in leaves[..P::DEGREE].iter_mut().enumerate() {
                    *rows = Row::unpack(packed.leaf(i));
                }
                let mut values = [R::zero(); LANES];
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

    /// `row` in every lane.
    #[inline(always)]
    pub fn broadcast(row: &R) -> P {
        R::scope(
            #[inline(always)]
            move || {
                P::from_leaves(
                    #[inline(always)]
                    |i| row.leaf(i).broadcast(),
                )
            },
        )
    }

    #[inline(always)]
    fn values(terms: &[Term<'_, R>]) -> [R; LANES] {
        R::scope(
            #[inline(always)]
            move || {
                let zero = R::zero();
                let [mut a, mut b, mut c, mut d] = [[&zero; LANES]; 4];
                let mut minors = [0; LANES];
                let (mut squares_only, mut minor_count) = (true, 0);
                for (i, term) in terms.iter().enumerate() {
                    squares_only &= matches!(term, Term::Square(_));
                    match *term {
                        Term::Square(x) => (a[i], b[i]) = (x, x),
                        Term::Mul(x, y) | Term::Scale(x, y) => (a[i], b[i]) = (x, y),
                        Term::Minor(x, y, z, w) => {
                            (a[i], b[i], c[i], d[i]) = (x, y, z, w);
                            minors[minor_count] = i;
                            minor_count += 1;
                        }
                    }
                }
                if squares_only {
                    return Self::unpack(&Self::pack(&a).squared());
                }
                if terms.len() + minor_count > LANES {
                    let left = [&Self::pack(&a), &Self::pack(&c).negated()];
                    return Self::unpack(&P::dot(left, [&Self::pack(&b), &Self::pack(&d)]));
                }
                // The second products of the minors fit in the idle lanes.
                let seconds = minors[..minor_count].iter().zip(terms.len()..);
                for (&i, lane) in seconds.clone() {
                    (a[lane], b[lane]) = (c[i], d[i]);
                }
                let mut values = Self::unpack(&Self::pack(&a).times(&Self::pack(&b)));
                for (&i, lane) in seconds {
                    values[i] = values[i].minus(&values[lane]);
                }
                values
            },
        )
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
        const { assert!(W <= LANES) };
        *Self::values(&terms)
            .first_chunk()
            .expect("a layer fits the lanes")
    }
}
