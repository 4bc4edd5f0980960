//! Eight elements of a vector: in lanes, or one after another where there are none.

use core::array::from_fn;

use crate::backend::columns::each_digit;
use crate::backend::vector::radix;
use crate::counts::Array;
use crate::lanes::row::transposed;
use crate::lanes::{LANES, Lanes, Simd};
use crate::{Invert, Linear, Prime, Ring};

/// One digit or word of each of eight elements. Those of zero are zero.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Line(pub [u64; LANES]);

pub(super) trait Block<F>: Invert {
    /// The lines that it is kept in.
    const LINES: usize;

    fn from_elements(elements: &[F; LANES]) -> Self;
    fn to_elements(&self) -> [F; LANES];
    /// From `line(i)`, as a fresh value.
    fn from_lines(line: impl Fn(usize) -> [u64; LANES]) -> Self;
    fn line(&self, i: usize) -> [u64; LANES];

    #[inline(always)]
    fn transposed(lines: [[u64; LANES]; LANES]) -> [[u64; LANES]; LANES] {
        from_fn(|i| from_fn(|j| lines[j][i]))
    }

    /// Block `n` of the `lines`.
    #[inline(always)]
    fn load(lines: &[Line], n: usize) -> Self {
        let lines = &lines[n * Self::LINES..][..Self::LINES];
        Self::from_lines(
            #[inline(always)]
            |i| lines[i].0,
        )
    }

    /// Element `n` of the `lines`, eight times.
    #[inline(always)]
    fn splat(lines: &[Line], n: usize) -> Self {
        let lines = &lines[n / LANES * Self::LINES..][..Self::LINES];
        Self::from_lines(
            #[inline(always)]
            |i| [lines[i].0[n % LANES]; LANES],
        )
    }

    #[inline(always)]
    fn store(&self, lines: &mut [Line], n: usize) {
        for (i, line) in lines[n * Self::LINES..][..Self::LINES]
            .iter_mut()
            .enumerate()
        {
            line.0 = self.line(i);
        }
    }
}

impl<F: Prime, V: Simd> Block<F> for Lanes<F, V> {
    const LINES: usize = radix::<F, V>().digits;

    fn from_elements(elements: &[F; LANES]) -> Self {
        Self::from_elements(elements.each_ref())
    }

    fn to_elements(&self) -> [F; LANES] {
        self.to_elements()
    }

    #[inline(always)]
    fn from_lines(line: impl Fn(usize) -> [u64; LANES]) -> Self {
        Self::fresh(each_digit::<F, V>(
            #[inline(always)]
            |i| V::from_array(line(i)),
        ))
    }

    #[inline(always)]
    fn line(&self, i: usize) -> [u64; LANES] {
        self.digits.items()[i].to_array()
    }

    #[inline(always)]
    fn transposed(mut lines: [[u64; LANES]; LANES]) -> [[u64; LANES]; LANES] {
        let mut matrix = [V::from_array(lines[0]); LANES];
        for (vector, line) in matrix.iter_mut().zip(lines) {
            *vector = V::from_array(line);
        }
        for (line, vector) in lines.iter_mut().zip(transposed(matrix)) {
            *line = vector.to_array();
        }
        lines
    }
}

/// Eight elements without lanes.
#[derive(Clone, Copy)]
pub(super) struct Serial<F>([F; LANES]);

impl<F: Prime> Serial<F> {
    fn zip(&self, other: &Self, op: impl Fn(&F, &F) -> F) -> Self {
        Self(from_fn(|i| op(&self.0[i], &other.0[i])))
    }
}

impl<F: Prime> Linear for Serial<F> {
    fn zero() -> Self {
        Self([F::ZERO; LANES])
    }

    fn plus(&self, other: &Self) -> Self {
        self.zip(other, F::plus)
    }

    fn minus(&self, other: &Self) -> Self {
        self.zip(other, F::minus)
    }
}

impl<F: Prime> Ring for Serial<F> {
    type Wide = Self;

    fn one() -> Self {
        Self([F::ONE; LANES])
    }

    fn mul_wide(&self, other: &Self) -> Self {
        self.zip(other, F::times)
    }

    fn reduce(wide: &Self) -> Self {
        *wide
    }
}

impl<F: Prime> Invert for Serial<F> {
    fn inverse_or_zero(&self) -> Self {
        let mut elements = self.0;
        crate::batch_invert(&mut elements);
        Self(elements)
    }

    fn zero_mask(&self) -> u8 {
        self.0
            .iter()
            .rev()
            .fold(0, |mask, x| mask << 1 | x.zero_mask())
    }

    fn masked_with(&self, other: &Self, mask: u8) -> Self {
        Self(from_fn(|i| self.0[i].masked_with(&other.0[i], mask >> i)))
    }
}

impl<F: Prime> Block<F> for Serial<F> {
    const LINES: usize = F::MODULUS_WORDS.len();

    fn from_elements(elements: &[F; LANES]) -> Self {
        Self(*elements)
    }

    fn to_elements(&self) -> [F; LANES] {
        self.0
    }

    #[inline(always)]
    fn from_lines(line: impl Fn(usize) -> [u64; LANES]) -> Self {
        Self(from_fn(|lane| F::from_raw_words(|i| line(i)[lane])))
    }

    #[inline(always)]
    fn line(&self, i: usize) -> [u64; LANES] {
        from_fn(|lane| self.0[lane].raw_words()[i])
    }
}

/// A generic closure over the field `F`, called at once with `B` as the blocks of a back end.
macro_rules! on_blocks {
    ($backend:expr, || -> $Out:ty $body:block) => { on_blocks!($backend, | | -> $Out $body) };
    ($backend:expr, |$($argument:ident: $Type:ty),*| -> $Out:ty $body:block) => {{
        struct Arguments<'a, F> { $($argument: $Type,)* field: core::marker::PhantomData<&'a F> }
        impl<'a, F: Prime> Arguments<'a, F> {
            #[inline(never)]
            fn run<B: $crate::vector::block::Block<F>>(self) -> $Out {
                let Self { $($argument,)* .. } = self;
                B::scope(#[inline(always)] move || $body)
            }
        }
        impl<'a, F: Prime> $crate::lanes::Job for Arguments<'a, F> {
            type Output = $Out;

            fn scalar(self) -> $Out {
                self.run::<$crate::vector::block::Serial<F>>()
            }

            fn lanes<V: $crate::lanes::Simd>(self) -> $Out {
                self.run::<$crate::lanes::Lanes<F, V>>()
            }
        }
        let backend = $backend;
        $crate::backend::job::dispatch_on(backend, Arguments::<F> { $($argument,)* field: core::marker::PhantomData })
    }};
}
pub(super) use on_blocks;
