//! What people paste.

use ena_rings::text::{self, Notation, show_point};
use ena_rings::{Error, FiniteField, Rationals};

fn field() -> FiniteField {
    "47[u]/(u^4 - 4u^2 + 5)".parse().unwrap()
}

#[test]
fn integers() {
    for (value, forms) in [
        (
            255,
            &[
                "255",
                " +255\r\n",
                "\u{feff}0xFF",
                "0Xff",
                "2^8-1",
                "2**8 − 1",
                "2⁸ – 1",
            ][..],
        ),
        (
            255,
            &["2_55", "0255", "510/2", "3·5×17", "2^{8} - 1", "15(16 + 1)"],
        ),
        (-4, &["-2^2", "−4", "- - -4", "2^-1 * -8"]),
        (512, &["2^3^2"]),
    ] {
        for form in forms {
            assert_eq!(text::integer(form), Ok(value.into()), "{form}");
        }
    }
}

#[test]
fn elements() {
    let field = field();
    for form in [
        "3*u^2 + 46",
        "3u^2-1",
        "3 u**2 − 1",
        "3·u² + 93",
        "0x3*u*u + 0x2E",
        "6u^2/2 - 1",
        "u^4 - u^2 + 4",
        "Mod(3, 47)*u^2 + Mod(46, 47)",
        "Mod(3u^2 - 1, u^4 - 4u^2 + 5)",
        "(3u^3 - u)u^-1",
    ] {
        let element = text::element(&field, form).unwrap();
        assert_eq!(field.show(&element), "3*u^2 + 46", "{form}");
    }
}

#[test]
fn fields() {
    for (form, shown) in [
        ("GF(29)[a]/(a^3 + a + 4)", "28*a + 25"),
        ("F_29[z3]/⟨z3³ + z3 + 4⟩", "28*z3 + 25"),
        ("0x1d [α] / (−2α**3 − 2α − 8)", "28*α + 25"),
        ("Z/29Z[t]/(t^3 + t + 4)", "28*t + 25"),
        ("Finite Field of size 29 [t]/(t^3 + t + 4)", "28*t + 25"),
        ("FiniteField(29)[t]/(t^3 + t + 4)", "28*t + 25"),
        ("Zmod(29)[t]/(t^3 + t + 4)", "28*t + 25"),
        ("Z/(29)[t]/(t^3 + t + 4)", "28*t + 25"),
        ("K = F29[t]/(t^3 + t + 4)", "28*t + 25"),
        ("29[x]/(x^3 + x + 4)", "28*x + 25"),
    ] {
        let field: FiniteField = form.parse().unwrap();
        let cube = text::element(&field, &format!("{}^3", field.variable().unwrap()));
        assert_eq!(field.show(&cube.unwrap()), shown);
    }
}

#[test]
fn points() {
    for (shown, forms) in [
        (
            "(1/4, -5/8)",
            &[
                "(1/4,-5/8)",
                "[1/4, −5/8]",
                "(1/4 : -5/8 : 1)",
                "(2 : -5 : 8)",
                "P = (1/4, -5/8)",
                "P = E((2 - 1)/4, -5/8);",
                "E([1/4, -5/8])",
                "E2((2, -5, 8))",
                "E.point([1/4, -5/8])",
            ][..],
        ),
        (
            "O",
            &[
                "O",
                "[0]",
                "(0 : 1 : 0)",
                "∞",
                "E(0)",
                "E(0, 1, 0)",
                "\u{feff}[ 0 ]\r\n",
            ],
        ),
    ] {
        for form in forms {
            assert_eq!(
                show_point(&Rationals, &text::point(&Rationals, form).unwrap()),
                shown
            );
        }
    }
}

#[test]
fn curves() {
    let field = field();
    for (shown, forms) in [
        (
            "0 0 0 0 7",
            &["[0, 7]", "(47, -40)", "y^2 = x^3 + 0x + 7", "Y² = X³ + 7"][..],
        ),
        ("0 0 0 1 2", &["ellinit([1, 2])", "E: y^2 ≡ x^3 + x + 2"]),
        (
            "0 0 0 1 2",
            &[
                "E = ellinit([1, 2], 47)",
                "EllipticCurve(GF(47), [1, 2])",
                "EllipticCurve(QQ, [1, 2])",
                "Elliptic Curve defined by y^2 = x^3 + x + 2 over Finite Field of size 47",
                "Elliptic Curve defined by y^2 = x^3 + x + 2 over Rational Field",
                "y² ≡ x³ + x + 2 (mod 47)",
                "y^2 = x^3 + 2 + x mod 47",
                "[1, 2] over Z/47Z",
                "E1 = ellinit([1, 2]*Mod(1, 47));",
                "ellinit(Mod([1, 2], 47))",
                "p = 47\nF = GF(p)\na = 1; b = -45\nE = EllipticCurve(F, [a, b])",
                "b = 2; y^2 = x^3 + x + b",
                "EllipticCurve(K, [K(1), K(2)])",
                "EllipticCurve(GF(47^4, 'u'), [1, 2])",
                "K.<u> = GF(47**4, modulus=x**4 - 4*x**2 + 5)\r\nE = EllipticCurve(K, [1, 2])",
            ],
        ),
        (
            "0 0 0 46 0",
            &["y**2 == x*(x - 1)(x + 1)", "2x^3 - 2x = 2y^2"],
        ),
        (
            "1 u 3 4*u 5",
            &["[1, u, 3, 4u, 5]", "y^2 + xy + 3y = x^3 + ux^2 + 4ux + 5"],
        ),
    ] {
        for form in forms {
            let a = text::coefficients(&field, form).unwrap();
            assert_eq!(a.map(|c| field.show(&c)).join(" "), shown, "{form}");
        }
    }
}

#[test]
fn faults_have_a_cause_and_a_place() {
    let field = field();
    let deep = "(".repeat(100_000);
    for (error, place, words) in [
        (text::integer("").err(), 1, "found the end"),
        (text::integer("1 000").err(), 3, "syntax error"),
        // The field in a call is not passed over in silence.
        (
            text::coefficients(&field, "ellinit([1, 2], 5)").err(),
            17,
            "not the characteristic",
        ),
        (
            text::coefficients(&field, "EllipticCurve(GF(47^2), [1, 2])").err(),
            15,
            "not the characteristic",
        ),
        (
            text::coefficients(&field, "y^2 = x^3 + 1 (mod 0)").err(),
            20,
            "not the characteristic",
        ),
        (
            text::coefficients(&Rationals, "y^2 = x^3 + 1 mod 47").err(),
            19,
            "not the characteristic",
        ),
        ("Fp".parse::<FiniteField>().err(), 1, "`Fp`"),
        (text::integer("1.5").err(), 2, "'.'"),
        (text::integer("7/2").err(), 1, "fraction"),
        (text::integer("1f").err(), 2, "0x"),
        (text::integer("deadbeef").err(), 1, "0x"),
        (text::integer("p + 1").err(), 1, "write its value"),
        (
            text::integer("2*sqrt(4)").err(),
            3,
            "functions are not called",
        ),
        (
            text::integer("E.order()").err(),
            1,
            "methods are not called",
        ),
        (text::point(&field, "E.lift_x(3)").err(), 1, "not evaluated"),
        (
            text::coefficients(&field, "EllipticCurve('37a')").err(),
            15,
            "label",
        ),
        (
            text::coefficients(&Rationals, "EllipticCurve(K, [1, 2])").err(),
            15,
            "`K` is not defined",
        ),
        (
            text::coefficients(&field, "[1, 2] over 47[u]/(u^4 + u + 5)").err(),
            13,
            "the modulus",
        ),
        (
            "ffgen(43^2, 'a)".parse::<FiniteField>().err(),
            7,
            "modulus of its own",
        ),
        (
            "GF(43^3, modulus=x^2 + 1)".parse::<FiniteField>().err(),
            18,
            "degree",
        ),
        (text::integer("9^9^9^9").err(), 4, "limit"),
        (text::integer(&deep).err(), 102, "nesting"),
        (
            text::element(&field, "3a + 1").err(),
            2,
            "the variable is `u`",
        ),
        (text::element(&field, "1/47").err(), 2, "division by zero"),
        (text::element(&field, "Mod(1, 5)").err(), 8, "modulus"),
        (text::point(&field, "(1, 2").err(), 6, "`)`"),
        (text::point(&field, "(1, 2))").err(), 7, "syntax error"),
        (text::point(&field, "[47]").err(), 1, "expected (x, y)"),
        (
            text::point(&field, "(1 : 1 : 0)").err(),
            1,
            "not on the curve",
        ),
        (text::coefficients(&field, "[1, 2, 3]").err(), 1, "[a4, a6]"),
        (
            text::coefficients(&field, "y^2 = 2x^3 + 1").err(),
            1,
            "Weierstrass",
        ),
        (
            text::coefficients(&field, "y^2 = x^4 + 1").err(),
            8,
            "Weierstrass",
        ),
        (
            text::coefficients(&field, "y^2 = x^3 + 1/x").err(),
            14,
            "divisor",
        ),
    ] {
        let Some(Error::Text { column, cause }) = error else {
            panic!("{error:?} in place of {words}");
        };
        assert!(
            column == place && cause.contains(words),
            "{column}: {cause}"
        );
    }
}

#[test]
fn hexadecimal_is_bits_in_a_binary_field() {
    let binary: FiniteField = "2[g]/(0x13)".parse().unwrap();
    assert_eq!(binary.to_string(), "2[g]/(g^4 + g + 1)");
    for (form, shown) in [
        ("0xD", "g^3 + g^2 + 1"),
        ("0x10", "g + 1"),
        ("g^0x2", "g^2"),
        ("13", "1"),
        ("a = 0x6; a", "g^2 + g"),
    ] {
        assert_eq!(binary.show(&text::element(&binary, form).unwrap()), shown);
    }
    for (form, doubt) in [
        ("(0x8, 13)", Some(13u8)),
        ("y^2 + xy = x^3 + 6", Some(6)),
        ("E(g^3, g² + 1)", None),
        ("ellinit([1, Mod(1, 2), 0, 0, 1], 2)", None),
        ("EllipticCurve(GF(2^4), [1, 0, 0, 0, g**12])", None),
    ] {
        assert_eq!(
            text::doubtful_decimal(&binary, form),
            doubt.map(Into::into),
            "{form}"
        );
    }
    assert_eq!(text::doubtful_decimal(&field(), "(8, 13)"), None);
}

#[test]
fn the_work_of_a_text_is_bounded() {
    // Each letter is looked at a few times, and not once for each letter before it.
    let (field, start) = (field(), std::time::Instant::now());
    let power = text::element(&field, "u^120000");
    assert_eq!(text::element(&field, &"u".repeat(120_000)), power);
    assert!(start.elapsed().as_secs() < 10);
    let error = text::integer(&"3^20000*0 + 2^60000/2^60000 + ".repeat(5000)).unwrap_err();
    assert!(error.to_string().contains("limit of 2^31"), "{error}");
}
