//! Multiplication of a point by a scalar.

#[cfg(feature = "alloc")]
pub(crate) mod batch;
pub(crate) mod comb;
mod lattice;
mod public;
mod table;
mod window;

use ena_field::internal::signed_digit;
use ena_field::{Linear, Prime};
use ff::PrimeField;
pub use lattice::{Lattice, Split};
pub use table::Selector;
use table::WIDTH;
use zeroize::Zeroizing;

use crate::compiled::Compiled;
use crate::curve::has_prime_order;
use crate::way::{Elements, OnRing, Point, Serial, Way};
use crate::{Curve, Polynomial, Projective};

/// `digit(input, part, position)`: a signed digit of [`WIDTH`] bits.
type Digits<'a> = &'a dyn Fn(usize, usize, usize) -> i64;

/// What a point is multiplied by.
pub enum Multiplier<'a> {
    /// A public integer.
    Integer(&'a [u64]),
    /// A public polynomial in the endomorphism e.
    Polynomial(Polynomial),
    /// Σ kᵢ·eⁱ over i < `parts`, for secrets |kᵢ| < 2^bits.
    Secret {
        parts: usize,
        bits: usize,
        digit: Digits<'a>,
    },
}

/// Multiplication in the way `A`, with the constants that it needs.
pub(crate) struct Multiples<A: Way> {
    pub endomorphism: [A::Value; 3],
    pub one: A::Value,
}

impl<C: Curve, E: Elements<C::Base>> Multiples<OnRing<C, E>> {
    #[inline]
    pub fn new() -> Self {
        Self {
            endomorphism: C::endomorphism_constants().each_ref().map(E::repeated),
            one: E::one(),
        }
    }
}

impl<A: Way> Multiples<A> {
    pub fn multiply(&self, point: &Point<A>, by: &Multiplier<'_>) -> Point<A> {
        match *by {
            Multiplier::Integer(integer) => self.by_integer(point, integer),
            Multiplier::Polynomial(ref polynomial) => self.by_polynomial(point, polynomial),
            Multiplier::Secret { parts, bits, digit } => self.by_windows(point, parts, bits, digit),
        }
    }

    /// The image under the endomorphism.
    #[inline]
    pub fn image(&self, point: &Point<A>) -> Point<A> {
        A::Curve::endomorphism::<A>(&self.endomorphism, point)
    }

    fn identity(&self) -> Point<A> {
        [Linear::zero(), self.one, Linear::zero()]
    }
}

/// The curve's lattice, if the points are known to be in the subgroup, where it holds.
pub(crate) fn lattice_for<C: Curve>(checked: bool) -> Option<Lattice<C::Scalar>> {
    C::SHORTCUTS
        .lattice
        .filter(|_| checked || has_prime_order::<C>())
}

/// One multiple: packed where that is possible, and else serial.
pub(crate) fn multiply<C: Curve>(point: &Projective<C>, by: &Multiplier<'_>) -> Projective<C> {
    let serial = || Multiples::<Serial<C>>::new().multiply(&point.xyz, by);
    Projective {
        xyz: C::multiply_packed(&point.xyz, by).unwrap_or_else(serial),
        ..*point
    }
}

pub(crate) fn mul_scalar<C: Curve>(point: &Projective<C>, scalar: &C::Scalar) -> Projective<C> {
    let split = Split::new(lattice_for::<C>(point.checked), scalar);
    let (parts, bits) = (split.parts, split.bits);
    let digit = &|_, part, position| split.digit(part, position, WIDTH);
    if const {
        let is_long = C::Scalar::NUM_BITS as usize > 2 * WIDTH;
        has_prime_order::<C>() && C::SHORTCUTS.lattice.is_none() && is_long
    } {
        point.mul_windowed_prime_order(bits, &|position| digit(0, 0, position))
    } else {
        point.multiplied(&Multiplier::Secret { parts, bits, digit })
    }
}

impl<C: Curve> Projective<C> {
    pub(crate) fn multiplied(&self, by: &Multiplier<'_>) -> Self {
        C::compiled().multiply(self, by)
    }

    /// The image under the curve's endomorphism.
    pub(crate) fn endomorphism(&self) -> Self {
        Self {
            xyz: Multiples::<Serial<C>>::new().image(&self.xyz),
            ..*self
        }
    }

    /// What `*` does, in constant time.
    pub(crate) fn mul_scalar(&self, scalar: &C::Scalar) -> Self {
        C::compiled().mul_scalar(self, scalar)
    }

    /// `scalar` times the generator, in constant time. Curves from `gen-params` have a table.
    pub fn mul_by_generator(scalar: &C::Scalar) -> Self {
        C::compiled().mul_by_generator(scalar)
    }

    /// Multiplies by a public integer, least significant word first. The time follows its bits and
    /// nothing of the point. Beyond about half the scalars' length, `*` is faster.
    ///
    /// ```
    /// use ena_curves::p384::{ProjectivePoint, Scalar};
    ///
    /// let g = ProjectivePoint::generator();
    /// assert_eq!(g.mul_vartime(&[100]), g * Scalar::from(100));
    /// ```
    #[must_use]
    pub fn mul_vartime(&self, words: &[u64]) -> Self {
        self.multiplied(&Multiplier::Integer(words))
    }

    /// Multiplies by a big-endian integer of any length, which is not reduced modulo the
    /// subgroup's order. The time depends on that length alone.
    ///
    /// ```
    /// use ena_curves::p384::{ProjectivePoint, Scalar};
    ///
    /// let g = ProjectivePoint::generator();
    /// assert_eq!(g.mul_integer(&[1, 0]), g * Scalar::from(256));
    /// ```
    #[must_use]
    pub fn mul_integer(&self, big_endian: &[u8]) -> Self {
        if self.checked {
            return self.mul_scalar(&Zeroizing::new(C::Scalar::reduce_be(big_endian)));
        }
        let digit = &|_, _, position: usize| {
            // Two bytes hold the window and the bit below it.
            let first = position.saturating_sub(1) / 8;
            let byte = |i| {
                big_endian
                    .iter()
                    .nth_back(first + i)
                    .map_or(0, |&b| u64::from(b))
            };
            signed_digit(&[byte(1) << 8 | byte(0)], position - 8 * first, WIDTH)
        };
        let (parts, bits) = (1, 8 * big_endian.len());
        self.multiplied(&Multiplier::Secret { parts, bits, digit })
    }
}

/// For public scalars: the lattice unless they are about as short as its parts, and a bound on the
/// bits of what is left.
#[cfg(feature = "alloc")]
pub(crate) fn plan_vartime<C: Curve>(
    checked: bool,
    scalars: &[C::Scalar],
) -> (Option<Lattice<C::Scalar>>, usize) {
    let lattice = lattice_for::<C>(checked);
    let mut bits = 0;
    for scalar in scalars {
        bits = bits.max(ena_field::internal::bit_length_vartime(
            scalar.to_words().as_ref(),
        ));
        if let Some(lattice) = lattice.filter(|lattice| bits > lattice.bits + 2 * WIDTH) {
            return (Some(lattice), lattice.bits);
        }
    }
    (None, bits)
}
