//! The commands. Each has its arguments, its example and its work in one file.

mod add;
mod ate;
mod basis;
mod divpol;
#[cfg(feature = "built-in")]
mod ecdh;
mod info;
mod mul;
mod net;
mod pair;
mod sequence;
mod tate;
mod weil;

use anyhow::Result;

use crate::answer::{Answer, Format};

#[derive(clap::Subcommand)]
pub enum Command {
    /// The number of points, the group, the order of a point, and the field of a pairing
    Info(info::Info),
    /// Two independent points of one order
    Basis(basis::Basis),
    /// The reduced Tate pairing of P, whose order divides r, and any point Q
    Tate(tate::Tate),
    /// The Weil pairing of two points whose orders divide r, with PARI/GP's sign
    Weil(weil::Weil),
    /// The ate pairing, for any embedding degree; on a built-in curve, the optimal ate pairing
    Ate(ate::Ate),
    /// The sum of two points
    Add(add::Add),
    /// The multiple nP of a point
    Mul(mul::Mul),
    /// Terms of an elliptic divisibility sequence: the division polynomials at a point
    Sequence(sequence::Terms),
    /// Terms W(i,j) of the net of two points, which are zero where iP + jQ is the identity
    Net(net::Terms),
    /// A division polynomial, in x
    Divpol(divpol::Divpol),
    /// The shared secret of two key files on P-384 or P-521, as `openssl pkeyutl -derive` finds it
    #[cfg(feature = "built-in")]
    Ecdh(ecdh::Ecdh),
}

impl Command {
    pub fn run(&self, format: Format) -> Result<Answer> {
        match self {
            Self::Info(command) => command.run(),
            Self::Basis(command) => command.run(format),
            Self::Tate(command) => command.run(format),
            Self::Weil(command) => command.run(format),
            Self::Ate(command) => command.run(format),
            Self::Add(command) => command.run(format),
            Self::Mul(command) => command.run(format),
            Self::Sequence(command) => command.run(format),
            Self::Net(command) => command.run(format),
            Self::Divpol(command) => command.run(format),
            #[cfg(feature = "built-in")]
            Self::Ecdh(command) => command.run(),
        }
    }
}
