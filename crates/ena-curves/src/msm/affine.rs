//! Independent affine additions that share one inversion, by Montgomery's trick: six products each.

use core::marker::PhantomData;

use ena_field::lanes::LANES;

use super::points::Points;
use crate::Curve;
use crate::way::{Elements, OnRing, Way};

/// A point for each input. In a mask, bit i stands for input i.
pub(super) struct Addends {
    pub places: [usize; LANES],
    pub negated: u8,
    /// The inputs that have one. The others' places are any.
    pub present: u8,
}

/// A sum of points for each input, and its addition under way.
pub(super) struct Accumulator<C, E> {
    x: E,
    y: E,
    /// The inputs whose sum is the identity.
    empty: u8,

    /// The addend's x.
    other_x: E,
    /// The slope's numerator, times the denominators of the accumulators before this.
    rise: E,
    /// Its denominator, or 1 where there is no slope.
    run: E,
    /// The inputs that keep x and y, and those that will be empty.
    resting: u8,
    vanishing: u8,
    curve: PhantomData<C>,
}

impl<C: Curve, E: Elements<C::Base>> Accumulator<C, E> {
    const ALL: u8 = u8::MAX >> (LANES - E::INPUTS);

    /// Starts from the points at `places`.
    #[inline]
    pub fn new(points: &Points<C, E>, places: &[usize; LANES]) -> Self {
        Self {
            x: points.gather(0, places),
            y: points.gather(1, places),
            empty: 0,
            other_x: E::zero(),
            rise: E::zero(),
            run: E::zero(),
            resting: 0,
            vanishing: 0,
            curve: PhantomData,
        }
    }

    /// Writes the sums to `places`, and returns the mask of those that are the identity instead.
    pub fn store(&self, points: &mut Points<C, E>, places: &[usize; LANES]) -> u8 {
        points.scatter(0, places, &self.x.carried());
        points.scatter(1, places, &self.y.carried());
        self.empty
    }

    /// Adds `addends(i)` to accumulator i. `meanwhile(i)` runs beside the last of its products.
    pub fn add_to_each(
        all: &mut [Self],
        points: &Points<C, E>,
        addends: impl Fn(usize) -> Addends,
        meanwhile: impl Fn(usize),
    ) {
        let mut denominators = |careful| {
            let mut product = E::one();
            for (i, accumulator) in all.iter_mut().enumerate() {
                accumulator.find_slope(points, &addends(i), &mut product, careful);
            }
            product
        };
        // Points of equal x are rare, and are looked for only once one has shown itself.
        let mut product = denominators(false);
        if product.zero_mask() != 0 {
            product = denominators(true);
        }
        let mut inverse = product.inverse_or_zero();
        for (i, accumulator) in all.iter_mut().enumerate().rev() {
            meanwhile(i);
            accumulator.follow_slope(&mut inverse);
        }
    }

    /// Can be repeated with the same addends.
    #[inline(always)]
    fn find_slope(
        &mut self,
        points: &Points<C, E>,
        addends: &Addends,
        product: &mut E,
        careful: bool,
    ) {
        E::scope(
            #[inline(always)]
            move || {
                self.other_x = points.gather(0, &addends.places);
                let y = points.gather(1, &addends.places);
                let y = y.masked_with(&y.negated(), addends.negated);
                let mut rise = y.minus(&self.y);
                self.run = self.other_x.minus(&self.x);
                self.resting = (self.empty | !addends.present) & Self::ALL;
                self.vanishing = self.empty & !addends.present;
                if careful || self.resting != 0 {
                    self.mend_slope(&mut rise, &{ y }, careful);
                }
                self.rise = rise.times(product);
                *product = product.times(&self.run);
            },
        );
    }

    /// For the inputs without a chord: an empty sum, no addend, or one of the same x.
    #[cold]
    fn mend_slope(&mut self, rise: &mut E, other_y: &E, careful: bool) {
        if self.empty != 0 {
            self.x = self.x.masked_with(&self.other_x, self.empty);
            self.y = self.y.masked_with(other_y, self.empty);
        }
        let same_x = if careful {
            self.run.zero_mask() & !self.resting
        } else {
            0
        };
        if same_x != 0 {
            self.vanishing |= same_x & other_y.plus(&self.y).zero_mask();
            let three_xx = self.x.carried().squared().times_small(3);
            *rise = rise.masked_with(&OnRing::<C, E>::plus_ax(&three_xx, &E::one()), same_x);
            self.run = self.run.masked_with(&other_y.doubled(), same_x);
        }
        self.run = self
            .run
            .masked_with(&E::one(), self.resting | self.vanishing);
    }

    /// `inverse` is that of the denominators up to this one, and becomes that of those before.
    #[inline(always)]
    fn follow_slope(&mut self, inverse: &mut E) {
        E::scope(
            #[inline(always)]
            move || {
                let slope = &self.rise.times(inverse);
                *inverse = inverse.times(&self.run);
                let x = slope.squared().minus(&self.x).minus(&self.other_x);
                let y = slope.times(&self.x.minus(&x)).minus(&self.y);
                self.x = x.masked_with(&self.x, self.resting);
                self.y = y.masked_with(&self.y, self.resting);
                self.empty = self.vanishing;
            },
        );
    }
}
