//! What key agreement leaves on the stack, read back through Linux's view of this process.

use std::fs::File;
use std::hint::black_box;
use std::os::unix::fs::FileExt;

use ena_field::Prime;
use ena_scalarmul::curves::Affine;
use ena_testkit::integers::element;
use ena_testkit::{for_each_backend, rng};

use crate::keys::{Nist, on_both_curves, padded};
use crate::peers::random_case;

on_both_curves!(the_stack_keeps_no_secret);

const DEPTH: usize = 512 << 10;

/// Runs `work` beneath a gap that the reading afterwards does not reach.
#[inline(never)]
fn beneath_a_gap(work: &dyn Fn()) {
    let gap = black_box([0u8; 8 << 10]);
    work();
    black_box(&gap);
}

/// The words of the dead stack after `work`.
#[inline(never)]
fn stack_after(work: &dyn Fn()) -> Vec<u64> {
    let (memory, mut bytes) = (File::open("/proc/self/mem").unwrap(), vec![0; DEPTH]);
    let top = black_box(&raw const memory).addr() & !7;
    zeroize::zeroize_stack::<DEPTH>();
    beneath_a_gap(work);
    memory
        .read_exact_at(&mut bytes, (top - DEPTH) as u64)
        .unwrap();
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&word| u64::from_ne_bytes(word))
        .collect()
}

/// The block's terms depend on the secret in ways that no search can list. So this counts all the
/// words that differ between two secrets. The moves of the result account for a few.
fn the_stack_keeps_no_secret<C: Nist>() {
    let mut rng = rng(11);
    let [(point, k, _), (_, other, _)] = [(); 2].map(|()| random_case::<C>(&mut rng));
    let (secrets, public) = ([&k, &other].map(padded::<C>), point.to_uncompressed());
    let scalars = [&k, &other].map(element::<C::Scalar>);
    let differing = |work: &dyn Fn(usize)| {
        let mut stacks = Vec::new();
        for i in 0..black_box(2) {
            stacks.push(stack_after(&|| work(i)));
        }
        // Addresses, counters and flags are small or nearly all ones; secret words are neither.
        let is_random = |word: u64| (word as i64).unsigned_abs() >> 48 != 0;
        stacks[0]
            .iter()
            .zip(&stacks[1])
            .filter(|&(a, b)| a != b && is_random(*a))
            .count()
    };
    let allowed = 4 * C::Base::BYTES.div_ceil(8);

    for_each_backend(|_| {
        let unwiped = differing(&|i| _ = black_box(Affine::from(point * scalars[i])));
        assert!(
            unwiped > allowed,
            "the search finds only {unwiped} words after `*`"
        );
        let single = differing(&|i| drop(black_box(C::agree(&secrets[i], public.as_ref()))));
        let batch = differing(&|i| {
            drop(black_box(C::agree_all(
                &[(&secrets[i][..], public.as_ref()); 8],
            )))
        });
        let public_key = differing(&|i| _ = black_box(C::public_key(&secrets[i]).is_ok()));
        assert!(
            single <= allowed && batch <= allowed,
            "{single} and {batch} words are left"
        );
        // Its result has two coordinates.
        assert!(public_key <= 2 * allowed, "{public_key} words are left");
    });
}
