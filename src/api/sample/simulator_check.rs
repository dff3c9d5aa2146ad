//! The formula's shift beside that of a solid polycrystal, in which the grains stress each other.

use crate::analytic::{Sample, Texture};
use crate::api::Run;
use crate::api::analytic::options::bounded;
use crate::case::{AnvilSpec, Case, CaseSpec, GrainsSpec, InputError};
use crate::model::StrainMeasure;
use serde::Serialize;

options! {
    SimulatorCheckOptions {
        /// Elements along an edge of the cube, 4 to 32. Default: 12.
        elements: u8,
        /// The number of grains, 2 to 200. Default: 100.
        grains: u8,
    }
}

/// Pressures at half ω, from two simulations at small strain and from `fraction_curve`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SimulatorCheck {
    /// The simulated polycrystal under pure pressure.
    pub hydrostatic_pressure: f64,
    /// The same under the case's deviator.
    pub loaded_pressure: f64,
    /// Their difference. Another set of 100 grains changes it by about 0.07·t.
    pub shift: f64,
    pub formula_shift: f64,
    pub elements: u8,
    pub grains: u8,
}

/// Simulates a polycrystal of the sample's texture, with and without its deviator.
pub fn simulator_check(
    case: &Case,
    options: &SimulatorCheckOptions,
) -> Result<SimulatorCheck, InputError> {
    let (elements, grains) = (options.elements.unwrap_or(12), options.grains.unwrap_or(100));
    bounded("elements", Some(elements.into()), 4.0..=32.0, "elements along an edge")?;
    bounded("grains", Some(grains.into()), 2.0..=200.0, "grains")?;
    // The simulator's grains have no defects to scatter them.
    let sample = Sample { scatter: 0.0, ..case.sample()? };
    if let Texture::Crystal(_) = sample.texture {
        let cause =
            "the check is for a polycrystal; for one crystal the formula is the model itself";
        return Err(InputError::new("sample.texture", cause));
    }
    let never =
        || InputError::new("sample.differential_slope", "with it, half of the grains never start");
    let formula_shift = sample.fraction_curve(0.0).shift.ok_or_else(never)?;

    let mut spec = CaseSpec {
        material: case.spec().material.clone(),
        stress: case.spec().stress,
        sample: case.spec().sample.clone(),
        model: case.spec().model.clone(),
        ..Default::default()
    };
    spec.model.get_or_insert_default().strain = Some(StrainMeasure::Small);
    let simulation = spec.simulation.get_or_insert_default();
    simulation.elements = Some(elements.into());
    // The shift is a small difference of two pressures, so each must be good to 0.01 GPa.
    (simulation.step_tolerance, simulation.residual_tolerance) = (Some(2e-4), Some(3e-3));
    simulation.grains = Some(GrainsSpec::Count(grains.into()));
    simulation.grains_from_texture = Some(sample.texture != Texture::Random);

    let loaded_pressure = half_pressure(spec.clone(), AnvilSpec::default())?;
    let hydrostatic = AnvilSpec { differential: Some(0.0), slope: Some(0.0) };
    let hydrostatic_pressure = half_pressure(spec, hydrostatic)?;
    let shift = loaded_pressure - hydrostatic_pressure;
    Ok(SimulatorCheck {
        hydrostatic_pressure,
        loaded_pressure,
        shift,
        formula_shift,
        elements,
        grains,
    })
}

fn half_pressure(mut spec: CaseSpec, anvil: AnvilSpec) -> Result<f64, InputError> {
    spec.loading.get_or_insert_default().anvil = Some(anvil);
    let mut run = Run::new(&Case::new(spec)?)?.simulation;
    loop {
        let has_ended = run.step();
        let history = run.history();
        if let Some(past) = history.last().filter(|row| row.state.c >= 0.5) {
            let before = history.iter().rfind(|row| row.state.c < 0.5).unwrap_or(past);
            let (before, past) = (&before.state, &past.state);
            if past.load <= 0.0
                || before.c >= 0.5
                || history[0].state.load == 0.0 && history[0].state.c > 0.0
            {
                break;
            }
            return Ok(
                before.load + (past.load - before.load) * (0.5 - before.c) / (past.c - before.c)
            );
        }
        if has_ended {
            let why = run.note().unwrap_or("it ended early");
            return Err(InputError::new(
                "stress",
                format!("the simulation did not reach half ω: {why}"),
            ));
        }
    }
    Err(InputError::new(
        "stress",
        "this deviator transforms the polycrystal with no pressure at all",
    ))
}
