//! The material and its constitutive law, at one point.

mod crystal;
mod law;
mod material;
mod orientation;
mod path;
mod state;
mod stiffness;
pub mod tensor;
mod variant;

pub use crystal::Crystal;
pub use law::{DrivingForce, Law, ModelOptions, Moduli, Response, StrainMeasure};
pub use material::{Lattice, Material, MaterialPreset, OmegaAxis};
pub use orientation::{Frame, Orientation};
pub use path::{Control, LoadPath, LoadingSet};
pub use state::State;
pub use stiffness::{HexagonalModuli, Stiffness};
pub use tensor::{Components, Tensor};
pub use variant::Variant;
