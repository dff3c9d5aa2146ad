//! `fit`: a sample's parameters from a measured run.

use super::method::number;
use crate::analytic::{self, Estimate, FitParameter, Fitted, Sample, anvil_deviator};
use crate::case::{Case, CaseSpec, FORMAT, InputError, MeasurementSpec, within};
use crate::model::{stress_from, tensor};
use serde::{Deserialize, Serialize};

/// The options of [`fit`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FitOptions {
    /// What to fit. Default: the start and the scatter, and the final fraction if the run levels off.
    pub vary: Option<Vec<FitParameter>>,
    /// Also fit the final fraction if the run clearly levels off below 100%.
    pub allow_plateau: Option<bool>,
    /// The standard error of the case's hydrostatic start, in GPa. If that start is held, its
    /// effect is added to the errors of what is fitted. Default: 0.
    pub start_error: Option<f64>,
}

/// The result of [`fit`]. A parameter that was held is absent.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fit {
    pub format: u32,
    /// The case with the fitted values.
    pub case: CaseSpec,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<Estimate>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scatter: Option<Estimate>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub differential: Option<Estimate>,
    #[serde(rename = "final", skip_serializing_if = "Option::is_none")]
    pub final_fraction: Option<Estimate>,
    /// The pressure of each point on loading.
    pub pressures: Vec<f64>,
    /// The measured less the fitted fraction there.
    pub residuals: Vec<f64>,
    pub rms_residual: f64,
    /// χ² for each degree of freedom, if the points have errors.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reduced_chi_square: Option<f64>,
    /// Present if the differential stress was fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<StressVerdict>,
    /// What makes the numbers mean less than they seem to, a sentence each.
    pub notes: Vec<String>,
    /// What was assumed in reading the table, where a front end was given one.
    pub assumed: Vec<String>,
}

/// Whether stress alone can explain a run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StressVerdict {
    /// The pressure at which half of the fitted sample's ω has formed.
    pub half_pressure: f64,
    /// t at that pressure.
    pub needed_differential: f64,
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub strength: Option<f64>,
    pub beyond_strength: bool,
    pub sentence: String,
}

/// Fits the sample's curve to a run's loading branch, with standard errors.
pub fn fit(case: &Case, run: &MeasurementSpec, options: &FitOptions) -> Result<Fit, InputError> {
    run.validate("data")?;
    let mut vary = options.vary.clone().unwrap_or(vec![FitParameter::Start, FitParameter::Scatter]);
    vary.sort();
    vary.dedup();
    if vary.is_empty() {
        let cause = "it is empty; name any of start, scatter, differential and final";
        return Err(InputError::new("options.vary", cause));
    }
    let (sample, points) = (case.sample()?, run.loading_points());
    let holds_final = !vary.contains(&FitParameter::Final);
    let plateau =
        holds_final.then(|| analytic::fit_with_plateau(&sample, &points, &vary)).flatten();
    let mut notes = Vec::new();
    let mut fitted = match plateau {
        Some(fitted) if options.allow_plateau.unwrap_or(options.vary.is_none()) => fitted,
        plateau => {
            let note = "The run levels off below 100%, which biases this fit. Vary the final fraction too.";
            notes.extend(plateau.map(|_| note.to_owned()));
            analytic::fit(&sample, &points, &vary)
                .map_err(|cause| InputError::new("data", cause))?
        }
    };
    let start_error =
        within("options.start_error", options.start_error.unwrap_or(0.0), 0.0..=10.0, "GPa")?;
    if start_error > 0.0 && !vary.contains(&FitParameter::Start) {
        fitted
            .widen_by_start(&sample, &points, start_error)
            .map_err(|cause| InputError::new("data", cause))?;
    }
    let residuals: Vec<f64> =
        points.iter().zip(&fitted.fractions).map(|(p, c)| p.fraction - c).collect();
    let rms_residual =
        (residuals.iter().map(|r| r * r).sum::<f64>() / residuals.len() as f64).sqrt();
    let reduced_chi_square = points[0].error.map(|_| fitted.reduced_chi_square);
    if rms_residual > 0.08 {
        notes.push(format!(
            "The fitted curve misses the points by {}% of ω on average, so the model does not describe this run well.",
            number(100.0 * rms_residual, 0)
        ));
    }
    if reduced_chi_square.is_some_and(|chi_square| chi_square > 2.0) {
        notes.push(
            "The points scatter more than their errors say, so the standard errors were widened."
                .into(),
        );
    }
    let [start, scatter, differential, final_fraction] = fitted.estimates;
    Ok(Fit {
        format: FORMAT,
        case: fitted_case(case, &fitted)?,
        start,
        scatter,
        differential,
        final_fraction,
        pressures: points.iter().map(|point| point.pressure).collect(),
        residuals,
        rms_residual,
        reduced_chi_square,
        verdict: differential.zip(fitted.median).map(|(t, half)| verdict(&sample, t, half)),
        notes,
        assumed: Vec::new(),
    })
}

fn fitted_case(case: &Case, fitted: &Fitted) -> Result<CaseSpec, InputError> {
    let [start, scatter, differential, final_fraction] =
        fitted.estimates.map(|e| e.map(|e| e.value));
    let mut spec = case.spec().clone();
    let material = spec.material.get_or_insert_default();
    material.hydrostatic_start = start;
    // The two thresholds stay equal, unless the case had made them differ.
    if material.reverse_threshold == material.threshold {
        material.reverse_threshold = None;
    }
    let sample = spec.sample.get_or_insert_default();
    (sample.scatter, sample.final_fraction) = (scatter.or(sample.scatter), final_fraction);
    if let Some(t) = differential {
        let stress = stress_from(tensor::pressure(case.stress()), &(anvil_deviator() * t));
        spec.reverse_stress = spec.reverse_stress.filter(|&reverse| Some(reverse) != spec.stress);
        spec.stress = Some(tensor::components(&stress));
    }
    let unusable =
        |error| InputError::new("data", format!("the fit gives no usable case ({error})"));
    Ok(Case::new(spec).map_err(unusable)?.spec().clone())
}

fn verdict(sample: &Sample, differential: Estimate, half_pressure: f64) -> StressVerdict {
    let needed = differential.value + sample.slope * half_pressure;
    let beyond_strength = sample.strength.is_some_and(|strength| needed.abs() > strength);
    let opening = format!(
        "To be half transformed at {half_pressure:.2} GPa, this run needs a differential stress of \
        {needed:.2} ± {:.2} GPa",
        differential.error
    );
    let sentence = match sample.strength.map(|strength| number(strength, 2)) {
        _ if differential.value == 0.0 => format!(
            "This run transforms no earlier than the sample does with t = 0 at zero pressure, which \
            is half way at {half_pressure:.2} GPa. So it needs no more differential stress."
        ),
        None => format!("{opening}. Give the sample's strength to see whether it could bear that."),
        Some(strength) if beyond_strength => format!(
            "{opening}, which is more than the strength of {strength} GPa. So stress alone cannot \
            explain it. The sample would flow plastically, which this model leaves out."
        ),
        Some(strength) => format!(
            "{opening}, which is within the strength of {strength} GPa. So stress alone could explain it."
        ),
    };
    StressVerdict {
        half_pressure,
        needed_differential: needed,
        strength: sample.strength,
        beyond_strength,
        sentence,
    }
}
