//! Runs of words, from the least significant.

use dashu_int::Word;

pub(super) const BITS: usize = Word::BITS as usize;

#[inline]
pub(super) fn is_zero(words: &[Word]) -> bool {
    words.iter().all(|&word| word == 0)
}

/// The words up to the last that is not zero, in whole groups of `n`.
#[inline]
pub(super) fn significant(words: &[Word], n: usize) -> &[Word] {
    let mut length = words.len();
    while length > 0 && is_zero(&words[length - n..length]) {
        length -= n;
    }
    &words[..length]
}

#[inline]
pub(super) fn trimmed(mut words: Vec<Word>, n: usize) -> Vec<Word> {
    words.truncate(significant(&words, n).len());
    words
}

/// a += b, as far as both reach. Returns the carry.
#[inline(always)]
pub(super) fn add_to(a: &mut [Word], b: &[Word]) -> bool {
    let mut carry = false;
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, carry) = a.carrying_add(b, carry);
    }
    carry
}

/// a −= b, as far as both reach. Returns the borrow.
#[inline(always)]
pub(super) fn subtract_from(a: &mut [Word], b: &[Word]) -> bool {
    let mut borrow = false;
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, borrow) = a.borrowing_sub(b, borrow);
    }
    borrow
}

/// a ± `factor`·b, as far as b reaches, and without the carry.
#[inline]
pub(super) fn add_multiple(a: &mut [Word], b: &[Word], factor: Word, is_negative: bool) {
    // a − x is the complement of x plus the complement of a.
    let (mask, mut carry) = (if is_negative { Word::MAX } else { 0 }, 0);
    for (a, b) in a.iter_mut().zip(b) {
        let (low, high) = b.carrying_mul_add(factor, *a ^ mask, carry);
        (*a, carry) = (low ^ mask, high);
    }
}

/// A copy of `a`, with zeros up to at least this length.
#[inline]
pub(super) fn widened(a: &[Word], length: usize) -> Vec<Word> {
    let length = length.max(a.len());
    let mut words = Vec::with_capacity(length);
    words.extend_from_slice(a);
    words.resize(length, 0);
    words
}

/// Lends this many zeros, from the stack if they are few.
#[inline(always)]
pub(super) fn with_zeros<T>(length: usize, work: impl FnOnce(&mut [Word]) -> T) -> T {
    let (mut few, mut some, mut many);
    work(match length {
        ..=16 => {
            few = [0; 16];
            &mut few[..length]
        }
        17..=80 => {
            some = [0; 80];
            &mut some[..length]
        }
        _ => {
            many = vec![0; length];
            &mut many
        }
    })
}
