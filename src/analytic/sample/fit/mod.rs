//! A least-squares fit of a sample's curve to measured ω fractions.

mod determinacy;

use super::fraction::Sample;
use super::starts::{LoadedGrain, StartRule, Starts};
use crate::model::Tensor;
use determinacy::{check_rise, covariance, listed, undetermined};
use nalgebra::DMatrix;
use rmpfit::{MPFitter, MPPar, MPResult};
use serde::{Deserialize, Serialize};

/// Fine enough that merging grains does not disturb the differences that give the Jacobian.
const FINENESS: f64 = 40.0;

/// What a fit can vary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FitParameter {
    /// The hydrostatic start.
    Start,
    Scatter,
    /// t at zero pressure, along sample axis 3.
    Differential,
    /// The ω fraction at which the run levels off.
    Final,
}

use FitParameter::{Differential, Final, Scatter, Start};

impl FitParameter {
    fn in_words(self) -> &'static str {
        ["the hydrostatic start", "the scatter", "the differential stress", "the final fraction"]
            [self as usize]
    }

    fn limits(self) -> [f64; 2] {
        [[0.0, 500.0], [1e-3, 100.0], [0.0, 100.0], [0.01, 1.0]][self as usize]
    }
}

/// A fitted value and its standard error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct MeasuredPoint {
    pub pressure: f64,
    pub fraction: f64,
    pub error: Option<f64>,
}

pub(crate) struct Fitted {
    /// By [`FitParameter`]; `None` for one that was held.
    pub estimates: [Option<Estimate>; 4],
    /// The fitted fraction at each point.
    pub fractions: Vec<f64>,
    /// The weighted sum of squares for each degree of freedom.
    pub reduced_chi_square: f64,
    /// Where half of the fitted sample's grains have started.
    pub median: Option<f64>,
}

impl Fitted {
    /// Adds to each error the change that a held hydrostatic start would make if it were higher by
    /// its own standard error.
    pub fn widen_by_start(
        &mut self,
        sample: &Sample,
        points: &[MeasuredPoint],
        error: f64,
    ) -> Result<(), String> {
        let mut vary = vec![Start, Scatter, Differential, Final];
        vary.retain(|&parameter| self.estimates[parameter as usize].is_some());
        let mut moved = sample.clone();
        moved.material.threshold += error * sample.material.contraction();
        let others = fit(&moved, points, &vary)?.estimates;
        for (own, other) in self.estimates.iter_mut().flatten().zip(others.iter().flatten()) {
            own.error = own.error.hypot(other.value - own.value);
        }
        Ok(())
    }
}

struct Problem<'a> {
    points: &'a [MeasuredPoint],
    grains: Vec<LoadedGrain>,
    rule: StartRule,
    vary: &'a [FitParameter],
    /// Every parameter's value, by [`FitParameter`]. The library is shown only those that vary,
    /// as it takes the wrong step for a derivative when one is fixed.
    values: [f64; 4],
    /// For each of `vary`.
    settings: Vec<MPPar>,
}

impl Problem<'_> {
    fn set(&mut self, varied: &[f64]) {
        for (&parameter, &value) in self.vary.iter().zip(varied) {
            self.values[parameter as usize] = value;
        }
    }

    fn starts(&self, values: &[f64]) -> Starts {
        let mut rule = self.rule;
        (rule.hydrostatic_start, rule.differential) =
            (values[Start as usize], values[Differential as usize]);
        Starts::new(&self.grains, &rule, values[Scatter as usize], FINENESS)
    }

    fn fractions(&self, values: &[f64]) -> Vec<f64> {
        let starts = self.starts(values);
        self.points
            .iter()
            .map(|point| values[Final as usize] * starts.share_at(point.pressure))
            .collect()
    }

    fn deviates(&self, values: &[f64]) -> Vec<f64> {
        let deviate = |(point, fitted): (&MeasuredPoint, f64)| {
            (point.fraction - fitted) / point.error.unwrap_or(1.0)
        };
        self.points.iter().zip(self.fractions(values)).map(deviate).collect()
    }

    fn chi_square(&self, values: &[f64]) -> f64 {
        self.deviates(values).iter().map(|deviate| deviate * deviate).sum()
    }

    /// Far from the data the curve is flat, and gives the minimiser no slope to follow. So each
    /// parameter is first set to the best of a coarse range.
    fn first_guess(&self, span: [f64; 2]) -> [f64; 4] {
        let (mut values, vary) = (self.values, self.vary);
        let width = span[1] - span[0];
        if vary.contains(&Scatter) {
            values[Scatter as usize] = (width / 8.0).clamp(1e-3, 100.0);
        }
        for &parameter in vary.iter().chain(vary) {
            let [low, high] = parameter.limits();
            let candidate = |step: u8| {
                let part = f64::from(step) / 24.0;
                let mut candidate = values;
                candidate[parameter as usize] = match parameter {
                    Start => span[0] + part * (width + 0.25 * span[1]),
                    Scatter => width * 0.01_f64.powf(part),
                    Differential => values[Start as usize].max(1.0) * part * part,
                    Final => 1.0 - 0.9 * part,
                }
                .clamp(low, high);
                (self.chi_square(&candidate), candidate)
            };
            values = (0..=24)
                .map(candidate)
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map_or(values, |best| best.1);
        }
        values
    }

    /// JᵀJ of the varied parameters. The library's own leaves out one that rests on its limit.
    fn curvature(&self) -> DMatrix<f64> {
        let (values, vary) = (self.values, self.vary);
        let columns = vary.iter().zip(&self.settings).flat_map(|(&parameter, settings)| {
            let (index, step) = (parameter as usize, settings.step);
            let ends = [(values[index] - step).max(parameter.limits()[0]), values[index] + step];
            let [below, above] = ends.map(|end| {
                let mut moved = values;
                moved[index] = end;
                self.deviates(&moved)
            });
            below
                .into_iter()
                .zip(above)
                .map(move |(below, above)| (above - below) / (ends[1] - ends[0]))
        });
        let jacobian = DMatrix::from_iterator(self.points.len(), vary.len(), columns);
        jacobian.tr_mul(&jacobian)
    }
}

impl MPFitter for Problem<'_> {
    fn eval(&mut self, varied: &[f64], deviates: &mut [f64]) -> MPResult<()> {
        self.set(varied);
        deviates.copy_from_slice(&self.deviates(&self.values));
        Ok(())
    }

    fn number_of_points(&self) -> usize {
        self.points.len()
    }

    fn parameters(&self) -> &[MPPar] {
        &self.settings
    }
}

/// Fits the parameters in `vary`, which has no repeats. The error is a sentence for the user.
pub(crate) fn fit(
    sample: &Sample,
    points: &[MeasuredPoint],
    vary: &[FitParameter],
) -> Result<Fitted, String> {
    let needed = vary.len() + 2;
    let mut pressures: Vec<f64> = points.iter().map(|point| point.pressure).collect();
    pressures.sort_by(f64::total_cmp);
    pressures.dedup();
    if pressures.len() < needed {
        let (count, names) = (pressures.len(), listed(vary));
        return Err(format!(
            "too few points: fitting {names} takes {needed} pressures on loading, and the run has {count}"
        ));
    }
    let span = [pressures[0], pressures[pressures.len() - 1]];
    let deviator = if vary.contains(&Differential) { Tensor::zeros() } else { sample.deviator };
    // Without scatter the curve is a fine staircase, which a short step would not see past.
    let is_smooth = vary.contains(&Scatter) || sample.scatter > 0.0;
    let step = (span[1] - span[0]) * if is_smooth { 2e-4 } else { 5e-3 };
    let settings = vary.iter().map(|&parameter| MPPar {
        limited_low: true,
        limited_up: true,
        limit_low: parameter.limits()[0],
        limit_up: parameter.limits()[1],
        step: if parameter == Final { 1e-4 } else { step },
        ..MPPar::default()
    });
    let (grains, rule) =
        (sample.grains_under(&deviator), sample.rule(sample.material.transformation_strain));
    let values = [sample.hydrostatic_start(), sample.scatter, 0.0, 1.0];
    let mut problem = Problem { points, grains, rule, vary, values, settings: settings.collect() };
    let guess = problem.first_guess(span);
    let mut varied: Vec<f64> = vary.iter().map(|&parameter| guess[parameter as usize]).collect();
    problem.mpfit(&mut varied).map_err(|error| format!("the fit failed: {error}"))?;
    problem.set(&varied);
    let values = problem.values;

    let fractions = problem.fractions(&values);
    check_rise(points, values[Final as usize], vary)?;
    let reduced_chi_square = problem.chi_square(&values) / (points.len() - vary.len()) as f64;
    // Without errors the residuals stand in for them. Given errors are only ever widened.
    let has_errors = points.iter().all(|point| point.error.is_some());
    let variance = if has_errors { reduced_chi_square.max(1.0) } else { reduced_chi_square };
    let covariance = covariance(problem.curvature(), vary)?;
    let mut estimates = [None; 4];
    for (column, &parameter) in vary.iter().enumerate() {
        let error = (variance * covariance[(column, column)]).sqrt();
        if error > if parameter == Final { 1.0 } else { span[1] - span[0] } {
            return Err(undetermined(parameter));
        }
        estimates[parameter as usize] = Some(Estimate { value: values[parameter as usize], error });
    }
    Ok(Fitted {
        estimates,
        fractions,
        reduced_chi_square,
        median: problem.starts(&values).pressure_at(0.5),
    })
}

/// The fit with the final fraction varied too, if the run clearly levels off below 100%.
pub(crate) fn fit_with_plateau(
    sample: &Sample,
    points: &[MeasuredPoint],
    vary: &[FitParameter],
) -> Option<Fitted> {
    let fitted = fit(sample, points, &[vary, &[Final]].concat()).ok()?;
    let Estimate { value, error } = fitted.estimates[Final as usize]?;
    let on_plateau = fitted.fractions.iter().filter(|&&fraction| fraction >= 0.95 * value).count();
    (value < 0.98 && value + 3.0 * error < 1.0 && on_plateau >= 2).then_some(fitted)
}
