//! From a case to the input of a simulation.

use super::{Case, CaseSpec, InputError, boundary, protocol};
use crate::fem::{self, Boundary, Nucleus, Setup, Stage};
use crate::model::{Shape, Variant};

/// The largest load that a case can name.
pub(super) const MAX_LOAD: f64 = 1e6;

impl Case {
    /// What to simulate, and the case with `simulation.from_load` filled in as well. Finding that
    /// default takes a few equilibria of the cube.
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn simulation(&self) -> Result<(Setup, CaseSpec), InputError> {
        let mut setup = self.setup()?;
        setup.from_load = self.first_load().unwrap_or_else(|| fem::default_first_load(&setup));
        let spec = self.spec_with_first_load(setup.from_load);
        Ok((setup, spec))
    }

    /// Why this valid case cannot be simulated, if it cannot. It solves nothing.
    pub fn simulation_refusal(&self) -> Option<InputError> {
        self.setup().err()
    }

    /// Refuses a loading that the shape cannot follow.
    pub(crate) fn check_shape(&self) -> Result<(), InputError> {
        match self.shape() {
            Shape::Cube => Ok(()),
            Shape::Sheet => boundary::check_sheet_path(&self.loading.path),
        }
    }

    /// `simulation.from_load`, if it is given.
    pub(crate) fn first_load(&self) -> Option<f64> {
        self.spec.simulation.as_ref()?.from_load
    }

    pub(crate) fn spec_with_first_load(&self, load: f64) -> CaseSpec {
        let mut spec = self.spec.clone();
        spec.simulation.get_or_insert_default().from_load = Some(load);
        spec
    }

    /// What to simulate. Where the first load is not given, `from_load` is its upper bound.
    pub(crate) fn setup(&self) -> Result<Setup, InputError> {
        // Every default is filled in here.
        let settings = self.expanded().simulation.unwrap_or_default();
        let loading = self.loading;
        let faces = settings.boundary.clone().unwrap_or_default().faces();
        self.check_shape()?;
        boundary::check_path(faces, &loading.path)?;
        let elements = settings.elements.unwrap_or_default() as usize;
        let protocol = settings.protocol.as_ref();
        let protocol = protocol.map(|it| protocol::stages(it, &loading, elements)).transpose()?;
        let first_target = match protocol.as_deref() {
            Some([Stage::Load(target), ..]) => Some(*target),
            _ => loading.until,
        };
        let nucleus_center = settings.nucleus.iter().flatten().find_map(|it| it.center);
        let nucleus = settings.nucleus.clone().flatten().and_then(|nucleus| {
            let variant = Variant::from_number(nucleus.variant?)?;
            Some(Nucleus { variant, radius: nucleus.radius? })
        });
        Ok(Setup {
            material: self.material,
            model: self.model,
            path: loading.path,
            boundary: Boundary::like(faces),
            case_faces: faces,
            grains: self.grains(&settings)?,
            shape: self.shape(),
            elements,
            protocol,
            rate: settings.rate.unwrap_or_default(),
            from_load: settings.from_load.or(first_target).unwrap_or(MAX_LOAD),
            until: loading.until,
            unload: loading.unload,
            noise: settings.noise.unwrap_or_default(),
            seed: settings.seed.unwrap_or_default(),
            nucleus,
            nucleus_center: nucleus_center.unwrap_or([0.5; 3]),
            step_tolerance: settings.step_tolerance.unwrap_or_default(),
            residual_tolerance: settings.residual_tolerance.unwrap_or_default(),
        })
    }
}
