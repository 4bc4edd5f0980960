//! Powers in the cyclotomic subgroup, where a conjugate is an inverse.

use ena_curves::{PairingCurve, Split};
use ena_field::ff::Field;
use ena_field::internal::negate_if;
use ena_field::{Coefficients, Prime, Ring};
use ena_tower::Tower;
use ena_tower::sextic::{Arithmetic, Element};
use subtle::ConstantTimeEq;

use super::digits::Digits;
use super::inputs::stored;

/// The most digits of an exponent that is raised square by square.
const SPARSE_WEIGHT: usize = 8;
/// The width of signed windows, and the greatest digit.
const WIDTH: usize = 4;
const GREATEST: usize = 1 << (WIDTH - 1);

/// `product·x`, or `product/x` for a negative sign, where None stands for 1.
fn accumulate<A: Arithmetic>(product: &mut Option<A::Big>, x: &A::Big, sign: i8) {
    let factor = if sign < 0 { &A::conjugate(x) } else { x };
    match product {
        Some(product) => A::mul_assign(product, factor),
        None => *product = Some(*factor),
    }
}

/// x^n for a public n with few digits, all ±1: a product of repeated squares.
fn sparse<A: Arithmetic>(x: &A::Big, n: &Digits) -> A::Big {
    let terms = || {
        n.as_slice()
            .iter()
            .rev()
            .enumerate()
            .filter(|&(_, &digit)| digit != 0)
    };
    let mut exponents = [0; SPARSE_WEIGHT];
    exponents
        .iter_mut()
        .zip(terms())
        .for_each(|(exponent, (position, _))| *exponent = position);
    let (mut product, mut signs) = (None, terms().map(|(_, &digit)| digit));
    A::repeated_squares(x, &exponents[..n.weight], |square| {
        accumulate::<A>(&mut product, square, signs.next().unwrap_or(1));
    });
    product.unwrap_or(*x)
}

/// x^n for a public n > 0 whose digits are at most 7 in magnitude.
fn windowed<A: Arithmetic>(x: &A::Big, n: &Digits) -> A::Big {
    let greatest = n
        .as_slice()
        .iter()
        .map(|digit| digit.unsigned_abs())
        .max()
        .unwrap_or(1);
    let mut odd_powers = [*x; GREATEST / 2];
    if greatest > 1 {
        let square = A::cyclotomic_square(x);
        for i in 1..=usize::from(greatest / 2) {
            odd_powers[i] = A::mul(&odd_powers[i - 1], &square);
        }
    }
    let mut power = None;
    for &digit in n.as_slice() {
        if let Some(power) = &mut power {
            A::cyclotomic_square_assign(power);
        }
        if digit != 0 {
            accumulate::<A>(
                &mut power,
                &odd_powers[usize::from(digit.unsigned_abs() / 2)],
                digit,
            );
        }
    }
    power.unwrap_or(*x)
}

/// x^t, for the curve's seed t.
#[inline(never)]
pub(super) fn to_the_seed<A: Arithmetic<Tower: PairingCurve>>(x: &A::Big) -> A::Big {
    let shortest = const { &Digits::shortest(A::Tower::SEED.magnitude) };
    let power = if shortest.weight <= SPARSE_WEIGHT {
        sparse::<A>(x, shortest)
    } else {
        windowed::<A>(x, const { &Digits::new(A::Tower::SEED.magnitude, WIDTH) })
    };
    if A::Tower::SEED.negative {
        A::conjugate(&power)
    } else {
        power
    }
}

/// x/y.
#[inline(never)]
pub(super) fn quotient<A: Arithmetic>(x: &A::Big, y: &A::Big) -> A::Big {
    A::mul(x, &A::conjugate(y))
}

/// x^n.
#[inline(never)]
pub(super) fn small_power<A: Arithmetic>(x: &A::Big, n: u64) -> A::Big {
    windowed::<A>(x, &Digits::shortest(&[n]))
}

/// Π xᵢ^(qⁱ), by Horner's rule.
#[inline(never)]
pub(super) fn in_base_q<A: Arithmetic>(
    constants: &A::Frobenius,
    lower: &[&A::Big],
    top: &A::Big,
) -> A::Big {
    lower.iter().rev().fold(*top, |product, x| {
        A::mul(&A::frobenius(constants, &product), x)
    })
}

/// x^(q^e), where e is the degree of the twist's field.
#[inline(never)]
pub(super) fn twist_frobenius<A: Arithmetic>(constants: &A::Frobenius, x: &A::Big) -> A::Big {
    (0..<A::Tower as Tower>::Fe::DEGREE).fold(*x, |x, _| A::frobenius(constants, &x))
}

/// Whether x lies in Gt: it is not zero, its order divides Φ₆(q^e), and x^r = 1.
pub(super) fn is_in_gt<P: PairingCurve, A: Arithmetic<Tower = P>>(
    element: &Element<P>,
) -> subtle::Choice {
    let (x, constants) = (A::load_big(|_| element), A::frobenius_constants());
    let frobenius = |x: &A::Big| twist_frobenius::<A>(&constants, x);
    let stored = stored::<A>;
    let once = frobenius(&x);
    let cyclotomic = stored(&A::mul(&frobenius(&once), &x)).ct_eq(&stored(&once));
    let power = windowed::<A>(&x, &Digits::new(P::Scalar::ORDER.as_ref(), WIDTH));
    !element.is_zero() & cyclotomic & stored(&power).ct_eq(&Ring::one())
}

/// x^k in Gt, in constant time. The q-th power is cheap, so k is split as Σ kᵢqⁱ.
pub(super) fn to_a_secret<P: PairingCurve, A: Arithmetic<Tower = P>>(
    x: &A::Big,
    k: &P::Scalar,
) -> A::Big {
    let mut table = [A::one(); GREATEST + 1];
    table[1] = *x;
    for n in 2..=GREATEST {
        table[n] = if n % 2 == 0 {
            A::cyclotomic_square(&table[n / 2])
        } else {
            A::mul(&table[n - 1], x)
        };
    }
    let entry = |digit: i64| {
        let sign = digit >> 63;
        let magnitude = negate_if(digit, sign) as usize;
        let select =
            |found, n: usize| A::select(&found, &table[n], magnitude.ct_eq(&n).unwrap_u8());
        let found = (1..=GREATEST).fold(table[0], select);
        A::select(&found, &A::conjugate(&found), sign as u8)
    };

    let split = Split::new(P::G2_SHORTCUTS.lattice, k);
    let (parts, bits) = (split.parts, split.bits);
    let constants = A::frobenius_constants();
    let column = |window: usize| {
        let entries = (0..parts)
            .rev()
            .map(|part| entry(split.digit(part, WIDTH * window, WIDTH)));
        entries
            .reduce(|sum, entry| A::mul(&A::frobenius(&constants, &sum), &entry))
            .unwrap_or(table[0])
    };
    let mut power = column(bits / WIDTH);
    for window in (0..bits / WIDTH).rev() {
        (0..WIDTH).for_each(|_| A::cyclotomic_square_assign(&mut power));
        A::mul_assign(&mut power, &column(window));
    }
    power
}
