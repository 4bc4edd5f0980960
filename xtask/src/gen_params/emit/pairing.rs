//! The module of a pairing curve.

use num_bigint::BigInt;
use num_traits::Signed;

use super::literals::{
    NOTICE, block, comb_table, element, encoding, indent, pair, prime_field, residue, words,
};
use super::non_residue::{large_xi, small_xi, xi_type};
use super::suites::svdw_maps;
use crate::gen_params::family::Family;
use crate::gen_params::lattice::Lattice;
use crate::gen_params::pairing_curve::{PairingCurve, Shortcuts};
use crate::gen_params::polynomial::Polynomial;

/// The crate that a module is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// One of ena's own, where the parent module adds the pairing.
    CurveCrate,
    /// The same, where the parent module also adds suites of RFC 9380.
    BesideSuites,
    /// A crate that depends on the one of this name. The module brings its pairing and its tests.
    UserCrate(&'static str),
}

pub fn pairing_module(curve: &PairingCurve, home: Home) -> String {
    let PairingCurve { family, seed, .. } = curve;
    let root = match home {
        Home::CurveCrate | Home::BesideSuites => "ena_engine",
        Home::UserCrate(root) => root,
    };
    let mut items = vec![
        format!("//! The {family} curve of the seed {seed:#x}.\n{NOTICE}"),
        format!("use {root}::{{curves, field, tower}};"),
        fields(curve),
    ];
    items.extend(large_xi(curve));
    items.extend([groups(curve), tower_impl(curve), curve_impl(curve)]);
    if home != Home::BesideSuites {
        items.extend(svdw_maps(curve, root));
    }
    if let Home::UserCrate(_) = home {
        items.push(format!("{root}::pairing_engine!({});", curve.name));
        items.push(include_str!("module_tests.rs.txt").trim_end().to_owned());
    }
    items.push(comb_table("G1_COMB", &curve.g1));
    items.push(comb_table("G2_COMB", &curve.g2));
    items.join("\n\n") + "\n"
}

fn fields(curve: &PairingCurve) -> String {
    let (field, xi) = (&curve.g2.curve.field, xi_type(curve));
    let base_doc = format!("The base field, of {} bits.", field.q.bits());
    let scalar_doc = "The integers modulo r, the order of G1, G2 and Gt.";
    let (e, k, beta) = (field.degree, 6 * field.degree, field.beta);
    let (outer, inner, v, w) = match curve.family {
        Family::Bls12 | Family::Bn => ("Quadratic", "Cubic", "v³", "w²"),
        Family::Kss18 => ("Cubic", "Quadratic", "v²", "w³"),
    };
    let u = w.replace('w', "u");
    let xi_text = match small_xi(curve) {
        Some(0) => "u".to_owned(),
        Some(c) => format!("u + {c}"),
        None => format!("[`{}Xi`]", curve.name),
    };
    format!(
        "{}

{}

/// The twist's field: [`Fq`] with {u} = {beta}.
pub type Fq{e} = tower::{outer}<Fq, tower::Int<{beta}>>;
/// [`Fq{e}`] with {v} = {xi_text}.
pub type Fq6 = tower::{inner}<Fq{e}, {xi}>;
/// The field of the pairing's values: [`Fq6`] with {w} = v.
pub type Fq{k} = tower::{outer}<Fq6, tower::Root<0>>;",
        prime_field("field", &base_doc, "Fq", &field.q, true),
        prime_field("field", scalar_doc, "Scalar", &curve.g1.order, true),
    )
}

fn groups(PairingCurve { name, b, .. }: &PairingCurve) -> String {
    let mut text = String::new();
    for group in ["G1", "G2"] {
        for form in ["Affine", "Projective"] {
            text += &format!(
                "/// A point of {group} in {} coordinates.
pub type {group}{form} = curves::{form}<curves::{group}<{name}>>;\n",
                form.to_lowercase()
            );
        }
    }
    format!(
        "{text}
/// The curve y² = x³ + {b}, and its pairing engine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(non_camel_case_types)]
pub struct {name};"
    )
}

fn tower_impl(curve: &PairingCurve) -> String {
    let (name, xi) = (&curve.name, xi_type(curve));
    let e = curve.family.twist_degree();
    let k = 6 * e;
    let frobenius_u = element("Fq", &curve.frobenius_u);
    let frobenius_w = curve.frobenius_w.iter().map(|value| element("Fq", value));
    let frobenius_w = indent(&block("[", frobenius_w, "]"));
    format!(
        "#[rustfmt::skip]
impl tower::Tower for {name} {{
    type Fq = Fq;
    type Fe = Fq{e};
    type Xi = {xi};
    type Fk = Fq{k};

    const FROBENIUS_U: Fq = {frobenius_u};
    const FROBENIUS_W: [Fq{e}; 5] = {frobenius_w};
}}"
    )
}

fn curve_impl(curve: &PairingCurve) -> String {
    let PairingCurve {
        name,
        family,
        seed,
        b,
        twist,
        g1,
        g2,
        ..
    } = curve;
    let fe = format!("Fq{}", family.twist_degree());
    let (format, [g1_compressed, g1_uncompressed]) = encoding(&g1.curve.field, false);
    let (_, [g2_compressed, g2_uncompressed]) = encoding(&g2.curve.field, false);
    let [g1_shortcuts, g2_shortcuts] = &curve.shortcuts;
    let constants = [
        format!("FAMILY: curves::Family = curves::Family::{family:?}"),
        format!("SEED: curves::Integer = {}", integer(seed)),
        format!(
            "LOOP_COUNT: curves::Integer = {}",
            integer(&family.loop_count(seed))
        ),
        format!("TWIST: curves::Twist = curves::Twist::{twist:?}"),
        format!("FORMAT: curves::Format = curves::Format::{format}"),
        format!("B: i64 = {b}"),
        format!("B_BASE: Fq = {}", residue("Fq", &(*b).into())),
        format!("B_TWIST: {fe} = {}", element("Fq", &g2.curve.b)),
        format!(
            "G1_GENERATOR: (Fq, Fq) = {}",
            pair("Fq", &g1.generator_xy())
        ),
        format!(
            "G2_GENERATOR: ({fe}, {fe}) = {}",
            pair("Fq", &g2.generator_xy())
        ),
        format!("G1_COFACTOR: &'static [u64] = {}", words(&g1.cofactor)),
        format!("G2_COFACTOR: &'static [u64] = {}", words(&g2.cofactor)),
        format!("CUBE_ROOT: Fq = {}", element("Fq", &curve.cube_root)),
        format!("PSI: ({fe}, {fe}) = {}", pair("Fq", &curve.psi)),
        shortcuts("G1", g1_shortcuts),
        shortcuts("G2", g2_shortcuts),
    ];
    let constants = constants
        .map(|item| format!("    const {};\n", indent(&item)))
        .concat();
    format!(
        "#[rustfmt::skip]
impl curves::PairingCurve for {name} {{
    type Scalar = Scalar;
    type G1Compressed = {g1_compressed};
    type G1Uncompressed = {g1_uncompressed};
    type G2Compressed = {g2_compressed};
    type G2Uncompressed = {g2_uncompressed};

{constants}
    curves::compile_groups!({name});
}}"
    )
}

fn integer(n: &BigInt) -> String {
    let (negative, magnitude) = (n.is_negative(), words(n));
    format!("curves::Integer {{ negative: {negative}, magnitude: {magnitude} }}")
}

fn shortcuts(group: &str, found: &Shortcuts) -> String {
    let open = format!("{group}_SHORTCUTS: curves::Shortcuts<Scalar> = curves::Shortcuts {{");
    let option = |text: Option<String>| text.map_or("None".into(), |text| format!("Some({text})"));
    let fields = [
        format!(
            "membership: {}",
            option(found.membership.as_ref().map(polynomial))
        ),
        format!(
            "clearing: {}",
            option(found.clearing.as_ref().map(polynomial))
        ),
        format!("lattice: {}", option(found.lattice.as_ref().map(lattice))),
        format!("comb: &{group}_COMB"),
    ];
    block(&open, fields, "}")
}

pub fn polynomial(Polynomial { base, rows }: &Polynomial) -> String {
    let rows: Vec<_> = rows.iter().map(|row| format!("&{row:?}")).collect();
    let fields = [
        format!("base: {}", integer(base)),
        format!("rows: &[{}]", rows.join(", ")),
    ];
    block("curves::Polynomial {", fields, "}")
}

fn lattice(lattice: &Lattice) -> String {
    let scalars = |row: &Vec<BigInt>| block("&[", row.iter().map(|n| residue("Scalar", n)), "]");
    let fields = [
        format!(
            "basis: {}",
            block("&[", lattice.basis.iter().map(scalars), "]")
        ),
        format!("rounding: {}", scalars(&lattice.rounding)),
        format!("shift: {}", lattice.shift),
        format!("bits: {}", lattice.bits),
    ];
    block("curves::Lattice {", fields, "}")
}
