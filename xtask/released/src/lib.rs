//! What users of each release wrote and stored, against today's crates.
//!
//! `cargo xtask freeze COMMIT` wrote a folder of `frozen/`, from that commit and the files in
//! `curves/`. If this crate fails, a change breaks users: mend the change, and leave `frozen/` alone.
//!
//! | in the folder | holds that |
//! |---|---|
//! | `items.rs` | each documented item has its path, its signature and its traits |
//! | `manual.md` | each code block of the manual and of the API documentation still runs |
//! | `bls12_377.rs` | a module from the release's generator passes its own tests |
//! | `toy_*.rs` | those of the other families compile |
//! | `stored.txt` | no line of `golden.txt`, to which `ena-pairing`'s tests hold the encodings, has changed |
#![allow(warnings, clippy::all)]

/// `tests/files.rs` fails if a folder is missing from the list below.
macro_rules! releases {
    ($($version:ident in $folder:literal,)*) => {
        /// The folder of each release's record, relative to this file.
        pub const FOLDERS: &[&str] = &[$($folder),*];

        $(
            #[path = $folder]
            mod $version {
                #[cfg(not(test))]
                mod items {
                    use std::mem::forget;
                    include!(concat!($folder, "/items.rs"));
                }

                #[cfg(doctest)]
                #[doc = include_str!(concat!($folder, "/manual.md"))]
                mod manual {}

                #[cfg(test)]
                mod bls12_377;
                #[cfg(not(test))]
                mod toy_bn;
                #[cfg(not(test))]
                mod toy_kss18;
            }
        )*
    };
}

releases! {
    version_1 in "../frozen/2c97672",
    version_2 in "../frozen/039057d",
}
