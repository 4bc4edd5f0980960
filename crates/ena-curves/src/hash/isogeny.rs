//! An isogeny of odd degree, evaluated as Vélu's sums over its kernel.

use ena_field::LazyField;

use crate::way::Elements;

/// A pair ±(x, y) of the kernel on y² = x³ + ax + b.
pub struct KernelPoint<F> {
    /// The x that the two points share.
    pub x: F,
    /// 6x² + 2a.
    pub v: F,
    /// 4y².
    pub u: F,
}

/// The map (x, y) ↦ (X/s², y·X′/s³), where X = x + Σ vᵢ/(x − xᵢ) + uᵢ/(x − xᵢ)².
pub struct Isogeny<F: 'static> {
    /// One entry for each pair of points.
    pub kernel: &'static [KernelPoint<F>],
    /// The s that takes Vélu's image to the suite's curve.
    pub scale: i64,
}

impl<F: LazyField> Isogeny<F> {
    /// For a curve that needs no isogeny.
    pub const IDENTITY: Self = Self {
        kernel: &[],
        scale: 1,
    };

    /// The image of (n/d, y) in homogeneous coordinates.
    pub(super) fn apply<E: Elements<F>>(&self, [n, d]: [&E; 2], y: &E) -> [E; 3] {
        // With t = n − xᵢd, X = n/d + d·Σ (vt + ud)·t/t³ and X′ = 1 − d²·Σ (vt + 2ud)/t³.
        let fractions = self.kernel.iter().map(|KernelPoint { x, v, u }| {
            let [x, v, u] = [x, v, u].map(E::repeated);
            let (t, ud) = (n.minus(&x.times(d)), u.times(d));
            let linear = v.times(&t).plus(&ud);
            ([linear.times(&t), linear.plus(&ud)], t.squared().times(&t))
        });
        let sum = fractions.reduce(|(left, below_left), (right, below_right)| {
            let above = |i: usize| E::dot([&left[i], &right[i]], [&below_right, &below_left]);
            ([above(0), above(1)], below_left.times(&below_right))
        });
        let ([sum_x, sum_y], below) = sum.unwrap_or(([E::zero(); 2], E::one()));

        let (d2, times_s) = (d.squared(), |x: E| x.times_small(self.scale).carried());
        let x = times_s(E::dot([n, &d2], [&below, &sum_x]));
        let y = y.times(d).times(&below.minus(&d2.times(&sum_y)));
        let z = times_s(times_s(times_s(d.times(&below))));
        // The kernel goes to the identity.
        let in_kernel = z.zero_mask();
        [
            x.masked_with(&z, in_kernel),
            y.masked_with(&E::one(), in_kernel),
            z,
        ]
    }
}
