//! Radix-2 FFTs, by Cooley and Tukey's butterflies.
//!
//! Group k of a stage splits a remainder modulo X^(2h) − ζₖ² into those modulo Xʰ ∓ ζₖ, where ζₖ is
//! a power of a root of unity by the bits of k reversed. So a group has one twiddle, the table of a
//! long transform begins with that of a short one, and values come out in bit-reversed order. The
//! last three stages run on 64 elements that are transposed, with a group in each lane.

use alloc::{vec, vec::Vec};

use super::block::{Block, Line, on_blocks};
use super::{Vector, VectorError};
use crate::Prime;
use crate::lanes::LANES;

/// The elements that are transposed together.
const TILE: usize = LANES * LANES;
/// A stage adds 2 to the weight of lanes, whose limit is far off.
const LONGEST: usize = 1 << 30;

/// The tables for transforms of any power of two up to a length.
///
/// A transform of length n takes coefficients, lowest first, to the values at 1, ω, ω², …, where ω
/// is the field's [`MULTIPLICATIVE_GENERATOR`](ff::PrimeField::MULTIPLICATIVE_GENERATOR) to the
/// power (p − 1)/n. Each fails, and changes nothing, on a vector of any other length.
#[derive(Clone)]
pub struct Fft<F> {
    most: usize,
    /// ζₖ, for the stages whose halves are whole blocks.
    twiddles: Vector<F>,
    /// For each tile, the seven blocks of twiddles of its last three stages.
    in_tiles: Vector<F>,
}

fn check(found: usize, most: usize) -> Result<(), VectorError> {
    let fits = found.is_power_of_two() && found <= most;
    fits.then_some(())
        .ok_or(VectorError::FftLength { found, most })
}

/// The low `bits` of `i`, reversed.
fn reversed(i: usize, bits: u32) -> usize {
    i.reverse_bits().unbounded_shr(usize::BITS - bits)
}

impl<F: Prime> Fft<F> {
    /// For lengths up to `most`, a power of two that divides p − 1 and is at most 2³⁰.
    pub fn new(most: usize) -> Result<Self, VectorError> {
        let mut zeta = Self::twiddles(most)?;
        // A short vector is padded to a tile. Its own values read no twiddle past its own.
        zeta.resize(zeta.len().max(TILE / 2), F::ZERO);
        let mut in_tiles = Vec::with_capacity(zeta.len() / 4 * 7);
        for tile in 0..2 * zeta.len() / TILE {
            for (groups, group) in [(1, 0), (2, 0), (2, 1), (4, 0), (4, 1), (4, 2), (4, 3)] {
                in_tiles
                    .extend((0..LANES).map(|lane| zeta[groups * (LANES * tile + lane) + group]));
            }
        }
        let twiddles = Vector::from_slice(&zeta[..zeta.len() / LANES]);
        Ok(Self {
            most,
            in_tiles: Vector::on(twiddles.backend, &in_tiles),
            twiddles,
        })
    }

    /// The first half of the n-th roots of unity in bit-reversed order, but for their signs: root 2k
    /// of that order is item k of this list, and root 2k + 1 is its negative.
    pub fn twiddles(n: usize) -> Result<Vec<F>, VectorError> {
        check(n, 1 << F::S.min(LONGEST.ilog2()))?;
        let mut zeta = vec![F::ONE];
        for bits in 2..=n.ilog2() {
            let root = F::ROOT_OF_UNITY.squared_repeatedly((F::S - bits) as usize);
            (0..zeta.len()).for_each(|k| zeta.push(zeta[k] * root));
        }
        Ok(zeta)
    }

    /// From coefficients to values.
    pub fn forward(&self, vector: &mut Vector<F>) -> Result<(), VectorError> {
        self.forward_bit_reversed(vector)?;
        vector.bit_reverse()
    }

    /// [`forward`](Self::forward), with the value at ωⁱ at the place that has the bits of i reversed.
    pub fn forward_bit_reversed(&self, vector: &mut Vector<F>) -> Result<(), VectorError> {
        let len = vector.len;
        check(len, self.most)?;
        if vector.backend != self.twiddles.backend {
            *vector = vector.suited_to(self.twiddles.backend).into_owned();
        }
        vector.resize(len.max(TILE));
        let lines = &mut vector.lines[..];
        let fft = self;
        on_blocks!(vector.backend, |fft: &'a Fft<F>,
                                    lines: &'a mut [Line]|
         -> () { fft.split::<B>(lines, 0) });
        vector.resize(len);
        Ok(())
    }

    /// From values to coefficients.
    pub fn inverse(&self, vector: &mut Vector<F>) -> Result<(), VectorError> {
        let over_n = self.inverse_times_n(vector)?;
        vector.scale(&over_n);
        Ok(())
    }

    /// From coefficients to the values at `shift`·ωⁱ.
    pub fn forward_on_coset(&self, vector: &mut Vector<F>, shift: &F) -> Result<(), VectorError> {
        check(vector.len, self.most)?;
        vector.scale_by_powers(&F::ONE, shift);
        self.forward(vector)
    }

    /// From the values at `shift`·ωⁱ to coefficients. The shift must not be zero.
    pub fn inverse_on_coset(&self, vector: &mut Vector<F>, shift: &F) -> Result<(), VectorError> {
        let ratio = shift.invert().into_option().ok_or(VectorError::ZeroShift)?;
        let over_n = self.inverse_times_n(vector)?;
        vector.scale_by_powers(&over_n, &ratio);
        Ok(())
    }

    /// The forward transform, read backwards. Returns 1/n.
    fn inverse_times_n(&self, vector: &mut Vector<F>) -> Result<F, VectorError> {
        self.forward(vector)?;
        let n = vector.len;
        vector.permute(|i| i.wrapping_neg() & (n - 1));
        Ok((0..n.ilog2()).map(|_| F::TWO_INV).product())
    }

    /// All stages of group `k`, depth first so that they run in the cache.
    #[inline(never)]
    fn split<B: Block<F>>(&self, lines: &mut [Line], k: usize) {
        if lines.len() == LANES * B::LINES {
            return self.split_tile::<B>(lines, k);
        }
        self.stage::<B>(lines, k);
        let (low, high) = lines.split_at_mut(lines.len() / 2);
        self.split::<B>(low, 2 * k);
        self.split::<B>(high, 2 * k + 1);
    }

    fn split_tile<B: Block<F>>(&self, tile: &mut [Line], k: usize) {
        for groups in [1, 2, 4] {
            for (group, lines) in tile.chunks_exact_mut(LANES / groups * B::LINES).enumerate() {
                self.stage::<B>(lines, groups * k + group);
            }
        }
        transpose::<F, B>(tile, false);
        for groups in [1, 2, 4] {
            for (group, lines) in tile.chunks_exact_mut(LANES / groups * B::LINES).enumerate() {
                let twiddles = &self.in_tiles.lines[(7 * k + groups - 1 + group) * B::LINES..];
                butterflies::<F, B>(lines, Some((twiddles, None)));
            }
        }
        transpose::<F, B>(tile, true);
    }

    fn stage<B: Block<F>>(&self, lines: &mut [Line], k: usize) {
        butterflies::<F, B>(lines, (k > 0).then_some((&self.twiddles.lines, Some(k))));
    }
}

/// From the halves a and b to a ± ζb. ζ is 1, or the first block of some lines, or one element.
#[inline(never)]
fn butterflies<F, B: Block<F>>(lines: &mut [Line], zeta: Option<(&[Line], Option<usize>)>) {
    B::scope(
        #[inline(always)]
        move || {
            let (low, high) = lines.split_at_mut(lines.len() / 2);
            let factor = &match zeta {
                Some((lines, Some(element))) => B::splat(lines, element),
                Some((lines, None)) => B::load(lines, 0),
                None => B::zero(),
            };
            for n in 0..low.len() / B::LINES {
                let b = B::load(high, n);
                let (b, a) = (
                    &if zeta.is_some() {
                        b.times(factor)
                    } else {
                        b.carried()
                    },
                    B::load(low, n),
                );
                a.plus(b).store(low, n);
                a.minus(b).store(high, n);
            }
        },
    );
}

/// Transposes a tile, and makes its values fresh if it `is_done`.
#[inline(never)]
fn transpose<F, B: Block<F>>(tile: &mut [Line], is_done: bool) {
    B::scope(
        #[inline(always)]
        move || {
            for i in 0..B::LINES {
                let lines = B::transposed(core::array::from_fn(|n| tile[n * B::LINES + i].0));
                (0..LANES).for_each(|n| tile[n * B::LINES + i].0 = lines[n]);
            }
            for n in 0..if is_done { LANES } else { 0 } {
                B::load(tile, n).carried().store(tile, n);
            }
        },
    );
}

impl<F: Prime> Vector<F> {
    /// Moves each element to the place that has the bits of its own reversed. The length must be a
    /// power of two.
    pub fn bit_reverse(&mut self) -> Result<(), VectorError> {
        check(self.len, LONGEST)?;
        if self.len < TILE {
            let bits = self.len.ilog2();
            self.permute(|i| reversed(i, bits));
            return Ok(());
        }
        // The top three bits and the bottom three change places, which transposes eight far blocks.
        let lines = &mut self.lines[..];
        on_blocks!(self.backend, |lines: &'a mut [Line]| -> () {
            let stride = lines.len() / B::LINES / LANES;
            for first in 0..stride {
                let second = reversed(first, stride.ilog2());
                for i in 0..if first <= second { B::LINES } else { 0 } {
                    let place = |middle, row| (reversed(row, 3) * stride + middle) * B::LINES + i;
                    let a = B::transposed(core::array::from_fn(|row| lines[place(first, row)].0));
                    let b = B::transposed(core::array::from_fn(|row| lines[place(second, row)].0));
                    for row in 0..LANES {
                        (lines[place(second, row)].0, lines[place(first, row)].0) =
                            (a[row], b[row]);
                    }
                }
            }
        });
        Ok(())
    }
}
