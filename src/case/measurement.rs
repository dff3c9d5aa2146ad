//! `measurements`: runs of the ω fraction against pressure, kept with the case.

use super::check::within;
use super::{InputError, MAX_STRESS, spec};
use crate::analytic::MeasuredPoint;
use crate::io::read::measurement::{FRACTIONS, MAX_POINTS, Measurement};

/// The most runs in a case.
pub const MAX_MEASUREMENTS: usize = 12;
const LONGEST_NAME: usize = 200;

spec! {
    /// One measured run. A point is a pressure in GPa, an ω fraction, and perhaps that fraction's
    /// standard error.
    MeasurementSpec {
        name: String,
        /// The points taken while the pressure rose. Only these are fitted.
        loading: Vec<Vec<f64>>,
        unloading: Vec<Vec<f64>>,
    }
}

impl From<Measurement> for MeasurementSpec {
    fn from(Measurement { name, loading, unloading, .. }: Measurement) -> Self {
        Self {
            name,
            loading: Some(loading),
            unloading: (!unloading.is_empty()).then_some(unloading),
        }
    }
}

pub(super) fn validate_all(runs: &[MeasurementSpec]) -> Result<(), InputError> {
    within("measurements", runs.len() as f64, 0.0..=MAX_MEASUREMENTS as f64, "runs")?;
    runs.iter()
        .enumerate()
        .try_for_each(|(index, run)| run.validate(&format!("measurements[{index}]")))
}

impl MeasurementSpec {
    pub(crate) fn validate(&self, parent: &str) -> Result<(), InputError> {
        self.validate_fields().map_err(|error| error.under(parent))
    }

    fn validate_fields(&self) -> Result<(), InputError> {
        let length = self.name.as_ref().map_or(0, |name| name.chars().count());
        within("name", length as f64, 0.0..=LONGEST_NAME as f64, "characters")?;
        for (branch, points) in [("loading", &self.loading), ("unloading", &self.unloading)] {
            let points = points.as_deref().unwrap_or_default();
            within(branch, points.len() as f64, 0.0..=MAX_POINTS as f64, "points")?;
            for (index, point) in points.iter().enumerate() {
                validate_point(point, points[0].len())
                    .map_err(|error| error.under(&format!("{branch}[{index}]")))?;
            }
        }
        Ok(())
    }

    pub(crate) fn loading_points(&self) -> Vec<MeasuredPoint> {
        let point = |p: &Vec<f64>| MeasuredPoint {
            pressure: p[0],
            fraction: p[1],
            error: p.get(2).copied(),
        };
        self.loading.iter().flatten().map(point).collect()
    }
}

fn validate_point(point: &[f64], width: usize) -> Result<(), InputError> {
    if !(2..=3).contains(&point.len()) || point.len() != width {
        let cause = format!(
            "it has {} numbers; every point must be [pressure, fraction], or every point [pressure, fraction, error]",
            point.len()
        );
        return Err(InputError::new("", cause));
    }
    within("[0]", point[0], -1.0..=MAX_STRESS, "GPa")?;
    within("[1]", point[1], FRACTIONS, "(a fraction, not a percentage)")?;
    point.get(2).map_or(Ok(()), |&error| within("[2]", error, 1e-6..=1.0, "").map(drop))
}
