//! Radix-2 FFTs of points.

use alloc::{vec, vec::Vec};

use ena_field::vector::{Fft, VectorError};
use ff::PrimeField;

use crate::{Affine, Curve, Projective};

impl<C: Curve> Projective<C> {
    /// Replaces the n points Pⱼ by the sums Σ ωⁱʲ·Pⱼ, with the ω of an [`Fft`] on the scalars. The
    /// multiples of each stage are one batch, in constant time.
    ///
    /// The points must be in the subgroup. Fails unless n is a power of two for which the scalars
    /// have roots of unity.
    pub fn fft(points: &mut [Self]) -> Result<(), VectorError> {
        let (n, twiddles) = (points.len(), Fft::<C::Scalar>::twiddles(points.len())?);
        for half in (0..n.ilog2()).rev().map(|bits| 1 << bits) {
            // The twiddle of the first group is 1.
            let places = Vec::from_iter((2 * half..n).filter(|i| i & half != 0));
            let scalars = Vec::from_iter(places.iter().map(|i| twiddles[i / (2 * half)]));
            let products = multiples(&Vec::from_iter(places.iter().map(|&i| points[i])), &scalars);
            places
                .iter()
                .zip(products)
                .for_each(|(&i, product)| points[i] = product);
            for i in (0..n).filter(|i| i & half == 0) {
                (points[i], points[i + half]) =
                    (points[i] + points[i + half], points[i] - points[i + half]);
            }
        }
        for i in 0..n {
            let j = i.reverse_bits().unbounded_shr(usize::BITS - n.ilog2());
            points.swap(i, j.max(i));
        }
        Ok(())
    }

    /// The inverse of [`fft`](Self::fft).
    pub fn inverse_fft(points: &mut [Self]) -> Result<(), VectorError> {
        Self::fft(points)?;
        points[1..].reverse();
        let over_n = (0..points.len().ilog2())
            .map(|_| C::Scalar::TWO_INV)
            .product();
        points.copy_from_slice(&multiples(points, &vec![over_n; points.len()]));
        Ok(())
    }
}

/// There is a scalar for each point.
fn multiples<C: Curve>(points: &[Projective<C>], scalars: &[C::Scalar]) -> Vec<Projective<C>> {
    let mut affine = vec![Affine::identity(); points.len()];
    Projective::batch_normalize(points, &mut affine);
    Projective::mul_batch(&affine, scalars).unwrap_or_default()
}
