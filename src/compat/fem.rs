//! What `omegalab::fem` released.

use crate::fem::{Faces, Setup};
use crate::model::{LoadingSet, Shape};

pub use crate::fem::{FieldFrame as Frame, MeshLayout as Layout, SolverEffort as Work};

/// The boundaries of the six sets. A case can give others, in `simulation.boundary`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    Periodic,
    /// Periodic along 1, with free side faces.
    Column,
    /// Symmetry on the negative faces, a sliding platen on face +1, faces +2 and +3 free.
    Platen,
    /// Symmetry on the negative faces, the positive ones free.
    Octant,
}

impl Boundary {
    /// A custom path has no set, and is periodic by default.
    pub fn of_set(set: Option<LoadingSet>) -> Self {
        Self::like(crate::case::faces_of(set))
    }

    /// Whether the negative faces are symmetry planes.
    pub fn is_mirrored(self) -> bool {
        self.faces().mirrored
    }

    /// The boundary with these faces, or else one that is mirrored as they are.
    pub(crate) fn like(faces: Faces) -> Self {
        let exact = [Self::Column, Self::Platen].into_iter().find(|it| it.faces() == faces);
        exact.unwrap_or(if faces.mirrored { Self::Octant } else { Self::Periodic })
    }

    fn faces(self) -> Faces {
        let (free, mirrored) = match self {
            Self::Periodic => ([false; 3], false),
            Self::Column => ([false, true, true], false),
            Self::Platen => ([false, true, true], true),
            Self::Octant => ([true; 3], true),
        };
        Faces { free, mirrored }
    }
}

impl Setup {
    /// The case's faces, unless a program has since assigned another `boundary`. A sheet's own two
    /// are always free.
    pub(crate) fn faces(&self) -> Faces {
        let is_assigned = self.boundary != Boundary::like(self.case_faces);
        let mut faces = if is_assigned { self.boundary.faces() } else { self.case_faces };
        faces.free[2] |= self.shape == Shape::Sheet;
        faces
    }
}
