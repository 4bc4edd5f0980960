//! From the active back end to the ways that use its lanes, for G1 and G2.

use core::marker::PhantomData;

use ena_field::Prime;
use ena_field::internal::rns::{Ground, Residues};
use ena_field::internal::root_candidate;
use ena_field::lanes::{Job, Lanes, Simd, dispatch};
use ena_tower::TwistField;
use ena_tower::sextic::{self, fits_lanes, growth};

use super::Task;
use super::packed::Packed;
use crate::curve::has_even_order;
use crate::mul::Multiplier;
use crate::{Curve, G1, G2, PairingCurve, Twist, forms};

/// Whether the group law keeps the lanes' bound on weights. Products by the numerator and by the
/// denominator of b raise a weight by these factors, and a product's own sums by `spread`.
const fn law_fits_lanes(numerator: u64, denominator: u64, spread: u64) -> bool {
    // The heaviest operands are n and yy + 6s, and in a doubling 4·yz.
    let [b, d] = [numerator as u128, denominator as u128];
    let heaviest = if 18 * b > 14 * d {
        18 * b + 2 * d
    } else {
        16 * d
    };
    heaviest * spread as u128 <= 1 << 10
}

const fn twist_fits_lanes<P: PairingCurve>() -> bool {
    let (b, xi, spread) = (
        P::B.unsigned_abs(),
        growth::<P>(),
        2 + P::Fe::BETA.unsigned_abs(),
    );
    fits_lanes::<P>()
        && match P::TWIST {
            Twist::M => law_fits_lanes(b.saturating_mul(xi), 1, spread),
            Twist::D => law_fits_lanes(b, xi, spread),
        }
}

pub(crate) fn batched_in_g1<P: PairingCurve, T: Task<G1<P>>>(task: &T) -> Option<T::Output> {
    if const { law_fits_lanes(P::B.unsigned_abs(), 1, 1) } {
        dispatch(Batched::<G1<P>, T>(task, PhantomData))
    } else {
        None
    }
}

pub(crate) fn batched_in_g2<P: PairingCurve, T: Task<G2<P>>>(task: &T) -> Option<T::Output> {
    if const { twist_fits_lanes::<P>() } {
        dispatch(Batched::<G2<P>, T>(task, PhantomData))
    } else {
        None
    }
}

pub(crate) fn packed_in_g1<P: PairingCurve>(
    point: &[P::Fq; 3],
    by: &Multiplier<'_>,
) -> Option<[P::Fq; 3]> {
    if const { law_fits_lanes(P::B.unsigned_abs(), 1, 1) && !has_even_order::<G1<P>>() } {
        dispatch(Multiple::<G1<P>>(point, by))
    } else {
        None
    }
}

pub(crate) fn packed_in_g2<P: PairingCurve>(
    point: &[P::Fe; 3],
    by: &Multiplier<'_>,
) -> Option<[P::Fe; 3]> {
    if const { twist_fits_lanes::<P>() && !has_even_order::<G2<P>>() } {
        dispatch(Multiple::<G2<P>>(point, by))
    } else {
        None
    }
}

pub(crate) fn inverse_roots<P: PairingCurve>(x: &[P::Fq; 2]) -> Option<[P::Fq; 2]> {
    dispatch(InverseRoots::<P>(x))
}

struct InverseRoots<'a, P: PairingCurve>(&'a [P::Fq; 2]);

struct Batched<'a, C, T>(&'a T, PhantomData<C>);

struct Multiple<'a, C: Curve>(&'a [C::Base; 3], &'a Multiplier<'a>);

fn root<F: Prime, V: Simd>(x: &Lanes<F, V>) -> Lanes<F, V> {
    root_candidate(x, |constant| Lanes::splat(&constant))
}

impl<P: PairingCurve, T: Task<G1<P>>> Job for Batched<'_, G1<P>, T> {
    type Output = Option<T::Output>;

    fn scalar(self) -> Self::Output {
        None
    }

    fn lanes<V: Simd>(self) -> Self::Output {
        Some(self.0.run(root::<P::Fq, V>))
    }
}

impl<P: PairingCurve, T: Task<G2<P>>> Job for Batched<'_, G2<P>, T> {
    type Output = Option<T::Output>;

    fn scalar(self) -> Self::Output {
        None
    }

    fn lanes<V: Simd>(self) -> Self::Output {
        Some(self.0.run(|x| P::Fe::root_over(x, root::<P::Fq, V>)))
    }
}

impl<P: PairingCurve> Job for Multiple<'_, G1<P>> {
    type Output = Option<[P::Fq; 3]>;

    fn scalar(self) -> Self::Output {
        None
    }

    fn lanes<V: Simd>(self) -> Self::Output {
        if const { !forms::packs_in_g1::<P, V>() } {
            None
        } else {
            Some(Packed::<G1<P>, Ground<P::Fq, V>>::multiply(self.0, self.1))
        }
    }
}

impl<P: PairingCurve> Job for Multiple<'_, G2<P>> {
    type Output = Option<[P::Fe; 3]>;

    fn scalar(self) -> Self::Output {
        None
    }

    fn lanes<V: Simd>(self) -> Self::Output {
        Some(Packed::<G2<P>, sextic::Rns<P, V>>::multiply(self.0, self.1))
    }
}

impl<P: PairingCurve> Job for InverseRoots<'_, P> {
    type Output = Option<[P::Fq; 2]>;

    fn scalar(self) -> Self::Output {
        None
    }

    fn lanes<V: Simd>(self) -> Self::Output {
        if const { !forms::packs_roots::<P, V>() } {
            None
        } else {
            Some(Residues::<P::Fq, V>::inverse_roots(self.0))
        }
    }
}
