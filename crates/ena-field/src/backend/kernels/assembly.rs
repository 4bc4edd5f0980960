//! Calls into generated assembly, on any architecture that has some.
//!
//! # Safety argument
//!
//! - **Instructions.** A kernel first reads [`ASSEMBLY_SWITCH`], which is set only on a CPU that can
//!   run it. While it is off the kernel jumps to its portable twin, with the arguments untouched.
//!   Testing there rather than in Rust leaves one plain call, which writes its result in place.
//! - **Memory.** The table for N words reads its operands, what they refer to and the [`Context`].
//!   It writes its result and its own stack frame, all at fixed offsets within the types that the
//!   list of kernels gives for that N. `Fp` and `FpWide` are transparent arrays of words, valid for
//!   any bits.
//! - **Calling convention.** A kernel, its twin and the pointer that calls them have one type,
//!   [`Kernel`], whose convention the kernel keeps.
//! - **Inner routines** have conventions of their own, and only kernels call them.
#![allow(unsafe_code)]

use core::mem::transmute_copy;
use core::sync::atomic::AtomicBool;

use super::native::{generated::*, with_convention};
use super::routines::{kernel_type, twin};
use super::{Complex, Fp, FpWide, Modulus, NonZeroUsize, WideComplex, portable};
use crate::backend::ASSEMBLY_SWITCH;
use crate::limbs::{bit_length, equal, negated_inverse, sub};

/// A kernel's result. It has at least 32 bytes, so it is returned through memory.
#[repr(C)]
pub(crate) struct Output<const N: usize, const LENGTH: usize>([[u64; N]; LENGTH]);

type Kernel<const N: usize, const LENGTH: usize> =
    with_convention!(kernel_type! { Output<N, LENGTH> });

/// The moduli that a kernel's assembly serves.
enum Serves {
    Any,
    /// 2p < R.
    SpareBit,
    /// 4p < R.
    TwoSpareBits,
    /// 2p < R, and the top word is long enough to estimate a quotient from.
    LongTop,
}

impl Serves {
    const fn includes(self, p: &[u64]) -> bool {
        let spare_bits = 64 * p.len() - bit_length(p);
        match self {
            Self::Any => true,
            Self::SpareBit => spare_bits >= 1,
            Self::TwoSpareBits => spare_bits >= 2,
            Self::LongTop => spare_bits >= 1 && spare_bits < 32,
        }
    }
}

/// What a kernel reads besides its operands. The generator assumes the layout up to `twins`.
#[repr(C)]
pub struct Context<const N: usize> {
    modulus: [u64; N],
    inverse: u64,
    switch: &'static AtomicBool,
    reciprocal: u64,
    complement: [u64; N],
    pub(in crate::backend) twins: Table<N>,
}

impl<const N: usize> Context<N> {
    const fn new(modulus: [u64; N], twins: Table<N>) -> Self {
        Self {
            modulus,
            inverse: negated_inverse(modulus[0]),
            switch: &ASSEMBLY_SWITCH,
            reciprocal: u64::MAX / ((modulus[N - 1] >> 16) + 1),
            complement: sub(&[0; N], &modulus, false).0,
            twins,
        }
    }
}

const P384: [u64; 6] = [(1 << 32) - 1, !0 << 32, !1, !0, !0, !0];
const P521: [u64; 9] = [!0, !0, !0, !0, !0, !0, !0, !0, (1 << 9) - 1];

/// Whether p = c·2^(64(N−1)) − 1, as the primes of isogeny cryptography are.
#[cfg(target_arch = "x86_64")]
const fn has_low_ones<const N: usize>(p: &[u64; N]) -> bool {
    let mut all = u64::MAX;
    crate::limbs::each!(i in 1, N => { all &= p[i - 1]; });
    all == u64::MAX
}

impl<const N: usize> Table<N> {
    /// The assembly for a modulus.
    const fn of(p: &[u64; N]) -> Self {
        match N {
            6 if equal(p, &P384) => Self::same_as(p384::TABLE),
            9 if equal(p, &P521) => Self::same_as(p521::TABLE),
            #[cfg(target_arch = "x86_64")]
            4 | 6 | 8 if has_low_ones(p) => match N {
                4 => Self::same_as(low_ones4::TABLE),
                6 => Self::same_as(low_ones6::TABLE),
                _ => Self::same_as(low_ones8::TABLE),
            },
            #[cfg(target_arch = "x86_64")]
            4 | 6 if Serves::SpareBit.includes(p) => match N {
                4 => Self::same_as(spare_bit4::TABLE),
                _ => Self::same_as(spare_bit6::TABLE),
            },
            4 => Self::same_as(limbs4::TABLE),
            5 => Self::same_as(limbs5::TABLE),
            6 => Self::same_as(limbs6::TABLE),
            7 => Self::same_as(limbs7::TABLE),
            8 => Self::same_as(limbs8::TABLE),
            9 => Self::same_as(limbs9::TABLE),
            10 => Self::same_as(limbs10::TABLE),
            11 => Self::same_as(limbs11::TABLE),
            _ => Self::EMPTY,
        }
    }

    const fn same_as<const K: usize>(table: Table<K>) -> Self {
        assert!(K == N);
        // SAFETY: the two types are one.
        unsafe { transmute_copy(&table) }
    }
}

/// The same words as another type.
///
/// # Safety
/// Both types must be nothing but words.
#[inline(always)]
unsafe fn retyped<From, To>(value: From) -> To {
    const { assert!(size_of::<From>() == size_of::<To>()) };
    // SAFETY: the sizes agree, and any bits are valid words.
    unsafe { transmute_copy(&value) }
}

macro_rules! declare {
    ($($moduli:ident $name:ident($A:ty, $B:ty) -> $Out:ty, $length:literal;)*) => {
        /// What each kernel returns.
        #[allow(non_camel_case_types)]
        pub(crate) mod results {
            $(pub(crate) type $name<const N: usize> = super::Output<N, $length>;)*
        }

        /// The kernels for moduli of N words.
        #[derive(Clone, Copy)]
        pub(crate) struct Table<const N: usize> {
            $(pub $name: Option<Kernel<N, $length>>,)*
        }

        impl<const N: usize> Table<N> {
            pub(crate) const EMPTY: Self = Self { $($name: None,)* };
        }

        /// The portable kernels, with the assembly's signature.
        mod twins {
            use super::*;
            $(with_convention!(twin! {
                fn $name(a, b) {
                    // The first operation of the process lands here, and sets the switch.
                    crate::Backend::active();
                    // SAFETY: the pointers are the references that `calls` was given.
                    unsafe { retyped(portable::$name::<M, N>(&*a.cast(), &*b.cast())) }
                }
            });)*
        }

        impl<M: Modulus<N>, const N: usize> Fp<M, N> {
            const ASSEMBLY: Table<N> = Table::of(&M::WORDS);
        }

        impl<const N: usize> Context<N> {
            /// The context of a modulus. It is the only way to make one, so every twin is there.
            pub const fn of<M: Modulus<N>>() -> Self {
                Self::new(M::WORDS, Table { $($name: Some(twins::$name::<M, N>),)* })
            }
        }

        /// Each kernel: the assembly where the modulus has some, or else the portable code.
        pub(super) mod calls {
            use super::*;
            $(
                #[inline(always)]
                pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                    match const { if Serves::$moduli.includes(&M::WORDS) { Fp::<M, N>::ASSEMBLY.$name } else { None } } {
                        // SAFETY: the kernel is the one for this modulus; see the argument above.
                        Some(kernel) => unsafe {
                            retyped(kernel((&raw const *a).cast(), (&raw const *b).cast(), M::CONTEXT))
                        },
                        None => portable::$name(a, b),
                    }
                }
            )*
        }
    };
}
with_kernels!(declare);
