//! The share of randomly oriented grains that have started, against pressure.
//!
//! Take a grain with its c axis along n, a normal stress q = n·S·n along it, and a largest shear R
//! in its basal plane. Its leading variant gets the work 3/2·e₃₃·q + |e₁₁ − e₂₂|·R·cos χ, and χ is
//! uniform in 0° to 60° over the grain's turns about n. Only the mean over n is numerical.

use crate::analytic::Criterion;
use crate::model::{Tensor, is_hydrostatic, principal, tensor};
use nalgebra::Vector3;
use serde::Serialize;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_3};

/// Consecutive Fibonacci numbers, whose lattice covers an octant of c axes evenly.
const AXIS_COUNT: u32 = 1597;
const LATTICE_GENERATOR: u32 = 987;
const CURVE_SEGMENTS: u8 = 64;
const MEDIAN_BISECTIONS: usize = 16;

const ASSUMPTION: &str = "The grains are oriented uniformly at random, and each bears the same \
    stress, which the grains that have transformed do not change.";

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Powder {
    /// [pressure, share from 0 to 1] at the present deviator, from the first grain to the last.
    pub points: Vec<[f64; 2]>,
    pub first_pressure: f64,
    pub median_pressure: f64,
    pub last_pressure: f64,
    pub hydrostatic_pressure: f64,
    /// The present pressure.
    pub pressure: f64,
    /// The share at the present pressure.
    pub share: f64,
    pub assumption: &'static str,
}

/// The grains that share a c axis. They start at `centre` − `amplitude`·cos χ.
struct Fibre {
    centre: f64,
    amplitude: f64,
}

impl Fibre {
    fn share(&self, pressure: f64) -> f64 {
        match self.centre - pressure {
            gap if gap <= 0.5 * self.amplitude => 1.0,
            gap if gap >= self.amplitude => 0.0,
            gap => (gap / self.amplitude).acos() / FRAC_PI_3,
        }
    }
}

impl Criterion {
    pub fn powder(&self, stress: &Tensor) -> Powder {
        let deviator =
            if is_hydrostatic(stress) { Tensor::zeros() } else { tensor::deviator(stress) };
        let first = self.start_pressure_at(self.easiest_orientation(&deviator).work);
        let last = self.start_pressure_at(self.hardest_orientation(&deviator).work).max(first);
        let fibres = self.fibres(&deviator);
        let share = |pressure: f64| match pressure {
            _ if pressure >= last => 1.0,
            _ if pressure <= first => 0.0,
            _ => fibres.iter().map(|f| f.share(pressure)).sum::<f64>() / f64::from(AXIS_COUNT),
        };
        let (mut below, mut above) = (first, last);
        for _ in 0..MEDIAN_BISECTIONS {
            let middle = (below + above) / 2.0;
            *(if share(middle) < 0.5 { &mut below } else { &mut above }) = middle;
        }
        let between = (1..CURVE_SEGMENTS).filter(|_| last > first).map(|step| {
            let pressure = first + (last - first) * f64::from(step) / f64::from(CURVE_SEGMENTS);
            [pressure, share(pressure)]
        });
        let pressure = tensor::pressure(stress);
        Powder {
            points: [[first, 0.0]].into_iter().chain(between).chain([[last, 1.0]]).collect(),
            first_pressure: first,
            median_pressure: (below + above) / 2.0,
            last_pressure: last,
            hydrostatic_pressure: self.hydrostatic().start_pressure,
            pressure,
            share: share(pressure),
            assumption: ASSUMPTION,
        }
    }

    fn fibres(&self, deviator: &Tensor) -> Vec<Fibre> {
        let stresses = Vector3::from(principal(deviator).map(|(value, _)| value));
        let [e11, e22, e33] = self.material.transformation_strain;
        let axial_strain = e33 - (e11 + e22) / 2.0;
        let fibre = |n: u32| {
            let [height, turn] = [n, n * LATTICE_GENERATOR % AXIS_COUNT]
                .map(|place| (f64::from(place) + 0.5) / f64::from(AXIS_COUNT));
            let (across, (sin, cos)) =
                ((1.0 - height * height).sqrt(), (turn * FRAC_PI_2).sin_cos());
            let axis = Vector3::new(across * cos, across * sin, height);
            let traction = stresses.component_mul(&axis);
            let normal = traction.dot(&axis);
            let shear_squared =
                stresses.norm_squared() / 2.0 - traction.norm_squared() + normal * normal / 4.0;
            Fibre {
                centre: self.start_pressure_at(axial_strain * normal),
                amplitude: -self.shift_by((e11 - e22).abs() * shear_squared.max(0.0).sqrt()),
            }
        };
        (0..AXIS_COUNT).map(fibre).collect()
    }
}
