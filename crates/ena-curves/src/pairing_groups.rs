//! G1 and G2 as curves: their cheap constants, their endomorphisms, and their ways into the lanes.

use ena_field::internal::Term::{Mul, Scale};
use ena_field::{Coefficients, Linear};
use ena_tower::{NonResidue, TwistField};
use subtle::ConditionallySelectable;

use crate::compiled::{Compiled, CompiledBatches};
use crate::encoding::lift::{eigenvalue, lift};
use crate::mul::Multiplier;
use crate::way::{Elements, Point, Task, Way, dispatch, layer};
use crate::{Affine, CoefficientA, Curve, G1, G2, PairingCurve, Projective, Shortcuts, Twist};

impl<P: PairingCurve> Curve for G1<P> {
    type Base = P::Fq;
    type Scalar = P::Scalar;

    const A: CoefficientA<P::Fq> = CoefficientA::Zero;
    const B: P::Fq = P::B_BASE;
    const GENERATOR: (P::Fq, P::Fq) = P::G1_GENERATOR;
    const COFACTOR: &'static [u64] = P::G1_COFACTOR;
    const SHORTCUTS: Shortcuts<P::Scalar> = P::G1_SHORTCUTS;

    #[inline(always)]
    fn times_3b<W: Way<Curve = Self>>(x: &W::Value) -> W::Value {
        x.times_small(3).times_small(P::B)
    }

    #[inline]
    fn endomorphism_constants() -> [P::Fq; 3] {
        [P::CUBE_ROOT; 3]
    }

    /// φ.
    #[inline]
    fn endomorphism<W: Way<Curve = Self>>(
        [cube_root, ..]: &[W::Value; 3],
        [x, y, z]: &Point<W>,
    ) -> Point<W> {
        [W::product(Mul(x, cube_root)), *y, *z]
    }

    #[inline]
    fn compiled() -> &'static (impl Compiled<Self> + ?Sized) {
        P::compiled_g1()
    }

    #[inline]
    fn compiled_batches() -> &'static (impl CompiledBatches<Self> + ?Sized) {
        P::compiled_g1_batches()
    }

    fn multiply_packed(point: &[P::Fq; 3], by: &Multiplier<'_>) -> Option<[P::Fq; 3]> {
        dispatch::packed_in_g1::<P>(point, by)
    }

    fn inverse_roots_packed(x: &[P::Fq; 2]) -> Option<[P::Fq; 2]> {
        dispatch::inverse_roots::<P>(x)
    }

    fn run_batched<T: Task<Self>>(task: &T) -> Option<T::Output> {
        dispatch::batched_in_g1(task)
    }
}

impl<P: PairingCurve> Curve for G2<P> {
    type Base = P::Fe;
    type Scalar = P::Scalar;

    const A: CoefficientA<P::Fe> = CoefficientA::Zero;
    const B: P::Fe = P::B_TWIST;
    const GENERATOR: (P::Fe, P::Fe) = P::G2_GENERATOR;
    const COFACTOR: &'static [u64] = P::G2_COFACTOR;
    const SHORTCUTS: Shortcuts<P::Scalar> = P::G2_SHORTCUTS;
    const LIFTS: bool = eigenvalue::<P>().is_some();
    const B_IS_A_FRACTION: bool = matches!(P::TWIST, Twist::D) && has_small_xi::<P>();

    #[inline(always)]
    fn times_3b<W: Way<Curve = Self>>(x: &W::Value) -> W::Value {
        if const { has_small_xi::<P>() } {
            times_small_3b::<P, _>(x)
        } else {
            W::product(Mul(x, &W::constant(&P::B_TWIST))).times_small(3)
        }
    }

    #[inline(always)]
    fn times_denominator<T: Linear>(x: &T) -> T {
        P::Xi::mul(x)
    }

    #[inline]
    fn endomorphism_constants() -> [P::Fe; 3] {
        [P::PSI.0, P::PSI.1, P::Fe::from_leaf(&P::FROBENIUS_U)]
    }

    /// ψ. The power q multiplies coefficient i by ζⁱ, where ζ is −1 or a cube root of 1.
    fn endomorphism<W: Way<Curve = Self>>(
        [cx, cy, zeta]: &[W::Value; 3],
        point: &Point<W>,
    ) -> Point<W> {
        W::scope(
            #[inline(always)]
            move || {
                // Coefficients 1 and 2 of the three coordinates fill two values of a cubic field.
                let upper =
                    |k: usize| W::Value::from_leaves(|i| *point[(k + i) / 2].leaf(1 + (k + i) % 2));
                let scaled = if const { W::Value::DEGREE == 3 } {
                    Some(layer!(W, [Scale(&upper(0), zeta), Scale(&upper(3), zeta)]))
                } else {
                    None
                };
                let conjugate = |c: usize| {
                    W::Value::from_leaves(
                        #[inline(always)]
                        |i| match (i, &scaled) {
                            (0, _) => *point[c].leaf(0),
                            (_, None) => point[c].leaf(1).negated(),
                            (1, Some(scaled)) => *scaled[2 * c / 3].leaf(2 * c),
                            // ζ² = −1 − ζ.
                            (_, Some(scaled)) => scaled[(2 * c + 1) / 3]
                                .leaf(2 * c + 1)
                                .plus(point[c].leaf(2))
                                .negated(),
                        },
                    )
                };
                let [x, y] = layer!(W, [Mul(&conjugate(0), cx), Mul(&conjugate(1), cy)]);
                [x, y, conjugate(2)]
            },
        )
    }

    fn lift<E: Elements<P::Fe>>(x: &E) -> (u8, E) {
        const { eigenvalue::<P>() }.map_or((0, *x), |t| lift::<P, E>(x, t))
    }

    #[inline]
    fn compiled() -> &'static (impl Compiled<Self> + ?Sized) {
        P::compiled_g2()
    }

    #[inline]
    fn compiled_batches() -> &'static (impl CompiledBatches<Self> + ?Sized) {
        P::compiled_g2_batches()
    }

    fn multiply_packed(point: &[P::Fe; 3], by: &Multiplier<'_>) -> Option<[P::Fe; 3]> {
        dispatch::packed_in_g2::<P>(point, by)
    }

    fn inverse_roots_packed(x: &[P::Fq; 2]) -> Option<[P::Fq; 2]> {
        dispatch::inverse_roots::<P>(x)
    }

    fn run_batched<T: Task<Self>>(task: &T) -> Option<T::Output> {
        dispatch::batched_in_g2(task)
    }
}

/// [`Curve::times_3b`] of a twist whose ξ is small.
#[inline(always)]
fn times_small_3b<P: PairingCurve, T: Linear>(x: &T) -> T {
    let x = if const { G2::<P>::B_IS_A_FRACTION } {
        x
    } else {
        &P::Xi::mul(x)
    };
    x.times_small(3).times_small(P::B)
}

/// Whether the twist's field is F(q)\[√−1\].
pub(crate) const fn is_complex<P: PairingCurve>() -> bool {
    P::Fe::DEGREE == 2 && P::Fe::BETA == -1
}

/// Whether a product by ξ is a few additions.
const fn has_small_xi<P: PairingCurve>() -> bool {
    P::Xi::INTEGER.unsigned_abs() <= 32
}

impl<P: PairingCurve> Projective<G2<P>> {
    /// ψ: untwist, raise the coordinates to the power q, twist. On G2 it multiplies by q.
    #[must_use]
    pub fn psi(&self) -> Self {
        self.endomorphism()
    }
}

impl<P: PairingCurve> Affine<G2<P>> {
    /// ψ: untwist, raise the coordinates to the power q, twist. On G2 it multiplies by q.
    #[must_use]
    pub fn psi(&self) -> Self {
        let [x, y, _] = Projective::from(self).psi().xyz;
        Self::conditional_select(&Self { x, y, ..*self }, self, self.infinity)
    }
}
