//! What a command prints: PARI/GP's notation, or JSON.

use std::io::{self, Write};

use anyhow::{Context, Result};
use ena_rings::text::{Notation, show_polynomial};
use ena_rings::{IBig, Point};
use serde_json::{Value, json};

pub const CANNOT_WRITE: &str = "cannot write the answer";

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Json,
}

/// An element's text and, if they are to be printed, its coefficients in JSON.
pub struct Shown {
    pub text: String,
    coefficients: Option<String>,
}

/// x and y, unless the point is the identity.
pub type ShownPoint = Option<[Shown; 2]>;

/// A command's answer.
pub enum Answer {
    Value(Shown),
    Point {
        xy: ShownPoint,
        /// The bytes of a point on a built-in curve, which print in place of its coordinates.
        encoding: Option<String>,
    },
    Basis([ShownPoint; 2]),
    Rectangle(Rectangle),
    /// Its unknown, and its coefficients from the constant one.
    Polynomial(&'static str, Vec<Shown>),
    Facts(Vec<Fact>),
    #[cfg(feature = "built-in")]
    Secret {
        secret: ena_scalarmul::SharedSecret,
        raw: bool,
    },
    /// One that is too long to hold, and was written as it came.
    Written,
}

/// W(i,j) for each i and, within its row, each j.
pub struct Rectangle {
    /// The first i and j.
    pub from: [IBig; 2],
    pub rows: Vec<Vec<Shown>>,
}

/// A line of text, or a member of an object.
pub struct Fact {
    pub name: &'static str,
    pub text: String,
    pub json: Value,
}

impl Format {
    pub fn element<K: Notation>(self, field: &K, a: &K::Element) -> Shown {
        let text = field.show(a);
        let coefficients = (self == Self::Json).then(|| match field.dimension() {
            1 => json!([text]).to_string(),
            _ => json!(field.show_coefficients(a)).to_string(),
        });
        Shown { text, coefficients }
    }

    pub fn point<K: Notation>(self, field: &K, point: &Point<K::Element>) -> ShownPoint {
        match point {
            Point::Identity => None,
            Point::Affine(x, y) => Some([x, y].map(|c| self.element(field, c))),
        }
    }

    /// Writes W(`from`), W(`from` + 1) and so on. JSON asks for the `terms` twice, so as to hold none.
    pub fn write_run<K: Notation, I: Iterator<Item = Result<K::Element>>>(
        self,
        field: &K,
        from: &IBig,
        terms: impl Fn() -> I,
    ) -> Result<Answer> {
        let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
        let mut list = |[start, comma, end]: [&str; 3], show: &dyn Fn(&K::Element) -> String| {
            for (i, term) in terms().enumerate() {
                let (before, text) = (if i == 0 { start } else { comma }, show(&term?));
                write!(out, "{before}{text}").context(CANNOT_WRITE)?;
            }
            write!(out, "{end}")
                .and_then(|()| out.flush())
                .context(CANNOT_WRITE)
        };
        if self == Self::Text {
            list(["[", ", ", "]\n"], &|term| field.show(term))?;
        } else {
            list([r#"{"coefficients":["#, ",", "],"], &|term| {
                json!(field.show_coefficients(term)).to_string()
            })?;
            list(
                [&format!(r#""from":"{from}","terms":["#), ",", "]}\n"],
                &|term| json!(field.show(term)).to_string(),
            )?;
        }
        Ok(Answer::Written)
    }
}

#[cfg(feature = "built-in")]
impl Shown {
    /// Bytes in hexadecimal, which have no coefficients.
    pub fn encoding(text: String) -> Self {
        let coefficients = None;
        Self { text, coefficients }
    }
}

fn point_text(point: &ShownPoint) -> String {
    (point.as_ref()).map_or("O".into(), |[x, y]| format!("({}, {})", x.text, y.text))
}

fn polynomial_text(unknown: &str, coefficients: &[Shown]) -> String {
    show_polynomial(
        unknown,
        &Vec::from_iter(coefficients.iter().map(|c| c.text.clone())),
    )
}

impl Answer {
    pub fn write(&self, format: Format, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Written => Ok(()),
            _ if format == Format::Json => writeln!(out, "{}", self.json()),
            Self::Value(Shown { text, .. })
            | Self::Point {
                encoding: Some(text),
                ..
            } => writeln!(out, "{text}"),
            Self::Point { xy, .. } => writeln!(out, "{}", point_text(xy)),
            Self::Basis([p, q]) => writeln!(out, "{}\n{}", point_text(p), point_text(q)),
            Self::Rectangle(rectangle) => rectangle.write(out),
            Self::Polynomial(unknown, coefficients) => {
                writeln!(out, "{}", polynomial_text(unknown, coefficients))
            }
            Self::Facts(facts) => {
                (facts.iter()).try_for_each(|fact| writeln!(out, "{}: {}", fact.name, fact.text))
            }
            #[cfg(feature = "built-in")]
            Self::Secret { secret, raw: true } => out.write_all(secret.as_ref()),
            #[cfg(feature = "built-in")]
            Self::Secret { secret, .. } => writeln!(out, "{}", hex::encode(secret)),
        }
    }

    /// Its long members are put together as text, which takes far less room than a tree of values.
    fn json(&self) -> String {
        let member = |key, value: Value| (key, value.to_string());
        let texts = |key| (key, self.elements(|shown| json!(shown.text).to_string()));
        let coefficients = (
            "coefficients",
            self.elements(|shown| shown.coefficients.clone().unwrap_or_default()),
        );
        let members = match self {
            Self::Value(Shown {
                coefficients: None, ..
            }) => vec![texts("value")],
            Self::Value(_) => vec![coefficients, texts("value")],
            Self::Point { encoding: None, .. } => vec![coefficients, texts("point")],
            Self::Point { encoding, .. } => vec![
                coefficients,
                member("encoding", json!(encoding)),
                texts("point"),
            ],
            Self::Basis(_) => vec![coefficients, texts("points")],
            Self::Rectangle(Rectangle { from, .. }) => {
                vec![
                    coefficients,
                    member("from", json!(from.each_ref().map(IBig::to_string))),
                    texts("terms"),
                ]
            }
            Self::Polynomial(unknown, terms) => {
                vec![
                    coefficients,
                    member("polynomial", json!(polynomial_text(unknown, terms))),
                    texts("terms"),
                ]
            }
            Self::Facts(facts) => facts
                .iter()
                .map(|fact| member(fact.name, fact.json.clone()))
                .collect(),
            #[cfg(feature = "built-in")]
            Self::Secret { secret, .. } => vec![member("secret", json!(hex::encode(secret)))],
            Self::Written => Vec::new(),
        };
        let members = members
            .into_iter()
            .map(|(key, value)| format!("\"{}\":{value}", key.replace(' ', "_")));
        format!("{{{}}}", Vec::from_iter(members).join(","))
    }

    /// What `part` makes of each element, in the shape of the answer.
    fn elements(&self, part: fn(&Shown) -> String) -> String {
        let array = |items: Vec<String>| format!("[{}]", items.join(","));
        let list = |elements: &[Shown]| array(elements.iter().map(part).collect());
        let point = |xy: &ShownPoint| xy.as_ref().map_or("null".into(), |xy| list(xy));
        match self {
            Self::Value(value) => part(value),
            Self::Point { xy, .. } => point(xy),
            Self::Basis(points) => array(points.iter().map(point).collect()),
            Self::Rectangle(rectangle) => {
                array(rectangle.rows.iter().map(|row| list(row)).collect())
            }
            Self::Polynomial(_, coefficients) => list(coefficients),
            _ => String::new(),
        }
    }
}

impl Rectangle {
    /// A vector on each line. The columns are aligned, unless their terms are too long to gain by it.
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        const WIDEST: usize = 60;
        let width = |j: usize| {
            self.rows
                .iter()
                .map(|row| row[j].text.chars().count())
                .max()
        };
        let widths = (0..self.rows[0].len()).map(|j| width(j).filter(|&w| w <= WIDEST));
        let widths: Vec<_> = widths.map(Option::unwrap_or_default).collect();
        for row in &self.rows {
            let padded = |(term, &width): (&Shown, &usize)| format!("{:>width$}", term.text);
            let terms: Vec<_> = row.iter().zip(&widths).map(padded).collect();
            writeln!(out, "[{}]", terms.join(", "))?;
        }
        Ok(())
    }
}
