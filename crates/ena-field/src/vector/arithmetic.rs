//! Arithmetic on vectors, element by element.

use alloc::{borrow::Cow, vec, vec::Vec};

use super::block::{Line, on_blocks};
use super::{Vector, VectorError};
use crate::Prime;
use crate::lanes::LANES;

#[derive(Clone, Copy)]
enum Operation {
    Add,
    Subtract,
    Multiply,
}

// These can fail, which the operators cannot say.
#[allow(clippy::should_implement_trait)]
impl<F: Prime> Vector<F> {
    fn beside<'a>(&self, other: &'a Self) -> Result<Cow<'a, Self>, VectorError> {
        match (self.len, other.len) {
            (first, second) if first != second => {
                Err(VectorError::LengthMismatch { first, second })
            }
            _ => Ok(other.suited_to(self.backend)),
        }
    }

    fn zip(&mut self, other: &Self, operation: Operation) -> Result<(), VectorError> {
        let (other, lines) = (&self.beside(other)?.lines[..], &mut self.lines[..]);
        on_blocks!(self.backend, |lines: &'a mut [Line],
                                  other: &'a [Line],
                                  operation: Operation|
         -> () {
            for n in 0..lines.len() / B::LINES {
                let (a, b) = (B::load(lines, n), &B::load(other, n));
                match operation {
                    Operation::Add => a.plus(b).carried().store(lines, n),
                    Operation::Subtract => a.minus(b).carried().store(lines, n),
                    Operation::Multiply => a.times(b).store(lines, n),
                }
            }
        });
        Ok(())
    }

    /// Adds each element of `other`. Fails if the lengths differ.
    pub fn add(&mut self, other: &Self) -> Result<(), VectorError> {
        self.zip(other, Operation::Add)
    }

    /// Subtracts each element of `other`. Fails if the lengths differ.
    pub fn sub(&mut self, other: &Self) -> Result<(), VectorError> {
        self.zip(other, Operation::Subtract)
    }

    /// Multiplies by each element of `other`. Fails if the lengths differ.
    pub fn mul(&mut self, other: &Self) -> Result<(), VectorError> {
        self.zip(other, Operation::Multiply)
    }

    /// Adds `term` to every element.
    pub fn add_to_each(&mut self, term: &F) {
        let lines = &mut self.lines[..];
        on_blocks!(self.backend, |lines: &'a mut [Line], term: &'a F| -> () {
            let term = &B::from_elements(&[*term; LANES]);
            for n in 0..lines.len() / B::LINES {
                B::load(lines, n).plus(term).carried().store(lines, n);
            }
        });
        self.clear_padding();
    }

    /// Multiplies every element by `factor`.
    pub fn scale(&mut self, factor: &F) {
        self.multiply([*factor; LANES], None);
    }

    /// Multiplies element i by `first`·`ratio`ⁱ.
    pub fn scale_by_powers(&mut self, first: &F, ratio: &F) {
        let mut factors = [*first; LANES];
        (1..LANES).for_each(|i| factors[i] = factors[i - 1] * ratio);
        self.multiply(factors, Some(ratio.squared_repeatedly(3)));
    }

    /// Multiplies each block by the `factors`, which a `step` multiplies from one to the next.
    fn multiply(&mut self, factors: [F; LANES], step: Option<F>) {
        let lines = &mut self.lines[..];
        on_blocks!(self.backend, |lines: &'a mut [Line],
                                  factors: [F; LANES],
                                  step: Option<F>|
         -> () {
            let (mut factors, step) = (
                B::from_elements(&factors),
                step.map(|step| B::from_elements(&[step; LANES])),
            );
            for n in 0..lines.len() / B::LINES {
                B::load(lines, n).times(&factors).store(lines, n);
                if let Some(step) = &step {
                    factors = factors.times(step);
                }
            }
        });
    }

    /// The sum of the elements.
    pub fn sum(&self) -> F {
        self.total(None)
    }

    /// The inner product. Fails if the lengths differ.
    pub fn dot(&self, other: &Self) -> Result<F, VectorError> {
        Ok(self.total(Some(&self.beside(other)?.lines)))
    }

    fn total(&self, factors: Option<&[Line]>) -> F {
        let lines = &self.lines[..];
        on_blocks!(self.backend, |lines: &'a [Line],
                                  factors: Option<&'a [Line]>|
         -> F {
            let mut sum = B::zero();
            for n in 0..lines.len() / B::LINES {
                sum = match factors {
                    Some(factors) => sum.plus(&B::load(lines, n).times(&B::load(factors, n))),
                    None => sum.plus(&B::load(lines, n)),
                };
                if n % 256 == 255 {
                    sum = sum.carried();
                }
            }
            sum.to_elements().iter().sum()
        })
    }

    /// Inverts every element, by Montgomery's trick with one inversion. Zeros stay zero.
    pub fn invert(&mut self) {
        let lines = &mut self.lines[..];
        on_blocks!(self.backend, |lines: &'a mut [Line]| -> () {
            let (mut prefixes, mut product) = (vec![Line::default(); lines.len()], B::one());
            let (mut zeros, one) = (Vec::with_capacity(lines.len() / B::LINES), &B::one());
            for n in 0..lines.len() / B::LINES {
                let x = B::load(lines, n);
                zeros.push(x.zero_mask());
                product
                    .masked_with(&B::zero(), zeros[n])
                    .store(&mut prefixes, n);
                product = product.times(&x.masked_with(one, zeros[n]));
            }
            let mut inverse = product.inverse_or_zero();
            for (n, &zeros) in zeros.iter().enumerate().rev() {
                let x = B::load(lines, n).masked_with(one, zeros);
                inverse.times(&B::load(&prefixes, n)).store(lines, n);
                inverse = inverse.times(&x);
            }
        });
        self.clear_padding();
    }
}
