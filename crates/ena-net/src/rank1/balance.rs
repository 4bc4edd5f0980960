//! Ways to remove the factor U(2) that the identity leaves on the even terms.

use ena_field::Ring;

/// Brings the odd and the even minors of a step to one scale.
pub trait Balance<T> {
    /// Turns the minor U(2j+1) into a term.
    #[inline(always)]
    fn odd(&self, _minor: &mut T) {}

    /// Turns the minor U(2j)·U(2) into a term.
    #[inline(always)]
    fn even(&self, _minor: &mut T) {}
}

/// U(2) is 1, and nothing needs doing.
#[derive(Clone, Copy, Debug)]
pub struct Unit;

impl<T> Balance<T> for Unit {}

/// Multiplies the even terms by this value, 1/U(2). The terms stay exact.
#[derive(Clone, Copy, Debug)]
pub struct Divide<T>(pub T);

impl<T: Ring> Balance<T> for Divide<T> {
    #[inline(always)]
    fn even(&self, minor: &mut T) {
        *minor = minor.times(&self.0);
    }
}

/// Multiplies the odd terms by this value, U(2). That scales the block, and needs no inverse.
#[derive(Clone, Copy, Debug)]
pub struct Scale<T>(pub T);

impl<T: Ring> Balance<T> for Scale<T> {
    #[inline(always)]
    fn odd(&self, minor: &mut T) {
        *minor = minor.times(&self.0);
    }
}
