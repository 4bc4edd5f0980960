//! The rows of the tables of times. A row is entered only if it gives its table's one value.

use anyhow::{Result, ensure};
use ena_field::Backend;
use ena_pairing::curves::{Affine, Curve};
use ena_pairing::engine::{self, PairingEngine};
use ena_pairing::{bls12_381::Bls12, kss18_676::Kss18, paper};
use ena_scalarmul::{p384::P384, p521::P521};
use ff::Field;
use rand_chacha::ChaCha8Rng;
use rand_core::SeedableRng;

use super::published::{self, Table};
use crate::Race;

/// The paper's rows, then ours.
pub struct Contest {
    pub table: Table,
    pub backends: Vec<Backend>,
    pub race: Race,
    /// The entries that run in lanes where the CPU has them.
    pub in_lanes: Vec<usize>,
}

impl Contest {
    fn new(table: Table, backends: &[Backend]) -> Self {
        Self {
            table,
            backends: backends.to_vec(),
            race: Race::default(),
            in_lanes: Vec::new(),
        }
    }

    fn enter<I: 'static, T: PartialEq>(
        &mut self,
        name: &str,
        (input, expected): (I, T),
        work: impl Fn(&I) -> T + 'static,
    ) -> Result<&mut Self> {
        for backend in &self.backends {
            let value = backend.run(|| work(&input));
            ensure!(
                value.is_some_and(|value| value == expected),
                "{}: the row \"{name}\" gives another value on the {backend} back end",
                self.table.title
            );
        }
        self.race.ours(name, input, work);
        Ok(self)
    }

    fn uses_lanes(&mut self) {
        self.in_lanes.push(self.race.entries.len() - 1);
    }
}

/// Tables 3 to 6.
pub fn all(backends: &[Backend]) -> Result<[Contest; 4]> {
    let contest = |table| Contest::new(table, backends);
    let rng = &mut ChaCha8Rng::seed_from_u64(0);
    Ok([
        pairings::<Bls12>(contest(published::BLS12_381), rng)?,
        pairings::<Kss18>(contest(published::KSS18_676), rng)?,
        multiples::<P521>(contest(published::P521), rng)?,
        multiples::<P384>(contest(published::P384), rng)?,
    ])
}

fn point<C: Curve>(rng: &mut ChaCha8Rng) -> Affine<C> {
    (Affine::generator() * C::Scalar::random(rng)).into()
}

/// From two points to the value in Gt. All rows share the final exponentiation.
fn pairings<P: PairingEngine>(mut contest: Contest, rng: &mut ChaCha8Rng) -> Result<Contest> {
    let miller = |(p, q): &engine::Pair<P>| engine::miller_loop(p, q).final_exponentiation();
    let pair = (point(rng), point(rng));
    let case @ (_, value) = (pair, miller(&pair));
    for variant in paper::Variant::ALL {
        let work = move |(p, q): &_| variant.pairing(p, q);
        contest.enter(&variant.to_string(), (pair, Ok(value)), work)?;
    }
    contest
        .enter("Miller's algorithm", case, miller)?
        .uses_lanes();
    contest
        .enter("ena's tuned net", case, |(p, q)| engine::pairing(p, q))?
        .uses_lanes();
    Ok(contest)
}

/// From a point to a point. The cube root that normalises a net is inside the timing.
fn multiples<C: Curve>(mut contest: Contest, rng: &mut ChaCha8Rng) -> Result<Contest> {
    let input @ (p, k) = (point::<C>(rng), C::Scalar::random(&mut *rng));
    let case = (input, p * k);
    for variant in ena_scalarmul::paper::Variant::ALL {
        contest.enter(&variant.to_string(), case, move |(p, k)| variant.mul(p, k))?;
    }
    contest
        .enter("ena's tuned net", case, |(p, k)| ena_scalarmul::mul(p, k))?
        .uses_lanes();
    contest.enter("a window, with no net", case, |(p, k)| p * k)?;
    Ok(contest)
}

#[test]
fn a_row_with_another_value_is_refused() {
    let mut contest = Contest::new(published::P384, &[Backend::Portable]);
    assert!(contest.enter("right", (3, 9), |n| n * n).is_ok());
    let error = contest.enter("wrong", (3, 9), |n| n + n).err().unwrap();
    assert!(error.to_string().contains("\"wrong\" gives another value"));
    assert_eq!(contest.race.entries.len(), 1);
}
