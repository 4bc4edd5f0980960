//! A circuit of any size for ark-groth16.

use ark_ff::Field;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystemRef, Result};
use ark_relations::lc;

/// Knowledge of an x that `steps` steps of x ↦ x·(x + 1) take to the public input.
#[derive(Clone, Copy)]
pub struct Iterate<F> {
    pub x: F,
    pub steps: usize,
}

impl<F: Field> Iterate<F> {
    pub fn public_input(&self) -> F {
        (0..self.steps).fold(self.x, |x, _| x.square() + x)
    }
}

impl<F: Field> ConstraintSynthesizer<F> for Iterate<F> {
    fn generate_constraints(self, system: ConstraintSystemRef<F>) -> Result<()> {
        let (mut value, mut x) = (self.x, system.new_witness_variable(|| Ok(self.x))?);
        for left in (0..self.steps).rev() {
            value += value.square();
            let next = match left {
                0 => system.new_input_variable(|| Ok(value))?,
                _ => system.new_witness_variable(|| Ok(value))?,
            };
            let one = ark_relations::gr1cs::Variable::One;
            system.enforce_r1cs_constraint(|| lc!() + x, || lc!() + x + one, || lc!() + next)?;
            x = next;
        }
        Ok(())
    }
}
