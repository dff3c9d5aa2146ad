//! Maps of the criteria: over stress, over the deviator's size, and over orientation.

use super::criterion;
use super::options::{bounded, coordinates, range, refused, required, signed};
use crate::analytic::{
    DeviatorSweep, MapReading, Pole, PoleFigure, PoleSurvey, Powder, StressAxis, StressMap,
    StressPlane, StressPlanes,
};
use crate::case::{Case, InputError, MAX_STRESS};
use crate::paper::data;

const DEFAULT_RESOLUTION: u16 = 96;
const MAX_RESOLUTION: f64 = 1024.0;

fn plane(
    case: &Case,
    x: Option<StressAxis>,
    y: Option<StressAxis>,
) -> Result<StressPlane, InputError> {
    let (x, y) = (x.unwrap_or(StressAxis::Sigma12), y.unwrap_or(StressAxis::Pressure));
    StressPlane::new(case.stress(), x, y).ok_or_else(|| {
        refused("y", "at this stress both axes change the same thing; choose another for one")
    })
}

options! {
    StressMapOptions {
        /// The first axis: pressure, differential, deviator (the von Mises stress), a stress from
        /// sigma11 to sigma23, or the deviator's s11, s22 or s33. Default: sigma12.
        x: StressAxis,
        /// The second axis, with the same choices. Default: pressure.
        y: StressAxis,
        /// The first axis's [low, high], in GPa. Default: a range that holds the case's stress.
        x_range: [f64; 2],
        /// The same for the second axis.
        y_range: [f64; 2],
    }
}

/// The start and reverse lines and the leading variants on a plane through the case's stress.
pub fn stress_map(case: &Case, options: &StressMapOptions) -> Result<StressMap, InputError> {
    let ranges = [range("x_range", options.x_range)?, range("y_range", options.y_range)?];
    Ok(criterion(case)?.stress_map(&plane(case, options.x, options.y)?, ranges))
}

options! {
    StressMapAtOptions {
        /// The map's first axis. Default: sigma12.
        x: StressAxis,
        /// Its second axis. Default: pressure.
        y: StressAxis,
        /// The point [x, y], in GPa. Required.
        at: [f64; 2],
    }
}

/// The stress and the verdict at one point of a stress map.
pub fn stress_map_at(case: &Case, options: &StressMapAtOptions) -> Result<MapReading, InputError> {
    let at = coordinates("at", required("at", options.at)?)?;
    Ok(criterion(case)?.reading(&plane(case, options.x, options.y)?.stress_at(at)))
}

options! {
    StressPlanesOptions {
        /// [low, high] of all three normal stresses, in GPa.
        range: [f64; 2],
    }
}

/// The three variants' planes in the space of the normal stresses.
pub fn stress_planes(
    case: &Case,
    options: &StressPlanesOptions,
) -> Result<StressPlanes, InputError> {
    Ok(criterion(case)?.stress_planes(case.stress(), range("range", options.range)?))
}

options! {
    DeviatorSweepOptions {
        /// The von Mises stress at which to end, in GPa. Default: 2, or past the case's stress.
        max_von_mises: f64,
    }
}

/// The start pressure against the size of the case's deviator.
pub fn deviator_sweep(
    case: &Case,
    options: &DeviatorSweepOptions,
) -> Result<DeviatorSweep, InputError> {
    let end = bounded("max_von_mises", options.max_von_mises, 1e-6..=10.0 * MAX_STRESS, "GPa")?;
    Ok(criterion(case)?.sweep_deviator(case.stress(), end, data::strengths(), data::ONSETS))
}

fn pole_survey(case: &Case, differential: Option<f64>) -> Result<PoleSurvey, InputError> {
    Ok(PoleSurvey::new(
        case.shrinking_material()?,
        case.orientation(),
        case.stress(),
        signed("differential", differential)?,
        case.axial_ratio(),
    ))
}

options! {
    PoleFigureOptions {
        /// The differential stress, in GPa. Default: the case's, or 1 if it has none.
        differential: f64,
        /// Cells across the figure, 2 to 1024. Default: 96.
        resolution: u16,
    }
}

/// The start pressure against the load direction, as an inverse pole figure.
pub fn pole_figure(case: &Case, options: &PoleFigureOptions) -> Result<PoleFigure, InputError> {
    let columns = options.resolution.unwrap_or(DEFAULT_RESOLUTION);
    bounded("resolution", Some(columns.into()), 2.0..=MAX_RESOLUTION, "cells")?;
    Ok(pole_survey(case, options.differential)?.figure(columns.into()))
}

options! {
    PoleFigureAtOptions {
        /// The point [x, y] of the figure. Required.
        at: [f64; 2],
        /// The differential stress, in GPa. Default: the case's, or 1 if it has none.
        differential: f64,
    }
}

/// The direction, its start pressure and an orientation for one point of the pole figure.
pub fn pole_figure_at(case: &Case, options: &PoleFigureAtOptions) -> Result<Pole, InputError> {
    let at = coordinates("at", required("at", options.at)?)?;
    Ok(pole_survey(case, options.differential)?.pole_at(at))
}

/// The share of a powder's grains that have started, against pressure.
pub fn powder(case: &Case) -> Result<Powder, InputError> {
    Ok(criterion(case)?.powder(case.stress()))
}
