//! Bytes as points. One constant-time reader serves every decoder.

use ena_field::internal::ByteArray;
use ena_field::{Coefficients, Linear, Prime};
use ff::Field;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

use super::format::Form;
use super::{Encoding, Format, Leaf};
use crate::compiled::Compiled;
use crate::way::Serial;
use crate::{Affine, Curve, DecodeError};

/// Finds a y for the x of a compressed point.
pub type Root<'a, C> = &'a mut dyn FnMut(&<C as Curve>::Base) -> CtOption<<C as Curve>::Base>;

pub(crate) fn any_y<C: Curve>(x: &C::Base) -> CtOption<C::Base> {
    Serial::<C>::y_squared(x).sqrt()
}

pub(crate) fn subgroup_y<C: Curve>(x: &C::Base) -> CtOption<C::Base> {
    let (mask, y) = C::lift(x);
    CtOption::new(y, Choice::from(mask & 1))
}

fn lifts_one<C: Curve>() -> bool {
    C::LIFTS && crate::forms::lifts_one_point()
}

/// What some bytes say, and which of the cheap checks they pass.
pub struct Reading<C: Curve> {
    point: Affine<C>,
    flags_fit: Choice,
    in_range: Choice,
    /// Whether a compressed x has a y.
    has_y: Choice,
}

impl<C: Encoding> Reading<C> {
    /// Reads bytes of the form's length.
    fn new(bytes: &[u8], form: Form) -> Self {
        C::compiled().read(bytes, form, &mut |x| C::compiled().any_y(x))
    }

    pub(crate) fn with_root(bytes: &[u8], form: Form, root: Root<'_, C>) -> Self {
        let mut buffer = C::Uncompressed::ZERO;
        let body = &mut buffer.as_mut()[..form.length::<C>()];
        body.copy_from_slice(bytes);
        let found = body[0] & C::FORMAT.mask();
        body[0] ^= found;
        let flags = C::FORMAT.flags(form);
        let all_zero = body.iter().fold(0, |bits, byte| bits | byte).ct_eq(&0);
        let infinity = found.ct_eq(&flags.identity) & all_zero;
        let sign = found.ct_eq(&flags.finite[1]);
        let mut flags_fit = sign | found.ct_eq(&flags.finite[0]);

        let mut in_range = Choice::from(1);
        let mut coordinate = |index: usize| {
            C::Base::from_leaves(|i| {
                let start =
                    C::FORMAT.prefix() + ((index + 1) * C::Base::DEGREE - 1 - i) * Leaf::<C>::BYTES;
                let leaf = Leaf::<C>::read_be(&body[start..][..Leaf::<C>::BYTES]);
                in_range &= leaf.is_some();
                leaf.unwrap_or(Leaf::<C>::ZERO)
            })
        };
        let x = coordinate(0);
        let (y, has_y) = match form {
            Form::Uncompressed => (coordinate(1), Choice::from(1)),
            Form::Compressed => {
                let root = root(&x);
                let y = root.unwrap_or(C::Base::ONE);
                // y = 0 has no sign.
                flags_fit &= !(sign & y.is_zero());
                let flip = sign ^ C::FORMAT.sign(&y);
                (
                    C::Base::conditional_select(&y, &y.negated(), flip),
                    root.is_some(),
                )
            }
        };
        let finite = Affine::from_xy_unchecked(x, y);
        Self {
            point: Affine::conditional_select(&finite, &Affine::identity(), infinity),
            flags_fit: flags_fit | infinity,
            in_range,
            has_y: has_y | infinity,
        }
    }

    fn is_well_formed(&self) -> Choice {
        self.flags_fit & self.in_range & self.has_y
    }

    fn unchecked(self) -> CtOption<Affine<C>> {
        CtOption::new(self.point, self.is_well_formed())
    }

    fn checked(self) -> CtOption<Affine<C>> {
        let valid = self.is_well_formed() & self.point.is_on_curve() & self.point.is_torsion_free();
        CtOption::new(
            Affine {
                checked: true,
                ..self.point
            },
            valid,
        )
    }
}

impl<C: Encoding> Affine<C> {
    /// Reads a compressed point of the subgroup, in constant time.
    pub fn from_compressed(bytes: &C::Compressed) -> CtOption<Self> {
        if lifts_one::<C>() {
            let mut reading = C::compiled().read(bytes.as_ref(), Form::Compressed, &mut |x| {
                C::compiled().subgroup_y(x)
            });
            reading.point.checked = true;
            return reading.unchecked();
        }
        Reading::new(bytes.as_ref(), Form::Compressed).checked()
    }

    /// Reads a compressed point of the curve, which may be outside the subgroup.
    pub fn from_compressed_unchecked(bytes: &C::Compressed) -> CtOption<Self> {
        Reading::new(bytes.as_ref(), Form::Compressed).unchecked()
    }

    /// Reads an uncompressed point of the subgroup, in constant time.
    pub fn from_uncompressed(bytes: &C::Uncompressed) -> CtOption<Self> {
        Reading::new(bytes.as_ref(), Form::Uncompressed).checked()
    }

    /// Reads uncompressed coordinates, which may be outside the subgroup or even off the curve.
    pub fn from_uncompressed_unchecked(bytes: &C::Uncompressed) -> CtOption<Self> {
        Reading::new(bytes.as_ref(), Form::Uncompressed).unchecked()
    }

    /// Reads a point of the subgroup in either form, or SEC1's one-byte identity. The time shows
    /// only the form and the error.
    ///
    /// ```
    /// use ena_curves::{DecodeError, p384::AffinePoint};
    ///
    /// let mut bytes = AffinePoint::generator().to_uncompressed();
    /// assert_eq!(AffinePoint::decode(&bytes), Ok(AffinePoint::generator()));
    /// bytes[96] ^= 1;
    /// assert_eq!(AffinePoint::decode(&bytes), Err(DecodeError::NotOnCurve));
    /// ```
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        match Self::form_of(bytes.len(), bytes.first().copied()) {
            Form::Compressed if C::LIFTS => Self::decode_compressed(bytes),
            _ => Self::read(bytes, &mut |x| C::compiled().any_y(x))?.validate(),
        }
    }

    /// [`decode`](Self::decode), for protocols that allow the compressed form alone.
    pub fn decode_compressed(bytes: &[u8]) -> Result<Self, DecodeError> {
        // Lifting does not tell why it fails.
        if lifts_one::<C>()
            && let Ok(point) = Self::read_as(bytes, Form::Compressed, &mut |x| {
                C::compiled().subgroup_y(x)
            })
        {
            return Ok(Self {
                checked: true,
                ..point
            });
        }
        Self::read_as(bytes, Form::Compressed, &mut |x| C::compiled().any_y(x))?.validate()
    }

    /// [`decode`](Self::decode), for protocols that allow the uncompressed form alone.
    pub fn decode_uncompressed(bytes: &[u8]) -> Result<Self, DecodeError> {
        Self::read_as(bytes, Form::Uncompressed, &mut |x| C::compiled().any_y(x))?.validate()
    }

    /// [`decode`](Self::decode) without the test of the subgroup, for bytes from a store that you
    /// trust. You promise that the point is in the subgroup, and it then multiplies at full speed.
    /// If it is not, its multiples are wrong, and may give away a secret scalar.
    pub fn decode_in_subgroup_unchecked(bytes: &[u8]) -> Result<Self, DecodeError> {
        let point = Self::read(bytes, &mut |x| C::compiled().any_y(x))?;
        match point.is_on_curve().into() {
            true => Ok(Self {
                checked: true,
                ..point
            }),
            false => Err(DecodeError::NotOnCurve),
        }
    }

    /// The form that has this length, or else the one that the first byte announces.
    fn form_of(length: usize, first: Option<u8>) -> Form {
        let mut forms = [Form::Compressed, Form::Uncompressed].into_iter();
        let announced = || first.map_or(Form::Compressed, |first| C::FORMAT.form_of(first));
        forms
            .find(|form| form.length::<C>() == length)
            .unwrap_or_else(announced)
    }

    /// [`decode`](Self::decode) without [`validate`](Self::validate).
    pub(super) fn read(bytes: &[u8], root: Root<'_, C>) -> Result<Self, DecodeError> {
        if C::FORMAT == Format::Sec1 && bytes == [0] {
            return Ok(Self::identity());
        }
        Self::read_as(
            bytes,
            Self::form_of(bytes.len(), bytes.first().copied()),
            root,
        )
    }

    fn read_as(bytes: &[u8], form: Form, root: Root<'_, C>) -> Result<Self, DecodeError> {
        let (expected, found) = (form.length::<C>(), bytes.len());
        if found != expected {
            return Err(DecodeError::Length { expected, found });
        }
        let reading = C::compiled().read(bytes, form, root);
        for (passed, error) in [
            (reading.flags_fit, DecodeError::Flags),
            (reading.in_range, DecodeError::CoordinateOutOfRange),
            (reading.has_y, DecodeError::NotOnCurve),
        ] {
            if !bool::from(passed) {
                return Err(error);
            }
        }
        Ok(reading.point)
    }
}

/// [`Affine::decode`].
impl<C: Encoding> TryFrom<&[u8]> for Affine<C> {
    type Error = DecodeError;

    fn try_from(bytes: &[u8]) -> Result<Self, DecodeError> {
        Self::decode(bytes)
    }
}
