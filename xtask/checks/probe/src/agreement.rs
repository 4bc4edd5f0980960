//! Whether each back end of a release build gives the portable one's bits, in any floating-point
//! environment.

use std::fmt::Debug;

use ena_bls::{Scheme::MessageAugmentation as SCHEME, SecretKey, Variant};
use ena_field::Backend;
use ena_pairing::curves::hash::{Mapped, Sha512};
use ena_pairing::curves::{Affine, Encoding, G1, G2, Projective};
use ena_pairing::engine::{self, G2Prepared, Gt, PairingEngine};
use ena_pairing::ff::Field;
use ena_pairing::group::Group;
use ena_pairing::{bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18};
use ena_scalarmul::{p384, p521};
use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};

use crate::Outcome;

#[allow(warnings, clippy::all)]
#[rustfmt::skip]
#[path = "../../../released/frozen/039057d/bls12_377.rs"]
mod generated;

/// The name of each job, and its result.
struct Results(Vec<(String, String)>, ChaCha8Rng);

impl Results {
    fn note<T>(&mut self, job: &str, result: impl Debug) {
        let name = format!("{job} on {}", std::any::type_name::<T>());
        self.0.push((name, format!("{result:?}")));
    }

    fn group<C: Encoding + Mapped>(&mut self) -> Vec<Affine<C>> {
        let affine = |points: Vec<Projective<C>>| Vec::from_iter(points.iter().map(Affine::from));
        let scalars = [(); 41].map(|()| C::Scalar::random(&mut self.1));
        let messages = [(); 9].map(|()| self.1.next_u64().to_le_bytes());
        let points =
            affine(Projective::hash_to_curve_batch_with::<Sha512>(&messages, b"tag").unwrap());
        self.note::<C>("hashes", &points);
        self.note::<C>(
            "multiples",
            Projective::mul_batch(&points, &scalars[..9]).map(affine),
        );
        self.note::<C>(
            "decoding",
            Affine::<C>::decode_batch(&Vec::from_iter(points.iter().map(Affine::to_compressed))),
        );
        let many = Vec::from_iter(points.iter().copied().cycle().take(scalars.len()));
        self.note::<C>(
            "an MSM",
            Projective::msm_vartime(&many, &scalars).map(Affine::from),
        );
        many
    }

    fn curve<P: PairingEngine>(&mut self)
    where
        G1<P>: Mapped + Encoding,
        G2<P>: Mapped + Encoding,
    {
        // The first call computes it, and keeps it for good.
        let generator = Gt::<P>::generator();
        assert_eq!(
            generator,
            engine::pairing::<P>(&Affine::generator(), &Affine::generator())
        );
        let pairs = Vec::from_iter(self.group::<G1<P>>().into_iter().zip(self.group::<G2<P>>()));
        let prepared = G2Prepared::<P>::from(pairs[0].1);
        let terms = Vec::from_iter(pairs[..9].iter().map(|pair| (&pair.0, &prepared)));
        let k = P::Scalar::random(&mut self.1);
        self.note::<P>("a power", generator * k);
        self.note::<P>("pairings", engine::pairing_batch::<P>(&pairs[..9]));
        self.note::<P>(
            "a product",
            engine::pairing_product::<P>(pairs[..34].iter().copied()),
        );
        self.note::<P>(
            "a prepared product",
            engine::multi_miller_loop(&terms).final_exponentiation(),
        );
    }

    fn signatures<V: Variant>(&mut self) {
        let Ok(secret) = SecretKey::<V>::generate(&mut self.1);
        let (key, messages) = (
            secret.public_key(),
            [0, 1, 2, 3, 4, 5, 6, 7, 8].map(|i| [i]),
        );
        let signatures = messages.map(|message| secret.sign(SCHEME, &message));
        let items = Vec::from_iter(
            messages
                .iter()
                .zip(&signatures)
                .map(|(m, s)| (&key, &m[..], s)),
        );
        let verdict = ena_bls::verify_batch(SCHEME, &items, &mut self.1);
        self.note::<V>("signatures", (key, signatures, verdict));
    }

    fn all() -> Vec<(String, String)> {
        let mut results = Self(Vec::new(), ChaCha8Rng::seed_from_u64(0));
        results.curve::<Bls12>();
        results.curve::<Bn254>();
        results.curve::<Kss18>();
        results.curve::<generated::Bls12_377>();
        results.signatures::<ena_bls::MinPk>();
        results.signatures::<ena_bls::MinSig>();
        macro_rules! key_agreements {
            ($($curve:ident),*) => {$({
                use $curve::*;
                let secrets = [(); 9].map(|()| generate_secret(&mut results.1).unwrap());
                let public = public_key(secrets[0].as_ref()).unwrap().to_compressed();
                let pairs = secrets.each_ref().map(|secret| (secret.as_ref(), &public[..]));
                let mut shared = diffie_hellman_batch(&pairs);
                shared.push(window::diffie_hellman(pairs[1].0, &public));
                let shared = shared.iter().map(|secret| secret.as_ref().unwrap().as_ref());
                results.note::<AffinePoint>("key agreements", Vec::from_iter(shared));
            })*};
        }
        key_agreements!(p384, p521);
        results.0
    }
}

/// The results in each environment that a host may leave, on a thread that inherits it.
#[cfg(target_arch = "x86_64")]
fn in_other_environments() -> Vec<(String, Vec<(String, String)>)> {
    use x86_64::registers::mxcsr::{self, MxCsr};

    const FLAGS: u32 = 0x3f;
    let default = MxCsr::default();
    let flushing = MxCsr::FLUSH_TO_ZERO | MxCsr::DENORMALS_ARE_ZEROS;
    let environments = [
        default | MxCsr::ROUNDING_CONTROL_NEGATIVE,
        default | MxCsr::ROUNDING_CONTROL_POSITIVE | flushing,
        // Every exception traps.
        MxCsr::ROUNDING_CONTROL_ZERO,
    ];
    let run = |environment: MxCsr| {
        mxcsr::write(environment);
        let thread = std::thread::spawn(|| (Results::all(), mxcsr::read()));
        mxcsr::write(default);
        let (results, after) = thread.join().expect("no job panics");
        assert_eq!(
            after.bits() & !FLAGS,
            environment.bits(),
            "MXCSR has changed"
        );
        (format!("fma under {environment:?}"), results)
    };
    let runs = Backend::Fma.run(|| environments.map(run));
    runs.into_iter().flatten().collect()
}

pub fn run() -> Outcome {
    crate::note_missing_lanes();
    let mut runs = Vec::new();
    #[cfg(target_arch = "x86_64")]
    runs.extend(in_other_environments());
    for backend in Backend::available().skip(1) {
        runs.extend(backend.run(|| (backend.to_string(), Results::all())));
    }
    let expected = Backend::Portable
        .run(Results::all)
        .expect("it is everywhere");
    for (name, results) in runs {
        if let Some(((job, _), _)) = results.iter().zip(&expected).find(|(a, b)| a != b) {
            return Err(format!("{name} and portable differ in {job}").into());
        }
        println!("{name} agrees with portable in {} jobs", results.len());
    }
    Ok(())
}
