//! Independent shares of work: across threads under the `rayon` feature, and else in turn.

/// How many shares can run at once.
pub fn count() -> usize {
    cfg_select! {
        feature = "rayon" => rayon::current_num_threads(),
        _ => 1,
    }
}

/// Does `work` on each share.
pub fn for_each<S: Send>(shares: impl ExactSizeIterator<Item = S> + Send, work: impl Fn(S) + Sync) {
    reduce(shares, work, |(), ()| ());
}

/// The results of `work` on each share, joined in any order. None if there are no shares.
pub fn reduce<S: Send, T: Send>(
    #[allow(unused_mut)] mut shares: impl ExactSizeIterator<Item = S> + Send,
    work: impl Fn(S) -> T + Sync,
    join: impl Fn(T, T) -> T + Sync,
) -> Option<T> {
    #[cfg(feature = "rayon")]
    if shares.len() > 1 && count() > 1 {
        use rayon::iter::{ParallelBridge, ParallelIterator};
        let mut in_parallel = || shares.by_ref().par_bridge().map(&work).reduce_with(&join);
        if !ena_field::internal::has_the_turn() {
            return in_parallel();
        }
        if let Some(result) = in_a_new_pool(&mut in_parallel) {
            return result;
        }
    }
    shares.map(work).reduce(join)
}

/// Runs `work` inside `Backend::run`, whose turn the workers of the caller's pool may be waiting for.
/// A worker that waits in rayon takes up that pool's jobs, so this one waits for a plain thread.
/// None if no thread can be started.
#[cfg(feature = "rayon")]
fn in_a_new_pool<T: Send>(work: &mut (dyn FnMut() -> T + Send)) -> Option<T> {
    extern crate std;
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(count())
        .build()
        .ok()?;
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, || pool.install(work));
        Some((thread.ok()?.join()).unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
