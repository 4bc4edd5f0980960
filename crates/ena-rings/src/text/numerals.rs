//! Numbers in decimal, hexadecimal and superscript.

use dashu_int::ops::BitTest;

use super::reader::{Reader, too_large};
use crate::limits::NUMBER_BITS;
use crate::{Error, IBig, UBig};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

impl Reader {
    /// The length of the prefix, the radix and the digits of a number that starts here.
    pub(super) fn digits(&self) -> Option<(usize, u32, &[char])> {
        let (prefix, radix) = match *self.rest() {
            // Before anything else, `0x` is zero times x.
            ['0', 'x' | 'X', digit, ..] if digit.is_ascii_hexdigit() => (2, 16),
            ['0'..='9', ..] => (0, 10),
            _ => return None,
        };
        Some((
            prefix,
            radix,
            self.run(prefix, |c| c.is_digit(radix) || c == '_'),
        ))
    }

    /// The number that comes next, if one does, and whether it is hexadecimal.
    pub(super) fn number(&mut self) -> Result<Option<(UBig, bool)>, Error> {
        let column = self.column();
        let Some((prefix, radix, run)) = self.digits() else {
            return Ok(None);
        };
        let digits: String = run.iter().filter(|&&c| c != '_').collect();
        self.seek(self.position() + prefix + run.len());
        bounded(column, &digits, radix).map(|n| Some((n, radix == 16)))
    }

    /// The exponent in superscript that comes next, if one does.
    pub(super) fn superscript(&mut self) -> Result<Option<IBig>, Error> {
        let column = self.column();
        let sign = usize::from(self.peek() == Some('⁻'));
        let value = |c| SUPERSCRIPTS.chars().position(|digit| digit == c);
        let run = self.run(sign, |c| value(c).is_some());
        let digits: String = (run.iter().filter_map(|&c| value(c)))
            .map(|digit| char::from(b'0' + digit as u8))
            .collect();
        if digits.is_empty() {
            return Ok(None);
        }
        self.seek(self.position() + sign + digits.len());
        bounded(column, &digits, 10).map(|n| Some(if sign == 1 { -n } else { n.into() }))
    }
}

fn bounded(column: usize, digits: &str, radix: u32) -> Result<UBig, Error> {
    let number = UBig::from_str_radix(digits, radix).expect("these are digits");
    match number.bit_len() > NUMBER_BITS {
        true => Err(too_large(column)),
        false => Ok(number),
    }
}
