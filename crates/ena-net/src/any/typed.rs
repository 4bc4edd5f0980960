//! A field's type as a [`Domain`].

use core::marker::PhantomData;

use ena_field::crypto_bigint::{U1024, U32768};
use ena_field::ff::{self, PrimeField};
use ena_field::{Eager, LazyField, Linear, Prime};

use super::{Domain, Field, Finite};
use crate::Index;

/// The field whose elements have the type `F`, which is any `ff::Field`.
///
/// It is [`Finite`] if `F` is one of ena's prime fields or towers, as `ff` does not give the size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Typed<F>(PhantomData<fn() -> F>);

impl<F> Typed<F> {
    /// The field.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<F: ff::Field> Domain for Typed<F> {
    type Element = F;

    fn small(&self, n: i8) -> F {
        Eager(F::ONE).times_small(n.into()).0
    }

    fn add(&self, a: &F, b: &F) -> F {
        *a + b
    }

    fn sub(&self, a: &F, b: &F) -> F {
        *a - b
    }

    fn mul(&self, a: &F, b: &F) -> F {
        *a * b
    }

    fn square(&self, a: &F) -> F {
        a.square()
    }

    fn divisor(&self, d: &F) -> F {
        d.invert().unwrap_or(F::ZERO)
    }
}

impl<F: ff::Field> Field for Typed<F> {
    fn is_finite(&self) -> bool {
        true
    }
}

impl<F: LazyField> Finite for Typed<F> {
    fn final_exponent(&self, r: Index, subfield: Option<usize>) -> Option<impl AsRef<[u8]>> {
        const {
            let (bits, degree) = (F::Leaf::NUM_BITS, F::DEGREE as u32);
            assert!(bits <= U1024::BITS && bits * degree <= U32768::BITS);
        }
        let (mut p, mut divisor) = (U1024::ZERO, U32768::ZERO);
        for place in Index::from_words(F::Leaf::ORDER.as_ref()).ones() {
            p |= U1024::ONE.shl_vartime(place as u32);
        }
        for place in r.ones() {
            let place = u32::try_from(place).ok().filter(|&i| i < U32768::BITS)?;
            divisor |= U32768::ONE.shl_vartime(place);
        }
        let units = |degree| {
            let size = (0..degree).fold(U32768::ONE, |power, _| power.wrapping_mul(&p));
            size.wrapping_sub(&U32768::ONE)
        };
        let of_subfield = subfield.map_or(U32768::ONE, units).to_nz().into_option()?;
        let (units, _) = units(F::DEGREE).div_rem_vartime(&of_subfield);
        let (quotient, rest) = units.div_rem_vartime(&divisor.to_nz().into_option()?);
        (rest == U32768::ZERO).then(|| quotient.to_be_bytes())
    }

    fn degree(&self) -> usize {
        F::DEGREE
    }

    fn frobenius(&self, a: &F) -> F {
        a.pow_vartime(F::Leaf::ORDER)
    }
}
