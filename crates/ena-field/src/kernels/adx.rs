//! Calls into the generated assembly.
//!
//! # Safety argument
//!
//! - **Instructions.** A kernel first reads [`ADX_SWITCH`], which is set only on a CPU with BMI2
//!   and ADX. While it is off the kernel jumps to its portable twin, with the arguments untouched.
//!   Testing there rather than in Rust leaves one plain call, which writes its result in place.
//! - **Memory.** The table for N limbs reads its operands, what they refer to and the [`Context`].
//!   It writes its result and its own stack frame, all at fixed offsets within the types that `kernels!` gives
//!   for that N. `Fp` and `FpWide` are transparent arrays of words, valid for any bits.
//! - **Calling convention.** A kernel keeps the System V callee-saved registers. Its result is
//!   at least 32 bytes, so it is returned through memory whatever its Rust type; a [`Kernel`] is
//!   therefore the same machine function as the typed one that it is cast to.
//! - **Inner routines** have conventions of their own, and only kernels call them.
#![allow(unsafe_code)]

use core::sync::atomic::AtomicBool;

use super::generated::*;
use crate::backend::ADX_SWITCH;
use crate::limbs::{bit_length, equal, negated_inverse, sub};

/// A value that is returned through memory.
#[repr(C)]
pub(crate) struct InMemory([u64; 4]);

/// A kernel with its types erased.
pub(super) type Kernel = unsafe extern "sysv64" fn(*const u8, *const u8, *const u8) -> InMemory;

/// Defines one generated routine.
macro_rules! routine {
    ($name:ident calls [$($callee:ident),*] $($line:literal)*) => {
        #[allow(unsafe_code)]
        #[unsafe(naked)]
        pub(super) unsafe extern "sysv64" fn $name(
            _: *const u8,
            _: *const u8,
            _: *const u8,
        ) -> crate::kernels::adx::InMemory {
            core::arch::naked_asm!($($line,)* $($callee = sym $callee,)*)
        }
    };
}

/// The kernels of F(q).
#[derive(Clone, Copy)]
pub(crate) struct Single {
    pub add: Kernel,
    pub sub: Kernel,
    pub add_wide: Kernel,
    pub sub_wide: Kernel,
    pub mul_wide: Kernel,
    pub square_wide: Kernel,
    pub reduce: Kernel,
    pub mul: Kernel,
    pub square: Kernel,
    pub minor: Kernel,
}

/// The kernels for moduli with a spare bit, most of them of F(q²).
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub add_pair: Kernel,
    pub sub_pair: Kernel,
    pub add_wide_pair: Kernel,
    pub sub_wide_pair: Kernel,
    pub reduce_pair: Kernel,
    pub complex_mul_wide: Kernel,
    pub complex_square_wide: Kernel,
    pub rotate_pair: Kernel,
    pub rotate_wide_pair: Kernel,
    pub twist_pair: Kernel,
    pub twist_wide_pair: Kernel,
    pub complex_mul_sums_wide: Kernel,
    pub complex_dot_wide: Kernel,
    pub square_repeatedly: Kernel,
}

const P384: [u64; 6] = [(1 << 32) - 1, !0 << 32, !1, !0, !0, !0];
const P521: [u64; 9] = [!0, !0, !0, !0, !0, !0, !0, !0, (1 << 9) - 1];

pub(super) const fn single(p: &[u64]) -> Option<Single> {
    Some(match p.len() {
        6 if equal(p, &P384) => p384::SINGLE,
        9 if equal(p, &P521) => p521::SINGLE,
        4 => limbs4::SINGLE,
        5 => limbs5::SINGLE,
        6 => limbs6::SINGLE,
        7 => limbs7::SINGLE,
        8 => limbs8::SINGLE,
        9 => limbs9::SINGLE,
        10 => limbs10::SINGLE,
        11 => limbs11::SINGLE,
        _ => return None,
    })
}

pub(super) const fn pair(p: &[u64]) -> Option<Pair> {
    Some(match p.len() {
        n if bit_length(p) == 64 * n => return None,
        4 => limbs4::PAIR,
        5 => limbs5::PAIR,
        6 => limbs6::PAIR,
        7 => limbs7::PAIR,
        8 => limbs8::PAIR,
        _ => return None,
    })
}

/// For kernels that need 4p < R.
pub(super) const fn pair_with_room(p: &[u64]) -> Option<Pair> {
    if bit_length(p) + 2 <= 64 * p.len() {
        pair(p)
    } else {
        None
    }
}

/// For kernels that estimate a quotient from the top word.
pub(super) const fn pair_with_long_top(p: &[u64]) -> Option<Pair> {
    if p[p.len() - 1] >> 32 != 0 {
        pair(p)
    } else {
        None
    }
}

const KERNELS: usize = 24;

/// What a kernel reads besides its operands, in the layout that the generator assumes.
#[repr(C)]
pub(super) struct Context<const N: usize> {
    modulus: [u64; N],
    inverse: u64,
    switch: *const AtomicBool,
    reciprocal: u64,
    complement: [u64; N],
    portable: [*const (); KERNELS],
}

impl<const N: usize> Context<N> {
    pub(super) const fn new(modulus: [u64; N], portable: [*const (); KERNELS]) -> Self {
        let (inverse, switch) = (negated_inverse(modulus[0]), &raw const ADX_SWITCH);
        Self {
            modulus,
            inverse,
            switch,
            reciprocal: u64::MAX / ((modulus[N - 1] >> 16) + 1),
            complement: sub(&[0; N], &modulus, false).0,
            portable,
        }
    }
}

/// Defines each kernel as a call into the assembly where the modulus has a table.
macro_rules! dispatch_to_adx {
    ($($table:ident $name:ident($A:ty, $B:ty) -> $Out:ty;)*) => {
        /// The portable kernels under the assembly's calling convention.
        #[allow(improper_ctypes_definitions)]
        mod twins {
            use super::*;
            $(
                pub(super) extern "sysv64" fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                    // The first operation of the process lands here, and sets the switch.
                    crate::Backend::active();
                    portable::$name(a, b)
                }
            )*
        }

        impl<M: Modulus<N>, const N: usize> Fp<M, N> {
            const CONTEXT: &'static adx::Context<N> =
                &adx::Context::new(M::WORDS, [$(twins::$name::<M, N> as *const ()),*]);
        }

        $(
            #[allow(unsafe_code, improper_ctypes_definitions)]
            #[inline(always)]
            pub(crate) fn $name<M: Modulus<N>, const N: usize>(a: &$A, b: &$B) -> $Out {
                type Typed<A, B, Out, const N: usize> = unsafe extern "sysv64" fn(&A, &B, &adx::Context<N>) -> Out;
                let kernel = const {
                    match adx::$table(&M::WORDS) {
                        Some(table) => Some(table.$name),
                        None => None,
                    }
                };
                match kernel {
                    // SAFETY: the table is the one for N limbs; see the argument in `adx.rs`.
                    Some(kernel) => unsafe {
                        let typed = core::mem::transmute::<adx::Kernel, Typed<$A, $B, $Out, N>>(kernel);
                        typed(a, b, Fp::<M, N>::CONTEXT)
                    },
                    None => portable::$name(a, b),
                }
            }
        )*
    };
}
