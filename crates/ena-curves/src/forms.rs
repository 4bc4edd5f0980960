//! Which form runs each job: serial, packed with one input across the lanes, or batched with one
//! input in each.
//!
//! Every row takes the form that measures faster, on Zen 3 and Zen 5. The
//! model follows `ifma`, whose code it tests. `docs/lanes.md` has the figures.

use Field::{Long, Medium, Short};
use Multiplier::{Doubles, Integers};
use ena_field::Backend;
use ena_field::lanes::{LANES, Simd};
use ena_tower::Tower;
use ff::PrimeField;

use crate::PairingCurve;
use crate::pairing_groups::is_complex;

/// What the lanes multiply.
enum Multiplier {
    /// Four doubles at a time.
    Doubles,
    /// Eight 52-bit integers at a time.
    Integers,
}

const fn multiplier(backend: Backend) -> Multiplier {
    match backend {
        Backend::Ifma | Backend::Model => Integers,
        _ => Doubles,
    }
}

/// A curve goes as the built-in one that it is most like.
enum Field {
    /// As BN254: too short to fill the lanes with residues.
    Short,
    /// As BLS12-381.
    Medium,
    /// As KSS18-676.
    Long,
}

const fn field<P: PairingCurve>() -> Field {
    match <P as Tower>::Fq::NUM_BITS {
        ..=320 if is_complex::<P>() => Short,
        ..=384 => Medium,
        _ => Long,
    }
}

/// A count of inputs that is never reached.
pub const NEVER: usize = usize::MAX;

/// Whether one pairing is packed in digits, and not in residues.
pub const fn packs_in_digits<P: PairingCurve, V: Simd>() -> bool {
    // Residues take 1.17 of the net's time in digits on BN254, 0.93 on BLS12-381, 0.63 on KSS18-676.
    matches!((multiplier(V::BACKEND), field::<P>()), (Integers, Short))
}

/// The fewest pairings that are batched.
pub const fn fewest_pairings<P: PairingCurve, V: Simd>() -> usize {
    match (multiplier(V::BACKEND), field::<P>()) {
        // On BLS12-381 a batch of eight takes the time of 6.1 packed pairings.
        (Integers, Short | Medium) => 6,
        // Only a full batch gains.
        (Doubles, Short) => LANES,
        // Residues win at any count.
        (Integers, Long) | (Doubles, Medium | Long) => NEVER,
    }
}

/// Whether Miller's loop on so many pairs, at most 32, is batched. Lanes do not share their squares.
pub const fn batches_loop<P: PairingCurve, V: Simd>(pairs: usize) -> bool {
    match (multiplier(V::BACKEND), field::<P>()) {
        // Against digits, the gain is that of whole pairings.
        (Integers, Short) => pairs >= 6,
        // Three idle lanes lose what the others gain.
        (Doubles, Short) => pairs >= LANES && matches!(pairs % LANES, 0 | 6..),
        // Only four full batches repay the unshared squares.
        (Integers, Medium) => pairs >= 32,
        (Integers, Long) | (Doubles, Medium | Long) => false,
    }
}

/// Whether one multiple in G1 is packed. In G2 it always is.
pub(crate) const fn packs_in_g1<P: PairingCurve, V: Simd>() -> bool {
    // A serial product of four words is quicker than a reduction in doubles.
    !matches!((multiplier(V::BACKEND), field::<P>()), (Doubles, Short))
}

/// Whether the two maps of a hash take their roots in residues.
pub(crate) const fn packs_roots<P: PairingCurve, V: Simd>() -> bool {
    // On BLS12-381 they take 0.8 of the serial time on integers, and 1.2 on doubles. Shorter fields
    // have faster serial products.
    matches!((multiplier(V::BACKEND), field::<P>()), (Integers, Medium))
}

/// The fewest points over a field of this degree that are batched.
#[cfg(feature = "alloc")]
pub(crate) fn fewest_points(degree: usize) -> usize {
    // Over an extension a single point gains more by running packed.
    match (multiplier(Backend::active()), degree) {
        (Integers, 1) => 4,
        (Integers, _) => 5,
        (Doubles, 1) => 6,
        (Doubles, _) => 7,
    }
}

/// Whether one compressed point of G2 is lifted, where its curve allows that.
pub(crate) fn lifts_one_point() -> bool {
    // Lifting is serial, and loses to a root and a packed test only on integers.
    !matches!(multiplier(Backend::active()), Integers)
}

/// The fewest ladders that are batched: a full batch takes the time of seven or eight packed ones.
pub const FEWEST_LADDERS: usize = 7;

/// Whether a packed ladder mirrors its block by each bit, so that every step is Double.
pub const fn mirrors_ladder<V: Simd>() -> bool {
    // AVX2 permutes eight lanes cheaply only by constant indices.
    matches!(multiplier(V::BACKEND), Doubles)
}
