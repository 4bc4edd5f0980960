//! Two powers with one exponent, whose reductions overlap.

use super::{Ground, Residues, layer};
use crate::lanes::Simd;
use crate::layers::Term::{Mul, Square};
use crate::recoding::{bit_length_vartime, bits_from};
use crate::{Prime, Ring};

const WINDOW: usize = 4;

impl<F: Prime, V: Simd> Residues<F, V> {
    /// For p ≡ 3 mod 4: x^((p−3)/4) of both elements.
    ///
    /// A layer of four takes hardly longer than one of two. So the bits are read from the bottom,
    /// by Yao's method, whose products run beside the squares.
    #[inline(never)]
    pub fn inverse_roots(x: &[F; 2]) -> [F; 2] {
        let (two, four) = (layer::<Ground<F, V>, 2>, layer::<Ground<F, V>, 4>);
        let [mut a, mut b] = x.each_ref().map(Self::from_element);
        // Bucket i is the product of the squares at the windows whose digit is 2i + 1.
        let mut buckets = [[Self::one(); 2]; 1 << (WINDOW - 1)];
        let mut next_window = 0;
        for position in 2..bit_length_vartime(F::MODULUS_WORDS) {
            let digit = bits_from(F::MODULUS_WORDS, position) as usize % (1 << WINDOW);
            if position >= next_window && digit % 2 == 1 {
                let [c, d] = &mut buckets[digit / 2];
                [a, b, *c, *d] = four([Square(&a), Square(&b), Mul(&a, c), Mul(&b, d)]);
                next_window = position + WINDOW;
            } else {
                [a, b] = two([Square(&a), Square(&b)]);
            }
        }
        // (a, b) is the product of the buckets so far, and (c, d) that of all such products before.
        let [mut a, mut b, mut c, mut d] = [Self::one(); 4];
        for [e, f] in buckets.iter().rev() {
            [a, b, c, d] = four([Mul(&a, e), Mul(&b, f), Mul(&c, &a), Mul(&d, &b)]);
        }
        [(a, c), (b, d)].map(|(all, before)| before.squared().times(&all).to_element())
    }
}
