//! The packed way: each coordinate lies across the lanes, in residues.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::internal::rns::{Extension, Residues, layer};
use ena_field::internal::{Layers, Term};
use ena_field::lanes::Simd;
use ena_field::{Coefficients, Linear, Prime, Ring};

use super::{Point, Way};
use crate::mul::{Multiples, Multiplier, Selector};
use crate::{CoefficientA, Curve, law};

/// One point, where `E` is the curve's field in residues.
pub struct Packed<C, E>(PhantomData<(C, E)>);

impl<F: Prime, V: Simd, C, E> Packed<C, E>
where
    C: Curve<Base: Coefficients<Leaf = F>>,
    E: Extension<Field = F, Vector = V, Element: Linear>,
{
    /// The multiple of a point. The curve must have odd order, and a = 0.
    pub fn multiply(point: &[C::Base; 3], by: &Multiplier<'_>) -> [C::Base; 3] {
        const { assert!(matches!(C::A, CoefficientA::Zero)) };
        let multiples = Multiples::<Self> {
            endomorphism: C::endomorphism_constants().each_ref().map(Self::constant),
            one: Coefficients::from_leaf(&Residues::one()),
        };
        let product = &multiples.multiply(&point.each_ref().map(Self::constant), by);
        from_fn(|c| C::Base::from_leaves(|i| product[c].leaf(i).to_element()))
    }
}

impl<C, E: Extension<Element: Linear>> Layers for Packed<C, E> {
    type Value = E::Element;

    const IS_RNS: bool = true;

    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, E::Element>; W]) -> [E::Element; W] {
        layer::<E, W>(terms)
    }
}

impl<F: Prime, V: Simd, C, E> Way for Packed<C, E>
where
    C: Curve<Base: Coefficients<Leaf = F>>,
    E: Extension<Field = F, Vector = V, Element: Linear>,
{
    type Curve = C;

    const INPUTS: usize = 1;

    fn constant(element: &C::Base) -> E::Element {
        Coefficients::from_leaves(|i| Residues::from_element(element.leaf(i)))
    }

    #[inline(always)]
    fn scope<T>(formula: impl FnOnce() -> T) -> T {
        Residues::<F, V>::scope(formula)
    }

    #[inline(always)]
    fn pick<'a, const N: usize>(
        selector: &Selector<N>,
        option: impl Fn(usize) -> &'a E::Element,
    ) -> E::Element
    where
        E::Element: 'a,
    {
        Coefficients::from_leaves(
            #[inline(always)]
            |i| {
                Residues::chosen(
                    selector.masks(),
                    #[inline(always)]
                    |n| option(n).leaf(i),
                )
            },
        )
    }

    #[inline(never)]
    fn double_repeatedly(p: &Point<Self>, count: usize) -> Point<Self> {
        let double = law::double::<Self>;
        match count {
            0 => *p,
            1 => double(p),
            2 => double(&double(p)),
            _ => {
                let mut point = double(p);
                for _ in 0..(count - 2) / 2 {
                    point = double(&double(&point));
                }
                if count % 2 == 1 {
                    double(&double(&point))
                } else {
                    double(&point)
                }
            }
        }
    }
}
