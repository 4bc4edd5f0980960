//! Sums of affine points by key.
//!
//! The terms of a key are cut into chains, and each lane adds up one chain. Chains of about one
//! length run together, so few lanes idle. A key with several chains takes another pass.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use super::affine::{Accumulator, Addends};
use super::points::Points;
use crate::Curve;
use crate::way::Elements;

/// Enough chains to share an inversion, and few enough to stay in the cache.
const AT_ONCE: usize = 512;
/// The most terms of a chain. Each raises the weight of the lanes' x by 4.
const LONGEST: usize = 24;

/// ± the point at a place, as a term of the sum for a key.
#[derive(Clone, Copy, Default)]
pub(super) struct Term {
    pub key: u32,
    pub place: u32,
    pub negated: bool,
}

/// A counting sort, for keys below `keys`.
fn sorted<T: Copy + Default>(
    items: impl Iterator<Item = T> + Clone,
    keys: usize,
    key: impl Fn(&T) -> usize,
) -> Vec<T> {
    let mut cursors = vec![0u32; keys + 1];
    items.clone().for_each(|item| cursors[key(&item) + 1] += 1);
    (0..keys).for_each(|key| cursors[key + 1] += cursors[key]);
    let mut sorted = vec![T::default(); cursors[keys] as usize];
    for item in items {
        let cursor = &mut cursors[key(&item)];
        sorted[*cursor as usize] = item;
        *cursor += 1;
    }
    sorted
}

/// The sum for each key below `keys`, whose point joins `points`. The identity is left out.
pub(super) fn sums<C: Curve, E: Elements<C::Base>>(
    terms: &[Term],
    keys: usize,
    points: &mut Points<C, E>,
) -> Vec<Term> {
    let mut terms = sorted(terms.iter().copied(), keys, |term| term.key as usize);
    let mut accumulators = Vec::new();
    loop {
        let longest = (terms.len() / AT_ONCE).clamp(2, LONGEST);
        let runs = terms.chunk_by(|a, b| a.key == b.key);
        let chains: Vec<_> = runs.flat_map(|run| run.chunks(longest)).collect();
        if chains.len() == terms.len() {
            return terms;
        }
        let long = (0..chains.len()).filter(|&i| chains[i].len() > 1);
        let long = sorted(long, LONGEST, |&i| LONGEST - chains[i].len());

        let mut sums: Vec<_> = chains.iter().map(|chain| Some(chain[0])).collect();
        let mut place = points.open(long.len().next_multiple_of(E::INPUTS));
        let size = long.len().div_ceil(long.len().div_ceil(AT_ONCE));
        for group in long.chunks(size.next_multiple_of(E::INPUTS)) {
            let members: Vec<_> = group.iter().map(|&i| chains[i]).collect();
            add_up(&members, points, &mut accumulators);
            for (accumulator, chunk) in accumulators.iter().zip(group.chunks(E::INPUTS)) {
                let vanished = accumulator.store(points, &from_fn(|input| place + input));
                for (input, &i) in chunk.iter().enumerate() {
                    let place = (place + input) as u32;
                    let sum = Term {
                        place,
                        ..chains[i][0]
                    };
                    sums[i] = (vanished >> input & 1 == 0).then_some(sum);
                }
                place += E::INPUTS;
            }
        }
        terms = sums.into_iter().flatten().collect();
    }
}

/// Leaves the sum of each chain, with the sign of its first term. The longest come first.
fn add_up<C: Curve, E: Elements<C::Base>>(
    chains: &[&[Term]],
    points: &Points<C, E>,
    accumulators: &mut Vec<Accumulator<C, E>>,
) {
    let addends = |chunk: usize, round: usize| {
        let mut addends = Addends {
            places: [0; _],
            negated: 0,
            present: 0,
        };
        let chains = chains[chunk * E::INPUTS..].iter().take(E::INPUTS);
        for (input, chain) in chains.enumerate() {
            if let Some(term) = chain.get(round) {
                addends.places[input] = term.place as usize;
                addends.negated |= u8::from(term.negated != chain[0].negated) << input;
                addends.present |= 1 << input;
            }
        }
        addends
    };
    let prefetch = |chains: &[&[Term]], round: usize| {
        points.prefetch(
            chains
                .iter()
                .filter_map(|chain| Some(chain.get(round)?.place)),
        );
    };
    (0..2).for_each(|round| prefetch(chains, round));
    accumulators.clear();
    let chunks = 0..chains.len().div_ceil(E::INPUTS);
    accumulators.extend(chunks.map(|chunk| Accumulator::new(points, &addends(chunk, 0).places)));
    for round in 1..chains[0].len() {
        let live = chains.partition_point(|chain| chain.len() > round);
        let next = |chunk: usize| {
            prefetch(
                &chains[chunk * E::INPUTS..live.min((chunk + 1) * E::INPUTS)],
                round + 1,
            );
        };
        let live = &mut accumulators[..live.div_ceil(E::INPUTS)];
        Accumulator::add_to_each(live, points, |chunk| addends(chunk, round), next);
    }
}
