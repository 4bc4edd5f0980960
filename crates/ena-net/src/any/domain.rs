//! What a net asks of its ring.

use core::fmt::Debug;

use crate::Index;

/// A commutative ring without zero divisors, which does the arithmetic of its elements.
///
/// An element means something only to the ring that made it.
pub trait Domain {
    /// An element. Equal elements must compare equal.
    type Element: Clone + PartialEq + Debug;

    /// The integer `n`.
    fn small(&self, n: i8) -> Self::Element;

    /// a + b.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a − b.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a·b.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// Prepares to [`divide`](Self::divide) by `d` many times. A [`Field`] returns 1/d, or 0 for 0.
    fn divisor(&self, d: &Self::Element) -> Self::Element;

    /// a/d, from the [`divisor`](Self::divisor) of d. It is 0 for d = 0, and any element if d does
    /// not divide a. The default is a field's.
    fn divide(&self, a: &Self::Element, divisor: &Self::Element) -> Self::Element {
        self.mul(a, divisor)
    }

    /// −a.
    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.small(0), a)
    }

    /// a².
    fn square(&self, a: &Self::Element) -> Self::Element {
        self.mul(a, a)
    }

    /// a·b − c·d, which may be reduced once.
    fn minor(&self, [a, b]: [&Self::Element; 2], [c, d]: [&Self::Element; 2]) -> Self::Element {
        self.sub(&self.mul(a, b), &self.mul(c, d))
    }

    /// Whether a is 0.
    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == self.small(0)
    }
}

/// A [`Domain`] whose [`divisor`](Domain::divisor) is the inverse.
pub trait Field: Domain + Sized {
    /// a/b, or 0 for b = 0.
    fn quotient(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.mul(a, &self.divisor(b))
    }

    /// aⁿ, where a negative power of 0 is 0.
    fn power<'n>(&self, a: &Self::Element, n: impl Into<Index<'n>>) -> Self::Element {
        super::walk::Walker::new(self).power(a, n.into())
    }

    /// Whether the field is known to be finite, so that no element is dearer than another.
    fn is_finite(&self) -> bool {
        false
    }
}

/// A field of N = pᵏ elements.
pub trait Finite: Field {
    /// (N − 1)/r in big-endian bytes, or none if the positive integer r does not divide N − 1. With
    /// the degree d of a `subfield`, (N − 1)/(pᵈ − 1) takes the place of N − 1.
    fn final_exponent(&self, r: Index, subfield: Option<usize>) -> Option<impl AsRef<[u8]>>;

    /// The degree k over F(p).
    fn degree(&self) -> usize;

    /// aᵖ.
    fn frobenius(&self, a: &Self::Element) -> Self::Element;
}
