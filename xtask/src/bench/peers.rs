//! Which peers the races on a command line need.

use std::collections::BTreeSet;
use std::ffi::OsString;

macro_rules! races {
    ($($name:literal [$($feature:literal)?] => $set_up:expr;)*) => {
        const RACES: &[(&str, &[&str])] = &[$(($name, &[$($feature)?])),*];
    };
}
include!("../../../benches/src/races/list.rs");

/// The features of `ena-benches` that build them.
pub fn features(arguments: &[OsString]) -> Vec<&'static str> {
    let mut arguments = arguments.iter().map(|word| word.to_string_lossy());
    let mut words = Vec::new();
    while let Some(word) = arguments.next() {
        match &*word {
            "--list" | "--help" | "-h" => return Vec::new(),
            option if option.starts_with('-') && (option == "--" || option.contains('=')) => (),
            option if option.starts_with('-') => _ = arguments.next(),
            _ => words.push(word.into_owned()),
        }
    }
    let chosen = RACES.iter().filter(|(name, _)| has_words(name, &words));
    let features = chosen.flat_map(|(_, features)| features.iter().copied());
    Vec::from_iter(BTreeSet::from_iter(features))
}

#[test]
fn only_the_chosen_races_bring_peers() {
    let of = |line: &str| features(&Vec::from_iter(line.split(' ').map(OsString::from)));
    for line in ["paper --seconds 3", "ladders", "--list", "no such race"] {
        assert_eq!(of(line), [""; 0], "{line}");
    }
    assert_eq!(of("--seconds 381 P-384 --json=p.json"), ["nist-peers"]);
    assert_eq!(of("BLS signing"), ["blst"]);
    assert!(of("--seconds 1").contains(&"pairing-peers"));
}
