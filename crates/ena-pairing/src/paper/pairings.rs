//! The pairings of a variant: checks, loop and final exponentiation.

use ena_curves::{Affine, Curve, DecodeError, G1, G2};
use ena_field::Invert;
use ena_tower::Sextic;
use ena_tower::sextic::Element;
use subtle::ConditionallySelectable;

use super::loops::Loop;
use super::{NetError, Variant};
use crate::engine::{Gt, MillerLoopResult, PairingEngine};

impl Variant {
    /// The value of the curve's own `pairing`: the optimal ate pairing with the fast final
    /// exponentiation. This is what the paper times.
    ///
    /// It refuses a point that is off its curve. Like `pairing` it makes no subgroup check, and
    /// for points outside G1 and G2, which only `_unchecked` constructors let in, its value means
    /// nothing. The other methods make both checks.
    pub fn pairing<P: PairingEngine>(
        self,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        self.exponentiated(Loop::OptimalAte, p, q)
    }

    /// The optimal ate pairing, with the exponent (q^k − 1)/r.
    pub fn optimal_ate<P: PairingEngine>(
        self,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        self.textbook(Loop::OptimalAte, p, q)
    }

    /// The ate pairing: f(n,Q)(P) to the power (q^k − 1)/r, where n is the trace less 1.
    pub fn ate<P: PairingEngine>(
        self,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        self.textbook(Loop::Ate, p, q)
    }

    /// The reduced Tate pairing: f(r,P)(Q) to the power (q^k − 1)/r.
    pub fn tate<P: PairingEngine>(
        self,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        self.textbook(Loop::Tate, p, q)
    }

    /// The Weil pairing (−1)^r·f(r,P)(Q)/f(r,Q)(P), as PARI/GP has it, from two nets.
    pub fn weil<P: PairingEngine>(
        self,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        unless_trivial(&validated(p)?, &validated(q)?, &|p, q| {
            let above = Loop::Tate.run(self, p, q)?;
            let below = Loop::SwappedTate.run(self, p, q)?;
            let quotient = in_tower::<P>(&(above * below.inverse_or_zero()));
            Gt::from_field(&quotient).map_err(|_| NetError::WrongOrder)
        })
    }

    fn textbook<P: PairingEngine>(
        self,
        which: Loop,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        let value = self.exponentiated(which, &validated(p)?, &validated(q)?)?;
        Ok(value.to_textbook())
    }

    fn exponentiated<P: PairingEngine>(
        self,
        which: Loop,
        p: &Affine<G1<P>>,
        q: &Affine<G2<P>>,
    ) -> Result<Gt<P>, NetError> {
        if !bool::from(p.is_on_curve() & q.is_on_curve()) {
            return Err(NetError::NotOnCurve);
        }
        unless_trivial(p, q, &|p, q| {
            let value = in_tower::<P>(&which.run(self, p, q)?);
            Ok(MillerLoopResult::from_field(&value).final_exponentiation())
        })
    }
}

fn in_tower<P: PairingEngine>(value: &Element<P>) -> P::Fk {
    Sextic::from_powers(value.powers())
}

fn validated<C: Curve>(point: &Affine<C>) -> Result<Affine<C>, NetError> {
    point.validate().map_err(|error| match error {
        DecodeError::NotOnCurve => NetError::NotOnCurve,
        _ => NetError::WrongOrder,
    })
}

type Pairing<'a, P> = dyn Fn(&Affine<G1<P>>, &Affine<G2<P>>) -> Result<Gt<P>, NetError> + 'a;

/// The identity has no net. The generators stand in for such a pair, and their value is dropped.
fn unless_trivial<P: PairingEngine>(
    p: &Affine<G1<P>>,
    q: &Affine<G2<P>>,
    pairing: &Pairing<'_, P>,
) -> Result<Gt<P>, NetError> {
    let trivial = p.is_identity() | q.is_identity();
    let value = pairing(
        &Affine::conditional_select(p, &Affine::generator(), trivial),
        &Affine::conditional_select(q, &Affine::generator(), trivial),
    )?;
    Ok(Gt::conditional_select(&value, &Gt::identity(), trivial))
}
