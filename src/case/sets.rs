//! The paper's six sets (§5 and §6), as ordinary fields of a case.
//!
//! A set's path is [`LoadingSet::controls`], which the layers below need too. All else that a set
//! means is in the table here, and a field that the case gives itself takes precedence.

use super::{Case, CaseSpec, GrainsSpec, Loading, OrientationSpec, SimulationSpec};
use crate::fem::Grain;
use crate::model::{Control, LoadingSet};

/// The fields of `simulation` that a set gives. A custom path has no set, and gives none.
pub(super) fn simulation_of(set: Option<LoadingSet>) -> SimulationSpec {
    let boundary = |free_faces: &[u8], symmetry| {
        Some(super::BoundarySpec { free_faces: Some(free_faces.into()), symmetry: Some(symmetry) })
    };
    let nucleus = Some(Some(Default::default()));
    let turned = |vector| OrientationSpec { rodrigues: Some(vector), ..Default::default() };
    let rest = SimulationSpec::default();
    match set {
        None | Some(LoadingSet::Set2) => rest,
        Some(LoadingSet::Set1) => SimulationSpec { boundary: boundary(&[2, 3], false), ..rest },
        Some(LoadingSet::Set3) => SimulationSpec { boundary: boundary(&[2, 3], true), ..rest },
        Some(LoadingSet::Set4) => SimulationSpec { nucleus, ..rest },
        Some(LoadingSet::Set5) => {
            SimulationSpec { boundary: boundary(&[1, 2, 3], true), nucleus, ..rest }
        }
        Some(LoadingSet::Set6) => SimulationSpec {
            rate: Some(5e-8),
            grains: Some(GrainsSpec::Count(30)),
            grain_orientations: Some(Grain::PAPER_RODRIGUES.map(turned).into()),
            ..rest
        },
    }
}

/// A sheet's faces are free, so a set holds none of the strains 33, 23 and 13 at zero. Set 4 drives
/// 33, and stays as it is, to be refused.
pub(super) fn free_thickness(loading: &mut Loading) {
    for control in &mut loading.path.controls[2..5] {
        if loading.set.is_some() && *control == Control::Strain(0.0) {
            *control = Control::Stress(0.0);
        }
    }
}

impl Case {
    /// The same case without a `loading.preset`: all that the set means is written out.
    pub(crate) fn expanded(&self) -> CaseSpec {
        let mut spec = self.spec.clone();
        spec.loading.get_or_insert_default().write_out(&self.loading.path);
        // `Case::new` has filled in the set's other fields.
        let own = spec.simulation.get_or_insert_default();
        let set = simulation_of(self.loading.set);
        own.boundary = Some(own.boundary.take().unwrap_or_default().filled(set.boundary));
        if let Some(GrainsSpec::Count(count)) = own.grains
            && own.grains_from_texture != Some(true)
        {
            let first = set.grain_orientations.map(|list| list.into_iter().take(count as usize));
            own.grain_orientations = own.grain_orientations.take().or(first.map(Vec::from_iter));
        }
        spec
    }
}
