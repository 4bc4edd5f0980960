//! Many pairs at once: independent pairings, and products. Work is cut into chunks of fixed size,
//! which threads share under the `rayon` feature.

use core::borrow::Borrow;
#[cfg(feature = "alloc")]
use core::ops::Add;

use ena_curves::internal::threads;
use ena_curves::{Affine, G1, G2, LengthMismatch};
use ena_field::ff::Field;
use ena_field::lanes::LANES;
use ena_tower::sextic::Element;

use super::compiled::SHARED_PAIRS;
use super::{Gt, MillerLoopResult, Pair, PairingEngine};

/// The pairing of each pair, by nets, written to `values`. Fails if the lengths differ.
pub fn pairing_batch_into<P: PairingEngine>(
    pairs: &[Pair<P>],
    values: &mut [Gt<P>],
) -> Result<(), LengthMismatch> {
    LengthMismatch::check(pairs.len(), values.len())?;
    let pair_chunk = |(pairs, values): (&[Pair<P>], &mut [Gt<P>])| {
        let mut elements = [Element::<P>::ONE; LANES];
        P::compiled().net_pairings(pairs, &mut elements);
        values
            .iter_mut()
            .zip(elements)
            .for_each(|(value, element)| *value = Gt(element));
    };
    threads::for_each(
        pairs.chunks(LANES).zip(values.chunks_mut(LANES)),
        pair_chunk,
    );
    Ok(())
}

/// [`pairing_batch_into`] a new vector.
#[cfg(feature = "alloc")]
pub fn pairing_batch<P: PairingEngine>(pairs: &[Pair<P>]) -> alloc::vec::Vec<Gt<P>> {
    let mut values = alloc::vec![Gt::identity(); pairs.len()];
    // The lengths are equal.
    let _ = pairing_batch_into(pairs, &mut values);
    values
}

/// The product of the terms' loops, by Miller's algorithm.
#[cfg(feature = "alloc")]
pub fn multi_miller_loop<P: PairingEngine>(
    terms: &[(&Affine<G1<P>>, &super::G2Prepared<P>)],
) -> MillerLoopResult<P> {
    /// Prepared terms have little state, so more of them can share the squarings.
    const SHARED_TERMS: usize = 4 * SHARED_PAIRS;
    let chunk_loop = |terms| MillerLoopResult(P::compiled().prepared_loop(terms));
    let share = match terms.len() {
        ..=SHARED_PAIRS => SHARED_PAIRS,
        count => count
            .div_ceil(threads::count())
            .next_multiple_of(SHARED_PAIRS),
    };
    let shares = terms.chunks(share.min(SHARED_TERMS));
    threads::reduce(shares, chunk_loop, Add::add).unwrap_or_default()
}

/// Whether [`pairing_product`] is the identity. True for no pairs.
#[must_use]
pub fn pairing_check<P: PairingEngine>(
    pairs: impl IntoIterator<Item = (impl Borrow<Affine<G1<P>>>, impl Borrow<Affine<G2<P>>>)>,
) -> bool {
    pairing_product::<P>(pairs) == Gt::identity()
}

/// The product of the pairings of any number of pairs, by Miller's algorithm in constant memory.
pub fn pairing_product<P: PairingEngine>(
    pairs: impl IntoIterator<Item = (impl Borrow<Affine<G1<P>>>, impl Borrow<Affine<G2<P>>>)>,
) -> Gt<P> {
    let mut pairs = pairs
        .into_iter()
        .map(|(p, q)| (*p.borrow(), *q.borrow()))
        .fuse();
    let chunk_loop = |pairs: &[Pair<P>]| MillerLoopResult(P::compiled().miller_loop(pairs));
    let mut buffer = [Pair::<P>::default(); SHARED_PAIRS];
    let mut next_loop = || {
        let filled = buffer
            .iter_mut()
            .zip(&mut pairs)
            .map(|(place, pair)| *place = pair)
            .count();
        #[cfg(feature = "rayon")]
        if filled == SHARED_PAIRS {
            // A long product is read a few chunks for each thread at a time.
            let more = pairs
                .by_ref()
                .take((4 * threads::count() - 1) * SHARED_PAIRS);
            let round: alloc::vec::Vec<_> = buffer.into_iter().chain(more).collect();
            return threads::reduce(round.chunks(SHARED_PAIRS), chunk_loop, Add::add);
        }
        (filled > 0).then(|| chunk_loop(&buffer[..filled]))
    };
    core::iter::from_fn(&mut next_loop)
        .sum::<MillerLoopResult<P>>()
        .final_exponentiation()
}
