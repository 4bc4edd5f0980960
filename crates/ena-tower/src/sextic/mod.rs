//! What pairings need of Fe\[w\]/(w⁶ − ξ). Not a stable interface.
//!
//! The loops and the final exponentiation are written once against [`Arithmetic`], and run as
//!
//! | | computes | with |
//! |---|---|---|
//! | [`Serial`] | one pairing | one product after another |
//! | [`Transposed`] | one pairing, packed | the coefficient of wⁱ in lane i, in digits |
//! | [`Rns`] | one pairing, packed | each element of F(q) across the lanes, in residues |
//! | [`Batched`] | eight pairings | the serial code, one pairing in each lane |

mod cyclotomic;
mod frobenius;
mod plain;
mod rns;
mod transposed;

use ena_field::internal::Layers;
use ena_field::internal::Representation;
use ena_field::internal::fused::wide_weight_bits;
use ena_field::lanes::Lanes;
use ena_field::{Coefficients, Linear};
use ff::PrimeField;
pub use frobenius::Frobenius;
pub(crate) use frobenius::twist_frobenius;
pub use plain::Plain;
pub use rns::Rns;
pub use transposed::Transposed;

pub use crate::roots::complex_roots;
use crate::{Cubic, NonResidue, Quadratic, Root, Tower, TwistField};

/// The sextic extension of `E` as a quadratic over a cubic, which every tower computes in.
pub type Over<T, E> = Quadratic<Cubic<E, <T as Tower>::Xi>, Root<0>>;
/// An element of F(q^k) in that form.
pub type Element<T> = Over<T, <T as Tower>::Fe>;

/// One input, without lanes.
pub type Serial<T> = Plain<T, <T as Tower>::Fe>;
/// Eight inputs, one in each lane.
pub type Batched<T, V> =
    Plain<T, <<T as Tower>::Fe as TwistField>::Over<Lanes<<T as Tower>::Fq, V>>>;

/// A bound on the factor by which a product by ξ raises the weight of lanes.
pub const fn growth<T: Tower>() -> u64 {
    T::Xi::INTEGER.unsigned_abs() + T::Fe::BETA.unsigned_abs()
}

/// Whether the formulas keep the lanes' bounds on this tower. With G its [`growth`], operands
/// reach the weight 8G + 8 and wide sums stay below 2¹⁰G².
pub const fn fits_lanes<T: Tower>() -> bool {
    let room = wide_weight_bits(T::Fq::NUM_BITS as usize) - 10;
    growth::<T>() <= 32 && growth::<T>().pow(2) <= 1 << room
}

/// Arithmetic in Fe, by [`Layers`], and in F(q^k), on [`Self::INPUTS`] inputs at once.
pub trait Arithmetic: Layers<Value: Coefficients<Leaf: Representation>> {
    /// The fields.
    type Tower: Tower;
    /// An element of F(q^k).
    type Big: Linear;
    /// The constants of the q-th power map.
    type Frobenius;

    /// How many independent inputs a value holds.
    const INPUTS: usize;

    /// `W` ≤ 8 values, from `value(item, input)`.
    fn load<const W: usize>(
        value: impl Fn(usize, usize) -> <Self::Tower as Tower>::Fe,
    ) -> [Self::Value; W];
    /// Hands `W` ≤ 8 values to `sink(item, input, value)`.
    fn store<const W: usize>(
        values: &[Self::Value; W],
        sink: impl FnMut(usize, usize, <Self::Tower as Tower>::Fe),
    );

    /// Σ `powers[i]`·wⁱ.
    fn from_powers(powers: [Self::Value; 6]) -> Self::Big;
    /// The coefficients of w⁰ … w⁵.
    fn powers(x: &Self::Big) -> [Self::Value; 6];

    /// Takes input i from `y` if bit i of `mask` is set, and else from `x`, in constant time.
    fn select(x: &Self::Big, y: &Self::Big, mask: u8) -> Self::Big;

    /// x·y.
    fn mul(x: &Self::Big, y: &Self::Big) -> Self::Big;
    /// [`Self::mul`] in place.
    #[inline(always)]
    fn mul_assign(x: &mut Self::Big, y: &Self::Big) {
        *x = Self::mul(x, y);
    }
    /// x·(c₀ + c₁·w^`middle` + c₂·w³), where `middle` is 1 or 2.
    fn mul_sparse(x: &Self::Big, c: [&Self::Value; 3], middle: usize) -> Self::Big;
    /// [`Self::mul_sparse`] in place.
    #[inline(always)]
    fn mul_sparse_assign(x: &mut Self::Big, c: [&Self::Value; 3], middle: usize) {
        *x = Self::mul_sparse(x, c, middle);
    }
    /// Multiplies x by two such factors.
    #[inline(always)]
    fn mul_two_sparse(x: &mut Self::Big, [c, d]: [[&Self::Value; 3]; 2], middle: usize) {
        Self::mul_sparse_assign(x, c, middle);
        Self::mul_sparse_assign(x, d, middle);
    }
    /// a₀·x₀ + a₁·x₁.
    fn combine(a: [&Self::Value; 2], x: [&Self::Big; 2]) -> Self::Big;

    /// Given `[x, square]`: sets `square` to x², and x to (c₀ + c₁·w^(2k))·x² − y², where `k` is 1
    /// or 2.
    fn squares_difference(x: [&mut Self::Big; 2], c: [&Self::Value; 2], k: usize, y: &Self::Big);

    /// x².
    fn square(x: &Self::Big) -> Self::Big;

    /// [`Self::square`] in place.
    #[inline(always)]
    fn square_assign(x: &mut Self::Big) {
        *x = Self::square(x);
    }

    /// x^(q^(k/2)), which inverts an element of the cyclotomic subgroup.
    fn conjugate(x: &Self::Big) -> Self::Big;
    /// 1/x, or zero.
    fn inverse(x: &Self::Big) -> Self::Big;
    /// The constants that [`Self::frobenius`] takes.
    fn frobenius_constants() -> Self::Frobenius;
    /// x^q.
    fn frobenius(constants: &Self::Frobenius, x: &Self::Big) -> Self::Big;
    /// x² in the cyclotomic subgroup.
    fn cyclotomic_square(x: &Self::Big) -> Self::Big;
    /// [`Self::cyclotomic_square`] in place.
    #[inline(always)]
    fn cyclotomic_square_assign(x: &mut Self::Big) {
        *x = Self::cyclotomic_square(x);
    }

    /// In the cyclotomic subgroup, x^(2ⁿ) for each n of the increasing `exponents`, at most
    /// eight, handed to `sink` in turn.
    fn repeated_squares(x: &Self::Big, exponents: &[usize], sink: impl FnMut(&Self::Big));

    /// The 1 of F(q^k).
    fn one() -> Self::Big {
        let one = ena_field::Ring::one();
        Self::load_big(|_| &one)
    }

    /// An element of F(q^k), from `value(input)`.
    fn load_big<'a>(value: impl Fn(usize) -> &'a Element<Self::Tower>) -> Self::Big {
        Self::from_powers(Self::load(|i, input| value(input).c[i % 2].c[i / 2]))
    }

    /// Writes the value of each input that has a place in `out`.
    fn store_big(x: &Self::Big, out: &mut [Element<Self::Tower>]) {
        Self::store(&Self::powers(x), |i, input, value| {
            if let Some(element) = out.get_mut(input) {
                element.c[i % 2].c[i / 2] = value;
            }
        });
    }
}
