//! Numbers of digits as types, since a constant of a generic field cannot be an array's length.

/// An array whose length a modulus fixes.
///
/// # Safety
/// The type must be `[T; Self::LEN]`: kernels write it through a pointer to its first item.
#[allow(unsafe_code)]
pub unsafe trait Array<T>: Copy {
    /// The length.
    const LEN: usize;
    /// `value` in every place.
    fn filled(value: T) -> Self;
    /// The items.
    fn items(&self) -> &[T];
    /// The items, to change.
    fn items_mut(&mut self) -> &mut [T];
}

// SAFETY: it is that type.
#[allow(unsafe_code)]
unsafe impl<T: Copy, const LEN: usize> Array<T> for [T; LEN] {
    const LEN: usize = LEN;

    #[inline(always)]
    fn filled(value: T) -> Self {
        [value; LEN]
    }

    #[inline(always)]
    fn items(&self) -> &[T] {
        self
    }

    #[inline(always)]
    fn items_mut(&mut self) -> &mut [T] {
        self
    }
}

/// A number of digits, as a type.
pub trait Count {
    /// One `T` for each digit.
    type Of<T: Copy>: Array<T>;
    /// One `T` for each eight digits.
    type Octets<T: Copy>: Array<T>;
    /// One `T` for each four.
    type Quads<T: Copy>: Array<T>;
}

/// `DIGITS` digits, which fill so many vectors of eight and of four.
pub struct Exactly<const DIGITS: usize, const OCTETS: usize, const QUADS: usize>;

impl<const DIGITS: usize, const OCTETS: usize, const QUADS: usize> Count
    for Exactly<DIGITS, OCTETS, QUADS>
{
    type Of<T: Copy> = [T; DIGITS];
    type Octets<T: Copy> = [T; OCTETS];
    type Quads<T: Copy> = [T; QUADS];
}

/// A field's number of digits for each kind of multiplier.
pub trait Counts {
    /// On 52-bit integers.
    type Integers: Count;
    /// On doubles.
    type Doubles: Count;
    /// The residues in each base.
    type Residues: Count;
}

impl<I: Count, D: Count, R: Count> Counts for (I, D, R) {
    type Residues = R;
    type Integers = I;
    type Doubles = D;
}
