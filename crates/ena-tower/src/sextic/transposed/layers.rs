//! A layer of products in Fe, one in each lane. Between layers a value is a row.

use ena_field::internal::fused::Row;
use ena_field::internal::{Layers, Term};
use ena_field::lanes::{LANES, Simd};
use ena_field::{Coefficients, Linear, Ring};

use super::{Single, Transposed, Vector};
use crate::Tower;

impl<T: Tower, V: Simd> Transposed<T, V> {
    /// Puts `rows[i]` in lane i.
    #[inline(always)]
    pub(super) fn pack(rows: &[&Single<T, V>; LANES]) -> Vector<T, V> {
        Self::kernel(
            #[inline(always)]
            move || {
                Coefficients::from_leaves(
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

    /// The values in the first `W` lanes.
    #[inline(always)]
    pub(super) fn unpack<const W: usize>(packed: &Vector<T, V>) -> [Single<T, V>; W] {
        const { assert!(W <= LANES) };
        Self::kernel(
            #[inline(always)]
            move || {
                let mut leaves = [[Row::zero(); LANES]; 3];
                for (i, rows) in leaves[..T::Fe::DEGREE].iter_mut().enumerate() {
                    *rows = Row::unpack(packed.leaf(i));
                }
                let mut values = [Linear::zero(); W];
                for (lane, value) in values.iter_mut().enumerate() {
                    *value = Single::<T, V>::from_leaves(
                        #[inline(always)]
                        |i| leaves[i][lane],
                    );
                }
                values
            },
        )
    }

    /// The value of each term.
    #[inline(always)]
    fn values<const W: usize>(terms: &[Term<'_, Single<T, V>>; W]) -> [Single<T, V>; W] {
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
        let live = terms.len();
        if terms.iter().all(|term| matches!(term, Term::Square(_))) {
            return Self::unpack(&Self::pack(&a).squared());
        }
        let seconds = terms
            .iter()
            .enumerate()
            .filter_map(|(i, term)| match *term {
                Term::Minor(.., c, d) => Some((i, c, d)),
                _ => None,
            });
        match seconds.clone().count() {
            0 => Self::unpack(&Self::pack(&a).times(&Self::pack(&b))),
            // The second products of the minors fit in the idle lanes.
            count if live + count <= LANES => {
                for ((_, c, d), lane) in seconds.clone().zip(live..) {
                    (a[lane], b[lane]) = (c, d);
                }
                let products = &Self::pack(&a).times(&Self::pack(&b));
                let products = &Self::unpack::<LANES>(products);
                let mut values = [products[0]; W];
                values.copy_from_slice(&products[..W]);
                for ((i, ..), lane) in seconds.zip(live..) {
                    values[i] = products[i].minus(&products[lane]);
                }
                values
            }
            _ => {
                let zero = Linear::zero();
                let [mut c, mut d] = [[&zero; LANES]; 2];
                for (i, x, y) in seconds {
                    (c[i], d[i]) = (x, y);
                }
                let c = &Self::pack(&c);
                let opposite = &Self::kernel(
                    #[inline(always)]
                    move || c.negated(),
                );
                Self::unpack(&Ring::dot(
                    [&Self::pack(&a), opposite],
                    [&Self::pack(&b), &Self::pack(&d)],
                ))
            }
        }
    }
}

impl<T: Tower, V: Simd> Layers for Transposed<T, V> {
    type Value = Single<T, V>;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W] {
        const { assert!(W > 0) };
        Self::values(&terms)
    }
}
