//! One element across the lanes, in a residue number system.
//!
//! A product is then one multiplication in each lane, and only a reduction is dear. So formulas add
//! many schoolbook products, and reduce as seldom as they can.
//!
//! # Representation
//!
//! The bases A and B are K primes each, just below 2^W, with the products M and N. An element x is
//! a signed integer X ≡ x·M mod p, held as X·sᵢ mod aᵢ and X·tⱼ mod bⱼ. Here sᵢ² = ∓S/(p·M/aᵢ)
//! and tⱼ = 1/(N/bⱼ), which saves a product in each half of a reduction. S is the power of two that
//! a product in the lanes divides by.
//!
//! # Reduction
//!
//! It is Montgomery's, with R = M (Bajard, Didier and Kornerup), on a sum of products T.
//!
//! 1. T's residues in A are, up to sign, the σᵢ of a q = Σ σᵢ·M/aᵢ for which M divides T + qp.
//! 2. Y = (T + qp)/M = T/M + p·Σ σᵢ/aᵢ is computed in B. Then |Y| ≤ |T|/M + Kp/2.
//! 3. Its residues ρⱼ give Y = Σ ρⱼ·N/bⱼ − kN, where k is Σ ρⱼ/bⱼ rounded, since |Y| is far below
//!    N/2 (Kawamura, Koike, Sano and Shimbo). That is computed in A.
//!
//! # Bounds
//!
//! A fresh element has fresh residues, as `backend/channels.rs` defines them, and |X| ≤ Kp. Each
//! value carries two weights, the multiples of these bounds that it can reach. They add under sums
//! and multiply under products. That file limits the first. A reduction is fresh if the second
//! satisfies w·(Kp)² ≤ 0.49·M·Kp.
//!
//! The limits follow from the modulus at compile time. Every operation compares its weights with
//! them, and where they would be passed it first reduces residues, splits the sum or reduces a
//! factor modulo p. So any formula is exact, and a heavy one is only slower. Weights never depend on the
//! data, so these branches tell nothing of it.

mod bases;
mod convert;
mod layers;
mod powers;
mod reduction;
mod ring;
mod sums;
#[cfg(test)]
mod tests;
mod values;

pub(crate) use bases::Shape;
pub use layers::{Ground, layer, layer_onto};
pub use reduction::{update, values};
use sums::scaled;
pub use sums::{Extension, Summand, sum};

pub use crate::backend::mapped::{Place, Written};
pub use values::Residues;
