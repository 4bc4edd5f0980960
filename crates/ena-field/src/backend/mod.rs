//! Which instructions the arithmetic uses. Every choice by target, and every `unsafe` block, is in
//! here. Nothing in here imports `fp`, `lanes` or `residues`, which are built on it.
//!
//! | back end | [`kernels`] for one element | [`vector`] of eight |
//! |---|---|---|
//! | portable | `portable` | none |
//! | adx | `x86_64::adx` | none |
//! | armv8 | `aarch64` | none |
//! | digits | `digits` | none |
//! | fma | those of adx if the CPU has them, else portable | `x86_64::fma`, by [`doubles`] |
//! | ifma | those of adx | `x86_64::ifma`, by [`integers`] |
//! | model | as fma | `model`, by [`integers`] |

#[cfg(all(
    target_arch = "aarch64",
    target_pointer_width = "64",
    not(ena_backend = "portable")
))]
mod aarch64;
#[allow(dead_code, reason = "a build may have neither multiplier")]
pub(crate) mod channels;
pub(crate) mod columns;
#[allow(dead_code, reason = "only some targets choose it")]
mod digits;
pub(crate) mod doubles;
#[allow(
    dead_code,
    reason = "a build may have no vector that multiplies integers"
)]
pub(crate) mod integers;
pub(crate) mod job;
pub(crate) mod kernels;
pub(crate) mod mapped;
#[cfg(feature = "lane-model")]
mod model;
pub(crate) mod montgomery;
mod portable;
pub(crate) mod prefetch;
pub(crate) mod products;
pub(crate) mod radix;
#[cfg(feature = "std")]
mod turn;
pub(crate) mod vector;
#[cfg(target_arch = "x86_64")]
mod x86_64;

use core::fmt;
use core::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed};

/// An implementation of the arithmetic. All give the same values.
///
/// The fastest one that the CPU supports is chosen on first use. Building with
/// `--cfg ena_backend="portable"`, `"adx"` or `"fma"` caps the choice. A build without
/// optimisation chooses no lanes, and has none unless the `std` feature is on.
///
/// ```
/// println!("running on {}", ena_field::Backend::active());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// Safe Rust, for any CPU.
    Portable,
    /// x86-64 assembly with BMI2 and ADX.
    Adx,
    /// Eight lanes of AVX-512 IFMA, and ADX for what stays scalar.
    Ifma,
    /// The lane code on a slow software model of the vector operations, for testing on any CPU.
    /// Needs the `lane-model` feature, and is never chosen by default.
    Model,
    /// Lanes of doubles on AVX2 and FMA, and ADX, if the CPU has it, for what stays scalar.
    Fma,
    /// AArch64 assembly, for any CPU of that architecture.
    Armv8,
    /// Products in digits of about 30 bits, for WebAssembly, which has no product of 128 bits.
    Digits,
}

/// Slowest first, and then the model.
const ALL: [Backend; 7] = [
    Backend::Portable,
    Backend::Digits,
    Backend::Armv8,
    Backend::Adx,
    Backend::Fma,
    Backend::Ifma,
    Backend::Model,
];
/// Whether each column of a product in lanes is checked against exact integers.
#[allow(dead_code, reason = "a build may have no lanes")]
const CHECKS_COLUMNS: bool = cfg!(all(debug_assertions, feature = "check-columns"));
const UNDECIDED: u8 = u8::MAX;

/// An index into [`ALL`], of a back end that is available.
static ACTIVE: AtomicU8 = AtomicU8::new(UNDECIDED);
/// Read by every assembly kernel before its first instruction. Set only if the CPU can run them.
static ASSEMBLY_SWITCH: AtomicBool = AtomicBool::new(false);

impl Backend {
    /// The back end in use.
    #[inline]
    pub fn active() -> Self {
        match ALL.get(usize::from(ACTIVE.load(Relaxed))) {
            Some(&backend) => backend,
            None => Self::decide(),
        }
    }

    /// The back ends that this build can run on this CPU.
    pub fn available() -> impl Iterator<Item = Self> {
        ALL.into_iter().filter(|backend| backend.is_available())
    }

    /// Whether this build can run this back end on this CPU.
    pub fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            Self::Model => cfg!(feature = "lane-model"),
            Self::Armv8 | Self::Digits => self == kernels::BACKEND,
            #[cfg(target_arch = "x86_64")]
            _ => x86_64::is_available(self),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }

    fn is_worth_choosing(self) -> bool {
        match self {
            Self::Model => false,
            // Without optimisation, lanes are 60 times slower than the assembly.
            Self::Fma | Self::Ifma if cfg!(ena_unoptimized) => false,
            #[cfg(target_arch = "x86_64")]
            Self::Fma => x86_64::doubles_pay_off(),
            _ => true,
        }
    }

    fn index(self) -> u8 {
        ALL.iter().take_while(|&&backend| backend != self).count() as u8
    }

    #[cold]
    fn decide() -> Self {
        let best = Self::available()
            .filter(|backend| backend.is_worth_choosing())
            .last()
            .unwrap_or(Self::Portable);
        // Only `Backend::run` makes another choice. Some targets without `std` have no exchange.
        #[cfg(feature = "std")]
        if (ACTIVE.compare_exchange(UNDECIDED, best.index(), Relaxed, Relaxed)).is_err() {
            return Self::active();
        }
        #[cfg(not(feature = "std"))]
        ACTIVE.store(best.index(), Relaxed);
        best.set_switch();
        best
    }

    fn set_switch(self) {
        ASSEMBLY_SWITCH.store(
            self != Self::Portable && kernels::BACKEND.is_available(),
            Relaxed,
        );
    }

    /// Runs `work` on this back end, or returns `None` if it is not available.
    ///
    /// For tests and benchmarks: the choice holds for the whole process until `work` returns, and
    /// calls from other threads wait for their turn. So `work` may nest calls, but must not wait
    /// for another thread that makes one. Under the `rayon` feature, ena's own batches then take
    /// threads of their own, so this may be called from a parallel iterator.
    #[cfg(feature = "std")]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> Option<T> {
        self.is_available().then(|| {
            let _turn = turn::Turn::take(self);
            work()
        })
    }
}

/// Whether this thread is inside `Backend::run`, for which other threads may be waiting.
pub fn has_the_turn() -> bool {
    cfg_select! {
        feature = "std" => turn::HELD.get(),
        _ => false,
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Portable => "portable",
            Self::Adx => "adx",
            Self::Fma => "fma",
            Self::Armv8 => "armv8",
            Self::Digits => "digits",
            Self::Ifma => "ifma",
            Self::Model => "model",
        })
    }
}
