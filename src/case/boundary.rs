//! `simulation.boundary`: how the cube is held, and which paths that allows.

use super::check::shown;
use super::{InputError, sets, spec};
use crate::fem::Faces;
use crate::model::{
    Control, LoadPath, LoadingSet,
    tensor::{VOIGT, VOIGT_NAMES},
};

spec! {
    /// The faces of the cube. What is left out is the set's; a custom path is periodic by default.
    BoundarySpec {
        /// The axes, of 1, 2 and 3, whose faces are free but for the stress that the path imposes.
        /// Across the others the cube is periodic, or with `symmetry` held by a sliding platen.
        free_faces: Vec<u8>,
        /// Whether the three negative faces are symmetry planes, so that the cube is an eighth of
        /// the sample.
        symmetry: bool,
    }
}

impl BoundarySpec {
    pub(super) fn validate(&self) -> Result<(), InputError> {
        let axes = self.free_faces.as_deref().unwrap_or_default();
        for (index, axis) in axes.iter().enumerate() {
            let cause = match axis {
                _ if axes[..index].contains(axis) => format!("axis {axis} is given twice"),
                1..=3 => continue,
                _ => format!("{axis} is not an axis; they are 1, 2 and 3"),
            };
            return Err(InputError::new(format!("boundary.free_faces[{index}]"), cause));
        }
        Ok(())
    }

    /// With each field that is left out taken from `set`, or else from the periodic cube.
    pub(super) fn filled(self, set: Option<Self>) -> Self {
        let set = set.unwrap_or_default();
        Self {
            free_faces: Some(self.free_faces.or(set.free_faces).unwrap_or_default()),
            symmetry: Some(self.symmetry.or(set.symmetry).unwrap_or_default()),
        }
    }

    pub(super) fn faces(&self) -> Faces {
        let is_free = |axis| self.free_faces.iter().flatten().any(|&free| free == axis);
        Faces { free: [1, 2, 3].map(is_free), mirrored: self.symmetry == Some(true) }
    }
}

pub(crate) fn faces_of(set: Option<LoadingSet>) -> Faces {
    sets::simulation_of(set).boundary.unwrap_or_default().faces()
}

/// Refuses a path that imposes a strain across the thickness of a sheet.
pub(super) fn check_sheet_path(path: &LoadPath) -> Result<(), InputError> {
    let Some(k) = (2..5).find(|&k| matches!(path.controls[k], Control::Strain(_))) else {
        return Ok(());
    };
    let cause = format!(
        "a sheet is free across its thickness, so it cannot follow a loading that imposes the \
         strain {}{}; use the cube, or impose that component as a stress",
        VOIGT_NAMES[k],
        if k == 2 { ", as Set 4 does" } else { "" }
    );
    Err(InputError::new("simulation.shape", cause))
}

/// Refuses a path that the faces cannot impose. A curve has no faces, so the case stays valid.
pub(super) fn check_path(faces: Faces, path: &LoadPath) -> Result<(), InputError> {
    const NO_SYMMETRY: &str = "remove the shear, or turn off `simulation.boundary.symmetry`";
    for ((i, j), control) in VOIGT.into_iter().zip(path.controls) {
        let name = format!("{}{}", i + 1, j + 1);
        let free_axis = [i, j].into_iter().find(|&axis| faces.free[axis]);
        if let (Some(axis), Control::Strain(_)) = (free_axis, control) {
            let cause = format!(
                "the faces across axis {} cannot be free, as the path imposes the strain {name}; \
                 impose that component as a stress, or hold these faces",
                axis + 1
            );
            return Err(InputError::new("simulation.boundary.free_faces", cause));
        }
        let quantity = if matches!(control, Control::Strain(_)) { "strain" } else { "stress" };
        for (field, quantity, value) in
            [(quantity, quantity, control.per_load()), ("preload", "stress", path.preload[(i, j)])]
        {
            if faces.mirrored && i != j && value != 0.0 {
                let cause = format!(
                    "symmetry planes, as in Sets 3 and 5, cannot carry the shear {quantity} {} in \
                     component {name}; {NO_SYMMETRY}",
                    shown(value)
                );
                return Err(InputError::new(format!("loading.{field}[{i}][{j}]"), cause));
            }
        }
    }
    Ok(())
}
