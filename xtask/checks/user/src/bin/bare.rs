//! A program without `std` or an allocator: it would not link if a dependency needed either.
//! The C library starts it and prints for it.
#![no_std]
#![no_main]

use core::ffi::c_int;
use core::fmt::{self, Write};

#[link(name = "c")]
unsafe extern "C" {
    safe fn putchar(byte: c_int) -> c_int;
    safe fn exit(status: c_int) -> !;
}

struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let written = text.bytes().all(|byte| putchar(byte.into()) >= 0);
        written.then_some(()).ok_or(fmt::Error)
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    ena_user::run(&mut Console).is_err().into()
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    let _ = writeln!(Console, "{info}");
    exit(1)
}

// The precompiled `core` names these two, though nothing unwinds.

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    exit(1)
}
