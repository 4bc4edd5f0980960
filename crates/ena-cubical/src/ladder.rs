//! The ladder, which takes P to mP, (m + 1)P and mP + Q, where m is n or n/2.
//!
//! It is written once, and runs serial, packed with two ladders in a vector, or batched with eight.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::ff::PrimeField;
use ena_field::internal::{Elements, Layers, Serial};
use ena_field::lanes::{Job, LANES, Lanes, Simd, dispatch};
use ena_field::{LazyField, Linear, Ring, batch_invert};
use ena_net::cubical::{InLayers, add, double_and_add};

use crate::Complex;
use crate::curve::{Abscissa, Triple, is_complex};
use crate::order::Order;
use crate::packed::Packed;

/// The most triples of one run.
pub(crate) const MOST: usize = LANES;
/// From here on packed ladders take four vectors, and a batch has a quarter fewer products.
const FEWEST_BATCHED: usize = 7;

/// Where the ladder of one triple ends, as pairs (X, Z).
#[derive(Clone, Copy, Default)]
pub(crate) struct End<F> {
    /// mP.
    pub multiple: [F; 2],
    /// (m + 1)P, unless the ladder is short.
    pub next: [F; 2],
    /// mP + Q, or mP − Q if the ladder is short.
    pub shifted: [F; 2],
}

/// A way to hold an element of `F` for each of a few ladders.
pub(crate) trait Form<F>: Layers {
    /// How many ladders.
    const INPUTS: usize;

    fn load(element: &dyn Fn(usize) -> F) -> Self::Value;
    fn store(value: &Self::Value) -> [F; LANES];
}

impl<F: LazyField, E: Elements<F>> Form<F> for Serial<E> {
    const INPUTS: usize = E::INPUTS;

    fn load(element: &dyn Fn(usize) -> F) -> E {
        let elements: [F; LANES] = from_fn(|input| {
            if input < E::INPUTS {
                element(input)
            } else {
                F::ZERO
            }
        });
        E::load(|input| &elements[input])
    }

    fn store(value: &E) -> [F; LANES] {
        value.store()
    }
}

/// Ladders, each of which serves `width` triples in a row that have one P.
struct Ladders<'a, F> {
    a: &'a F,
    order: &'a Order,
    triples: &'a [Triple<F>],
    /// 1/x for each x of each triple, where the ladder needs it.
    inverses: &'a [[F; 3]],
    width: usize,
    ends: &'a mut [End<F>],
}

/// The end of each of at most [`MOST`] triples, of which each `width` in a row have one P.
pub(crate) fn run<F: LazyField>(
    a: &F,
    order: &Order,
    triples: &[Triple<F>],
    width: usize,
) -> [End<F>; MOST] {
    let (mut inverses, mut ends) = ([[F::ZERO; 3]; MOST], [End::default(); MOST]);
    for (inverses, triple) in inverses.iter_mut().zip(triples) {
        *inverses = triple.map(|x| x.value);
    }
    batch_invert(inverses[..triples.len()].as_flattened_mut());
    let ladders = Ladders {
        a,
        order,
        triples,
        inverses: &inverses,
        width,
        ends: &mut ends,
    };
    if const { F::DEGREE == 2 } && is_complex::<F>() {
        dispatch(ladders);
    } else {
        ladders.scalar();
    }
    ends
}

impl<F: LazyField> Job for Ladders<'_, F> {
    type Output = ();

    fn scalar(mut self) {
        for first in (0..self.triples.len()).step_by(self.width) {
            self.walk::<Serial<F>, MOST>(first);
        }
    }

    fn lanes<V: Simd>(mut self) {
        let count = self.triples.len();
        if self.width == 1 && count >= FEWEST_BATCHED {
            return self.walk::<Serial<Complex<Lanes<F::Leaf, V>>>, 1>(0);
        }
        if self.width == count && count > 1 {
            // The same P in both halves of a vector costs nothing.
            self.width = count.div_ceil(2);
        }
        for first in (0..count).step_by(2 * self.width) {
            match first + self.width < count {
                true => self.walk::<Packed<F::Leaf, V>, { MOST / 2 }>(first),
                false => self.walk::<Serial<F>, MOST>(first),
            }
        }
    }
}

/// The point kP + Q of a ladder, with 1/x(Q) and 1/x(P − Q).
#[derive(Clone, Copy)]
struct Shifted<T>([T; 2], [T; 2]);

impl<F: LazyField> Ladders<'_, F> {
    /// Runs `A::INPUTS` ladders from the triple `first` on. The width is at most `WIDEST`.
    #[inline(never)]
    fn walk<A: Form<F>, const WIDEST: usize>(&mut self, first: usize) {
        let (ring, is_short) = (&InLayers::<A>(PhantomData), self.order.is_short());
        // The last triple fills idle places.
        let place =
            |input: usize, j: usize| (first + input * self.width + j).min(self.triples.len() - 1);
        let quarter = &F::Leaf::TWO_INV.squared();
        let start = |x: &Abscissa<F>| {
            let [x, z] = [
                F::conditional_select(&x.value, &F::ONE, x.is_identity),
                F::conditional_select(&F::ONE, &F::ZERO, x.is_identity),
            ];
            [x.scaled(quarter), z.scaled(quarter)]
        };
        let point = |j, which: usize| {
            [0, 1].map(|c| A::load(&|input| start(&self.triples[place(input, j)][which])[c]))
        };
        let inverse = |j, which: usize| A::load(&|input| self.inverses[place(input, j)][which]);
        let (a24, zero) = (
            &A::load(&|_| (*self.a + F::ONE.double()).scaled(quarter)),
            Linear::zero(),
        );

        // The short ladder starts at k = 1 with −Q for Q, and the other at k = 0.
        let mut shifted = [Shifted([zero; 2], [zero; 2]); WIDEST];
        let shifted = &mut shifted[..self.width];
        for (j, shifted) in shifted.iter_mut().enumerate() {
            *shifted = match is_short {
                true => Shifted(point(j, 2), [inverse(j, 1), zero]),
                false => Shifted(point(j, 1), [inverse(j, 1), inverse(j, 2)]),
            };
        }
        let mut multiples = [point(0, 0); 2];
        if is_short {
            let (Shifted(sum, [over_x, _]), others) =
                shifted.split_first_mut().expect("the width is positive");
            for _ in self.order.bits().skip(1) {
                others
                    .iter_mut()
                    .for_each(|other| other.add(ring, &multiples[0], false));
                step(ring, a24, [&mut multiples[0], sum], over_x);
            }
        } else {
            multiples[0] = [A::load(&|_| F::ONE), zero];
            let over_x = &inverse(0, 0);
            for bit in self.order.bits() {
                let [low, high] = &mut multiples;
                let (doubled, other) = if bit { (high, low) } else { (low, high) };
                shifted
                    .iter_mut()
                    .for_each(|shifted| shifted.add(ring, doubled, bit));
                step(ring, a24, [doubled, other], over_x);
            }
        }

        let stored = |point: &[A::Value; 2]| point.each_ref().map(A::store);
        let (multiple, next) = (
            stored(&multiples[0]),
            if is_short {
                Default::default()
            } else {
                stored(&multiples[1])
            },
        );
        for (j, Shifted(shifted, _)) in shifted.iter().enumerate() {
            let shifted = stored(shifted);
            for input in
                (0..A::INPUTS).filter(|input| first + input * self.width + j < self.triples.len())
            {
                let [multiple, next, shifted] =
                    [&multiple, &next, &shifted].map(|[x, z]| [x[input], z[input]]);
                self.ends[first + input * self.width + j] = End {
                    multiple,
                    next,
                    shifted,
                };
            }
        }
    }
}

/// Doubles the first point, and adds its old value to the second.
#[inline(never)]
fn step<A: Layers>(
    ring: &InLayers<A>,
    a24: &A::Value,
    [p, q]: [&mut [A::Value; 2]; 2],
    over_x: &A::Value,
) {
    A::Value::scope(
        #[inline(always)]
        move || [*p, *q] = double_and_add(ring, a24, p, q, over_x),
    );
}

impl<T: Linear> Shifted<T> {
    /// Adds kP for a bit 0, which differs from this by Q, or (k + 1)P for a bit 1.
    #[inline(never)]
    fn add<A: Layers<Value = T>>(&mut self, ring: &InLayers<A>, multiple: &[T; 2], bit: bool) {
        T::scope(
            #[inline(always)]
            move || self.0 = add(ring, multiple, &self.0, &self.1[usize::from(bit)]),
        );
    }
}
