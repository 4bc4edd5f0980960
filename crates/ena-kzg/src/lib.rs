#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod blobs;
mod bytes;
mod cells;
mod challenge;
mod error;
mod read;
mod settings;
mod setup_file;
mod verifier;
mod verify_cells;

pub use bytes::{Blob, Bytes32, Bytes48, Cell, KzgCommitment, KzgProof};
pub use error::{CkzgError, Error};
pub use settings::KzgSettings;
pub use verifier::Verifier;

/// The bytes of a scalar, which are big-endian.
pub const BYTES_PER_FIELD_ELEMENT: usize = 32;
/// The bytes of a commitment, a compressed point of G1.
pub const BYTES_PER_COMMITMENT: usize = 48;
/// The bytes of a proof, a compressed point of G1.
pub const BYTES_PER_PROOF: usize = 48;
/// The scalars of a blob.
pub const FIELD_ELEMENTS_PER_BLOB: usize = 4096;
/// The bytes of a blob.
pub const BYTES_PER_BLOB: usize = FIELD_ELEMENTS_PER_BLOB * BYTES_PER_FIELD_ELEMENT;
/// The scalars of a cell.
pub const FIELD_ELEMENTS_PER_CELL: usize = 64;
/// The bytes of a cell.
pub const BYTES_PER_CELL: usize = FIELD_ELEMENTS_PER_CELL * BYTES_PER_FIELD_ELEMENT;
/// The cells of a blob and its extension.
pub const CELLS_PER_EXT_BLOB: usize = 128;

/// Lengths in this crate are fixed, so its vectors and sums never fail.
const SIZES_FIT: &str = "the lengths are those of a blob";
