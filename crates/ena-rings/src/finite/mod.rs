//! Finite fields that are chosen at run time.

mod binary;
mod conway;
mod irreducible;
mod odd;
mod products;
mod residues;
mod words;

use binary::Binary;
use dashu_int::Word;
use dashu_int::ops::{BitTest, DivRem, RemEuclid};
use ena_net::{Digits, Index};
use odd::Odd;
use residues::Residues;

use crate::factors::is_prime;
use crate::limits::MODULUS_BITS;
use crate::{Domain, Error, Field, Finite, IBig, UBig};

/// F(p), or F(p)\[u]/(f) for an irreducible f. It also parses from text and prints as one: see
/// [`crate::text`].
///
/// An element of F(p) costs no more in an extension than in F(p), and is the same value there. So a
/// net whose first point lies in F(p) has its first vector there.
///
/// ```
/// use ena_rings::{Domain, Field, FiniteField};
///
/// // u³ + u + 4 over F(29).
/// let field = FiniteField::prime(&29u8.into())?.extension("u", &[4, 1, 0, 1].map(Into::into))?;
/// let u = field.element(&[0, 1].map(Into::into));
/// assert_eq!(field.coefficients(&field.power(&u, 3)), [25u8, 28].map(Into::into));
/// assert_eq!(field.power(&u, 29 * 29 * 29 - 1), field.small(1));
/// # Ok::<(), ena_rings::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FiniteField {
    p: UBig,
    /// None for a prime field, whose f is u.
    variable: Option<String>,
    /// The coefficients of f, made monic, from the constant one.
    pub(crate) modulus: Vec<UBig>,
    arithmetic: Arithmetic,
    /// The p-th powers of 1, u, u² and so on, for an odd p.
    frobenius: Vec<FiniteElement>,
}

#[derive(Clone, Debug)]
enum Arithmetic {
    Binary(Binary),
    Odd(Odd),
}

/// Calls the method that both kinds of [`Arithmetic`] have.
macro_rules! either {
    ($field:ident.$($call:tt)*) => {
        match &$field.arithmetic {
            Arithmetic::Binary(binary) => binary.$($call)*,
            Arithmetic::Odd(odd) => odd.$($call)*,
        }
    };
}

/// An element of a [`FiniteField`], which alone can read it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FiniteElement(Vec<Word>);

impl FiniteField {
    /// F(p), if p passes the Baillie–PSW test.
    pub fn prime(p: &UBig) -> Result<Self, Error> {
        if p.bit_len() > MODULUS_BITS {
            return Err(Error::ModulusTooLarge);
        }
        if !is_prime(p) {
            return Err(Error::NotPrime);
        }
        let f = vec![UBig::ZERO, UBig::ONE];
        let arithmetic = match p.bit(0) {
            true => Arithmetic::Odd(Odd::new(Residues::new(p), &f)),
            false => Arithmetic::Binary(Binary::new(&f)),
        };
        Ok(Self::unchecked(p.clone(), f, arithmetic))
    }

    fn unchecked(p: UBig, f: Vec<UBig>, arithmetic: Arithmetic) -> Self {
        Self {
            p,
            variable: None,
            modulus: f,
            arithmetic,
            frobenius: Vec::new(),
        }
    }

    /// F(p)\[u]/(f) for a monic f, which may be reducible. It has no Frobenius map yet.
    fn ring(&self, f: Vec<UBig>) -> Self {
        let arithmetic = match &self.arithmetic {
            Arithmetic::Odd(odd) => Arithmetic::Odd(Odd::new(odd.base.clone(), &f)),
            Arithmetic::Binary(_) => Arithmetic::Binary(Binary::new(&f)),
        };
        Self::unchecked(self.p.clone(), f, arithmetic)
    }

    /// The extension of this prime field by a root of f, which prints as `variable`. The
    /// coefficients of `f` start with the constant one, and need not be reduced or end in 1.
    pub fn extension(self, variable: &str, f: &[IBig]) -> Result<Self, Error> {
        self.extended(variable, f, &|_, _, _| ())
    }

    /// p.
    pub fn characteristic(&self) -> &UBig {
        &self.p
    }

    /// The number of elements.
    pub fn size(&self) -> UBig {
        self.p.pow(self.degree())
    }

    /// The name of the root of f, in an extension.
    pub fn variable(&self) -> Option<&str> {
        self.variable.as_deref()
    }

    /// The polynomial in u with these coefficients, from the constant one.
    pub fn element(&self, coefficients: &[IBig]) -> FiniteElement {
        let constants = coefficients.iter().map(|c| self.constant(&self.reduced(c)));
        crate::polynomials::value(self, constants, &self.root())
    }

    /// The coefficients of `a`, below p, from the constant one to the last that is not zero.
    pub fn coefficients(&self, a: &FiniteElement) -> Vec<UBig> {
        either!(self.coefficients(&a.0))
    }

    /// `a` to the power pᵈ.
    pub fn conjugate(&self, a: &FiniteElement, d: usize) -> FiniteElement {
        (0..d % self.degree()).fold(a.clone(), |a, _| self.frobenius(&a))
    }

    /// The degree over F(p) of the least subfield that holds all of these.
    pub fn degree_of<'a>(&self, elements: impl IntoIterator<Item = &'a FiniteElement>) -> usize {
        let elements: Vec<_> = elements.into_iter().collect();
        let holds = |&d: &usize| elements.iter().all(|&a| self.conjugate(a, d) == *a);
        let mut degrees = (1..self.degree()).filter(|&d| self.degree().is_multiple_of(d));
        degrees.find(holds).unwrap_or(self.degree())
    }

    /// u, reduced modulo f.
    pub(crate) fn root(&self) -> FiniteElement {
        FiniteElement(either!(self.root()))
    }

    /// a·u, which moves all but one coefficient.
    fn times_root(&self, a: &FiniteElement) -> FiniteElement {
        match &self.arithmetic {
            Arithmetic::Odd(odd) => FiniteElement(odd.times_root(&a.0)),
            Arithmetic::Binary(_) => self.mul(a, &self.root()),
        }
    }

    pub(crate) fn constant(&self, n: &UBig) -> FiniteElement {
        FiniteElement(either!(self.constant(n)))
    }

    /// The polynomial with the bits of `n`, in characteristic 2.
    pub(crate) fn with_bits(&self, n: &UBig) -> Option<FiniteElement> {
        match &self.arithmetic {
            Arithmetic::Binary(binary) => Some(FiniteElement(binary.with_bits(n))),
            Arithmetic::Odd(_) => None,
        }
    }

    /// About how many products of words a·b takes.
    pub(crate) fn product_work(&self, a: &FiniteElement, b: &FiniteElement) -> u64 {
        either!(self.work(&a.0, &b.0))
    }

    pub(crate) fn reduced(&self, n: &IBig) -> UBig {
        n.rem_euclid(IBig::from(self.p.clone()))
    }

    fn inverse(&self, a: &FiniteElement) -> Option<FiniteElement> {
        either!(self.inverse(&a.0)).map(FiniteElement)
    }
}

impl Domain for FiniteField {
    type Element = FiniteElement;

    fn small(&self, n: i8) -> FiniteElement {
        match n {
            0 => FiniteElement(Vec::new()),
            1.. => self.constant(&n.unsigned_abs().into()),
            _ => self.neg(&self.constant(&n.unsigned_abs().into())),
        }
    }

    fn add(&self, a: &FiniteElement, b: &FiniteElement) -> FiniteElement {
        FiniteElement(either!(self.add(&a.0, &b.0)))
    }

    fn sub(&self, a: &FiniteElement, b: &FiniteElement) -> FiniteElement {
        FiniteElement(either!(self.sub(&a.0, &b.0)))
    }

    fn mul(&self, a: &FiniteElement, b: &FiniteElement) -> FiniteElement {
        FiniteElement(either!(self.mul(&a.0, &b.0)))
    }

    fn square(&self, a: &FiniteElement) -> FiniteElement {
        FiniteElement(either!(self.square(&a.0)))
    }

    fn minor(&self, [a, b]: [&FiniteElement; 2], [c, d]: [&FiniteElement; 2]) -> FiniteElement {
        FiniteElement(either!(self.minor([&a.0, &b.0], [&c.0, &d.0])))
    }

    fn divisor(&self, d: &FiniteElement) -> FiniteElement {
        self.inverse(d).unwrap_or_else(|| self.small(0))
    }
}

impl Field for FiniteField {
    fn is_finite(&self) -> bool {
        true
    }
}

impl Finite for FiniteField {
    fn final_exponent(&self, r: Index, subfield: Option<usize>) -> Option<impl AsRef<[u8]>> {
        let digits = r.digits(Digits::Binary);
        let r = digits.fold(IBig::ZERO, |r, digit| (r << 1) + digit as i8);
        let r = UBig::try_from(r).ok().filter(|r| !r.is_zero())?;
        let units = |degree| self.p.pow(degree) - 1u8;
        let divisor = r * subfield.filter(|&d| d > 0).map_or(UBig::ONE, units);
        let (quotient, rest) = units(self.degree()).div_rem(divisor);
        rest.is_zero().then(|| quotient.to_be_bytes())
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn frobenius(&self, a: &FiniteElement) -> FiniteElement {
        match &self.arithmetic {
            Arithmetic::Binary(_) => self.square(a),
            Arithmetic::Odd(_) if self.degree() == 1 => a.clone(),
            Arithmetic::Odd(odd) => {
                let terms = odd.residues(&a.0).zip(&self.frobenius);
                FiniteElement(odd.dot(&Vec::from_iter(terms.map(|(c, power)| [c, &power.0]))))
            }
        }
    }
}
