//! The program behind `cargo xtask ct`, `check stack` and `check agreement`.

mod agreement;
mod operations;
mod stack;
#[cfg(target_arch = "x86_64")]
mod subnormals;
#[cfg(feature = "valgrind")]
mod taint;
mod timing;
mod traces;

use std::process::ExitCode;

use ena_field::Backend;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["agreement"] => agreement::run(),
        ["stack"] => stack::report(),
        #[cfg(feature = "valgrind")]
        ["taint", name, extent] => on_backend(name, || taint::run(extent == "full")),
        #[cfg(target_arch = "x86_64")]
        ["subnormals"] => on_backend("fma", subnormals::run),
        ["timing", seconds] => timing::run(seconds),
        ["timing", seconds, name] => on_backend(name, || timing::run(seconds)),
        _ => Err("run this through `cargo xtask ct` or `cargo xtask check`".into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn on_backend(name: &str, work: impl FnOnce() -> Outcome) -> Outcome {
    let backend = Backend::available().find(|backend| backend.to_string() == name);
    let outcome = backend.and_then(|backend| {
        backend.run(|| {
            assert_eq!(Backend::active(), backend);
            work()
        })
    });
    outcome.ok_or(format!("this build cannot run the {name} back end here"))?
}

/// Names the lanes that are not among what is measured.
fn note_missing_lanes() {
    for backend in [Backend::Fma, Backend::Ifma] {
        if !backend.is_available() {
            eprintln!("NOT TESTED on this CPU or build: the {backend} back end");
        }
    }
}
