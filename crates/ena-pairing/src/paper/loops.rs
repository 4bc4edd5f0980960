//! Each pairing's value before the final exponentiation, from the terms of a net.
//!
//! On either model, each term of the first vector is an element of Fe times a power of w. A final
//! exponentiation takes those to 1, so that V(n) stands for Miller's function f(n,A) at B, and the
//! factors of an inversion-free step do no harm.

use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_engine::internal::{Closing, Image};
use ena_field::ff::Field;
use ena_field::{Eager, Prime};
use ena_net::Index;
use ena_net::rank2::{Block, Fields, Recurrence};
use ena_tower::sextic::{Arithmetic, Element, Serial};

use super::fields::{Level, Levels, convert};
use super::{Algorithm, Digits, Model, NetError, Reduction, Variant};

/// What a loop computes, for P in G1 and Q in G2.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Loop {
    OptimalAte,
    Ate,
    /// Tate's pairing of P and Q.
    Tate,
    /// Tate's pairing of Q and P.
    SwappedTate,
}

impl Loop {
    /// The value for two points that are not the identity.
    pub(super) fn run<P: PairingCurve>(
        self,
        variant: Variant,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Element<P>, NetError> {
        let first_is_small = (self == Self::Tate) == (variant.model == Model::Original);
        let run = match (first_is_small, variant.reduction) {
            (true, Reduction::Lazy) => Self::run_in::<P, P::Fe, Element<P>>,
            (true, Reduction::Eager) => Self::run_in::<P, Eager<P::Fe>, Eager<Element<P>>>,
            (false, Reduction::Lazy) => Self::run_in::<P, Element<P>, Element<P>>,
            (false, Reduction::Eager) => Self::run_in::<P, Eager<Element<P>>, Eager<Element<P>>>,
        };
        run(self, variant, p, q)
    }

    fn run_in<P: PairingCurve, S: Level<P>, T: Level<P>>(
        self,
        variant: Variant,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Element<P>, NetError> {
        let points = [variant.model.g1(p), variant.model.g2(q)];
        let [first, second] = match self {
            Self::Tate => points.each_ref(),
            _ => [&points[1], &points[0]],
        };
        let net = Net::<P, S, T>::new(variant, first, second)?;
        match self {
            Self::OptimalAte => net.optimal_ate(q),
            Self::Ate => net.ate(),
            Self::Tate | Self::SwappedTate => net.tate(),
        }
    }
}

/// The net of the points A = `first` and B = `second`.
struct Net<P: PairingCurve, S: Level<P>, T: Level<P>> {
    variant: Variant,
    first: [S; 2],
    second: [T; 2],
    recurrence: Recurrence<Levels<P, S, T>>,
}

impl<P: PairingCurve, S: Level<P>, T: Level<P>> Net<P, S, T> {
    fn new(
        variant: Variant,
        first: &[Element<P>; 2],
        second: &[Element<P>; 2],
    ) -> Result<Self, NetError> {
        let (first, second) = (
            first.each_ref().map(convert),
            second.each_ref().map(convert),
        );
        let curve = [S::zero(), convert(&variant.model.b::<P>())];
        let recurrence = Recurrence::new(curve.each_ref(), first.each_ref(), second.each_ref())?;
        Ok(Self {
            variant,
            first,
            second,
            recurrence,
        })
    }

    fn block(&self, algorithm: Algorithm, n: &[u64]) -> Result<Block<S, T>, NetError> {
        self.recurrence
            .block(algorithm, Index::from_words(n), self.variant.digits)
    }

    /// f(n,A) from the block at |n|. After the final exponentiation a conjugate is an inverse.
    fn miller_function(block: &Block<S, T>, negative: bool) -> Element<P> {
        let f: Element<P> = convert(block.centre().1);
        if negative { f.conjugate() } else { f }
    }

    /// V(r+1)/U(r+1) (Theorem 3), exactly, since the Weil pairing has no final exponentiation.
    fn tate(&self) -> Result<Element<P>, NetError> {
        let algorithm = match self.variant.algorithm {
            Algorithm::InversionFree => Algorithm::InversionFreeBalanced,
            other => other,
        };
        let block = self.block(algorithm, P::Scalar::ORDER.as_ref())?;
        let over_u = block.first()[4].inverse_or_zero();
        Ok(convert(&Levels::<P, S, T>::dot(
            [&block.second()[2]],
            [&over_u],
        )))
    }

    /// f(n,Q), where n is the trace less 1 (Theorem 6): the residue of q modulo r nearest to 0.
    fn ate(&self) -> Result<Element<P>, NetError> {
        let word = P::Scalar::from(1 << 32).square();
        let n = (P::Fq::ORDER.as_ref().iter().rev())
            .fold(P::Scalar::ZERO, |n, &low| n * word + P::Scalar::from(low));
        let negative = bool::from(n.is_upper_half());
        let magnitude = if negative { -n } else { n }.to_words();
        let block = self.block(self.variant.algorithm, magnitude.as_ref())?;
        Ok(Self::miller_function(&block, negative))
    }

    /// f(n,Q) for the loop count n, times the family's other factors (Theorems 1 and 7).
    fn optimal_ate(&self, q: &Affine<G2<P>>) -> Result<Element<P>, NetError> {
        let n = P::LOOP_COUNT;
        let block = self.block(self.variant.algorithm, n.magnitude)?;
        let mut f = Self::miller_function(&block, n.negative);
        let closing = const { Closing::of::<P>() };
        // ±[qⁱ]Q, by the paper's Φ.
        let image = |&Image(sign, i): &Image| {
            let point = (0..i).fold(if sign < 0 { -q } else { *q }, |point, _| point.psi());
            self.variant.model.g2(&point).each_ref().map(convert)
        };
        if let Some(first) = closing.chords.first() {
            let [x, y, z] = block.multiple(&self.first[0], &self.first[1]);
            f *= self.line(
                &[x, if n.negative { y.negated() } else { y }, z],
                &image(first),
            );
        }
        if let Some(second) = closing.chords.get(1) {
            // The sum so far, the second image and the last sum to O, so they lie on one line.
            let [x, y] = image(&closing.last);
            f *= self.line(&[x, y, S::one()], &image(second));
        }
        if closing.has_third_term() {
            let three =
                self.recurrence
                    .block(self.variant.algorithm, Index::from(3), Digits::Binary)?;
            let constants = Serial::<P>::frobenius_constants();
            f *= Serial::<P>::frobenius(&constants, &Self::miller_function(&three, false));
        }
        Ok(f)
    }

    /// At B, the line through a Jacobian and an affine point, times its slope's denominator.
    fn line(&self, [x1, y1, z1]: &[S; 3], [x2, y2]: &[S; 2]) -> Element<P> {
        let z_cubed = z1.squared().times(z1);
        let rise = y1.minus(&y2.times(&z_cubed));
        let run = S::dot([x1, &x2.negated()], [z1, &z_cubed]);
        let [x, y] = &self.second;
        let (dx, dy) = (x.minus(&convert(x2)), y.minus(&convert(y2)));
        convert(&Levels::<P, S, T>::dot([&dy, &dx], [&run, &rise.negated()]))
    }
}
