//! A cursor over a text: signs, names and brackets.

use std::collections::BTreeMap;

use super::definitions::Definition;
use crate::limits::{NESTING, NUMBER_BITS, TEXT_BYTES, TEXT_WORK};
use crate::{Error, UBig};

pub(super) struct Reader {
    characters: Vec<char>,
    at: usize,
    /// Where the text ends, for now.
    end: usize,
    depth: usize,
    /// The arithmetic that the text has asked for so far.
    work: u64,
    /// The first decimal number that may have been meant as the bits of a polynomial.
    pub(super) doubt: Option<UBig>,
    pub(super) definitions: BTreeMap<String, Definition>,
}

/// The ASCII character that a typeset one stands for.
fn plain(character: char) -> char {
    match character {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '·' | '⋅' | '×' | '∗' => '*',
        '≡' => '=',
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '⟨' => '<',
        '⟩' => '>',
        '\u{feff}' | '\u{200b}' => ' ',
        other => other,
    }
}

impl Reader {
    pub(super) fn new(text: &str) -> Result<Self, Error> {
        if text.len() > TEXT_BYTES {
            return Err(Error::TextTooLong);
        }
        let mut reader = Self {
            characters: text.chars().map(plain).collect(),
            at: 0,
            end: text.chars().count(),
            depth: 0,
            work: 0,
            doubt: None,
            definitions: BTreeMap::new(),
        };
        reader.take_definitions();
        Ok(reader)
    }

    /// What `read` makes of the whole of `text`.
    pub(super) fn read<T>(
        text: &str,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut reader = Self::new(text)?;
        let value = read(&mut reader)?;
        reader.finish().map(|()| value)
    }

    /// What `read` makes of the whole of this many next characters.
    pub(super) fn within<T>(
        &mut self,
        length: usize,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let end = std::mem::replace(&mut self.end, self.at + length);
        let value = read(self).and_then(|value| self.finish().map(|()| value));
        self.end = end;
        value
    }

    /// Fails unless the text is at its end, or at a last `;`.
    pub(super) fn finish(&mut self) -> Result<(), Error> {
        let start = self.at;
        self.take(";");
        if self.peek().is_none() {
            return Ok(());
        }
        self.at = start;
        Err(self.expected("an operator or the end"))
    }

    /// Counts an operation of this much work, beside what any operation costs.
    pub(super) fn charge(&mut self, work: u64) -> Result<(), Error> {
        self.work = self.work.saturating_add(work).saturating_add(200);
        match self.work <= TEXT_WORK {
            true => Ok(()),
            false => Err(fault(
                self.column(),
                "the arithmetic in this text is past the limit of 2^31 products of words",
            )),
        }
    }

    pub(super) fn position(&self) -> usize {
        self.at
    }

    pub(super) fn seek(&mut self, position: usize) {
        self.at = position;
    }

    pub(super) fn rest(&self) -> &[char] {
        &self.characters[self.at..self.end]
    }

    pub(super) fn follows_digit(&self) -> bool {
        self.characters[..self.at]
            .last()
            .is_some_and(char::is_ascii_digit)
    }

    /// The next character that is not a space.
    pub(super) fn peek(&mut self) -> Option<char> {
        self.at += self.run(0, char::is_whitespace).len();
        self.rest().first().copied()
    }

    /// The place of that character, from 1.
    pub(super) fn column(&mut self) -> usize {
        self.peek();
        self.at + 1
    }

    /// The characters from `offset` on, while they are `wanted`.
    pub(super) fn run(&self, offset: usize, wanted: impl Fn(char) -> bool) -> &[char] {
        let rest = self.rest().get(offset..).unwrap_or_default();
        &rest[..rest.iter().take_while(|&&c| wanted(c)).count()]
    }

    /// Passes `word`, if it comes next.
    pub(super) fn take(&mut self, word: &str) -> bool {
        self.peek();
        let length = word.chars().count();
        let next = self.rest().iter().copied().take(length);
        let found = next.eq(word.chars());
        self.at += if found { length } else { 0 };
        found
    }

    /// Passes all of these words, or none.
    pub(super) fn take_all(&mut self, words: &[&str]) -> bool {
        let start = self.at;
        let found = words.iter().all(|word| self.take(word));
        self.at = if found { self.at } else { start };
        found
    }

    /// Whether these words come next. They are not passed.
    pub(super) fn is_at(&mut self, words: &[&str]) -> bool {
        let start = self.at;
        let found = self.take_all(words);
        self.at = start;
        found
    }

    pub(super) fn require(&mut self, word: &str) -> Result<(), Error> {
        match self.take(word) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{word}`"))),
        }
    }

    /// The name that comes next, which is not passed. It is empty if there is none.
    pub(super) fn name(&mut self) -> String {
        self.start_of_name(usize::MAX)
    }

    /// At most this many characters of it. A product of touching letters is one long name.
    pub(super) fn start_of_name(&mut self, most: usize) -> String {
        if !self.peek().is_some_and(char::is_alphabetic) {
            return String::new();
        }
        let is_part = |c: &&char| c.is_alphabetic() || c.is_ascii_digit() || **c == '_';
        self.rest().iter().take(most).take_while(is_part).collect()
    }

    pub(super) fn require_name(&mut self) -> Result<String, Error> {
        let name = self.name();
        match !name.is_empty() && self.take(&name) {
            true => Ok(name),
            false => Err(self.expected("a name for the variable")),
        }
    }

    /// Passes the next name, if it is one of these.
    pub(super) fn take_any(&mut self, names: &[&str]) -> bool {
        let name = self.name();
        names.contains(&name.as_str()) && self.take(&name)
    }

    /// Whether the next argument is a name and no more.
    pub(super) fn is_at_lone_name(&mut self) -> bool {
        let (start, name) = (self.at, self.name());
        let is_lone = !name.is_empty()
            && self.take(&name)
            && matches!(self.peek(), None | Some(',' | ')' | ';'));
        self.at = start;
        is_lone
    }

    /// Whether words that name a field come next, as `(mod p)` and `over GF(p)` do.
    pub(super) fn is_at_remark(&mut self) -> bool {
        let start = self.at;
        self.take("(");
        let name = self.start_of_name(5);
        self.at = start;
        name == "mod" || name == "over"
    }

    /// Passes a name, a number, or else one character.
    pub(super) fn pass_word(&mut self) {
        let letters = self.name().chars().count();
        let digits = self
            .digits()
            .map_or(0, |(prefix, _, run)| prefix + run.len());
        self.at = self.end.min(self.at + letters.max(digits).max(1));
    }

    /// Passes all up to a comma or a closing bracket at this level.
    pub(super) fn pass_argument(&mut self) {
        let mut depth = 0usize;
        while let Some(character) = self.peek() {
            match character {
                ',' | ')' | ']' | '}' if depth == 0 => return,
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth -= 1,
                _ => (),
            }
            self.at += 1;
        }
    }

    /// Runs `read` one level deeper.
    pub(super) fn nested<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if self.depth == NESTING {
            let cause = format!("the nesting is past the limit of {NESTING}");
            return Err(fault(self.column(), cause));
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    pub(super) fn expected(&mut self, what: &str) -> Error {
        let found = self.peek().map_or("the end".into(), |c| format!("{c:?}"));
        let cause = format!("syntax error: expected {what}, found {found}");
        fault(self.column(), cause)
    }
}

pub(super) fn fault(column: usize, cause: impl Into<String>) -> Error {
    let cause = cause.into();
    Error::Text { column, cause }
}

pub(super) fn too_large(column: usize) -> Error {
    fault(
        column,
        format!("a number is past the limit of {NUMBER_BITS} bits"),
    )
}
