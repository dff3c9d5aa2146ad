//! Limited-memory BFGS with unit steps. Its pairs outlive a solve, since the stiffness changes
//! little from one time step to the next.

use crate::fem::lanes::{Lanes, ZERO, add_scaled, dot};
use crate::fem::parallel::map_chunks;

/// The pairs kept. More would save few sweeps, and each costs two passes over the unknowns.
const PAIRS: usize = 2;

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
    /// Whether the stiffness along the step before the last was negative.
    pub met_negative_stiffness: bool,
    /// Where the next residual is to be written.
    pub residual: Vec<Lanes>,
}

impl Pair {
    fn new(length: usize) -> Self {
        Self { step: vec![ZERO; length], change: vec![ZERO; length], curvature: 0.0 }
    }
}

impl Lbfgs {
    pub fn new(length: usize) -> Self {
        let residual = vec![ZERO; length];
        Self {
            pairs: Vec::new(),
            last: Pair::new(length),
            continuing: false,
            met_negative_stiffness: false,
            residual,
        }
    }

    /// Starts a solve, in which the residual is another function of the unknowns.
    pub fn begin(&mut self) {
        (self.continuing, self.met_negative_stiffness) = (false, false);
    }

    pub fn forget(&mut self) {
        self.pairs.clear();
    }

    /// The step to add to the unknowns, and its product with the residual. The next call takes it
    /// to have been added.
    ///
    /// This is the two-loop recursion. Each pass over the step also finds the product that the next
    /// one needs, as a large field would not stay in the cache between the two.
    pub fn step(&mut self, precondition: impl FnOnce(&mut [Lanes])) -> (&[Lanes], f64) {
        if std::mem::replace(&mut self.continuing, true) {
            self.learn();
        }
        let Self { pairs, last: Pair { step, change, .. }, residual, .. } = self;
        std::mem::swap(change, residual);
        let residual = &change[..];

        let earlier_step = |k: usize| k.checked_sub(1).map(|k| &pairs[k].step[..]);
        let mut product = pass(step, earlier_step(pairs.len()), |first, step| {
            step.iter_mut().zip(&residual[first..]).for_each(|(step, &force)| *step = -force);
        });
        let mut weights = [0.0; PAIRS];
        for (k, pair) in pairs.iter().enumerate().rev() {
            weights[k] = product / pair.curvature;
            product = pass(step, earlier_step(k), |first, step| {
                add_scaled(step, -weights[k], &pair.change[first..]);
            });
        }
        precondition(step);
        let next = |k: usize| Some(pairs.get(k).map_or(residual, |pair| &pair.change));
        product = pass(step, next(0), |_, _| {});
        for (k, pair) in pairs.iter().enumerate() {
            let weight = weights[k] - product / pair.curvature;
            product = pass(step, next(k + 1), |first, step| {
                add_scaled(step, weight, &pair.step[first..]);
            });
        }
        (step, product)
    }

    fn learn(&mut self) {
        let Self { last, residual, .. } = self;
        last.curvature = pass(&mut last.change, Some(&last.step), |first, change| {
            change
                .iter_mut()
                .zip(&residual[first..])
                .for_each(|(before, &now)| *before = now - *before);
        });
        self.met_negative_stiffness = last.curvature < 0.0;
        // A pair without positive curvature could make later steps raise the energy.
        if last.curvature > 0.0 {
            let full = self.pairs.len() == PAIRS;
            let spare = if full { self.pairs.remove(0) } else { Pair::new(residual.len()) };
            self.pairs.push(std::mem::replace(last, spare));
        }
    }
}

/// Updates a field chunk by chunk, and returns its product with `other` afterwards.
fn pass(
    field: &mut [Lanes],
    other: Option<&[Lanes]>,
    update: impl Fn(usize, &mut [Lanes]) + Sync,
) -> f64 {
    let work = |first: usize, chunk: &mut [Lanes]| {
        update(first, chunk);
        other.map_or(0.0, |other| dot(chunk, &other[first..][..chunk.len()]))
    };
    map_chunks(field, work).sum()
}
