//! The steps that are laid out for lanes are the plain step of `ena_net::rank1`, times 2.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_curves::{p384, p521};
use ena_field::lanes::{Job, LANES, Lanes, Simd, dispatch};
use ena_field::{Linear, Prime};
use ena_net::rank1::{Block, Plain, Unit};

use super::{batched, packed};

struct Steps<F>(PhantomData<F>);

impl<F: Prime> Job for Steps<F> {
    type Output = bool;

    fn scalar(self) -> bool {
        false
    }

    fn lanes<V: Simd>(self) -> bool {
        let mut rng = ena_testkit::rng(0);
        let mut blocks: [_; LANES] = from_fn(|_| from_fn(|_| F::random(&mut rng)));
        blocks[0] = [-F::ONE; 8];
        blocks[1][3] = F::ZERO;
        let twice = |block: Block<F>| block.terms.map(|term| term.double());

        let vectors = from_fn(|i| Lanes::<F, V>::from_elements(blocks.each_ref().map(|b| &b[i])));
        let doubles = batched::minors(&vectors).map(|vector| vector.to_elements());
        for (lane, terms) in blocks.into_iter().enumerate() {
            let block = Block { terms };
            let double = twice(block.double(&Plain, &Unit));
            assert_eq!(doubles.map(|elements| elements[lane]), double);

            let vector = Lanes::<F, V>::from_elements(terms.each_ref());
            let step = |bit| {
                let terms = Lanes::<F, V>::scope(|| {
                    match ena_curves::internal::forms::mirrors_ladder::<V>() {
                        true => packed::mirrored(
                            &packed::minors(&packed::mirrored(&vector, bit), 0),
                            bit,
                        ),
                        false => packed::minors(&vector, bit),
                    }
                });
                terms.to_elements()
            };
            assert_eq!(step(0), double);
            // U(−n) = −U(n), and a mirror leaves that sign out.
            let sign = if ena_curves::internal::forms::mirrors_ladder::<V>() {
                -F::ONE
            } else {
                F::ONE
            };
            assert_eq!(
                step(!0).map(|term| term * sign),
                twice(block.double_add(&Plain, &Unit))
            );
        }
        true
    }
}

#[test]
fn packed_and_batched_steps_are_the_plain_one() {
    let mut ran = false;
    ena_testkit::for_each_backend(|_| {
        ran |= dispatch(Steps::<p384::Fq>(PhantomData));
        ran |= dispatch(Steps::<p521::Fq>(PhantomData));
    });
    assert!(ran, "the model has lanes on every CPU");
}
