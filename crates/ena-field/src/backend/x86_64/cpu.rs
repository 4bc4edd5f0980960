//! Which CPUs gain from lanes of doubles: those whose floating-point units are 256 bits wide.
//! `docs/lanes.md` has the figures.

use core::arch::x86_64::__cpuid;

/// Whether to choose the doubles on this CPU, which has their instructions.
pub(crate) fn doubles_pay_off() -> bool {
    // Neither can run `cpuid`, so the build has asked for the instructions.
    if cfg!(any(miri, target_env = "sgx")) {
        return true;
    }
    let vendor = __cpuid(0);
    let name = [vendor.ebx, vendor.edx, vendor.ecx].map(u32::to_le_bytes);
    has_wide_units(name.as_flattened(), __cpuid(1).eax)
}

fn has_wide_units(vendor: &[u8], signature: u32) -> bool {
    let field = |shift: u32, bits: u32| signature >> shift & ((1 << bits) - 1);
    let (family, model) = (field(8, 4) + field(20, 8), field(16, 4) << 4 | field(4, 4));
    match vendor {
        // From Zen 2 on.
        b"AuthenticAMD" => family > 0x18 || (family == 0x17 && model >= 0x30),
        // All but those with efficiency cores alone: Sierra Forest, Grand Ridge, Alder Lake-N and
        // Clearwater Forest.
        b"GenuineIntel" => family != 6 || !matches!(model, 0xaf | 0xb6 | 0xbe | 0xdd),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::has_wide_units;

    #[test]
    fn cpus_that_split_their_vectors_keep_to_integers() {
        for (name, vendor, signature, is_wide) in [
            ("Excavator", "AuthenticAMD", 0x0066_0f01, false),
            ("Zen 1", "AuthenticAMD", 0x0080_0f12, false),
            ("Zen+", "AuthenticAMD", 0x0081_0f81, false),
            ("Zen 2", "AuthenticAMD", 0x0083_0f10, true),
            ("Zen 3", "AuthenticAMD", 0x00a0_0f11, true),
            ("Dhyana", "HygonGenuine", 0x0090_0f01, false),
            ("Haswell", "GenuineIntel", 0x0003_06c3, true),
            ("Alder Lake", "GenuineIntel", 0x0009_0672, true),
            ("Alder Lake-N", "GenuineIntel", 0x000b_06e0, false),
            ("Clearwater Forest", "GenuineIntel", 0x000d_06d0, false),
        ] {
            assert_eq!(
                has_wide_units(vendor.as_bytes(), signature),
                is_wide,
                "{name}"
            );
        }
    }
}
