#![doc = include_str!("../README.md")]

mod division;
mod error;
mod factors;
mod finite;
mod group;
pub mod limits;
mod modular;
mod number_field;
mod numbers;
mod polynomials;
pub mod text;

pub use dashu_int::{IBig, UBig};
pub use dashu_ratio::RBig;
pub use division::division_polynomial;
pub use ena_net as net;
pub use ena_net::any::{Curve, Domain, Field, Finite, Net, Sequence};
pub use ena_net::{NetError, Point};
pub use error::Error;
pub use finite::{FiniteElement, FiniteField};
pub use group::{Group, embedding_degree, over_extension};
pub use modular::IntegersModulo;
pub use number_field::NumberField;
pub use numbers::{BigIndex, Integers, Rationals};

/// Hears how far long work has come: its stage, the parts that are done, and all the parts. Each
/// stage starts with 0. `&|_, _, _| ()` ignores it.
pub type Progress<'a> = &'a (dyn Fn(&'static str, usize, usize) + Sync);
