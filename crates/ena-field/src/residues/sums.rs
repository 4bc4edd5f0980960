//! Sums of products in an extension, by the schoolbook method.

use super::bases::{A, B};
use super::values::{Column, Residues, RnsWeight, Vector, Vectors};
use crate::backend::channels::{Channels, Moduli};
use crate::backend::mapped::{Place, Written, written};
use crate::counts::Array;
use crate::lanes::Simd;
use crate::unroll::unroll;
use crate::{Coefficients, Linear, Prime};

/// An element of the bottom field of `E`.
pub(super) type Leaf<E> = Residues<<E as Extension>::Field, <E as Extension>::Vector>;
pub(super) type WideLeaf<E> = Residues<<E as Extension>::Field, <E as Extension>::Vector, true>;

/// The ring F\[u\]/(u^D − β) in residues, for D ≤ 3.
pub trait Extension: Sized {
    /// The prime field F.
    type Field: Prime;
    /// The back end.
    type Vector: Simd;
    /// An element.
    type Element: Copy + Coefficients<Leaf = Leaf<Self>>;
    /// A sum of products.
    type Wide: Copy + Coefficients<Leaf = WideLeaf<Self>>;
    /// β = u^D.
    const BETA: i64;
}

#[inline(always)]
fn weight_of<F: Prime, V: Simd, T: Coefficients<Leaf = Residues<F, V>>>(x: &T) -> RnsWeight {
    let mut weight = x.leaf(0).weight();
    unroll!(always i < T::DEGREE => { weight = weight.or(x.leaf(i).weight()); });
    weight
}

// Each level of a nest of unrolled loops is a function: in one body their text would multiply.
#[inline(always)]
fn each_coefficient<V: Simd, T: Coefficients>(mut body: impl FnMut(usize)) {
    unroll!(i < T::DEGREE => { body(i); });
}

/// The weight of a product of fresh elements.
const fn spread<E: Extension>() -> u64 {
    1 + (E::Element::DEGREE as u64 - 1) * E::BETA.unsigned_abs()
}

/// Whether a factor has its residues reduced after its product by a small integer, which β makes large.
const fn reduces_factors<E: Extension>() -> bool {
    Leaf::<E>::HAS_LONG_MODULI && E::Element::DEGREE > 1 && E::BETA.unsigned_abs() > 1
}

/// A product, times a small integer.
pub enum Summand<'a, E: Extension> {
    /// k·a².
    Square(i8, &'a E::Element),
    /// k·a·b.
    Product(i8, &'a E::Element, &'a E::Element),
    /// k·a·b, where b lies in F.
    Scaled(i8, &'a E::Element, &'a Leaf<E>),
}

impl<E: Extension> Copy for Summand<'_, E> {}
impl<E: Extension> Clone for Summand<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Prime, V: Simd, E: Extension<Field = F, Vector = V>> Summand<'_, E> {
    /// Adds itself to the weights of a column and of its integer.
    #[inline(always)]
    fn weigh(self, [column, integer]: [u64; 2]) -> [u64; 2] {
        let beta = if E::Element::DEGREE > 1 {
            E::BETA.unsigned_abs()
        } else {
            1
        };
        // Only in a cubic does β meet a product that a square takes twice.
        let twice = if E::Element::DEGREE == 3 {
            2 * beta
        } else {
            beta.max(2)
        };
        let (k, sum, greatest, a, b) = match self {
            Self::Square(k, a) => (k, spread::<E>(), twice, weight_of(a), weight_of(a)),
            Self::Product(k, a, b) => (k, spread::<E>(), beta, weight_of(a), weight_of(b)),
            Self::Scaled(k, a, b) => (k, 1, 1, b.weight(), weight_of(a)),
        };
        let k = u64::from(k.unsigned_abs());
        let (multiplier, factors) = (
            Leaf::<E>::MULTIPLIER,
            [a.residues.into(), b.residues.into()],
        );
        let column = if const { !reduces_factors::<E>() } {
            multiplier.weight(column, factors, k * sum, k * greatest)
        } else if k * greatest * factors[0] <= Leaf::<E>::LIMIT.residues.into() {
            multiplier.weight(column, factors, E::Element::DEGREE as u64, 1)
        } else {
            u32::MAX.into()
        };
        [column, integer + k * sum * u64::from(a.integer * b.integer)]
    }

    /// Adds one of its vectors to the column of each coefficient.
    #[inline(always)]
    fn add_to(self, base: usize, v: usize, columns: &mut [Option<Column<V>>; 3]) {
        Vector::<V>::forget_loads();
        self.each_product(
            base,
            v,
            #[inline(always)]
            |c, a, b| match &mut columns[c] {
                Some(column) => Channels::add_product(column, a, b),
                column => *column = Some(Leaf::<E>::column(base, v, a, b)),
            },
        );
    }

    /// Hands `add` the factors of each product of vectors, after the coefficient that it goes to.
    #[inline(always)]
    fn each_product(self, base: usize, v: usize, mut add: impl FnMut(usize, Vector<V>, Vector<V>)) {
        #[inline(always)]
        fn times<E: Extension, C: Channels>(x: C, k: i64, moduli: Moduli) -> C {
            match k {
                1 => x,
                ..-1 | 2.. if const { reduces_factors::<E>() } => {
                    x.times(k, moduli).reduced(moduli)
                }
                _ => x.times(k, moduli),
            }
        }
        let moduli = Leaf::<E>::moduli(base, v);
        let degree = E::Element::DEGREE;
        let (k, a, b) = match self {
            Self::Square(k, a) => (k, a, a),
            Self::Product(k, a, b) => (k, a, b),
            Self::Scaled(k, a, b) => {
                let b = times::<E, _>(b.vector(base, v), k.into(), moduli);
                unroll!(i < E::Element::DEGREE => { add(i, a.leaf(i).vector(base, v), b); });
                return;
            }
        };
        let is_square = matches!(self, Self::Square(..));
        // There are registers to keep two coefficients of b, but not three.
        let kept = [b.leaf(0).vector(base, v), b.leaf(1).vector(base, v)];
        each_coefficient::<V, E::Element>(
            #[inline(always)]
            |i| {
                let a = a.leaf(i).vector(base, v);
                each_coefficient::<V, E::Element>(
                    #[inline(always)]
                    |j| {
                        if !is_square || i <= j {
                            let twice = if is_square && i < j { 2 } else { 1 };
                            let k = i64::from(k) * twice * if i + j < degree { 1 } else { E::BETA };
                            let b = if degree <= 2 {
                                kept[j % 2]
                            } else {
                                b.leaf(j).vector(base, v)
                            };
                            add((i + j) % degree, b, times::<E, _>(a, k, moduli));
                        }
                    },
                );
            },
        );
    }
}

/// Puts the sum, unreduced, in its `place`. It inlines, and so folds the summands' kinds and
/// factors: each kind of sum belongs in a [`Linear::scope`] of its own.
#[inline(always)]
pub fn sum<'a, F: Prime, V: Simd, E: Extension<Field = F, Vector = V>, const N: usize>(
    summands: [Summand<'_, E>; N],
    place: Place<'a, E::Wide>,
) -> Written<'a> {
    const { assert!(E::Element::DEGREE <= 3) };
    let (multiplier, bits) = (Leaf::<E>::MULTIPLIER, Leaf::<E>::SHAPE.bits);
    let mut weights = [0; 2];
    unroll!(n < N => { weights = summands.as_slice()[n].weigh(weights); });
    let [column, integer] = weights;
    let is_long = N * E::Element::DEGREE > multiplier.products(bits);
    let is_large = integer > Leaf::<E>::LIMIT.integer.into();
    if is_long || column > multiplier.column_limit(bits).into() || is_large {
        // A copy, so that the summands themselves need no address.
        return heavy(&{ summands }, is_large, place);
    }

    let mut sums = [WideLeaf::<E>::zero(); 3];
    if const { N * E::Element::DEGREE * Vectors::<F, V>::LEN <= 12 || Vectors::<F, V>::LEN == 1 } {
        unroll!(v < Vectors::<F, V>::LEN => { sum_vectors(&summands, v, &mut sums); });
    } else {
        // A loop, which the compiler must not unroll.
        for v in 0..core::hint::black_box(Vectors::<F, V>::LEN).min(Vectors::<F, V>::LEN) {
            sum_vectors(&summands, v, &mut sums);
        }
    }
    let weight = RnsWeight {
        residues: 1,
        integer: integer as u32,
    };
    place.put(E::Wide::from_leaves(
        #[inline(always)]
        |i| Residues::new(sums[i].vectors, weight),
    ))
}

/// Vector `v` of both bases in each coefficient, which is as many as fill the registers.
#[inline(always)]
fn sum_vectors<F: Prime, V: Simd, E: Extension<Field = F, Vector = V>, const N: usize>(
    summands: &[Summand<'_, E>; N],
    v: usize,
    sums: &mut [WideLeaf<E>; 3],
) {
    let mut columns = [[None; 3]; 2];
    unroll!(n < N => {
        summands.as_slice()[n].add_to(A, v, &mut columns[A]);
        summands.as_slice()[n].add_to(B, v, &mut columns[B]);
    });
    each_coefficient::<V, E::Element>(
        #[inline(always)]
        |c| {
            if let (Some(a), Some(b)) = (&columns[A][c], &columns[B][c]) {
                sums[c].vectors[A].items_mut()[v] = Channels::residues(a, Leaf::<E>::moduli(A, v));
                sums[c].vectors[B].items_mut()[v] = Channels::residues(b, Leaf::<E>::moduli(B, v));
            }
        },
    );
}

/// Puts a·b, unreduced, in its `place`, for b in F.
#[inline(always)]
pub(super) fn scaled<'a, E: Extension>(
    a: &E::Element,
    b: &Leaf<E>,
    place: Place<'a, E::Wide>,
) -> Written<'a> {
    Leaf::<E>::scope(
        #[inline(always)]
        move || sum([Summand::<E>::Scaled(1, a, b)], place),
    )
}

/// A sum past a limit, as that of each (k·a·uʲ)·bⱼ. Those factors have their residues reduced, and
/// are reduced modulo p if the sum `is_large`, so that each product is within the limits.
#[cold]
#[inline(never)]
fn heavy<'a, E: Extension>(
    summands: &[Summand<'_, E>],
    is_large: bool,
    place: Place<'a, E::Wide>,
) -> Written<'a> {
    let degree = E::Element::DEGREE;
    let lighter = |x: Leaf<E>| match is_large && x.weight().integer > 1 {
        true => x.reduced_mod_p(),
        false => x.with_reduced_residues(),
    };
    let mut total = E::Wide::from_leaves(|_| Linear::zero());
    for &summand in summands {
        let (k, a, b, count) = match summand {
            Summand::Square(k, a) => (k, a, a, degree),
            Summand::Product(k, a, b) => (k, a, b, degree),
            Summand::Scaled(k, a, b) => (k, a, &E::Element::from_leaf(b), 1),
        };
        for j in 0..count {
            let factor = |i: usize| i64::from(k) * if i < j { E::BETA } else { 1 };
            let a =
                E::Element::from_leaves(|i| lighter(a.leaf(i + degree - j).times_small(factor(i))));
            total = written(
                |_, place| scaled::<E>(&a, &lighter(*b.leaf(j)), place),
                |[product]| E::Wide::from_leaves(|i| total.leaf(i).plus(product.leaf(i))),
            );
        }
    }
    place.put(E::Wide::from_leaves(|i| {
        total.leaf(i).with_reduced_residues()
    }))
}
