//! Integers as signed digits. Every address depends on the position alone.

/// Word i of a little-endian integer, and zero past its end.
#[inline]
pub(crate) fn word_of(words: &[u64]) -> impl Fn(usize) -> u64 + Copy {
    |i| words.get(i).copied().unwrap_or(0)
}

/// The 64 bits from `position` up.
#[inline]
pub(crate) fn bits_from(word: impl Fn(usize) -> u64, position: usize) -> u64 {
    let pair = u128::from(word(position / 64 + 1)) << 64 | u128::from(word(position / 64));
    (pair >> (position % 64)) as u64
}

/// Booth's digit, in −2^(width−1)…2^(width−1): the window's bits in two's complement, plus the bit
/// below. Adjacent windows that end above the top bit sum to the integer.
#[inline]
pub(crate) fn signed_digit(word: impl Fn(usize) -> u64, position: usize, width: usize) -> i64 {
    let bits = match position {
        0 => word(0) << 1,
        _ => bits_from(word, position - 1),
    };
    let window = (bits << (63 - width)) as i64 >> (64 - width);
    window.wrapping_add((bits & 1) as i64)
}

/// `−digit` if `mask` is all ones, `digit` if it is zero.
#[inline]
pub(crate) fn negate_if(digit: i64, mask: i64) -> i64 {
    (digit ^ mask).wrapping_sub(mask)
}
