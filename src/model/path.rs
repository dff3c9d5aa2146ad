//! Load paths: what is imposed on each component of the mean stress or strain.

use super::Tensor;
use serde::{Deserialize, Serialize};

/// The paper's six loadings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum LoadingSet {
    /// Uniaxial stress along 1, periodic along 1.
    Set1,
    /// Uniaxial strain along 1, periodic.
    Set2,
    /// Uniaxial stress along 1, with three symmetry planes.
    #[default]
    Set3,
    /// Uniaxial strain along 3, periodic.
    Set4,
    /// Pressure, with three symmetry planes.
    Set5,
    /// Uniaxial strain along 1 of a periodic polycrystal.
    Set6,
}

impl LoadingSet {
    pub fn controls(self) -> [Control; 6] {
        let (mut controls, driven) = match self {
            Self::Set1 | Self::Set3 => ([Control::Stress(0.0); 6], 0),
            Self::Set2 | Self::Set6 => ([Control::Strain(0.0); 6], 0),
            Self::Set4 => ([Control::Strain(0.0); 6], 2),
            Self::Set5 => return [-1.0, -1.0, -1.0, 0.0, 0.0, 0.0].map(Control::Stress),
        };
        controls[driven] = Control::Strain(-1.0);
        controls
    }
}

/// What one component follows. The value is imposed per unit of load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    /// Lagrangian (or small) strain, as a tensor component.
    Strain(f64),
    /// Cauchy stress.
    Stress(f64),
}

impl Control {
    pub fn per_load(self) -> f64 {
        let (Self::Strain(value) | Self::Stress(value)) = self;
        value
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LoadPath {
    /// In [`super::tensor::VOIGT`] order.
    pub controls: [Control; 6],
    /// A stress applied first. The path adds to the stress and strain of that state.
    pub preload: Tensor,
}

impl LoadPath {
    pub fn of_set(set: LoadingSet) -> Self {
        Self { controls: set.controls(), preload: Tensor::zeros() }
    }

    /// Whether it imposes any strain other than zero.
    pub fn is_strain_driven(&self) -> bool {
        self.controls.iter().any(|control| matches!(control, Control::Strain(v) if *v != 0.0))
    }
}
