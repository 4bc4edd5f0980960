//! Curves, and the rings that their texts name.

use super::Notation;
use super::forms::bracketed;
use super::reader::{Reader, fault};
use super::ring_names;
use super::rings::{Base, RingName};
use super::scope::Scope;
use crate::Error;

pub(super) const CALLS: [&str; 2] = ["ellinit", "EllipticCurve"];

/// Passes what may come before a curve: a statement that makes its ring, which is returned, and a label.
pub(super) fn heading(reader: &mut Reader) -> Result<Option<RingName>, Error> {
    let start = reader.position();
    let is_statement = ring_names::label(reader)[0].is_some() && ring_names::is_at_call(reader);
    reader.seek(start);
    let ring = is_statement
        .then(|| ring_names::labelled(reader))
        .transpose()?;
    reader.take(";");
    reader.take_definitions();
    let (start, name) = (reader.position(), reader.name());
    if !name.is_empty() && !reader.take_all(&[&name, ":"]) && reader.take_all(&[&name, "="]) {
        // Any other name before `=` is a side of the equation.
        let is_list = CALLS.iter().chain(&["["]).any(|word| reader.is_at(&[word]));
        if !(name.starts_with('E') || is_list || reader.rest().contains(&'=')) {
            reader.seek(start);
        }
    }
    reader.take_all(&["Elliptic", "Curve", "defined", "by"]);
    Ok(ring)
}

/// The ring in an argument or a remark. A lone name stands for one that is given elsewhere.
pub(super) fn argument(reader: &mut Reader) -> Result<Option<RingName>, Error> {
    let (start, is_lone) = (reader.position(), reader.is_at_lone_name());
    match ring_names::ring(reader, Base::Residues) {
        Err(Error::Text { .. }) if is_lone => {
            reader.seek(start);
            reader.pass_word();
            Ok(None)
        }
        ring => ring.map(Some),
    }
}

/// Passes `mod n` or `over GF(q)`, in brackets or not, if one comes next.
pub(super) fn remark(reader: &mut Reader) -> Result<Option<Option<RingName>>, Error> {
    with_remark(reader, argument)
}

fn with_remark<T>(
    reader: &mut Reader,
    read: impl FnOnce(&mut Reader) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    if !reader.is_at_remark() {
        return Ok(None);
    }
    let in_brackets = reader.take("(");
    reader.pass_word();
    let ring = read(reader)?;
    if in_brackets {
        reader.require(")")?;
    }
    Ok(Some(ring))
}

/// Passes an [`argument`], which must agree with `field`.
fn stated<K: Notation>(field: &K, reader: &mut Reader) -> Result<(), Error> {
    let (column, name) = (reader.column(), reader.name());
    match argument(reader)? {
        Some(ring) => ring.check(field, column),
        // A name says nothing of its ring, so Q is not taken for it.
        None if field.bits(&field.small(1)) > 0 && field.generator().is_none() => {
            let name: String = name.chars().take(20).collect();
            Err(fault(
                column,
                format!("`{name}` is not defined here: give the field"),
            ))
        }
        None => Ok(()),
    }
}

/// The coefficients a₁, a₂, a₃, a₄ and a₆ of a curve, from a list of five, a list of the last two,
/// or its equation. If the text also names a ring, that must be `field`, its prime field, or Q.
pub fn coefficients<K: Notation>(field: &K, text: &str) -> Result<[K::Element; 5], Error> {
    Reader::read(text, |reader| curve(field, reader))
}

pub(super) fn curve<K: Notation>(field: &K, reader: &mut Reader) -> Result<[K::Element; 5], Error> {
    heading(reader)?.map_or(Ok(()), |ring| ring.check(field, 1))?;
    let is_call = CALLS.iter().any(|call| reader.take_all(&[call, "("]));
    if !is_call && !reader.is_at(&["["]) && reader.rest().contains(&'=') {
        return equation(field, reader);
    }
    if is_call {
        let column = reader.column();
        if matches!(reader.peek(), Some('\'' | '"')) || reader.is_at(&["j", "="]) {
            return Err(fault(
                column,
                "a curve is not found from its label or its j-invariant: give its coefficients",
            ));
        }
        // Sage has the field before the coefficients, and PARI/GP after them.
        if !reader.name().is_empty() && !reader.is_at(&["Mod("]) {
            stated(field, reader)?;
            reader.require(",")?;
        }
    }
    let (column, mut items) = (reader.column(), bracketed(field, reader)?);
    if is_call {
        if reader.take(",") {
            stated(field, reader)?;
        }
        reader.require(")")?;
    }
    with_remark(reader, |reader| stated(field, reader))?;
    if items.len() == 2 {
        items.splice(0..0, [0; 3].map(|zero| field.small(zero)));
    }
    let cause = "expected [a4, a6], [a1, a2, a3, a4, a6] or an equation";
    items.try_into().map_err(|_| fault(column, cause))
}

fn not_weierstrass(column: usize) -> Error {
    let form = "y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6";
    fault(column, format!("not a Weierstrass equation, {form}"))
}

fn equation<K: Notation>(field: &K, reader: &mut Reader) -> Result<[K::Element; 5], Error> {
    let scope = Scope {
        field,
        unknowns: &[("x", [1, 0]), ("y", [0, 1]), ("X", [1, 0]), ("Y", [0, 1])],
        degree: (3, not_weierstrass),
    };
    let (start, left, column) = (reader.column(), scope.sum(reader)?, reader.column());
    reader.require("=")?;
    reader.take("=");
    let mut terms = scope.plus(left, scope.negated(scope.sum(reader)?), (reader, column))?;
    with_remark(reader, |reader| stated(field, reader))?;
    reader.finish()?;

    // All is on the left now, so the terms without y have changed sign.
    let mut take = |exponents: [usize; 2]| match terms.remove(&exponents) {
        Some(c) if exponents[1] == 0 => field.neg(&c),
        found => found.unwrap_or_else(|| field.small(0)),
    };
    let (yy, xxx) = (take([0, 2]), take([3, 0]));
    let a = [[1, 1], [2, 0], [0, 1], [1, 0], [0, 0]].map(|at| field.quotient(&take(at), &yy));
    match terms.is_empty() && yy == xxx && !field.is_zero(&yy) {
        true => Ok(a),
        false => Err(not_weierstrass(start)),
    }
}
