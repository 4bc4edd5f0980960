//! The curves that ship with ena.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use num_bigint::BigInt;

use super::curve::Curve;
use super::emit::{self, Home};
use super::field::Field;
use super::group::Group;
use super::number::parse_integer;
use super::pairing_curve::PairingCurve;
use super::primes::is_prime;
use super::spec::Spec;
use super::sswu::Sswu;

const PAIRING_CURVES: [(&str, &str); 3] = [
    ("bls12-381", include_str!("../../curves/bls12_381.toml")),
    ("bn254", include_str!("../../curves/bn254.toml")),
    ("kss18", include_str!("../../curves/kss18_676.toml")),
];

/// y² = x³ − 3x + b modulo p, of prime order n, with the generator (x, y).
struct NistCurve {
    p: &'static str,
    n: &'static str,
    b: &'static str,
    x: &'static str,
    y: &'static str,
}

const NIST_CURVES: [NistCurve; 2] = [
    NistCurve {
        p: "2^384 - 2^128 - 2^96 + 2^32 - 1",
        n: "0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973",
        b: "0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef",
        x: "0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7",
        y: "0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f",
    },
    NistCurve {
        p: "2^521 - 1",
        n: "0x01fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409",
        b: "0x0051953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00",
        x: "0x00c6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66",
        y: "0x011839296a789a3bc0045c8a5fb42c7d1bd998f54449579b446817afbd17273e662c97ee72995ef42640c550b9013fad0761353c7086a272c24088be94769fd16650",
    },
];

impl NistCurve {
    fn check(&self) -> Result<Group> {
        let (p, n) = (parse_integer(self.p)?, parse_integer(self.n)?);
        ensure!(is_prime(&p) && is_prime(&n), "p or n is not prime");
        // Hasse's interval holds one multiple of n, so a point of order n shows that there are n.
        let trace: BigInt = &p + 1 - &n;
        ensure!(&trace * &trace <= &p * 4, "n is outside Hasse's interval");
        let field = Field::prime(&p);
        let b = vec![parse_integer(self.b)?];
        let a = field.int(-3);
        let group = Group::find(Curve { field, a, b }, &n, &1.into());
        let mut group = group.context("the curve's order is not n")?;
        group.set_generator(&[vec![parse_integer(self.x)?], vec![parse_integer(self.y)?]])?;
        Ok(group)
    }
}

/// Every generated file, by its path from the workspace's root.
pub fn files() -> Result<Vec<(PathBuf, String)>> {
    let mut files = crate::kernels::files();
    for (module, toml) in PAIRING_CURVES {
        let spec = Spec::from_toml(toml.as_bytes()).context(module)?;
        let curve = PairingCurve::derive(&spec).context(module)?;
        let path = format!("crates/ena-{module}/src/params.rs");
        let home = match module {
            "bls12-381" => Home::BesideSuites,
            _ => Home::CurveCrate,
        };
        files.push((path.into(), emit::pairing_module(&curve, home)));
        if home == Home::BesideSuites {
            let (g1, g2) = (
                Sswu::bls12_381_g1(&curve.g1)?,
                Sswu::bls12_381_g2(&curve.g2)?,
            );
            let path = format!("crates/ena-{module}/src/hash.rs");
            files.push((path.into(), emit::bls12_381_suites(&g1, &g2)));
        }
    }
    for (level, formula) in [(1, "5*2^248 - 1"), (3, "65*2^376 - 1"), (5, "27*2^500 - 1")] {
        let p = parse_integer(formula)?;
        ensure!(is_prime(&p), "{formula} is not prime");
        let path = format!("crates/ena-cubical/src/sqisign{level}.rs");
        files.push((
            path.into(),
            emit::isogeny_module(level, &formula.replace('*', "·"), &p),
        ));
    }
    let mut maps = Vec::new();
    for curve in NIST_CURVES {
        let group = curve.check().context(curve.p)?;
        let path = format!("crates/ena-curves/src/p{}.rs", group.order.bits());
        files.push((path.into(), emit::nist_module(&group, curve.p)));
        maps.push(Sswu::nist(&group).context(curve.p)?);
    }
    let path = "crates/ena-curves/src/hash/nist.rs";
    files.push((path.into(), emit::nist_suites(&maps)));
    Ok(files)
}
