//! Measures the stack that an operation needs: paint it, run the operation, and see how much of the
//! paint is gone.

use std::fs::File;
use std::hint::black_box;
use std::os::unix::fs::FileExt;
use std::{io, thread};

use ena_field::Backend;
use ena_pairing::curves::hash::Sha512;
use ena_pairing::{bls12_381, bn254, kss18_676};
use ena_scalarmul::{p384, p521};
use rand_chacha::ChaCha8Rng;
use rand_core::SeedableRng;

use crate::Outcome;

const PAINT: u8 = 0xa5;
const PAINTED: usize = 8 << 20;

type Work<'a> = &'a dyn Fn();

/// Returns the lowest address that it painted.
#[inline(never)]
fn paint() -> u64 {
    let mut area = [PAINT; PAINTED];
    black_box(&mut area).as_ptr() as u64
}

/// The bytes of stack that `work` writes to. Safe Rust can read dead frames only as a file.
#[inline(never)]
fn depth(work: Work) -> io::Result<usize> {
    let (memory, mut area) = (File::open("/proc/self/mem")?, vec![0; PAINTED]);
    let bottom = paint();
    black_box(work)();
    memory.read_exact_at(&mut area, bottom)?;
    Ok(PAINTED - area.iter().take_while(|&&byte| byte == PAINT).count())
}

/// Prints the curve, the back end, the KiB of each single call, and those of each batch.
fn print_row(curve: &str, singles: &[Work], batches: &[Work]) -> io::Result<()> {
    print!("{curve} {}", Backend::active());
    for calls in [singles, batches] {
        let depths = calls.iter().map(|&work| depth(work));
        let depths = depths.collect::<io::Result<Vec<_>>>()?;
        let depths = Vec::from_iter(depths.iter().map(|bytes| bytes.div_ceil(1024).to_string()));
        print!(" {}", depths.join(","));
    }
    println!();
    Ok(())
}

fn keep<T>(value: T) {
    black_box(value);
}

macro_rules! key_agreement {
    ($curve:literal, $module:ident) => {{
        use $module::*;
        let (key, public) = ([1; SECRET_BYTES], AffinePoint::generator().to_compressed());
        print_row(
            $curve,
            &[
                &|| keep(diffie_hellman(&key, &public)),
                &|| keep(public_key(&key)),
                &|| keep(window::diffie_hellman(&key, &public)),
                &|| keep(write_secret(&key, KeyFormat::Pem).map(|file| read_secret(&file))),
            ],
            &[&|| keep(diffie_hellman_batch(&[(&key[..], &public[..]); 8]))],
        )
    }};
}

macro_rules! pairings {
    ($curve:literal, $module:ident) => {{
        use $module::*;
        let (p, q) = (G1Affine::generator(), G2Affine::generator());
        let (value, k, pairs) = (pairing(&p, &q), Scalar::from(7), [(p, q); 47]);
        let scalars: Vec<_> = (2..200)
            .map(|n| Scalar::from(n).invert().unwrap())
            .collect();
        let points = vec![q; scalars.len()];
        let prepared = G2Prepared::from(q);
        print_row(
            $curve,
            &[
                &|| keep(pairing(&p, &q)),
                &|| keep(miller::pairing(&p, &q)),
                &|| keep(G2Affine::from_compressed(&q.to_compressed())),
                &|| keep(G2Projective::hash_to_curve_with::<Sha512>(b"", b"tag")),
                &|| keep(q * k),
                &|| keep(value * k),
                &|| keep(Gt::decode(value.to_bytes().as_ref())),
                &|| keep(pairing_product(pairs[..4].iter().copied())),
                &|| keep(G2Prepared::from(q)),
                &|| keep(multi_miller_loop(&[(&p, &prepared); 4])),
            ],
            &[
                &|| keep(G2Affine::decode_batch(&[q.to_compressed(); 8])),
                &|| keep(G2Affine::decode_batch(&[q.to_uncompressed(); 8])),
                &|| {
                    keep(G2Projective::hash_to_curve_batch_with::<Sha512>(
                        &[b""; 8], b"tag",
                    ))
                },
                &|| keep(G2Projective::mul_batch(&[q; 8], &[k; 8])),
                &|| keep(G2Projective::msm_vartime(&points, &scalars)),
                &|| keep(pairing_batch(&pairs[..8])),
                &|| keep(pairing_product(pairs[..].iter().copied())),
                &|| keep(multi_miller_loop(&[(&p, &prepared); 40])),
            ],
        )
    }};
}

fn signatures() -> io::Result<()> {
    use ena_bls::Scheme::Basic;
    use ena_bls::min_pk::{SecretKey, Signature, verify_batch};

    let secret = SecretKey::key_gen(&[1; 32], b"").map_err(io::Error::other)?;
    let (key, signature) = (secret.public_key(), secret.sign(Basic, b""));
    let items = [(&key, &b""[..], &signature); 40];
    print_row(
        "`ena-bls`",
        &[
            &|| keep(secret.sign(Basic, b"")),
            &|| keep(secret.public_key()),
            &|| keep(secret.derive_child(0)),
            &|| keep(signature.verify(Basic, &key, b"")),
        ],
        &[
            &|| keep(Signature::from_bytes_batch(&[signature.to_bytes(); 8])),
            &|| {
                keep(verify_batch(
                    Basic,
                    &items,
                    &mut ChaCha8Rng::seed_from_u64(0),
                ))
            },
        ],
    )
}

fn print_rows() -> io::Result<()> {
    crate::traces::assert_none();
    signatures()?;
    pairings!("BLS12-381", bls12_381)?;
    pairings!("BN254", bn254)?;
    pairings!("KSS18-676", kss18_676)?;
    key_agreement!("P-384", p384)?;
    key_agreement!("P-521", p521)
}

pub fn report() -> Outcome {
    crate::note_missing_lanes();
    let measure = || {
        const KNOWN: usize = 50_000;
        let found = depth(&|| keep(&mut [0u8; KNOWN]))?;
        assert!(found.abs_diff(KNOWN) < 512, "{KNOWN} bytes read as {found}");
        Backend::available()
            .filter_map(|backend| backend.run(print_rows))
            .collect::<io::Result<()>>()
    };
    let roomy = thread::Builder::new().stack_size(2 * PAINTED);
    let outcome = roomy.spawn(measure)?.join();
    Ok(outcome.map_err(|_| "the measurement panicked")??)
}
