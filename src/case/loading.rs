//! `loading`: one of the six sets, an anvil cell, or a custom path.

use super::check::{at_most_one, shown, stress_tensor, unsymmetric, within};
use super::sample::check_slope;
use super::setup::MAX_LOAD;
use super::{InputError, MAX_STRESS, spec};
use crate::analytic::anvil_deviator;
use crate::model::{Components, Control, LoadPath, LoadingSet, Tensor, tensor};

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
    /// A preset, an anvil cell, or a custom path that gives each component in exactly one of
    /// `strain` and `stress`.
    LoadingSpec {
        preset: LoadingSet,
        anvil: AnvilSpec,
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

spec! {
    /// An anvil cell: the load is the pressure P, and a differential stress t = t₀ + slope·P
    /// compresses sample axis 3 more than the others.
    AnvilSpec {
        /// t₀, in GPa. Default: the whole deviator of the case's `stress`, whatever its axes.
        differential: f64,
        /// dt/dP. Default: `sample.differential_slope`.
        slope: f64,
    }
}

/// A valid loading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loading {
    /// `None` for an anvil cell or a custom path.
    pub set: Option<LoadingSet>,
    pub(crate) is_anvil: bool,
    pub path: LoadPath,
    pub until: Option<f64>,
    pub unload: bool,
}

impl Loading {
    /// The path whose stress and strain are plotted. An anvil cell's are those of pure pressure.
    pub(crate) fn plotted_path(&self) -> LoadPath {
        if self.is_anvil { LoadPath::of_set(LoadingSet::Set5) } else { self.path }
    }
}

impl AnvilSpec {
    /// The deviator at zero pressure is put on first, and the path then adds the pressure.
    fn path(&mut self, stress: &Tensor, sample_slope: f64) -> Result<LoadPath, InputError> {
        let slope = *self.slope.get_or_insert(sample_slope);
        check_slope("loading.anvil.slope", slope)?;
        let preload = match self.differential {
            Some(t) => {
                anvil_deviator()
                    * within("loading.anvil.differential", t, -MAX_STRESS..=MAX_STRESS, "GPa")?
            }
            None => tensor::deviator(stress),
        };
        // The rounding of the case's pressure is no part of the loading.
        let preload = preload.map(|part| (part * 1e12).round() / 1e12 + 0.0);
        if self.differential.is_none() {
            let t = ((preload.m11 - preload.m33) * 1e9).round() / 1e9 + 0.0;
            let is_axial = (anvil_deviator() * t - preload).amax() < 1e-9;
            if is_axial && t.abs() <= MAX_STRESS {
                self.differential = Some(t);
                return self.path(stress, sample_slope);
            }
        }
        let per_pressure = tensor::voigt(&(anvil_deviator() * slope - Tensor::identity()));
        Ok(LoadPath { controls: per_pressure.map(|part| Control::Stress(part + 0.0)), preload })
    }
}

impl LoadingSpec {
    /// An anvil cell takes its defaults from the case's `stress` and its sample's slope.
    pub(super) fn validate(
        &mut self,
        stress: &Tensor,
        sample_slope: f64,
    ) -> Result<Loading, InputError> {
        let kinds = [("preset", self.preset.is_some()), ("anvil", self.anvil.is_some())];
        for custom in [("strain", self.strain.is_some()), ("stress", self.stress.is_some())] {
            at_most_one("loading", &[kinds[0], kinds[1], custom])?;
        }
        let preload = stress_tensor("loading.preload", self.preload.get_or_insert_default())?;
        let path = if let Some(anvil) = &mut self.anvil {
            if preload != Tensor::zeros() {
                let cause = "an anvil cell sets the whole stress, so it takes no preload; give \
                             the deviator in `loading.anvil.differential` or in `stress`";
                return Err(InputError::new("loading.preload", cause));
            }
            anvil.path(stress, sample_slope)?
        } else if self.strain.is_some() || self.stress.is_some() {
            let (strain, stress) =
                (self.strain.get_or_insert_default(), self.stress.get_or_insert_default());
            LoadPath { controls: custom_controls(strain, stress)?, preload }
        } else {
            LoadPath { controls: self.preset.get_or_insert_default().controls(), preload }
        };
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
            is_anvil: self.anvil.is_some(),
            path,
            until: self.until,
            unload: *self.unload.get_or_insert_default(),
        })
    }

    /// Replaces a preset or an anvil cell by its `path`.
    pub(super) fn write_out(&mut self, path: &LoadPath) {
        let (mut strain, mut stress) = <(PathComponents, PathComponents)>::default();
        for ((i, j), control) in tensor::VOIGT.into_iter().zip(path.controls) {
            let rows =
                if matches!(control, Control::Strain(_)) { &mut strain } else { &mut stress };
            [rows[i][j], rows[j][i]] = [Some(control.per_load()); 2];
        }
        (self.preset, self.strain, self.stress) = (None, Some(strain), Some(stress));
        if self.anvil.take().is_some() {
            self.preload = Some(tensor::components(&path.preload));
        }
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
