//! The calls as a table, from which the CLI makes its commands.

use super::options::in_options;
use super::{
    CalibrateOptions, ComposeStressOptions, CrystalCellOptions, DeviatorSweepOptions,
    ExplainOnsetOptions, InterfaceEnergyOptions, OrientationFormsOptions, PoleFigureAtOptions,
    PoleFigureOptions, Report, StressMapAtOptions, StressMapOptions, StressPlanesOptions,
};
use crate::case::{self, Case, InputError};
use serde::Serialize;
use serde_json::Value;

/// One call, from a case and its options as JSON to its [`Report`] as JSON.
#[derive(Clone, Copy, Debug)]
pub struct Call {
    pub name: &'static str,
    pub about: &'static str,
    /// Each option's name and meaning.
    pub options: &'static [(&'static str, &'static str)],
    /// `null` stands for no options.
    pub run: fn(&Case, &Value) -> Result<Value, InputError>,
}

pub(super) trait Described {
    /// Each field's name and meaning.
    const FIELDS: &[(&str, &str)];
}

fn read<T: serde::de::DeserializeOwned + Default>(options: &Value) -> Result<T, InputError> {
    match options {
        Value::Null => Ok(T::default()),
        _ => case::from_json(&options.to_string()).map_err(in_options),
    }
}

fn none(options: &Value) -> Result<(), InputError> {
    match options.is_null() || options.as_object().is_some_and(|fields| fields.is_empty()) {
        true => Ok(()),
        false => Err(InputError::new("options", "this call takes none")),
    }
}

fn report(case: &Case, answer: impl Serialize) -> Result<Value, InputError> {
    Ok(serde_json::to_value(Report::new(case, answer)).expect("a report has only text as its keys"))
}

macro_rules! call {
    ($name:literal, $function:ident, $about:literal) => {
        Call {
            name: $name,
            about: $about,
            options: &[],
            run: |case, options| report(case, none(options).and_then(|()| super::$function(case))?),
        }
    };
    ($name:literal, $function:ident, $options:ty, $about:literal) => {
        Call {
            name: $name,
            about: $about,
            options: <$options>::FIELDS,
            run: |case, options| report(case, super::$function(case, &read(options)?)?),
        }
    };
}

#[rustfmt::skip]
pub const CALLS: &[Call] = &[
    call!("criteria", criteria, "The start and finish pressures under the case's stress"),
    call!("curve", curve, "The homogeneous stress–strain curve of the case's loading"),
    call!("working", working, "The criterion with the case's numbers, and its linear forms"),
    call!("hysteresis", hysteresis, "The loop of the ω fraction against pressure"),
    call!("stress-forms", stress_forms, "The stress as pressure and deviator, and as P and t"),
    call!("compose-stress", compose_stress, ComposeStressOptions,
        "The stress tensor for a pressure and deviator, or for P and t"),
    call!("stress-map", stress_map, StressMapOptions,
        "Start lines and leading variants on a plane of stress space"),
    call!("stress-map-at", stress_map_at, StressMapAtOptions,
        "The stress and the verdict at one point of that plane"),
    call!("stress-planes", stress_planes, StressPlanesOptions,
        "The variants' planes in the space of normal stresses"),
    call!("deviator-sweep", deviator_sweep, DeviatorSweepOptions,
        "The start pressure against the size of the deviator"),
    call!("pole-figure", pole_figure, PoleFigureOptions,
        "The start pressure against the load direction"),
    call!("pole-figure-at", pole_figure_at, PoleFigureAtOptions,
        "The direction and its start pressure at one point of that figure"),
    call!("powder", powder, "The share of a powder's grains that have started, against pressure"),
    call!("explain-onset", explain_onset, ExplainOnsetOptions,
        "The least von Mises stress that could explain an observed onset"),
    call!("calibrate", calibrate, CalibrateOptions,
        "Δψ and A + k from measured onsets, or Δψ from an equilibrium pressure"),
    call!("material-summary", material_summary, "Every parameter of the case's material"),
    call!("orientation-forms", orientation_forms, OrientationFormsOptions,
        "The orientation in all its forms"),
    call!("crystal-cell", crystal_cell, CrystalCellOptions,
        "The corners of the hexagonal cell in sample axes"),
    call!("interface-energy", interface_energy, InterfaceEnergyOptions,
        "An estimate of the α–ω interface energy"),
    call!("paper-comparison", paper_comparison, "The paper's printed results beside ours"),
];
