//! The generator of Gt, kept in a static of each curve.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicU8};

use ena_curves::{Affine, PairingCurve};
use ena_field::{Coefficients, Prime};
use ena_tower::Sextic;

use super::Gt;
use crate::compiled::Compiled;
use crate::{PairingEngine, miller_loop};

/// The Montgomery words of the value's coefficients, as bytes, which every target can share.
/// Threads that race to fill it write the same bytes, so none has to wait.
pub struct Kept<Bytes: ?Sized = [AtomicU8]> {
    is_filled: AtomicBool,
    bytes: Bytes,
}

impl<const B: usize> Kept<[AtomicU8; B]> {
    /// Nothing kept yet.
    pub const fn empty() -> Self {
        Self {
            is_filled: AtomicBool::new(false),
            bytes: [const { AtomicU8::new(0) }; B],
        }
    }
}

/// It is all the state that a curve has.
impl<P: PairingCurve, const B: usize> Compiled<P> for Kept<[AtomicU8; B]> {
    fn kept_generator(&self) -> &Kept {
        self
    }
}

pub(super) fn get<P: PairingEngine>() -> Gt<P> {
    let kept = P::compiled().kept_generator();
    let words = P::Fq::ORDER.as_ref().len();
    let places = kept.bytes.as_chunks::<8>().0;
    if !kept.is_filled.load(Acquire) {
        let value = miller_loop::<P>(&Affine::generator(), &Affine::generator());
        let value = value.final_exponentiation().to_field();
        let leaves = (0..P::Fk::DEGREE).flat_map(|i| value.leaf(i).raw_words());
        let bytes = leaves.flat_map(|word| word.to_le_bytes());
        for (place, byte) in kept.bytes.iter().zip(bytes) {
            place.store(byte, Relaxed);
        }
        kept.is_filled.store(true, Release);
    }
    let word = |i: usize| u64::from_le_bytes(places[i].each_ref().map(|byte| byte.load(Relaxed)));
    let value = P::Fk::from_leaves(|leaf| P::Fq::from_raw_words(|i| word(leaf * words + i)));
    Gt(Sextic::from_powers(value.powers()))
}
