//! Bad input gets one line that names its cause, and nothing else.

use crate::run::{assert_refused, ena, line};

const TATE: &str = "tate --field 631 --curve [30,34]";
const OVER_Q: &str = "--curve [0,0,1,-1,0] (0,0)";

fn check(cases: &[(&str, &str)]) {
    for (arguments, cause) in cases {
        assert_refused(
            line(&arguments.replace("TATE", TATE).replace("OVER_Q", OVER_Q)),
            cause,
        );
    }
}

#[test]
fn bad_fields_curves_and_points() {
    check(&[
        ("mul --field 561 --curve [1,1] O 2", "not prime"),
        ("mul --field 5[u]/(u^2+1) --curve [1,1] O 2", "reducible"),
        ("mul --curve [-3,2] O 2", "singular"),
        ("mul --field 2 --curve [1,1] O 2", "singular"),
        ("mul --curve secp256k1 O 2", "name"),
        ("mul --curve [1,1] (0,2) 2", "P is not on the curve"),
        ("TATE --order 5 (36,60) (36,61)", "Q is not on the curve"),
        ("mul --field 7 --curve [1/7,1] O 2", "division by zero"),
        ("sequence --curve [1,1] O", "identity"),
        ("sequence --first [0,1,0]", "W(2)"),
        ("sequence --first [1,1]", "expected 3 values"),
        ("net OVER_Q (0,-1)", "negatives"),
    ]);
}

#[test]
fn bad_orders() {
    check(&[
        (
            "TATE --order 7 (36,60) (36,60)",
            "order of the point P does not divide r",
        ),
        (
            "TATE --order 4 (36,60) (36,60)",
            "order of the point P does not divide r",
        ),
        (
            "TATE --order 25 (36,60) (36,60)",
            "r does not divide the field's order less one",
        ),
        ("TATE --order 0 O O", "positive"),
        ("TATE --order -5 O O", "positive"),
        (
            "tate --field 2^127-1 --curve [1,1] (0,1) (0,1)",
            "--order is missing: the curve's field is past the limit",
        ),
        (
            "weil OVER_Q O",
            "--order is missing: a point has no order up to 12",
        ),
        (
            "tate --field 47 --curve [21,15] (45,23) (45,23)",
            "the embedding degree is 4",
        ),
        (
            "ate --field 631 --curve [30,34] --order 5 --trace 52 (36,60) (121,387)",
            "Hasse",
        ),
        (
            "weil --field 7 --curve [-1,0] --order 2 (0,0) (5,1)",
            "point Q does not divide r",
        ),
        ("weil OVER_Q O --order 10^100", "point P does not divide r"),
        ("tate --curve [-1,0] --order 2 (0,0) (1,0)", "--unreduced"),
        ("ate --curve [-1,0] --order 2 (0,0) (1,0)", "finite --field"),
        (
            "ate --field 2^127-1 --curve [-1,0] --order 2 (0,0) (1,0)",
            "--trace is missing",
        ),
        (
            "ate --field 631 --curve [30,34] --order 5 --trace 3 (36,60) (121,387)",
            "Frobenius",
        ),
    ]);
}

#[test]
fn bad_counts_bases_and_divisions() {
    check(&[
        ("info --curve [2,3]", "finite --field"),
        (
            "info --field 47 --curve [21,15] --count 50",
            "not the number of",
        ),
        (
            "info --field 47 --curve [21,15] --order 7",
            "does not divide",
        ),
        ("info --field 2^127-1 --curve [1,0] --count 2^126", "Hasse"),
        (
            "info --field 2^127-1 --curve [1,0] --count 2^127+2",
            "not the number of",
        ),
        // This multiple of the exponent kills every point.
        (
            "info --field (2^127-1)[i]/(i^2+1) --curve [1,0] --count 2^127*(2^127-1)",
            "not the number of",
        ),
        ("basis --field 47 --curve [21,15]", "cyclic"),
        (
            "basis --field 47 --curve [21,15] --order 17",
            "the embedding degree is 4",
        ),
        (
            "basis --field 631 --curve [30,34] --order 10",
            "does not hold",
        ),
        ("mul --field Zmod(221) --curve [2,3] (3,6) 3", "factor 13"),
        ("mul --field Zmod(221) --curve [2,1/17] O 3", "factor 17"),
        ("sequence --field Zmod(221) --first [13,1,13]", "factor 13"),
        ("mul --field Zmod(1) --curve [2,3] O 3", "above 1"),
        (
            "add --field Q[w]/(w^2-1) --curve [-1,1] (w,1) (1,1)",
            "factor w - 1",
        ),
        (
            "mul --field 97 --curve ellinit([2,3],101) O 2",
            "not the characteristic",
        ),
    ]);
}

#[test]
fn bad_syntax_has_its_place() {
    check(&[
        (
            "mul --curve '[1, 1' O 2",
            "--curve: at column 6: syntax error",
        ),
        (
            "mul --curve [1,1] '(0; 1)' 2",
            "P: at column 3: syntax error",
        ),
        ("mul OVER_Q 2.5", "N: at column 2"),
        (
            "mul --field '7[u]/(u^2 + )' --curve [1,1] O 2",
            "--field: at column 13",
        ),
        ("mul OVER_Q '\u{1b}[2J\n2'", "N: at column 1"),
        ("net OVER_Q (1,0) --at 1/2,1", "fraction"),
        ("sequence OVER_Q --from 5 --to 4", "--from is past --to"),
        ("mul OVER_Q", "<N>"),
        ("sequence OVER_Q --at 1 --to 2", "cannot be used with"),
        ("multiply", "unrecognized subcommand"),
        ("net OVER_Q (1,0) --svg no/such/folder.svg", "cannot write"),
    ]);
}

#[test]
fn work_past_a_limit() {
    check(&[
        (
            "mul --field 2^4253-1 --curve [1,1] O 2",
            "limit of 4096 bits",
        ),
        (
            "mul --field 3[u]/(u^65+u^18+1) --curve [1,1] O 2",
            "limit of 64",
        ),
        ("mul OVER_Q 9^9^9", "limit of 65536 bits"),
        ("sequence OVER_Q --at 10^5", "would have about 1.1e8 digits"),
        ("sequence OVER_Q --at -2^60000", "limit of 1000000"),
        (
            "sequence --first [3,8,21] --at 10^7",
            "would have about 4.2e6 digits",
        ),
        ("sequence OVER_Q --to 9000", "in all"),
        ("sequence --field 7 OVER_Q --to 10^30", "number of terms"),
        ("mul OVER_Q 10^4", "would have about 3.3e6 digits"),
        ("net OVER_Q (1,0) --at 10000,10000", "would have"),
        ("net OVER_Q (1,0) --at 2^60000,-3^20000", "would have"),
        ("mul --field GF(2^4097) --curve [1,1] O 2", "4096 for p = 2"),
        (
            "mul --field GF(2^163) --curve [1,1] O 2",
            "give its modulus",
        ),
        (
            "mul --field Zmod(2^4096) --curve [1,1] O 2",
            "limit of 4096 bits",
        ),
        (
            "mul --field Q[w]/(w^2-2) --curve [0,1] (1,w) 10^5",
            "would have",
        ),
        ("sequence --first [2,3,4] --at 2^65535", "steps to a term"),
        ("divpol --field 97 --curve [2,3] 301", "limit of 300"),
        ("divpol --curve [2,3] 300", "in all"),
        ("info --field 2^64+13 --curve [2,3]", "give --count"),
        (
            "net --field 7 OVER_Q (1,0) --to 1000,1000",
            "number of terms",
        ),
        (
            "weil --curve [-1,0] --order 10^30 (1,0) (0,0)",
            "would have",
        ),
        // 4 to the power r/2, which no estimate foresees.
        (
            "tate --unreduced --curve [0,8,0,1,0] --order 10^30 (0,0) (4,14)",
            "grew past the limit",
        ),
    ]);
    let deep = "(".repeat(50_000);
    assert_refused(ena(["mul", "--curve", "[1,1]", "O", &deep]), "nesting");
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_text() {
    use std::os::unix::ffi::OsStrExt;
    let mut command = line("mul --curve [1,1] O");
    command.arg(std::ffi::OsStr::from_bytes(b"\xff"));
    assert_refused(command, "UTF-8");
}
