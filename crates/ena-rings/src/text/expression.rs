//! Expressions, which are evaluated as they are read.
//!
//! ```text
//! sum     = product, {("+" | "-"), product}
//! product = signed, {("*" | "/"), signed | power that starts with a name or a bracket}
//! signed  = {"+" | "-"}, power
//! power   = atom, [("^" | "**"), signed | superscript]
//! atom    = number | name | [field's name], "(", sum, ")" | "{", sum, "}" | "Mod(", sum, ",", sum, ")"
//! ```

use dashu_int::ops::BitTest;

use super::Notation;
use super::definitions::LONGEST_NAME;
use super::reader::{Reader, fault};
use super::scope::{Outcome, Polynomial, Scope};
use crate::{Error, IBig, RBig, Rationals, UBig};

/// What people call a field, as in Sage's `K(3)`.
const FIELD_NAMES: [&str; 7] = ["K", "F", "L", "Fp", "Fq", "Fp2", "QQ"];

/// The most letters of an unknown name that an error repeats.
const QUOTED: usize = 20;

/// The integer that `read` finds, which may pass through fractions.
pub(super) fn whole(
    reader: &mut Reader,
    read: fn(&Scope<'static, Rationals>, &mut Reader) -> Outcome<RBig>,
) -> Result<IBig, Error> {
    let (column, scope) = (reader.column(), Scope::of(&Rationals));
    match scope.value(read(&scope, reader)?).into_parts() {
        (n, denominator) if denominator.is_one() => Ok(n),
        _ => Err(fault(column, "expected an integer, found a fraction")),
    }
}

impl<K: Notation> Scope<'_, K> {
    pub(super) fn sum(&self, reader: &mut Reader) -> Outcome<K::Element> {
        let mut sum = self.product(reader)?;
        // The sign is left for the product to read.
        while let Some('+' | '-') = reader.peek() {
            let column = reader.column();
            sum = self.plus(sum, self.product(reader)?, (reader, column))?;
        }
        Ok(sum)
    }

    pub(super) fn product(&self, reader: &mut Reader) -> Outcome<K::Element> {
        let mut product = self.signed(reader)?;
        loop {
            let column = reader.column();
            let factor = if reader.take("/") {
                self.inverse(self.signed(reader)?, (reader, column))?
            } else if reader.take("*") || self.is_at_factor(reader) {
                self.signed(reader)?
            } else {
                return Ok(product);
            };
            product = self.times([&product, &factor], (reader, column))?;
        }
    }

    /// Whether a factor comes next, without its `*`. An equation may end in a remark instead.
    fn is_at_factor(&self, reader: &mut Reader) -> bool {
        let is_equation = self.unknowns.len() > 1;
        let starts_factor = |character: char| character.is_alphabetic() || character == '(';
        reader.peek().is_some_and(starts_factor) && !(is_equation && reader.is_at_remark())
    }

    fn signed(&self, reader: &mut Reader) -> Outcome<K::Element> {
        let mut negative = false;
        while let Some(sign @ ('+' | '-')) = reader.peek() {
            negative ^= sign == '-';
            reader.take(sign.encode_utf8(&mut [0]));
        }
        let (mut power, column) = (self.atom(reader)?, reader.column());
        if reader.take("^") || reader.take("**") {
            let exponent = reader.nested(|reader| whole(reader, Scope::signed))?;
            power = self.raised(power, &exponent, (reader, column))?;
        } else if let Some(exponent) = reader.superscript()? {
            power = self.raised(power, &exponent, (reader, column))?;
        }
        Ok(if negative { self.negated(power) } else { power })
    }

    pub(super) fn atom(&self, reader: &mut Reader) -> Outcome<K::Element> {
        let column = reader.column();
        if let Some((n, is_hexadecimal)) = reader.number()? {
            return self.number(n, is_hexadecimal, (reader, column));
        }
        let name = reader.start_of_name(LONGEST_NAME + 1);
        if let Some((n, is_hexadecimal)) = reader.definitions.get(&name).cloned() {
            reader.take(&name);
            let (is_negative, magnitude) = (n < IBig::ZERO, n.into_parts().1);
            let value = self.number(magnitude, is_hexadecimal, (reader, column))?;
            return Ok(if is_negative {
                self.negated(value)
            } else {
                value
            });
        }
        // PARI/GP quotes a variable.
        if reader.take("'") {
            return self.name(reader);
        }
        let is_residue = reader.take("Mod(");
        let is_free = |name| self.field.generator().is_none_or(|(own, _)| own != name);
        let is_cast = |reader: &mut Reader| {
            let name = FIELD_NAMES
                .into_iter()
                .find(|name| reader.is_at(&[name, "("]));
            name.is_some_and(|name| {
                self.unknowns.len() != 1 && is_free(name) && reader.take_all(&[name, "("])
            })
        };
        let close = match () {
            () if is_residue || reader.take("(") || is_cast(reader) => ")",
            () if reader.take("{") => "}",
            () => return self.name(reader),
        };
        let inside = reader.nested(|reader| self.sum(reader))?;
        if is_residue {
            self.modulus(reader)?;
        }
        reader.require(close).map(|()| inside)
    }

    /// Passes the second argument of `Mod`.
    pub(super) fn modulus(&self, reader: &mut Reader) -> Result<(), Error> {
        reader.require(",")?;
        let (column, doubt) = (reader.column(), reader.doubt.take());
        if !reader.nested(|reader| self.sum(reader))?.is_empty() {
            return Err(fault(column, "this modulus is not the field's"));
        }
        reader.doubt = doubt;
        Ok(())
    }

    /// In characteristic 2, a hexadecimal number is the bits of a polynomial: in the field's variable,
    /// or in the unknown of the field's own modulus.
    fn number(
        &self,
        n: UBig,
        is_hexadecimal: bool,
        (reader, column): (&mut Reader, usize),
    ) -> Outcome<K::Element> {
        let k = self.field;
        if is_hexadecimal && self.unknowns.len() == 1 && k.is_zero(&k.small(2)) {
            let ones = (0..n.bit_len()).filter(|&i| n.bit(i));
            return match n.bit_len() > self.degree.0 + 1 {
                true => Err(self.degree.1(column)),
                false => Ok(ones.map(|i| ([i, 0], k.small(1))).collect()),
            };
        }
        let value = match k.polynomial_of_bits(&n) {
            Some(polynomial) if is_hexadecimal => polynomial,
            polynomial => {
                if polynomial.is_some() && n > UBig::ONE {
                    reader.doubt.get_or_insert_with(|| n.clone());
                }
                k.integer(n.into())
            }
        };
        self.constant(value, (reader, column))
    }

    /// An unknown, or the field's variable. Letters that touch, as in `xy`, are a product.
    fn name(&self, reader: &mut Reader) -> Outcome<K::Element> {
        let unknowns = (self.unknowns.iter()).map(|&(name, at)| (name, (at, self.field.small(1))));
        let generator = self.field.generator().map(|(name, u)| (name, ([0, 0], u)));
        let known: Vec<_> = unknowns.chain(generator).collect();
        let longest = known.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
        let (column, word) = (reader.column(), reader.start_of_name(2 * longest + QUOTED));
        if word.is_empty() {
            return Err(reader.expected("a number, a name or `(`"));
        }
        let starts = |word: &str| word.is_empty() || known.iter().any(|k| word.starts_with(k.0));
        let fitting = known
            .iter()
            .filter(|k| word.strip_prefix(k.0).is_some_and(starts));
        let Some((name, term)) = fitting.min_by_key(|(name, _)| word.len() - name.len()) else {
            return Err(self.unknown(reader, &word));
        };
        reader.take(name);
        self.plus(Polynomial::new(), [term.clone()], (reader, column))
    }

    /// What a name that means nothing here seems to be.
    fn unknown(&self, reader: &mut Reader, word: &str) -> Error {
        let generator = self.field.generator().map(|(name, _)| name);
        let variable = self.unknowns.first().map(|(name, _)| *name).or(generator);
        // Digits on both sides of the first letter, or many of them, are no product with a variable.
        let is_hexadecimal = word.chars().all(|c| c.is_ascii_hexdigit())
            && (word.len() >= 8 || variable.is_none() && reader.follows_digit() && word != "a");
        let hint = match variable {
            _ if is_hexadecimal => "a hexadecimal number starts with 0x".into(),
            _ if reader.is_at(&[word, "."]) => "methods are not called, so write the result".into(),
            _ if word.len() > 1 && reader.is_at(&[word, "("]) => {
                "functions are not called, so write the result".into()
            }
            _ if self.unknowns.len() > 1 => "the coordinates are x and y".into(),
            Some(name) => format!("the variable is `{name}`"),
            None => "write its value, or give a field that has it as its variable".into(),
        };
        let word: String = word.chars().take(QUOTED).collect();
        fault(reader.column(), format!("unknown name `{word}`: {hint}"))
    }
}
