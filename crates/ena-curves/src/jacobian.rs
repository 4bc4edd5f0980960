//! Jacobian coordinates, in which doubling is cheaper, for runs of doublings.

use core::marker::PhantomData;

use ena_field::Linear;
use ff::Field;
use subtle::{Choice, ConditionallySelectable};

use crate::way::{Elements, OnRing, Way};
use crate::{Affine, CoefficientA, Curve};

/// The point (x/z², y2/2z³), or the identity when z = 0, whatever the others are. Keeping twice
/// the usual y saves a doubling three additions.
pub(crate) struct Jacobian<C: Curve, E = <C as Curve>::Base> {
    pub x: E,
    pub y2: E,
    pub z: E,
    curve: PhantomData<C>,
}

impl<C: Curve, E: Elements<C::Base>> Jacobian<C, E> {
    /// The point (x/z², y/z³).
    #[inline]
    pub fn from_xyz(x: E, y: E, z: E) -> Self {
        Self {
            x,
            y2: y.doubled(),
            z,
            curve: PhantomData,
        }
    }

    /// From homogeneous coordinates.
    pub fn new([x, y, z]: &[E; 3]) -> Self {
        Self::from_xyz(x.times(z), y.times(&z.squared()), *z)
    }

    pub fn to_homogeneous(&self) -> [E; 3] {
        let Self { x, y2, z, .. } = self;
        let z2 = z.doubled();
        [
            x.times(&z2),
            y2.masked_with(&E::one(), z.zero_mask()),
            z.squared().times(&z2),
        ]
    }

    /// Right for every point: the new z is 2yz, zero just for the identity and points of order 2.
    #[inline(always)]
    pub fn double(&self) -> Self {
        E::scope(
            #[inline(always)]
            move || self.tangent(),
        )
    }

    #[inline(always)]
    fn tangent(&self) -> Self {
        let Self { x, y2, z, .. } = self;
        let rise = if const { matches!(C::A, CoefficientA::Zero) } {
            x.squared().times_small(3)
        } else if const { matches!(C::A, CoefficientA::MinusThree) } {
            let zz = z.squared();
            x.minus(&zz).times(&x.plus(&zz)).times_small(3)
        } else {
            OnRing::<C, E>::plus_ax(&x.squared().times_small(3), &z.squared().squared())
        };
        let run2 = y2.squared();
        let scaled_x = x.times(&run2);
        let new_x = rise.squared().minus(&scaled_x.doubled());
        let (rise, gap) = (&rise.doubled(), &scaled_x.minus(&new_x));
        Self {
            x: new_x,
            // Lanes lose more by copying unreduced values than they gain by a square.
            y2: if const { E::DEFERS_CARRIES } {
                E::minor([rise, gap], [&run2, &run2])
            } else {
                E::reduce(&rise.mul_wide(gap).minus(&run2.square_wide()))
            },
            z: y2.times(z),
            curve: PhantomData,
        }
    }

    /// The sum with the point (`other_x`, `other_y2`/2). Its z is zero if the two have one x.
    pub fn chord(&self, other_x: &E, other_y2: &E) -> Self {
        let Self { x, y2, z, .. } = self;
        let zz = z.squared();
        let half_run = other_x.times(&zz).minus(x);
        let (rise, run) = (other_y2.times(&zz.times(z)).minus(y2), half_run.doubled());
        let run2 = run.squared();
        let (half_run3, scaled_x) = (run2.times(&half_run), run2.times(x));
        let new_x = rise.squared().minus(&half_run3).minus(&scaled_x.doubled());
        Self {
            y2: E::minor([&rise, &scaled_x.minus(&new_x)], [y2, &half_run3]).doubled(),
            x: new_x,
            z: z.times(&run),
            curve: PhantomData,
        }
    }

    /// Doubles `count` times, in chains so that few results are copied.
    pub fn double_repeatedly(&mut self, count: usize) {
        for _ in 0..count / 5 {
            *self = self.double().double().double().double().double();
        }
        for _ in 0..count % 5 {
            *self = self.double();
        }
    }
}

impl<C: Curve> Jacobian<C> {
    /// Adds `other`, which must differ from `self` unless both are the identity.
    pub fn add_distinct(&mut self, other: &Affine<C>) {
        let (other_y2, was_identity) = (other.y.doubled(), self.z.is_zero());
        let Self { x, y2, z, .. } = &self.chord(&other.x, &other_y2);
        self.assign_if([x, y2, z], !other.infinity);
        self.assign_if(
            [&other.x, &other_y2, &C::Base::ONE],
            was_identity & !other.infinity,
        );
    }

    #[inline]
    fn assign_if(&mut self, [x, y2, z]: [&C::Base; 3], choice: Choice) {
        self.x.conditional_assign(x, choice);
        self.y2.conditional_assign(y2, choice);
        self.z.conditional_assign(z, choice);
    }
}
