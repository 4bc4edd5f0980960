//! Tells the crate whether it is optimised, which no `cfg` does, and caps its back ends to suit.

use std::env::var_os;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(target_arch = "x86_64")]
    if var_os("CARGO_FEATURE_HOST_ONLY").is_some()
        && var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some()
        && var_os("CARGO_CFG_ENA_BACKEND").is_none()
    {
        if !is_x86_feature_detected!("avx512ifma") {
            println!("cargo::rustc-cfg=ena_backend=\"fma\"");
        } else if var_os("CARGO_FEATURE_LANE_MODEL").is_none() {
            println!("cargo::rustc-cfg=ena_backend=\"ifma-only\"");
        }
    }
    // Miri runs no assembly.
    if var_os("CARGO_CFG_MIRI").is_some() {
        println!("cargo::rustc-cfg=ena_backend=\"portable\"");
    }
    if var_os("OPT_LEVEL").is_some_and(|level| level == "0") {
        println!("cargo::rustc-cfg=ena_unoptimized");
        // Unoptimised lanes are never chosen, so only `Backend::run` could reach them.
        if var_os("CARGO_FEATURE_STD").is_none() {
            println!("cargo::rustc-cfg=ena_backend=\"adx\"");
        }
    }
}
