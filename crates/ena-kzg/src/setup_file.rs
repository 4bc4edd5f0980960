//! The setup's file: c-kzg's text, or the specification's JSON.

use alloc::vec::Vec;

use serde_json::Value;

use crate::bytes::from_hex;
use crate::settings::refused;
use crate::{Error, FIELD_ELEMENTS_PER_BLOB as N, FIELD_ELEMENTS_PER_CELL as CELL, KzgSettings};

/// The longest file. Ethereum's has 0.8 MiB, and twice that in UTF-16.
const MOST_BYTES: usize = 4 << 20;
/// The name of each section in the text's order, its points, and the bytes of each.
const SECTIONS: [(&str, usize, usize); 3] = [
    ("g1_lagrange", N, 48),
    ("g2_monomial", CELL + 1, 96),
    ("g1_monomial", N, 48),
];

/// The bytes of a section, from the first of the `items`.
fn section<'a>(
    (name, count, size): (&str, usize, usize),
    items: &mut impl Iterator<Item = &'a str>,
) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(count * size);
    for i in 0..count {
        let text = items.next().ok_or_else(|| {
            refused(format_args!(
                "it is cut short: {name} has {i} of its {count} points"
            ))
        })?;
        let point = from_hex(text).ok().filter(|point| point.len() == size);
        bytes.extend(point.ok_or_else(|| match text.trim_start_matches("0x").len() {
            found @ (96 | 192) if found != 2 * size && i == 0 => {
                refused(format_args!("the sections are out of order: {name} begins with a point of the other group"))
            }
            _ => refused(format_args!("point {i} of {name} is not {size} bytes in hexadecimal; is the file cut short, or are its sections swapped?")),
        })?);
    }
    Ok(bytes)
}

fn from_text(text: &str) -> Result<Vec<Vec<u8>>, Error> {
    let words = &mut text.split_whitespace();
    if [words.next(), words.next()] != [Some("4096"), Some("65")] {
        return Err(refused(
            "it is not JSON, and does not begin with the counts 4096 and 65",
        ));
    }
    let sections = SECTIONS
        .iter()
        .map(|&shape| section(shape, words))
        .collect::<Result<_, _>>()?;
    words.next().map_or(Ok(sections), |_| {
        Err(refused("there is more after g1_monomial"))
    })
}

fn from_json(text: &str) -> Result<Vec<Vec<u8>>, Error> {
    let json: Value = serde_json::from_str(text).map_err(|error| match error.is_eof() {
        true => refused(format_args!("it is cut short: {error}")),
        false => refused(format_args!("it is damaged JSON: {error}")),
    })?;
    let read = |&shape @ (name, count, _): &(&str, usize, usize)| {
        let list = json[name]
            .as_array()
            .ok_or_else(|| refused(format_args!("it has no list {name}")))?;
        if list.len() > count {
            return Err(refused(format_args!(
                "{name} has {} points, and not {count}",
                list.len()
            )));
        }
        section(
            shape,
            &mut list.iter().map(|item| item.as_str().unwrap_or_default()),
        )
    };
    SECTIONS.iter().map(read).collect()
}

impl KzgSettings {
    /// From the text of a file, of at most 4 MiB: c-kzg's `trusted_setup.txt`, or the
    /// specification's JSON. It makes the checks of [`load_trusted_setup`](Self::load_trusted_setup).
    pub fn parse_kzg_trusted_setup(trusted_setup: &str, precompute: u64) -> Result<Self, Error> {
        if trusted_setup.len() > MOST_BYTES {
            return Err(refused("it has more than 4 MiB"));
        }
        let text = trusted_setup.trim_start_matches('\u{feff}').trim_start();
        let sections = if text.starts_with('{') {
            from_json(text)?
        } else {
            from_text(text)?
        };
        Self::load_trusted_setup(&sections[2], &sections[0], &sections[1], precompute)
    }

    /// [`parse_kzg_trusted_setup`](Self::parse_kzg_trusted_setup) of a file in UTF-8, or in UTF-16
    /// with its byte-order mark.
    #[cfg(feature = "std")]
    pub fn load_trusted_setup_file(
        file_path: &std::path::Path,
        precompute: u64,
    ) -> Result<Self, Error> {
        use alloc::string::String;
        use std::io::Read;

        let mut bytes = Vec::new();
        let read = std::fs::File::open(file_path)
            .and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes));
        let failed = |error| {
            Error::LoadingTrustedSetupFailed(alloc::format!(
                "cannot read {}: {error}",
                file_path.display()
            ))
        };
        if read.map_err(failed)? > MOST_BYTES {
            return Err(refused("it has more than 4 MiB"));
        }
        let wide = |unit: fn([u8; 2]) -> u16| {
            String::from_utf16(&Vec::from_iter(
                bytes.as_chunks().0.iter().copied().map(unit),
            ))
            .ok()
        };
        let text = match bytes[..] {
            [0xff, 0xfe, ..] => wide(u16::from_le_bytes),
            [0xfe, 0xff, ..] => wide(u16::from_be_bytes),
            _ => String::from_utf8(bytes).ok(),
        };
        Self::parse_kzg_trusted_setup(
            &text.ok_or_else(|| refused("the file is not text"))?,
            precompute,
        )
    }
}
