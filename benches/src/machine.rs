//! The CPU, its back ends and its threads.

use ena_field::Backend;

/// The CPU's own name for itself, or else its architecture.
pub fn cpu() -> String {
    #[cfg(target_arch = "x86_64")]
    {
        let id = raw_cpuid::CpuId::new();
        if let Some((brand, info)) = id.get_processor_brand_string().zip(id.get_feature_info()) {
            let (brand, family, model) = (brand.as_str().trim(), info.family_id(), info.model_id());
            return format!("{brand} (family {family}, model {model})");
        }
    }
    std::env::consts::ARCH.to_owned()
}

/// The back ends worth timing, fastest first: IFMA and ADX, or portable code if there is neither.
pub fn backends() -> Vec<Backend> {
    let mut backends = vec![Backend::Ifma, Backend::Adx];
    backends.retain(|backend| backend.is_available());
    if backends.is_empty() {
        vec![Backend::Portable]
    } else {
        backends
    }
}

/// Keeps ena's batches on the calling thread, as the peers' are. Call it once, first.
pub fn use_one_thread() {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .use_current_thread();
    pool.build_global().expect("rayon has not started yet");
}
