//! Signed digits of the public integers that loops and powers run over.

use ena_field::internal::Windows;

/// Digits for the scalar of a 704-bit curve.
const CAPACITY: usize = 712;

/// The digits of a positive integer.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    /// Most significant first, ending at the end of the array.
    digits: [i8; CAPACITY],
    len: usize,
    /// The digits that are not zero.
    pub weight: usize,
}

impl Digits {
    /// Binary for width 1. Otherwise signed windows: odd digits below 2^(width−1).
    pub const fn new(words: &[u64], width: usize) -> Self {
        Self::of(match width {
            1 => Windows::unsigned(words, 1),
            _ => Windows::signed(words, width),
        })
    }

    const fn of(mut windows: Windows<'_>) -> Self {
        let mut form = Self {
            digits: [0; CAPACITY],
            len: 0,
            weight: 0,
        };
        while let Some((position, digit)) = windows.advance() {
            form.digits[CAPACITY - 1 - position] = digit as i8;
            if form.weight == 0 {
                form.len = position + 1;
            }
            form.weight += 1;
        }
        form
    }

    /// Binary or signed, whichever has fewer digits and additions.
    pub const fn shortest(words: &[u64]) -> Self {
        Self::of(Windows::shortest(words))
    }

    /// Most significant first. The first is positive.
    pub const fn as_slice(&self) -> &[i8] {
        self.digits.split_at(CAPACITY - self.len).1
    }
}
