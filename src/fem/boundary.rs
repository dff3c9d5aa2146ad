//! The faces of the cube.

use crate::model::LoadingSet;

/// How the cube is held. A free face carries the true stress that the path imposes.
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
    /// A custom path has no set, and is simulated on the periodic cube.
    pub fn of_set(set: Option<LoadingSet>) -> Self {
        match set {
            Some(LoadingSet::Set1) => Self::Column,
            Some(LoadingSet::Set3) => Self::Platen,
            Some(LoadingSet::Set5) => Self::Octant,
            _ => Self::Periodic,
        }
    }

    /// Whether the negative faces are symmetry planes.
    pub fn is_mirrored(self) -> bool {
        matches!(self, Self::Platen | Self::Octant)
    }

    pub(super) fn ends(self) -> [Ends; 3] {
        match self {
            Self::Periodic => [Ends::Periodic; 3],
            Self::Column => [Ends::Periodic, Ends::Free, Ends::Free],
            Self::Platen => [Ends::Sliding, Ends::SlidingFree, Ends::SlidingFree],
            Self::Octant => [Ends::SlidingFree; 3],
        }
    }
}

/// The two faces across one axis. A sliding face pins the displacement along that axis only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ends {
    Periodic,
    Free,
    Sliding,
    /// The negative face slides and the positive one is free.
    SlidingFree,
}

impl Ends {
    pub fn has_free_face(self) -> bool {
        matches!(self, Self::Free | Self::SlidingFree)
    }
}
