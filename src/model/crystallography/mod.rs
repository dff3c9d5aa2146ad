//! The hexagonal lattice of α: its directions, its cell, and how it lies in the sample.

mod atoms;
mod cell;
mod direction;
mod orientation;
mod orientation_forms;

pub use atoms::{Atom, Atoms};
pub use cell::{CrystalAxis, CrystalCell};
pub use direction::{Direction, lattice_vector, parse_indices};
pub use orientation::{CrystalFrame, Orientation};
pub use orientation_forms::{BungeOrientation, OrientationForms};
