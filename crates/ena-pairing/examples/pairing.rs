//! A BLS12-381 pairing by an elliptic net: bilinear, equal to Miller's, and timed.
//!
//! ```sh
//! cargo demo
//! ```

use std::hint::black_box;
use std::time::{Duration, Instant};

use ena_bls12_381::{G1Affine, G2Affine, Gt, Scalar, miller, pairing, pairing_batch};
use ena_engine::{Backend, ff::Field};
use getrandom::SysRng;

const BATCH: u32 = 16;

fn main() -> Result<(), getrandom::Error> {
    let (g, h) = (G1Affine::generator(), G2Affine::generator());
    let (a, b) = (
        Scalar::try_random(&mut SysRng)?,
        Scalar::try_random(&mut SysRng)?,
    );
    let (p, q) = (G1Affine::from(g * a), G2Affine::from(h * b));

    let value = pairing(&p, &q);
    println!(
        "BLS12-381, with random a and b, on the {} back end\n",
        Backend::active()
    );
    println!(
        "e(aG, bH) = {}… ({} bytes)",
        &value.to_string()[..48],
        value.to_bytes().len()
    );

    // Gt is written additively, so `*` raises to a power.
    assert_eq!(value, pairing(&g, &h) * (a * b));
    assert_ne!(value, Gt::identity());
    println!("  is e(G, H)^ab, and not 1");
    assert_eq!(value, miller::pairing(&p, &q));
    println!("  is what Miller's algorithm gives, bit for bit\n");

    let pairs = [(p, q); BATCH as usize];
    let [net, miller, batch] = best_times([
        &|| pairing(black_box(&p), &q),
        &|| miller::pairing(black_box(&p), &q),
        &|| pairing_batch(black_box(&pairs))[0],
    ]);
    for (name, time) in [
        ("by the net", net),
        ("by Miller's algorithm", miller),
        (&format!("by nets, in a batch of {BATCH}"), batch / BATCH),
    ] {
        println!("{name:<26}{:>6} µs a pairing", time.as_micros());
    }
    if cfg!(debug_assertions) {
        println!("\nThis is a debug build: add --release for the real times.");
    }
    Ok(())
}

/// The best of 20 runs of each, taken in turn so that a busy moment slows them alike.
fn best_times<const N: usize>(runs: [&dyn Fn() -> Gt; N]) -> [Duration; N] {
    let mut best = [Duration::MAX; N];
    for _ in 0..20 {
        for (run, best) in runs.iter().zip(&mut best) {
            let start = Instant::now();
            black_box(run());
            *best = start.elapsed().min(*best);
        }
    }
    best
}
