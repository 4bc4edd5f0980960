//! Rings whose elements are read and printed.

use std::fmt;

use dashu_int::ops::BitTest;

use crate::{
    Field, Finite, FiniteElement, FiniteField, IBig, IntegersModulo, NumberField, Point, RBig,
    Rationals, UBig,
};

/// A field whose elements are read and printed.
pub trait Notation: Field {
    /// The integer `n`.
    fn integer(&self, n: IBig) -> Self::Element;

    /// The name and the value of the field's variable, if it has one.
    fn generator(&self) -> Option<(&str, Self::Element)>;

    /// The length of `a`, or 0 in a field whose elements do not grow.
    fn bits(&self, a: &Self::Element) -> usize;

    /// `a` as PARI/GP prints it.
    fn show(&self, a: &Self::Element) -> String;

    /// The number of coefficients in an element.
    fn dimension(&self) -> usize {
        1
    }

    /// All the coefficients of `a`, from the constant one.
    fn show_coefficients(&self, a: &Self::Element) -> Vec<String> {
        vec![self.show(a)]
    }

    /// In an extension of F(2), the polynomial whose coefficients are the bits of `n`.
    fn polynomial_of_bits(&self, _n: &UBig) -> Option<Self::Element> {
        None
    }

    /// About how many products of machine words take as long as a·b.
    fn work(&self, a: &Self::Element, b: &Self::Element) -> u64 {
        2 * words(self.bits(a)) * words(self.bits(b))
    }
}

fn words(bits: usize) -> u64 {
    bits as u64 / 64 + 1
}

/// The polynomial with these texts of its coefficients, from the constant one, as PARI/GP prints it.
pub fn show_polynomial(variable: &str, coefficients: &[String]) -> String {
    let mut text = String::new();
    for (degree, c) in coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| *c != "0")
    {
        let (sign, factor) = match c.strip_prefix('-') {
            _ if c.contains(' ') => ("+", format!("({c})")),
            Some(magnitude) => ("-", magnitude.into()),
            None => ("+", c.clone()),
        };
        text += &match text.is_empty() {
            true => sign.replace('+', ""),
            false => format!(" {sign} "),
        };
        text += &match (degree, factor == "1") {
            (0, _) => factor,
            (1, true) => variable.into(),
            (1, false) => format!("{factor}*{variable}"),
            (_, true) => format!("{variable}^{degree}"),
            (_, false) => format!("{factor}*{variable}^{degree}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

/// The texts of these numbers, and of zeros up to this many.
fn texts(numbers: &[impl ToString], count: usize) -> Vec<String> {
    let mut texts: Vec<_> = numbers.iter().map(ToString::to_string).collect();
    texts.resize(count.max(texts.len()), "0".into());
    texts
}

/// `(x, y)`, or `O` for the identity.
pub fn show_point<K: Notation>(field: &K, point: &Point<K::Element>) -> String {
    match point {
        Point::Identity => "O".into(),
        Point::Affine(x, y) => format!("({}, {})", field.show(x), field.show(y)),
    }
}

impl Notation for Rationals {
    fn integer(&self, n: IBig) -> RBig {
        n.into()
    }

    fn generator(&self) -> Option<(&str, RBig)> {
        None
    }

    fn bits(&self, a: &RBig) -> usize {
        a.numerator().bit_len().max(a.denominator().bit_len())
    }

    fn show(&self, a: &RBig) -> String {
        a.to_string()
    }
}

impl fmt::Display for Rationals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Q")
    }
}

impl Notation for FiniteField {
    fn integer(&self, n: IBig) -> FiniteElement {
        self.constant(&self.reduced(&n))
    }

    fn generator(&self) -> Option<(&str, FiniteElement)> {
        Some((self.variable()?, self.root()))
    }

    fn bits(&self, _: &FiniteElement) -> usize {
        0
    }

    /// Highest degree first, with coefficients from 0 to p − 1.
    fn show(&self, a: &FiniteElement) -> String {
        show_polynomial(
            self.variable().unwrap_or_default(),
            &texts(&self.coefficients(a), 0),
        )
    }

    fn dimension(&self) -> usize {
        self.degree()
    }

    fn show_coefficients(&self, a: &FiniteElement) -> Vec<String> {
        texts(&self.coefficients(a), self.degree())
    }

    fn polynomial_of_bits(&self, n: &UBig) -> Option<FiniteElement> {
        self.variable().and_then(|_| self.with_bits(n))
    }

    fn work(&self, a: &FiniteElement, b: &FiniteElement) -> u64 {
        self.product_work(a, b)
    }
}

/// `p`, or `p[u]/(f)`.
impl fmt::Display for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.characteristic().fmt(f)?;
        (self.variable()).map_or(Ok(()), |u| {
            write!(
                f,
                "[{u}]/({})",
                show_polynomial(u, &texts(&self.modulus, 0))
            )
        })
    }
}

impl Notation for IntegersModulo {
    fn integer(&self, n: IBig) -> UBig {
        self.reduced(n)
    }

    fn generator(&self) -> Option<(&str, UBig)> {
        None
    }

    fn bits(&self, _: &UBig) -> usize {
        0
    }

    fn show(&self, a: &UBig) -> String {
        a.to_string()
    }

    fn work(&self, a: &UBig, b: &UBig) -> u64 {
        2 * words(a.bit_len()) * words(b.bit_len())
    }
}

impl fmt::Display for IntegersModulo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Z/{}Z", self.modulus())
    }
}

impl Notation for NumberField {
    fn integer(&self, n: IBig) -> Vec<RBig> {
        Vec::from_iter(Some(RBig::from(n)).filter(|n| !n.is_zero()))
    }

    fn generator(&self) -> Option<(&str, Vec<RBig>)> {
        Some((&self.variable, self.root()))
    }

    /// That of all its coefficients together.
    fn bits(&self, a: &Vec<RBig>) -> usize {
        a.iter().map(|c| Rationals.bits(c)).sum()
    }

    fn show(&self, a: &Vec<RBig>) -> String {
        show_polynomial(&self.variable, &texts(a, 0))
    }

    fn dimension(&self) -> usize {
        self.modulus.len() - 1
    }

    fn show_coefficients(&self, a: &Vec<RBig>) -> Vec<String> {
        texts(a, self.dimension())
    }

    fn work(&self, a: &Vec<RBig>, b: &Vec<RBig>) -> u64 {
        // Each coefficient has the cost of a fraction, however short it is.
        let length = |a: &Vec<RBig>| words(self.bits(a)) + 6 * a.len() as u64;
        let folds = (a.len() + b.len()).saturating_sub(self.modulus.len()) as u64;
        let folded = length(a) + length(b) + folds * words(self.bits(&self.modulus));
        2 * length(a) * length(b) + 2 * folds * folded * words(self.bits(&self.modulus))
    }
}

impl fmt::Display for NumberField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Q[{}]/({})", self.variable, self.show(&self.modulus))
    }
}
