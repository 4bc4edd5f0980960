//! The integers that a text names for its own use, as in `p = 97; E = EllipticCurve(GF(p), [2, 3])`.

use super::expression::whole;
use super::reader::Reader;
use super::scope::Scope;
use crate::IBig;

/// The most letters in such a name.
pub(super) const LONGEST_NAME: usize = 32;

/// An integer, and whether it was written in hexadecimal.
pub(super) type Definition = (IBig, bool);

impl Reader {
    /// Passes each `name = integer` that ends in `;` or with its line, before another statement.
    pub(super) fn take_definitions(&mut self) {
        loop {
            let start = self.position();
            if self.take_definition().is_none() {
                return self.seek(start);
            }
        }
    }

    fn take_definition(&mut self) -> Option<()> {
        let name = Some(self.start_of_name(LONGEST_NAME)).filter(|name| !name.is_empty())?;
        self.take_all(&[&name, "="]).then_some(())?;
        let is_hexadecimal = self.is_at(&["0x"]) || self.is_at(&["0X"]);
        let length = self.rest().iter().position(|c| ";\r\n".contains(*c))?;
        let value = self
            .within(length, |reader| whole(reader, Scope::sum))
            .ok()?;
        // A sum may go on in the next line.
        let is_closed = self.take(";");
        self.peek()
            .filter(|next| is_closed || next.is_alphabetic())?;
        self.definitions.insert(name, (value, is_hexadecimal));
        Some(())
    }
}
