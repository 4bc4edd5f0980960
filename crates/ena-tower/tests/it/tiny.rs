//! A tower over F(7), where the cases that large fields never meet are common.

use std::iter::successors;

use ena_field::Coefficients;
use ena_field::lanes::{Job, Simd, dispatch};
use ena_testkit::{for_each_backend, rng};
use ena_tower::sextic::{Batched, Serial, Transposed};
use ena_tower::{Cubic, Int, Quadratic, Root, Sextic, Tower};
use ff::Field;

use crate::sextic::{check_cyclotomic_squares, into_cyclotomic};

ena_field::prime_field! { type Fq = Fp<Modulus7>; modulus = "0x7"; generator = 3; }
type Fq2 = Quadratic<Fq, Int<-1>>;
type Fq12 = Quadratic<Cubic<Fq2, Root<2>>, Root<0>>;

const fn fq2(c0: u64, c1: u64) -> Fq2 {
    Fq2::new(Fq::from_u64(c0), Fq::from_u64(c1))
}

#[derive(Clone, Copy)]
struct Tiny;

impl Tower for Tiny {
    type Fq = Fq;
    type Fe = Fq2;
    type Xi = Root<2>;
    type Fk = Fq12;

    const FROBENIUS_U: Fq = Fq::from_u64(6);
    /// w^(q−1) = w⁶ = u + 2, and its powers.
    const FROBENIUS_W: [Fq2; 5] = [fq2(2, 1), fq2(3, 4), fq2(2, 4), fq2(0, 3), fq2(4, 6)];
}

#[test]
fn field_operations() {
    crate::fields::field_operations::<Tiny>();
}

#[test]
fn the_whole_cyclotomic_subgroup_squares() {
    const ORDER: usize = 7usize.pow(4) - 7usize.pow(2) + 1;
    let powers = |g: Fq12| successors(Some(g), move |&x| (x != Fq12::ONE).then(|| x * g));
    let rng = &mut rng(4);
    let mut subgroups = (0..20).map(|_| powers(into_cyclotomic::<Tiny>(&Fq12::random(rng))));
    let subgroup = subgroups
        .find(|group| group.clone().count() == ORDER)
        .unwrap();
    subgroup
        .clone()
        .for_each(|x| check_cyclotomic_squares::<Tiny, Serial<Tiny>>(&[x; 8]));

    // Decompression has another formula where the coefficient of w is zero.
    let special: Vec<_> = subgroup.filter(|x| x.powers()[1] == Fq2::ZERO).collect();
    assert!(special.len() > 1);
    for_each_backend(|_| dispatch(InLanes(&special)));
}

struct InLanes<'a>(&'a [Fq12]);

impl Job for InLanes<'_> {
    type Output = ();

    fn scalar(self) {}

    fn lanes<V: Simd>(self) {
        for &x in self.0 {
            if const { crate::can_be_transposed::<Tiny, V>() } {
                check_cyclotomic_squares::<Tiny, Transposed<Tiny, V>>(&[x; 8]);
            }
            check_cyclotomic_squares::<Tiny, Batched<Tiny, V>>(&[x; 8]);
        }
    }
}

fn elements<F: Coefficients<Leaf = Fq>>() -> Vec<F> {
    let element = |n: u64| F::from_leaves(|i| Fq::from(n / 7u64.pow(i as u32) % 7));
    (0..7u64.pow(F::DEGREE as u32)).map(element).collect()
}

#[test]
fn every_square_has_its_root_and_nothing_else_has_one() {
    fn check<F: Field + Coefficients<Leaf = Fq>>() {
        let all = elements::<F>();
        let squares: Vec<_> = all.iter().map(F::square).collect();
        for x in all {
            let squared_root = x.sqrt().into_option().map(|root| root.square());
            assert_eq!(squared_root, squares.contains(&x).then_some(x));
        }
    }
    check::<Fq2>();
    check::<Quadratic<Fq, Int<3>>>();
    check::<Cubic<Fq, Int<-2>>>();
    check::<Quadratic<Fq2, Root<2>>>();
}

/// A finite ring is a field just when no two elements other than zero multiply to zero.
#[test]
fn inverses_exist_just_where_a_search_finds_them() {
    fn check<F: Field + Coefficients<Leaf = Fq>>(is_field: bool) {
        let all = elements::<F>();
        let mut units = 0;
        for x in &all {
            let inverse = all.iter().copied().find(|y| *y * x == F::ONE);
            assert_eq!(x.invert().into_option(), inverse, "{x:?}");
            units += usize::from(inverse.is_some());
        }
        assert_eq!(is_field, units == all.len() - 1);
    }
    macro_rules! check {
        ($($F:ty),*) => {$(check::<$F>(<$F>::is_field());)*};
    }
    check!(Fq2, Quadratic<Fq, Int<2>>, Quadratic<Fq, Int<0>>, Quadratic<Fq, Int<7>>);
    check!(Cubic<Fq, Int<-2>>, Cubic<Fq, Int<-1>>, Cubic<Fq, Int<0>>);
    check!(Quadratic<Fq2, Root<2>>, Quadratic<Fq2, Root<1>>, Quadratic<Fq2, Int<3>>);
    check!(Quadratic<Quadratic<Fq, Int<2>>, Root<2>>);
    assert!(Fq12::is_field());
}

#[test]
fn every_cubic_over_a_field_without_cube_roots_of_unity_is_a_ring() {
    ena_field::prime_field! { type F5 = Fp<Modulus5>; modulus = "0x5"; generator = 2; }
    assert!(!Cubic::<F5, Int<2>>::is_field());
}
