//! Peers that need more than a line to call, and our values in their types.

pub mod arkworks;
pub mod blst;
pub mod mcl;
pub mod zkcrypto;

use ena_field::{Coefficients, Prime};

/// Big-endian.
pub fn bytes<F: Prime>(element: &F) -> Vec<u8> {
    let mut bytes = vec![0; F::BYTES];
    element.write_be(&mut bytes);
    bytes
}

/// The bytes of each coefficient, in tower order.
fn coefficients<E: Coefficients<Leaf: Prime>>(element: &E) -> impl Iterator<Item = Vec<u8>> {
    (0..E::DEGREE).map(|i| bytes(element.leaf(i)))
}
