//! Decompression in G2 of a BLS12 curve, where the subgroup test pays for half of the square root.
//!
//! With w = x³ + b = y², the point (xw, w²) is P = (x, y) on an isomorphic curve, and Jacobian
//! formulas never read b. So tP = (X/Z²w, Y/Z³wy) is known before y is. P is in G2 just if that is
//! ψ(P) = (cx·x̄, cy·ȳ), and then the norm yȳ is Y/(cy·Z³w). A root in F(q)\[√−1\] takes one
//! exponentiation to find that norm, and another after it.

use ena_field::internal::{Windows, inverse_roots};
use ena_field::{Linear, Ring};
use ena_tower::sextic::complex_roots;

use crate::jacobian::Jacobian;
use crate::pairing_groups::is_complex;
use crate::way::{Elements, OnRing};
use crate::{G2, Integer, PairingCurve, Polynomial};

/// The t for which the test of G2 is ψ(P) = tP, if the twist's field is F(q)\[√−1\].
pub(crate) const fn eigenvalue<P: PairingCurve>() -> Option<Integer> {
    match P::G2_SHORTCUTS.membership {
        Some(Polynomial {
            base,
            rows: [[0, -1], [1]],
        }) if is_complex::<P>() => Some(base),
        _ => None,
    }
}

/// The mask of the inputs whose x is that of a point of G2, and for those a y.
pub(crate) fn lift<P: PairingCurve, E: Elements<P::Fe>>(x: &E, t: Integer) -> (u8, E) {
    let w = &OnRing::<G2<P>, E>::y_squared(x);
    let (image_x, ww) = (&x.times(w), w.squared());
    let image_y = if t.negative {
        [ww.negated(), ww]
    } else {
        [ww, ww.negated()]
    };

    // In G2 no sum has equal terms, since |t| is far below the order. Elsewhere such a sum, like
    // the identity, makes Z zero for good.
    let mut digits = Windows::shortest(t.magnitude);
    let mut above = digits.next().map_or(0, |(position, _)| position);
    let mut multiple = Jacobian::<G2<P>, E>::from_xyz(*image_x, image_y[0], E::one());
    for (position, digit) in digits {
        multiple.double_repeatedly(above - position);
        multiple = multiple.chord(image_x, &image_y[usize::from(digit < 0)].doubled());
        above = position;
    }
    multiple.double_repeatedly(above);
    let Jacobian {
        x: big_x, y2, z, ..
    } = &multiple;

    let conjugate = |a: &E| E::from_leaves(|i| [*a.leaf(0), a.leaf(1).negated()][i]);
    let inner = |a: &E, b: &E| Ring::dot([a.leaf(0), a.leaf(1)], [b.leaf(0), b.leaf(1)]);
    let [cx, cy] = [&P::PSI.0, &P::PSI.1].map(E::repeated);
    let zzw = &z.squared().times(w);
    // The norm of y is y2/d, whose denominator can be made real.
    let d = &zzw.times(z).times(&cy.doubled());
    let m = &inner(d, d);
    let wm = w.scaled(m);
    let inputs = [[wm.leaf(0), wm.leaf(1), &inner(y2, d), m]];
    let [y] = complex_roots(inputs, inverse_roots::<P::Fq, _, _>);
    let y = E::from_leaves(|i| y[i]);

    let differences = [
        y.squared().minus(w),
        zzw.times(&cx).times(&conjugate(x)).minus(big_x),
        d.scaled(&inner(&y, &y)).minus(y2),
    ];
    (
        differences
            .iter()
            .fold(!z.zero_mask(), |mask, d| mask & d.zero_mask()),
        y,
    )
}
