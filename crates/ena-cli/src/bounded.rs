//! A guard in the arithmetic of Q and of number fields, which stops what an estimate has missed.

use std::f64::consts::LOG10_2;
use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::{Result, ensure};
use ena_rings::text::Notation;
use ena_rings::{Domain, Field, IBig};

use crate::ground::Ground;
use crate::limits::DIGITS;

/// A field, until a product is far past the limit. From then on every result is 0, so that the work
/// soon ends, and [`Ground::check`] fails.
pub struct Bounded<K> {
    field: K,
    has_stopped: AtomicBool,
}

impl<K: Ground> Bounded<K> {
    pub fn new(field: K) -> Self {
        let has_stopped = AtomicBool::new(false);
        Self { field, has_stopped }
    }

    /// The result, which has about this many bits.
    fn unless_stopped(&self, bits: usize, result: impl FnOnce(&K) -> K::Element) -> K::Element {
        if bits as f64 * LOG10_2 > 2.0 * f64::from(DIGITS) {
            self.has_stopped.store(true, Relaxed);
        }
        match self.has_stopped.load(Relaxed) {
            true => self.small(0),
            false => result(&self.field),
        }
    }
}

impl<K: Ground> Domain for Bounded<K> {
    type Element = K::Element;

    fn small(&self, n: i8) -> K::Element {
        self.field.small(n)
    }

    fn add(&self, a: &K::Element, b: &K::Element) -> K::Element {
        self.unless_stopped(0, |k| k.add(a, b))
    }

    fn sub(&self, a: &K::Element, b: &K::Element) -> K::Element {
        self.unless_stopped(0, |k| k.sub(a, b))
    }

    fn mul(&self, a: &K::Element, b: &K::Element) -> K::Element {
        self.unless_stopped(self.bits(a) + self.bits(b), |k| k.mul(a, b))
    }

    fn square(&self, a: &K::Element) -> K::Element {
        self.unless_stopped(2 * self.bits(a), |k| k.square(a))
    }

    fn divisor(&self, d: &K::Element) -> K::Element {
        self.unless_stopped(self.bits(d) * (self.dimension() - 1), |k| k.divisor(d))
    }
}

impl<K: Ground> Field for Bounded<K> {}

impl<K: Ground> Notation for Bounded<K> {
    fn integer(&self, n: IBig) -> K::Element {
        self.field.integer(n)
    }

    fn generator(&self) -> Option<(&str, K::Element)> {
        self.field.generator()
    }

    fn bits(&self, a: &K::Element) -> usize {
        self.field.bits(a)
    }

    fn show(&self, a: &K::Element) -> String {
        self.field.show(a)
    }

    fn dimension(&self) -> usize {
        self.field.dimension()
    }

    fn show_coefficients(&self, a: &K::Element) -> Vec<String> {
        self.field.show_coefficients(a)
    }

    fn work(&self, a: &K::Element, b: &K::Element) -> u64 {
        self.field.work(a, b)
    }
}

impl<K: Ground> fmt::Display for Bounded<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.field.fmt(f)
    }
}

impl<K: Ground> Ground for Bounded<K> {
    fn check(&self) -> Result<()> {
        let has_stopped = self.has_stopped.load(Relaxed);
        ensure!(
            !has_stopped,
            "the numbers grew past the limit of {DIGITS} digits"
        );
        self.field.check()
    }
}
