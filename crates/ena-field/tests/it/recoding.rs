//! Every way to write an integer in digits, against the integer.

use ena_field::internal::{Windows, bit_length_vartime, signed_digit};

fn integers() -> impl Iterator<Item = (i128, [u64; 3])> {
    let edges = [u64::MAX.into(), 1 << 63, 1 << 64, 0xd201_0000_0001_0000];
    let long = (0..64).map(|shift| 0x2_9d79_7039_be76_3ba8_f0f3_5aa7_i128 >> shift);
    let all = (0..600).chain(edges).chain(long);
    all.map(|n| (n, [n as u64, (n >> 64) as u64, 0]))
}

fn sum(digits: impl Iterator<Item = (usize, i64)>) -> i128 {
    digits.map(|(at, digit)| i128::from(digit) << at).sum()
}

#[test]
fn digits_sum_to_the_integer() {
    for (n, words) in integers() {
        let bits = bit_length_vartime(&words);
        assert_eq!(bits as u32, 128 - n.leading_zeros());
        for width in 1..=20 {
            let positions = (0..=bits).step_by(width);
            let fixed = positions.map(|at| (at, signed_digit(&words, at, width)));
            assert_eq!(sum(fixed.clone()), n);
            assert!(fixed.clone().all(|(_, d)| d.abs() <= 1 << (width - 1)));

            let (unsigned, signed) = (
                Windows::unsigned(&words, width),
                Windows::signed(&words, width + 1),
            );
            for windows in [unsigned, signed] {
                assert_eq!(sum(windows), n);
                assert!(windows.take(1).all(|(_, digit)| digit > 0));
                assert!({ windows }.all(|(_, d)| d % 2 != 0 && d.abs() < 1 << width));
                assert!(windows.is_sorted_by(|a, b| a.0 > b.0));
            }
        }
    }
}

#[test]
fn signed_windows_are_as_few_and_as_short_as_the_non_adjacent_form() {
    for (n, words) in integers() {
        let places = ((3 * n) ^ n) >> 1;
        let mut windows = Windows::signed(&words, 2);
        assert_eq!(windows.count() as u32, places.count_ones());
        assert!(windows.all(|(at, _)| 1 << at <= places));
    }
}

#[test]
fn the_shortest_form_is_binary_only_where_signs_save_nothing() {
    let digits = |n| Vec::from_iter(Windows::shortest(&[n]));
    assert_eq!(digits(0), []);
    assert_eq!(digits(0b1101), [(3, 1), (2, 1), (0, 1)]);
    assert_eq!(digits(0b11111), [(5, 1), (0, -1)]);
}
