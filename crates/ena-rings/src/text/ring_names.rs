//! The words for rings, of PARI/GP, Sage and books.

use super::expression::whole;
use super::modulus::{self, quoted_name};
use super::reader::{Reader, fault};
use super::rings::{Base, Extension, RingName};
use super::scope::Scope;
use super::search;
use crate::factors::as_power;
use crate::limits::{BINARY_DEGREE, DEGREE};
use crate::{Error, IBig, RBig, UBig};

const RATIONALS: [&str; 6] = ["Q", "QQ", "ℚ", "Z", "ZZ", "ℤ"];
const RESIDUES: [&str; 3] = ["Zmod", "Integers", "IntegerModRing"];
const FINITE: [&str; 4] = ["GF", "F", "𝔽", "FiniteField"];
const NUMBERS: [&str; 4] = ["NumberField", "QuadraticField", "nfinit", "bnfinit"];

/// Whether a call that makes a ring comes next.
pub(super) fn is_at_call(reader: &mut Reader) -> bool {
    let mut calls = RESIDUES
        .iter()
        .chain(&FINITE)
        .chain(&NUMBERS)
        .chain(&["ffgen"]);
    calls.any(|call| reader.is_at(&[call, "("]))
}

/// Passes a label, as in `p =` and `K.<i> =`. Returns its name and its variable.
pub(super) fn label(reader: &mut Reader) -> [Option<String>; 2] {
    let (start, name) = (reader.position(), reader.name());
    if !name.is_empty() && reader.take_all(&[&name, "="]) {
        return [Some(name), None];
    }
    if !name.is_empty() && reader.take_all(&[&name, ".", "<"]) {
        let variable = reader.name();
        if !variable.is_empty() && reader.take_all(&[&variable, ">", "="]) {
            return [Some(name), Some(variable)];
        }
    }
    reader.seek(start);
    [None, None]
}

/// A ring, after its label if it has one.
pub(super) fn labelled(reader: &mut Reader) -> Result<RingName, Error> {
    let [name, variable] = label(reader);
    let is_generator = reader.is_at(&["ffgen"]);
    let mut ring = ring(reader, Base::Field)?;
    if let Some(extension) = &mut ring.extension {
        extension.variable = variable.or(extension.variable.take());
        if let (true, Some(name)) = (is_generator, name) {
            extension.usual_variable = name;
        }
    }
    Ok(ring)
}

fn natural(n: IBig) -> Result<UBig, Error> {
    UBig::try_from(n).map_err(|_| Error::NotPrime)
}

fn sum(reader: &mut Reader) -> Result<UBig, Error> {
    natural(whole(reader, Scope::sum)?)
}

/// A ring, where a number alone stands for this kind of one.
pub(super) fn ring(reader: &mut Reader, alone: fn(UBig) -> Base) -> Result<RingName, Error> {
    let mut ring = match field(reader)? {
        Some(ring) => ring,
        None => RingName {
            base: base(reader, alone)?,
            extension: None,
        },
    };
    if ring.extension.is_none() && reader.take("[") {
        let variable = reader.require_name()?;
        reader.require("]")?;
        reader.require("/")?;
        let in_angles = reader.take("<");
        let f = modulus::polynomial(reader, &ring.base, &variable)?;
        if in_angles {
            reader.require(">")?;
        }
        ring.extension = Some(Extension::by(f, Some(variable.clone()), variable));
    }
    Ok(ring)
}

/// Q, Z/nZ or a number.
fn base(reader: &mut Reader, alone: fn(UBig) -> Base) -> Result<Base, Error> {
    if let Some(z) = ["ZZ", "Z", "ℤ"]
        .into_iter()
        .find(|z| reader.take_all(&[z, "/"]))
    {
        let n = match reader.number()? {
            Some((n, _)) => n,
            None => natural(whole(reader, Scope::atom)?)?,
        };
        let power = reader
            .take("^")
            .then(|| whole(reader, Scope::atom))
            .transpose()?;
        let n = power.map_or(Ok(n.clone()), |power| modulus::power(reader, n, &power))?;
        reader.take(z);
        return Ok(Base::Residues(n));
    }
    if reader.take_any(&RATIONALS) || reader.take_all(&["Rational", "Field"]) {
        return Ok(Base::Rationals);
    }
    let is_residues = RESIDUES.iter().any(|call| reader.take(call))
        || reader.take_all(&["Ring", "of", "integers", "modulo"]);
    if is_residues {
        reader.take("_");
    }
    Ok(if is_residues { Base::Residues } else { alone }(sum(
        reader,
    )?))
}

/// A finite field or a number field in the words of Sage or PARI/GP, if one comes next.
fn field(reader: &mut Reader) -> Result<Option<RingName>, Error> {
    // The digits of F631 are part of the name that the reader sees.
    let name = reader.name();
    let letters = name
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or_default();
    Ok(Some(if FINITE.contains(&letters) && reader.take(letters) {
        match reader.take("(") {
            true => modulus::finite_field(reader)?,
            false => {
                reader.take("_");
                of_size(&sum(reader)?, None)?
            }
        }
    } else if reader.take_all(&["Finite", "Field"]) {
        let variable = reader
            .take("in")
            .then(|| reader.require_name())
            .transpose()?;
        reader.require("of")?;
        reader.require("size")?;
        of_size(&sum(reader)?, variable)?
    } else if reader.take_all(&["ffgen", "("]) {
        generator(reader)?
    } else if reader.take_all(&["Number", "Field", "in"]) {
        let variable = reader.require_name()?;
        ["with", "defining", "polynomial"]
            .iter()
            .try_for_each(|word| reader.require(word))?;
        RingName::by_polynomial(reader, Base::Rationals, Some(variable))?
    } else if NUMBERS.contains(&letters) && reader.take_all(&[letters, "("]) {
        let ring = match letters {
            "QuadraticField" => {
                let f = vec![
                    RBig::from(-whole(reader, Scope::sum)?),
                    RBig::ZERO,
                    RBig::ONE,
                ];
                RingName {
                    base: Base::Rationals,
                    extension: Some(Extension::by(f, None, "a".into())),
                }
            }
            _ => RingName::by_polynomial(reader, Base::Rationals, None)?,
        };
        with_variable(reader, ring)?
    } else {
        return Ok(None);
    }))
}

/// The field of q elements.
pub(super) fn of_size(q: &UBig, variable: Option<String>) -> Result<RingName, Error> {
    let (p, degree) = if *q > UBig::ONE {
        as_power(q)
    } else {
        (q.clone(), 1)
    };
    if degree
        > if p == 2u8.into() {
            BINARY_DEGREE
        } else {
            DEGREE
        }
    {
        return Err(Error::DegreeTooLarge);
    }
    let (modulus, usual_variable) = (None, format!("z{degree}"));
    let extension = (degree > 1).then_some(Extension {
        degree,
        modulus,
        variable,
        usual_variable,
    });
    Ok(RingName {
        base: Base::Field(p),
        extension,
    })
}

/// The arguments of `ffgen`.
fn generator(reader: &mut Reader) -> Result<RingName, Error> {
    let column = reader.column();
    let ring = match search::moduli(reader)? {
        (Some(p), _) => Some(RingName::by_polynomial(reader, Base::Field(p), None)?),
        _ if reader.is_at(&["ffinit"]) || reader.is_at(&["["]) => None,
        _ => Some(of_size(&sum(reader)?, None)?).filter(|ring| ring.extension.is_none()),
    };
    let cause =
        "PARI/GP picks a modulus of its own here: give it, as in ffgen(Mod(1, 43)*(x^2 + 1), 'i)";
    with_variable(reader, ring.ok_or(fault(column, cause))?)
}

/// The end of a call, whose last argument may name the variable.
fn with_variable(reader: &mut Reader, mut ring: RingName) -> Result<RingName, Error> {
    if reader.take(",") {
        let _ = reader.take_all(&["names", "="]) || reader.take_all(&["name", "="]);
        let variable = quoted_name(reader)?;
        ring.extension
            .iter_mut()
            .for_each(|extension| extension.variable = Some(variable.clone()));
    }
    reader.require(")").map(|()| ring)
}
