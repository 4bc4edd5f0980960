//! From a sum of products T to T/M, by an extension to each base in turn.

use core::marker::PhantomData;

use super::bases::{A, B};
use super::sums::Extension;
use super::values::{Residues, RnsWeight, Vector, Vectors, blank};
use crate::backend::channels::Channels;
use crate::backend::mapped::{Map, Place, Written, map_onto, mapped, written};
use crate::backend::vector::kernel::{RNS_EXTEND_TO_A, RNS_EXTEND_TO_B};
use crate::counts::Array;
use crate::lanes::Simd;
use crate::unroll::unroll;
use crate::{Coefficients, Prime};

/// The residues in the base `TO` of `degree` integers: from their residues `from(i)` in the other
/// base, and the one term more whose factor is `last(i, v)`.
#[inline(always)]
fn extended<'a, F: Prime, V: Simd, const TO: usize>(
    degree: usize,
    from: impl Fn(usize) -> &'a Vectors<F, V>,
    last: impl Fn(usize, usize) -> Vector<V>,
) -> [Vectors<F, V>; 3] {
    let mut extended = [blank::<F, V>(); 3];
    if const { Vectors::<F, V>::LEN == 1 } {
        for (i, extended) in extended.iter_mut().enumerate().take(degree) {
            extended.items_mut()[0] = extend_one::<F, V, TO>(&from(i).items()[0], last(i, 0));
        }
        return extended;
    }
    extend_two::<F, V, TO>(0, degree, &from, &last, &mut extended);
    if const { Vectors::<F, V>::LEN > 2 } {
        extend_two::<F, V, TO>(2, degree, &from, &last, &mut extended);
    }
    extended
}

/// The only vector of one of those. Its products are in two chains, or the multiplier would wait.
#[inline(always)]
fn extend_one<F: Prime, V: Simd, const TO: usize>(from: &Vector<V>, last: Vector<V>) -> Vector<V> {
    let base = &Residues::<F, V>::BASES.base[TO];
    let count = const { Residues::<F, V>::SHAPE.count };
    let half = count.div_ceil(2);
    let first = Channels::load(&base.from_other[0], 0);
    let mut column = Channels::column(Channels::load(&base.extension, 0), first, from.spread(0));
    for n in 1..half {
        Channels::add_product(
            &mut column,
            Channels::load(&base.from_other[n], 0),
            from.spread(n),
        );
    }
    Channels::add_product(&mut column, Channels::load(&base.last, 0), last);
    Channels::add_products(
        &mut column,
        count - half,
        #[inline(always)]
        |n| {
            [
                Channels::load(&base.from_other[half + n], 0),
                from.spread(half + n),
            ]
        },
    );
    Channels::residues(&column, Residues::<F, V>::moduli(TO, 0))
}

/// Two vectors of each of those, from the `first` on.
#[inline(always)]
fn extend_two<'a, F: Prime, V: Simd, const TO: usize>(
    first: usize,
    degree: usize,
    from: &impl Fn(usize) -> &'a Vectors<F, V>,
    last: &impl Fn(usize, usize) -> Vector<V>,
    extended: &mut [Vectors<F, V>; 3],
) {
    let (base, end) = (
        &Residues::<F, V>::BASES.base[TO],
        Vectors::<F, V>::LEN.min(first + 2),
    );
    let mut columns = [[None; 2]; 3];
    unroll!(n < Residues::<F, V>::SHAPE.count => {
        Vector::<V>::forget_loads();
        for (i, columns) in columns.iter_mut().enumerate().take(degree) {
            let residue = (*from)(i).items()[n / Vector::<V>::WIDTH].spread(n);
            for v in first..end {
                let factor = Vector::<V>::load(&base.from_other[n], v);
                match &mut columns[v % 2] {
                    Some(column) => Channels::add_product(column, factor, residue),
                    column => *column = Some(Channels::column(Channels::load(&base.extension, v), factor, residue)),
                }
            }
        }
    });
    for (i, columns) in columns.iter_mut().enumerate().take(degree) {
        for v in first..end {
            if let Some(column) = &mut columns[v % 2] {
                Channels::add_product(column, Channels::load(&base.last, v), (*last)(i, v));
            }
        }
    }
    for (columns, extended) in columns.iter().zip(extended).take(degree) {
        for v in first..end {
            if let Some(column) = &columns[v % 2] {
                extended.items_mut()[v] =
                    Channels::residues(column, Residues::<F, V>::moduli(TO, v));
            }
        }
    }
}

/// From a sum with fresh residues to those of the result in B.
struct FirstHalf<E>(PhantomData<E>);

/// Those of each coefficient.
type InB<E> = [Vectors<<E as Extension>::Field, <E as Extension>::Vector>; 3];

impl<F: Prime, V: Simd, E: Extension<Field = F, Vector = V>> Map<E::Wide> for FirstHalf<E> {
    type Output = InB<E>;

    #[inline(always)]
    fn of(sum: &E::Wide) -> InB<E> {
        debug_assert!((0..E::Wide::DEGREE).all(|i| sum.leaf(i).weight().residues <= 1));
        extended::<F, V, B>(
            E::Wide::DEGREE,
            #[inline(always)]
            |i| &sum.leaf(i).vectors[A],
            #[inline(always)]
            |i, v| sum.leaf(i).vector(B, v),
        )
    }
}

/// From those to the element.
struct SecondHalf<E>(PhantomData<E>);

impl<F: Prime, V: Simd, E: Extension<Field = F, Vector = V>> Map<InB<E>> for SecondHalf<E> {
    type Output = E::Element;

    #[inline(always)]
    fn of(in_b: &InB<E>) -> E::Element {
        let (degree, mut k) = (E::Element::DEGREE, [in_b[0].items()[0]; 3]);
        // The k of X = Σ ρⱼ·N/bⱼ − kN, for |X| ≤ 0.49N: the nearest integer to Σ ρⱼ/bⱼ.
        for (k, rho) in k.iter_mut().zip(in_b).take(degree) {
            *k = Channels::rounded_total(rho.items(), Residues::<F, V>::SHAPE.bits);
        }
        let in_a = extended::<F, V, A>(
            degree,
            #[inline(always)]
            |i| &in_b[i],
            #[inline(always)]
            |i, _| k[i],
        );
        E::Element::from_leaves(
            #[inline(always)]
            |i| Residues::new([in_a[i], in_b[i]], RnsWeight::FRESH),
        )
    }
}

/// The reductions of sums whose residues are fresh. Each half is a long chain, so all the sums go
/// through one before the other.
#[inline(always)]
pub(super) fn reduced<E: Extension, const N: usize>(sums: &[E::Wide; N]) -> [E::Element; N] {
    mapped::<E::Vector, RNS_EXTEND_TO_A, SecondHalf<E>, _, N>(&mapped::<
        E::Vector,
        RNS_EXTEND_TO_B,
        FirstHalf<E>,
        _,
        N,
    >(sums))
}

/// The reductions of the `N` sums that `sum(i, place)` puts in their places.
#[inline(always)]
pub fn values<E: Extension, const N: usize>(
    sum: impl for<'a> Fn(usize, Place<'a, E::Wide>) -> Written<'a>,
) -> [E::Element; N] {
    written(
        sum,
        #[allow(clippy::redundant_closure, reason = "a function's shim is not inlined")]
        #[inline(always)]
        |sums| reduced::<E, N>(sums),
    )
}

/// Replaces `x` by such reductions, of sums that may read it.
#[inline(always)]
pub fn update<E: Extension, const N: usize>(
    x: &mut [E::Element; N],
    sum: impl for<'a> Fn(&[E::Element; N], usize, Place<'a, E::Wide>) -> Written<'a>,
) {
    let in_b = &written(
        #[inline(always)]
        |i, place| sum(x, i, place),
        #[allow(clippy::redundant_closure, reason = "a function's shim is not inlined")]
        #[inline(always)]
        |sums| mapped::<E::Vector, RNS_EXTEND_TO_B, FirstHalf<E>, _, N>(sums),
    );
    map_onto::<E::Vector, RNS_EXTEND_TO_A, SecondHalf<E>, _, N>(x, in_b);
}
