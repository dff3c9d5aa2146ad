//! The faces of the cube.

/// How the cube is held. Across each axis the faces are:
///
/// | | not `free` | `free` |
/// |---|---|---|
/// | not `mirrored` | periodic | both free |
/// | `mirrored` | a symmetry plane and a frictionless platen | a symmetry plane and a free face |
///
/// A free face carries the true stress that the path imposes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Faces {
    /// By axis.
    pub free: [bool; 3],
    /// Whether the negative faces are symmetry planes.
    pub mirrored: bool,
}

impl Faces {
    pub(super) fn ends(self) -> [Ends; 3] {
        self.free.map(|free| match (self.mirrored, free) {
            (false, false) => Ends::Periodic,
            (false, true) => Ends::Free,
            (true, false) => Ends::Sliding,
            (true, true) => Ends::SlidingFree,
        })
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
