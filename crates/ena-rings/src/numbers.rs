//! The integers and the rationals.

use dashu_int::ops::UnsignedAbs;
use ena_net::Index;

use crate::{Domain, Field, IBig, RBig, UBig};

/// The ring Z, for sequences. Terms grow as the square of their index, and nothing here stops them.
///
/// ```
/// use ena_rings::{Integers, Sequence};
///
/// let ward = Sequence::from_terms(&Integers, [1, -1, 1].map(Into::into))?;
/// assert_eq!(ward.term(16), (-65).into());
/// # Ok::<(), ena_rings::NetError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Integers;

/// The field Q. Its terms grow as those of [`Integers`] do.
///
/// ```
/// use ena_rings::{Curve, Point, Rationals, text};
///
/// let curve = Curve::new(&Rationals, [0, 0, 1, -1, 0].map(Into::into))?;
/// let five = curve.multiple_vartime(&Point::Affine(0.into(), 0.into()), 5)?;
/// assert_eq!(text::show_point(&Rationals, &five), "(1/4, -5/8)");
/// # Ok::<(), ena_rings::NetError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Rationals;

/// The part of [`Domain`] that a type's operators give.
macro_rules! by_operators {
    ($Element:ty) => {
        type Element = $Element;

        fn small(&self, n: i8) -> $Element {
            n.into()
        }

        fn add(&self, a: &$Element, b: &$Element) -> $Element {
            a + b
        }

        fn sub(&self, a: &$Element, b: &$Element) -> $Element {
            a - b
        }

        fn mul(&self, a: &$Element, b: &$Element) -> $Element {
            a * b
        }

        fn square(&self, a: &$Element) -> $Element {
            a.sqr().into()
        }
    };
}

impl Domain for Integers {
    by_operators!(IBig);

    fn divisor(&self, d: &IBig) -> IBig {
        d.clone()
    }

    fn divide(&self, a: &IBig, d: &IBig) -> IBig {
        if d.is_zero() { IBig::ZERO } else { a / d }
    }
}

impl Domain for Rationals {
    by_operators!(RBig);

    fn divisor(&self, d: &RBig) -> RBig {
        if d.is_zero() {
            RBig::ZERO
        } else {
            RBig::ONE / d
        }
    }
}

impl Field for Rationals {}

/// A big integer as the index of a term, a multiple or an order.
///
/// ```
/// use ena_rings::{BigIndex, FiniteField, Domain, IBig, Sequence};
///
/// let field: FiniteField = "101".parse()?;
/// let integers = Sequence::from_terms(&field, [2, 3, 4].map(|n| field.small(n)))?;
/// let n = BigIndex::from(&(IBig::from(101).pow(50) + 7));
/// assert_eq!(integers.term(&n), field.small(7));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct BigIndex {
    negative: bool,
    big_endian: Box<[u8]>,
}

impl BigIndex {
    pub(crate) fn of(n: &UBig) -> Self {
        let (negative, big_endian) = (false, n.to_be_bytes());
        Self {
            negative,
            big_endian,
        }
    }
}

impl From<&IBig> for BigIndex {
    fn from(n: &IBig) -> Self {
        let magnitude: UBig = n.unsigned_abs();
        Self {
            negative: *n < IBig::ZERO,
            big_endian: magnitude.to_be_bytes(),
        }
    }
}

impl<'a> From<&'a BigIndex> for Index<'a> {
    fn from(n: &'a BigIndex) -> Self {
        let magnitude = Index::from_be_bytes(&n.big_endian);
        if n.negative { -magnitude } else { magnitude }
    }
}
