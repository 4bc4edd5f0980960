//! What the tests of the ena crates share: back ends, seeded inputs, big integers, public data.

pub mod data;
pub mod integers;
#[cfg(target_os = "linux")]
pub mod stack;

use std::io::Write;
use std::sync::Once;

use ena_field::Backend;
pub use rand_chacha::ChaCha8Rng as Rng;
use rand_core::SeedableRng;

/// A generator that gives the same values in every run. `ENA_SEED` chooses other ones.
pub fn rng(stream: u64) -> Rng {
    let seed = setting("ENA_SEED").unwrap_or(0);
    // Shown if the test fails. `cargo xtask soak` finds the seeded tests by this line.
    println!("ENA_SEED={seed}");
    let mut rng = Rng::seed_from_u64(seed);
    rng.set_stream(stream);
    rng
}

fn setting(name: &str) -> Option<u64> {
    let text = std::env::var(name).ok()?;
    Some(
        text.parse()
            .unwrap_or_else(|_| panic!("{name} is not a number: {text:?}")),
    )
}

/// Says what a test cannot do here. It is written directly, because the harness hides `eprintln!`.
pub fn not_tested(what: &str) {
    let _ = writeln!(std::io::stderr(), "NOT TESTED {what}");
}

/// Whether this is `cargo matrix`, which takes every case where `cargo test` takes a few.
pub const IS_MATRIX: bool = cfg!(feature = "matrix");

/// Items that only `cargo matrix` builds.
#[cfg(feature = "matrix")]
#[macro_export]
macro_rules! matrix {
    ($($item:item)*) => { $($item)* };
}

/// Items that only `cargo matrix` builds.
#[cfg(not(feature = "matrix"))]
#[macro_export]
macro_rules! matrix {
    ($($item:item)*) => {};
}

/// Runs `test` on each back end of this CPU and build, and says which it cannot run.
pub fn for_each_backend(mut test: impl FnMut(Backend)) {
    static NOTICE: Once = Once::new();
    NOTICE.call_once(|| {
        for backend in [Backend::Adx, Backend::Fma, Backend::Ifma] {
            if !backend.is_available() {
                not_tested(&format!("on this CPU or build: the {backend} back end"));
            }
        }
    });
    // The slow model stands in for IFMA, where that cannot run.
    let is_needed = |&backend: &Backend| backend != Backend::Model || !Backend::Ifma.is_available();
    for backend in Backend::available().filter(is_needed) {
        println!("back end: {backend}");
        backend
            .run(|| test(backend))
            .expect("the back end is available");
    }
}
