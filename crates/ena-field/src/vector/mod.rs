//! Vectors of field elements that stay in lanes from their bytes to their result, and their FFTs.
//!
//! The time of each operation depends on the lengths alone.
//!
//! ```
//! use ena_field::vector::{Fft, Vector};
//!
//! ena_field::prime_field! { type F = Fp<Modulus97>; modulus = decimal "97"; generator = 5; }
//!
//! // (1 + 2X)², by its values at the fourth roots of unity.
//! let (fft, mut values) = (Fft::new(4)?, Vector::from_slice(&[1, 2, 0, 0].map(F::from)));
//! fft.forward(&mut values)?;
//! values.mul(&values.clone())?;
//! fft.inverse(&mut values)?;
//! assert_eq!(values.to_vec(), [1, 4, 4, 0].map(F::from));
//! # Ok::<(), ena_field::vector::VectorError>(())
//! ```

mod arithmetic;
mod block;
mod error;
mod fft;

use alloc::borrow::Cow;
use alloc::{vec, vec::Vec};
use core::fmt;
use core::marker::PhantomData;

use block::{Line, on_blocks};
pub use error::VectorError;
pub use fft::Fft;

use crate::lanes::LANES;
use crate::{Backend, Prime};

/// A list of elements of a prime field, in the form that the CPU multiplies fastest.
#[derive(Clone)]
pub struct Vector<F> {
    /// Blocks of eight fresh values, with zeros after the last element.
    lines: Vec<Line>,
    len: usize,
    /// The back end whose blocks they are.
    backend: Backend,
    field: PhantomData<F>,
}

impl<F: Prime> Vector<F> {
    fn on(backend: Backend, elements: &[F]) -> Self {
        let lines = on_blocks!(backend, |elements: &'a [F]| -> Vec<Line> {
            let mut lines = vec![Line::default(); elements.len().div_ceil(LANES) * B::LINES];
            let (whole, rest) = elements.as_chunks();
            let last = core::array::from_fn(|i| rest.get(i).copied().unwrap_or(F::ZERO));
            for (n, block) in whole
                .iter()
                .chain(rest.first().and(Some(&last)))
                .enumerate()
            {
                B::from_elements(block).store(&mut lines, n);
            }
            lines
        });
        Self {
            lines,
            len: elements.len(),
            backend,
            field: PhantomData,
        }
    }

    /// This vector in the blocks of `backend`. It has others only if `Backend::run` has intervened.
    fn suited_to(&self, backend: Backend) -> Cow<'_, Self> {
        match self.backend == backend {
            true => Cow::Borrowed(self),
            false => Cow::Owned(Self::on(backend, &self.to_vec())),
        }
    }

    /// The vector of these elements.
    pub fn from_slice(elements: &[F]) -> Self {
        Self::on(Backend::active(), elements)
    }

    /// Reads [`Prime::BYTES`] big-endian bytes for each element. The time shows where the first one
    /// is that is not below the modulus.
    pub fn from_be_bytes(bytes: &[u8]) -> Result<Self, VectorError> {
        if !bytes.len().is_multiple_of(F::BYTES) {
            return Err(VectorError::Bytes {
                each: F::BYTES,
                found: bytes.len(),
            });
        }
        // An integer x is the Montgomery form of x/R. One product in lanes makes up for that.
        let mut elements = Vec::with_capacity(bytes.len() / F::BYTES);
        for (index, bytes) in bytes.chunks_exact(F::BYTES).enumerate() {
            let mut words = F::ORDER;
            crate::limbs::read_be(bytes, words.as_mut());
            let pairs = words.as_ref().iter().zip(F::MODULUS_WORDS);
            if !pairs.fold(false, |borrow, (word, p)| word.borrowing_sub(*p, borrow).1) {
                return Err(VectorError::OutOfRange { index });
            }
            elements.push(F::from_raw_words(|i| words.as_ref()[i]));
        }
        let word = F::from(1 << 32).square();
        let radix = F::MODULUS_WORDS
            .iter()
            .fold(F::ONE, |radix, _| radix * word);
        let mut vector = Self::from_slice(&elements);
        vector.scale(&radix);
        Ok(vector)
    }

    /// The elements.
    pub fn to_vec(&self) -> Vec<F> {
        let lines = &self.lines[..];
        let mut elements = on_blocks!(self.backend, |lines: &'a [Line]| -> Vec<F> {
            let mut elements = Vec::with_capacity(lines.len() / B::LINES * LANES);
            for n in 0..lines.len() / B::LINES {
                elements.extend_from_slice(&B::load(lines, n).to_elements());
            }
            elements
        });
        elements.truncate(self.len);
        elements
    }

    /// [`Prime::BYTES`] big-endian bytes for each element.
    pub fn to_be_bytes(&self) -> Vec<u8> {
        // The Montgomery form of x/R is the integer x.
        let (mut divided, mut bytes) = (self.clone(), vec![0; self.len * F::BYTES]);
        divided.scale(&F::from_raw_words(|i| u64::from(i == 0)));
        for (bytes, element) in bytes.chunks_exact_mut(F::BYTES).zip(divided.to_vec()) {
            for (chunk, word) in bytes.rchunks_mut(8).zip(element.raw_words()) {
                chunk.copy_from_slice(&word.to_be_bytes()[8 - chunk.len()..]);
            }
        }
        bytes
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Drops elements from the end, or adds zeros there.
    pub fn resize(&mut self, len: usize) {
        let each = self.lines_of_a_block();
        self.lines
            .resize(len.div_ceil(LANES) * each, Line::default());
        self.len = len;
        self.clear_padding();
    }

    fn lines_of_a_block(&self) -> usize {
        on_blocks!(self.backend, || -> usize { B::LINES })
    }

    fn clear_padding(&mut self) {
        if let used @ 1.. = self.len % LANES {
            let each = self.lines.len() / self.len.div_ceil(LANES);
            self.lines
                .iter_mut()
                .rev()
                .take(each)
                .for_each(|line| line.0[used..].fill(0));
        }
    }

    /// Takes element i from the place `source(i)`.
    fn permute(&mut self, source: impl Fn(usize) -> usize) {
        let (each, before) = (self.lines_of_a_block(), self.lines.clone());
        for (to, from) in (0..self.len).map(|i| (i, source(i))) {
            let lines = self.lines[to / LANES * each..][..each].iter_mut();
            for (line, old) in lines.zip(&before[from / LANES * each..]) {
                line.0[to % LANES] = old.0[from % LANES];
            }
        }
    }
}

impl<F: Prime> PartialEq for Vector<F> {
    fn eq(&self, other: &Self) -> bool {
        self.to_vec() == other.to_vec()
    }
}

impl<F: Prime> Eq for Vector<F> {}

impl<F: Prime> fmt::Debug for Vector<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_vec().fmt(f)
    }
}
