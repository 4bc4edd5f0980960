//! Layers of products, in which the reductions overlap.

use core::marker::PhantomData;

use super::Summand::{Product, Square};
use super::sums::Leaf;
use super::{Extension, Place, Residues, Summand, Written, scaled, sum, update, values};
use crate::lanes::Simd;
use crate::layers::Term;
use crate::{Coefficients, Linear, Prime};

/// F itself.
pub struct Ground<F, V>(PhantomData<(F, V)>);

impl<F: Prime, V: Simd> Extension for Ground<F, V> {
    type Field = F;
    type Vector = V;
    type Element = Residues<F, V>;
    type Wide = Residues<F, V, true>;
    const BETA: i64 = 1;
}

/// Defines a kernel for each kind of sum.
macro_rules! sums {
    ($(fn $name:ident($($factor:ident),*) = $summands:expr;)*) => {$(
        #[inline(always)]
        fn $name<'a, E: Extension>($($factor: &E::Element,)* place: Place<'a, E::Wide>) -> Written<'a> {
            Leaf::<E>::scope(#[inline(always)] move || {
                let summands: [Summand<'_, E>; _] = $summands;
                sum(summands, place)
            })
        }
    )*};
}

sums! {
    fn square(a) = [Square(1, a)];
    fn product(a, b) = [Product(1, a, b)];
    fn minor(a, b, c, d) = [Product(1, a, b), Product(-1, c, d)];
}

#[inline(always)]
fn put<'a, E: Extension>(term: &Term<'_, E::Element>, place: Place<'a, E::Wide>) -> Written<'a> {
    match *term {
        Term::Square(a) => square::<E>(a, place),
        Term::Mul(a, b) => product::<E>(a, b, place),
        Term::Scale(a, b) => scaled::<E>(a, b.leaf(0), place),
        Term::Minor(a, b, c, d) => minor::<E>(a, b, c, d, place),
    }
}

/// The value of each of the `terms`.
#[inline(always)]
pub fn layer<E: Extension, const W: usize>(terms: [Term<'_, E::Element>; W]) -> [E::Element; W] {
    values::<E, W>(
        #[inline(always)]
        |i, place| put::<E>(&terms[i], place),
    )
}

/// [`layer`], written over earlier `values`.
#[inline(always)]
pub fn layer_onto<E: Extension, const W: usize>(
    values: &mut [E::Element; W],
    terms: [Term<'_, E::Element>; W],
) {
    update::<E, W>(
        values,
        #[inline(always)]
        |_, i, place| put::<E>(&terms[i], place),
    );
}
