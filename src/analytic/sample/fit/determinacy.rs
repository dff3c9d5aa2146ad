//! Whether a run fixes the parameters that are fitted to it, and the words for when it does not.

use super::{Final, FitParameter, MeasuredPoint};
use nalgebra::DMatrix;

/// Parameters that are correlated more closely than this count as one.
const HIGHEST_CORRELATION: f64 = 0.99;

/// Only the points on the rise say where and how steep it is.
pub(super) fn check_rise(
    points: &[MeasuredPoint],
    final_fraction: f64,
    vary: &[FitParameter],
) -> Result<(), String> {
    let shaping: Vec<FitParameter> = vary.iter().copied().filter(|&p| p != Final).collect();
    let is_rising =
        |point: &&MeasuredPoint| (0.02..=0.98).contains(&(point.fraction / final_fraction));
    let (rising, needed) = (points.iter().filter(is_rising).count(), shaping.len());
    if rising < needed {
        return Err(format!(
            "too few points while ω grows: fitting {} takes {needed} between none and the final \
            fraction, and the run has {rising}",
            listed(&shaping)
        ));
    }
    Ok(())
}

pub(super) fn covariance(
    curvature: DMatrix<f64>,
    vary: &[FitParameter],
) -> Result<DMatrix<f64>, String> {
    let count = vary.len();
    if let Some(flat) =
        (0..count).find(|&i| curvature[(i, i)] < 1e-12 || !curvature[(i, i)].is_finite())
    {
        return Err(undetermined(vary[flat]));
    }
    // A trace of damping keeps the inverse of a singular matrix finite, with a correlation of 1.
    let damped = &curvature + DMatrix::from_diagonal(&curvature.diagonal()) * 1e-10;
    let inverse = damped.cholesky().ok_or_else(|| undetermined(vary[0]))?.inverse();
    let correlation = |&(i, j): &(usize, usize)| {
        inverse[(i, j)].abs() / (inverse[(i, i)] * inverse[(j, j)]).sqrt()
    };
    let pairs = (0..count).flat_map(|i| (0..i).map(move |j| (j, i)));
    match pairs.max_by(|a, b| correlation(a).total_cmp(&correlation(b))) {
        Some(pair) if correlation(&pair) > HIGHEST_CORRELATION => Err(format!(
            "these data cannot tell {} from {}. Hold one of them, or fit it to another run",
            vary[pair.0].in_words(),
            vary[pair.1].in_words()
        )),
        _ => Ok(inverse),
    }
}

pub(super) fn undetermined(parameter: FitParameter) -> String {
    format!(
        "these data do not fix {}. It takes points on the rise of the curve, and a sample whose \
        curve is not a single step, so a scatter above zero or a polycrystal under stress",
        parameter.in_words()
    )
}

pub(super) fn listed(parameters: &[FitParameter]) -> String {
    let words: Vec<&str> = parameters.iter().map(|parameter| parameter.in_words()).collect();
    match words.split_last() {
        Some((last, [])) => (*last).into(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
        None => String::new(),
    }
}
