//! The back ends of x86-64.

#[cfg(all(target_pointer_width = "64", not(ena_backend = "portable")))]
pub(super) mod adx;
mod cpu;
#[allow(unused, reason = "a build may have no lanes")]
mod entry;
#[cfg(all(
    target_feature = "sse2",
    not(any(
        ena_backend = "portable",
        ena_backend = "adx",
        ena_backend = "ifma-only"
    ))
))]
mod fma;
#[cfg(all(
    target_feature = "sse2",
    not(any(ena_backend = "portable", ena_backend = "adx", ena_backend = "fma"))
))]
mod ifma;

pub(super) use cpu::doubles_pay_off;

use super::Backend;
use super::job::Job;

cpufeatures::new!(cpu_adx, "adx", "bmi2");

/// Lists the back ends with lanes: the module and vector type of each, the `ena_backend` caps
/// that leave it out of a build, and the instructions that it needs. A target without SSE2, such as
/// a kernel's, may not touch the vector registers.
macro_rules! vectors {
    ($($module:ident::$Vector:ident, unless [$($cap:literal),*], $cpu:ident has $($feature:tt),*;)*) => {
        $(
            #[cfg(all(target_feature = "sse2", not(any($(ena_backend = $cap),*))))]
            cpufeatures::new!($cpu, $($feature),*);
        )*

        pub(super) fn is_available(backend: Backend) -> bool {
            match backend {
                Backend::Adx => {
                    cfg!(all(target_pointer_width = "64", not(ena_backend = "portable"))) && cpu_adx::get()
                }
                $(
                    #[cfg(all(target_feature = "sse2", not(any($(ena_backend = $cap),*))))]
                    Backend::$Vector => $cpu::get(),
                )*
                _ => false,
            }
        }

        /// `backend` is available.
        #[inline(always)]
        pub(super) fn dispatch<J: Job>(backend: Backend, job: J) -> J::Output {
            match backend {
                $(
                    #[cfg(all(target_feature = "sse2", not(any($(ena_backend = $cap),*))))]
                    Backend::$Vector => $module::run(job),
                )*
                _ => job.scalar(),
            }
        }
    };
}

vectors! {
    fma::Fma, unless ["portable", "adx", "ifma-only"], cpu_fma has "avx2", "fma";
    ifma::Ifma, unless ["portable", "adx", "fma"], cpu_ifma has "avx512f", "avx512ifma", "adx", "bmi2";
}
