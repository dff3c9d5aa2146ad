//! Limited-memory BFGS with unit steps. Its pairs outlive a solve, since the stiffness changes
//! little from one time step to the next.

use crate::fem::lanes::{Lanes, ZERO, add_scaled, dot};

/// The pairs kept. More would save few sweeps, and each costs four passes over the unknowns.
const PAIRS: usize = 3;

/// A step, and the change of the residual that it made.
struct Pair {
    step: Vec<Lanes>,
    change: Vec<Lanes>,
    curvature: f64,
}

pub struct Lbfgs {
    /// Oldest first.
    pairs: Vec<Pair>,
    /// The last step, with the residual before it in `change`.
    last: Pair,
    /// Whether `last` belongs to the present solve.
    continuing: bool,
}

impl Pair {
    fn new(length: usize) -> Self {
        Self { step: vec![ZERO; length], change: vec![ZERO; length], curvature: 0.0 }
    }
}

impl Lbfgs {
    pub fn new(length: usize) -> Self {
        Self { pairs: Vec::new(), last: Pair::new(length), continuing: false }
    }

    /// Starts a solve, in which the residual is another function of the unknowns.
    pub fn begin(&mut self) {
        self.continuing = false;
    }

    pub fn forget(&mut self) {
        self.pairs.clear();
    }

    /// The step to add to the unknowns. The next call takes it to have been added.
    pub fn step(
        &mut self,
        residual: &[Lanes],
        precondition: impl FnOnce(&mut [Lanes]),
    ) -> &[Lanes] {
        if std::mem::replace(&mut self.continuing, true) {
            self.learn(residual);
        }
        let Pair { step, change, .. } = &mut self.last;
        change.copy_from_slice(residual);
        step.iter_mut().zip(residual).for_each(|(step, &force)| *step = -force);

        let mut weights = [0.0; PAIRS];
        for (pair, weight) in self.pairs.iter().zip(&mut weights).rev() {
            *weight = dot(&pair.step, step) / pair.curvature;
            add_scaled(step, -*weight, &pair.change);
        }
        precondition(step);
        for (pair, weight) in self.pairs.iter().zip(weights) {
            let excess = dot(&pair.change, step) / pair.curvature;
            add_scaled(step, weight - excess, &pair.step);
        }
        step
    }

    fn learn(&mut self, residual: &[Lanes]) {
        let last = &mut self.last;
        last.change.iter_mut().zip(residual).for_each(|(before, &now)| *before = now - *before);
        last.curvature = dot(&last.step, &last.change);
        // A pair without positive curvature could make later steps raise the energy.
        if last.curvature > 0.0 {
            let full = self.pairs.len() == PAIRS;
            let spare = if full { self.pairs.remove(0) } else { Pair::new(residual.len()) };
            self.pairs.push(std::mem::replace(last, spare));
        }
    }
}
