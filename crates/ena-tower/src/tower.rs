//! The towers of pairing curves: F(q^k) = Fe[w]/(w⁶ − ξ), over the field Fe of the twist.

use ena_field::internal::Representation;
use ena_field::{Coefficients, Invert, LazyField, Linear, Prime};

use crate::sextic::Frobenius;
use crate::{Cubic, Int, NonResidue, Quadratic, Root};

/// The field Fe = F(q)\[u\]/(u^e − β) of a sextic twist, with e = 2 or 3.
pub trait TwistField: LazyField {
    /// u^e.
    const BETA: i64;
    /// The same extension of another ring, such as lanes.
    #[doc(hidden)]
    type Over<T: Invert + Coefficients<Leaf = T>>: Invert + Coefficients<Leaf = T>;
    /// The same extension of values that only add.
    #[doc(hidden)]
    type Flat<T: Linear + Coefficients<Leaf = T>>: Linear + Coefficients<Leaf = T>;

    /// x₀ + x₁·u.
    #[doc(hidden)]
    fn from_pair<T: Invert + Coefficients<Leaf = T>>(parts: [T; 2]) -> Self::Over<T>;

    /// A square root if there is one, from such roots in `T`.
    #[doc(hidden)]
    fn root_over<T: Invert + Representation<Field = Self::Leaf>>(
        x: &Self::Over<T>,
        base_root: impl Fn(&T) -> T,
    ) -> Self::Over<T>;
}

impl<Fq: Prime, const BETA: i64> TwistField for Quadratic<Fq, Int<BETA>> {
    const BETA: i64 = BETA;
    type Over<T: Invert + Coefficients<Leaf = T>> = Quadratic<T, Int<BETA>>;
    type Flat<T: Linear + Coefficients<Leaf = T>> = Quadratic<T, Int<BETA>>;

    #[inline(always)]
    fn from_pair<T: Invert + Coefficients<Leaf = T>>(parts: [T; 2]) -> Self::Over<T> {
        Quadratic::from_array(parts)
    }

    fn root_over<T: Invert + Representation<Field = Fq>>(
        x: &Self::Over<T>,
        base_root: impl Fn(&T) -> T,
    ) -> Self::Over<T> {
        x.root_by::<Fq>(base_root)
    }
}

impl<Fq: Prime, const BETA: i64> TwistField for Cubic<Fq, Int<BETA>> {
    const BETA: i64 = BETA;
    type Over<T: Invert + Coefficients<Leaf = T>> = Cubic<T, Int<BETA>>;
    type Flat<T: Linear + Coefficients<Leaf = T>> = Cubic<T, Int<BETA>>;

    fn from_pair<T: Invert + Coefficients<Leaf = T>>([x0, x1]: [T; 2]) -> Self::Over<T> {
        Cubic::new(x0, x1, T::zero())
    }

    fn root_over<T: Invert + Representation<Field = Fq>>(
        x: &Self::Over<T>,
        base_root: impl Fn(&T) -> T,
    ) -> Self::Over<T> {
        x.root_by::<Fq>(base_root)
    }
}

/// An extension of degree 6 of `E`, whichever way it is built, by the powers of its root w.
pub trait Sextic<E> {
    /// Σ `powers[i]`·wⁱ.
    fn from_powers(powers: [E; 6]) -> Self;

    /// The coefficients of w⁰ … w⁵.
    fn powers(&self) -> [E; 6];
}

/// v³ = ξ and w² = v, as for F(q¹²).
impl<E: Copy, Xi: NonResidue> Sextic<E> for Quadratic<Cubic<E, Xi>, Root<0>> {
    #[inline(always)]
    fn from_powers([a0, a1, a2, a3, a4, a5]: [E; 6]) -> Self {
        Self::new(Cubic::new(a0, a2, a4), Cubic::new(a1, a3, a5))
    }

    #[inline(always)]
    fn powers(&self) -> [E; 6] {
        core::array::from_fn(|i| self.c[i % 2].c[i / 2])
    }
}

/// v² = ξ and w³ = v, as for F(q¹⁸).
impl<E: Copy, Xi: NonResidue> Sextic<E> for Cubic<Quadratic<E, Xi>, Root<0>> {
    #[inline(always)]
    fn from_powers([a0, a1, a2, a3, a4, a5]: [E; 6]) -> Self {
        Self::new(
            Quadratic::new(a0, a3),
            Quadratic::new(a1, a4),
            Quadratic::new(a2, a5),
        )
    }

    #[inline(always)]
    fn powers(&self) -> [E; 6] {
        core::array::from_fn(|i| self.c[i % 3].c[i / 3])
    }
}

/// The fields of a curve with a sextic twist. `cargo xtask gen-params` writes the implementations.
pub trait Tower: 'static + Copy + Send + Sync {
    /// The prime field.
    type Fq: Prime;
    /// The field of the twist: F(q²) or F(q³).
    type Fe: TwistField<Leaf = Self::Fq>;
    /// ξ = w⁶.
    type Xi: NonResidue;
    /// The field of the pairing's values: F(q¹²) or F(q¹⁸).
    type Fk: LazyField<Leaf = Self::Fq> + Sextic<Self::Fe>;

    /// u^(q−1).
    const FROBENIUS_U: Self::Fq;
    /// w^(i(q−1)) for i = 1 … 5.
    const FROBENIUS_W: [Self::Fe; 5];

    /// x^q in the field of the twist.
    #[inline]
    fn frobenius_twist(x: &Self::Fe) -> Self::Fe {
        crate::sextic::twist_frobenius(x, &Self::FROBENIUS_U)
    }

    /// x^q.
    fn frobenius(x: &Self::Fk) -> Self::Fk {
        Self::Fk::from_powers(Frobenius::of::<Self>(|x| *x).apply(x.powers().each_ref()))
    }
}
