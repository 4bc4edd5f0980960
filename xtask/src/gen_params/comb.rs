//! The table from which `ena-curves` multiplies a generator: signed combs (Hamburg, ePrint 2012/309).

use num_bigint::BigInt;

use super::field::Element;
use super::group::Group;

/// The shape that `ena-curves` expects.
const COMBS: u64 = 4;
const TEETH: u64 = 5;

/// Tooth j of comb i is 2^(spacing·(TEETH·i + j))·G. Entry m of a comb is the sum of its top tooth
/// and of ± each other tooth, with + where m has a one bit.
///
/// There is no table if an entry is the identity, which happens on toy curves only.
pub fn table(group: &Group) -> Option<Vec<[Element; 2]>> {
    let curve = &group.curve;
    let spacing = group.order.bits().div_ceil(COMBS * TEETH);
    let step = BigInt::from(1) << spacing;
    let teeth = std::iter::successors(Some(group.generator.clone()), |tooth| {
        Some(curve.mul(tooth, &step))
    });
    let teeth: Vec<_> = teeth.take((COMBS * TEETH) as usize).collect();
    let mut entries = Vec::new();
    for comb in teeth.chunks(TEETH as usize) {
        let (top, others) = comb.split_last()?;
        let mut sums = vec![top.clone()];
        for tooth in others {
            let signed = [curve.neg(tooth), tooth.clone()];
            sums = signed
                .iter()
                .flat_map(|tooth| sums.iter().map(|sum| curve.add(sum, tooth)))
                .collect();
        }
        entries.extend(sums);
    }
    entries.iter().map(|entry| curve.affine(entry)).collect()
}
