//! The constants of a net, on the model of the curve where A has x = 1.
//!
//! Dividing x by x₁ and y² by x₁³ multiplies each term by a power of x₁. The model may be a
//! quadratic twist, which does no harm: the steps read only y² and y₁y₂.

use ena_curves::{PairingCurve, Twist};
use ena_field::internal::{Elements, Representation};
use ena_field::{Coefficients, Invert, Ring};
use ena_tower::sextic::{Arithmetic, Plain, Serial};
use ena_tower::{Cubic, NonResidue, Tower};

use crate::Pair;
use crate::inputs::{load_twist_point, or_generator};

/// What the steps of one net read.
pub struct Setup<A: Arithmetic> {
    /// x₁ and y₁ as given.
    pub(super) point: [A::Value; 2],
    pub(super) one: A::Value,
    /// c = U(2)² = 4y₁² = 4 + 4b.
    pub(super) c: A::Value,
    pub(super) c_squared: A::Value,
    /// x₂ = `x2`·w^(2·`shift`).
    pub(super) x2: A::Value,
    pub(super) c_x2: A::Value,
    pub(super) shift: usize,
    /// x(B + A) = 1 − W(2,1). Its conjugate is x(B − A).
    pub(super) x_sum: A::Big,
}

impl<T: PairingCurve, E: Elements<T::Fe>> Setup<Plain<T, E>> {
    /// The net of `pair(input)` for each input. On the twist P is (x·w², y·w³) for an M-type, and
    /// (x·w⁴/ξ, y·w³/ξ) for a D-type.
    #[inline(never)]
    pub fn of<'a>(pair: impl Fn(usize) -> &'a Pair<T>) -> Self {
        let a = load_twist_point::<T, Plain<T, E>>(|input| or_generator(&pair(input).1));
        let (factor, shift) = match T::TWIST {
            Twist::M => (T::Fe::one(), 1),
            Twist::D => (T::B_TWIST.scaled(&T::B_BASE.inverse_or_zero()), 2),
        };
        let b = Plain::<T, E>::load(|i, input| {
            let p = or_generator(&pair(input).0);
            factor.scaled([p.x(), p.y()][i])
        });
        Self::new(a, b, shift)
    }

    /// The net of A = (x₁, y₁) and B = (x₂·w^(2·`shift`), y₂·w³), with `shift` 1 or 2, for one
    /// inversion in Fe. It is defined if x₁ and y₁ are not zero and B is no multiple of A.
    fn new([x1, y1]: [E; 2], [x2, y2]: [E; 2], shift: usize) -> Self {
        let xi_power = |x: &E| {
            if shift == 1 {
                T::Xi::mul(x)
            } else {
                T::Xi::mul(&T::Xi::mul(x).carried())
            }
        };
        let x1_cubed = x1.squared().times(&x1);
        let gap = x1_cubed.minus(&xi_power(&x2.squared().times(&x2)));
        let inverse = x1.times(&gap).inverse_or_zero();
        let (over_x1, over_gap) = (inverse.times(&gap), inverse.times(&x1));

        let twice_y1 = y1.doubled();
        let weighted_y1 = twice_y1.times(&over_x1.squared().times(&over_x1));
        let (c, x2) = (weighted_y1.times(&twice_y1), x2.times(&over_x1));

        // x(A + B) = (x₂ + x₂² + 2b − 2y₁y₂)/(1 − x₂)², and 1/(1 − x₂) = (1 + x₂ + x₂²)/(1 − x₂³).
        let (zero, one) = (E::zero(), E::one());
        let powers = |constant: E| match shift {
            1 => Cubic::<E, T::Xi>::new(constant, x2, x2.squared()),
            _ => Cubic::new(constant, T::Xi::mul(&x2.squared()).carried(), x2),
        };
        let scale = x1_cubed.times(&over_gap).squared();
        let over_square = powers(one).squared();
        let half = E::Leaf::gather(|_| <T::Fq as ena_field::ff::PrimeField>::TWO_INV);
        let twice_b = c.scaled(&half).minus(&one.doubled());
        let even = over_square.times(&powers(twice_b));
        let odd = over_square.times(&Cubic::new(zero, weighted_y1.times(&y2).negated(), zero));
        let x_sum =
            core::array::from_fn(|i| [&even, &odd][i % 2].coefficients()[i / 2].times(&scale));

        Self {
            point: [x1, y1],
            one,
            c,
            c_squared: c.squared(),
            x2,
            c_x2: c.times(&x2),
            shift,
            x_sum: Plain::<T, E>::from_powers(x_sum),
        }
    }
}

impl<T: Tower> Setup<Serial<T>> {
    /// The same constants for another arithmetic.
    pub fn loaded<A: Arithmetic<Tower = T>>(&self) -> Setup<A> {
        let values = [
            self.point[0],
            self.point[1],
            self.one,
            self.c,
            self.c_squared,
            self.x2,
            self.c_x2,
        ];
        let [x1, y1, one, c, c_squared, x2, c_x2] = A::load(|i, _| values[i]);
        let x_sum = A::load_big(|_| &self.x_sum);
        Setup {
            point: [x1, y1],
            one,
            c,
            c_squared,
            x2,
            c_x2,
            shift: self.shift,
            x_sum,
        }
    }
}
