//! `cargo bench -p ena-rings`: pairings and multiples beside PARI/GP's, and the time of a term.
//!
//! It needs `gp` on the PATH. gp times itself, so its start is not counted.

use std::error::Error;
use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use ena_rings::text;
use ena_rings::{BigIndex, Curve, FiniteField, IBig};

/// The two take turns, and each turn has some runs of some calls.
const TURNS: usize = 3;
const RUNS: usize = 3;

/// The name of each race, the call in `pari.gp` that sets it, and the calls in a run.
const RACES: [(&str, &str, usize); 15] = [
    (
        "reduced Tate, 512-bit p, 160-bit r",
        "distorted(tate, 160)",
        20,
    ),
    (
        "reduced Tate, 512-bit p, 256-bit r",
        "distorted(tate, 256)",
        20,
    ),
    (
        "reduced Tate, 251-bit p, order 2^248",
        "two_power(tate, 5, 248)",
        30,
    ),
    (
        "Weil, 251-bit p, order 2^248",
        "two_power(weil, 5, 248)",
        15,
    ),
    (
        "reduced Tate, 383-bit p, order 2^376",
        "two_power(tate, 65, 376)",
        15,
    ),
    (
        "Weil, 383-bit p, order 2^376",
        "two_power(weil, 65, 376)",
        8,
    ),
    (
        "reduced Tate, 505-bit p, order 2^500",
        "two_power(tate, 27, 500)",
        8,
    ),
    (
        "Weil, 505-bit p, order 2^500",
        "two_power(weil, 27, 500)",
        4,
    ),
    (
        "reduced Tate, 751-bit p, order 2^372",
        "two_power(tate, 3^239, 372)",
        8,
    ),
    (
        "Weil, 751-bit p, order 2^372",
        "two_power(weil, 3^239, 372)",
        4,
    ),
    (
        "Weil, 251-bit p, order 2^248, not in Montgomery's form",
        "two_power(weil, 5, 248, [-11, 14])",
        15,
    ),
    (
        "Weil, 751-bit p, order 2^372, not in Montgomery's form",
        "two_power(weil, 3^239, 372, [-11, 14])",
        4,
    ),
    ("Weil, BLS12-381 by its coefficients", "bls12_381(weil)", 2),
    ("a multiple over F(2^63)", "binary_field(x^63 + x + 1)", 100),
    (
        "a multiple over F(2^163)",
        "binary_field(x^163 + x^7 + x^6 + x^3 + 1)",
        20,
    ),
];

/// The best run's time for one call, in milliseconds.
fn time<T>(calls: usize, work: impl Fn() -> T) -> f64 {
    let run = |_| {
        let start = Instant::now();
        (0..calls).for_each(|_| drop(black_box(work())));
        start.elapsed().as_secs_f64() * 1e3 / calls as f64
    };
    (0..RUNS).map(run).fold(f64::MAX, f64::min)
}

/// PARI's version, and the best times of one turn in milliseconds: ena's, then PARI's.
fn turn(race: &str, calls: usize) -> Result<(String, [f64; 2]), Box<dyn Error>> {
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "-s", "64M"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut gp = gp
        .spawn()
        .map_err(|error| format!("cannot run gp: {error}"))?;
    let script = format!(
        "runs = {RUNS}; calls = {calls};\n{}{race}\n",
        include_str!("pari.gp")
    );
    gp.stdin
        .take()
        .ok_or("no pipe")?
        .write_all(script.as_bytes())?;
    let output = String::from_utf8(gp.wait_with_output()?.stdout)?;
    let [field, curve, a, b, r, value, best, version] = output.lines().collect::<Vec<_>>()[..]
    else {
        return Err(format!("gp printed {output}").into());
    };

    let field: FiniteField = field.parse()?;
    let curve = Curve::new(&field, text::coefficients(&field, curve)?)?;
    let (a, b) = (text::point(&field, a)?, text::point(&field, b)?);
    let r = BigIndex::from(&text::integer(r)?);
    let ours = if race.starts_with("binary") {
        assert_eq!(curve.multiple_vartime(&a, &r)?, text::point(&field, value)?);
        time(calls, || curve.multiple_vartime(&a, &r))
    } else {
        let pairing = || match race.contains("weil") {
            true => curve.weil(&a, &b, &r),
            false => curve.reduced_tate(&a, &b, &r),
        };
        assert_eq!(pairing()?, text::element(&field, value)?);
        time(calls, pairing)
    };
    Ok((version.into(), [ours, best.parse::<f64>()? / calls as f64]))
}

fn main() -> Result<(), Box<dyn Error>> {
    for (name, race, calls) in RACES {
        let turns = (0..TURNS)
            .map(|_| turn(race, calls))
            .collect::<Result<Vec<_>, _>>()?;
        let best = |side: usize| {
            turns
                .iter()
                .map(|turn| turn.1[side])
                .fold(f64::MAX, f64::min)
        };
        let (version, ours, theirs) = (&turns[0].0, best(0), best(1));
        println!(
            "{name}: ena {ours:.2} ms, PARI {version} {theirs:.2} ms, ratio {:.2}",
            ours / theirs
        );
    }

    let field: FiniteField = "2^127 - 1".parse()?;
    let curve = Curve::new(&field, text::coefficients(&field, "[0, 0, 1, -1, 0]")?)?;
    let sequence = curve.sequence(&text::point(&field, "(0, 0)")?)?;
    for bits in [16, 64, 256, 1024] {
        let n = BigIndex::from(&((IBig::ONE << (bits + 1)) / 3));
        let ms = time(20, || sequence.term(&n));
        let each = ms * 1e3 / bits as f64;
        println!("a term modulo 2^127 - 1, {bits}-bit index: {ms:.2} ms, {each:.2} µs a bit");
    }
    Ok(())
}
