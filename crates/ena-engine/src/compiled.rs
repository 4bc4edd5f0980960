//! The algorithms of one curve, each serial, packed or batched as suits the back end and the input.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use ena_curves::PairingCurve;
use ena_curves::internal::forms::{NEVER, batches_loop, fewest_pairings, packs_in_digits};
#[cfg(feature = "alloc")]
use ena_curves::{Affine, G2};
use ena_field::lanes::{Job, LANES, Simd, dispatch};
use ena_tower::sextic::{Arithmetic, Batched, Element, Rns, Serial, Transposed, fits_lanes};
use subtle::Choice;

use super::family::final_exponentiation;
use super::gt::generator::Kept;
use super::inputs::{load_evaluation_point, stored};
#[cfg(feature = "alloc")]
use super::miller::prepared::{G2Prepared, Reader, Term};
use super::miller::{Walk, run_steps, steps};
use super::net::{self, Setup};
use super::{Pair, power};

/// The most pairs that share one run of Miller's loop. Their state is on the stack.
pub(super) const SHARED_PAIRS: usize = 32;
/// So many fit on a small stack. In digits, more are batched.
const FEW_PAIRS: usize = 5;

/// A generic closure over the curve `P`, called at once. It has one body without lanes and one on
/// the vector `V`, or else a single body in which `A` is [`Serial`], [`Transposed`] or [`Rns`].
macro_rules! on_the_backend {
    (|$($argument:ident: $Type:ty),*| -> $Out:ty { on A => $body:expr }) => {{
        #[allow(clippy::needless_lifetimes)]
        fn body<'a, P: PairingCurve, A: Arithmetic<Tower = P>>($($argument: $Type),*) -> $Out {
            $body
        }
        on_the_backend!(|$($argument: $Type),*| -> $Out {
            serial => body::<P, Serial<P>>($($argument),*),
            lanes => if const { packs_in_digits::<P, V>() } {
                body::<P, Transposed<P, V>>($($argument),*)
            } else {
                body::<P, Rns<P, V>>($($argument),*)
            },
        })
    }};
    (|$($argument:ident: $Type:ty),*| -> $Out:ty { serial => $serial:expr, lanes => $lanes:expr, }) => {{
        struct Arguments<'a, P: PairingCurve> { $($argument: $Type),* }
        impl<'a, P: PairingCurve> Job for Arguments<'a, P> {
            type Output = $Out;

            #[allow(unused_variables)]
            fn scalar(self) -> $Out {
                let Self { $($argument),* } = self;
                $serial
            }

            fn lanes<V: Simd>(self) -> $Out {
                let Self { $($argument),* } = self;
                $lanes
            }
        }
        let job = Arguments::<P> { $($argument),* };
        if const { fits_lanes::<P>() } { dispatch(job) } else { job.scalar() }
    }};
}

/// The heavy work of a curve. It is reached only as a trait object, which the crate that declares
/// the curve makes. So it is compiled there, once, and not again in each crate that calls it.
pub trait Compiled<P: PairingCurve> {
    /// Where the generator of Gt is kept.
    fn kept_generator(&self) -> &Kept;

    /// One pair's loop by the net.
    fn net_loop(&self, pair: &Pair<P>) -> Element<P> {
        on_the_backend!(|pair: &'a Pair<P>| -> Element<P> {
            on A => {
                let setup = Setup::<Serial<P>>::of(|_| pair).loaded();
                stored::<A>(&net::net_loop::<P, A>(&setup, |_| pair))
            }
        })
    }

    /// What takes a loop's value to Gt.
    fn final_exponentiation(&self, f: &Element<P>) -> Element<P> {
        on_the_backend!(|f: &'a Element<P>| -> Element<P> {
            on A => stored::<A>(&final_exponentiation::<A>(&A::load_big(|_| f)))
        })
    }

    /// The pairings of at most [`LANES`] pairs, by nets.
    fn net_pairings(&self, pairs: &[Pair<P>], values: &mut [Element<P>]) {
        let were_batched = {
            let values = &mut *values;
            on_the_backend!(|pairs: &'a [Pair<P>], values: &'a mut [Element<P>]| -> bool {
                serial => false,
                lanes => const { fewest_pairings::<P, V>() != NEVER } && pairs.len() >= fewest_pairings::<P, V>() && {
                    let pair = |input: usize| &pairs[input % pairs.len()];
                    let f = net::net_loop::<P, Batched<P, V>>(&Setup::of(pair), pair);
                    Batched::<P, V>::store_big(&final_exponentiation::<Batched<P, V>>(&f), values);
                    true
                },
            })
        };
        if !were_batched {
            for (pair, value) in pairs.iter().zip(values) {
                *value = self.final_exponentiation(&self.net_loop(pair));
            }
        }
    }

    /// Miller's loop on at most `SHARED_PAIRS` pairs.
    fn miller_loop(&self, pairs: &[Pair<P>]) -> Element<P> {
        on_the_backend!(|pairs: &'a [Pair<P>]| -> Element<P> {
            serial => walk_few_or_many::<P, Serial<P>>(pairs),
            lanes => if const { batches_loop::<P, V>(SHARED_PAIRS) } && batches_loop::<P, V>(pairs.len()) {
                walk_pairs::<P, Batched<P, V>, { SHARED_PAIRS / LANES }>(pairs)
            } else if const { packs_in_digits::<P, V>() } {
                walk_pairs::<P, Transposed<P, V>, FEW_PAIRS>(pairs)
            } else {
                walk_few_or_many::<P, Rns<P, V>>(pairs)
            },
        })
    }

    /// The lines of Miller's loop.
    #[cfg(feature = "alloc")]
    fn prepare(&self, q: &Affine<G2<P>>) -> G2Prepared<P> {
        on_the_backend!(|q: &'a Affine<G2<P>>| -> G2Prepared<P> { on A => G2Prepared::new::<A>(q) })
    }

    /// Miller's loop on at least one prepared term.
    #[cfg(feature = "alloc")]
    fn prepared_loop(&self, terms: &[Term<'_, P>]) -> Element<P> {
        let read = on_the_backend!(|terms: &'a [Term<'a, P>]| -> Option<Element<P>> {
            serial => read_terms::<P, Serial<P>>(terms),
            lanes => if const { !packs_in_digits::<P, V>() } {
                read_terms::<P, Rns<P, V>>(terms)
            } else if !batches_loop::<P, V>(terms.len()) {
                read_terms::<P, Transposed<P, V>>(terms)
            } else {
                read_terms::<P, Batched<P, V>>(terms)
            },
        });
        read.unwrap_or_else(|| {
            let pairs: Vec<_> = terms.iter().map(|(p, q)| (**p, *q.point())).collect();
            pairs
                .chunks(SHARED_PAIRS)
                .map(|pairs| self.miller_loop(pairs))
                .product()
        })
    }

    /// x·y.
    fn product(&self, x: &Element<P>, y: &Element<P>) -> Element<P> {
        Serial::<P>::mul(x, y)
    }

    /// x^k in Gt, in constant time.
    fn power(&self, x: &Element<P>, k: &P::Scalar) -> Element<P> {
        on_the_backend!(|x: &'a Element<P>, k: &'a P::Scalar| -> Element<P> {
            on A => stored::<A>(&power::to_a_secret::<P, A>(&A::load_big(|_| x), k))
        })
    }

    /// Whether x lies in Gt.
    fn is_in_gt(&self, x: &Element<P>) -> Choice {
        on_the_backend!(|x: &'a Element<P>| -> Choice { on A => power::is_in_gt::<P, A>(x) })
    }
}

/// Miller's loop, with no more stack than the number of pairs calls for.
fn walk_few_or_many<P: PairingCurve, A: Arithmetic<Tower = P>>(pairs: &[Pair<P>]) -> Element<P> {
    match pairs.len() {
        ..=FEW_PAIRS => walk_pairs::<P, A, FEW_PAIRS>(pairs),
        _ => walk_pairs::<P, A, SHARED_PAIRS>(pairs),
    }
}

/// Miller's loop on at most `SLOTS` values of `A`.
#[inline(never)]
fn walk_pairs<P: PairingCurve, A: Arithmetic<Tower = P>, const SLOTS: usize>(
    pairs: &[Pair<P>],
) -> Element<P> {
    walk_in::<P, A>(&mut [const { None }; SLOTS], pairs)
}

#[inline(never)]
fn walk_in<'a, P: PairingCurve, A: Arithmetic<Tower = P>>(
    walks: &mut [Option<Walk<'a, P, A>>],
    pairs: &'a [Pair<P>],
) -> Element<P> {
    for (walk, pairs) in walks.iter_mut().zip(pairs.chunks(A::INPUTS)) {
        let p = load_evaluation_point::<P, A>(|input| {
            pairs.get(input).map(|(p, q)| (p, q.is_identity()))
        });
        *walk = Some(Walk::<P, A>::new(
            |input| &pairs[input % pairs.len()].1,
            Some(p),
        ));
    }
    let walks = &mut walks[..pairs.len().div_ceil(A::INPUTS)];
    stored::<A>(&run_steps::<P, A, _>(None, steps::<P>(), walks))
}

/// None if a term was prepared on a back end with other digits.
#[cfg(feature = "alloc")]
fn read_terms<P: PairingCurve, A: Arithmetic<Tower = P>>(
    terms: &[Term<'_, P>],
) -> Option<Element<P>> {
    terms.iter().all(|(_, q)| q.suits::<A>()).then(|| {
        let mut readers: Vec<_> = terms.chunks(A::INPUTS).map(Reader::<P, A>::new).collect();
        stored::<A>(&run_steps::<P, A, _>(None, steps::<P>(), &mut readers))
    })
}
