//! The integers modulo n.

use std::sync::OnceLock;

use dashu_int::ops::{BitTest, ExtendedGcd, RemEuclid};

use crate::limits::MODULUS_BITS;
use crate::{Domain, Error, Field, IBig, UBig};

/// Z/nZ, which works as a field until it has to divide by a zero divisor. That quotient is 0, and
/// the ring keeps the [`factor`](Self::factor) of n that it has found: ask for it after the work.
///
/// ```
/// use ena_rings::{Curve, IntegersModulo, Point};
///
/// let ring = IntegersModulo::new(221u8.into())?;
/// let curve = Curve::new(&ring, [0u8, 0, 0, 2, 3].map(Into::into))?;
/// let point = Point::Affine(3u8.into(), 6u8.into());
/// assert_eq!(curve.multiple_vartime(&point, 2)?, Point::Affine(29u8.into(), 189u8.into()));
/// assert_eq!(ring.factor(), None);
/// curve.multiple_vartime(&point, 3)?;
/// assert_eq!(ring.factor(), Some(&13u8.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct IntegersModulo {
    n: UBig,
    factor: OnceLock<UBig>,
}

impl IntegersModulo {
    /// The ring, for an n from 2 on. Its elements are the integers below n.
    pub fn new(n: UBig) -> Result<Self, Error> {
        let factor = OnceLock::new();
        match n.bit_len() {
            ..2 => Err(Error::ModulusTooSmall),
            2..=MODULUS_BITS => Ok(Self { n, factor }),
            _ => Err(Error::ModulusTooLarge),
        }
    }

    /// n.
    pub fn modulus(&self) -> &UBig {
        &self.n
    }

    /// The first factor of n that a division met. If there is one, the results since mean nothing.
    pub fn factor(&self) -> Option<&UBig> {
        self.factor.get()
    }

    pub(crate) fn reduced(&self, a: IBig) -> UBig {
        a.rem_euclid(IBig::from(self.n.clone()))
    }
}

impl Domain for IntegersModulo {
    type Element = UBig;

    fn small(&self, n: i8) -> UBig {
        self.reduced(n.into())
    }

    fn add(&self, a: &UBig, b: &UBig) -> UBig {
        (a + b) % &self.n
    }

    fn sub(&self, a: &UBig, b: &UBig) -> UBig {
        (a + &self.n - b) % &self.n
    }

    fn mul(&self, a: &UBig, b: &UBig) -> UBig {
        a * b % &self.n
    }

    fn divisor(&self, d: &UBig) -> UBig {
        let (common, inverse, _) = d.gcd_ext(&self.n);
        if common.is_one() {
            return self.reduced(inverse);
        }
        if common != self.n {
            self.factor.get_or_init(|| common);
        }
        UBig::ZERO
    }
}

impl Field for IntegersModulo {}
