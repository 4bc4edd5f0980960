//! Verifying cells. With the weights w, the polynomials I through the cells, and their cosets
//! X⁶⁴ = z, the check is e(Σ w·(C − I(s)·G + z·π), H) = e(Σ w·π, s⁶⁴H).

use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};

use ena_bls12_381::{G1Projective, Scalar};
use ena_engine::field::vector::Vector;

use crate::blobs::roots;
use crate::cells::{check_indices, reversed};
use crate::{
    Bytes48, CELLS_PER_EXT_BLOB as CELLS, Cell, Error, FIELD_ELEMENTS_PER_CELL as CELL, KzgSettings,
};
use crate::{SIZES_FIT, challenge, read};

impl KzgSettings {
    /// Whether each cell, at its index, is of the blob that its commitment is to. The cells may be of
    /// any blobs, in any order, and may repeat. True for none.
    pub fn verify_cell_kzg_proof_batch(
        &self,
        commitments_bytes: &[Bytes48],
        cell_indices: &[u64],
        cells: &[Cell],
        proofs_bytes: &[Bytes48],
    ) -> Result<bool, Error> {
        read::same_lengths(&[
            (cells.len(), "cells"),
            (commitments_bytes.len(), "commitments"),
            (cell_indices.len(), "cell indices"),
            (proofs_bytes.len(), "proofs"),
        ])?;
        check_indices(cell_indices)?;
        // The first cell of each distinct commitment, and each cell's place among those.
        let (mut known, mut firsts) = (BTreeMap::new(), Vec::new());
        let places = Vec::from_iter(commitments_bytes.iter().enumerate().map(|(i, commitment)| {
            *known.entry(&commitment[..]).or_insert_with(|| {
                firsts.push(i);
                firsts.len() - 1
            })
        }));
        let distinct = Vec::from_iter(firsts.iter().map(|&i| commitments_bytes[i]));
        let (commitments, proofs) = (
            read::commitments(&distinct, |place| firsts[place])?,
            read::proofs(proofs_bytes)?,
        );
        let items = (0..cells.len()).map(|i| {
            (
                places[i] as u64,
                cell_indices[i],
                &cells[i][..],
                &proofs_bytes[i][..],
            )
        });
        let seed = challenge::of_cells(distinct.iter().map(|commitment| &commitment[..]), items)
            .to_be_bytes();
        let weights = Vec::from_iter(challenge::weights(&seed).take(cells.len()));

        // Cells of one index share their interpolation.
        let (mut columns, mut scalars) = (
            vec![None::<Vector<Scalar>>; CELLS],
            vec![Scalar::zero(); distinct.len()],
        );
        for (i, weight) in weights.iter().enumerate() {
            let mut values = read::scalars(format_args!("cell {i}"), &cells[i][..])?;
            values.scale(weight);
            match &mut columns[cell_indices[i] as usize] {
                Some(column) => column.add(&values).expect(SIZES_FIT),
                empty => *empty = Some(values),
            }
            scalars[places[i]] += weight;
        }
        let mut sum = Vector::from_slice(&[Scalar::zero(); CELL]);
        for (k, mut column) in columns
            .into_iter()
            .enumerate()
            .filter_map(|(k, column)| Some((k, column?)))
        {
            self.interpolate(&mut column, None).expect(SIZES_FIT);
            column.scale_by_powers(&Scalar::one(), &self.inverse_shifts[reversed(k, CELLS)]);
            sum.sub(&column).expect(SIZES_FIT);
        }

        let roots = roots(CELLS);
        scalars.extend(sum.to_vec());
        scalars.extend(
            weights
                .iter()
                .zip(cell_indices)
                .map(|(weight, &k)| weight * roots[k as usize]),
        );
        let points = [&commitments[..], &self.powers[..CELL], &proofs].concat();
        let [a, b] = [(&points, &scalars), (&proofs, &weights)]
            .map(|(points, scalars)| G1Projective::msm_vartime(points, scalars).expect(SIZES_FIT));
        Ok(self.cell_check.holds(a, b))
    }
}
