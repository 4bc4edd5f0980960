//! From the active back end to its vector type.

use super::Backend;
use super::vector::Simd;

/// A computation with a scalar form and a form in lanes.
///
/// Lanes of doubles need the default floating-point environment. [`dispatch`] sets it on its own
/// thread until the job returns, so a job must not hand work on `V` to other threads, or keep any
/// for later: let each thread dispatch a job of its own.
pub trait Job {
    /// What both forms return.
    type Output;

    /// Runs without lanes.
    fn scalar(self) -> Self::Output;

    /// Runs on the vector type `V`.
    fn lanes<V: Simd>(self) -> Self::Output;
}

/// Runs the form of `job` that suits the active [`Backend`].
#[inline]
pub fn dispatch<J: Job>(job: J) -> J::Output {
    match Backend::active() {
        #[cfg(feature = "lane-model")]
        Backend::Model => job.lanes::<super::model::Model>(),
        #[cfg(target_arch = "x86_64")]
        backend => super::x86_64::dispatch(backend, job),
        #[cfg(not(target_arch = "x86_64"))]
        _ => job.scalar(),
    }
}
