//! The reduced Tate pairing on a supersingular Montgomery curve over F(p²), by Miller's algorithm.
//!
//! The point doubles in modified Jacobian coordinates on the short Weierstrass model. Two doublings
//! in a row share one pair of lines (Cai, Lin and Zhao), for 8M + 6.5S a bit. A conjugate stands for
//! an inverse, as the final exponentiation allows, and the order is in signed digits.

use ena_cubical::Complex;
use ena_field::internal::Windows;
use ena_field::{Invert, Linear, Prime, Ring, pow_vartime};

/// The running point (x/z², y/z³) with w = A·z⁴, and the value so far at Q.
struct Loop<F> {
    x: Complex<F>,
    y: Complex<F>,
    z: Complex<F>,
    w: Complex<F>,
    /// z² and z³, as of the last line.
    powers: [Complex<F>; 2],
    f: Complex<F>,
    q: (Complex<F>, Complex<F>),
}

impl<F: Prime> Loop<F> {
    /// Doubles the point, and returns the tangent's slope times the new z.
    #[inline(always)]
    fn double(&mut self) -> Complex<F> {
        let (xx, yy2) = (self.x.squared(), self.y.squared().doubled());
        let r = yy2.squared();
        let s = self.x.plus(&yy2).squared().minus(&xx).minus(&r);
        let (slope, u) = (xx.times_small(3).plus(&self.w), r.doubled());
        self.x = slope.squared().minus(&s.doubled());
        self.z = self.y.times(&self.z).doubled();
        self.y = slope.times(&s.minus(&self.x)).minus(&u);
        self.w = u.times(&self.w).doubled();
        slope
    }

    /// At Q: z³·(y + the point's y), and z²·(x − the point's x).
    #[inline(always)]
    fn offsets(&mut self) -> [Complex<F>; 2] {
        let zz = self.z.squared();
        self.powers = [zz, zz.times(&self.z)];
        [
            self.q.1.times(&self.powers[1]).plus(&self.y),
            self.q.0.times(&zz).minus(&self.x),
        ]
    }

    /// Multiplies f by the line through the point's opposite, over its vertical.
    #[inline(always)]
    fn line(&mut self, slope: &Complex<F>) {
        let [rise, run] = self.offsets();
        self.f = self
            .f
            .times(&rise.minus(&slope.times(&run)))
            .times(&run.times(&self.z).conjugate());
    }

    fn doublings(&mut self, count: usize) {
        for _ in 0..count / 2 {
            // f⁴·l(T, T)²/l(−2T, −2T).
            let first = self.double();
            let ([rise, run], twice_y) = (self.offsets(), self.y.doubled());
            let second = self.double();
            let below = Ring::dot([&twice_y, &second], [&rise, &run]).times(&self.powers[1]);
            let above = self
                .f
                .squared()
                .times(&rise.minus(&first.times(&run)))
                .squared();
            self.f = above.times(&twice_y).times(&below.conjugate());
        }
        if count % 2 == 1 {
            let slope = self.double();
            self.f = self.f.squared();
            self.line(&slope);
        } else {
            let zz = self.z.squared();
            self.powers = [zz, zz.times(&self.z)];
        }
    }

    fn add(&mut self, a: &Complex<F>, (x, y): (Complex<F>, Complex<F>)) {
        let (run, rise) = (
            x.times(&self.powers[0]).minus(&self.x),
            y.times(&self.powers[1]).minus(&self.y),
        );
        let run2 = run.squared();
        let (run3, v) = (run2.times(&run), self.x.times(&run2));
        self.x = rise.squared().minus(&run3).minus(&v.doubled());
        self.y = Ring::minor([&rise, &v.minus(&self.x)], [&self.y, &run3]);
        self.z = self.z.times(&run);
        self.line(&rise);
        self.w = a.times(&self.powers[0].squared());
    }
}

/// For P of exactly this `order`, which is odd or a power of 2, and is (p + 1)/`cofactor`.
pub fn tate<F: Prime>(
    a: Complex<F>,
    points: [(Complex<F>, Complex<F>); 2],
    order: &[u64],
    cofactor: u64,
) -> Complex<F> {
    let third = ena_field::Coefficients::scaled(&a, &F::from(3).inverse_or_zero());
    let (a, [p, q]) = (
        Complex::one() - a * third,
        points.map(|(x, y)| (x + third, y)),
    );
    let one = Complex::one();
    let mut state = Loop {
        x: p.0,
        y: p.1,
        z: one,
        w: a,
        powers: [one; 2],
        f: one,
        q,
    };

    let mut digits = Windows::signed(order, 2);
    let (mut above, _) = digits.next().expect("the order is positive");
    let vertical = q.0 - p.0;
    for (position, digit) in digits {
        state.doublings(above - position);
        above = position;
        // The function of −P is the inverse of its vertical, and the last line is that vertical.
        match (position, digit) {
            (0, 1) => state.f *= vertical,
            (0, _) => (),
            (_, 1) => state.add(&a, p),
            _ => {
                state.add(&a, (p.0, -p.1));
                state.f *= vertical.conjugate();
            }
        }
    }
    if above > 0 {
        // The last tangent is vertical.
        state.doublings(above - 1);
        let [_, run] = state.offsets();
        state.f = state.f.squared() * run * state.powers[0].conjugate();
    }
    pow_vartime(
        &(state.f.conjugate() * state.f.inverse_or_zero()),
        &[cofactor],
    )
}
