//! The field in which a pairing has its values.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, Gcd};

use super::subfield::Subfield;
use crate::factors::{Factors, order};
use crate::limits::{BINARY_DEGREE, CARRIED_DEGREE, MODULUS_BITS};
use crate::{
    Curve, Domain, Error, Finite, FiniteElement, FiniteField, Progress, UBig, polynomials,
};

/// The least k for which r divides qᵏ − 1, where the field has q elements.
///
/// There is none if p divides r. One above [`BINARY_DEGREE`], which no field here reaches, needs the
/// primes of r and of each of those less one, and is [`Error::Unfactored`] without them.
pub fn embedding_degree(field: &FiniteField, r: &UBig) -> Result<Option<UBig>, Error> {
    if !r.gcd(field.characteristic()).is_one() {
        return Ok(None);
    }
    if r.is_one() {
        return Ok(Some(UBig::ONE));
    }
    let ring = ConstDivisor::new(r.clone());
    let (q, one) = (ring.reduce(field.size()), ring.reduce(1u8));
    let powers = std::iter::successors(Some(q.clone()), |power| Some(power * &q));
    if let Some(k) = powers.take(BINARY_DEGREE).position(|power| power == one) {
        return Ok(Some((k + 1).into()));
    }
    if r.bit_len() > MODULUS_BITS {
        return Err(Error::Unfactored);
    }
    // A multiple of the number of units, if these are all the primes of r.
    let of_r = Factors::of(r, &[]).primes;
    let below: Vec<_> = of_r.iter().map(|prime| prime - 1u8).collect();
    let multiple = below.iter().product::<UBig>() * r;
    let primes = Factors::of(&multiple, &[of_r, below].concat()).primes;
    let k = order([&q, &one], &multiple, &primes, &|a, n| a.pow(n));
    k.map(Some).ok_or(Error::Unfactored)
}

/// An extension of degree k of the curve's field, and the curve's coefficients in it.
///
/// Its polynomial has few and small terms. It keeps the name of the field's variable, or has u.
pub fn over_extension(
    curve: &Curve<FiniteField>,
    k: usize,
    progress: Progress,
) -> Result<(FiniteField, [FiniteElement; 5]), Error> {
    let field = curve.ring();
    if k <= 1 {
        return Ok((field.clone(), curve.coefficients().clone()));
    }
    let degree = field.degree().saturating_mul(k);
    if degree > field.greatest_degree() {
        return Err(Error::DegreeTooLarge);
    }
    let coefficients = curve
        .coefficients()
        .each_ref()
        .map(|a| field.coefficients(a));
    let are_constant = coefficients.iter().all(|a| a.len() <= 1);
    if !are_constant && field.degree() > CARRIED_DEGREE {
        return Err(Error::NotCarried);
    }
    let variable = field.variable().unwrap_or("u");
    let wide = field.of_degree(variable, degree, progress);
    let constants = |a: &[UBig]| Vec::from_iter(a.iter().map(|c| wide.constant(c)));
    let root = match are_constant {
        true => wide.small(0),
        false => Subfield::new(&wide, field.degree(), progress).root(constants(&field.modulus)),
    };
    let images = coefficients.map(|a| polynomials::value(&wide, constants(&a).into_iter(), &root));
    Ok((wide, images))
}
