//! The cells of a blob, their proofs, and recovering both from half (EIP-7594).
//!
//! Cell k holds the values of f on the coset where X⁶⁴ = zₖ, the k-th of the 128th roots of unity in
//! bit-reversed order. Its proof commits to the quotient of f by X⁶⁴ − zₖ, which is Σ zₖ^(t−1)·hₜ for
//! hₜ = Σ f_(j+64t)·sʲG. Feist and Khovratovich (ePrint 2023/033) find the hₜ as the sum of 64
//! correlations, one for each j modulo 64, by transforms of length 128.

use alloc::boxed::Box;
use alloc::{format, vec, vec::Vec};

use ena_bls12_381::{G1Affine, G1Projective, Scalar};
use ena_engine::curves::internal::threads;
use ena_engine::ff::PrimeField;
use ena_engine::field::Ring;
use ena_engine::field::vector::{Vector, VectorError};

use crate::blobs::{over, roots};
use crate::{
    BYTES_PER_BLOB, CELLS_PER_EXT_BLOB as CELLS, FIELD_ELEMENTS_PER_BLOB as N,
    FIELD_ELEMENTS_PER_CELL as CELL,
};
use crate::{Blob, Cell, Error, KzgProof, KzgSettings, SIZES_FIT, read};

type Cells = Box<[Cell; CELLS]>;
type Proofs = Box<[KzgProof; CELLS]>;

/// The low bits of `i`, for an index below the power of two `n`, reversed.
pub(crate) fn reversed(i: usize, n: usize) -> usize {
    i.reverse_bits() >> (usize::BITS - n.ilog2())
}

fn boxed<T, const LENGTH: usize>(items: impl Iterator<Item = T>) -> Box<[T; LENGTH]> {
    Box::<[T]>::from_iter(items)
        .try_into()
        .ok()
        .expect(SIZES_FIT)
}

fn cut_into_cells(parts: &[&[u8]]) -> Cells {
    boxed(
        parts
            .iter()
            .flat_map(|bytes| bytes.as_chunks().0)
            .map(|&bytes| Cell::new(bytes)),
    )
}

/// For each frequency, its 64 points in the transforms of the powers sʲG, run backwards.
pub(crate) fn transformed_powers(powers: &[G1Affine]) -> Vec<G1Affine> {
    let mut transforms = vec![[G1Projective::identity(); CELLS]; CELL];
    threads::for_each(transforms.iter_mut().enumerate(), |(offset, points)| {
        for row in 0..N / CELL - 1 {
            points[(CELLS - row) % CELLS] = powers[CELL * row + offset].into();
        }
        G1Projective::fft(points).expect(SIZES_FIT);
    });
    read::normalized(&Vec::from_iter(
        (0..CELLS * CELL).map(|i| transforms[i % CELL][i / CELL]),
    ))
}

impl KzgSettings {
    /// From values in bit-reversed order to coefficients, on the coset of `shift`.
    pub(crate) fn interpolate(
        &self,
        values: &mut Vector<Scalar>,
        shift: Option<&Scalar>,
    ) -> Result<(), VectorError> {
        values.bit_reverse()?;
        match shift {
            Some(shift) => self.fft.inverse_on_coset(values, shift),
            None => self.fft.inverse(values),
        }
    }

    fn coefficients(&self, blob: &Blob) -> Result<Vector<Scalar>, Error> {
        let mut values = read::scalars("blob", &blob[..])?;
        self.interpolate(&mut values, None).expect(SIZES_FIT);
        Ok(values)
    }

    /// The first 64 cells are the blob, and the others its values on one coset.
    fn cells(&self, blob: &[u8; BYTES_PER_BLOB], mut coefficients: Vector<Scalar>) -> Cells {
        let shift =
            Scalar::ROOT_OF_UNITY.squared_repeatedly((Scalar::S - (2 * N).ilog2()) as usize);
        coefficients.scale_by_powers(&Scalar::one(), &shift);
        self.fft
            .forward_bit_reversed(&mut coefficients)
            .expect(SIZES_FIT);
        cut_into_cells(&[blob, &coefficients.to_be_bytes()])
    }

    fn proofs(&self, mut coefficients: Vector<Scalar>) -> Proofs {
        // The inverse transform below leaves out its 1/128.
        coefficients.scale(&over(CELLS));
        let (coefficients, mut scalars) =
            (coefficients.to_vec(), vec![Scalar::zero(); CELLS * CELL]);
        for offset in 0..CELL {
            let mut column = Vector::from_slice(&Vec::from_iter(
                coefficients[offset..N].iter().step_by(CELL).copied(),
            ));
            column.resize(CELLS);
            self.fft.forward(&mut column).expect(SIZES_FIT);
            scalars[offset..]
                .iter_mut()
                .step_by(CELL)
                .zip(column.to_vec())
                .for_each(|(place, value)| *place = value);
        }
        let mut points = self.cell_table().msm_vartime(&scalars).expect(SIZES_FIT);
        // A forward transform leaves hₜ at the place −t.
        G1Projective::fft(&mut points).expect(SIZES_FIT);
        points.reverse();
        points[N / CELL - 1..].fill(G1Projective::identity());
        G1Projective::fft(&mut points).expect(SIZES_FIT);
        let points = read::normalized(&points);
        boxed((0..CELLS).map(|k| points[reversed(k, CELLS)].to_compressed().into()))
    }

    /// The 128 cells of a blob.
    pub fn compute_cells(&self, blob: &Blob) -> Result<Cells, Error> {
        Ok(self.cells(blob, self.coefficients(blob)?))
    }

    /// The cells of a blob, and the proof of each. The first call builds a table.
    pub fn compute_cells_and_kzg_proofs(&self, blob: &Blob) -> Result<(Cells, Proofs), Error> {
        let coefficients = self.coefficients(blob)?;
        Ok((
            self.cells(blob, coefficients.clone()),
            self.proofs(coefficients),
        ))
    }

    /// All cells and proofs, from at least 64 of the cells, whose indices must rise. It does not
    /// check that they are of one blob.
    pub fn recover_cells_and_kzg_proofs(
        &self,
        cell_indices: &[u64],
        cells: &[Cell],
    ) -> Result<(Cells, Proofs), Error> {
        read::same_lengths(&[(cell_indices.len(), "cell indices"), (cells.len(), "cells")])?;
        if !(CELLS / 2..=CELLS).contains(&cells.len()) {
            return Err(Error::InvalidCellIndices(format!(
                "recovery takes 64 to 128 cells, not {}",
                cells.len()
            )));
        }
        check_indices(cell_indices)?;
        if let Some(i) = (1..cells.len()).find(|&i| cell_indices[i] <= cell_indices[i - 1]) {
            return Err(Error::InvalidCellIndices(format!(
                "cell {i}: its index {} is not above the one before",
                cell_indices[i]
            )));
        }
        let mut all = vec![Cell::default().into_inner(); CELLS];
        cell_indices
            .iter()
            .zip(cells)
            .for_each(|(&k, cell)| all[k as usize] = **cell);
        let values = Vector::from_be_bytes(all.as_flattened()).map_err(|_| {
            let errors = cells
                .iter()
                .enumerate()
                .map(|(i, cell)| read::scalars(format_args!("cell {i}"), &cell[..]));
            errors
                .filter_map(Result::err)
                .next()
                .expect("a cell has that scalar")
        })?;
        let coefficients = self.recover(values, cell_indices).expect(SIZES_FIT);
        let mut values = coefficients.clone();
        self.fft.forward_bit_reversed(&mut values).expect(SIZES_FIT);
        Ok((
            cut_into_cells(&[&values.to_be_bytes()]),
            self.proofs(coefficients),
        ))
    }

    /// With Z = Π (X⁶⁴ − zₖ) over the missing cells, f·Z is known everywhere. It is divided by Z on a
    /// coset, where that has no zero. On each cell Z is constant.
    fn recover(
        &self,
        mut values: Vector<Scalar>,
        present: &[u64],
    ) -> Result<Vector<Scalar>, VectorError> {
        let (roots, shift) = (roots(CELLS), Scalar::MULTIPLICATIVE_GENERATOR);
        let missing = Vec::from_iter(
            (0..)
                .zip(&roots)
                .filter(|(k, _)| !present.contains(k))
                .map(|(_, root)| root),
        );
        let vanishing = |factor: Scalar| {
            let value = |x: Scalar| missing.iter().map(|&root| x - root).product::<Scalar>();
            Vec::from_iter(roots.iter().map(|root| value(factor * root)))
        };
        let on_each_cell = |values: Vec<Scalar>| {
            Vector::from_slice(&Vec::from_iter((0..2 * N).map(|i| values[i / CELL])))
        };
        values.mul(&on_each_cell(vanishing(Scalar::one())))?;
        self.interpolate(&mut values, None)?;
        values.scale_by_powers(&Scalar::one(), &shift);
        self.fft.forward_bit_reversed(&mut values)?;
        let mut inverses = vanishing(shift.squared_repeatedly(CELL.ilog2() as usize));
        ena_engine::field::batch_invert(&mut inverses);
        values.mul(&on_each_cell(inverses))?;
        self.interpolate(&mut values, Some(&shift))?;
        Ok(values)
    }
}

pub(crate) fn check_indices(indices: &[u64]) -> Result<(), Error> {
    match indices.iter().position(|&index| index >= CELLS as u64) {
        Some(i) => Err(Error::InvalidCellIndices(format!(
            "cell {i}: its index {} is not below 128",
            indices[i]
        ))),
        None => Ok(()),
    }
}
