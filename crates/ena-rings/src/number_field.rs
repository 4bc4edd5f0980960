//! Number fields.

use std::sync::OnceLock;

use crate::limits::DEGREE;
use crate::polynomials::Polynomials;
use crate::{Domain, Error, Field, RBig, Rationals};

const OVER_Q: Polynomials<Rationals> = Polynomials(&Rationals);

/// Q\[w]/(f). An element is its coefficients, from the constant one to the last that is not zero.
///
/// As with PARI/GP's `Mod`, f is not tested for factors. If a division meets one, that quotient is
/// 0, and the ring keeps the [`factor`](Self::factor): ask for it after the work.
///
/// ```
/// use ena_rings::{Curve, NumberField, text};
///
/// let field = NumberField::new("w", &[-2, 0, 1].map(Into::into))?;
/// let curve = Curve::new(&field, text::coefficients(&field, "[0, 1]")?)?;
/// let twice = curve.multiple_vartime(&text::point(&field, "(1, w)")?, 2)?;
/// assert_eq!(text::show_point(&field, &twice), "(-7/8, 13/32*w)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct NumberField {
    pub(crate) variable: String,
    /// f, made monic.
    pub(crate) modulus: Vec<RBig>,
    factor: OnceLock<Vec<RBig>>,
}

impl NumberField {
    /// The field of a root of f, which prints as `variable`. The coefficients of `f` start with the
    /// constant one.
    pub fn new(variable: &str, f: &[RBig]) -> Result<Self, Error> {
        match &OVER_Q.trimmed(f.to_vec())[..] {
            [] | [_] => Err(Error::ModulusTooSmall),
            f if f.len() > DEGREE + 1 => Err(Error::DegreeTooLarge),
            f @ [.., leading] => Ok(Self {
                variable: variable.to_owned(),
                modulus: f.iter().map(|c| c / leading).collect(),
                factor: OnceLock::new(),
            }),
        }
    }

    /// The first factor of f that a division met. If there is one, the results since mean nothing.
    pub fn factor(&self) -> Option<&Vec<RBig>> {
        self.factor.get()
    }

    /// w, reduced modulo f.
    pub(crate) fn root(&self) -> Vec<RBig> {
        self.mul(&vec![RBig::ZERO, RBig::ONE], &self.small(1))
    }
}

impl Domain for NumberField {
    type Element = Vec<RBig>;

    fn small(&self, n: i8) -> Vec<RBig> {
        OVER_Q.trimmed(vec![n.into()])
    }

    fn add(&self, a: &Vec<RBig>, b: &Vec<RBig>) -> Vec<RBig> {
        OVER_Q.add(a, b)
    }

    fn sub(&self, a: &Vec<RBig>, b: &Vec<RBig>) -> Vec<RBig> {
        OVER_Q.sub(a, b)
    }

    fn mul(&self, a: &Vec<RBig>, b: &Vec<RBig>) -> Vec<RBig> {
        OVER_Q.mul_modulo(a, b, &self.modulus)
    }

    fn divisor(&self, d: &Vec<RBig>) -> Vec<RBig> {
        let [common, inverse] = OVER_Q.common_divisor(d, &self.modulus);
        if common.len() == 1 {
            return inverse;
        }
        if !d.is_empty() {
            self.factor.get_or_init(|| common);
        }
        Vec::new()
    }
}

impl Field for NumberField {}
