//! A subgroup of prime order: its generator, found or checked.

use anyhow::{Context, Result, ensure};
use num_bigint::BigInt;
use num_traits::Signed;

use super::curve::{Curve, Point};
use super::field::Element;

pub struct Group {
    pub curve: Curve,
    pub order: BigInt,
    pub cofactor: BigInt,
    pub generator: Point,
}

impl Group {
    /// The subgroup of this prime order, if the curve has one with this cofactor. Its generator is
    /// the cofactor times the first point for which that is not the identity.
    pub fn find(curve: Curve, order: &BigInt, cofactor: &BigInt) -> Option<Self> {
        let generator = curve
            .first_points()
            .map(|point| curve.mul(&point, cofactor))
            .find(|point| !point.is_identity())?;
        curve.mul(&generator, order).is_identity().then(|| Self {
            curve,
            order: order.clone(),
            cofactor: cofactor.clone(),
            generator,
        })
    }

    /// Replaces the generator by a given one, after checking it.
    pub fn set_generator(&mut self, [x, y]: &[Element; 2]) -> Result<()> {
        let field = &self.curve.field;
        for (name, coordinate) in [("x", x), ("y", y)] {
            let (found, degree) = (coordinate.len(), field.degree);
            ensure!(
                found == degree,
                "{name} needs {degree} coefficient(s) and has {found}"
            );
            ensure!(
                coordinate.iter().all(|c| !c.is_negative() && *c < field.q),
                "{name} is not in the range 0…q−1"
            );
        }
        let point = self.curve.point(x.clone(), y.clone());
        let point = point.context("the point is not on the curve")?;
        ensure!(
            self.curve.mul(&point, &self.order).is_identity(),
            "the point is not in the subgroup of order r"
        );
        self.generator = point;
        Ok(())
    }

    pub fn generator_xy(&self) -> [Element; 2] {
        let xy = self.curve.affine(&self.generator);
        xy.expect("a generator is not the identity")
    }
}
