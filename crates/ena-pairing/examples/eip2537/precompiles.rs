//! The precompiles of EIP-2537, from input bytes to output bytes: the lengths and the padding around
//! the operations of `eip2537`. Gas is left to the caller.

use ena_pairing::bls12_381::eip2537::{self, Coefficient, Error};

/// Why a call fails.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    /// The input is not a whole number of the operation's terms.
    Length,
    /// One of the 16 bytes before a coefficient is not zero.
    Padding,
    Point(Error),
}

type Outcome = Result<Vec<u8>, Failure>;

/// The precompile of this name.
pub fn named(name: &str) -> Option<fn(&[u8]) -> Outcome> {
    Some(match name {
        "g1add" => |input| add(input, eip2537::g1_add),
        "g2add" => |input| add(input, eip2537::g2_add),
        "g1msm" => |input| msm(input, eip2537::g1_msm),
        "g2msm" => |input| msm(input, eip2537::g2_msm),
        "g1map" => |input| padded(eip2537::map_to_g1(&unpadded::<1>(input)?[0])),
        "g2map" => |input| padded(eip2537::map_to_g2(&unpadded(input)?)),
        "pairing" => pairing,
        _ => return None,
    })
}

fn unpadded<const N: usize>(bytes: &[u8]) -> Result<[Coefficient; N], Failure> {
    if bytes.len() != 64 * N {
        return Err(Failure::Length);
    }
    let mut coefficients = [[0; 48]; N];
    for (coefficient, chunk) in coefficients.iter_mut().zip(bytes.chunks(64)) {
        coefficient.copy_from_slice(chunk.strip_prefix(&[0; 16]).ok_or(Failure::Padding)?);
    }
    Ok(coefficients)
}

fn padded<const N: usize>(point: Result<[Coefficient; N], Error>) -> Outcome {
    let point = point.map_err(Failure::Point)?;
    Ok(point.map(|c| [&[0; 16], &c[..]].concat()).concat())
}

/// One term or more, of `size` bytes each.
fn terms<T>(
    input: &[u8],
    size: usize,
    read: impl Fn(&[u8]) -> Result<T, Failure>,
) -> Result<Vec<T>, Failure> {
    if input.is_empty() || !input.len().is_multiple_of(size) {
        return Err(Failure::Length);
    }
    input.chunks(size).map(read).collect()
}

fn add<const N: usize>(
    input: &[u8],
    add: impl Fn(&[Coefficient; N], &[Coefficient; N]) -> Result<[Coefficient; N], Error>,
) -> Outcome {
    if input.len() != 128 * N {
        return Err(Failure::Length);
    }
    let points = terms(input, 64 * N, unpadded)?;
    padded(add(&points[0], &points[1]))
}

fn msm<const N: usize>(
    input: &[u8],
    msm: impl Fn(&[([Coefficient; N], [u8; 32])]) -> Result<[Coefficient; N], Error>,
) -> Outcome {
    padded(msm(&terms(input, 64 * N + 32, |term| {
        let (point, scalar) = term.split_last_chunk().ok_or(Failure::Length)?;
        Ok((unpadded(point)?, *scalar))
    })?))
}

/// A word of 32 bytes that holds 1 if the product is the identity, or else 0.
fn pairing(input: &[u8]) -> Outcome {
    let pair = |pair: &[u8]| Ok((unpadded(&pair[..128])?, unpadded(&pair[128..])?));
    let holds = eip2537::pairing_check(&terms(input, 384, pair)?).map_err(Failure::Point)?;
    Ok([vec![0; 31], vec![holds.into()]].concat())
}
