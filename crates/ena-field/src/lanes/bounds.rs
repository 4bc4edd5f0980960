//! The weights of the module's table of bounds. They take no space or time in release builds.

use crate::backend::radix::{Headroom, WEIGHT_BITS};

/// A number that only debug builds keep.
type Tracked = [u64; cfg!(debug_assertions) as usize];

const fn tracked(value: u64) -> Tracked {
    [value; cfg!(debug_assertions) as usize]
}

#[inline(always)]
fn read(number: &[u64]) -> u64 {
    number.first().copied().unwrap_or(0)
}

#[derive(Clone, Copy)]
pub struct Weight(pub(super) Tracked);

impl Weight {
    pub const ZERO: Self = Self::new(0);
    pub const FRESH: Self = Self::new(2);

    pub const fn new(weight: u32) -> Self {
        Self(tracked(weight as u64))
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self::checked(read(&self.0) + read(&other.0))
    }

    #[inline(always)]
    pub fn times(self, k: u64) -> Self {
        Self::checked(read(&self.0) * k)
    }

    #[inline(always)]
    fn checked(weight: u64) -> Self {
        assert!(
            weight <= 1 << WEIGHT_BITS,
            "lanes: a sum has weight {weight}"
        );
        Self(tracked(weight))
    }

    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self(tracked(read(&self.0).max(read(&other.0))))
    }
}

/// Carrying lowers the weight of the columns, but not that of the value.
#[derive(Clone, Copy)]
pub struct WideWeight {
    columns: Tracked,
    value: Tracked,
}

impl WideWeight {
    #[inline(always)]
    fn new(columns: u64, value: u64, room: &Headroom) -> Self {
        debug_assert!(
            columns <= room.columns as u64,
            "lanes: wide digits have weight {columns}"
        );
        debug_assert!(
            value <= 1 << room.value_bits,
            "lanes: a wide sum has weight {value}"
        );
        Self {
            columns: tracked(columns),
            value: tracked(value),
        }
    }

    #[inline(always)]
    pub(crate) fn of_products(count: usize, room: &Headroom) -> Self {
        Self::new(count as u64, count as u64, room)
    }

    #[inline(always)]
    pub(crate) fn plus(self, other: Self, room: &Headroom) -> Self {
        let columns = read(&self.columns) + read(&other.columns);
        Self::new(columns, read(&self.value) + read(&other.value), room)
    }

    #[inline(always)]
    pub(crate) fn carried(self) -> Self {
        Self {
            columns: tracked(1),
            ..self
        }
    }
}
