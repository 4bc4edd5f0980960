//! F(q^k) as polynomials in u and w, with u^e = β and w⁶ = u + c.

use ena_field::{Coefficients, Prime};
use ena_tower::{NonResidue, Tower, TwistField};
use ff::Field;

/// The power of w that each block of e coefficients belongs to, in tower order.
fn powers_of_w<T: Tower>() -> [usize; 6] {
    match T::Fe::DEGREE {
        2 => [0, 2, 4, 1, 3, 5],
        _ => [0, 3, 1, 4, 2, 5],
    }
}

fn integer<F: Prime>(n: i64) -> F {
    let magnitude = F::from(n.unsigned_abs());
    if n < 0 { -magnitude } else { magnitude }
}

pub fn product<T: Tower>(x: &T::Fk, y: &T::Fk) -> T::Fk {
    let e = T::Fe::DEGREE;
    let monomial = |index: usize| (powers_of_w::<T>()[index / e], index % e);
    // The coefficient of wⁱuʲ.
    let mut terms = [[T::Fq::ZERO; 6]; 11];
    for a in 0..6 * e {
        for b in 0..6 * e {
            let ((ia, ja), (ib, jb)) = (monomial(a), monomial(b));
            terms[ia + ib][ja + jb] += *x.leaf(a) * y.leaf(b);
        }
    }
    for i in 0..5 {
        for (j, high) in terms[i + 6].into_iter().enumerate().take(5) {
            terms[i][j] += high * integer::<T::Fq>(T::Xi::INTEGER);
            terms[i][j + 1] += high;
        }
    }
    T::Fk::from_leaves(|index| {
        let (i, j) = monomial(index);
        terms[i][j] + terms[i][j + e] * integer::<T::Fq>(T::Fe::BETA)
    })
}

/// x^q, by squaring and multiplying.
pub fn frobenius<T: Tower>(x: &T::Fk) -> T::Fk {
    let q = T::Fq::ORDER;
    let bits = (0..64 * q.as_ref().len()).rev();
    bits.fold(T::Fk::ONE, |power, i| {
        let square = product::<T>(&power, &power);
        match q.as_ref()[i / 64] >> (i % 64) & 1 {
            0 => square,
            _ => product::<T>(&square, x),
        }
    })
}
