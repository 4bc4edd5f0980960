//! Numbers, elements, lists and points.

use super::expression::whole;
use super::reader::{Reader, fault};
use super::scope::Scope;
use super::{Notation, curves, ring_names};
use crate::{Error, IBig, Point, UBig};

pub(super) const IDENTITY: [&str; 5] = ["O", "𝒪", "oo", "inf", "infinity"];

/// An integer, such as `-5`, `0xff` or `2^127 - 1`.
pub fn integer(text: &str) -> Result<IBig, Error> {
    Reader::read(text, |reader| whole(reader, Scope::sum))
}

/// An element of the field.
pub fn element<K: Notation>(field: &K, text: &str) -> Result<K::Element, Error> {
    let scope = Scope::of(field);
    Reader::read(text, |reader| Ok(scope.value(scope.sum(reader)?)))
}

/// Elements with commas or colons between them.
fn separated<K: Notation>(field: &K, reader: &mut Reader) -> Result<Vec<K::Element>, Error> {
    let (scope, mut items) = (Scope::of(field), Vec::new());
    loop {
        items.push(scope.value(scope.sum(reader)?));
        if !reader.take(",") && !reader.take(":") {
            return Ok(items);
        }
    }
}

/// The same in round or square brackets. PARI/GP's users put a vector into a ring as
/// `Mod([2, 3], 97)` and `[2, 3]*Mod(1, 97)`.
pub(super) fn bracketed<K: Notation>(
    field: &K,
    reader: &mut Reader,
) -> Result<Vec<K::Element>, Error> {
    let (scope, is_residue) = (Scope::of(field), reader.take("Mod("));
    let close = match () {
        () if reader.take("(") => ")",
        () if reader.take("[") => "]",
        () if reader.name().is_empty() => return Err(reader.expected("`(` or `[`")),
        () => {
            return Err(fault(
                reader.column(),
                "expected `(` or `[`: a name or a call is not evaluated, so write its value",
            ));
        }
    };
    let mut items = separated(field, reader)?;
    if !reader.take(close) {
        return Err(reader.expected(&format!("`,` or `{close}`")));
    }
    if is_residue {
        scope.modulus(reader)?;
        reader.require(")")?;
    } else if close == "]" && reader.take("*") {
        let factor = scope.value(scope.product(reader)?);
        for item in &mut items {
            reader.charge(field.work(item, &factor))?;
            *item = field.mul(item, &factor);
        }
    }
    Ok(items)
}

fn items<K: Notation>(field: &K, reader: &mut Reader) -> Result<Vec<K::Element>, Error> {
    match reader.peek() {
        Some('(' | '[') => bracketed(field, reader),
        _ => separated(field, reader),
    }
}

/// N elements with commas between them, in brackets or not, such as `[1, -1, 1]`.
pub fn list<K: Notation, const N: usize>(field: &K, text: &str) -> Result<[K::Element; N], Error> {
    let items = Reader::read(text, |reader| items(field, reader))?;
    let cause = format!("expected {N} values, found {}", items.len());
    items.try_into().map_err(|_| fault(1, cause))
}

/// A point, which need not be on any curve.
pub fn point<K: Notation>(field: &K, text: &str) -> Result<Point<K::Element>, Error> {
    Reader::read(text, |reader| labelled_point(field, reader))
}

/// Sage has the curve's name before a point: `E(3, 6)`, `E([3, 6])` or `E.point((3, 6))`.
fn labelled_point<K: Notation>(field: &K, reader: &mut Reader) -> Result<Point<K::Element>, Error> {
    ring_names::label(reader);
    let name = reader.name();
    if name.starts_with(['E', 'C'])
        && (reader.take_all(&[&name, ".", "point"])
            || reader.is_at(&[&name, "("]) && reader.take(&name))
    {
        if reader.take_all(&["(", "0", ")"]) {
            return Ok(Point::Identity);
        }
        let start = reader.position();
        reader.require("(")?;
        reader.pass_argument();
        let is_wrapped = reader.is_at(&[")"]);
        reader.seek(start);
        if is_wrapped && reader.take("(") {
            let point = coordinates(field, reader)?;
            return reader.require(")").map(|()| point);
        }
    }
    coordinates(field, reader)
}

fn coordinates<K: Notation>(field: &K, reader: &mut Reader) -> Result<Point<K::Element>, Error> {
    let column = reader.column();
    // One zero names the identity, but not one that is zero only in this field.
    if reader.take_any(&IDENTITY) || reader.take("∞") || reader.take_all(&["[", "0", "]"]) {
        return Ok(Point::Identity);
    }
    let zero = |a| field.is_zero(a);
    match &bracketed(field, reader)?[..] {
        [x, y] => Ok(Point::Affine(x.clone(), y.clone())),
        [x, y, z] if !zero(z) => {
            let scope = Scope::of(field);
            let z = scope.constant(z.clone(), (reader, column))?;
            let inverse = scope.value(scope.inverse(z, (reader, column))?);
            Ok(Point::Affine(
                field.mul(x, &inverse),
                field.mul(y, &inverse),
            ))
        }
        [x, y, _] if zero(x) && !zero(y) => Ok(Point::Identity),
        [_, _, _] => Err(fault(
            column,
            "not on the curve: with z = 0, only (0 : 1 : 0) is",
        )),
        _ => Err(fault(column, "expected (x, y), (x : y : z) or O")),
    }
}

/// The first decimal number above 1 among the elements of a curve, a point or a list, in an
/// extension of F(2). It is read as 0 or 1, though its writer may have meant its bits.
pub fn doubtful_decimal<K: Notation>(field: &K, text: &str) -> Option<UBig> {
    field.polynomial_of_bits(&UBig::ONE)?;
    let doubt = |read: &dyn Fn(&mut Reader) -> Result<(), Error>| {
        Reader::read(text, |reader| read(reader).map(|()| reader.doubt.take())).ok()
    };
    (doubt(&|reader| items(field, reader).map(drop)))
        .or_else(|| doubt(&|reader| labelled_point(field, reader).map(drop)))
        .or_else(|| doubt(&|reader| curves::curve(field, reader).map(drop)))?
}
