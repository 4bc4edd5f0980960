//! Public test data, from the folder that `ENA_TEST_DATA` names.

use std::path::{Path, PathBuf};

use serde_json::Value;

/// The path of a file or folder of the data.
pub fn path(relative: impl AsRef<Path>) -> PathBuf {
    PathBuf::from(std::env::var_os("ENA_TEST_DATA").expect("ENA_TEST_DATA is not set"))
        .join(relative)
}

/// The bytes of a file.
pub fn bytes(relative: impl AsRef<Path>) -> Vec<u8> {
    let path = path(relative);
    std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The text of a file.
pub fn text(relative: impl AsRef<Path>) -> String {
    String::from_utf8(bytes(relative)).expect("the file is UTF-8")
}

/// A JSON file.
pub fn json(relative: impl AsRef<Path>) -> Value {
    serde_json::from_slice(&bytes(relative)).expect("the file is JSON")
}

/// The items of a JSON array, which must have some.
pub fn items(array: &Value) -> &[Value] {
    let items = array.as_array().expect("an array");
    assert!(!items.is_empty(), "no cases");
    items
}

/// The bytes of a JSON string in hexadecimal, with or without `0x`.
pub fn hex_bytes(string: &Value) -> Vec<u8> {
    hex::decode(string.as_str().expect("a string").trim_start_matches("0x")).expect("hexadecimal")
}

/// One section of the PARI/GP answers.
pub fn oracle(section: &str) -> Value {
    json("oracle/answers.json")[section].take()
}
