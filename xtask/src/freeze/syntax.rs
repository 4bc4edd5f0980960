//! Writes the types and bounds of rustdoc's JSON as another crate must spell them.
//!
//! Each function gives `None` for what names a private or hidden item.

use std::collections::BTreeMap;

use serde_json::Value;

/// For the path at which an item is defined, one at which users reach it.
pub type PublicPaths = BTreeMap<String, String>;

pub fn list(array: &Value) -> &[Value] {
    array.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(string: &Value) -> &str {
    string.as_str().unwrap_or_default()
}

/// The name and the contents of an enum's variant.
pub fn variant(value: &Value) -> (&str, &Value) {
    let entry = value.as_object().and_then(|object| object.iter().next());
    entry.map_or((text(value), &Value::Null), |(name, value)| (name, value))
}

pub fn item<'a>(json: &'a Value, id: &Value) -> &'a Value {
    &json["index"][id.to_string()]
}

pub fn items<'a>(json: &'a Value, ids: &'a Value) -> impl Iterator<Item = &'a Value> {
    list(ids).iter().map(|id| item(json, id))
}

/// The path at which the item is defined.
pub fn definition(json: &Value, id: &Value) -> String {
    let segments = list(&json["paths"][id.to_string()]["path"]);
    Vec::from_iter(segments.iter().map(text)).join("::")
}

fn joined<'a>(
    items: impl IntoIterator<Item = &'a Value>,
    separator: &str,
    write: impl Fn(&Value) -> Option<String>,
) -> Option<String> {
    let items: Option<Vec<_>> = items.into_iter().map(write).collect();
    Some(items?.join(separator))
}

#[derive(Clone, Default)]
pub struct Generics {
    /// As declared, without bounds.
    pub parameters: Vec<String>,
    /// The types and constants among them, as a call passes them on.
    pub arguments: Vec<String>,
    pub predicates: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    pub json: &'a Value,
    pub public: &'a PublicPaths,
    /// What `Self` stands for.
    pub this: &'a str,
    /// What an elided lifetime becomes.
    pub elided: &'a str,
}

impl Syntax<'_> {
    pub fn name(&self, id: &Value) -> Option<String> {
        let path = definition(self.json, id);
        // The stand-in for `bls12_381` is on digest 0.10, and `ena-curves` on 0.11.
        let is_newer = definition(self.json, &self.json["root"]) == "ena_curves";
        // Other crates, too, define their items in private modules.
        Some(match Vec::from_iter(path.split("::"))[..] {
            [root, ..] if root.starts_with("ena_") => self.public.get(&path)?.clone(),
            ["core" | "alloc" | "std", module, .., name] => format!("std::{module}::{name}"),
            ["serde_core", .., name] => format!("serde::{name}"),
            ["digest", .., name] if is_newer => format!("digest_0_11::{name}"),
            ["crypto_common", .., name] if is_newer => format!("digest_0_11::common::{name}"),
            [
                root @ ("crypto_common" | "generic_array" | "typenum"),
                ..,
                name,
            ] => {
                format!("digest::{root}::{name}")
            }
            ["group", "prime" | "cofactor", _] => path,
            [root, .., name] => format!("{root}::{name}"),
            _ => return None,
        })
    }

    pub fn path(&self, path: &Value) -> Option<String> {
        Some(self.name(&path["id"])? + &self.arguments(&path["args"])?)
    }

    pub fn arguments(&self, arguments: &Value) -> Option<String> {
        let (kind, inner) = variant(arguments);
        if kind == "parenthesized" {
            let within = Self {
                elided: "",
                ..*self
            };
            let inputs = joined(list(&inner["inputs"]), ", ", |input| within.of(input))?;
            return Some(format!("({inputs}) -> {}", within.of(&inner["output"])?));
        }
        let all = list(&inner["args"])
            .iter()
            .chain(list(&inner["constraints"]));
        let all = joined(all, ", ", |argument| {
            let name = text(&argument["name"]);
            match variant(argument.get("binding").unwrap_or(argument)) {
                ("lifetime", lifetime) => Some(text(lifetime).into()),
                // rustdoc does not evaluate a block.
                ("const", constant) if text(&constant["expr"]).starts_with('{') => Some("_".into()),
                ("const", constant) => Some(text(&constant["expr"]).into()),
                ("equality", term) => Some(format!("{name} = {}", self.of(&term["type"])?)),
                ("constraint", bounds) => Some(format!("{name}: {}", self.bounds(bounds)?)),
                (_, inner) => self.of(inner),
            }
        })?;
        Some(match all.is_empty() {
            true => all,
            false => format!("<{all}>"),
        })
    }

    /// A type.
    pub fn of(&self, value: &Value) -> Option<String> {
        let (kind, inner) = variant(value);
        let within = || self.of(&inner["type"]);
        Some(match kind {
            "" => "()".into(),
            "generic" if inner == "Self" => self.this.into(),
            "generic" | "primitive" => text(inner).into(),
            "resolved_path" => self.path(inner)?,
            "tuple" if list(inner).len() == 1 => format!("({},)", self.of(&inner[0])?),
            "tuple" => format!("({})", joined(list(inner), ", ", |item| self.of(item))?),
            "slice" => format!("[{}]", self.of(inner)?),
            "array" => format!("[{}; {}]", within()?, text(&inner["len"])),
            "impl_trait" => format!("impl {}", self.bounds(inner)?),
            "dyn_trait" => format!("dyn {}", self.path(&inner["traits"][0]["trait"])?),
            "borrowed_ref" => {
                let lifetime = inner["lifetime"].as_str().unwrap_or(self.elided);
                let space = if lifetime.is_empty() { "" } else { " " };
                let mutable = if inner["is_mutable"] == true {
                    "mut "
                } else {
                    ""
                };
                match within()? {
                    sum if sum.starts_with("impl ") && sum.contains('+') => {
                        format!("&{lifetime}{space}{mutable}({sum})")
                    }
                    within => format!("&{lifetime}{space}{mutable}{within}"),
                }
            }
            "qualified_path" => {
                let members = &item(self.json, &inner["trait"]["id"])["inner"]["trait"]["items"];
                let is_it = |member: &Value| member["name"] == inner["name"];
                if members.is_array() && !items(self.json, members).any(is_it) {
                    return None;
                }
                let owner = self.of(&inner["self_type"])?;
                let member = text(&inner["name"]).to_owned() + &self.arguments(&inner["args"])?;
                match text(&inner["trait"]["path"]) {
                    "" if !owner.contains(':') => format!("{owner}::{member}"),
                    _ => format!("<{owner} as {}>::{member}", self.path(&inner["trait"])?),
                }
            }
            _ => return None,
        })
    }

    pub fn bound(&self, bound: &Value) -> Option<String> {
        let inner = match variant(bound) {
            ("trait_bound", inner) => inner,
            ("outlives", lifetime) => return Some(text(lifetime).into()),
            _ => return Some("Sized".into()),
        };
        let maybe = if inner["modifier"] == "maybe" {
            "?"
        } else {
            ""
        };
        Some(binder(inner) + maybe + &self.path(&inner["trait"])?)
    }

    fn bounds(&self, bounds: &Value) -> Option<String> {
        joined(list(bounds), " + ", |bound| self.bound(bound))
    }

    /// The generics of an item, after those of its surroundings. `arguments` has only its own.
    pub fn generics(&self, outer: &Generics, item: &Value) -> Option<Generics> {
        let mut all = outer.clone();
        all.arguments.clear();
        for parameter in list(&item["generics"]["params"]) {
            let name = text(&parameter["name"]).to_owned();
            match variant(&parameter["kind"]) {
                ("lifetime", _) => {
                    all.parameters.insert(0, name);
                    continue;
                }
                (_, inner) if inner["is_synthetic"] == true => continue,
                ("const", inner) => {
                    let kind = self.of(&inner["type"])?;
                    all.parameters.push(format!("const {name}: {kind}"));
                }
                (_, inner) => {
                    all.parameters.push(name.clone());
                    let bounds = self.bounds(&inner["bounds"])?;
                    let predicate = (!bounds.is_empty()).then(|| format!("{name}: {bounds}"));
                    all.predicates.extend(predicate);
                }
            }
            all.arguments.push(name);
        }
        for predicate in list(&item["generics"]["where_predicates"]) {
            let inner = &predicate["bound_predicate"];
            let (subject, bounds) = (self.of(&inner["type"])?, self.bounds(&inner["bounds"])?);
            let predicate = format!("{}{subject}: {bounds}", binder(inner));
            all.predicates.push(predicate);
        }
        Some(all)
    }
}

fn binder(bound: &Value) -> String {
    let lifetimes = list(&bound["generic_params"]).iter();
    match Vec::from_iter(lifetimes.map(|lifetime| text(&lifetime["name"]))).join(", ") {
        none if none.is_empty() => none,
        lifetimes => format!("for<{lifetimes}> "),
    }
}
