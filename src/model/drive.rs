//! The stress and the strain that a load path drives. A path hardens or softens in these two, and
//! they are what the page plots.

use super::{Components, Control, LoadPath, State, Tensor, tensor};
use serde::Serialize;

/// How to read the driven stress and strain off a state. Both count positive along the load.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Drive {
    /// What the load is.
    #[cfg_attr(web, tsify(type = "\"strain\" | \"stress\""))]
    pub control: &'static str,
    /// A component such as "11"; "volume" for the pressure and the volume strain; or "path" for
    /// the projections on the unit tensor that the path imposes.
    pub driven: &'static str,
    /// The driven stress is `stress_weights`:σ.
    pub stress_weights: Components,
    /// The driven strain is `strain_weights`:ε + `volume_weight`·ΔV/V.
    pub strain_weights: Components,
    pub volume_weight: f64,
}

impl Drive {
    pub(crate) fn of(path: &LoadPath) -> Self {
        let DrivenPair { control, name, reader, senses } = DrivenPair::of(path);
        let (stress, strain, volume) = match name {
            "volume" => (Tensor::identity() / -3.0, Tensor::zeros(), senses[1]),
            _ => (reader, reader, 0.0),
        };
        Self {
            control,
            driven: name,
            stress_weights: tensor::components(&(stress * senses[0])),
            strain_weights: tensor::components(&(strain * senses[1])),
            volume_weight: volume,
        }
    }
}

/// The stress and the strain along the direction that a path drives.
pub(crate) struct DrivenPair {
    pub control: &'static str,
    /// As [`Drive::driven`].
    pub name: &'static str,
    reader: Tensor,
    /// The signs that make both grow with the load in an elastic crystal.
    senses: [f64; 2],
}

impl DrivenPair {
    pub fn of(path: &LoadPath) -> Self {
        let control = if path.is_strain_driven() { "strain" } else { "stress" };
        let imposed = path.controls.map(|control| match control {
            Control::Stress(_) if path.is_strain_driven() => 0.0,
            control => control.per_load(),
        });
        let direction = tensor::from_voigt(imposed);
        let mut driven = (0..6).filter(|&n| imposed[n] != 0.0);
        if let (Some(n), None) = (driven.next(), driven.next()) {
            let reader = direction / direction.sum();
            return Self {
                control,
                name: tensor::VOIGT_NAMES[n],
                reader,
                senses: [imposed[n].signum(); 2],
            };
        }
        let reader = direction.normalize();
        match direction == Tensor::identity() * imposed[0] {
            true => Self {
                control,
                name: "volume",
                reader,
                senses: [-1.0, 1.0].map(|s| s * imposed[0].signum()),
            },
            false => Self { control, name: "path", reader, senses: [1.0; 2] },
        }
    }

    /// [stress, strain], without the signs of `senses`.
    pub fn values(&self, state: &State) -> [f64; 2] {
        match self.name {
            "volume" => [state.pressure, state.volume_strain],
            _ => {
                [&state.stress, &state.strain].map(|t| tensor::from_components(t).dot(&self.reader))
            }
        }
    }

    /// The changes of both, counted positive in the sense of the load.
    pub fn change(&self, from: &State, to: &State) -> [f64; 2] {
        let (before, after) = (self.values(from), self.values(to));
        [0, 1].map(|n| self.senses[n] * (after[n] - before[n]))
    }
}
