//! Formulas as layers of independent products.
//!
//! A formula written against [`Layers`] runs one product after another on [`Serial`], and a whole
//! layer at once where it is packed, in digits or in residues.

use core::marker::PhantomData;

use crate::unroll::unroll;
use crate::{Linear, Ring};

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

impl<T: Ring> Term<'_, T> {
    /// Its value.
    #[inline(always)]
    pub fn value(&self) -> T {
        match *self {
            Self::Square(a) => a.squared(),
            Self::Mul(a, b) => a.times(b),
            Self::Scale(a, b) => a.times_base(b),
            Self::Minor(a, b, c, d) => T::minor([a, b], [c, d]),
        }
    }
}

/// A way to compute independent products.
pub trait Layers {
    /// The operands and results.
    type Value: Linear;

    /// Whether values are residues. Only reductions are then dear, and a factor that is a long sum
    /// costs more than a second product.
    const IS_RNS: bool = false;

    /// The value of each of one to eight terms.
    fn layer<const W: usize>(terms: [Term<'_, Self::Value>; W]) -> [Self::Value; W];

    /// [`Self::layer`], written over earlier `values`. In residues that saves a long copy.
    #[inline(always)]
    fn layer_onto<const W: usize>(
        values: &mut [Self::Value; W],
        terms: [Term<'_, Self::Value>; W],
    ) {
        *values = Self::layer(terms);
    }

    /// The value of one term.
    #[inline(always)]
    fn product(term: Term<'_, Self::Value>) -> Self::Value {
        Self::layer([term])[0]
    }

    /// A sum of a few values, carried if a product needs that.
    #[inline(always)]
    fn carried_factor(x: Self::Value) -> Self::Value {
        if const { Self::IS_RNS } {
            x.carried()
        } else {
            x
        }
    }
}

/// One product after another.
pub struct Serial<T>(PhantomData<T>);

impl<T: Ring> Serial<T> {
    #[inline(never)]
    fn value(term: &Term<'_, T>) -> T {
        term.value()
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
