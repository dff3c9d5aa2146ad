//! From measured onsets back to a stress, or to the material.

use super::criterion;
use super::options::{excludes, refused, required, signed, unsigned};
use crate::analytic::{Calibration, FiniteCriterion, ObservedOnset, OnsetExplanation};
use crate::case::{Case, CaseSpec, InputError};
use crate::model::{Material, StrainMeasure, Tensor};
use crate::paper::data::grain_strength;

options! {
    ExplainOnsetOptions {
        /// The pressure at which ω was first seen, in GPa. Required.
        onset: f64,
        /// The von Mises stress that the sample can bear. Default: 0.69, the paper's highest for a grain.
        strength: f64,
        /// The sample's own onset without a deviator. Default: the model's.
        hydrostatic_onset: f64,
    }
}

/// The least von Mises stress that could explain an observed onset.
pub fn explain_onset(
    case: &Case,
    options: &ExplainOnsetOptions,
) -> Result<OnsetExplanation, InputError> {
    let criterion = criterion(case)?;
    let observed = ObservedOnset {
        onset: required("onset", signed("onset", options.onset)?)?,
        hydrostatic_onset: signed("hydrostatic_onset", options.hydrostatic_onset)?
            .unwrap_or(criterion.hydrostatic().start_pressure),
        strength: unsigned("strength", options.strength)?.unwrap_or_else(grain_strength),
    };
    Ok(criterion.explain_onset(case.stress(), observed))
}

options! {
    CalibrateOptions {
        /// The pressure at which α → ω starts, in GPa.
        direct_onset: f64,
        /// The pressure at which ω → α starts, in GPa.
        reverse_onset: f64,
        /// Whether they were measured under the case's deviators. Default: hydrostatically.
        use_deviator: bool,
        /// The phase equilibrium pressure instead, which gives only the jump in free energy.
        equilibrium_pressure: f64,
        /// The model that is to give these pressures: "small" or "finite" strain. Default: small.
        strain: StrainMeasure,
    }
}

/// Δψ and A + k from measured onsets, or Δψ from an equilibrium pressure.
pub fn calibrate(case: &Case, options: &CalibrateOptions) -> Result<Calibration, InputError> {
    let criterion = criterion(case)?;
    let equilibrium = signed("equilibrium_pressure", options.equilibrium_pressure)?;
    excludes(
        ("equilibrium_pressure", equilibrium.is_some()),
        &[
            ("direct_onset", options.direct_onset.is_some()),
            ("reverse_onset", options.reverse_onset.is_some()),
            ("use_deviator", options.use_deviator == Some(true)),
        ],
    )?;
    let is_finite = options.strain == Some(StrainMeasure::Finite);
    let finite =
        |material: &Material| FiniteCriterion::new(material, case.orientation(), case.model());
    let out_of_range = |field, pressures: String| {
        refused(
            field,
            format!("{pressures} GPa is beyond the range of the finite-strain elastic law"),
        )
    };
    if let Some(pressure) = equilibrium {
        let calibration = match is_finite {
            true => finite(case.material())
                .calibrate_equilibrium(pressure)
                .ok_or_else(|| out_of_range("equilibrium_pressure", pressure.to_string()))?,
            false => criterion.calibrate_equilibrium(pressure),
        };
        return usable(case, "equilibrium_pressure", calibration);
    }
    let direct = required("direct_onset", signed("direct_onset", options.direct_onset)?)?;
    let reverse = required("reverse_onset", signed("reverse_onset", options.reverse_onset)?)?;
    let [stress, reverse_stress] = match options.use_deviator {
        Some(true) => [*case.stress(), *case.reverse_stress()],
        _ => [Tensor::zeros(); 2],
    };
    let onsets = [direct, reverse];
    let calibration = match is_finite {
        true => finite(case.material())
            .calibrate_onsets(onsets, &stress, &reverse_stress)
            .ok_or_else(|| {
                let field =
                    if reverse.abs() > direct.abs() { "reverse_onset" } else { "direct_onset" };
                out_of_range(field, format!("the pair of onsets {direct} and {reverse}"))
            })?,
        false => criterion.calibrate_onsets(onsets, &stress, &reverse_stress),
    };
    if calibration.interaction < 0.0 {
        // The highest reverse onset is that of A = 0, with Δψ + A kept.
        let thermal_jump = calibration.thermal_jump + calibration.interaction;
        let limiting = Material { thermal_jump, interaction: 0.0, ..*case.material() };
        let highest = match is_finite {
            true => finite(&limiting)
                .pressures(&stress, &reverse_stress)
                .map(|(own, _)| own.reverse_start_pressure),
            false => Some(reverse + 2.0 * calibration.interaction / limiting.contraction()),
        };
        let limit =
            highest.map_or("must be lower".into(), |p| format!("can be at most {p:.3} GPa"));
        let cause = format!(
            "{reverse} would make A negative; with a direct onset of {direct} and the present \
             thresholds, the reverse onset {limit}"
        );
        return Err(refused("reverse_onset", cause));
    }
    usable(case, "direct_onset", calibration)
}

/// Passes a calibration that a case accepts, and otherwise blames `field`.
fn usable(case: &Case, field: &str, calibration: Calibration) -> Result<Calibration, InputError> {
    let mut spec: CaseSpec = case.spec().clone();
    let material = spec.material.get_or_insert_default();
    material.thermal_jump = Some(calibration.thermal_jump);
    material.interaction = Some(calibration.interaction);
    match Case::new(spec) {
        Ok(_) => Ok(calibration),
        Err(error) => Err(refused(field, format!("this gives no usable material ({error})"))),
    }
}
