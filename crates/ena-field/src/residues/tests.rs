//! Residues at their bounds, against big integers, on every back end that has them.

extern crate std;

use core::marker::PhantomData;
use std::vec::Vec;

use num_bigint::BigInt;

use super::bases::{A, B};
use super::values::RnsWeight;
use super::{Extension, Residues, Summand, sum, values};
use crate::backend::channels::{Channels, Multiplier, PerModulus};
use crate::backend::mapped::written;
use crate::lanes::{Job, Simd, dispatch};
use crate::{Backend, Invert, Linear, Prime, Ring};

/// F\[u\]/(u^D − β).
struct Over<F, V, const D: usize, const BETA: i64>(PhantomData<(F, V)>);

impl<F: Prime, V: Simd, const D: usize, const BETA: i64> Extension for Over<F, V, D, BETA> {
    type Field = F;
    type Vector = V;
    type Element = [Residues<F, V>; D];
    type Wide = [Residues<F, V, true>; D];
    const BETA: i64 = BETA;
}

fn big(words: &[u64]) -> BigInt {
    words
        .iter()
        .rev()
        .fold(BigInt::ZERO, |x, &word| (x << 64) + word)
}

fn modulo(x: BigInt, m: &BigInt) -> BigInt {
    (x % m + m) % m
}

fn lanes<F: Prime, V: Simd>(x: &Residues<F, V>, base: usize) -> Vec<BigInt> {
    let residue = |i| Residues::<F, V>::residue(base, &x.vectors[base], i).into();
    (0..Residues::<F, V>::SHAPE.count).map(residue).collect()
}

fn moduli<F: Prime, V: Simd>(base: usize) -> Vec<BigInt> {
    let all = &Residues::<F, V>::BASES.base[base].moduli;
    all[..Residues::<F, V>::SHAPE.count]
        .iter()
        .map(|&m| m.into())
        .collect()
}

/// The greatest fresh residue modulo `m`.
fn fresh<F: Prime, V: Simd>(m: &BigInt) -> BigInt {
    match Residues::<F, V>::MULTIPLIER {
        Multiplier::Doubles => m / 2 + 2,
        Multiplier::Integers => ((1u64 << (Residues::<F, V>::SHAPE.bits - 1)) + (1 << 31)).into(),
    }
}

/// The value with this weight and the residues `residue(base, i)`.
fn from_lanes<F: Prime, V: Simd>(
    weight: RnsWeight,
    residue: impl Fn(usize, usize) -> BigInt,
) -> Residues<F, V> {
    let rows = [A, B].map(|base| {
        let (mut row, lanes) = (PerModulus::ZEROS, &Residues::<F, V>::BASES.base[base].lanes);
        for i in 0..Residues::<F, V>::SHAPE.count {
            row.0[i] = lanes.word(i, residue(base, i).try_into().unwrap());
        }
        row
    });
    Residues::from_vectors(weight, |base, v| Channels::load(&rows[base], v))
}

/// The integer `x`, whose factors s and t are read off the element 1.
fn of_integer<F: Prime, V: Simd>(x: &BigInt, integer: u32) -> Residues<F, V> {
    let one = moduli::<F, V>(A).iter().product::<BigInt>() % big(F::MODULUS_WORDS);
    from_lanes(
        RnsWeight {
            residues: 1,
            integer,
        },
        |base, i| {
            let m = &moduli::<F, V>(base)[i];
            let residue = x * &lanes(&Residues::<F, V>::one(), base)[i] * one.modinv(m).unwrap();
            modulo(residue + m / 2, m) - m / 2
        },
    )
}

/// Asserts that both bases of `x` hold one fresh integer, and that it is `sum`/M modulo p.
#[track_caller]
fn assert_reduces<F: Prime, V: Simd>(x: &Residues<F, V>, sum: &BigInt) {
    let (p, b) = (&big(F::MODULUS_WORDS), moduli::<F, V>(B));
    let (m, n): (BigInt, BigInt) = (moduli::<F, V>(A).iter().product(), b.iter().product());
    let found: BigInt = lanes(x, B)
        .iter()
        .zip(&b)
        .map(|(rho, b)| rho * (&n / b))
        .sum();
    let found: BigInt = modulo(found + &n / 2, &n) - &n / 2;
    assert!(found.magnitude() <= (p * b.len()).magnitude(), "not fresh");
    let in_a = lanes(x, A)
        .into_iter()
        .zip(lanes(&of_integer::<F, V>(&found, 1), A));
    for ((x, y), a) in in_a.zip(moduli::<F, V>(A)) {
        assert_eq!((x - y) % a, BigInt::ZERO, "the bases disagree");
    }
    assert_eq!((&found * &m - sum) % p, BigInt::ZERO);
    assert_eq!(
        (big(x.to_element().to_words().as_ref()) * m - found) % p,
        BigInt::ZERO
    );
}

/// The greatest integers of both signs, in sums just within the limit and far past it.
fn greatest_integers<F: Prime, V: Simd>() {
    let fresh = &(big(F::MODULUS_WORDS) * Residues::<F, V>::SHAPE.count - 1);
    let limit = Residues::<F, V>::LIMIT.integer;
    for (wa, wb) in [(1, 1), (limit, 1), (limit / 12, 1), (limit, limit)] {
        for sign in [1, -1] {
            let (a, b): (BigInt, BigInt) = (fresh * wa * sign, fresh * wb - 2);
            let (x, y) = (of_integer::<F, V>(&a, wa), of_integer(&b, wb));
            assert_reduces(&x.times(&y), &(&a * &b));
            assert_reduces(&Ring::dot([&x; 12], [&y; 12]), &(&a * &b * 12));
            let wide = x.times_small(-30).minus(&y).mul_wide(&y).times_small(1000);
            assert_reduces(&Ring::reduce(&wide), &((&a * -30 - &b) * &b * 1000));

            let (left, right) = (&[x, y, x], &[y, y, x]);
            let [found] = &values::<Over<F, V, 3, -2>, 1>(|_, place| {
                let summands = [
                    Summand::Product(-2, left, right),
                    Summand::Square(1, left),
                    Summand::Scaled(3, right, &x),
                ];
                Residues::<F, V>::scope(|| sum::<F, V, Over<F, V, 3, -2>, 3>(summands, place))
            });
            let (left, right) = ([&a, &b, &a], [&b, &b, &a]);
            for (k, found) in found.iter().enumerate() {
                let term = |i: usize| {
                    let j = (k + 3 - i) % 3;
                    left[i] * (left[j] - right[j] * 2) * if i > k { -2 } else { 1 }
                };
                assert_reduces(
                    found,
                    &((0..3).map(term).sum::<BigInt>() + right[k] * &a * 3),
                );
            }
        }
    }
}

/// The greatest residues of both signs, in the longest and in the heaviest columns.
fn greatest_residues<F: Prime, V: Simd>() {
    let (multiplier, bits) = (Residues::<F, V>::MULTIPLIER, Residues::<F, V>::SHAPE.bits);
    let residue = |weight: u32, sign: i32, base: usize, i: usize| {
        fresh::<F, V>(&moduli::<F, V>(base)[i])
            * weight
            * if i.is_multiple_of(3) { sign } else { 1 }
    };
    let extreme = |(residues, sign): (u32, i32)| {
        from_lanes::<F, V>(
            RnsWeight {
                residues,
                integer: 1,
            },
            |base, i| residue(residues, sign, base, i),
        )
    };
    let check = |wide: Residues<F, V, true>, x: (u32, i32), y: (u32, i32), count: i32| {
        for base in [A, B] {
            for (i, m) in moduli::<F, V>(base).iter().enumerate() {
                let found = BigInt::from(Residues::<F, V>::residue(base, &wide.vectors[base], i));
                let sum = residue(x.0, x.1, base, i) * residue(y.0, y.1, base, i) * count;
                assert_eq!((sum - (&found << multiplier.shift())) % m, BigInt::ZERO);
                assert!(found.magnitude() <= fresh::<F, V>(m).magnitude());
            }
        }
    };
    let (column, value) = (multiplier.column_limit(bits), multiplier.value_limit(bits));
    for (left, right) in [(1, 1), (-1, 1), (-1, -1)] {
        for (a, b) in [
            (1, column / 2),
            (2, 1),
            (column, 1),
            (column / 12 + 1, 1),
            ((column / 12).max(1), 1),
            (column, column),
            (value, value),
        ] {
            let (a, b) = ((a, left), (b, right));
            let (x, y) = (extreme(a), extreme(b));
            check(x.mul_wide(&y), a, b, 1);
            check(Ring::dot_wide([&x; 12], [&y; 12]), a, b, 12);

            // 6x(1 + u)·y(1 + u), where u² = −5.
            let summands = [Summand::Product(6, &[x, x], &[y, y])];
            let [real, imaginary] = written(
                |_, place| {
                    Residues::<F, V>::scope(|| sum::<F, V, Over<F, V, 2, -5>, 1>(summands, place))
                },
                |[wide]| *wide,
            );
            check(real, a, b, -24);
            check(imaginary, a, b, 12);
        }
    }
}

/// Conversions, and the test for zero on multiples of p and their neighbours.
fn elements<F: Prime, V: Simd>() {
    let mut x = F::from(3);
    for x in [F::ZERO, F::ONE, -F::ONE]
        .into_iter()
        .chain((0..20).map(|_| {
            x = x.cube() + F::ONE;
            x
        }))
    {
        let residues = Residues::<F, V>::from_element(&x);
        assert_eq!(residues.to_element(), x);
        assert_eq!(residues.inverse_or_zero().to_element(), x.inverse_or_zero());
        assert_eq!(residues.zero_mask(), x.zero_mask());
        let [re, im] = Linear::twist_pair(&[residues, Ring::one()], 9);
        assert_eq!(re.masked_with(&im, 0).to_element(), x * F::from(9) - F::ONE);
        assert_eq!(re.masked_with(&im, 1).to_element(), x + F::from(9));
    }
    let (p, limit) = (&big(F::MODULUS_WORDS), Residues::<F, V>::LIMIT.integer);
    let greatest = i64::from(limit) * Residues::<F, V>::SHAPE.count as i64 - 1;
    for k in [0, 1, -1, greatest, -greatest] {
        for offset in [0, 1, -1] {
            assert_eq!(
                of_integer::<F, V>(&(p * k + offset), limit).zero_mask(),
                u8::from(offset == 0)
            );
        }
    }
}

struct Suite<F>(PhantomData<F>);

impl<F: Prime> Job for Suite<F> {
    type Output = ();

    fn scalar(self) {
        unreachable!("these back ends have lanes");
    }

    fn lanes<V: Simd>(self) {
        greatest_integers::<F, V>();
        greatest_residues::<F, V>();
        elements::<F, V>();
    }
}

macro_rules! fields {
    ($($name:ident: $modulus:literal;)*) => {$(
        mod $name {
            use super::*;

            crate::prime_field! { pub type F = Fp<Modulus>; modulus = $modulus; generator = 2; verified = true; }

            #[test]
            fn residues_are_exact_at_their_bounds() {
                let run = |backend: Backend| backend.run(|| dispatch(Suite::<F>(PhantomData)));
                run(Backend::Model);
                for backend in [Backend::Fma, Backend::Ifma] {
                    if run(backend).is_none() {
                        ena_testkit::not_tested(&std::format!("on this CPU or build: residues on the {backend} back end"));
                    }
                }
            }
        }
    )*};
}

// One, two, three and four vectors of doubles in a base; and the tightest and the longest moduli.
fields! {
    tiny: "0xd";
    bls12_381: "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";
}

#[cfg(feature = "lane-model")]
fields! {
    bits510: "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb5";
    bits704: "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0b";
}

#[test]
fn every_length_has_a_shape() {
    for bits in 2..=704usize {
        let mut p = [u64::MAX; 11];
        let p = &mut p[..bits.div_ceil(64)];
        p[(bits - 1) / 64] >>= (64 - bits % 64) % 64;
        let shape = super::Shape::new(p);
        assert!(shape.count <= 16 && shape.integer_limit(p) >= 64, "{bits}");
        assert!(
            2 * shape.count < Multiplier::Doubles.column_limit(shape.bits) as usize,
            "{bits}"
        );
        for multiplier in [Multiplier::Doubles, Multiplier::Integers] {
            assert!(shape.count < multiplier.products(shape.bits), "{bits}");
            assert!(multiplier.value_limit(shape.bits) >= 31, "{bits}");
        }
    }
}
