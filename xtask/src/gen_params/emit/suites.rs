//! The maps and suites of RFC 9380.

use super::literals::{NOTICE, block, element, indent};
use super::pairing::polynomial;
use crate::gen_params::curve::Curve;
use crate::gen_params::family::Family;
use crate::gen_params::pairing_curve::PairingCurve;
use crate::gen_params::sswu::Sswu;
use crate::gen_params::svdw::Svdw;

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
impl Mapped for p{bits}::P{bits} {{
    type Map = Sswu<p{bits}::Fq>;

    const SECURITY_BITS: usize = {level};
    const MAP: Sswu<p{bits}::Fq> = {map};
}}

impl Suite for p{bits}::P{bits} {{
    type Hash = sha2::Sha{hash_bits};
}}
"
        )
    };
    let suites: String = maps.iter().map(suite).collect();
    format!(
        "//! The suites of P-384 and P-521 (RFC 9380, sections 8.3 and 8.4).
{NOTICE}

use super::{{Isogeny, Mapped, Sswu, Suite}};
use crate::{{p384, p521}};
{suites}"
    )
}

/// `ena-bls12-381`'s file for G1 and G2 of BLS12-381.
pub fn bls12_381_suites(g1: &Sswu, g2: &Sswu) -> String {
    let (g1, g2) = (map("Fq", g1), map("Fq", g2));
    format!(
        "//! The hashing suites of G1 and G2 (RFC 9380, section 8.8).
{NOTICE}

use ena_engine::curves::hash::{{Isogeny, KernelPoint, PairingMaps, PairingSuites, Sha256, Sswu}};

use super::{{Bls12, Fq, Fq2}};

impl PairingSuites for Bls12 {{
    type Hash = Sha256;
}}

#[rustfmt::skip]
impl PairingMaps for Bls12 {{
    type G1Map = Sswu<Fq>;
    type G2Map = Sswu<Fq2>;

    const SECURITY_BITS: usize = 128;
    const G1_MAP: Sswu<Fq> = {g1};
    const G2_MAP: Sswu<Fq2> = {g2};
}}
"
    )
}

fn svdw_map(curve: &Curve) -> Option<String> {
    let Svdw { z, c } = Svdw::find(curve)?;
    let values = [&curve.b, &z].into_iter().chain(&c);
    let members = ["b", "z", "c1", "c2", "c3", "c4"].into_iter().zip(values);
    let members = members.map(|(name, value)| format!("{name}: {}", element("Fq", value)));
    Some(indent(&block("curves::hash::Svdw {", members, "}")))
}

/// The maps of a curve without a suite, where `root` is the crate that has the macros.
pub fn svdw_maps(curve: &PairingCurve, root: &str) -> Option<String> {
    let (g1, g2) = (svdw_map(&curve.g1.curve)?, svdw_map(&curve.g2.curve)?);
    let (name, e) = (&curve.name, curve.family.twist_degree());
    let level = match curve.family {
        Family::Bls12 | Family::Bn => 128,
        Family::Kss18 => 192,
    };
    let h_eff = curve.g2_h_eff.as_ref().map_or(String::new(), |map| {
        let map = indent(&polynomial(map));
        format!("\n    const G2_H_EFF: Option<curves::Polynomial> = Some({map});")
    });
    let item = indent(&format!(
        "impl curves::hash::PairingMaps for {name} {{
    type G1Map = curves::hash::Svdw<Fq>;
    type G2Map = curves::hash::Svdw<Fq{e}>;
    const SECURITY_BITS: usize = {level};
    const G1_MAP: Self::G1Map = {g1};
    const G2_MAP: Self::G2Map = {g2};{h_eff}
}}"
    ));
    Some(format!(
        "#[rustfmt::skip]\n{root}::with_hash_to_curve! {{\n    {item}\n}}"
    ))
}
