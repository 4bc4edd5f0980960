//! The examples of the manual and of `--help` print what they say.

use std::path::Path;

use crate::run::{answer, ena, line};

/// Runs each line that starts with `$ ena`, and returns their number. What follows one, up to the
/// next or to an empty line or a fence, is its standard error and then its standard output.
fn run_examples(text: &str) -> usize {
    let (folder, text) = (tempfile::tempdir().unwrap(), text.replace("\\\n", ""));
    let (mut lines, mut count) = (text.lines().map(str::trim_start).peekable(), 0);
    while let Some(arguments) = lines.find_map(|text| text.strip_prefix("$ ena ")) {
        let is_output = |text: &&str| !text.is_empty() && !text.starts_with(['$', '`']);
        let expected: Vec<_> = std::iter::from_fn(|| lines.next_if(is_output)).collect();
        let output = line(arguments).current_dir(&folder).output().unwrap();
        let found = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
        if !cfg!(feature = "built-in") && found.contains("`built-in` feature") {
            continue;
        }
        assert_eq!(
            found.lines().collect::<Vec<_>>(),
            expected,
            "ena {arguments}"
        );
        assert_eq!(output.status.success(), !found.starts_with("error: "));
        count += 1;
    }
    count
}

#[test]
fn the_pages_are_right() {
    for (page, at_least) in [
        ("../../docs/command.md", 14),
        ("../../docs/command-input.md", 8),
        ("README.md", 2),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(page);
        assert!(
            run_examples(&std::fs::read_to_string(path).unwrap()) >= at_least,
            "{page}"
        );
    }
}

#[test]
fn each_command_has_an_example_in_its_help() {
    assert!(run_examples(&answer(ena(["--help"]))) > 0);
    for command in [
        "info", "basis", "tate", "weil", "ate", "add", "mul", "sequence", "net", "divpol",
    ] {
        assert!(
            run_examples(&answer(ena([command, "--help"]))) > 0,
            "{command}"
        );
    }
}
