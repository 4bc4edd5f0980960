//! A setup from a secret that everyone knows, with which anyone can prove anything.

use ena_bls12_381::{G1Projective, G2Projective, Scalar};
use ena_engine::curves::{Affine, Encoding, Projective};
use ena_engine::field::vector::{Fft, Vector};

fn lines<C: Encoding>(points: impl Iterator<Item = Projective<C>>) -> String {
    let points = Vec::from_iter(points);
    let mut affine = vec![Affine::identity(); points.len()];
    Projective::batch_normalize(&points, &mut affine);
    affine.iter().map(|point| format!("{point}\n")).collect()
}

/// Its file, in c-kzg's text.
pub fn setup() -> String {
    let powers = std::iter::successors(Some(Scalar::one()), |power| {
        Some(power * Scalar::from(1337))
    });
    let powers = Vec::from_iter(powers.take(4096));
    // The Lagrange polynomials at s are the inverse transform of its powers.
    let mut lagrange = Vector::from_slice(&powers);
    Fft::new(4096)
        .and_then(|fft| fft.inverse(&mut lagrange))
        .expect("4096 is a power of two");
    format!(
        "4096\n65\n{}{}{}",
        lines(lagrange.to_vec().iter().map(G1Projective::mul_by_generator)),
        lines(powers[..65].iter().map(G2Projective::mul_by_generator)),
        lines(powers.iter().map(G1Projective::mul_by_generator)),
    )
}
