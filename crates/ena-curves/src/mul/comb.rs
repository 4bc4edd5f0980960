//! Multiplication of the generator from a table: signed combs (Hamburg, ePrint 2012/309).
//!
//! With n bits bᵢ of (k + 2ⁿ − 1)/2 mod r, the scalar is k = Σ ±2ⁱ, with + where bᵢ = 1. A comb
//! reads five of these digits, `spacing` apart, and its table holds their sum for each choice of
//! the lower four signs, with the top sign +.

use ena_field::internal::{bits_from, negate_if};
use ena_field::{Coefficients, Prime, Ring};
use ff::{Field, PrimeField};
use zeroize::Zeroizing;

use super::table::{ENTRIES, WIDTH, affine_entry};
use crate::{Curve, Projective};

const COMBS: usize = 4;
const TEETH: usize = WIDTH;

pub(crate) fn mul_by_generator<C: Curve>(scalar: &C::Scalar) -> Projective<C> {
    if C::SHORTCUTS.comb.is_empty() {
        return Projective::generator().mul_scalar(scalar);
    }
    let spacing = (C::Scalar::NUM_BITS as usize).div_ceil(COMBS * TEETH);
    let all_ones =
        C::Scalar::from(2).pow_vartime([(COMBS * TEETH * spacing) as u64]) - C::Scalar::ONE;
    let signs = Zeroizing::new((all_ones + scalar).times(&C::Scalar::TWO_INV).to_words());

    let limbs = <C::Base as Coefficients>::Leaf::ORDER.as_ref().len();
    let entry = |comb: usize, column: usize| {
        let position = |tooth| (comb * TEETH + tooth) * spacing + column;
        let bit = |tooth| (bits_from(signs.as_ref(), position(tooth)) & 1) as i64;
        // If the top sign is −, flip them all and negate the entry.
        let flip = bit(TEETH - 1).wrapping_sub(1);
        let index =
            (0..TEETH - 1).fold(0, |index, tooth| index | ((bit(tooth) ^ flip) & 1) << tooth);
        affine_entry(
            negate_if(index.wrapping_add(1), flip),
            |entry, coordinate, i| {
                let element = 2 * (comb * ENTRIES + entry) + coordinate;
                &C::SHORTCUTS.comb[(element * C::Base::DEGREE + i) * limbs..][..limbs]
            },
        )
    };
    let add_column = |sum: Projective<C>, column| {
        (0..COMBS).fold(sum, |sum, comb| sum.add_finite(&entry(comb, column)))
    };
    let top = add_column(Projective::identity(), spacing - 1);
    (0..spacing - 1)
        .rev()
        .fold(top, |sum, column| add_column(sum.double(), column))
}
