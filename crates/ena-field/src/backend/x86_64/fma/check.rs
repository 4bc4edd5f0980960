//! The check of each column against exact integers, which ena's own tests make.

use super::quad::Quad;
use crate::unroll::unroll;

/// Adds the product of two doubles in each lane, as integers.
#[inline(always)]
pub(super) fn add_exactly(sum: &mut [i128; 4], (a, b): (Quad, Quad)) {
    let (a, b) = (a.to_array(), b.to_array());
    unroll!(always lane < 4 => {
        let a = f64::from_bits(a.as_slice()[lane]) as i64 as i128;
        let b = f64::from_bits(b.as_slice()[lane]) as i64 as i128;
        let sum = &mut sum.as_mut_slice()[lane];
        *sum = sum.wrapping_add(a.wrapping_mul(b));
    });
}

/// Asserts that the `found` integers, less `bias`, are the `exact` columns in radix 2^`digit_bits`:
/// the difference carries out of every column, and nothing out of the last.
#[inline(never)]
pub(super) fn check_columns(
    found: &[Quad],
    bias: u64,
    digit_bits: u32,
    exact: &dyn Fn(usize) -> [i128; 4],
) {
    let mut carries = [0i128; 4];
    for (column, found) in found.iter().enumerate() {
        let (exact, found) = (exact(column), found.to_array());
        for lane in 0..4 {
            let difference =
                carries[lane] + exact[lane] - i128::from(found[lane].wrapping_sub(bias) as i64);
            carries[lane] = difference >> digit_bits;
            assert!(
                carries[lane] << digit_bits == difference,
                "doubles: column {column} is not exact"
            );
        }
    }
    assert!(carries == [0; 4], "doubles: the last column is not exact");
}
