//! Functions in the calling convention of the assembly, which `with_convention!` supplies.

/// The type of a kernel: two operands and the context.
macro_rules! kernel_type {
    ($convention:literal $Out:ty) => {
        unsafe extern $convention fn(*const (), *const (), *const Context<N>) -> $Out
    };
}

/// Defines a kernel in Rust, for any field.
macro_rules! twin {
    ($convention:literal fn $name:ident($a:ident, $b:ident) $body:block) => {
        pub(super) unsafe extern $convention fn $name<M: Modulus<N>, const N: usize>(
            $a: *const (),
            $b: *const (),
            _: *const Context<N>,
        ) -> results::$name<N> $body
    };
}

/// A line of assembly. Those in brackets are unwind directives: for DWARF, and then for Windows.
macro_rules! asm_line {
    ([$dwarf:literal $(, $windows:literal)?]) => {
        cfg_select! {
            any(windows, target_os = "uefi", target_os = "cygwin") => concat!($($windows)?),
            _ => $dwarf,
        }
    };
    ($instructions:literal) => {
        $instructions
    };
}

/// Defines a generated kernel, or an inner routine, for the `N` of the module.
macro_rules! routine {
    ($convention:literal kernel $name:ident calls [$($callee:ident),*] $($line:tt)*) => {
        #[unsafe(naked)]
        unsafe extern $convention fn $name(_: *const (), _: *const (), _: *const Context<N>) -> results::$name<N> {
            core::arch::naked_asm!(
                $($crate::backend::kernels::routines::asm_line!($line),)*
                "/* {this} */",
                this = sym $name,
                $($callee = sym $callee,)*
                twin = const core::mem::offset_of!(Context<N>, twins.$name),
            )
        }
    };
    ($convention:literal inner $name:ident calls [$($callee:ident),*] $($line:tt)*) => {
        #[unsafe(naked)]
        pub(super) unsafe extern $convention fn $name() {
            core::arch::naked_asm!(
                $($crate::backend::kernels::routines::asm_line!($line),)*
                "/* {this} */",
                this = sym $name,
                $($callee = sym $callee,)*
            )
        }
    };
}

pub(crate) use {asm_line, kernel_type, routine, twin};
