//! Jacobian coordinates, in which doubling is cheaper, for runs of doublings.

use ena_field::{Linear, Ring};
use ff::Field;
use subtle::{Choice, ConditionallySelectable};

use crate::{Affine, CoefficientA, Curve, Projective};

/// The point (x/z², y/z³), or the identity when z = 0, whatever x and y are.
pub(crate) struct Jacobian<C: Curve> {
    pub x: C::Base,
    pub y: C::Base,
    pub z: C::Base,
}

impl<C: Curve> Jacobian<C> {
    pub fn new(Projective { x, y, z, .. }: &Projective<C>) -> Self {
        Self {
            x: x.times(z),
            y: y.times(&z.squared()),
            z: *z,
        }
    }

    pub fn to_projective(&self, checked: bool) -> Projective<C> {
        let Self { x, y, z } = self;
        Projective {
            x: x.times(z),
            y: C::Base::conditional_select(y, &C::Base::ONE, z.is_zero()),
            z: z.squared().times(z),
            checked,
        }
    }

    /// Right for every point: the new z is 2yz, zero just for the identity and points of order 2.
    pub fn double(&self) -> Self {
        let Self { x, y, z } = self;
        let slope = match C::A {
            CoefficientA::Zero => x.squared().times_small(3),
            CoefficientA::MinusThree => {
                let zz = z.squared();
                x.minus(&zz).times(&x.plus(&zz)).times_small(3)
            }
            a => a.add_multiple(&x.squared().times_small(3), &z.squared().squared()),
        };
        let yy2 = y.squared().doubled();
        let scaled_x = x.times(&yy2).doubled();
        let new_x = slope.squared().minus(&scaled_x.doubled());
        let lift = slope.mul_wide(&scaled_x.minus(&new_x));
        Self {
            x: new_x,
            y: C::Base::reduce(&lift.minus(&yy2.square_wide().doubled())),
            z: y.times(z).doubled(),
        }
    }

    /// Doubles `count` times, in pairs so that no result is copied.
    pub fn double_repeatedly(&mut self, count: usize) {
        for _ in 0..count / 2 {
            *self = self.double().double();
        }
        if count % 2 == 1 {
            *self = self.double();
        }
    }

    /// Adds `other`, which must differ from `self` unless both are the identity.
    pub fn add_distinct(&mut self, other: &Affine<C>) {
        let Self { x, y, z } = &*self;
        let zz = z.squared();
        let run = other.x.times(&zz).minus(x);
        let rise = other.y.times(&zz.times(z)).minus(y);
        let run2 = run.squared();
        let (run3, scaled_x) = (run2.times(&run), run2.times(x));
        let new_x = rise.squared().minus(&run3).minus(&scaled_x.doubled());
        let lift = rise.mul_wide(&scaled_x.minus(&new_x));
        let new_y = C::Base::reduce(&lift.minus(&y.mul_wide(&run3)));
        let (new_z, was_identity) = (z.times(&run), z.is_zero());
        self.assign_if([&new_x, &new_y, &new_z], !other.infinity);
        self.assign_if(
            [&other.x, &other.y, &C::Base::ONE],
            was_identity & !other.infinity,
        );
    }

    #[inline]
    fn assign_if(&mut self, [x, y, z]: [&C::Base; 3], choice: Choice) {
        self.x.conditional_assign(x, choice);
        self.y.conditional_assign(y, choice);
        self.z.conditional_assign(z, choice);
    }
}

impl<C: Curve> Projective<C> {
    /// `2^count·self`, in whichever coordinates make that cheaper.
    pub(crate) fn double_repeatedly(&self, count: usize) -> Self {
        // The way there and back costs six products. A doubling saves one if a = 0, else five.
        let worthwhile = if matches!(C::A, CoefficientA::Zero) {
            6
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
