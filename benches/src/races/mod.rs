//! What is timed. Setting a race up checks that each peer's result equals ours.

#[cfg(feature = "kzg-peers")]
mod blobs;
#[cfg(feature = "blst")]
mod cubical;
#[cfg(feature = "blst")]
mod fields;
#[cfg(feature = "groth16-peers")]
mod groth16;
#[cfg(feature = "blst")]
mod group_batches;
#[cfg(feature = "blst")]
mod groups;
mod integers;
#[cfg(feature = "nist-peers")]
mod key_agreement;
mod ladders;
#[cfg(feature = "blst")]
mod miller;
#[cfg(feature = "blst")]
mod pairings;
#[cfg(feature = "revm-peers")]
mod precompiles;
#[cfg(feature = "blst")]
mod products;
#[cfg(feature = "blst")]
mod signatures;
#[cfg(feature = "blst")]
mod validator;

#[cfg(feature = "blst")]
use ena_pairing::{
    curves::{G1, G2, PairingCurve, Projective},
    engine::Pair,
};
use ena_scalarmul::{p384::P384, p521::P521};
use rand_chacha::ChaCha8Rng;
use rand_core::SeedableRng;

use crate::Race;

/// The name of a race, and the function that adds its entries.
pub type Listing = (&'static str, fn(&mut Race));

macro_rules! races {
    ($($name:literal [$($feature:literal)?] => $set_up:expr;)*) => {
        /// The name of every race.
        pub const NAMES: &[&str] = &[$($name),*];
        /// The races whose peers are in this build.
        pub const ALL: &[Listing] = &[$($(#[cfg(feature = $feature)])? ($name, $set_up)),*];
    };
}
include!("list.rs");

/// The same inputs in every run.
fn rng() -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(0)
}

/// A value for each back end: tables and prepared points are in the form of the one that builds them.
#[cfg(any(feature = "groth16-peers", feature = "kzg-peers"))]
struct ForEachBackend<T>(Vec<(ena_field::Backend, T)>);

#[cfg(any(feature = "groth16-peers", feature = "kzg-peers"))]
impl<T> ForEachBackend<T> {
    fn new(build: impl Fn() -> T) -> Self {
        let backends = crate::machine::backends().into_iter();
        Self(
            backends
                .filter_map(|backend| backend.run(|| (backend, build())))
                .collect(),
        )
    }

    fn active(&self) -> &T {
        let is_active = |each: &&(_, T)| ena_field::Backend::active() == each.0;
        &self
            .0
            .iter()
            .find(is_active)
            .expect("each back end has one")
            .1
    }
}

/// `count` distinct points: a random one, and its sums with a random step.
#[cfg(feature = "blst")]
fn points<G: group::Curve>(count: usize) -> Vec<G::Affine> {
    let mut rng = rng();
    let (first, step) = (G::random(&mut rng), G::random(&mut rng));
    let points = std::iter::successors(Some(first), |point| Some(*point + step));
    let mut affine = vec![G::identity().to_affine(); count];
    G::batch_normalize(&Vec::from_iter(points.take(count)), &mut affine);
    affine
}

/// `count` distinct arguments of a pairing.
#[cfg(feature = "blst")]
fn pairs<P: PairingCurve>(count: usize) -> Vec<Pair<P>> {
    let (p, q) = (
        points::<Projective<G1<P>>>(count),
        points::<Projective<G2<P>>>(count),
    );
    p.into_iter().zip(q).collect()
}

#[test]
fn filters_ignore_case_punctuation_and_order() {
    let names = |filter: &str| -> Vec<_> {
        let matches = |name: &&str| has_words(name, &[filter.into()]);
        NAMES.iter().copied().filter(matches).collect()
    };
    assert_eq!(names("LADDERS p_384"), ["P-384 ladders"]);
    assert_eq!(names("").len(), NAMES.len());
    assert!(names("p256").is_empty());
}
