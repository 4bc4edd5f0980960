//! The polynomial of an extension, and the arguments of Sage's `GF`.

use super::expression::whole;
use super::forms::bracketed;
use super::reader::{Reader, fault};
use super::ring_names::of_size;
use super::rings::{Base, Extension, RingName};
use super::scope::Scope;
use super::{Notation, search};
use crate::limits::DEGREE;
use crate::{Error, FiniteField, IBig, RBig, Rationals, UBig};

impl Extension {
    pub(super) fn by(f: Vec<RBig>, variable: Option<String>, usual_variable: String) -> Self {
        let degree = f.iter().rposition(|c| !c.is_zero()).unwrap_or(0);
        Self {
            degree,
            modulus: Some(f),
            variable,
            usual_variable,
        }
    }
}

impl RingName {
    /// The extension by the polynomial that comes next, in whatever unknown it has.
    pub(super) fn by_polynomial(
        reader: &mut Reader,
        base: Base,
        variable: Option<String>,
    ) -> Result<Self, Error> {
        let unknown = search::unknown(reader).unwrap_or("x".into());
        let f = polynomial(reader, &base, &unknown)?;
        let extension = Some(Extension::by(f, variable, unknown));
        Ok(Self { base, extension })
    }
}

/// The coefficients of a polynomial or in a list, from the constant one.
fn coefficients<K: Notation>(
    reader: &mut Reader,
    field: &K,
    unknown: &str,
    degree: usize,
) -> Result<Vec<K::Element>, Error> {
    if reader.is_at(&["["]) {
        return bracketed(field, reader);
    }
    let scope = Scope {
        field,
        unknowns: &[(unknown, [1, 0])],
        degree: (degree, |_| Error::DegreeTooLarge),
    };
    let mut f = Vec::new();
    for ([degree, _], coefficient) in scope.sum(reader)? {
        f.resize(degree, field.small(0));
        f.push(coefficient);
    }
    Ok(f)
}

/// The same over Q, or over F(p) as integers.
pub(super) fn polynomial(
    reader: &mut Reader,
    base: &Base,
    unknown: &str,
) -> Result<Vec<RBig>, Error> {
    let (Base::Field(p) | Base::Residues(p)) = base else {
        return coefficients(reader, &Rationals, unknown, DEGREE);
    };
    let field = FiniteField::prime(p)?;
    let f = coefficients(reader, &field, unknown, field.greatest_degree())?;
    Ok(Vec::from_iter(f.iter().map(|c| {
        field.coefficients(c).pop().unwrap_or_default().into()
    })))
}

/// aⁿ, within the limit on numbers.
pub(super) fn power(reader: &mut Reader, a: UBig, n: &IBig) -> Result<UBig, Error> {
    let (scope, column) = (Scope::of(&Rationals), reader.column());
    let a = scope.constant(a.into(), (reader, column))?;
    let (power, _) = scope
        .value(scope.raised(a, n, (reader, column))?)
        .into_parts();
    UBig::try_from(power).map_err(|_| Error::NotPrime)
}

/// A name, in the quotes of Python, after that of PARI/GP, or bare.
pub(super) fn quoted_name(reader: &mut Reader) -> Result<String, Error> {
    let quote = ["'", "\""].into_iter().find(|quote| reader.take(quote));
    let name = reader.require_name()?;
    quote.map(|quote| reader.take(quote));
    Ok(name)
}

/// The arguments of `GF(q, 'a', modulus=f)` or `GF(p, n)`, and the closing bracket.
pub(super) fn finite_field(reader: &mut Reader) -> Result<RingName, Error> {
    let mut q = UBig::try_from(whole(reader, Scope::sum)?).map_err(|_| Error::NotPrime)?;
    let start = reader.position();
    match reader.take(",") && reader.peek().is_some_and(|c| c.is_ascii_digit()) {
        true => {
            let degree = whole(reader, Scope::sum)?;
            q = power(reader, q, &degree)?;
        }
        false => reader.seek(start),
    }
    let (mut ring, mut variable) = (of_size(&q, None)?, None);
    while reader.take(",") {
        let (column, keyword) = (reader.column(), reader.name());
        match reader
            .take_all(&[&keyword, "="])
            .then_some(keyword.as_str())
        {
            None if variable.is_some() => ring = with_modulus(reader, ring)?,
            None | Some("name" | "names") => variable = Some(quoted_name(reader)?),
            Some("modulus") => ring = with_modulus(reader, ring)?,
            // These change neither the field nor its elements' notation.
            Some("proof" | "impl" | "check_irreducible") => _ = quoted_name(reader)?,
            Some(_) => {
                return Err(fault(
                    column,
                    "of GF's options, `name` and `modulus` are read",
                ));
            }
        }
    }
    if let Some(extension) = &mut ring.extension {
        extension.variable = variable;
    }
    reader.require(")").map(|()| ring)
}

fn with_modulus(reader: &mut Reader, ring: RingName) -> Result<RingName, Error> {
    let column = reader.column();
    if let Some('\'' | '"') = reader.peek() {
        return match quoted_name(reader)?.as_str() {
            "conway" => Ok(ring),
            _ => Err(fault(
                column,
                "Sage picks a modulus of its own here: give the polynomial",
            )),
        };
    }
    let degree = |ring: &RingName| {
        ring.extension
            .as_ref()
            .map_or(1, |extension| extension.degree)
    };
    let extended = RingName::by_polynomial(reader, ring.base.clone(), None)?;
    match degree(&extended) == degree(&ring) {
        true => Ok(extended),
        false => Err(fault(
            column,
            "the degree of the modulus does not fit the field's size",
        )),
    }
}
