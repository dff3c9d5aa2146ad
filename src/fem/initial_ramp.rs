//! The elastic loading up to the first row: the preload, then the nucleus, then `from_load`.

use super::equilibrium::Imposed;
use super::specimen::Specimen;
use super::termination::{self, MAX_REDUCTIONS, Termination};
use crate::model::{Control, LoadPath, Tensor, tensor};

/// Leaves the specimen in equilibrium. After an error, that is the last one found below `from_load`.
pub fn initial_ramp(specimen: &mut Specimen) -> Result<(), Termination> {
    let (path, faces) = (specimen.setup.path, specimen.setup.faces());
    if path.preload != Tensor::zeros() {
        ramp(specimen, path.preload.norm(), &|_, share| {
            let controls = [Control::Stress(0.0); 6];
            let preload = LoadPath { controls, preload: path.preload * share };
            (0.0, Imposed::new(&preload, faces, &Tensor::zeros(), 0.0))
        })
        .inspect_err(|_| specimen.setup.nucleus = None)?;
        specimen.preload_strain =
            specimen.setup.model.strain.strain(&specimen.equilibrium.mean.gradient);
    }
    specimen.place_nucleus();

    let stress_per_load = tensor::from_voigt(path.controls.map(|control| match control {
        Control::Strain(rate) => rate * specimen.setup.material.alpha.c11,
        Control::Stress(rate) => rate,
    }));
    let from_load = specimen.setup.from_load;
    ramp(specimen, from_load * stress_per_load.norm(), &|specimen, share| {
        (from_load * share, specimen.imposed_at(from_load * share))
    })
}

/// Loads in increments. `stage` gives the load and what is imposed at a share, 0 to 1, of the ramp.
///
/// One long jump could pass a limit unseen, or land on a false equilibrium. `stress` is roughly
/// what the whole ramp adds.
fn ramp(
    specimen: &mut Specimen,
    stress: f64,
    stage: &dyn Fn(&Specimen, f64) -> (f64, Imposed),
) -> Result<(), Termination> {
    let first = 0.2 * termination::least_shear_modulus(&specimen.setup, 0.0) / stress;
    let (mut reached, mut increment, mut reductions) = (0.0, first.min(1.0), 0);
    while reached < 1.0 {
        let share = f64::min(reached + increment, 1.0);
        let before = specimen.equilibrium.unknowns.clone();
        let (load, imposed) = stage(specimen, share);
        // Only the last increment is reported; the others are its first guess.
        let tolerance = specimen.setup.residual_tolerance * if share < 1.0 { 10.0 } else { 1.0 };
        if let Err(failure) = specimen.equilibrate_within(&imposed, tolerance) {
            specimen.restore(&before, &stage(specimen, reached).1);
            (increment, reductions) = (0.25 * increment, reductions + 1);
            if reductions > MAX_REDUCTIONS {
                return Err(Termination::Failed(failure));
            }
            continue;
        }
        (specimen.load, reached) = (load, share);
        increment = f64::min(2.0 * increment, first.max(0.2 * reached));
        if reached < 1.0 {
            termination::check_limits(&specimen.setup, &specimen.state([0.0; 3]))?;
        }
    }
    Ok(())
}
