//! The functions in which a back end's instructions are turned on.

/// The methods of `Words` that enter such functions, for the instructions `$features`. Unless they
/// `are_always_called`, a release build may inline small kernels on digits.
///
/// # Safety
/// The implementing type must be used only on a CPU that has the instructions.
macro_rules! entry_points {
    ($features:literal, are_always_called = $called:literal) => {
        entry_points!($features, $called:
            FORMULA formula, CONVERT convert, CARRY carry, SUM_OF_PRODUCTS sum_of_products,
            SQUARE square, REDUCE reduce, RNS_SUM rns_sum, RNS_EXTEND_TO_B rns_extend_to_b,
            RNS_EXTEND_TO_A rns_extend_to_a);
    };
    ($features:literal, $called:literal: $($NAME:ident $name:ident),*) => {
        #[inline(always)]
        fn kernel<const NAME: u8, T>(work: impl FnOnce() -> T) -> T {
            $(if const { NAME == kernel::$NAME } {
                #[inline(never)]
                #[target_feature(enable = $features)]
                fn $name<T>(work: impl FnOnce() -> T) -> T {
                    work()
                }
                /// `inline(never)` holds only for a caller that has the same features. This one
                /// does nothing else, so that it compiles to a jump.
                #[inline]
                #[target_feature(enable = $features)]
                fn call<T>(work: impl FnOnce() -> T) -> T {
                    $name(work)
                }
                // SAFETY: the CPU has the instructions.
                unsafe {
                    if const { $called || cfg!(debug_assertions) || NAME >= kernel::RNS_SUM } {
                        call(work)
                    } else {
                        $name(work)
                    }
                }
            } else)* { unreachable!() }
        }

        #[inline(always)]
        fn kernel_on<const NAME: u8, P: ?Sized, T>(place: &mut P, work: impl FnOnce(&mut P) -> T) -> T {
            $(if const { NAME == kernel::$NAME } {
                #[inline(never)]
                #[target_feature(enable = $features)]
                fn $name<P: ?Sized, T>(place: &mut P, work: impl FnOnce(&mut P) -> T) -> T {
                    work(place)
                }
                #[inline]
                #[target_feature(enable = $features)]
                fn call<P: ?Sized, T>(place: &mut P, work: impl FnOnce(&mut P) -> T) -> T {
                    $name(place, work)
                }
                // SAFETY: the CPU has the instructions.
                unsafe { call(place, work) }
            } else)* { unreachable!() }
        }

        #[inline(always)]
        fn inline<T>(work: impl FnOnce() -> T) -> T {
            #[inline]
            #[target_feature(enable = $features)]
            fn inlined<T>(work: impl FnOnce() -> T) -> T {
                work()
            }
            // A debug build calls it, and so compiles it once.
            if const { cfg!(debug_assertions) } {
                Self::kernel::<{ kernel::FORMULA }, _>(work)
            } else {
                // SAFETY: the CPU has the instructions.
                unsafe { inlined(work) }
            }
        }
    };
}
pub(super) use entry_points;
