//! Residues as a ring, for the formulas that are not worth a sum of their own.

use core::marker::PhantomData;

use super::bases::B;
use super::reduction::reduced;
use super::values::{Residues, RnsWeight, Vector, each_vector};
use super::{Extension, Summand, sum};
use crate::backend::channels::Channels;
use crate::backend::mapped::written;
use crate::backend::vector::kernel::RNS_SUM;
use crate::lanes::Simd;
use crate::{Invert, Linear, Prime, Ring};

/// F itself, or F\[√−1\].
struct Small<F, V, const DEGREE: usize>(PhantomData<(F, V)>);

impl<F: Prime, V: Simd, const DEGREE: usize> Extension for Small<F, V, DEGREE> {
    type Field = F;
    type Vector = V;
    type Element = [Residues<F, V>; DEGREE];
    type Wide = [Residues<F, V, true>; DEGREE];
    const BETA: i64 = -1;
}

impl<F: Prime, V: Simd, const DEGREE: usize> Small<F, V, DEGREE> {
    #[inline(always)]
    fn dot<const K: usize>(
        a: [&[Residues<F, V>; DEGREE]; K],
        b: [&[Residues<F, V>; DEGREE]; K],
    ) -> [Residues<F, V, true>; DEGREE] {
        if const { K == 0 } {
            return [Linear::zero(); DEGREE];
        }
        written(
            #[inline(always)]
            |_, place| {
                V::kernel::<RNS_SUM, _>(
                    #[inline(always)]
                    move || {
                        let mut summands = [Summand::<Self>::Product(1, a[0], b[0]); K];
                        for (summand, (a, b)) in summands.iter_mut().zip(a.into_iter().zip(b)) {
                            *summand = Summand::Product(1, a, b);
                        }
                        sum(summands, place)
                    },
                )
            },
            #[inline(always)]
            |[wide]| *wide,
        )
    }

    #[inline(never)]
    fn reduce(wide: &[Residues<F, V, true>; DEGREE]) -> [Residues<F, V>; DEGREE] {
        match wide.iter().all(|x| x.weight().residues <= 1) {
            true => reduced::<Self, 1>(core::array::from_ref(wide))[0],
            false => Self::reduce(&wide.each_ref().map(Residues::with_reduced_residues)),
        }
    }
}

impl<F: Prime, V: Simd, const WIDE: bool> Residues<F, V, WIDE> {
    /// The same element, with the weight of a fresh one or of one product.
    #[inline(never)]
    pub(super) fn reduced_mod_p(&self) -> Self {
        let x = self.with_reduced_residues();
        if WIDE {
            let wide = Residues::<F, V>::reduce(&Residues::new(x.vectors, x.weight()))
                .mul_wide(&Ring::one());
            Self::new(wide.vectors, wide.weight())
        } else {
            let fresh = Residues::<F, V>::new(x.vectors, x.weight()).times(&Ring::one());
            Self::new(fresh.vectors, fresh.weight())
        }
    }
}

impl<F: Prime, V: Simd> Ring for Residues<F, V> {
    type Wide = Residues<F, V, true>;

    #[inline(always)]
    fn one() -> Self {
        Self::from_vectors(
            RnsWeight::FRESH,
            #[inline(always)]
            |base, v| Channels::load(&Self::BASES.base[base].one, v),
        )
    }

    #[inline(always)]
    fn mul_wide(&self, other: &Self) -> Self::Wide {
        Self::dot_wide([self], [other])
    }

    #[inline(always)]
    fn dot_wide<const K: usize>(a: [&Self; K], b: [&Self; K]) -> Self::Wide {
        Small::<F, V, 1>::dot(a.map(core::array::from_ref), b.map(core::array::from_ref))[0]
    }

    #[inline(always)]
    fn reduce(wide: &Self::Wide) -> Self {
        Small::<F, V, 1>::reduce(core::array::from_ref(wide))[0]
    }

    #[inline(always)]
    fn reduce_pair(wide: &[Self::Wide; 2]) -> [Self; 2] {
        Small::<F, V, 2>::reduce(wide)
    }

    #[inline(always)]
    fn complex_dot_wide<const K: usize>(a: [&[Self; 2]; K], b: [&[Self; 2]; K]) -> [Self::Wide; 2] {
        Small::<F, V, 2>::dot(a, b)
    }

    #[inline(always)]
    fn complex_square_wide(a: &[Self; 2]) -> [Self::Wide; 2] {
        Self::complex_dot_wide([a], [a])
    }
}

impl<F: Prime, V: Simd> Invert for Residues<F, V> {
    fn inverse_or_zero(&self) -> Self {
        Self::from_element(&self.to_element().inverse_or_zero())
    }

    /// X is a multiple kp if X/p has the same small residue k in all of B. Any |k| up to the
    /// greatest |X|/p will do, since then |X − kp| < N.
    fn zero_mask(&self) -> u8 {
        let x = &self.with_reduced_residues();
        let quotients = V::kernel::<RNS_SUM, _>(
            #[inline(always)]
            move || {
                each_vector::<F, V>(
                    #[inline(always)]
                    |v| {
                        let over_p = Vector::<V>::load(&Self::BASES.over_p, v);
                        Channels::residues(
                            &Self::column(B, v, over_p, x.vector(B, v)),
                            Self::moduli(B, v),
                        )
                    },
                )
            },
        );
        let k = |j: usize| Self::residue(B, &quotients, j);
        let greatest = i64::from(Self::LIMIT.integer) * Self::SHAPE.count as i64;
        let is_large = ((greatest.wrapping_sub(k(0)) | greatest.wrapping_add(k(0))) >> 63) as u64;
        let misfit =
            (1..Self::SHAPE.count).fold(is_large, |misfit, j| misfit | (k(j) ^ k(0)) as u64);
        subtle::ConstantTimeEq::ct_eq(&misfit, &0).unwrap_u8()
    }

    #[inline(always)]
    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        let mask = core::hint::black_box(u64::from(mask & 1).wrapping_neg());
        Self::chosen(&[!mask, mask], |n| [self, other][n])
    }
}
