//! The fields of a net's two vectors, within a pairing curve's tower.

use core::marker::PhantomData;

use ena_field::{Coefficients, Invert, Linear};
use ena_net::rank2::{Fields, Subfield};
use ena_tower::sextic::Element;
use ena_tower::{Cubic, Tower};

/// Fe or F(q^k), with lazy or eager reduction.
pub(super) trait Level<P: Tower>: Invert + PartialEq + Coefficients<Leaf = P::Fq> {}

impl<P: Tower, T: Invert + PartialEq + Coefficients<Leaf = P::Fq>> Level<P> for T {}

/// The same element on another level, which must hold it.
pub(super) fn convert<X: Coefficients, Y: Coefficients<Leaf = X::Leaf>>(x: &X) -> Y {
    Y::from_leaves(|i| {
        if i < X::DEGREE {
            *x.leaf(i)
        } else {
            Linear::zero()
        }
    })
}

/// The first vector lies in `S`, and the second in `T`, which is F(q^k).
pub(super) struct Levels<P, S, T>(PhantomData<(P, S, T)>);

impl<P: Tower, S: Level<P>, T: Level<P>> Fields for Levels<P, S, T> {
    type First = S;
    type Second = T;

    fn embed(x: &S) -> T {
        Subfield::<S, T>::embed(x)
    }

    fn dot<const K: usize>(a: [&T; K], b: [&S; K]) -> T {
        Subfield::<S, T>::dot(a, b)
    }

    /// On both models, every x is even in w, and so lies in F(q^(k/2)).
    fn times_function_of_x(a: &T, b: &T) -> T {
        let product =
            Subfield::<Cubic<P::Fe, P::Xi>, Element<P>>::dot([&convert(a)], [&convert(b)]);
        convert(&product)
    }
}
