//! The ring that a text names, and its making.

use std::str::FromStr;

use super::Notation;
use super::reader::{Reader, fault};
use super::{ring_names, search};
use crate::{
    Error, FiniteField, IBig, IntegersModulo, NumberField, Progress, RBig, UBig, polynomials,
};

/// Any ring that a text can name.
#[derive(Clone, Debug)]
pub enum AnyRing {
    /// Q.
    Rationals,
    /// F(p), or an extension of it.
    Finite(Box<FiniteField>),
    /// Z/nZ for an n that is not prime.
    Modular(IntegersModulo),
    /// Q\[w]/(f).
    Numbers(NumberField),
}

/// The field that a text names. [`AnyRing`] has Z/nZ and number fields too.
#[derive(Clone, Debug)]
pub enum AnyField {
    /// Q.
    Rationals,
    /// F(p), or an extension of it.
    Finite(Box<FiniteField>),
}

/// What a text says of a ring. The name of its variable may be left to the texts that use it.
///
/// ```
/// use ena_rings::text::{AnyRing, RingName};
///
/// let name = RingName::within("EllipticCurve(GF(43^2), [1, 0])")?.unwrap();
/// let AnyRing::Finite(field) = name.ring(&["(i, 0)"], &|_, _, _| ())? else { panic!() };
/// assert_eq!(field.to_string(), "43[i]/(i^2 + 42*i + 3)");
/// # Ok::<(), ena_rings::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RingName {
    pub(super) base: Base,
    pub(super) extension: Option<Extension>,
}

#[derive(Clone, Debug)]
pub(super) enum Base {
    Rationals,
    /// F(p), for a p that is still to be tested.
    Field(UBig),
    Residues(UBig),
}

#[derive(Clone, Debug)]
pub(super) struct Extension {
    pub(super) degree: usize,
    /// From the constant coefficient. Over F(p) they are integers. None stands for Conway's.
    pub(super) modulus: Option<Vec<RBig>>,
    pub(super) variable: Option<String>,
    /// The variable, if no text names or uses one.
    pub(super) usual_variable: String,
}

impl FromStr for RingName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::read(text, ring_names::labelled)
    }
}

impl RingName {
    /// The ring that the text of a curve or a point names, in words or by a `Mod`.
    pub fn within(text: &str) -> Result<Option<Self>, Error> {
        search::ring(&mut Reader::new(text)?)
    }

    /// The ring. If its variable has no name yet, it takes the first that the `texts` of a curve and
    /// of points use.
    pub fn ring(&self, texts: &[&str], progress: Progress) -> Result<AnyRing, Error> {
        let finite = |field| AnyRing::Finite(Box::new(field));
        let Some(extension) = &self.extension else {
            return match &self.base {
                Base::Rationals => Ok(AnyRing::Rationals),
                Base::Field(p) => FiniteField::prime(p).map(finite),
                Base::Residues(n) => (FiniteField::prime(n).map(finite))
                    .or_else(|_| IntegersModulo::new(n.clone()).map(AnyRing::Modular)),
            };
        };
        let used = || {
            texts
                .iter()
                .find_map(|text| search::variable(&mut Reader::new(text).ok()?))
        };
        let variable = extension.variable.clone().or_else(used);
        let variable = variable.as_ref().unwrap_or(&extension.usual_variable);
        match (&self.base, &extension.modulus) {
            (Base::Rationals, f) => {
                NumberField::new(variable, f.as_deref().unwrap_or_default()).map(AnyRing::Numbers)
            }
            (Base::Field(p) | Base::Residues(p), Some(f)) => {
                let f: Vec<_> = f.iter().map(|c| c.numerator().clone()).collect();
                FiniteField::prime(p)?
                    .extended(variable, &f, progress)
                    .map(finite)
            }
            (Base::Field(p) | Base::Residues(p), None) => FiniteField::prime(p)?
                .conway(variable, extension.degree, progress)
                .map(finite),
        }
    }

    /// Checks that `field` can stand for this ring, which a text names at this column. It may extend
    /// a prime field, and any ring may stand for Q.
    pub(super) fn check<K: Notation>(&self, field: &K, column: usize) -> Result<(), Error> {
        let is_zero = |n: &UBig| *n > UBig::ONE && field.is_zero(&field.integer(n.clone().into()));
        let has_base = match &self.base {
            Base::Rationals => true,
            Base::Field(p) => is_zero(p) && FiniteField::prime(p).is_ok(),
            Base::Residues(n) => is_zero(n),
        };
        let constant = |c: &RBig| {
            let [above, below] = [c.numerator().clone(), IBig::from(c.denominator().clone())];
            field.quotient(&field.integer(above), &field.integer(below))
        };
        let has_extension = |extension: &Extension| {
            let is_root = |f: &Vec<RBig>| {
                let value = |(_, u)| polynomials::value(field, f.iter().map(constant), &u);
                field
                    .generator()
                    .map(value)
                    .is_some_and(|value| field.is_zero(&value))
            };
            extension.degree == field.dimension() && extension.modulus.as_ref().is_none_or(is_root)
        };
        match has_base && self.extension.as_ref().is_none_or(has_extension) {
            true => Ok(()),
            false => Err(fault(
                column,
                "this is not the characteristic, or not the size or the modulus, of the field that is given",
            )),
        }
    }
}

impl FromStr for AnyRing {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<RingName>()?.ring(&[], &|_, _, _| ())
    }
}

impl FromStr for AnyField {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.parse()? {
            AnyRing::Rationals => Ok(Self::Rationals),
            AnyRing::Finite(field) => Ok(Self::Finite(field)),
            AnyRing::Modular(_) => Err(Error::NotPrime),
            AnyRing::Numbers(_) => Err(fault(1, "expected Q or a finite field")),
        }
    }
}

impl FromStr for FiniteField {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.parse()? {
            AnyField::Finite(field) => Ok(*field),
            AnyField::Rationals => Err(fault(1, "expected a finite field")),
        }
    }
}
