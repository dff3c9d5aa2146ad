//! Mechanical equilibrium, ∇₀·P = 0 (§2.5), at given fractions, by
//! preconditioned L-BFGS on the nodal forces.
//!
//! The unknowns are one field: the displacement of each node; in a sheet the thickness strain of
//! each element; and last the six macroscopic strains in two more entries.

mod control;
mod faces;
mod lbfgs;
mod preconditioner;

pub use control::Imposed;

use super::lanes::{self, Lanes, ZERO};
use super::mesh::Mesh;
use super::sweep::{Fields, Mean, Sweep, Wanted};
use super::{Kernel, Setup, parallel};
use crate::model::{Shape, Stiffness, StrainMeasure, Tensor};
use control::MACRO_ENTRIES;
use faces::FreeFaces;
use lbfgs::Lbfgs;
use preconditioner::Preconditioner;
use std::fmt;

/// A step of about this strain stays near the state that it set out from.
const SMALL_STRAIN: f64 = 0.02;
const MAX_ITERATIONS: usize = 300;

/// Why no equilibrium was found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    /// The iterates left all bounds.
    Diverged,
    /// The iterations ran out at this residual stress, in GPa.
    Stalled(f64),
    /// Either happened after a small displacement had met a negative stiffness.
    Unstable,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Diverged | Self::Unstable => write!(out, "the iteration diverged"),
            Self::Stalled(stress) => {
                write!(out, "{MAX_ITERATIONS} iterations left a residual of {stress:.5} GPa")
            }
        }
    }
}

pub struct Equilibrium {
    pub sweep: Sweep,
    pub unknowns: Vec<Lanes>,
    /// Over the specimen, in the last sweep.
    pub mean: Mean,
    /// F_macro − I, in the last sweep.
    pub macro_gradient: Tensor,
    pub sweeps: u32,
    measure: StrainMeasure,
    /// The mean moduli of α, which stand in for the tangent; in a sheet, those of plane stress.
    reference: Stiffness,
    /// A typical normal modulus.
    modulus: f64,
    /// From the forces on a sheet's thickness to its strain.
    thickness_compliance: [Lanes; 3],
    free_faces: FreeFaces,
    preconditioner: Preconditioner,
    lbfgs: Lbfgs,
    /// Whether the last solve's first guess was within tolerance.
    guessed_well: bool,
}

impl Equilibrium {
    pub fn new(setup: &Setup, mesh: &Mesh, kernel: Kernel) -> Self {
        let sweep = Sweep::new(setup, mesh, kernel);
        let mut reference = sweep.laws[0].crystal.alpha * 0.0;
        for (law, &size) in sweep.laws.iter().zip(&mesh.grain_sizes) {
            reference = reference + law.crystal.alpha * (size as f64 / mesh.element_count() as f64);
        }
        let modulus = (0..3).map(|i| reference.matrix()[(i, i)]).sum::<f64>() / 3.0;
        let thickness_compliance = lanes::columns(&reference.thickness_compliance());
        if mesh.shape == Shape::Sheet {
            reference = reference.in_plane_stress();
        }
        let length = mesh.node_count() + mesh.thickness_count() + MACRO_ENTRIES;
        Self {
            sweep,
            unknowns: vec![ZERO; length],
            mean: Mean::default(),
            macro_gradient: Tensor::zeros(),
            sweeps: 0,
            measure: setup.model.strain,
            reference,
            modulus,
            thickness_compliance,
            free_faces: FreeFaces::new(mesh),
            preconditioner: Preconditioner::new(mesh, &reference),
            lbfgs: Lbfgs::new(length),
            guessed_well: false,
        }
    }

    /// `tolerance`, or the stress of one rounding of the displacements if that is larger.
    pub fn attainable(&self, mesh: &Mesh, tolerance: f64) -> f64 {
        let displacement =
            mesh.layout.elements as f64 * (0.05 + self.mean.gradient.amax().min(1.0));
        tolerance.max(0.5 * f64::from(f32::EPSILON) * displacement * self.modulus)
    }

    /// Goes back to an equilibrium found before, and drops the curvature learnt since.
    pub fn restore(
        &mut self,
        mesh: &Mesh,
        imposed: &Imposed,
        fractions: &[Lanes],
        unknowns: &[Lanes],
    ) {
        self.unknowns.copy_from_slice(unknowns);
        self.lbfgs.forget();
        // These unknowns have been swept before, so this cannot fail.
        let _ = self.evaluate(mesh, imposed, fractions, Wanted::Stress);
    }

    /// Iterates from the present unknowns until the residual stress is within `tolerance`.
    pub fn solve(
        &mut self,
        mesh: &Mesh,
        imposed: &Imposed,
        fractions: &[Lanes],
        tolerance: f64,
    ) -> Result<(), Failure> {
        let (nodes, volume) = (mesh.node_count(), mesh.element_count() as f64);
        let compliance = imposed.compliance(&self.reference, volume);
        let modulus = self.modulus;
        let (mut error, mut divergence) = (f64::INFINITY, Failure::Diverged);
        self.lbfgs.begin();
        for iteration in 0..MAX_ITERATIONS {
            let may_end = iteration > 0 || self.guessed_well;
            self.evaluate(
                mesh,
                imposed,
                fractions,
                if may_end { Wanted::All } else { Wanted::Stress },
            )
            .map_err(|_| divergence)?;
            let (step, work) = self.lbfgs.step(|field| {
                let (forces, rest) = field.split_at_mut(nodes);
                let (on_thickness, stresses) = rest.split_at_mut(mesh.thickness_count());
                self.preconditioner.apply(forces);
                for force in on_thickness {
                    *force = lanes::product(&self.thickness_compliance, *force);
                }
                control::apply(&compliance, stresses);
            });
            // The energy that the step would release, as a stress.
            let error_before =
                std::mem::replace(&mut error, (work.abs() * modulus / volume).sqrt());
            // The step is taken even within tolerance: it is free, and improves the next guess.
            parallel::for_chunks(&mut self.unknowns, |first, unknowns| {
                lanes::add_scaled(unknowns, 1.0, &step[first..]);
            });
            if self.lbfgs.met_negative_stiffness && error_before < SMALL_STRAIN * modulus {
                divergence = Failure::Unstable;
            }
            if error.is_nan() || error > modulus {
                return Err(divergence);
            }
            // The error of an extrapolated guess builds up if it is accepted step after step, so
            // the first iteration has a tighter tolerance.
            let strictness = if iteration == 0 { 0.1 } else { 1.0 };
            let is_within = error <= self.attainable(mesh, strictness * tolerance);
            if iteration == 0 {
                self.guessed_well = is_within;
            }
            if is_within && may_end {
                return Ok(());
            }
        }
        Err(if divergence == Failure::Unstable { divergence } else { Failure::Stalled(error) })
    }

    /// One sweep at the present unknowns.
    fn evaluate(
        &mut self,
        mesh: &Mesh,
        imposed: &Imposed,
        fractions: &[Lanes],
        wanted: Wanted,
    ) -> Result<(), Failure> {
        let (displacement, rest) = self.unknowns.split_at(mesh.node_count());
        let (thickness, strains) = rest.split_at(mesh.thickness_count());
        let (forces, stresses) =
            self.lbfgs.residual.split_at_mut(mesh.node_count() + thickness.len());
        let macro_gradient = self.measure.gradient(&imposed.strain(strains));
        let macro_gradient = macro_gradient.ok_or(Failure::Diverged)?;
        let face_stress = imposed.face_stress;
        let fields =
            Fields { macro_gradient, displacement, thickness, face_stress, fractions, wanted };
        self.sweeps += 1;
        (self.macro_gradient, self.mean) = (macro_gradient, self.sweep.run(mesh, &fields, forces));
        self.free_faces.subtract_tractions(self.measure, &fields, forces);
        let stress = self.measure.stress_cauchy(&self.mean.stress, &self.mean.gradient);
        imposed.write_residual(&stress, mesh.element_count() as f64, stresses);
        Ok(())
    }
}
