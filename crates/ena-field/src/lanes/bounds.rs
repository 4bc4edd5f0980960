//! The weights of the module's table of bounds. They take no space or time in release builds.

#[cfg(debug_assertions)]
pub(super) use tracked::{Weight, WideWeight};
#[cfg(not(debug_assertions))]
pub(super) use untracked::{Weight, WideWeight};

#[cfg(debug_assertions)]
mod tracked {
    use crate::lanes::radix::{OFFSET_BITS, Radix};

    #[derive(Clone, Copy)]
    pub struct Weight(u32);

    impl Weight {
        pub const ZERO: Self = Self(0);
        pub const FRESH: Self = Self(2);
        pub const WORDS: usize = 1;

        pub fn to_words(self) -> [u64; 1] {
            [self.0.into()]
        }

        pub fn from_words(words: &[u64]) -> Self {
            Self(words[0] as u32)
        }

        pub fn plus(self, other: Self) -> Self {
            let weight = self.0 + other.0;
            assert!(
                weight <= 1 << OFFSET_BITS,
                "lanes: a sum has weight {weight}"
            );
            Self(weight)
        }

        pub fn or(self, other: Self) -> Self {
            Self(self.0.max(other.0))
        }
    }

    /// Carrying lowers the weight of the digits, but not that of the value.
    #[derive(Clone, Copy)]
    pub struct WideWeight {
        digits: usize,
        value: u64,
    }

    impl WideWeight {
        pub fn of_products(count: usize, radix: &Radix) -> Self {
            Self {
                digits: count,
                value: count as u64,
            }
            .checked(radix)
        }

        pub fn plus(self, other: Self, radix: &Radix) -> Self {
            Self {
                digits: self.digits + other.digits,
                value: self.value + other.value,
            }
            .checked(radix)
        }

        pub fn carried(self) -> Self {
            Self { digits: 1, ..self }
        }

        fn checked(self, radix: &Radix) -> Self {
            let Self { digits, value } = self;
            assert!(
                (digits + 1) * 2 * radix.digits < 1 << 11,
                "lanes: wide digits have weight {digits}"
            );
            let room = radix.spare_bits - 2 * (OFFSET_BITS + 1);
            assert!(value <= 1 << room, "lanes: a wide sum has weight {value}");
            self
        }
    }
}

#[cfg(not(debug_assertions))]
mod untracked {
    use crate::lanes::radix::Radix;

    #[derive(Clone, Copy)]
    pub struct Weight;

    impl Weight {
        pub const ZERO: Self = Self;
        pub const FRESH: Self = Self;
        pub const WORDS: usize = 0;

        #[inline(always)]
        pub fn to_words(self) -> [u64; 0] {
            []
        }

        #[inline(always)]
        pub fn from_words(_: &[u64]) -> Self {
            Self
        }

        #[inline(always)]
        pub fn plus(self, _: Self) -> Self {
            self
        }

        #[inline(always)]
        pub fn or(self, _: Self) -> Self {
            self
        }
    }

    #[derive(Clone, Copy)]
    pub struct WideWeight;

    impl WideWeight {
        #[inline(always)]
        pub fn of_products(_: usize, _: &Radix) -> Self {
            Self
        }

        #[inline(always)]
        pub fn plus(self, _: Self, _: &Radix) -> Self {
            self
        }

        #[inline(always)]
        pub fn carried(self) -> Self {
            self
        }
    }
}
