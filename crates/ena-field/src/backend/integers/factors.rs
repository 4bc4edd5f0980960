//! Factors whose digits are made as a product reads them.
//!
//! Storing a vector holds up the multiplier, while loads and additions run beside it, and
//! permutations nearly so. So no factor is ever written out, and a sum stays in registers over all
//! its terms.

use super::Madd52;
use super::constants::Integers;
use crate::backend::columns::Columns;
use crate::backend::products::{Convolution, Factor, Paired, RowFactor, Shifted, Terms};
use crate::backend::vector::LANES;
use crate::counts::Array;
use crate::{Coefficients, Prime};

/// `A`·(xᵢ + `B`·xⱼ) for the coefficients (i, j) of a factor x. `A` is ±1, and `B` is 0 or ±1.
#[derive(Clone, Copy)]
pub(super) struct Form<const A: i8, const B: i8>(pub usize, pub usize);

/// xᵢ.
#[inline(always)]
pub(super) fn coefficient(i: usize) -> Form<1, 0> {
    Form(i, i)
}

/// Any [`Form`].
pub(super) trait AnyForm: Copy {
    /// Whether it has two coefficients.
    const IS_SUM: bool;
    const IS_NEGATED: bool;

    /// The bracket, on one digit of each coefficient.
    fn bracket<V: Madd52>(self, digit: impl Fn(usize) -> V) -> V;
}

impl<const A: i8, const B: i8> AnyForm for Form<A, B> {
    const IS_SUM: bool = B != 0;
    const IS_NEGATED: bool = A < 0;

    #[inline(always)]
    fn bracket<V: Madd52>(self, digit: impl Fn(usize) -> V) -> V {
        if const { B == 0 } {
            digit(self.0)
        } else if const { B > 0 } {
            digit(self.0).add(digit(self.1))
        } else {
            digit(self.0).sub(digit(self.1))
        }
    }
}

/// The sources of x·wʲ among the lanes of x, which are 0…5, and those of ξx, which are 8…13.
const SHIFTS: [[u64; LANES]; 8] = [
    [0, 1, 2, 3, 4, 5, 6, 7],
    [13, 0, 1, 2, 3, 4, 6, 7],
    [12, 13, 0, 1, 2, 3, 6, 7],
    [11, 12, 13, 0, 1, 2, 6, 7],
    [10, 11, 12, 13, 0, 1, 6, 7],
    [9, 10, 11, 12, 13, 0, 6, 7],
    [0; LANES],
    [0; LANES],
];

#[inline(always)]
fn shifted<F: Prime, V: Madd52>(
    Shifted([x, xi_x], j): &Shifted<'_, impl Coefficients<Leaf: Factor<F, V>>>,
    form: impl AnyForm,
    i: usize,
) -> V {
    let x = form.bracket(
        #[inline(always)]
        |c| x.leaf(c).digits().items()[i],
    );
    let xi_x = form.bracket(
        #[inline(always)]
        |c| xi_x.leaf(c).digits().items()[i],
    );
    x.pick(xi_x, V::from_array(SHIFTS[j % 8]))
}

/// Adds `left(a)·right(b)` to `sum` for each term (a, b).
pub(super) struct Adder<F: Prime, V: Madd52, L, R> {
    pub sum: Columns<F, V>,
    pub left: L,
    pub right: R,
}

impl<F: Prime, V: Madd52, L: AnyForm, R: AnyForm> Adder<F, V, L, R> {
    /// One term, from the digits of the two brackets.
    #[inline(always)]
    fn add(&mut self, a: impl Fn(L, usize) -> V, b: impl Fn(R, usize) -> V) {
        #[inline(always)]
        fn with_offset<F: Prime, V: Madd52, A: AnyForm>(
            form: A,
            bracket: impl Fn(A, usize) -> V,
        ) -> impl Fn(usize) -> V {
            #[inline(always)]
            move |i| {
                let offset = V::splat(Integers::<F>::OFFSET[i]);
                if const { A::IS_NEGATED } {
                    offset.sub(bracket(form, i))
                } else {
                    offset.add(bracket(form, i))
                }
            }
        }
        let (a, b) = (
            with_offset::<F, V, L>(self.left, a),
            with_offset::<F, V, R>(self.right, b),
        );
        // The second operand is made between the products, so it should be the dearer one.
        if const { L::IS_SUM } {
            self.sum.add_uncarried_product(b, a);
        } else {
            self.sum.add_uncarried_product(a, b);
        }
    }

    /// One term, of factors with these coefficients.
    #[inline(always)]
    pub fn add_whole<T: Factor<F, V>>(&mut self, a: &[T], b: &[T]) {
        self.add(
            #[inline(always)]
            |form, i| {
                form.bracket(
                    #[inline(always)]
                    |c| a[c].digits().items()[i],
                )
            },
            #[inline(always)]
            |form, i| {
                form.bracket(
                    #[inline(always)]
                    |c| b[c].digits().items()[i],
                )
            },
        );
    }
}

/// The terms of a sum, with factors of two coefficients.
pub(super) trait Addends<F: Prime, V: Madd52>: Copy {
    fn count(self) -> usize;
    fn add_to(self, adder: &mut Adder<F, V, impl AnyForm, impl AnyForm>);
}

impl<F: Prime, V: Madd52, T: Factor<F, V>> Addends<F, V> for Terms<'_, [T; 2]> {
    #[inline(always)]
    fn count(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn add_to(self, adder: &mut Adder<F, V, impl AnyForm, impl AnyForm>) {
        for &(a, b) in self {
            adder.add_whole(a, b);
        }
    }
}

impl<
    F: Prime,
    V: Madd52,
    T: Coefficients<Leaf: Factor<F, V>>,
    S: Coefficients<Leaf: RowFactor<F, V>>,
> Addends<F, V> for Convolution<'_, T, S>
{
    #[inline(always)]
    fn count(self) -> usize {
        self.by_pairs.len() + self.by_rows.len()
    }

    #[inline(always)]
    fn add_to(self, adder: &mut Adder<F, V, impl AnyForm, impl AnyForm>) {
        for (a, Paired(b, j)) in self.by_pairs {
            adder.add(
                #[inline(always)]
                |form, i| shifted::<F, V>(a, form, i),
                #[inline(always)]
                |form, i| {
                    form.bracket(
                        #[inline(always)]
                        |c| b.leaf(c).digits().items()[i].splat_pair(*j),
                    )
                },
            );
        }
        for (a, b) in self.by_rows {
            adder.add(
                #[inline(always)]
                |form, i| shifted::<F, V>(a, form, i),
                #[inline(always)]
                |form, i| {
                    form.bracket(
                        #[inline(always)]
                        |c| V::splat(b.leaf(c).octets().items()[i / LANES].to_array()[i % LANES]),
                    )
                },
            );
        }
    }
}
