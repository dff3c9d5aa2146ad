//! From a case to the input of a simulation.

use super::{Case, CaseSpec, GrainsSpec, InputError, SimulationSpec};
use crate::analytic::start_load;
use crate::fem::{Boundary, Grain, Nucleus, Setup};
use crate::model::{Law, LoadingSet, Orientation, Variant, tensor::VOIGT};

/// Stepping begins at this share of the load at which the earliest grain would start.
const HEAD_START: f64 = 0.97;

impl Case {
    /// What to simulate, and the case with `simulation.from_load` filled in as well.
    pub fn simulation(&self) -> Result<(Setup, CaseSpec), InputError> {
        let mut spec = self.spec.clone();
        let settings = spec.simulation.get_or_insert_default();
        let loading = self.loading;
        let boundary = Boundary::of_set(loading.set);
        self.check_preload_suits(boundary)?;
        let grains = self.grains(settings)?;
        let from_load = *settings.from_load.get_or_insert_with(|| {
            let law = |grain: &Grain| Law::new(&self.material, &grain.orientation, self.model);
            let starts = grains.iter().filter_map(|grain| start_load(&law(grain), &loading.path));
            let start = starts.reduce(f64::min).unwrap_or(0.0);
            (HEAD_START * start).min(loading.until.unwrap_or(1e6)).max(0.0)
        });
        // `Case::new` has filled in all of these.
        let nucleus = settings.nucleus.clone().flatten().and_then(|nucleus| {
            let variant = Variant::from_number(nucleus.variant?)?;
            Some(Nucleus { variant, radius: nucleus.radius? })
        });
        let setup = Setup {
            material: self.material,
            model: self.model,
            path: loading.path,
            boundary,
            grains,
            elements: settings.elements.unwrap_or_default() as usize,
            rate: settings.rate.unwrap_or_default(),
            from_load,
            until: loading.until,
            unload: loading.unload,
            noise: settings.noise.unwrap_or_default(),
            seed: settings.seed.unwrap_or_default(),
            nucleus,
            step_tolerance: settings.step_tolerance.unwrap_or_default(),
            residual_tolerance: settings.residual_tolerance.unwrap_or_default(),
        };
        Ok((setup, spec))
    }

    fn check_preload_suits(&self, boundary: Boundary) -> Result<(), InputError> {
        let preload = self.loading.path.preload;
        match VOIGT[3..].iter().find(|&&ij| preload[ij] != 0.0) {
            Some(&(i, j)) if boundary.is_mirrored() => Err(InputError::new(
                format!("loading.preload[{i}][{j}]"),
                format!(
                    "the symmetry planes of Sets 3 and 5 cannot carry the shear stress {}; use a \
                     custom path, which is simulated on the periodic cube",
                    preload[(i, j)]
                ),
            )),
            _ => Ok(()),
        }
    }

    fn grains(&self, settings: &SimulationSpec) -> Result<Vec<Grain>, InputError> {
        match settings.grains.clone() {
            None => Ok(vec![Grain { center: [0.5; 3], orientation: self.orientation }]),
            Some(GrainsSpec::Count(count)) => {
                let mut grains = Grain::random(count as usize, settings.seed.unwrap_or_default());
                if self.loading.set == Some(LoadingSet::Set6) {
                    for (grain, vector) in grains.iter_mut().zip(Grain::PAPER_RODRIGUES) {
                        grain.orientation = Orientation::from_rodrigues(vector);
                    }
                }
                Ok(grains)
            }
            Some(GrainsSpec::List(list)) => list
                .into_iter()
                .map(|grain| {
                    let orientation =
                        grain.orientation.unwrap_or_default().validate("orientation")?;
                    Ok(Grain { center: grain.center.unwrap_or_default(), orientation })
                })
                .collect(),
        }
    }
}
