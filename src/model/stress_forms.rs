//! The ways to say a stress: a tensor, a pressure and a deviator, or an anvil cell's P and t.

use super::{Components, Direction, Orientation, Tensor, principal, tensor};
use nalgebra::Vector3;
use serde::Serialize;

/// A difference of stresses below this, in GPa, is rounding.
const NEGLIGIBLE: f64 = 1e-9;

/// A pressure P with a differential stress t along one axis. Positive t compresses that axis more.
#[derive(Clone, Copy, Debug)]
pub struct Anvil {
    pub pressure: f64,
    pub differential: f64,
    /// A unit vector in sample axes.
    pub axis: Vector3<f64>,
}

impl Anvil {
    /// The axisymmetric stress nearest to `stress`. A hydrostatic one gets sample axis 3.
    pub fn nearest(stress: &Tensor) -> Self {
        let pressure = tensor::pressure(stress);
        if is_hydrostatic(stress) {
            return Self { pressure, differential: 0.0, axis: Vector3::z() };
        }
        let [lowest, _, highest] = principal(&tensor::deviator(stress));
        let (value, axis) = if highest.0 > NEGLIGIBLE - lowest.0 { highest } else { lowest };
        let axis = axis * axis[axis.iamax()].signum();
        Self { pressure, differential: -1.5 * value, axis: axis.add_scalar(0.0) }
    }

    /// −diag(P − t/3, P − t/3, P + 2t/3), with the third axis along the load.
    pub fn stress(&self) -> Tensor {
        let along = self.axis * self.axis.transpose();
        Tensor::identity() * (self.differential / 3.0 - self.pressure) - along * self.differential
    }

    /// Whether this is `stress`, to the digits that people type.
    pub fn is(&self, stress: &Tensor) -> bool {
        (self.stress() - stress).amax() <= NEGLIGIBLE + 1e-5 * self.differential.abs()
    }
}

pub fn is_hydrostatic(stress: &Tensor) -> bool {
    tensor::von_mises(stress) <= NEGLIGIBLE
}

/// The deviator of `stress`, scaled to a von Mises stress of 1. A hydrostatic stress has none, and
/// gets that of compression along sample axis 3.
pub fn deviator_shape(stress: &Tensor) -> Tensor {
    if is_hydrostatic(stress) {
        return Anvil { pressure: 0.0, differential: 1.0, axis: Vector3::z() }.stress();
    }
    tensor::deviator(stress) / tensor::von_mises(stress)
}

/// σ = −pI + S. Any trace of `deviator` is dropped.
pub fn stress_from(pressure: f64, deviator: &Tensor) -> Tensor {
    tensor::deviator(deviator) - Tensor::identity() * pressure
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AnvilForm {
    pub pressure: f64,
    pub differential: f64,
    /// The load axis in sample axes.
    pub axis: [f64; 3],
    /// The load axis in the crystal.
    pub direction: Direction,
    /// False where the stress is not axisymmetric, and this is the nearest one that is.
    pub exact: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StressForms {
    pub stress: Components,
    pub pressure: f64,
    pub deviator: Components,
    pub von_mises: f64,
    /// From the most tensile to the most compressive.
    pub principal: [f64; 3],
    pub anvil: AnvilForm,
}

impl StressForms {
    /// `axial_ratio` is c/a of α.
    pub fn new(stress: &Tensor, orientation: &Orientation, axial_ratio: f64) -> Self {
        let anvil = Anvil::nearest(stress);
        let deviator = tensor::deviator(stress);
        let [lowest, middle, highest] = principal(&deviator).map(|(s, _)| s - anvil.pressure);
        Self {
            stress: tensor::components(stress),
            pressure: anvil.pressure,
            deviator: tensor::components(&deviator),
            von_mises: tensor::von_mises(stress),
            principal: [highest, middle, lowest],
            anvil: AnvilForm {
                pressure: anvil.pressure,
                differential: anvil.differential,
                axis: anvil.axis.into(),
                direction: Direction::along(&(orientation.matrix() * anvil.axis), axial_ratio),
                exact: anvil.is(stress),
            },
        }
    }
}
