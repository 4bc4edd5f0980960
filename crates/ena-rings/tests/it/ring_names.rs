//! The words for rings, alone and inside the text of a curve.

use ena_rings::Rationals;
use ena_rings::text::{AnyRing, RingName};

fn shown(name: &RingName, texts: &[&str]) -> String {
    match name.ring(texts, &|_, _, _| ()).unwrap() {
        AnyRing::Rationals => Rationals.to_string(),
        AnyRing::Finite(field) => field.to_string(),
        AnyRing::Modular(ring) => ring.to_string(),
        AnyRing::Numbers(field) => field.to_string(),
    }
}

#[test]
fn rings() {
    for (expected, forms) in [
        (
            "43",
            &[
                "GF(43, 1)",
                "Integers(43)",
                "ffgen(43, 'a)",
                "GF(43, 'a', proof=False)",
            ][..],
        ),
        (
            "43[z2]/(z2^2 + 42*z2 + 3)",
            &[
                "GF(43^2)",
                "GF(43**2)",
                "GF(43, 2)",
                "GF(1849)",
                "F_{43^2}",
                "Finite Field in z2 of size 43^2",
            ],
        ),
        (
            "19[a]/(a^4 + 2*a^2 + 11*a + 2)",
            &[
                "GF(19^4, 'a')",
                "F.<a> = FiniteField(19^4, modulus='conway')",
            ],
        ),
        (
            "2[z8]/(z8^8 + z8^4 + z8^3 + z8^2 + 1)",
            &["GF(256)", "F256"],
        ),
        (
            "43[i]/(i^2 + 1)",
            &[
                "K.<i> = GF(43^2, modulus=x^2 + 1)",
                "K.<i> = GF(43^2, name='i', modulus=x^2 + 1)",
                "\u{feff}GF(43**2, name=“i”, modulus=[1, 0, 1])\r\n",
                "GF(43^2, 'i', t^2 + 1)",
                "e = 2\r\np = 11*2^e - 1; K.<i> = GF(p^2, modulus=x^2 + 1)",
                "ffgen(Mod(1,43)*(x^2+1), 'i)",
                "i = ffgen('x^2 + Mod(1, 43));",
            ],
        ),
        (
            "Z/221Z",
            &[
                "Zmod(221)",
                "Integers(13*17)",
                "Z/221Z",
                "R = IntegerModRing(221)",
                "Ring of integers modulo 221",
            ],
        ),
        ("Z/125Z", &["Z/5^3Z", "ZZ/(5^3)"]),
        (
            "Q[w]/(w^2 - 2)",
            &[
                "Q[w]/(w^2 - 2)",
                "QQ[w]/(w^2/2 - 1)",
                "K.<w> = NumberField(x^2 - 2)",
                "QuadraticField(2, 'w')",
                "nfinit(w^2 - 2)",
                "Number Field in w with defining polynomial x^2 - 2",
            ],
        ),
    ] {
        for form in forms {
            assert_eq!(shown(&form.parse().expect(form), &[]), expected, "{form}");
        }
    }
}

#[test]
fn rings_within_curves() {
    for (form, expected) in [
        ("EllipticCurve(QQ, [2, 3])", "Q"),
        ("E = ellinit([2, 3], 97)", "97"),
        ("p = 97; ellinit([2, 3], p)", "97"),
        ("p = 97; [Mod(2, p), 3]", "97"),
        (
            "a = 2; EllipticCurve(GF(49), [a, t])",
            "7[t]/(t^2 + 6*t + 3)",
        ),
        ("ellinit([2, 3]*Mod(1, 97))", "97"),
        ("y^2 = x^3 + 1 (mod 221)", "Z/221Z"),
        ("EllipticCurve(Zmod(221), [2, 3])", "Z/221Z"),
        ("EllipticCurve(GF(49), [a, 1])", "7[a]/(a^2 + 6*a + 3)"),
        (
            "E: y^2 = x^3 + ax + 0x1f over GF(49)",
            "7[a]/(a^2 + 6*a + 3)",
        ),
        (
            "F = GF(49); E = EllipticCurve(F, [F(1), z2])",
            "7[z2]/(z2^2 + 6*z2 + 3)",
        ),
        (
            "ellinit([1, g], ffgen(Mod(1, 7)*(x^2 + 1)))",
            "7[g]/(g^2 + 1)",
        ),
        ("[Mod(Mod(1, 7)*t, t^2 + 1), 1]", "7[t]/(t^2 + 1)"),
        ("[0, Mod(w, w^3 - 2)]", "Q[w]/(w^3 - 2)"),
    ] {
        let name = RingName::within(form).expect(form).expect(form);
        assert_eq!(shown(&name, &[form]), expected, "{form}");
    }
    for form in [
        "[2, 3]",
        "EllipticCurve(K, [2, 3])",
        "y^2 = x^3 + 1",
        "P = (1, 2)",
    ] {
        assert!(RingName::within(form).unwrap().is_none(), "{form}");
    }
}
