//! What pairings need of Fe[w]/(w⁶ − ξ). Not a stable interface.

mod frobenius;

pub use frobenius::Frobenius;
pub(crate) use frobenius::twist_frobenius;
