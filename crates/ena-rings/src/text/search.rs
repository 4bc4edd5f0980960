//! Looking ahead in the text of a curve or a point, for the ring that it has to be read in.

use super::curves::{self, CALLS};
use super::expression::whole;
use super::forms::IDENTITY;
use super::reader::Reader;
use super::ring_names;
use super::rings::{Base, RingName};
use super::scope::Scope;
use crate::limits::NESTING;
use crate::{Error, UBig};

/// The ring that a text names: before a curve, as an argument, in a remark, or by a `Mod`.
pub(super) fn ring(reader: &mut Reader) -> Result<Option<RingName>, Error> {
    if let Some(ring) = curves::heading(reader)? {
        return Ok(Some(ring));
    }
    let start = reader.position();
    if CALLS.iter().any(|call| reader.take_all(&[call, "("])) {
        let is_first = !reader.name().is_empty() && !reader.is_at(&["Mod("]);
        if is_first || {
            reader.pass_argument();
            reader.take(",")
        } {
            return curves::argument(reader);
        }
    }
    reader.seek(start);
    while reader.peek().is_some() {
        if let Some(ring) = curves::remark(reader)? {
            return Ok(ring);
        }
        reader.pass_word();
    }
    reader.seek(start);
    let (n, polynomial) = moduli(reader)?;
    let base = n.map(Base::Residues);
    let Some(position) = polynomial else {
        return Ok(base.map(|base| RingName {
            base,
            extension: None,
        }));
    };
    reader.seek(position);
    let variable = unknown(reader);
    RingName::by_polynomial(reader, base.unwrap_or(Base::Rationals), variable).map(Some)
}

/// Among the second arguments of `Mod`, up to an unmatched bracket: the first integer but 0, and the
/// position of the first polynomial. The reader stays where it is.
pub(super) fn moduli(reader: &mut Reader) -> Result<(Option<UBig>, Option<usize>), Error> {
    let (start, mut are_residues, mut found) = (reader.position(), Vec::new(), (None, None));
    while let Some(character) = reader.peek().filter(|_| are_residues.len() <= NESTING) {
        if reader.take("Mod(") {
            are_residues.push(true);
            continue;
        }
        reader.pass_word();
        match character {
            '(' | '[' | '{' => are_residues.push(false),
            ')' | ']' | '}' if are_residues.pop().is_none() => break,
            ',' if are_residues.last() == Some(&true) => {
                let position = reader.position();
                if unknown(reader).is_some() {
                    found.1.get_or_insert(position);
                } else if found.0.is_none() && !reader.is_at(&["Mod("]) {
                    found.0 = UBig::try_from(whole(reader, Scope::sum)?)
                        .ok()
                        .filter(|n| !n.is_zero());
                }
            }
            _ => (),
        }
    }
    reader.seek(start);
    Ok(found)
}

/// The first name but `Mod` in the argument that comes next. The reader stays where it is.
pub(super) fn unknown(reader: &mut Reader) -> Option<String> {
    let start = reader.position();
    reader.pass_argument();
    let end = reader.position();
    reader.seek(start);
    let mut found = None;
    while found.is_none() && reader.peek().is_some() && reader.position() < end {
        found = Some(reader.name()).filter(|name| {
            !name.is_empty() && name != "Mod" && !reader.definitions.contains_key(name)
        });
        reader.pass_word();
    }
    reader.seek(start);
    found
}

/// The first name in the text of a curve or a point that can only be the field's variable.
pub(super) fn variable(reader: &mut Reader) -> Option<String> {
    curves::heading(reader).ok()?;
    ring_names::label(reader);
    if reader.take_all(&["EllipticCurve", "("]) && !reader.name().is_empty() {
        reader.pass_argument();
    }
    let is_equation = reader.rest().contains(&'=');
    while reader.peek().is_some() && !reader.is_at_remark() {
        let name = reader.name();
        reader.pass_word();
        let is_call = reader.is_at(&["."])
            || reader.is_at(&["!"])
            || reader.is_at(&["("]) && (name.len() > 3 || name.starts_with(char::is_uppercase));
        let name = name.trim_matches(|c| is_equation && "xyXY".contains(c));
        if name.starts_with(char::is_alphabetic)
            && !is_call
            && !IDENTITY.contains(&name)
            && !reader.definitions.contains_key(name)
        {
            return Some(name.into());
        }
    }
    None
}
