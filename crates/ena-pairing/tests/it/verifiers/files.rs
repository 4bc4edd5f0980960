//! Files as people save them.

use std::process::ExitCode;

use serde_json::json;

use super::assert_fault;
use crate::input::{File, SIZE_LIMIT, exit_code};

#[test]
fn every_unicode_form_reads_alike() {
    let text = "\r\n{\"a\": [\"é\"]}\r\n";
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [
            text.as_bytes().to_vec(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ] {
            assert_eq!(
                File::read("f".into(), &bytes[..]).unwrap().json,
                json!({"a": ["é"]})
            );
        }
    }
}

#[test]
fn another_code_page_spoils_only_its_own_field() {
    let file = File::read(
        "f".into(),
        &b"{\"note\": \"\xe9\", \"a\": \"1\", \"b\": \"1\xa0\"}"[..],
    )
    .unwrap();
    let count = |key| file.root().field(key)?.count();
    assert_eq!(count("a"), Ok(1));
    assert_fault(count("b"), "f: b: expected a whole number");
}

#[test]
fn floats_count_only_where_they_are_exact() {
    let count = |text: &str| File::read("f".into(), text.as_bytes())?.root().count();
    assert_eq!(["123.0", "1.23e2"].map(count), [Ok(123), Ok(123)]);
    for text in ["0.5", "-1.0", "9007199254740993.0", "18446744073709551616"] {
        assert_fault(count(text), "f: expected a whole number");
    }
}

#[test]
fn unreadable_files_are_named() {
    let nested = "[".repeat(100_000);
    for (bytes, fault) in [
        (&b" \n"[..], "f: the file is empty"),
        (b"<html>", "f: not JSON"),
        (b"{\"a\": 1", "f: not JSON: EOF"),
        (nested.as_bytes(), "f: not JSON: recursion limit"),
        (b"\"\x95\x5cq\"", "f: not JSON in UTF-8 or UTF-16"),
        (b"\xff\xfe1", "f: starts like UTF-16"),
    ] {
        assert_fault(File::read("f".into(), bytes), fault);
    }
    assert_fault(File::open("no such file"), "no such file: ");
}

#[test]
fn the_size_limit_stops_an_endless_file() {
    assert_fault(
        File::read("f".into(), std::io::repeat(b' ')),
        "f: larger than the limit of 16 MiB",
    );
    let largest = format!("1{}", " ".repeat(SIZE_LIMIT - 1));
    assert!(File::read("f".into(), largest.as_bytes()).is_ok());
}

#[test]
fn exit_codes_tell_the_three_outcomes_apart() {
    let codes = [Ok(true), Ok(false), Err("fault".into())].map(exit_code);
    assert_eq!(codes, [0, 1, 2].map(ExitCode::from));
}
