//! One file, `surface.rs`, against the `bls12_381` crate and against ours. Only `use` differs.
#![allow(clippy::duplicate_mod)]

mod bellman;

#[path = "."]
mod theirs {
    use ::bls12_381 as library;
    pub mod surface;
}

#[path = "."]
mod ours {
    use ena_pairing::bls12_381 as library;
    pub mod surface;
}

/// Each function of the file checks its results, and returns bytes that must be the same in both.
macro_rules! on_both {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            assert_eq!(ours::surface::$name(), theirs::surface::$name());
        }
    )*};
}

on_both!(
    scalars,
    scalar_traits,
    g1,
    g2,
    gt,
    pairings,
    hashing,
    expanding
);
