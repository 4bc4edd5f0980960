//! Peers that need more than a line to call, and our values in their types.

#[cfg(feature = "pairing-peers")]
pub mod arkworks;
#[cfg(feature = "blst")]
pub mod blst;
#[cfg(feature = "pairing-peers")]
pub mod mcl;
#[cfg(feature = "pairing-peers")]
pub mod zkcrypto;

use ena_field::Prime;

/// Big-endian.
pub fn bytes<F: Prime>(element: &F) -> Vec<u8> {
    let mut bytes = vec![0; F::BYTES];
    element.write_be(&mut bytes);
    bytes
}

/// The bytes of each coefficient, in tower order.
#[cfg(feature = "pairing-peers")]
fn coefficients<E: ena_field::Coefficients<Leaf: Prime>>(
    element: &E,
) -> impl Iterator<Item = Vec<u8>> {
    (0..E::DEGREE).map(|i| bytes(element.leaf(i)))
}
