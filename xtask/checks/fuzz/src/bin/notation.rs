//! Reads the input as the `ena` command does: as a number, a ring, an element, a point and a
//! curve. What is read must print as a text that reads the same, and each error must be one line.
#![no_main]

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::LazyLock;

use ena_rings::text::{self, AnyRing, Notation, RingName};
use ena_rings::{Curve, Error, FiniteField, IntegersModulo, NumberField, Rationals};

static FIELDS: LazyLock<[FiniteField; 3]> = LazyLock::new(|| {
    ["631", "47[u]/(u^4 - 4u^2 + 5)", "2[x]/(x^3 + x + 1)"].map(|text| text.parse().unwrap())
});

/// The calls and remarks of Sage and PARI/GP. The input also stands in one of them, for the `@`.
const FORMS: [&str; 13] = [
    "p = @; F = GF(p)\na = 2; E = EllipticCurve(F, [a, p])",
    "GF(@)",
    "K.<i> = GF(43^2, name='i', modulus=@); E = EllipticCurve(K, [i, 1])",
    "ffgen(Mod(1, 43)*(@), 'i)",
    "NumberField(@, 'w')",
    "Q[u]/(@)",
    "2[x]/(0x13 + @)",
    "Z/@Z",
    "EllipticCurve(@, [2, 3])",
    "EllipticCurve(GF(19, 4), @)",
    "ellinit([Mod(2, @), 3]*Mod(1, 97))",
    "Elliptic Curve defined by y^2 = x^3 + @ over Finite Field in z2 of size 43^2",
    "P = E(@);",
];

fn checked<T>(text: &str, outcome: Result<T, Error>) -> Option<T> {
    if let Err(error) = &outcome {
        assert!(!error.to_string().contains(char::is_control));
    }
    if let Err(Error::Text { column, .. }) = outcome {
        assert!((1..=text.chars().count() + 1).contains(&column));
    }
    outcome.ok()
}

fn read_in<K: Notation>(field: &K, text: &str) {
    // A quotient of two numbers within the limit may be past it.
    let is_short = |shown: &String| shown.len() < 10_000;
    let _ = text::doubtful_decimal(field, text);
    if let Some(element) = checked(text, text::element(field, text))
        && let Some(shown) = Some(field.show(&element)).filter(is_short)
    {
        assert_eq!(text::element(field, &shown), Ok(element));
    }
    if let Some(point) = checked(text, text::point(field, text))
        && let Some(shown) = Some(text::show_point(field, &point)).filter(is_short)
    {
        assert_eq!(text::point(field, &shown), Ok(point));
    }
    if let Some(a) = checked(text, text::coefficients(field, text))
        && let Some(shown) = Some(a.each_ref().map(|c| field.show(c)).join(",")).filter(is_short)
    {
        assert_eq!(text::list(field, &shown).as_ref(), Ok(&a));
        let _ = Curve::new(field, a);
    }
}

/// A ring must print as a text that names the same one.
fn read_ring(name: &RingName, text: &str) {
    fn check<K: Notation + Display>(ring: &K, text: &str) {
        read_in(ring, text);
        read_in(ring, ring.generator().map_or("-1", |(name, _)| name));
        let shown = ring.to_string();
        let again = match shown.parse() {
            Ok(AnyRing::Finite(field)) => field.to_string(),
            Ok(AnyRing::Modular(ring)) => ring.to_string(),
            Ok(AnyRing::Numbers(field)) => field.to_string(),
            other => return assert!(shown.len() > 10_000, "{shown}: {other:?}"),
        };
        assert_eq!(again, shown);
    }
    // Proving a polynomial irreducible over a large field is long work, not a hang. It is cut short
    // by unwinding, which the fuzzer does not take for a panic.
    let progress = |_, _, parts: usize| {
        if parts > 160 {
            resume_unwind(Box::new(()));
        }
    };
    let ring = catch_unwind(AssertUnwindSafe(|| name.ring(&[text], &progress)));
    match ring.ok().and_then(|ring| checked(text, ring)) {
        Some(AnyRing::Finite(field)) => check(&*field, text),
        Some(AnyRing::Modular(ring)) => check(&ring, text),
        Some(AnyRing::Numbers(field)) => check(&field, text),
        Some(AnyRing::Rationals) | None => (),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    // An integer must have the same value in a field as its residue has.
    if let Some(n) = checked(text, text::integer(text))
        && let Ok(element) = text::element(&FIELDS[0], text)
        && !text.contains("Mod")
    {
        assert_eq!(FIELDS[0].integer(n), element);
    }
    read_in(&Rationals, text);
    FIELDS.iter().for_each(|field| read_in(field, text));
    read_in(&IntegersModulo::new(221u8.into()).unwrap(), text);
    read_in(
        &NumberField::new("u", &[-2, 0, 0, 1].map(Into::into)).unwrap(),
        text,
    );

    for text in [text, &FORMS[text.len() % FORMS.len()].replace('@', text)] {
        let names = [
            checked(text, text.parse()),
            checked(text, RingName::within(text)).flatten(),
        ];
        names
            .iter()
            .flatten()
            .for_each(|name| read_ring(name, text));
    }
});
