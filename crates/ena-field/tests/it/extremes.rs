//! Every kind of sum in lanes, on the greatest digits of both signs that the bounds allow.

use std::array::from_fn;

use ena_field::internal::Representation;
use ena_field::internal::fused::{Convolution, Operand, Paired, Row, Shifted, Sums, digit_count};
use ena_field::lanes::{Lanes, Simd};
use ena_field::{Backend, Coefficients, Linear, Prime, Ring};
use ena_testkit::integers::{integer, modulus};
use ena_testkit::{Rng, rng};
use num_bigint::BigInt;
use rand_core::Rng as _;

/// Lanes, and the integer in each.
struct Known<F: Prime, V: Simd>(Lanes<F, V>, [BigInt; 8]);

fn from_digits<F: Prime, V: Simd>(digits: [Vec<i64>; 8], weight: u64) -> Known<F, V> {
    let (bits, length) = (Lanes::<F, V>::DIGIT_BITS, Lanes::<F, V>::WORDS);
    let words = digits.each_ref().map(|digits| {
        let mut words: Vec<_> = digits.iter().map(|&digit| digit as u64).collect();
        words.resize(length / 8 * 8, 0);
        words.resize(length, weight);
        words
    });
    let value = |digits: Vec<i64>| (digits.iter().rev()).fold(BigInt::ZERO, |x, d| (x << bits) + d);
    Known(Lanes::restore(|lane| &words[lane]), digits.map(value))
}

/// Each digit carries to half the radix, and gets the greatest carry of its own sign on top. The
/// value is ±0.8·`weight`·p, the most that sums of fresh values are sure to reach. In the first
/// lanes the signs are all alike or alternate, which is what fills a column.
fn extreme<F: Prime, V: Simd>(rng: &mut Rng, weight: u64) -> Known<F, V> {
    let (bits, count) = (Lanes::<F, V>::DIGIT_BITS, digit_count::<F, V>());
    let top = BigInt::from(modulus::<F>() * weight * 4u32 / 5u32) >> (bits as usize * (count - 1));
    let top = i64::try_from(top).unwrap();
    let carry = ((weight as i64) << (52 - bits)) - 1;
    let flip = rng.next_u64() % 2;
    let digits = from_fn(|lane| {
        let patterns = [0, u64::MAX, 0x5555, 0xaaaa, flip.wrapping_neg()];
        let signs = patterns.get(lane).copied().unwrap_or(rng.next_u64());
        let sign = |i: usize| 1 - 2 * (signs >> i & 1) as i64;
        let digit = |i: usize| match count - i {
            1 => sign(i) * (top - if i > 0 { carry + 1 } else { 0 }).max(0),
            // A carry would be more than the whole value.
            2 if top <= carry => sign(i) * (top.min(1) << (bits - 2)),
            _ => sign(i) * ((1 << (bits - 1)) - 1) + sign(i + 1) * (carry << bits),
        };
        (0..count).map(digit).collect()
    });
    from_digits(digits, weight)
}

pub fn greatest_digits<F: Prime, V: Simd>() {
    let (p, mut rng) = (&BigInt::from(modulus::<F>()), rng(5));
    // Lanes hold x·R, so the integer 1 stands for 1/R.
    let unit = from_digits::<F, V>(from_fn(|_| vec![1]), 2).0.to_elements()[0];
    let unit = &BigInt::from(integer(&unit));
    let check = |found: &Lanes<F, V>, live: usize, degree: u32, value: &dyn Fn(usize) -> BigInt| {
        for (lane, found) in found.to_elements()[..live].iter().enumerate() {
            let difference = value(lane) * unit.pow(degree) - BigInt::from(integer(found));
            assert_eq!(difference % p, BigInt::ZERO, "lane {lane} of {live}");
        }
    };

    for live in 1..=8 {
        let [Known(x, a), Known(y, b)] = &from_fn(|_| extreme::<F, V>(&mut rng, 1024));
        check(&x.weakly_reduced(), 8, 1, &|i| a[i].clone());
        check(&x.times(y), 8, 2, &|i| &a[i] * &b[i]);
        check(&x.squared(), 8, 2, &|i| &a[i] * &a[i]);
        check(&Ring::dot([x; 63], [y; 63]), 8, 2, &|i| &a[i] * &b[i] * 63);
        let first = Lanes::<F, V>::scope(|| Lanes::sum_inline(&[(x, y); 2], live));
        check(&first, live, 2, &|i| &a[i] * &b[i] * 2);
        let minor = Lanes::<F, V>::scope(|| {
            let [x, y] = &[x, y].map(Operand::new);
            Operand::minor([x, x], [x, y]).plus(&y.squared())
        });
        check(&minor, 8, 2, &|i| &a[i] * (&a[i] - &b[i]) + &b[i] * &b[i]);

        // Karatsuba's sums add two coefficients.
        let known: [_; 4] = from_fn(|_| extreme::<F, V>(&mut rng, 512));
        let [a0, a1, b0, b1] = known.each_ref().map(|known| &known.1);
        let (x, y) = (&[known[0].0, known[1].0], &[known[2].0, known[3].0]);
        for count in [1, 3] {
            let [re, im] = &Lanes::complex_sum(&vec![(x, y); count]);
            check(re, 8, 2, &|i| (&a0[i] * &b0[i] - &a1[i] * &b1[i]) * count);
            check(im, 8, 2, &|i| (&a0[i] * &b1[i] + &a1[i] * &b0[i]) * count);
        }
        let [re, im] = &Lanes::complex_square(x);
        check(re, 8, 2, &|i| &a0[i] * &a0[i] - &a1[i] * &a1[i]);
        check(im, 8, 2, &|i| &a0[i] * &a1[i] * 2);

        if V::BACKEND != Backend::Fma {
            // x·wʲ, with y for ξx, times a pair of the lanes of y and times one of them.
            let j = live % 6;
            let (a, b) = ([a0, a1], [b0, b1]);
            let row = &Rows(from_fn(|c| {
                Lanes::<F, V>::scope(|| Row::unpack(&y[c]))[live - 1]
            }));
            let [re, im] = &Convolution {
                by_pairs: &[(Shifted([x, y], j), Paired(y, j / 2))],
                by_rows: &[(Shifted([x, y], j), row)],
            }
            .sum();
            let left = |c: usize, i: usize| {
                if i < j {
                    &b[c][i + 6 - j]
                } else {
                    &a[c][i - j]
                }
            };
            let right = |c: usize, i: usize| &b[c][j / 2 * 2 + i % 2] + &b[c][live - 1];
            check(re, 6, 2, &|i| {
                left(0, i) * right(0, i) - left(1, i) * right(1, i)
            });
            check(im, 6, 2, &|i| {
                left(0, i) * right(1, i) + left(1, i) * right(0, i)
            });
        }
    }
}

struct Rows<F: Prime, V: Simd>([Row<F, V>; 2]);

impl<F: Prime, V: Simd> Coefficients for Rows<F, V> {
    type Leaf = Row<F, V>;
    const DEGREE: usize = 2;

    fn leaf(&self, index: usize) -> &Row<F, V> {
        &self.0[index % 2]
    }

    fn from_leaves(leaf: impl FnMut(usize) -> Row<F, V>) -> Self {
        Self(from_fn(leaf))
    }
}
