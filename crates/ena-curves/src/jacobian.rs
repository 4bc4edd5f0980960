//! Jacobian coordinates, in which doubling is cheaper, for runs of doublings.

use ena_field::{Linear, Ring};
use ff::Field;
use subtle::{Choice, ConditionallySelectable};

use crate::{Affine, CoefficientA, Curve, Projective};

/// The point (x/z², y2/2z³), or the identity when z = 0, whatever the others are. Keeping twice
/// the usual y saves a doubling three additions.
pub(crate) struct Jacobian<C: Curve> {
    pub x: C::Base,
    pub y2: C::Base,
    pub z: C::Base,
}

impl<C: Curve> Jacobian<C> {
    pub fn new(Projective { x, y, z, .. }: &Projective<C>) -> Self {
        Self {
            x: x.times(z),
            y2: y.times(&z.squared()).doubled(),
            z: *z,
        }
    }

    pub fn to_projective(&self, checked: bool) -> Projective<C> {
        let Self { x, y2, z } = self;
        let z2 = z.doubled();
        Projective {
            x: x.times(&z2),
            y: C::Base::conditional_select(y2, &C::Base::ONE, z.is_zero()),
            z: z.squared().times(&z2),
            checked,
        }
    }

    /// Right for every point: the new z is 2yz, zero just for the identity and points of order 2.
    pub fn double(&self) -> Self {
        let Self { x, y2, z } = self;
        let rise = match C::A {
            CoefficientA::Zero => x.squared().times_small(3),
            CoefficientA::MinusThree => {
                let zz = z.squared();
                x.minus(&zz).times(&x.plus(&zz)).times_small(3)
            }
            a => a.add_multiple(&x.squared().times_small(3), &z.squared().squared()),
        };
        let run2 = y2.squared();
        let scaled_x = x.times(&run2);
        let new_x = rise.squared().minus(&scaled_x.doubled());
        let lift = rise.doubled().mul_wide(&scaled_x.minus(&new_x));
        Self {
            x: new_x,
            y2: C::Base::reduce(&lift.minus(&run2.square_wide())),
            z: y2.times(z),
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

    /// Adds `other`, which must differ from `self` unless both are the identity.
    pub fn add_distinct(&mut self, other: &Affine<C>) {
        let Self { x, y2, z } = &*self;
        let (zz, other_y2) = (z.squared(), other.y.doubled());
        let half_run = other.x.times(&zz).minus(x);
        let (rise, run) = (other_y2.times(&zz.times(z)).minus(y2), half_run.doubled());
        let run2 = run.squared();
        let (half_run3, scaled_x) = (run2.times(&half_run), run2.times(x));
        let new_x = rise.squared().minus(&half_run3).minus(&scaled_x.doubled());
        let lift = rise.mul_wide(&scaled_x.minus(&new_x));
        let new_y2 = C::Base::reduce(&lift.minus(&y2.mul_wide(&half_run3))).doubled();
        let (new_z, was_identity) = (z.times(&run), z.is_zero());
        self.assign_if([&new_x, &new_y2, &new_z], !other.infinity);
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

impl<C: Curve> Projective<C> {
    /// `2^count·self`, in whichever coordinates make that cheaper.
    pub(crate) fn double_repeatedly(&self, count: usize) -> Self {
        // The way there and back costs six products. A doubling saves one and a half if a = 0.
        let worthwhile = if matches!(C::A, CoefficientA::Zero) {
            5
        } else {
            2
        };
        if count < worthwhile {
            return (0..count).fold(*self, |point, _| point.double());
        }
        let mut point = Jacobian::new(self);
        point.double_repeatedly(count);
        point.to_projective(self.checked)
    }
}
