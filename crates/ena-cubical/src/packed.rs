//! Two ladders in one vector, with two products of each at a time.
//!
//! ```text
//! lane       0      1      2      3      4      5      6      7
//! a value  Re x₁  Im x₁  Re x₂  Im x₂  Re x₁  Im x₁  Re x₂  Im x₂
//! a layer  └──── the first product ───┘└──── the second product ──┘
//! ```

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::internal::Term::{Mul, Square};
use ena_field::internal::fused::{Digit, InDigits, Sums, Uncarried, digitwise, pick};
use ena_field::internal::{Layers, Representation, Term};
use ena_field::lanes::{LANES, Lanes, Simd};
use ena_field::{LazyField, Linear, Prime};

use crate::ladder::Form;

/// F\[√−1\] in that form. Products have a weight of at most 62, and factors of four times that.
pub(crate) struct Packed<F, V>(PhantomData<(F, V)>);

/// Lanes 0…3 of a first value and 4…7 of a second: as they are, with the parts of each element
/// swapped, or with one part in both places.
const BOTH: [u8; LANES] = [0, 1, 2, 3, 12, 13, 14, 15];
const SWAPPED: [u8; LANES] = [1, 0, 3, 2, 13, 12, 15, 14];
const REAL: [u8; LANES] = [0, 0, 2, 2, 12, 12, 14, 14];
const IMAGINARY: [u8; LANES] = [1, 1, 3, 3, 13, 13, 15, 15];
const IMAGINARY_LANES: u8 = 0b1010_1010;

impl<F: Prime, V: Simd> Packed<F, V> {
    /// x·y = Re(y)·x + Im(y)·x·√−1, in the first `live` lanes.
    #[inline(always)]
    fn products(x: [&Lanes<F, V>; 2], [y0, y1]: [&Lanes<F, V>; 2], live: usize) -> Lanes<F, V> {
        Lanes::<F, V>::scope(
            #[inline(always)]
            move || {
                let turned = &digitwise(
                    x,
                    #[inline(always)]
                    |[x0, x1]: [Digit<V>; 2]| {
                        let swapped = x0.pick(&x1, SWAPPED);
                        swapped.negated().blend(&swapped, IMAGINARY_LANES)
                    },
                );
                let (x, real, imaginary) = (
                    &pick(x[0], x[1], BOTH),
                    &pick(y0, y1, REAL),
                    &pick(y0, y1, IMAGINARY),
                );
                Uncarried::sum_inline(&[(x, real), (turned, imaginary)], live).0
            },
        )
    }

    /// x² has the parts (Re x + Im x)(Re x − Im x) and 2·Re x·Im x.
    #[inline(always)]
    fn squares(x: [&Lanes<F, V>; 2]) -> Lanes<F, V> {
        Lanes::<F, V>::scope(
            #[inline(always)]
            move || {
                let left = &digitwise(
                    x,
                    #[inline(always)]
                    |[x0, x1]: [Digit<V>; 2]| x0.pick(&x1, REAL).plus(&x0.pick(&x1, SWAPPED)),
                );
                let right = &digitwise(
                    x,
                    #[inline(always)]
                    |[x0, x1]: [Digit<V>; 2]| {
                        let imaginary = x0.pick(&x1, IMAGINARY);
                        x0.pick(&x1, REAL)
                            .minus(&imaginary)
                            .blend(&imaginary, IMAGINARY_LANES)
                    },
                );
                Uncarried::sum_inline(&[(left, right)], LANES).0
            },
        )
    }

    /// The values of two terms of one kind, or of one term and any.
    #[inline(always)]
    fn pair(terms: &[Term<'_, Lanes<F, V>>]) -> [Lanes<F, V>; 2] {
        let both = &match *terms {
            [Square(x0), Square(x1)] => Self::squares([x0, x1]),
            [Mul(x0, y0), Mul(x1, y1)] => Self::products([x0, x1], [y0, y1], LANES),
            [Mul(x, y)] => Self::products([x, x], [y, y], LANES / 2),
            _ => unreachable!("a step pairs its terms by kind"),
        };
        [
            pick(both, both, [0, 1, 2, 3, 0, 1, 2, 3]),
            pick(both, both, [4, 5, 6, 7, 4, 5, 6, 7]),
        ]
    }
}

impl<F: Prime, V: Simd> Layers for Packed<F, V> {
    type Value = Lanes<F, V>;

    /// At most four terms.
    #[inline(always)]
    fn layer<const W: usize>(terms: [Term<'_, Lanes<F, V>>; W]) -> [Lanes<F, V>; W] {
        const { assert!(W <= 4) };
        let (first, second) = terms.split_at(W.min(2));
        let [a, b] = Self::pair(first);
        let [c, d] = if const { W > 2 } {
            Self::pair(second)
        } else {
            [a, b]
        };
        *[a, b, c, d].first_chunk().expect("there are four")
    }
}

impl<F: LazyField, V: Simd> Form<F> for Packed<F::Leaf, V> {
    const INPUTS: usize = 2;

    fn load(element: &dyn Fn(usize) -> F) -> Self::Value {
        let elements = [element(0), element(1)];
        Lanes::gather(|lane| *elements[lane / 2 % 2].leaf(lane % 2))
    }

    fn store(value: &Self::Value) -> [F; LANES] {
        let parts = value.to_elements();
        from_fn(|input| F::from_leaves(|i| parts[(2 * input + i) % 4]))
    }
}
