//! Signed digits of the public integers that loops and powers run over.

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

const fn bit(words: &[u64], i: usize) -> i8 {
    if i / 64 < words.len() {
        (words[i / 64] >> (i % 64) & 1) as i8
    } else {
        0
    }
}

impl Digits {
    /// Binary for width 1. Otherwise the NAF of that width: odd digits below 2^(width−1).
    pub const fn new(words: &[u64], width: usize) -> Self {
        let mut form = Self {
            digits: [0; CAPACITY],
            len: 0,
            weight: 0,
        };
        let (mut i, mut carry) = (0, 0);
        while i <= 64 * words.len() {
            if bit(words, i) == carry {
                i += 1;
                continue;
            }
            let (mut window, mut j) = (carry, 0);
            while j < width {
                window += bit(words, i + j) << j;
                j += 1;
            }
            carry = (width > 1 && window > 1 << (width - 1)) as i8;
            form.digits[CAPACITY - 1 - i] = window - (carry << width);
            (form.len, form.weight) = (i + 1, form.weight + 1);
            i += width;
        }
        form
    }

    /// Binary or NAF, whichever has fewer digits and additions.
    pub const fn shortest(words: &[u64]) -> Self {
        let (binary, naf) = (Self::new(words, 1), Self::new(words, 2));
        if binary.len + binary.weight <= naf.len + naf.weight {
            binary
        } else {
            naf
        }
    }

    /// Most significant first. The first is positive.
    pub const fn as_slice(&self) -> &[i8] {
        self.digits.split_at(CAPACITY - self.len).1
    }
}

#[cfg(test)]
mod tests {
    use super::Digits;

    #[test]
    fn digits_sum_to_the_integer() {
        for n in (1..300).chain([u64::MAX, 1 << 63, 0xd201_0000_0001_0000]) {
            for width in 1..=5 {
                let digits = Digits::new(&[n], width);
                let sum = digits
                    .as_slice()
                    .iter()
                    .fold(0, |sum, &d| 2 * sum + i128::from(d));
                assert_eq!(sum, i128::from(n));
                assert!(
                    digits
                        .as_slice()
                        .iter()
                        .all(|d| d.abs() <= 1 << (width - 1))
                );
            }
        }
    }
}
