#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod params;

pub use params::*;

ena_engine::pairing_engine!(Bn254);
