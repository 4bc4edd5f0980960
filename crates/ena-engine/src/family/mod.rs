//! What differs between families of curves: how the loop closes, and the final exponentiation.
//! Each family has a file, and only this one chooses between them.

mod bls12;
mod bn;
mod kss18;

use ena_curves::{Family, PairingCurve};
use ena_field::ff::Field;
use ena_tower::sextic::Arithmetic;

use super::power::twist_frobenius;

/// `Image(c, i)` is \[c·qⁱ\]Q, or c·ψⁱ(Q).
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Image(pub i8, pub u8);

/// Vercauteren's optimal ate relation: \[n\]Q and these images sum to O, for the loop count n.
///
/// The pairing is f(n,Q) times a chord for each image that is added. The last needs none, since
/// its chord is vertical, but if it is 3·ψ(Q) it brings the factor f(3,Q)^q.
pub struct Closing {
    /// Each has c = ±1.
    pub chords: &'static [Image],
    /// The image that closes the sum.
    pub last: Image,
}

impl Closing {
    /// The relation of a curve's family.
    pub const fn of<P: PairingCurve>() -> Self {
        let relation = match P::FAMILY {
            Family::Bls12 => bls12::RELATION,
            Family::Bn => bn::RELATION,
            Family::Kss18 => kss18::RELATION,
        };
        match relation {
            [chords @ .., last @ (Image(1 | -1, _) | Image(3, 1))] if chords.len() <= 2 => Self {
                chords,
                last: *last,
            },
            _ => panic!("the loops cannot close this relation"),
        }
    }

    /// Whether the pairing has the factor f(3,Q)^q.
    pub const fn has_third_term(&self) -> bool {
        self.last.0 == 3
    }
}

/// f to the power (q^k − 1)/r, times the [`extra_factor`] that makes it cheaper.
#[inline(never)]
pub(super) fn final_exponentiation<A: Arithmetic<Tower: PairingCurve>>(f: &A::Big) -> A::Big {
    let constants = &A::frobenius_constants();
    let f = easy_part::<A>(constants, f);
    match const { A::Tower::FAMILY } {
        Family::Bls12 => bls12::hard_part::<A>(constants, &f),
        Family::Bn => bn::hard_part::<A>(constants, &f),
        Family::Kss18 => kss18::hard_part::<A>(constants, &f),
    }
}

/// The power (q^(3e) − 1)(q^e + 1), which takes f into the cyclotomic subgroup.
#[inline(never)]
fn easy_part<A: Arithmetic>(constants: &A::Frobenius, f: &A::Big) -> A::Big {
    let f = A::mul(&A::conjugate(f), &A::inverse(f));
    A::mul(&twist_frobenius::<A>(constants, &f), &f)
}

/// The power of the textbook value that [`final_exponentiation`] gives.
pub(super) fn extra_factor<P: PairingCurve>() -> P::Scalar {
    let word = P::Scalar::from(1 << 32).square();
    let next = |t, &low| t * word + P::Scalar::from(low);
    let magnitude: P::Scalar = P::SEED.magnitude.iter().rfold(Field::ZERO, next);
    let t = if P::SEED.negative {
        -magnitude
    } else {
        magnitude
    };
    match P::FAMILY {
        Family::Bls12 => bls12::extra_factor(t),
        Family::Bn => bn::extra_factor(t),
        Family::Kss18 => kss18::extra_factor(t),
    }
}
