//! The material, its crystallography and its constitutive law, at one point.

mod crystal;
mod crystallography;
mod drive;
#[cfg(test)]
pub(crate) mod kinetics;
mod law;
mod material;
mod path;
mod portable;
mod presets;
mod principal;
mod shape;
mod state;
mod stiffness;
mod stress_forms;
pub mod tensor;
mod variant;

pub use crate::compat::model::*;
pub use crystal::Crystal;
pub use crystallography::{
    Atom, Atoms, BungeOrientation, CrystalAxis, CrystalCell, CrystalFrame, Direction, Orientation,
    OrientationForms,
};
pub use drive::Drive;
pub use law::{DrivingForce, Law, ModelOptions, ModuliRule, Response, StrainMeasure};
pub use material::{Lattice, Material, OmegaAxis};
pub use path::{Control, LoadPath, LoadingSet};
pub use presets::{MaterialPreset, PublishedLattice, ValueSource};
pub use shape::Shape;
pub use state::State;
pub use stiffness::{HexagonalModuli, Stiffness};
pub use stress_forms::{AnvilForm, StressForms};
pub use tensor::{Components, Tensor};
pub use variant::Variant;

pub(crate) use crystallography::{lattice_vector, parse_indices};
pub(crate) use drive::DrivenPair;
pub(crate) use portable::Portable;
pub(crate) use principal::{ascending, principal};
pub(crate) use stress_forms::{Anvil, deviator_shape, is_hydrostatic, stress_from};
