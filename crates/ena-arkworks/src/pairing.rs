//! arkworks' `Pairing`.

use alloc::vec::Vec;
use core::marker::PhantomData;

use ark_ec::CurveConfig;
use ark_ec::pairing::{MillerLoopOutput, Pairing, PairingOutput};
use ark_ff::Zero;
use ena_engine::MillerLoopResult;

use crate::convert::{from_ena, to_ena};
use crate::curves::{Base, Curve};
use crate::{Affine, G2Prepared, Projective};

/// arkworks' pairing `E`, computed by ena's Miller loop. The values are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Engine<E>(PhantomData<E>);

impl<E: Curve> Pairing for Engine<E> {
    type BaseField = Base<E::G1>;
    type ScalarField = <E::G1 as CurveConfig>::ScalarField;
    type G1 = Projective<E::G1>;
    type G1Affine = Affine<E::G1>;
    type G1Prepared = Affine<E::G1>;
    type G2 = Projective<E::G2>;
    type G2Affine = Affine<E::G2>;
    type G2Prepared = G2Prepared<E>;
    type TargetField = E::Target;

    /// The value is arkworks' up to a factor that the final exponentiation removes.
    ///
    /// # Panics
    /// As in arkworks, if the lists have unequal lengths.
    fn multi_miller_loop(
        p: impl IntoIterator<Item = impl Into<Self::G1Prepared>>,
        q: impl IntoIterator<Item = impl Into<Self::G2Prepared>>,
    ) -> MillerLoopOutput<Self> {
        let p = Vec::from_iter(p.into_iter().map(|p| p.into().to_ena()));
        let q = Vec::from_iter(q.into_iter().map(|q| q.into().lines));
        assert_eq!(
            p.len(),
            q.len(),
            "the numbers of points in G1 and in G2 differ"
        );
        let value = ena_engine::multi_miller_loop(&Vec::from_iter(p.iter().zip(&q)));
        MillerLoopOutput(from_ena(&value.to_field()))
    }

    fn final_exponentiation(value: MillerLoopOutput<Self>) -> Option<PairingOutput<Self>> {
        (!value.0.is_zero()).then(|| {
            let value = MillerLoopResult::<E::Ena>::from_field(&to_ena(&value.0));
            PairingOutput(from_ena(&value.final_exponentiation().to_field()))
        })
    }
}
