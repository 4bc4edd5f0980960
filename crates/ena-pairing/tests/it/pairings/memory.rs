//! What is allocated on the heap.

use std::hint::black_box;
use std::iter::repeat_n;

use allocation_counter::measure;
use ena_pairing::bn254::{self, Bn254};
use ena_pairing::engine::{self, Gt, PairingEngine};
use ena_testkit::for_each_backend;

use super::generators;

/// Runs `work` on one of the `threads` threads of a pool of its own.
#[cfg(feature = "rayon")]
pub fn on_threads(threads: usize, work: impl FnOnce() + Send) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap().install(work);
}

pub fn one_pairing_allocates_nothing<P: PairingEngine>() {
    let (g, h) = generators::<P>();
    assert!(measure(|| drop(black_box(engine::G2Prepared::from(h)))).count_total > 0);
    for_each_backend(|_| {
        let allocations = measure(|| {
            black_box(engine::pairing(&g, &h));
            black_box(engine::miller_loop(&g, &h));
        });
        assert_eq!(allocations.count_total, 0);
    });
}

/// Workers that wait for their turn must not hold up the work of the one that has it.
#[cfg(feature = "rayon")]
#[test]
fn a_back_end_can_be_named_inside_a_parallel_iterator() {
    use ena_pairing::bn254::{G1Affine, G1Projective, Scalar};
    use rayon::prelude::*;

    let (g, backend) = (
        G1Affine::generator(),
        ena_pairing::Backend::available().nth(1),
    );
    on_threads(8, || {
        (0..if ena_testkit::IS_MATRIX { 200 } else { 24u64 })
            .into_par_iter()
            .for_each(|i| {
                let batch = || G1Projective::mul_batch_vartime(&[g; 64], &[Scalar::from(i); 64]);
                let products = backend.unwrap_or(ena_pairing::Backend::Portable).run(batch);
                assert_eq!(products, Some(Ok(vec![g * Scalar::from(i); 64])));
            });
    });
}

/// The chunking is the same code for every curve.
#[test]
fn memory_does_not_grow_with_the_length() {
    let compare = || {
        let pair = generators::<Bn254>();
        let check = |length| measure(|| assert!(!bn254::pairing_check(repeat_n(pair, length))));
        let batch = |length| {
            let (pairs, mut values) = (vec![pair; length], vec![Gt::identity(); length]);
            measure(|| bn254::pairing_batch_into(&pairs, &mut values).unwrap())
        };
        let [short, long] = [128, 400].map(|length| check(length).bytes_max);
        assert!(long <= short, "{short} bytes, then {long}");
        assert!(cfg!(feature = "rayon") || long == 0);
        assert_eq!(batch(64).count_total, 0);
    };
    // Allocations are counted for each thread, so one thread does everything.
    #[cfg(feature = "rayon")]
    on_threads(1, compare);
    #[cfg(not(feature = "rayon"))]
    compare();
}
