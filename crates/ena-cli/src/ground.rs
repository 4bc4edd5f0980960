//! The rings that the commands work over, and what differs between them.

use std::fmt::Display;

use anyhow::{Context, Result, bail};
use ena_rings::text::Notation;
use ena_rings::{Curve, FiniteField, IBig, IntegersModulo, NumberField, Point, Rationals};

use crate::orders;
use crate::watch::Watch;

pub trait Ground: Notation + Display + Sync {
    /// The most decimal digits in an element, unless they grow.
    fn digits(&self) -> Option<f64> {
        None
    }

    /// Fails if the arithmetic so far has gone wrong, so that its results mean nothing.
    fn check(&self) -> Result<()> {
        Ok(())
    }

    /// The greatest order of a point that is looked for, where elements grow.
    fn greatest_order(&self) -> u8 {
        // Mazur's theorem over Q, and Kamienny's, Kenku's and Momose's in degree 2.
        (6 + 6 * self.dimension()).min(48) as u8
    }

    /// The least common multiple of the orders of these points.
    fn order(curve: &Curve<Self>, points: &[Point<Self::Element>], _: &Watch) -> Result<IBig> {
        let orders = points.iter().map(|point| orders::small(curve, point));
        let greatest = curve.ring().greatest_order();
        let orders: Option<Vec<_>> = orders.collect();
        orders
            .map(orders::lcm)
            .with_context(|| format!("a point has no order up to {greatest}"))
    }
}

impl Ground for Rationals {}

impl Ground for FiniteField {
    fn digits(&self) -> Option<f64> {
        Some((self.characteristic().to_string().len() * self.dimension()) as f64)
    }

    fn order(curve: &Curve<Self>, points: &[Point<Self::Element>], watch: &Watch) -> Result<IBig> {
        orders::by_counting(curve, points, watch)
    }
}

impl Ground for IntegersModulo {
    fn digits(&self) -> Option<f64> {
        Some(self.modulus().to_string().len() as f64)
    }

    fn check(&self) -> Result<()> {
        match self.factor() {
            Some(factor) => {
                bail!("a divisor has no inverse: it shares the factor {factor} with the modulus")
            }
            None => Ok(()),
        }
    }

    fn order(_: &Curve<Self>, _: &[Point<Self::Element>], _: &Watch) -> Result<IBig> {
        bail!("points are not counted modulo a composite number")
    }
}

impl Ground for NumberField {
    fn check(&self) -> Result<()> {
        match self.factor() {
            Some(factor) => bail!(
                "a divisor has no inverse: the field's polynomial has the factor {}",
                self.show(factor)
            ),
            None => Ok(()),
        }
    }
}
