//! What the two extensions do alike, coefficient by coefficient.

use ena_field::Linear;

/// Runs an addition inline, unless its operands are so large that it would bloat the caller.
#[inline(always)]
pub(crate) fn inline_if_small<T: Linear>(work: impl FnOnce() -> T) -> T {
    if const { size_of::<T>() > 2500 } {
        T::scope(work)
    } else {
        work()
    }
}

/// Implements everything but the ring structure for an extension with these coefficients.
macro_rules! coefficientwise {
    ($Extension:ident, $degree:literal, [$($i:literal)*]) => {
        impl<B, R> $Extension<B, R> {
            #[inline(always)]
            pub(crate) const fn from_array(c: [B; $degree]) -> Self {
                Self { c, non_residue: core::marker::PhantomData }
            }

            /// The coefficients, lowest first.
            #[inline(always)]
            pub const fn coefficients(&self) -> &[B; $degree] {
                &self.c
            }

            #[inline(always)]
            pub(crate) fn from_fn(mut coefficient: impl FnMut(usize) -> B) -> Self {
                Self::from_array([$(coefficient($i)),*])
            }
        }

        impl<B: Coefficients, R> Coefficients for $Extension<B, R> {
            type Leaf = B::Leaf;
            const DEGREE: usize = $degree * B::DEGREE;

            #[inline(always)]
            fn leaf(&self, index: usize) -> &B::Leaf {
                self.c[index / B::DEGREE % $degree].leaf(index % B::DEGREE)
            }

            #[inline(always)]
            fn from_leaves(mut leaf: impl FnMut(usize) -> B::Leaf) -> Self {
                Self::from_array([$(B::from_leaves(#[inline(always)] |j| leaf($i * B::DEGREE + j))),*])
            }
        }

        impl<B: LazyField, R: NonResidue> ff::Field for $Extension<B, R> {
            const ZERO: Self = Self::from_array([B::ZERO; $degree]);
            const ONE: Self = Self::from_array([$(if $i == 0 { B::ONE } else { B::ZERO }),*]);

            fn try_random<G: rand_core::TryRng + ?Sized>(rng: &mut G) -> Result<Self, G::Error> {
                Ok(Self::from_array([$({ let _ = $i; B::try_random(rng)? }),*]))
            }

            #[inline]
            fn square(&self) -> Self {
                self.squared()
            }

            #[inline]
            fn double(&self) -> Self {
                self.doubled()
            }

            fn invert(&self) -> subtle::CtOption<Self> {
                // Where the extension is no field, elements other than zero lack one too.
                let inverse = self.inverse_or_zero();
                subtle::CtOption::new(inverse, !inverse.is_zero())
            }

            fn sqrt(&self) -> subtle::CtOption<Self> {
                let root = self.root_by::<B::Leaf>(|x| x.sqrt().unwrap_or(B::ZERO));
                subtle::CtOption::new(root, subtle::ConstantTimeEq::ct_eq(&root.squared(), self))
            }

            fn sqrt_ratio(num: &Self, div: &Self) -> (subtle::Choice, Self) {
                ena_field::internal::sqrt_ratio_by(&crate::roots::non_square(), num, div)
            }
        }

        ena_field::ring_operators!([B: LazyField, R: NonResidue] $Extension<B, R>);

        impl<B: LazyField, R> subtle::ConstantTimeEq for $Extension<B, R> {
            #[inline]
            fn ct_eq(&self, other: &Self) -> subtle::Choice {
                $(self.c[$i].ct_eq(&other.c[$i]))&*
            }
        }

        impl<B: subtle::ConditionallySelectable, R: Copy> subtle::ConditionallySelectable for $Extension<B, R> {
            #[inline]
            fn conditional_select(a: &Self, b: &Self, choice: subtle::Choice) -> Self {
                Self::from_array([$(B::conditional_select(&a.c[$i], &b.c[$i], choice)),*])
            }
        }

        impl<B: Linear, R: NonResidue> Default for $Extension<B, R> {
            fn default() -> Self {
                Self::zero()
            }
        }

        impl<B: zeroize::Zeroize, R> zeroize::Zeroize for $Extension<B, R> {
            fn zeroize(&mut self) {
                self.c.zeroize();
            }
        }

        impl<B: LazyField, R> From<u64> for $Extension<B, R> {
            fn from(value: u64) -> Self {
                Self::from_leaf(&value.into())
            }
        }

        /// The coefficients, lowest first.
        impl<B: core::fmt::Debug, R> core::fmt::Debug for $Extension<B, R> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.c.fmt(f)
            }
        }
    };
}
pub(crate) use coefficientwise;

/// The methods of [`Linear`] that both extensions pass to their coefficients.
macro_rules! linear_by_coefficient {
    () => {
        #[inline(always)]
        fn zero() -> Self {
            Self::from_fn(
                #[inline(always)]
                |_| B::zero(),
            )
        }

        #[inline(always)]
        fn times_small(&self, k: i64) -> Self {
            match k {
                2 => self.doubled(),
                3 if !Self::DEFERS_CARRIES => self.doubled().plus(self),
                4 if !Self::DEFERS_CARRIES => self.doubled().doubled(),
                _ => Self::from_fn(
                    #[inline(always)]
                    |i| self.c[i].times_small(k),
                ),
            }
        }

        fn times_constant<F: ena_field::Prime>(&self, c: &F) -> Self {
            Self::from_fn(|i| self.c[i].times_constant(c))
        }

        #[inline(always)]
        fn carried(self) -> Self {
            if !Self::DEFERS_CARRIES {
                return self;
            }
            inline_if_small(
                #[inline(always)]
                || {
                    Self::from_fn(
                        #[inline(always)]
                        |i| self.c[i].carried(),
                    )
                },
            )
        }

        const DEFERS_CARRIES: bool = B::DEFERS_CARRIES;

        #[inline(always)]
        fn scope<T>(work: impl FnOnce() -> T) -> T {
            B::scope(work)
        }
    };
}
pub(crate) use linear_by_coefficient;

/// The methods of `Invert` that both extensions pass to their coefficients.
macro_rules! masks_by_coefficient {
    () => {
        fn zero_mask(&self) -> u8 {
            self.c.iter().fold(u8::MAX, |mask, c| mask & c.zero_mask())
        }

        #[inline]
        fn masked_with(&self, other: &Self, mask: u8) -> Self {
            B::scope(
                #[inline(always)]
                move || {
                    Self::from_fn(
                        #[inline(always)]
                        |i| self.c[i].masked_with(&other.c[i], mask),
                    )
                },
            )
        }
    };
}
pub(crate) use masks_by_coefficient;
