//! JSON files for the verifiers, with errors that name the file, the place in it and the cause.

use std::fmt::Display;
use std::io::Read;
use std::path::Path;
use std::process::ExitCode;

use serde_json::Value;

/// The most bytes that a file may have.
pub const SIZE_LIMIT: usize = 16 << 20;

/// A value, or what is wrong with a file.
pub type Result<T> = std::result::Result<T, String>;

/// Exits with 0 for valid, 1 for invalid, and 2 after printing what is wrong with the input.
pub fn exit_code(is_valid: Result<bool>) -> ExitCode {
    match is_valid {
        Ok(is_valid) => ExitCode::from(u8::from(!is_valid)),
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(2)
        }
    }
}

/// A parsed file.
pub struct File {
    pub name: String,
    pub json: Value,
}

impl File {
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let name = path.as_ref().display().to_string();
        match std::fs::File::open(path) {
            Ok(file) => Self::read(name, file),
            Err(error) => Err(format!("{name}: {error}")),
        }
    }

    pub fn read(name: String, reader: impl Read) -> Result<Self> {
        let json = parse(reader).map_err(|cause| format!("{name}: {cause}"))?;
        Ok(Self { name, json })
    }

    pub fn root(&self) -> Node<'_> {
        Node {
            file: &self.name,
            path: String::new(),
            json: &self.json,
        }
    }
}

fn parse(reader: impl Read) -> Result<Value> {
    let mut bytes = Vec::new();
    let mut limited = reader.take(SIZE_LIMIT as u64 + 1);
    limited
        .read_to_end(&mut bytes)
        .map_err(|error| error.to_string())?;
    if bytes.len() > SIZE_LIMIT {
        return Err(format!("larger than the limit of {} MiB", SIZE_LIMIT >> 20));
    }
    let text = decode(&bytes).ok_or("starts like UTF-16, but is not")?;
    match text.trim_start_matches('\u{feff}') {
        text if text.trim().is_empty() => Err("the file is empty".into()),
        text => serde_json::from_str(text).map_err(|error| match text.contains('\u{fffd}') {
            true => format!("not JSON in UTF-8 or UTF-16: {error}"),
            false => format!("not JSON: {error}"),
        }),
    }
}

/// PowerShell's `>` writes UTF-16. It shows in a byte-order mark, or else in the zero half of the
/// first character, which JSON keeps to ASCII. Other code pages need no guess: every field that is
/// read is ASCII, so a replaced character is either ignored or refused.
fn decode(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, _, ..] => u16::from_be_bytes,
        _ => return Some(String::from_utf8_lossy(bytes).into()),
    };
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|c| c.ok())
        .collect()
}

/// A value of a file, and its place there.
#[derive(Clone)]
pub struct Node<'a> {
    file: &'a str,
    path: String,
    pub json: &'a Value,
}

impl<'a> Node<'a> {
    /// The message for a fault at this place.
    pub fn fault(&self, cause: impl Display) -> String {
        match self.path.trim_start_matches('.') {
            "" => format!("{}: {cause}", self.file),
            path => format!("{}: {path}: {cause}", self.file),
        }
    }

    /// The message for another value than the one expected. It quotes the start of the value.
    pub fn expected(&self, what: impl Display) -> String {
        let found = match self.json {
            Value::Array(items) => format!("a list of {}", items.len()),
            Value::Object(_) => "an object".into(),
            Value::String(text) => match text.char_indices().nth(40) {
                Some((end, _)) => format!("{:?}…", &text[..end]),
                None => format!("{text:?}"),
            },
            other => other.to_string(),
        };
        self.fault(format_args!("expected {what}, found {found}"))
    }

    fn child(&self, step: impl Display, json: &'a Value) -> Self {
        Self {
            file: self.file,
            path: format!("{}{step}", self.path),
            json,
        }
    }

    /// A field of an object, unless it is absent or null.
    pub fn optional(&self, key: &str) -> Option<Self> {
        let json = self.json.get(key).filter(|json| !json.is_null())?;
        Some(self.child(format_args!(".{key}"), json))
    }

    pub fn field(&self, key: &str) -> Result<Self> {
        self.optional(key).ok_or_else(|| match self.json {
            Value::Object(_) => self.fault(format_args!("the field \"{key}\" is missing")),
            _ => self.expected(format_args!("an object with the field \"{key}\"")),
        })
    }

    pub fn items(&self) -> Result<impl ExactSizeIterator<Item = Self>> {
        let items = self
            .json
            .as_array()
            .ok_or_else(|| self.expected("a list"))?;
        Ok((items.iter().enumerate()).map(|(i, json)| self.child(format_args!("[{i}]"), json)))
    }

    /// A string, without the white space around it.
    pub fn text(&self) -> Result<&'a str> {
        self.json
            .as_str()
            .map(str::trim)
            .ok_or_else(|| self.expected("a string"))
    }

    /// A whole number, in quotes or not. `7.0` is one, where a float is exact.
    pub fn count(&self) -> Result<u64> {
        let is_exact = |x: &f64| x.fract() == 0.0 && (0.0..2f64.powi(53)).contains(x);
        let count = (self.json.as_u64())
            .or_else(|| Some(self.json.as_f64().filter(is_exact)? as u64))
            .or_else(|| self.text().ok()?.parse().ok());
        count.ok_or_else(|| self.expected("a whole number below 2^64"))
    }
}

/// What follows `0x`, if the text starts so.
pub fn after_0x(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}
