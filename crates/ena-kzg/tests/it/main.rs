//! The tests of `ena-kzg`. Those against c-kzg are in `ena-peer-tests`.

#[path = "../../src/challenge.rs"]
#[allow(dead_code)]
mod challenge;
#[path = "../../examples/blob/insecure.rs"]
mod insecure;
mod reference;
mod round_trip;
mod setup;

use std::sync::LazyLock;

static SETUP: LazyLock<String> = LazyLock::new(insecure::setup);
