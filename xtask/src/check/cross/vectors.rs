//! PARI/GP's pairings and NIST's key agreements, from the folder of test data.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use num_bigint::BigUint;
use serde_json::Value;

use super::{Case, integer};

fn text(data: &Path, file: &str) -> Result<String> {
    let path = data.join(file);
    fs::read_to_string(&path).with_context(|| path.display().to_string())
}

/// The integers in nested arrays.
fn leaves(value: &Value) -> Result<Vec<BigUint>> {
    match value {
        Value::Array(items) => Ok(items
            .iter()
            .map(leaves)
            .collect::<Result<Vec<_>>>()?
            .concat()),
        _ => Ok(vec![integer(
            value.as_str().context("expected an integer")?,
        )?]),
    }
}

pub(super) fn pairings(data: &Path, short: bool) -> Result<Vec<Case>> {
    let oracle: Value = serde_json::from_str(&text(data, "oracle/answers.json")?)?;
    let mut cases = Vec::new();
    for curve in ["bls12_381", "bn254", "kss18_676"]
        .into_iter()
        .take(if short { 1 } else { 3 })
    {
        let list = oracle[curve]["cases"]
            .as_array()
            .filter(|list| !list.is_empty());
        for case in list.with_context(|| format!("the oracle has no cases on {curve}"))? {
            let points = [leaves(&case["p"])?, leaves(&case["q"])?].concat();
            let mut request = vec![curve.into()];
            request.extend(points.iter().map(BigUint::to_bytes_be));
            // By the net, and by Miller's loop.
            let answer = vec![leaves(&case["pairing"])?; 2].concat();
            cases.push(Case {
                name: format!("a pairing on {curve}"),
                request,
                answer,
            });
        }
    }
    Ok(cases)
}

pub(super) fn key_agreements(data: &Path) -> Result<Vec<Case>> {
    let text = text(data, "vectors/nist-cavp/KAS_ECC_CDH_PrimitiveTest.txt")?;
    let (mut cases, mut curve, mut record) = (Vec::new(), "", BTreeMap::new());
    for line in text.lines().map(str::trim) {
        if let Some(heading) = line.strip_prefix('[') {
            curve = heading.trim_end_matches(']');
        }
        let (Some((name, value)), "P-384" | "P-521") = (line.split_once(" = "), curve) else {
            continue;
        };
        record.insert(name, value);
        // The shared secret ends a record.
        if name == "ZIUT" {
            let bytes = |name| -> Result<Vec<u8>> {
                let bytes = hex::decode(record.get(name).context("a record lacks a value")?)?;
                let length = if curve == "P-384" { 48 } else { 66 };
                Ok(bytes[bytes.len().saturating_sub(length)..].into())
            };
            let public = [vec![4], bytes("QCAVSx")?, bytes("QCAVSy")?].concat();
            cases.push(Case {
                name: format!("a key agreement on {curve}"),
                request: vec![curve.into(), bytes("dIUT")?, public],
                answer: vec![integer(value)?],
            });
        }
    }
    ensure!(
        cases.len() == 50,
        "expected 25 key agreements on each curve"
    );
    Ok(cases)
}
