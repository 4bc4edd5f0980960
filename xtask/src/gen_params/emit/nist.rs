//! The module of a NIST curve.

use super::literals::{NOTICE, comb_table, element, encoding, indent, pair, prime_field};
use crate::gen_params::group::Group;

/// `prime` is the modulus as a sum of powers of two, for the docs.
pub fn nist_module(group: &Group, prime: &str) -> String {
    let field = &group.curve.field;
    let bits = field.q.bits();
    let base_doc = format!("The base field, of p = {prime} elements.");
    let base = prime_field("ena_field", &base_doc, "Fq", &field.q, false);
    let scalar_doc = "The integers modulo the group's order.";
    let scalar = prime_field("ena_field", scalar_doc, "Scalar", &group.order, false);
    let b = element("Fq", &group.curve.b);
    let generator = indent(&pair("Fq", &group.generator_xy()));
    let (format, [compressed, uncompressed]) = encoding(field, true);
    let comb = comb_table("COMB", group);
    format!(
        "//! NIST P-{bits}, also called secp{bits}r1.
{NOTICE}

use crate::{{Affine, CoefficientA, Curve, Encoding, Format, Projective, Shortcuts}};

{base}

{scalar}

/// A point of P-{bits} in affine coordinates.
pub type AffinePoint = Affine<P{bits}>;
/// A point of P-{bits} in projective coordinates.
pub type ProjectivePoint = Projective<P{bits}>;

/// The curve y² = x³ − 3x + b, of prime order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct P{bits};

#[rustfmt::skip]
impl Curve for P{bits} {{
    type Base = Fq;
    type Scalar = Scalar;

    const A: CoefficientA<Fq> = CoefficientA::MinusThree;
    const B: Fq = {b};
    const GENERATOR: (Fq, Fq) = {generator};
    const COFACTOR: &'static [u64] = &[1];
    const SHORTCUTS: Shortcuts<Scalar> = Shortcuts {{ comb: &COMB, ..Shortcuts::NONE }};
}}

impl Encoding for P{bits} {{
    type Compressed = {compressed};
    type Uncompressed = {uncompressed};

    const FORMAT: Format = Format::{format};
}}

{comb}
"
    )
}
