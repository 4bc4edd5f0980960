//! Seeded cases against PARI/GP, whose output is pasted in as it is and must come out the same.

use std::process::Command;

use rand_core::Rng;

use crate::run::{ENA, answer, ena, lacks};

/// Runs the cases that this function of `cases.gp` prints.
fn check(function: &str, at_least: usize) {
    if lacks("gp", "--version") {
        return;
    }
    let mut gp = Command::new("gp");
    gp.args([
        "-q",
        "-f",
        "-s",
        "64M",
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/it/cases.gp"),
    ]);
    gp.env("ENA", ENA).env("CASES", function).env(
        "SEED",
        (u64::from(ena_testkit::rng(0).next_u32()) + 1).to_string(),
    );
    let cases = answer(gp);
    assert!(cases.lines().count() >= at_least, "{cases}");
    for case in cases.lines() {
        let (expected, arguments) = case.split_once('\t').unwrap();
        let found = answer(ena(arguments.split('\t'))).replace('\n', "; ");
        // The field of a pairing is ena's own choice, which the cases of `from_the_curve_alone` use.
        let found = found.split("; pairing field").next();
        assert_eq!(found, Some(expected), "{arguments}");
    }
}

#[test]
fn tate_pairings_of_any_order() {
    check("any_order", 50);
}

#[test]
fn three_pairings_at_embedding_degrees_2_to_13() {
    check("embedding_degrees", 36);
}

#[test]
fn three_pairings_on_512_bits() {
    check("supersingular", 3);
}

#[test]
fn terms_and_multiples_over_large_fields() {
    check("large_fields", 30);
}

#[test]
fn terms_and_multiples_over_z_and_q() {
    check("rationals", 60);
}

#[test]
fn counts_groups_and_orders() {
    check("groups", 20);
}

#[test]
fn pairings_from_the_curve_alone() {
    check("from_the_curve_alone", 15);
}

#[test]
fn bases_of_composite_order() {
    check("bases", 6);
}

#[test]
fn pairings_of_order_a_power_of_2() {
    check("two_powers", 6);
}

#[test]
fn terms_and_multiples_over_more_rings() {
    check("more_rings", 25);
}

#[test]
fn division_polynomials() {
    check("division_polynomials", 40);
}

#[test]
fn conways_polynomials() {
    check("conways", 10);
}
