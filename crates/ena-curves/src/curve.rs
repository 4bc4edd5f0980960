//! What defines a curve.

use ena_field::internal::Term;
use ena_field::internal::{divides, power_is_one};
use ena_field::{Coefficients, LazyField, Linear, Prime, Ring};
use ff::PrimeField;

use crate::compiled::{Algorithms, Compiled, CompiledBatches};
use crate::mul::Multiplier;
use crate::way::{Elements, Point, Task, Way};
use crate::{Lattice, Polynomial};

/// The curve y² = x³ + ax + b, with a subgroup of odd prime order.
///
/// If that order divides both the cofactor and the number of the base field's units, the curve may
/// have several such subgroups, and no test tells them apart. A program that tests or enters the
/// subgroup of such a curve fails to build; the group law and multiplication stay available.
///
/// ```
/// use ena_curves::{Affine, CoefficientA, Curve};
///
/// ena_field::prime_field! { type F97 = Fp<Modulus97>; modulus = "0x61"; generator = 5; }
/// ena_field::prime_field! { type F5 = Fp<Modulus5>; modulus = "0x5"; generator = 2; }
///
/// /// y² = x³ + 2x + 3 has 100 points modulo 97, and (3, 6) has order 5.
/// struct Toy;
///
/// impl Curve for Toy {
///     type Base = F97;
///     type Scalar = F5;
///     const A: CoefficientA<F97> = CoefficientA::Other(F97::from_u64(2));
///     const B: F97 = F97::from_u64(3);
///     const GENERATOR: (F97, F97) = (F97::from_u64(3), F97::from_u64(6));
///     const COFACTOR: &'static [u64] = &[20];
/// }
///
/// let double = Affine::<Toy>::from_xy(F97::from(80), F97::from(10))?;
/// assert_eq!(Affine::<Toy>::generator() * F5::from(2), double.into());
/// # Ok::<(), ena_curves::DecodeError>(())
/// ```
///
/// All nine points of y² = x³ + 2 modulo 7 have order 3 or 1:
///
/// ```compile_fail,E0080
/// # use ena_curves::{Affine, CoefficientA, Curve};
/// # ena_field::prime_field! { type F7 = Fp<Modulus7>; modulus = "0x7"; generator = 3; }
/// # ena_field::prime_field! { type F3 = Fp<Modulus3>; modulus = "0x3"; generator = 2; }
/// struct Square;
///
/// impl Curve for Square {
///     type Base = F7;
///     type Scalar = F3;
///     const A: CoefficientA<F7> = CoefficientA::Zero;
///     const B: F7 = F7::from_u64(2);
///     const GENERATOR: (F7, F7) = (F7::from_u64(0), F7::from_u64(3));
///     const COFACTOR: &'static [u64] = &[3];
/// }
///
/// let refused = Affine::<Square>::from_xy(F7::from(3), F7::from(1));
/// ```
pub trait Curve: Sized + 'static {
    /// The field of the coordinates, of characteristic above 3.
    type Base: LazyField;
    /// The integers modulo the subgroup's order.
    type Scalar: Prime;

    /// The coefficient a.
    const A: CoefficientA<Self::Base>;
    /// The coefficient b.
    const B: Self::Base;
    /// The coordinates (x, y) of the subgroup's generator.
    const GENERATOR: (Self::Base, Self::Base);
    /// The number of points over the subgroup's order, least significant word first.
    const COFACTOR: &'static [u64];

    #[doc(hidden)]
    const SHORTCUTS: Shortcuts<Self::Scalar> = Shortcuts::NONE;

    /// Whether the group law takes b as a fraction. Then a must be 0.
    #[doc(hidden)]
    const B_IS_A_FRACTION: bool = false;

    /// 3b·x, with the numerator for b if it is a fraction.
    #[doc(hidden)]
    #[inline(always)]
    fn times_3b<W: Way<Curve = Self>>(x: &W::Value) -> W::Value {
        W::product(Term::Mul(x, &W::constant(&Self::B))).times_small(3)
    }

    /// x times the denominator of b.
    #[doc(hidden)]
    fn times_denominator<T: Linear>(x: &T) -> T {
        *x
    }

    /// The constants that [`Self::endomorphism`] takes.
    #[doc(hidden)]
    fn endomorphism_constants() -> [Self::Base; 3] {
        [Linear::zero(); 3]
    }

    /// The endomorphism that the shortcuts speak of. It keeps z = 1.
    #[doc(hidden)]
    fn endomorphism<W: Way<Curve = Self>>(
        _constants: &[W::Value; 3],
        point: &Point<W>,
    ) -> Point<W> {
        *point
    }

    /// Whether [`Self::lift`] is cheaper than a root and then a subgroup test.
    #[doc(hidden)]
    const LIFTS: bool = false;

    /// If [`Self::LIFTS`]: the mask of the inputs whose x is in the subgroup, and for those a y.
    #[doc(hidden)]
    fn lift<E: Elements<Self::Base>>(x: &E) -> (u8, E) {
        (0, *x)
    }

    /// Where the work on single points is compiled.
    #[doc(hidden)]
    #[inline]
    fn compiled() -> &'static (impl Compiled<Self> + ?Sized) {
        &Algorithms
    }

    /// Where the work on lists is compiled.
    #[doc(hidden)]
    #[inline]
    fn compiled_batches() -> &'static (impl CompiledBatches<Self> + ?Sized) {
        &Algorithms
    }

    /// The multiple of a point, if this curve and the back end can compute it packed.
    #[doc(hidden)]
    fn multiply_packed(_point: &[Self::Base; 3], _by: &Multiplier<'_>) -> Option<[Self::Base; 3]> {
        None
    }

    /// The powers (q − 3)/4 of two elements of F(q), if they can be computed packed.
    #[doc(hidden)]
    fn inverse_roots_packed(_x: &[Leaf<Self>; 2]) -> Option<[Leaf<Self>; 2]> {
        None
    }

    /// The result of a task, if this curve and the back end can run it batched.
    #[doc(hidden)]
    fn run_batched<T: Task<Self>>(_task: &T) -> Option<T::Output> {
        None
    }
}

/// The prime field beneath a curve's coordinates.
pub(crate) type Leaf<C> = <<C as Curve>::Base as Coefficients>::Leaf;

/// The coefficient a of a curve. Two values have cheaper formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CoefficientA<F> {
    /// a = 0, as on pairing curves.
    Zero,
    /// a = −3, as on the NIST curves.
    MinusThree,
    /// Any a.
    Other(F),
}

impl<F: Ring> CoefficientA<F> {
    /// The coefficient as a field element.
    #[inline]
    pub fn value(&self) -> F {
        match self {
            Self::Zero => F::zero(),
            Self::MinusThree => F::one().times_small(-3),
            Self::Other(a) => *a,
        }
    }
}

/// What `gen-params` precomputes for a group. Where a part is missing, plain multiplication serves.
#[derive(Clone, Copy, Debug)]
pub struct Shortcuts<S: 'static> {
    /// Sends the subgroup to the identity, and no other point.
    pub membership: Option<Polynomial>,
    /// Maps the curve onto the subgroup.
    pub clearing: Option<Polynomial>,
    /// Splits a scalar by the powers of the endomorphism's eigenvalue.
    pub lattice: Option<Lattice<S>>,
    /// The generator's multiples: x then y, each coefficient as the words of its Montgomery form.
    pub comb: &'static [u64],
}

impl<S> Shortcuts<S> {
    /// Nothing precomputed.
    pub const NONE: Self = Self {
        membership: None,
        clearing: None,
        lattice: None,
        comb: &[],
    };
}

/// Whether the whole curve is the subgroup.
pub(crate) const fn has_prime_order<C: Curve>() -> bool {
    matches!(C::COFACTOR, [1])
}

pub(crate) const fn order_divides_cofactor<C: Curve>() -> bool {
    divides(C::Scalar::MODULUS, C::COFACTOR)
}

/// Fails the build if the curve may have a second subgroup of its order r. With one, the Weil
/// pairing would give the base field an element of order r.
pub(crate) const fn assert_one_subgroup<C: Curve>() {
    const {
        let (q, r) = (<C::Base as Coefficients>::Leaf::MODULUS, C::Scalar::MODULUS);
        assert!(
            !(order_divides_cofactor::<C>() && power_is_one(q, C::Base::DEGREE, r)),
            "the order of this `Curve`'s subgroup divides its `COFACTOR`, and there may be \
             several such subgroups, so this one can be neither tested nor entered"
        );
    }
}

/// Whether the curve has a point of order 2.
pub(crate) const fn has_even_order<C: Curve>() -> bool {
    matches!(C::COFACTOR, [low, ..] if *low % 2 == 0)
}
