//! The trusted setup, and the tables that are made from it when they are first needed.

use alloc::boxed::Box;
use alloc::{format, vec::Vec};
use core::fmt;

use ena_bls12_381::{Bls12, G1Affine, G1Projective, G2Affine, Scalar};
use ena_engine::curves::{Affine, Encoding, FixedBases, G1};
use ena_engine::ff::PrimeField;
use ena_engine::field::Ring;
use ena_engine::field::vector::Fft;
use once_cell::race::OnceBox;

use crate::cells::{reversed, transformed_powers};
use crate::verifier::Check;
use crate::{
    CELLS_PER_EXT_BLOB as CELLS, Error, FIELD_ELEMENTS_PER_BLOB as N,
    FIELD_ELEMENTS_PER_CELL as CELL,
};
use crate::{SIZES_FIT, Verifier};

type Table = FixedBases<G1<Bls12>>;

/// A trusted setup, with the ten functions that use it.
///
/// Each loader takes c-kzg's `precompute`, from 0 to 15. It bounds the memory of the prover's tables
/// by what c-kzg would take: none for 0, and else 2^`precompute`·384 KiB. More than 7 gains nothing.
pub struct KzgSettings {
    /// The Lagrange points in bit-reversed order, and sⁱG.
    lagrange: Vec<G1Affine>,
    pub(crate) powers: Vec<G1Affine>,
    pub(crate) verifier: Verifier,
    /// With s⁶⁴H.
    pub(crate) cell_check: Check,
    pub(crate) fft: Fft<Scalar>,
    /// The first 128 powers of the inverse of the 8,192nd root of unity.
    pub(crate) inverse_shifts: Vec<Scalar>,
    max_bytes: usize,
    lagrange_table: OnceBox<Table>,
    cell_table: OnceBox<Table>,
}

pub(crate) fn refused(cause: impl fmt::Display) -> Error {
    Error::InvalidTrustedSetup(format!("bad trusted setup: {cause}"))
}

/// The `count` compressed points of a section.
fn section<C: Encoding>(name: &str, bytes: &[u8], count: usize) -> Result<Vec<Affine<C>>, Error> {
    let size = size_of::<C::Compressed>();
    if bytes.len() != count * size {
        return Err(refused(format_args!(
            "{name} has {} bytes, and not {count} points of {size}",
            bytes.len()
        )));
    }
    let points = Affine::decode_batch(&Vec::from_iter(bytes.chunks(size)))
        .into_iter()
        .enumerate();
    points
        .map(|(i, point)| {
            point.map_err(|cause| refused(format_args!("point {i} of {name}: {cause}")))
        })
        .collect()
}

impl KzgSettings {
    /// From the compressed points of the three sections, each in natural order.
    ///
    /// Every point must be in its group. The powers must begin with the generators and agree in s,
    /// and the Lagrange points must sum to G. That each later power is right is not checked.
    pub fn load_trusted_setup(
        g1_monomial_bytes: &[u8],
        g1_lagrange_bytes: &[u8],
        g2_monomial_bytes: &[u8],
        precompute: u64,
    ) -> Result<Self, Error> {
        let max_bytes = match precompute {
            0 => 0,
            1..16 => (384 << 10) << precompute.min(8),
            _ => {
                return Err(refused(format_args!(
                    "precompute is {precompute}, which is above 15"
                )));
            }
        };
        let in_g2: Vec<G2Affine> = section("g2_monomial", g2_monomial_bytes, CELL + 1)?;
        let lagrange: Vec<G1Affine> = section("g1_lagrange", g1_lagrange_bytes, N)?;
        let powers: Vec<G1Affine> = section("g1_monomial", g1_monomial_bytes, N)?;
        let (g, verifier) = (G1Affine::generator(), Verifier::new(&in_g2[1]));
        let cell_check = Check::new(&in_g2[CELL]);
        for (holds, cause) in [
            (
                lagrange[0] != g || powers[0] == g,
                "the sections g1_lagrange and g1_monomial are swapped",
            ),
            (
                powers[0] == g,
                "g1_monomial does not begin with the generator",
            ),
            (
                in_g2[0] == G2Affine::generator(),
                "g2_monomial does not begin with the generator",
            ),
            (
                G1Projective::sum_vartime(&lagrange) == g.into(),
                "the points of g1_lagrange do not sum to the generator",
            ),
            (
                verifier.is_next_power(g, powers[1])
                    && cell_check.holds(powers[CELL].into(), g.into()),
                "g1_monomial and g2_monomial are not powers of one secret",
            ),
        ] {
            holds.then_some(()).ok_or_else(|| refused(cause))?;
        }
        let ratio =
            Scalar::ROOT_OF_UNITY_INV.squared_repeatedly((Scalar::S - (2 * N).ilog2()) as usize);
        let inverse_shifts =
            core::iter::successors(Some(Scalar::one()), |power| Some(power * ratio));
        Ok(Self {
            lagrange: (0..N).map(|i| lagrange[reversed(i, N)]).collect(),
            powers,
            verifier,
            cell_check,
            fft: Fft::new(2 * N).expect(SIZES_FIT),
            inverse_shifts: inverse_shifts.take(CELLS).collect(),
            max_bytes,
            lagrange_table: OnceBox::new(),
            cell_table: OnceBox::new(),
        })
    }

    pub(crate) fn lagrange_table(&self) -> &Table {
        self.lagrange_table
            .get_or_init(|| Box::new(Table::new(&self.lagrange, N, self.max_bytes / 4)))
    }

    pub(crate) fn cell_table(&self) -> &Table {
        let table = || {
            Table::new(
                &transformed_powers(&self.powers),
                CELL,
                self.max_bytes / 4 * 3,
            )
        };
        self.cell_table.get_or_init(|| Box::new(table()))
    }
}

/// Two are equal if their points of G1 are.
impl PartialEq for KzgSettings {
    fn eq(&self, other: &Self) -> bool {
        (&self.lagrange, &self.powers) == (&other.lagrange, &other.powers)
    }
}

impl Eq for KzgSettings {}

impl core::hash::Hash for KzgSettings {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.powers[1].to_compressed().hash(state);
    }
}

impl fmt::Debug for KzgSettings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("KzgSettings");
        fields.field("lagrange_table", &self.lagrange_table.get());
        fields
            .field("cell_table", &self.cell_table.get())
            .finish_non_exhaustive()
    }
}
