//! The serial way and the batched way, which differ only in their ring.

use core::array::from_fn;
use core::marker::PhantomData;

use ena_field::Ring;
use ena_field::internal::{Layers, Term};

use super::{Elements, Point, Way};
use crate::curve::has_even_order;
use crate::jacobian::Jacobian;
use crate::mul::Selector;
use crate::{CoefficientA, Curve, law};

/// One product after another, in the ring `E`.
pub struct OnRing<C, E>(PhantomData<(C, E)>);

/// One input, without lanes.
pub type Serial<C> = OnRing<C, <C as Curve>::Base>;

impl<C, E: Ring> Layers for OnRing<C, E> {
    type Value = E;

    fn layer<const W: usize>(terms: [Term<'_, E>; W]) -> [E; W] {
        terms.map(Self::product)
    }

    #[inline(always)]
    fn product(term: Term<'_, E>) -> E {
        term.value()
    }
}

impl<C: Curve, E: Elements<C::Base>> Way for OnRing<C, E> {
    type Curve = C;

    const INPUTS: usize = E::INPUTS;

    #[inline(always)]
    fn constant(element: &C::Base) -> E {
        E::repeated(element)
    }

    /// An addition in lanes is long enough to be a call, which keeps the formulas small.
    #[inline(always)]
    fn scope<T>(formula: impl FnOnce() -> T) -> T {
        formula()
    }

    #[inline(always)]
    fn pick<'a, const N: usize>(selector: &Selector<N>, option: impl Fn(usize) -> &'a E) -> E
    where
        E: 'a,
    {
        match const { E::INPUTS } {
            1 => selector.scan(option),
            _ => selector.blend(option),
        }
    }

    #[inline(always)]
    fn add(p: &Point<Self>, q: &Point<Self>) -> Point<Self> {
        if const { has_even_order::<C>() } {
            let sum = law::add::<Self>(p, q);
            let failed = sum[1].zero_mask() & sum[2].zero_mask();
            return Self::masked(&sum, &Self::add_distinct(p, q), failed);
        }
        law::add::<Self>(p, q)
    }

    /// In whichever coordinates make it cheaper.
    fn double_repeatedly(p: &Point<Self>, count: usize) -> Point<Self> {
        // The way there and back costs six products. A doubling saves one and a half if a = 0.
        let worthwhile = if matches!(C::A, CoefficientA::Zero) {
            5
        } else {
            2
        };
        match count {
            0 => return *p,
            1 => return law::double::<Self>(p),
            _ if count < worthwhile => {
                return law::double::<Self>(&Self::double_repeatedly(p, count - 1));
            }
            _ => (),
        }
        let mut point = Jacobian::<C, E>::new(p);
        point.double_repeatedly(count);
        point.to_homogeneous()
    }
}

impl<C: Curve, E: Elements<C::Base>> OnRing<C, E> {
    /// Takes input i from `q` if bit i of `mask` is set, and else from `p`.
    pub fn masked(p: &[E; 3], q: &[E; 3], mask: u8) -> [E; 3] {
        from_fn(|i| p[i].masked_with(&q[i], mask))
    }

    /// x³ + ax + b.
    pub fn y_squared(x: &E) -> E {
        Self::plus_ax(&x.squared().times(x), x).plus(&E::repeated(&C::B))
    }

    /// The chord rule, for two different points. It covers the pairs that [`law::add`] misses.
    fn add_distinct(p: &[E; 3], q: &[E; 3]) -> [E; 3] {
        let [x, y, z] = p.each_ref().map(|c| c.times(&q[2]));
        let (rise, run) = (q[1].times(&p[2]).minus(&y), q[0].times(&p[2]).minus(&x));
        let run2 = run.squared();
        let (run3, scaled_x) = (run2.times(&run), run2.times(&x));
        let w = rise
            .squared()
            .times(&z)
            .minus(&run3)
            .minus(&scaled_x.doubled());
        let y = E::minor([&rise, &scaled_x.minus(&w)], [&run3, &y]);
        let sum = [run.times(&w), y, run3.times(&z)];
        Self::masked(
            &Self::masked(&sum, p, q[2].zero_mask()),
            q,
            p[2].zero_mask(),
        )
    }
}
