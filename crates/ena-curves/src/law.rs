//! The complete group law of Renes, Costello and Batina (ePrint 2015/1060), in two layers of
//! products.
//!
//! With xx = X₁X₂, xy = X₁Y₂ + X₂Y₁ and so on, and with
//!
//! ```text
//! s = 3b·zz + a·xz      m = 3·xx + a·zz      n = 3b·xz + a·(xx − a·zz)
//! ```
//!
//! the sum is
//!
//! ```text
//! X₃ = xy·(yy − s) − yz·n      Y₃ = (yy + s)(yy − s) + m·n      Z₃ = yz·(yy + s) + xy·m
//! ```
//!
//! for all points, unless their difference has order 2. Only then are all three zero.
//!
//! Where b is a small number over ξ, the numerator takes its place and xx, yy, xy and yz are
//! multiplied by ξ. That scales the result by ξ², and saves the products by b.
//!
//! The packed way applies those small factors before the first layer, whose reductions then absorb
//! them.

use ena_field::Linear;
use ena_field::internal::Term::{Minor, Mul, Square};

use crate::way::{Point, Way, layer};
use crate::{CoefficientA, Curve};

/// References to the values times the denominator of b. Without one, nothing is copied.
macro_rules! times_denominator {
    ($A:ident, [$($x:ident),*]) => {
        if const { $A::Curve::B_IS_A_FRACTION } {
            [$(&$A::carried_factor($A::Curve::times_denominator($x))),*]
        } else {
            [$($x),*]
        }
    };
}

/// p + q, unless p − q has order 2.
pub(crate) fn add<A: Way>([x1, y1, z1]: &Point<A>, [x2, y2, z2]: &Point<A>) -> Point<A> {
    A::scope(
        #[inline(always)]
        move || {
            if const { A::IS_RNS } {
                let (bx, bz) = (
                    &A::carried_factor(A::Curve::times_3b::<A>(x1)),
                    &A::carried_factor(A::Curve::times_3b::<A>(z1)),
                );
                let [x1, y1, z1] = times_denominator!(A, [x1, y1, z1]);
                let (minus_x2, minus_y2) = (&x2.negated(), &y2.negated());
                let [xx, yy, s, xy, yz, n] = &A::layer([
                    Mul(x1, x2),
                    Mul(y1, y2),
                    Mul(bz, z2),
                    Minor(x1, y2, y1, minus_x2),
                    Minor(y1, z2, z1, minus_y2),
                    Minor(bx, z2, bz, minus_x2),
                ]);
                return second_layer::<A>([yy, xy, yz], [s, &xx.times_small(-3), n]);
            }
            let [xx, yy, zz, xy, yz, xz] = &layer!(
                A,
                [
                    Mul(x1, x2),
                    Mul(y1, y2),
                    Mul(z1, z2),
                    Mul(&x1.plus(y1), &x2.plus(y2)),
                    Mul(&y1.plus(z1), &y2.plus(z2)),
                    Mul(&x1.plus(z1), &x2.plus(z2)),
                ]
            );
            let (xy, yz) = (xy.minus(xx).minus(yy), yz.minus(yy).minus(zz));
            from_products::<A>([xx, yy, zz, &xy, &yz, &xz.minus(xx).minus(zz)])
        },
    )
}

/// [`add`] where z₂ = 1.
pub(crate) fn add_affine<A: Way>([x1, y1, z1]: &Point<A>, [x2, y2]: [&A::Value; 2]) -> Point<A> {
    let [xx, yy, xy, yz, xz] = &layer!(
        A,
        [
            Mul(x1, x2),
            Mul(y1, y2),
            Mul(&x1.plus(y1), &x2.plus(y2)),
            Mul(y2, z1),
            Mul(x2, z1),
        ]
    );
    from_products::<A>([
        xx,
        yy,
        z1,
        &xy.minus(xx).minus(yy),
        &yz.plus(y1),
        &xz.plus(x1),
    ])
}

/// 2p.
pub(crate) fn double<A: Way>([x, y, z]: &Point<A>) -> Point<A> {
    A::scope(
        #[inline(always)]
        move || {
            if const { A::IS_RNS } {
                let ([dy], bz) = (
                    times_denominator!(A, [y]),
                    &A::carried_factor(A::Curve::times_3b::<A>(z)),
                );
                let [yy, s, xy, yz] =
                    &A::layer([Mul(y, dy), Mul(z, bz), Mul(&x.doubled(), dy), Mul(z, dy)]);
                return second_layer_of_double::<A>([yy, xy, yz], s);
            }
            let [yy, zz, xy, yz] =
                &layer!(A, [Square(y), Square(z), Mul(&x.doubled(), y), Mul(y, z)]);
            if const { !matches!(A::Curve::A, CoefficientA::Zero) } {
                let [xx, xz] = &layer!(A, [Square(x), Mul(&x.doubled(), z)]);
                return from_products::<A>([xx, yy, zz, xy, &yz.doubled(), xz]);
            }
            let scaled = times_denominator!(A, [yy, xy, yz]);
            second_layer_of_double::<A>(scaled, &A::Curve::times_3b::<A>(zz))
        },
    )
}

/// The curve's equation removes x³: (xy·(yy − 3s), yy·(yy + 6s) − 3s², 8·yy·yz).
#[inline(always)]
fn second_layer_of_double<A: Way>([yy, xy, yz]: [&A::Value; 3], s: &A::Value) -> Point<A> {
    let s3 = &s.times_small(3);
    layer!(
        A,
        [
            Mul(xy, &yy.minus(s3)),
            Minor(yy, &yy.plus(&s3.doubled()), s, s3),
            Mul(&yy.doubled(), &yz.times_small(4)),
        ]
    )
}

#[inline(always)]
fn from_products<A: Way>([xx, yy, zz, xy, yz, xz]: [&A::Value; 6]) -> Point<A> {
    let [xx, yy, xy, yz] = times_denominator!(A, [xx, yy, xy, yz]);
    let (mut s, mut n) = (A::Curve::times_3b::<A>(zz), A::Curve::times_3b::<A>(xz));
    let mut minus_m = xx.times_small(3).negated();
    if const { !matches!(A::Curve::A, CoefficientA::Zero) } {
        let a_zz = A::plus_ax(&A::Value::zero(), zz);
        s = A::plus_ax(&s, xz);
        minus_m = minus_m.minus(&a_zz);
        n = A::plus_ax(&n, &xx.minus(&a_zz));
    }
    second_layer::<A>([yy, xy, yz], [&s, &minus_m, &n])
}

#[inline(always)]
fn second_layer<A: Way>([yy, xy, yz]: [&A::Value; 3], [s, minus_m, n]: [&A::Value; 3]) -> Point<A> {
    let (sum, difference) = (yy.plus(s), yy.minus(s));
    layer!(
        A,
        [
            Minor(xy, &difference, yz, n),
            Minor(&sum, &difference, minus_m, n),
            Minor(yz, &sum, xy, minus_m),
        ]
    )
}
