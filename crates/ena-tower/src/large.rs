//! A non-residue that may be any element, for towers that others have fixed.

use core::marker::PhantomData;

use ena_field::{Coefficients, Linear};

use crate::{NonResidue, TwistField};

/// An element of F(q²) or F(q³), as a type.
pub trait Constant: 'static + Copy + Send + Sync {
    /// Its field.
    type Field: TwistField;
    /// The element.
    const VALUE: Self::Field;
}

/// The non-residue `C`, for an extension of `C::Field`.
///
/// Multiplying by it takes products where [`Root`](crate::Root) takes additions, and pairings on
/// such a tower use no lanes.
///
/// ```
/// use ena_field::ff::Field;
/// use ena_tower::{Constant, Cubic, Int, Large, Quadratic};
///
/// ena_field::prime_field! { type Fq = Fp<Modulus19>; modulus = "0x13"; generator = 2; }
/// type Fq2 = Quadratic<Fq, Int<-1>>;
///
/// #[derive(Clone, Copy)]
/// struct Xi;
/// impl Constant for Xi {
///     type Field = Fq2;
///     const VALUE: Fq2 = Fq2::new(Fq::from_u64(10), Fq::from_u64(9)); // 1/(u + 1)
/// }
///
/// type Fq6 = Cubic<Fq2, Large<Xi>>;
/// assert!(Fq6::is_field());
/// let v = Fq6::new(Fq2::ZERO, Fq2::ONE, Fq2::ZERO);
/// assert_eq!(v.cube().coefficients()[0], Xi::VALUE);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Large<C>(PhantomData<C>);

impl<C: Constant> NonResidue for Large<C> {
    /// It has none. This one is beyond every bound under which ξ counts as small.
    const INTEGER: i64 = 1 << 16;
    const IS_MINUS_ONE: bool = false;

    /// Horner's rule in u.
    #[inline(never)]
    fn mul<T: Linear>(x: &T) -> T {
        let term = |i| x.times_constant(C::VALUE.leaf(i));
        let top = C::Field::DEGREE - 1;
        (0..top).rev().fold(term(top), |sum, i| {
            sum.times_root_plus(0).plus(&term(i)).carried()
        })
    }
}
