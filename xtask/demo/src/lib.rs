//! The program is `ena-pairing`'s example. `cargo package --workspace` needs a target in this folder.
