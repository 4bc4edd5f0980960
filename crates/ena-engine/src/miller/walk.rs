//! The running point of Miller's loop, in homogeneous coordinates, and its lines
//! (Costello, Lange and Naehrig), as layers of independent products.

use ena_curves::{Affine, G2, PairingCurve, Twist};
use ena_field::Linear;
use ena_field::internal::Term::{Minor, Mul, Scale, Square};
use ena_field::lanes::LANES;
use ena_tower::NonResidue;
use ena_tower::sextic::{Arithmetic, growth};

use super::{Line, Lines, Step};
use crate::family::Image;
use crate::inputs::{load_twist_point, or_generator};

pub(crate) struct Walk<'a, P: PairingCurve, A: Arithmetic<Tower = P>> {
    /// Q for each input, and the same in `A`'s values.
    points: [&'a Affine<G2<P>>; LANES],
    q: [A::Value; 2],
    t: [A::Value; 3],
    /// 1, and the twist's 3b.
    constants: [A::Value; 2],
    /// Where lines are evaluated, unless they are being prepared.
    p: Option<[A::Value; 2]>,
}

impl<'a, P: PairingCurve, A: Arithmetic<Tower = P>> Walk<'a, P, A> {
    const HAS_SMALL_B: bool =
        matches!(P::TWIST, Twist::M) && P::B.unsigned_abs() * growth::<P>() <= 8;

    /// Starts at Q = `point(input)`, or at the generator for the identity.
    pub fn new(point: impl Fn(usize) -> &'a Affine<G2<P>>, p: Option<[A::Value; 2]>) -> Self {
        let points = core::array::from_fn(|input| point(input % A::INPUTS));
        let q = load_twist_point::<P, A>(|input| or_generator(points[input]));
        let constants = [ena_field::Ring::one(), P::B_TWIST.times_small(3)];
        let constants = A::load(|i, _| constants[i]);
        Self {
            points,
            q,
            t: [q[0], q[1], constants[0]],
            constants,
            p,
        }
    }

    /// Moves to another point.
    pub fn at(self, t: [A::Value; 3]) -> Self {
        Self { t, ..self }
    }

    /// ψ^`psi`(Q).
    fn image(&self, psi: u8) -> [A::Value; 2] {
        match psi {
            0 => self.q,
            _ => load_twist_point::<P, A>(|input| {
                (0..psi).fold(or_generator(self.points[input]), |q, _| q.psi())
            }),
        }
    }

    #[inline(always)]
    fn times_3b(&self, x: &A::Value) -> A::Value {
        if const { Self::HAS_SMALL_B } {
            P::Xi::mul(x).times_small(3).times_small(P::B)
        } else {
            A::layer([Mul(&self.constants[1], x)])[0]
        }
    }

    /// With B = Y², E = 3bZ² and H = 2YZ: 2T = (2XY(B − 3E) : (B + 3E)² − 12E² : 4BH),
    /// and the tangent is (B − E) − 3X²·x + H·y.
    fn tangent(&mut self) -> Line<A> {
        if const { A::IS_RNS } {
            return self.tangent_in_residues();
        }
        A::Value::scope(
            #[inline(always)]
            move || {
                let [x, y, z] = &self.t;
                let [b, c, j, xy, yz] = &A::layer([
                    Square(y),
                    Square(z),
                    Square(x),
                    Square(&x.plus(y)),
                    Square(&y.plus(z)),
                ]);
                let (e, h, xy) = (self.times_3b(c), yz.minus(b).minus(c), xy.minus(j).minus(b));
                let (twice_e, slope) = (e.doubled(), j.times_small(3).negated());
                let constant = b.minus(&e);
                let (difference, sum) = (constant.minus(&twice_e), b.plus(&e).plus(&twice_e));
                let (x, y, ee, z) = (
                    Mul(&xy, &difference),
                    Square(&sum),
                    Square(&twice_e),
                    Mul(b, &h),
                );
                let [x, y, ee, z, of_x, of_y] = match &self.p {
                    Some([px, py]) => A::layer([x, y, ee, z, Scale(&slope, px), Scale(&h, py)]),
                    None => {
                        let [x, y, ee, z] = A::layer([x, y, ee, z]);
                        [x, y, ee, z, slope, h]
                    }
                };
                self.t = [x, y.minus(&ee.doubled().plus(&ee)), z.times_small(4)];
                [constant, of_x, of_y]
            },
        )
    }

    /// The same with the fewest reductions: the new Y is B(B + 6E) − 3E².
    fn tangent_in_residues(&mut self) -> Line<A> {
        A::Value::scope(
            #[inline(always)]
            move || {
                let [x, y, z] = &self.t;
                let (bz, y2) = (&A::carried_factor(self.times_3b(z)), &y.doubled());
                let [b, e, j, xy, h] =
                    &A::layer([Square(y), Mul(z, bz), Square(x), Mul(x, y2), Mul(z, y2)]);
                let (e3, slope) = (&e.times_small(3), j.times_small(-3));
                let (difference, sum, b4) =
                    (&b.minus(e3), &b.plus(&e3.doubled()), &b.times_small(4));
                let (x, y, z) = (Mul(xy, difference), Minor(b, sum, e, e3), Mul(h, b4));
                let [x, y, z, of_x, of_y] = match &self.p {
                    Some([px, py]) => A::layer([x, y, z, Scale(&slope, px), Scale(h, py)]),
                    None => {
                        let [x, y, z] = A::layer([x, y, z]);
                        [x, y, z, slope, *h]
                    }
                };
                self.t = [x, y, z];
                [b.minus(e), of_x, of_y]
            },
        )
    }

    /// With θ = Y − y₂Z and λ = X − x₂Z, the chord is (θx₂ − λy₂) − θ·x + λ·y.
    fn chord(&mut self, [x2, y2]: &[A::Value; 2]) -> Line<A> {
        A::Value::scope(
            #[inline(always)]
            move || {
                let [x, y, z] = &self.t;
                let [x2z, y2z] = A::layer([Mul(x2, z), Mul(y2, z)]);
                let (theta, lambda) = (&y.minus(&y2z), &x.minus(&x2z));
                let [c, d, constant] =
                    A::layer([Square(theta), Square(lambda), Minor(theta, x2, lambda, y2)]);
                let [e, f, g] = &A::layer([Mul(lambda, &d), Mul(z, &c), Mul(x, &d)]);
                let h = e.plus(f).minus(&g.doubled());
                let (rise, slope) = (g.minus(&h), theta.negated());
                let (x, y, z) = (Mul(lambda, &h), Minor(theta, &rise, e, y), Mul(z, e));
                let [x, y, z, of_x, of_y] = match &self.p {
                    Some([px, py]) => A::layer([x, y, z, Scale(&slope, px), Scale(lambda, py)]),
                    None => {
                        let [x, y, z] = A::layer([x, y, z]);
                        [x, y, z, slope, *lambda]
                    }
                };
                self.t = [x, y, z];
                [constant, of_x, of_y]
            },
        )
    }
}

impl<P: PairingCurve, A: Arithmetic<Tower = P>> Lines<A> for Walk<'_, P, A> {
    fn line(&mut self, step: Step) -> Option<Line<A>> {
        match step {
            Step::Tangent => return Some(self.tangent()),
            Step::Chord(Image(sign, psi)) => {
                let [x, y] = self.image(psi);
                return Some(self.chord(&[x, if sign < 0 { y.negated() } else { y }]));
            }
            Step::Square => (),
            Step::Negate => self.t[1] = self.t[1].negated(),
            Step::Restart => {
                let [x, y] = self.image(1);
                self.t = [x, y, self.constants[0]];
            }
        }
        None
    }
}
