//! The setup's file as people save it, and as they damage it.

use ena_bls12_381::{Fq, G1Affine, G1Projective};
use ena_kzg::KzgSettings;
use ena_testkit::IS_MATRIX;

use crate::SETUP;

fn json(lines: &[&str]) -> String {
    let list = |lines: &[&str]| Vec::from_iter(lines.iter().map(|line| format!("0x{line}")));
    let lists = serde_json::json!({
        "g1_monomial": list(&lines[4163..]), "g1_lagrange": list(&lines[2..4098]), "g2_monomial": list(&lines[4098..4163]),
    });
    serde_json::to_string_pretty(&lists).unwrap()
}

#[test]
fn saved_files_read_like_clean_ones() {
    let (lines, path) = (
        Vec::from_iter(SETUP.lines()),
        std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("setup"),
    );
    let windows = |text: &str| format!("\u{feff}{}\r\n\r\n", text.replace('\n', " \r\n"));
    let files: [Vec<u8>; 3] = [
        windows(&json(&lines))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        windows(&SETUP.to_uppercase()).into(),
        format!("4096 65\n0x{}", lines[2..].join("\n0x")).into(),
    ];
    let clean = KzgSettings::parse_kzg_trusted_setup(&SETUP, 0).unwrap();
    for file in &files[..if IS_MATRIX { 3 } else { 1 }] {
        std::fs::write(&path, file).unwrap();
        assert_eq!(
            KzgSettings::load_trusted_setup_file(&path, 0).as_ref(),
            Ok(&clean)
        );
    }
    assert!(
        KzgSettings::load_trusted_setup_file(&path.join("none"), 0)
            .unwrap_err()
            .to_string()
            .starts_with("cannot read")
    );
}

#[test]
fn damaged_files_are_refused_by_name() {
    let lines = Vec::from_iter(SETUP.lines());
    let (counts, lagrange, in_g2, powers) = (
        &lines[..2],
        &lines[2..4098],
        &lines[4098..4163],
        &lines[4163..],
    );
    let stray = G1Affine::from(G1Projective::map_to_curve(&Fq::one())).to_string();
    let with = |place: usize, line: &str| {
        [&lines[..place], &[line], &lines[place + 1..]]
            .concat()
            .join("\n")
    };
    let cases = [
        (String::new(), "does not begin with the counts"),
        (
            lines[..4163].join("\n"),
            "cut short: g1_monomial has 0 of its 4096 points",
        ),
        (
            SETUP[..SETUP.len() - 9].into(),
            "point 4095 of g1_monomial is not 48 bytes",
        ),
        (json(&lines)[..9999].into(), "cut short"),
        ("{}".into(), "no list g1_lagrange"),
        (SETUP.repeat(2), "there is more after"),
        (SETUP.repeat(6), "more than 4 MiB"),
        (
            [counts, in_g2, lagrange, powers].concat().join("\n"),
            "out of order: g1_lagrange",
        ),
        (
            [counts, powers, in_g2, lagrange].concat().join("\n"),
            "are swapped",
        ),
        (
            with(9, &stray),
            "point 7 of g1_lagrange: the point is not in the subgroup",
        ),
        (with(9, lines[10]), "do not sum to the generator"),
        (with(4099, lines[4100]), "not powers of one secret"),
    ];
    for (text, cause) in &cases[..if IS_MATRIX { 12 } else { 9 }] {
        let message = KzgSettings::parse_kzg_trusted_setup(text, 0)
            .unwrap_err()
            .to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(
        KzgSettings::parse_kzg_trusted_setup(&SETUP, 16)
            .unwrap_err()
            .to_string()
            .contains("precompute")
    );
}
