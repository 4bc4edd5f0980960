//! Lists of independent inputs: eight at a time in lanes, and across threads under `rayon`.

use alloc::vec::Vec;
use core::array::from_fn;
use core::ops::Range;

use ena_field::Coefficients;
use ena_field::lanes::LANES;

use crate::way::{Elements, Task};
use crate::{Curve, Projective, forms, threads};

/// Work on numbered items, none of which changes another's result.
pub(crate) trait Batch<C: Curve>: Sync {
    type Item: Copy + Send;

    /// The result of one item, serial or packed.
    fn single(&self, item: usize) -> Self::Item;

    /// The results of eight, as a [`Task`].
    fn batched<E: Elements<C::Base>>(
        &self,
        items: [usize; LANES],
        root: impl Fn(&E) -> E,
    ) -> [Self::Item; LANES];
}

/// At most eight items. The last fills the idle lanes.
struct Chunk<'a, B>(&'a B, Range<usize>);

impl<C: Curve, B: Batch<C>> Task<C> for Chunk<'_, B> {
    type Output = [B::Item; LANES];

    fn run<E: Elements<C::Base>>(&self, root: impl Fn(&E) -> E) -> Self::Output {
        let Self(batch, items) = self;
        batch.batched(
            from_fn(|input| (items.start + input).min(items.end - 1)),
            root,
        )
    }
}

/// The results of the items 0…count−1, which replace as many of `blank`.
pub(crate) fn run<C: Curve, B: Batch<C>>(batch: &B, count: usize, blank: B::Item) -> Vec<B::Item> {
    let mut results = alloc::vec![blank; count];
    threads::for_each(results.chunks_mut(LANES).enumerate(), |(n, results)| {
        let items = n * LANES..n * LANES + results.len();
        if items.len() >= forms::fewest_points(C::Base::DEGREE)
            && let Some(batched) = &C::run_batched(&Chunk(batch, items.clone()))
        {
            return results.copy_from_slice(&batched[..items.len()]);
        }
        for (result, item) in results.iter_mut().zip(items) {
            *result = batch.single(item);
        }
    });
    results
}

/// One point in each lane.
pub(crate) fn load<C: Curve, E: Elements<C::Base>>(points: &[Projective<C>; LANES]) -> [E; 3] {
    from_fn(|c| E::load(|input| &points[input].xyz[c]))
}

/// The point of each lane.
pub(crate) fn store<C: Curve, E: Elements<C::Base>>(
    point: &[E; 3],
    checked: impl Fn(usize) -> bool,
) -> [Projective<C>; LANES] {
    let [x, y, z] = point.each_ref().map(E::store);
    from_fn(|i| Projective {
        xyz: [x[i], y[i], z[i]],
        checked: checked(i),
    })
}
