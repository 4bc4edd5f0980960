//! The hashing suites of RFC 9380.

use super::literals::{NOTICE, block, element, indent};
use crate::gen_params::sswu::Sswu;

/// The map as an expression, where `prime` names the prime field.
fn map(prime: &str, map: &Sswu) -> String {
    let member = |(name, value)| format!("{name}: {}", element(prime, value));
    let point = |point| {
        let members = ["x", "v", "u"].into_iter().zip(point).map(member);
        block("KernelPoint {", members, "}")
    };
    let isogeny = if map.kernel.is_empty() {
        "isogeny: Isogeny::IDENTITY".into()
    } else {
        let kernel = block("kernel: &[", map.kernel.iter().map(point), "]");
        let scale = format!("scale: {}", map.scale);
        block("isogeny: Isogeny {", [kernel, scale], "}")
    };
    let values = [&map.curve.a, &map.curve.b, &map.z, &map.root];
    let members = ["a", "b", "z", "root"].into_iter().zip(values).map(member);
    indent(&block("Sswu {", members.chain([isogeny]), "}"))
}

/// `ena-curves`' file for both NIST curves.
pub fn nist_suites(maps: &[Sswu]) -> String {
    let suite = |sswu: &Sswu| {
        let bits = sswu.curve.field.q.bits();
        let hash_bits = bits.min(512);
        let (level, map) = (hash_bits / 2, map(&format!("p{bits}::Fq"), sswu));
        format!(
            "
#[rustfmt::skip]
impl Suite for p{bits}::P{bits} {{
    type Expander = ExpandMsgXmd<sha2::Sha{hash_bits}>;

    const SECURITY_BITS: usize = {level};
    const MAP: Sswu<p{bits}::Fq> = {map};
}}
"
        )
    };
    let suites: String = maps.iter().map(suite).collect();
    format!(
        "//! The suites of P-384 and P-521 (RFC 9380, sections 8.3 and 8.4).
{NOTICE}

use super::{{ExpandMsgXmd, Isogeny, Sswu, Suite}};
use crate::{{p384, p521}};
{suites}"
    )
}

/// `ena-pairing`'s file for G1 and G2 of BLS12-381.
pub fn bls12_381_suites(g1: &Sswu, g2: &Sswu) -> String {
    let (g1, g2) = (map("Fq", g1), map("Fq", g2));
    format!(
        "//! The hashing suites of G1 and G2 (RFC 9380, section 8.8).
{NOTICE}

use ena_curves::hash::{{ExpandMsgXmd, Isogeny, KernelPoint, PairingSuites, Sswu, sha2}};

use super::{{Bls12, Fq, Fq2}};

#[rustfmt::skip]
impl PairingSuites for Bls12 {{
    type Expander = ExpandMsgXmd<sha2::Sha256>;

    const SECURITY_BITS: usize = 128;
    const G1_MAP: Sswu<Fq> = {g1};
    const G2_MAP: Sswu<Fq2> = {g2};
}}
"
    )
}
