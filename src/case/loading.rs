//! `loading`: one of the six sets, or a custom path.

use super::check::{at_most_one, shown, stress_tensor, unsymmetric, within};
use super::setup::MAX_LOAD;
use super::{InputError, MAX_STRESS, spec};
use crate::model::{Components, Control, LoadPath, LoadingSet, tensor};

/// Rows of a tensor in which a component that is not imposed is `null`.
pub type PathComponents = [[Option<f64>; 3]; 3];

// Derived, it would say `undefined` for `null`.
#[cfg(web)]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const PATH_COMPONENTS: &str = "
/** Rows of a tensor in which a component that is not imposed is `null`. */
export type PathComponents = (number | null)[][];
";

spec! {
    /// A preset, or a custom path that gives each component in exactly one of `strain` and `stress`.
    LoadingSpec {
        preset: LoadingSet,
        /// Lagrangian (or small) strain per unit of load.
        strain: PathComponents,
        /// Cauchy stress per unit of load.
        stress: PathComponents,
        /// A stress applied first, in GPa.
        preload: Components,
        /// The load at which to stop. Default: when the transformation is complete.
        until: f64,
        /// Whether a simulation then unloads to zero load.
        unload: bool,
    }
}

/// A valid loading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loading {
    /// `None` for a custom path.
    pub set: Option<LoadingSet>,
    pub path: LoadPath,
    pub until: Option<f64>,
    pub unload: bool,
}

impl LoadingSpec {
    pub(super) fn validate(&mut self) -> Result<Loading, InputError> {
        let preset = ("preset", self.preset.is_some());
        at_most_one("loading", &[preset, ("strain", self.strain.is_some())])?;
        at_most_one("loading", &[preset, ("stress", self.stress.is_some())])?;
        let controls = if self.strain.is_some() || self.stress.is_some() {
            custom_controls(
                self.strain.get_or_insert_default(),
                self.stress.get_or_insert_default(),
            )?
        } else {
            self.preset.get_or_insert_default().controls()
        };
        let preload = stress_tensor("loading.preload", self.preload.get_or_insert_default())?;
        if let Some(until) = self.until {
            within(
                "loading.until",
                until,
                0.0..=MAX_LOAD,
                "(the load is positive in compression)",
            )?;
        }
        Ok(Loading {
            set: self.preset,
            path: LoadPath { controls, preload },
            until: self.until,
            unload: *self.unload.get_or_insert_default(),
        })
    }

    /// Replaces a preset by its `path`.
    pub(super) fn write_out(&mut self, path: &LoadPath) {
        let (mut strain, mut stress) = <(PathComponents, PathComponents)>::default();
        for ((i, j), control) in tensor::VOIGT.into_iter().zip(path.controls) {
            let rows =
                if matches!(control, Control::Strain(_)) { &mut strain } else { &mut stress };
            [rows[i][j], rows[j][i]] = [Some(control.per_load()); 2];
        }
        (self.preset, self.strain, self.stress) = (None, Some(strain), Some(stress));
    }
}

fn custom_controls(
    strain: &PathComponents,
    stress: &PathComponents,
) -> Result<[Control; 6], InputError> {
    let mut controls = [Control::Stress(0.0); 6];
    for (control, (i, j)) in controls.iter_mut().zip(tensor::VOIGT) {
        let imposed = (
            component("loading.strain", strain, i, j)?,
            component("loading.stress", stress, i, j)?,
        );
        let refuse = |fault: &str| {
            let cause = format!(
                "component {}{} is {fault}; give it in exactly one and null in the other",
                i + 1,
                j + 1
            );
            Err(InputError::new(format!("loading.strain[{i}][{j}]"), cause))
        };
        *control = match imposed {
            (Some(value), None) => Control::Strain(value),
            (None, Some(value)) => Control::Stress(value),
            (Some(_), Some(_)) => return refuse("in both `strain` and `stress`"),
            (None, None) => return refuse("in neither `strain` nor `stress`"),
        };
    }
    const LEAST_DRIVE: f64 = 1e-6;
    if controls.iter().all(|control| control.per_load().abs() < LEAST_DRIVE) {
        let cause = format!(
            "the path imposes nothing: every component is zero, or smaller than {}",
            shown(LEAST_DRIVE)
        );
        return Err(InputError::new("loading", cause));
    }
    Ok(controls)
}

fn component(
    field: &str,
    rows: &PathComponents,
    i: usize,
    j: usize,
) -> Result<Option<f64>, InputError> {
    if let Some(value) = rows[i][j] {
        within(&format!("{field}[{i}][{j}]"), value, -MAX_STRESS..=MAX_STRESS, "")?;
    }
    let same = match (rows[i][j], rows[j][i]) {
        (Some(upper), Some(lower)) => (upper - lower).abs() <= 1e-12 + 1e-6 * upper.abs(),
        (upper, lower) => upper == lower,
    };
    if !same {
        let [upper, lower] = [rows[i][j], rows[j][i]].map(|v| v.map_or("null".into(), shown));
        return Err(unsymmetric(field, (i, j), &upper, &lower));
    }
    Ok(rows[i][j])
}
