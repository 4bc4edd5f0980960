//! The forms of an answer, and what goes beside it: steps, pictures and progress.

use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::run::{ENA, answer, lacks, line};

fn json(arguments: &str) -> Value {
    serde_json::from_str(&answer(line(&format!("{arguments} --json")))).unwrap()
}

#[test]
fn json_has_the_same_texts() {
    let curve = "--curve [0,0,1,-1,0]";
    assert_eq!(
        json(&format!("mul {curve} (0,0) -5")),
        json!({ "point": ["1/4", "-3/8"], "coefficients": [["1/4"], ["-3/8"]] })
    );
    assert_eq!(
        json(&format!("mul {curve} (0,0) 0")),
        json!({ "point": null, "coefficients": null })
    );
    assert_eq!(
        json(&format!("sequence {curve} (0,0) --at -2^4")),
        json!({ "value": "65", "coefficients": ["65"] })
    );
    assert_eq!(
        json(&format!("sequence {curve} (0,0) --from -1 --to 1")),
        json!({ "from": "-1", "terms": ["-1", "0", "1"], "coefficients": [["-1"], ["0"], ["1"]] })
    );
    assert_eq!(
        json(&format!("net {curve} (0,0) (1,0) --from -1,0 --to 0,1")),
        json!({ "from": ["-1", "0"], "terms": [["-1", "-1"], ["0", "1"]], "coefficients": [[["-1"], ["-1"]], [["0"], ["1"]]] })
    );
    let field = "--field 7[u]/(u^3+2)";
    assert_eq!(
        json(&format!(
            "sequence {field} --first [3u+1,u^2,1] --from 2 --to 3"
        ))["coefficients"],
        json!([["1", "3", "0"], ["0", "0", "1"]])
    );
    assert_eq!(
        json("divpol --curve [2,3] 2"),
        json!({ "polynomial": "4*x^3 + 8*x + 12", "terms": ["12", "8", "0", "4"], "coefficients": [["12"], ["8"], ["0"], ["4"]] })
    );
    let facts = json("info --field 47 --curve [21,15] (45,23)");
    assert_eq!(
        [
            "points",
            "structure",
            "supersingular",
            "order_of_P",
            "embedding_degree"
        ]
        .map(|key| &facts[key]),
        [
            json!("51"),
            json!(["51", "1"]),
            json!(false),
            json!("17"),
            json!("4")
        ]
        .each_ref()
    );
}

#[test]
fn pasted_forms_read_alike() {
    for arguments in [
        "--field 0x277 --curve 'y**2 = x**3 + 30*x + 34' --order 5 '[36, 60]' '(36 : 60 : 1)'",
        "--field 'GF(631)' --curve 'y² = x³ − 601x + 68/2' --order 5 '(667, −571)' '(0x24, 0x3C)'",
        "--field '\u{feff}631\r\n' --curve '[0, 0, 0, 30, 34]\r\n' --order ' 5' (72:120:2) (36,60)",
    ] {
        assert_eq!(answer(line(&format!("tate {arguments}"))), "512");
    }
}

#[test]
fn a_curve_names_its_ring() {
    let in_z2 = "'E(z2 + 6, 40*z2 + 20, 1)'";
    let printed =
        "Elliptic Curve defined by y^2 = x^3 + 5*x^2 + x over Finite Field in z2 of size 43^2";
    for (arguments, expected) in [
        (
            "--curve 'EllipticCurve(GF(97), [2,3])' 'E(3, 6)'",
            "(80, 10)",
        ),
        (
            "--curve ellinit([0,0,0,Mod(2,97),Mod(3,97)]) 'E([3, 6])'",
            "(80, 10)",
        ),
        ("--curve [2,3] '[Mod(3, 97), Mod(6, 97)]'", "(80, 10)"),
        ("--curve 'y^2 = x^3 + 2x + 3 mod 221' (3,6)", "(29, 189)"),
        (
            "--field Q[w]/(w^2-2) --curve y^2=x^3+1 (1,w)",
            "(-7/8, 13/32*w)",
        ),
        (
            &format!("--field GF(1849) --curve [0,5,0,1,0] {in_z2}"),
            "(8*z2 + 39, z2 + 9)",
        ),
        (
            &format!("--curve '{printed}' {in_z2}"),
            "(8*z2 + 39, z2 + 9)",
        ),
        (
            "--field GF(43,2) --curve y^2=x^3+5x^2+x 'P = (t + 6, 40t + 20)'",
            "(8*t + 39, t + 9)",
        ),
        (
            "--field 2[g]/(g^4+g+1) --curve [1,0x3,0,0,0x1] (0x8,0xd)",
            "(g^2 + g, g^3 + g^2 + g)",
        ),
    ] {
        assert_eq!(answer(line(&format!("mul {arguments} 2"))), expected);
    }
}

#[test]
fn a_decimal_in_a_binary_field_keeps_its_value_with_a_warning() {
    let output = line("mul --field 2[g]/(g^4+g+1) --curve [1,g,0,0,1] (8,1) 1")
        .output()
        .unwrap();
    assert_eq!(output.stdout, b"(0, 1)\n");
    let warning = String::from_utf8(output.stderr).unwrap();
    assert!(
        warning.starts_with("warning: P: the decimal 8 is 0") && warning.contains("0x8"),
        "{warning}"
    );
}

/// All terms together would take half a gigabyte, and the first come long before the last is found.
#[cfg(target_os = "linux")]
#[test]
fn a_run_is_not_held() {
    let run = r#"ulimit -v 200000; ulimit -t 10; "$ENA" sequence --field "5[u]/(u^64-2)" --first "[u,u+1,u+2]" --to 1000000 | head -c 19"#;
    let mut shell = Command::new("sh");
    shell.args(["-c", run]).env("ENA", ENA);
    assert_eq!(answer(shell), "[1, u, u + 1, u + 2");
}

#[test]
fn far_indices_are_taken_where_terms_stay_short() {
    for (arguments, expected) in [
        ("sequence --first [2,3,4] --at 10^50", format!("1{:050}", 0)),
        // (2, 3) has order 6.
        ("mul --curve [0,1] (2,3) 6^100+2", "(0, 1)".into()),
        (
            "sequence --field 101 --first [2,3,4] --from 101^500 --to 101^500+99",
            { format!("{:?}", (0..100).collect::<Vec<_>>()) },
        ),
        ("weil --curve [-1,0] --order 2 (0,0) (1,0)", "-1".into()),
    ] {
        assert_eq!(answer(line(arguments)), expected);
    }
    let term = answer(line("net --curve [0,1,1,-2,0] (0,0) (1,0) --at 200,200"));
    assert_eq!(term.trim_start_matches('-').len(), 7998);
    // Every other Fibonacci number: F(2n) has 2n·log₁₀ φ − log₁₀ √5 digits, rounded up.
    assert_eq!(
        answer(line("sequence --first [3,8,21] --at 100000")).len(),
        41_798
    );
}

#[test]
fn each_step_shows_the_terms_around_its_centre() {
    // The second pair is a point with its double, whose net has a zero where a step would divide.
    for points in ["(0,0) (2,-3)", "(0,0) (1,0)"] {
        let net = format!("net --field 1009 --curve [0,0,1,-1,0] {points}");
        let output = line(&format!("{net} --at 11,1 --steps")).output().unwrap();
        let steps = String::from_utf8(output.stderr).unwrap();
        assert_eq!(steps.lines().count(), 5);
        let walk = [
            ("start", 1),
            ("Double", 2),
            ("DoubleAdd", 5),
            ("DoubleAdd", 11),
        ];
        for (step, (name, i)) in steps.lines().skip(1).zip(walk) {
            let vector = |from, to, j| {
                let column = answer(line(&format!("{net} --from {from},{j} --to {to},{j}")));
                column.replace(' ', "").replace("]\n[", ",")
            };
            let block = [vector(i - 3, i + 4, 0), vector(i - 1, i + 1, 1)].join(",");
            assert_eq!(step.replace(' ', ""), format!("{name}i={i}V=[{block}]"));
        }
    }
}

#[test]
fn a_picture_marks_the_lattice() {
    let folder = tempfile::tempdir().unwrap();
    // Q is 2P, and P has order 5. The small picture has labels, and the large one dots.
    for side in [10, 60] {
        let net = "net --field 631 --curve [30,34] (36,60) (617,626) --svg net.svg --from 1,1";
        let mut command = line(&format!("{net} --to {side},{side}"));
        command.current_dir(&folder);
        answer(command);
        let svg = std::fs::read_to_string(folder.path().join("net.svg")).unwrap();
        let svg = roxmltree::Document::parse(&svg).unwrap();
        let texts: Vec<_> = svg
            .descendants()
            .filter_map(|node| Some(node.text()?.trim()))
            .collect();
        for caption in [
            "curve [30, 34]",
            "field 631",
            "P = (36, 60)",
            "Q = (617, 626)",
        ] {
            assert!(texts.contains(&caption), "{caption}");
        }
        let circles = svg.descendants().filter(|node| node.has_tag_name("circle"));
        let place = |node: roxmltree::Node| {
            ["cy", "cx"].map(|at| node.attribute(at).unwrap().parse::<u32>().unwrap())
        };
        let places: Vec<_> = circles.map(place).collect();
        let index = |place: &[u32; 2], axis: usize| {
            let before = places
                .iter()
                .map(|other| other[axis])
                .filter(|&c| c <= place[axis]);
            before.collect::<std::collections::BTreeSet<_>>().len()
        };
        assert_eq!(places.len(), side * side / 5);
        assert!(
            places
                .iter()
                .all(|place| (index(place, 0) + 2 * index(place, 1)) % 5 == 0)
        );
    }
}

#[test]
fn a_reader_may_stop_early() {
    let mut command = line("sequence --field 2^127-1 --first [2,3,5] --to 10000");
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

/// `script` lends a terminal, whose end a process may ignore. The work would take minutes, so the test
/// ends it by its number, and a limit on its time ends it if the test cannot.
#[cfg(target_os = "linux")]
#[test]
fn long_work_shows_progress_on_a_terminal() {
    if lacks("script", "--version") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let work = r#"trap '' HUP; echo $$ >number; ulimit -t 20
        exec "$ENA" net --field 2^2203-1 --curve "[0,0,1,-1,0]" "(0,0)" "(2,2)" --from 1,3^40000"#;
    let mut script = Command::new("script");
    script
        .args(["-qfc", work, "/dev/null"])
        .current_dir(&folder);
    script
        .env("ENA", ENA)
        .env("TERM", "xterm")
        .env("SHELL", "/bin/sh");
    let mut child = script
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut terminal, mut screen, mut byte) = (child.stdout.take().unwrap(), Vec::new(), [0]);
    let has_bar = |screen: &[u8]| {
        screen.ends_with(b" left") && screen.windows(5).any(|word| word == b"terms")
    };
    while !has_bar(&screen) && terminal.read(&mut byte).unwrap() > 0 {
        screen.extend(byte);
    }
    let number = std::fs::read_to_string(folder.path().join("number")).unwrap();
    Command::new("sh")
        .args(["-c", &format!("kill -KILL {number}")])
        .status()
        .unwrap();
    std::io::copy(&mut terminal, &mut std::io::sink()).unwrap();
    child.wait().unwrap();
    assert!(
        has_bar(&screen),
        "{:.500}",
        String::from_utf8_lossy(&screen)
    );
    assert!(!std::path::Path::new("/proc").join(number.trim()).exists());
}
