//! The points of a built-in group: their encodings, their coordinates and their multiples.

use std::marker::PhantomData;

use anyhow::anyhow;
use ena_pairing::curves::{Affine, DecodeError, Encoding};
use ena_pairing::field::{Coefficients, LazyField, Linear, Prime, Ring};
use ena_rings::text::{self, Notation};
use ena_rings::{FiniteElement, FiniteField, IBig, Point, UBig};

use crate::answer::{Answer, Format};

/// A group, apart from its types. Elements are texts in the variable u.
pub trait Group {
    fn field(&self) -> String;
    fn curve(&self) -> String;
    fn order(&self) -> UBig;
    /// None for the identity.
    fn coordinates(&self, point: &str) -> Result<Option<[String; 2]>, Misread>;
    /// By the net ladder, in the form that the point has.
    fn multiple(&self, point: &str, n: &IBig) -> Result<Answer, Misread>;
}

pub struct GroupOf<C> {
    /// The names of the generator.
    generator: &'static [&'static str],
    curve: PhantomData<C>,
}

pub enum Form {
    Coordinates,
    Compressed,
    Uncompressed,
}

/// Why a text is no point of some group.
pub enum Misread {
    /// The lengths that the group's encodings have, and the one that was found.
    Length([usize; 2], usize),
    Text(ena_rings::Error),
    Point(DecodeError),
}

impl Misread {
    /// The error of the group that got furthest with the text.
    pub fn likeliest(all: Vec<Self>) -> anyhow::Error {
        let mut lengths = Vec::new();
        for misread in &all {
            if let Self::Length(expected, _) = misread {
                lengths.extend(expected.map(|length| length.to_string()));
            }
        }
        lengths.dedup();
        let furthest = all.into_iter().max_by_key(|misread| match misread {
            Self::Length(..) | Self::Text(_) | Self::Point(DecodeError::NotHex) => 0,
            Self::Point(DecodeError::Flags) => 1,
            Self::Point(DecodeError::NotInSubgroup) => 3,
            Self::Point(_) => 2,
        });
        match furthest.expect("a curve has a group") {
            Self::Length(_, found) => {
                anyhow!("expected {} bytes, found {found}", lengths.join(" or "))
            }
            Self::Point(DecodeError::NotHex) => {
                anyhow!("expected (x, y), O, this group's generator, or whole bytes in hexadecimal")
            }
            Self::Text(error) => error.into(),
            Self::Point(error) => error.into(),
        }
    }
}

pub fn integer<F: Prime>(element: &F) -> IBig {
    let mut bytes = vec![0; F::BYTES];
    element.write_be(&mut bytes);
    UBig::from_be_bytes(&bytes).into()
}

pub fn modulus<F: Prime>() -> IBig {
    integer(&-F::ONE) + 1
}

fn to_run_time<F: LazyField>(field: &FiniteField, element: &F) -> FiniteElement {
    let coefficients: Vec<_> = (0..F::DEGREE).map(|i| integer(element.leaf(i))).collect();
    field.element(&coefficients)
}

fn to_typed<F: LazyField>(field: &FiniteField, element: &FiniteElement) -> F {
    let coefficients = field.coefficients(element);
    let residue = |c: &UBig| F::Leaf::reduce_be(&c.to_be_bytes());
    F::from_leaves(|i| coefficients.get(i).map_or(Linear::zero(), residue))
}

impl<C: Encoding> GroupOf<C> {
    pub const FIRST: Self = Self {
        generator: &["g", "g1"],
        curve: PhantomData,
    };
    pub const SECOND: Self = Self {
        generator: &["g2"],
        curve: PhantomData,
    };

    fn run_time_field(&self) -> FiniteField {
        self.field().parse().expect("a built-in field is one")
    }

    /// A point of the subgroup, and the form that it was written in.
    pub fn read(&self, text: &str) -> Result<(Affine<C>, Form), Misread> {
        if self.generator.contains(&super::plain(text).as_str()) {
            return Ok((Affine::generator(), Form::Compressed));
        }
        let field = self.run_time_field();
        let point = match text::point(&field, text) {
            Ok(Point::Identity) => Ok(Affine::identity()),
            Ok(Point::Affine(x, y)) => Affine::from_xy(to_typed(&field, &x), to_typed(&field, &y)),
            Err(error) if text.contains(['(', '[']) => return Err(Misread::Text(error)),
            Err(_) => return Self::decode(text),
        };
        Ok((point.map_err(Misread::Point)?, Form::Coordinates))
    }

    /// Bytes in hexadecimal, which may be parted by colons and lines as openssl prints them.
    fn decode(text: &str) -> Result<(Affine<C>, Form), Misread> {
        let lengths = [size_of::<C::Compressed>(), size_of::<C::Uncompressed>()];
        let digits = text.replace(|c: char| c.is_whitespace() || c == ':', "");
        match digits.parse() {
            Ok(point) if digits.len() < 2 * lengths[1] => Ok((point, Form::Compressed)),
            Ok(point) => Ok((point, Form::Uncompressed)),
            Err(DecodeError::Length { found, .. }) => Err(Misread::Length(lengths, found)),
            Err(error) => Err(Misread::Point(error)),
        }
    }

    fn to_run_time(field: &FiniteField, point: &Affine<C>) -> Point<FiniteElement> {
        match bool::from(point.is_identity()) {
            true => Point::Identity,
            false => Point::Affine(to_run_time(field, point.x()), to_run_time(field, point.y())),
        }
    }
}

impl<C: Encoding> Group for GroupOf<C> {
    /// G2's field is F(q)\[u] with a power of u in F(q).
    fn field(&self) -> String {
        let (q, degree) = (
            modulus::<<C::Base as Coefficients>::Leaf>(),
            C::Base::DEGREE,
        );
        if degree == 1 {
            return q.to_string();
        }
        let u = C::Base::from_leaves(|i| if i == 1 { Ring::one() } else { Linear::zero() });
        let power = (1..degree).fold(u, |power, _| power * u);
        format!("{q}[u]/(u^{degree} - {})", integer(power.leaf(0)))
    }

    fn curve(&self) -> String {
        let field = self.run_time_field();
        let [a, b] = [C::A.value(), C::B].map(|c| field.show(&to_run_time(&field, &c)));
        format!("[{a}, {b}]")
    }

    fn order(&self) -> UBig {
        modulus::<C::Scalar>().into_parts().1
    }

    fn coordinates(&self, point: &str) -> Result<Option<[String; 2]>, Misread> {
        let field = self.run_time_field();
        let xy = Format::Text.point(&field, &Self::to_run_time(&field, &self.read(point)?.0));
        Ok(xy.map(|xy| xy.map(|c| c.text)))
    }

    fn multiple(&self, point: &str, n: &IBig) -> Result<Answer, Misread> {
        let ((point, form), field) = (self.read(point)?, self.run_time_field());
        let point = if *n < IBig::ZERO { -point } else { point };
        let magnitude = n.clone().into_parts().1.to_be_bytes();
        let multiple = Affine::from(ena_scalarmul::mul_integer(&point, &magnitude));
        let encoding = match form {
            Form::Coordinates => None,
            Form::Compressed => Some(hex::encode(multiple.to_compressed())),
            Form::Uncompressed => Some(hex::encode(multiple.to_uncompressed())),
        };
        let xy = Format::Json.point(&field, &Self::to_run_time(&field, &multiple));
        Ok(Answer::Point { xy, encoding })
    }
}
