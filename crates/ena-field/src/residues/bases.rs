//! The two bases of a field and their constants, derived from the modulus at compile time.

use crypto_bigint::{NonZero, U64, U768};

use crate::backend::channels::{Constants, MAX_MODULI, Multiplier, PerModulus};
use crate::backend::radix::{Integer, divided};
use crate::integer::{to_uint, to_words};
use crate::limbs::{bit_length, each};

/// The two bases.
pub(super) const A: usize = 0;
pub(super) const B: usize = 1;

/// The constants of one base.
#[derive(Clone, Copy)]
pub(super) struct Base {
    pub lanes: Constants,
    pub moduli: [u64; MAX_MODULI],
    /// What the column of an extension to this base starts from.
    pub extension: PerModulus,
    /// What each residue of the other base adds to these.
    pub from_other: [PerModulus; MAX_MODULI],
    /// The factor of the one term more: in B of the product's own residues, and in A of k.
    pub last: PerModulus,
    /// What each digit of a scalar element adds to an unreduced product.
    pub from_digits: [PerModulus; MAX_MODULI],
    /// The element 1.
    pub one: PerModulus,
    /// The factor that takes an element x to x·R₆₄², with no M.
    pub to_scalar: PerModulus,
}

impl Base {
    const fn new(multiplier: Multiplier, shape: Shape, moduli: [u64; MAX_MODULI]) -> Self {
        let lanes = Constants::new(multiplier, shape.bits, moduli.split_at(shape.count).0);
        Self {
            lanes,
            moduli,
            extension: lanes.empty,
            from_other: [PerModulus::ZEROS; MAX_MODULI],
            last: PerModulus::ZEROS,
            from_digits: [PerModulus::ZEROS; MAX_MODULI],
            one: PerModulus::ZEROS,
            to_scalar: PerModulus::ZEROS,
        }
    }

    /// The word of lane `i` for x·y.
    const fn word(&self, i: usize, x: u64, y: u64) -> u64 {
        let m = self.moduli[i];
        self.lanes
            .word(i, ((times(x, y, m) + m / 2) % m) as i64 - (m / 2) as i64)
    }
}

/// The sizes, which depend on the length of the modulus alone.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    /// K, the number of moduli in a base.
    pub count: usize,
    /// W: each modulus is just below 2^W.
    pub bits: u32,
}

impl Shape {
    /// Eight moduli of 49 bits serve up to 381 bits. Longer sums need more room in a double.
    pub const fn new(p: &[u64]) -> Self {
        let length = bit_length(p);
        let (count, most) = match (length + 11).div_ceil(49) {
            count @ ..=8 => (count, 49),
            _ => ((length + 13).div_ceil(47), 47),
        };
        let wanted = (length + 13).div_ceil(count) as u32;
        let bits = if wanted > most {
            most
        } else if wanted < 40 {
            40
        } else {
            wanted
        };
        Self { count, bits }
    }

    /// The limit on the integer's weight: w·(Kp)² ≤ 0.49·M·Kp.
    pub const fn integer_limit(self, p: &[u64]) -> u32 {
        let ratio = crate::backend::doubles::scaled(p, self.count * self.bits as usize);
        (0.489 / ratio / self.count as f64).min(4095.0) as u32
    }
}

/// All the constants of a field.
pub(super) struct Bases {
    pub base: [Base; 2],
    /// What takes the residues in B of a multiple kp to k.
    pub over_p: PerModulus,
    /// N/bⱼ modulo p, and then −N.
    pub cofactors: [Integer; MAX_MODULI + 1],
}

const fn times(a: u64, b: u64, m: u64) -> u64 {
    (a as u128 * b as u128 % m as u128) as u64
}

const fn power(mut x: u64, mut n: u64, m: u64) -> u64 {
    let mut result = 1;
    while n > 0 {
        if n & 1 == 1 {
            result = times(result, x, m);
        }
        (x, n) = (times(x, x, m), n >> 1);
    }
    result
}

/// The checks here and of the roots prove all that is needed of the moduli, prime or not.
const fn inverse(x: u64, m: u64) -> u64 {
    let inverse = power(x, m - 2, m);
    assert!(times(inverse, x, m) == 1, "the moduli are not coprime");
    inverse
}

const fn residue(x: &U768, m: u64) -> u64 {
    let remainder = x.rem_vartime(&NonZero::<U64>::new_unwrap(U64::from_u64(m)));
    to_words::<1, _>(&remainder)[0]
}

/// The greatest primes below 2^`bits` that are 3 mod 4, where x or −x is always a square.
const fn moduli(shape: Shape, p: &U768) -> [[u64; MAX_MODULI]; 2] {
    let (mut moduli, mut m) = ([[1; MAX_MODULI]; 2], (1 << shape.bits) + 3);
    each!(n in 0, 2 * shape.count => {
        m -= 4;
        while m % 3 == 0 || m % 5 == 0 || m % 7 == 0 || power(3, m - 1, m) != 1 || residue(p, m) == 0 {
            m -= 4;
        }
        moduli[n % 2][n / 2] = m;
    });
    moduli
}

/// The product of the first `count` moduli but for number `skipped`, modulo m.
const fn cofactor(moduli: &[u64], count: usize, skipped: usize, m: u64) -> u64 {
    let mut product = 1;
    each!(i in 0, count => {
        if i != skipped {
            product = times(product, moduli[i], m);
        }
    });
    product
}

const fn scaled(x: &U768, word: u64, p: &NonZero<U768>) -> U768 {
    x.wrapping_mul(&U64::from_u64(word)).rem_vartime(p)
}

impl Bases {
    pub const fn new(modulus: &[u64], multiplier: Multiplier) -> Self {
        let (shape, p) = (
            Shape::new(modulus),
            NonZero::<U768>::new_unwrap(to_uint(modulus)),
        );
        let (count, none) = (shape.count, usize::MAX);
        let [a, b] = moduli(shape, p.as_ref());
        // An extension is a column of K + 1 products, whose factors have weight 1 or, as digits, 2.
        assert!(count < multiplier.products(shape.bits));
        assert!(match multiplier {
            Multiplier::Doubles => 2 * count < multiplier.column_limit(shape.bits) as usize,
            Multiplier::Integers => true,
        });
        assert!(shape.integer_limit(modulus) >= 64);

        // M, R₆₄², 2^(Wi)·M²/R₆₄ and N.
        let (mut one, mut to_scalar, mut n) = (U768::ONE, U768::ONE, U768::ONE);
        each!(i in 0, count => {
            one = scaled(&one, a[i], &p);
            n = n.wrapping_mul(&U64::from_u64(b[i]));
        });
        let mut digits = [one; MAX_MODULI];
        each!(i in 0, count => { digits[0] = scaled(&digits[0], a[i], &p); });
        each!(_word in 0, modulus.len() => {
            digits[0] = to_uint(&divided(&to_words(&digits[0]), 64, modulus));
            each!(_half in 0, 4 => { to_scalar = scaled(&to_scalar, 1 << 32, &p); });
        });
        each!(i in 1, count => { digits[i] = scaled(&digits[i - 1], 1 << shape.bits, &p); });

        let mut all = Self {
            base: [
                Base::new(multiplier, shape, a),
                Base::new(multiplier, shape, b),
            ],
            over_p: PerModulus::ZEROS,
            cofactors: [[0; _]; MAX_MODULI + 1],
        };
        let ([in_a, in_b], shift) = (&mut all.base, 1 << multiplier.shift());
        let (mut factors, mut is_negated) = ([[0; MAX_MODULI]; 2], [false; MAX_MODULI]);
        each!(i in 0, count => {
            // sᵢ² = ∓S/(p·M/aᵢ).
            let m = a[i];
            let wanted = m - times(shift, inverse(times(residue(p.as_ref(), m), cofactor(&a, count, i, m), m), m), m);
            let s = power(wanted, (m + 1) / 4, m);
            (factors[A][i], is_negated[i]) = (s, times(s, s, m) != wanted);
            assert!(!is_negated[i] || times(s, s, m) == m - wanted);
            let s = times(s, shift, m);
            in_a.last.0[i] = in_a.word(i, m - s, cofactor(&b, count, none, m));
            each!(j in 0, count => { in_a.from_other[j].0[i] = in_a.word(i, s, cofactor(&b, count, j, m)); });
        });
        each!(j in 0, count => {
            let (m, over_t) = (b[j], cofactor(&b, count, j, b[j]));
            let (t, over_m) = (inverse(over_t, m), inverse(cofactor(&a, count, none, m), m));
            let t_p = times(t, residue(p.as_ref(), m), m);
            factors[B][j] = t;
            all.over_p.0[j] = in_b.word(j, inverse(t_p, m), shift);
            in_b.last.0[j] = in_b.word(j, times(over_m, over_t, m), times(shift, shift, m));
            each!(i in 0, count => {
                let term = times(times(t_p, over_m, m), cofactor(&a, count, i, m), m);
                let term = if is_negated[i] { m - term } else { term };
                in_b.from_other[i].0[j] = in_b.word(j, term, shift);
                // Takes back what the offset of σᵢ adds. That of each ρⱼ only adds to k.
                in_b.extension.0[j] += times(in_a.lanes.zero.0[i], m - term, m);
            });
            let quotient = n.div_rem_vartime(&NonZero::<U64>::new_unwrap(U64::from_u64(m))).0;
            all.cofactors[j] = to_words(&quotient.rem_vartime(&p));
        });
        all.cofactors[count] = to_words(&n.rem_vartime(&p).neg_mod(&p));

        each!(base in 0, 2 => {
            let to = &mut all.base[base];
            each!(i in 0, count => {
                let (m, factor) = (to.moduli[i], factors[base][i]);
                to.one.0[i] = to.word(i, residue(&one, m), factor);
                to.to_scalar.0[i] = to.word(i, residue(&to_scalar, m), factor);
                each!(d in 0, count => {
                    to.from_digits[d].0[i] = to.word(i, residue(&digits[d], m), times(factor, factor, m));
                });
            });
        });
        all
    }
}
