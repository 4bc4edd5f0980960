//! A field that counts its operations.
//!
//! ```
//! use ena_net::count::{Counted, Counter};
//! use ena_net::field::{Eager, Ring};
//!
//! ena_net::field::prime_field! { type F = Fp<Modulus101>; modulus = "0x65"; generator = 2; }
//! ena_net::counter!(struct Mine);
//!
//! let x = Counted::<F, Mine>::new(F::from(3));
//! let (_, lazy) = Mine::count(|| Ring::dot([&x, &x], [&x, &x]));
//! let (_, eager) = Mine::count(|| Ring::dot([&Eager(x); 2], [&Eager(x); 2]));
//! assert_eq!((lazy.products, lazy.reductions), (2, 1));
//! assert_eq!((eager.products, eager.reductions), (2, 2));
//! ```

use core::fmt;
use core::marker::PhantomData;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ena_field::ff::Field;
use ena_field::internal::rand_core::TryRng;
use ena_field::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use ena_field::{Eager, Invert, Linear, Ring};

/// How many operations some work took. Additions and square roots are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Products, apart from squarings.
    pub products: usize,
    /// Squarings.
    pub squarings: usize,
    /// Reductions: one for each product or squaring, or for a lazy sum of them.
    pub reductions: usize,
    /// Inversions.
    pub inversions: usize,
}

/// A set of totals, declared by [`counter!`](crate::counter). Threads that count at the same time
/// need one each.
pub trait Counter: 'static + Copy + Send + Sync {
    /// In the order of [`Counts`].
    #[doc(hidden)]
    fn totals() -> &'static [AtomicUsize; 4];

    /// Runs `work`, and says what it did to this counter's elements.
    fn count<T>(work: impl FnOnce() -> T) -> (T, Counts) {
        let read = || Self::totals().each_ref().map(|total| total.load(Relaxed));
        let (before, result, after) = (read(), work(), read());
        let since = |operation: Operation| {
            let i = operation as usize;
            after[i].wrapping_sub(before[i])
        };
        let counts = Counts {
            products: since(Operation::Product),
            squarings: since(Operation::Squaring),
            reductions: since(Operation::Reduction),
            inversions: since(Operation::Inversion),
        };
        (result, counts)
    }
}

/// Declares a [`Counter`](crate::count::Counter), as in `counter!(pub struct Mine);`.
#[macro_export]
macro_rules! counter {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug)]
        $visibility struct $name;

        impl $crate::count::Counter for $name {
            fn totals() -> &'static [::core::sync::atomic::AtomicUsize; 4] {
                use ::core::sync::atomic::AtomicUsize;
                static TOTALS: [AtomicUsize; 4] = [const { AtomicUsize::new(0) }; 4];
                &TOTALS
            }
        }
    };
}

enum Operation {
    Product,
    Squaring,
    Reduction,
    Inversion,
}

/// An element of `F` whose operations the counter `C` counts.
///
/// It is an [`ff::Field`](Field) and a lazy [`Ring`]; wrap it in [`Eager`] to
/// count with eager reduction.
#[derive(Clone, Copy)]
pub struct Counted<F, C>(F, PhantomData<C>);

impl<F: Field, C: Counter> Counted<F, C> {
    /// `value`, to be counted from here on.
    pub const fn new(value: F) -> Self {
        Self(value, PhantomData)
    }

    /// The element itself.
    pub fn value(&self) -> F {
        self.0
    }

    fn result_of(operation: Operation, value: F) -> Self {
        C::totals()[operation as usize].fetch_add(1, Relaxed);
        Self::new(value)
    }
}

impl<F: Field, C: Counter> Linear for Counted<F, C> {
    fn zero() -> Self {
        Self::ZERO
    }

    fn plus(&self, other: &Self) -> Self {
        Self::new(self.0 + other.0)
    }

    fn minus(&self, other: &Self) -> Self {
        Self::new(self.0 - other.0)
    }
}

impl<F: Field, C: Counter> Ring for Counted<F, C> {
    type Wide = Self;

    fn one() -> Self {
        Self::ONE
    }

    fn mul_wide(&self, other: &Self) -> Self {
        Self::result_of(Operation::Product, self.0 * other.0)
    }

    fn square_wide(&self) -> Self {
        Self::result_of(Operation::Squaring, self.0.square())
    }

    fn reduce(wide: &Self) -> Self {
        Self::result_of(Operation::Reduction, wide.0)
    }
}

impl<F: Field, C: Counter> Invert for Counted<F, C> {
    fn inverse_or_zero(&self) -> Self {
        Self::result_of(Operation::Inversion, self.0.invert().unwrap_or(F::ZERO))
    }

    fn zero_mask(&self) -> u8 {
        Eager(self.0).zero_mask()
    }

    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        Self::new(Eager(self.0).masked_with(&Eager(other.0), mask).0)
    }
}

ena_field::ring_operators!([F: Field, C: Counter] Counted<F, C>);

impl<F: Field, C: Counter> Field for Counted<F, C> {
    const ZERO: Self = Self::new(F::ZERO);
    const ONE: Self = Self::new(F::ONE);

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        F::try_random(rng).map(Self::new)
    }

    fn square(&self) -> Self {
        self.squared()
    }

    fn double(&self) -> Self {
        self.doubled()
    }

    fn invert(&self) -> CtOption<Self> {
        CtOption::new(self.inverse_or_zero(), !self.is_zero())
    }

    fn sqrt(&self) -> CtOption<Self> {
        self.0.sqrt().map(Self::new)
    }

    fn sqrt_ratio(num: &Self, div: &Self) -> (Choice, Self) {
        let (is_square, root) = F::sqrt_ratio(&num.0, &div.0);
        (is_square, Self::new(root))
    }
}

impl<F: Field, C: Counter> ConditionallySelectable for Counted<F, C> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self::new(F::conditional_select(&a.0, &b.0, choice))
    }
}

impl<F: Field, C: Counter> ConstantTimeEq for Counted<F, C> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

impl<F: Field, C: Counter> Default for Counted<F, C> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<F: Field, C: Counter> fmt::Debug for Counted<F, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
