//! Many key agreements, eight at a time.

use alloc::vec::Vec;
use core::array::from_fn;

use ena_curves::internal::{forms, threads};
use ena_curves::{Affine, Encoding, Projective};
use ena_field::Prime;
use ena_field::internal::leaving_no_trace;
use ena_field::lanes::{Job, LANES, Simd, dispatch};

use super::{Error, Inputs, SharedSecret, shared_secret};
use crate::ladder::batched;
use crate::wiping::BATCHED_LADDERS;

type Pair<'a> = (&'a [u8], &'a [u8]);
type Outcome = Result<SharedSecret, Error>;

pub(super) fn diffie_hellman<C: Encoding<Base: Prime>>(pairs: &[Pair<'_>]) -> Vec<Outcome> {
    // Filled in place, so that no copy of a secret is left on the heap.
    let mut outcomes = alloc::vec![Ok(SharedSecret::zeros(0)); pairs.len()];
    let groups = pairs.chunks(LANES).zip(outcomes.chunks_mut(LANES));
    threads::for_each(groups, |(pairs, outcomes)| {
        leaving_no_trace(BATCHED_LADDERS, || agree_group::<C>(pairs, outcomes))
    });
    outcomes
}

fn agree_group<C: Encoding<Base: Prime>>(pairs: &[Pair<'_>], outcomes: &mut [Outcome]) {
    let inputs = from_fn(|lane| {
        let (secret, public) = pairs.get(lane)?;
        let inputs = Inputs::<C>::new(secret, public);
        inputs.map_err(|error| outcomes[lane] = Err(error)).ok()
    });
    dispatch(Group {
        inputs: &inputs,
        outcomes,
    });
}

/// Up to eight agreements. A lane without inputs has its error already, or lies past the end.
struct Group<'a, C: Encoding> {
    inputs: &'a [Option<Inputs<'a, C>>; LANES],
    outcomes: &'a mut [Outcome],
}

impl<C: Encoding<Base: Prime>> Group<'_, C> {
    fn fill(self, agree: impl Fn(usize, &Inputs<'_, C>) -> SharedSecret) {
        for (lane, (inputs, outcome)) in self.inputs.iter().zip(self.outcomes).enumerate() {
            if let Some(inputs) = inputs {
                *outcome = Ok(agree(lane, inputs));
            }
        }
    }

    /// Idle lanes repeat the work of `filler`.
    #[inline(never)]
    fn batched<V: Simd>(self, filler: &Inputs<'_, C>) {
        let inputs = self
            .inputs
            .each_ref()
            .map(|inputs| inputs.as_ref().unwrap_or(filler));
        let products = batched::mul::<C, V>(inputs.map(|i| &i.public), inputs.map(|i| i.secret));
        let mut points = [Affine::identity(); LANES];
        Projective::batch_normalize(&products, &mut points);
        self.fill(|lane, _| shared_secret(points[lane].x()));
    }
}

impl<C: Encoding<Base: Prime>> Job for Group<'_, C> {
    type Output = ();

    fn scalar(self) {
        self.fill(|_, inputs| inputs.agree());
    }

    fn lanes<V: Simd>(self) {
        match self.inputs.iter().flatten().nth(forms::FEWEST_LADDERS - 1) {
            Some(filler) => self.batched::<V>(filler),
            None => self.scalar(),
        }
    }
}
