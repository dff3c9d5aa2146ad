//! The plates of ω: where theory expects them, and where a simulation has them.

use crate::analytic::{Body, PlateNormal, Plates};
use crate::case::{Case, InputError};
use crate::fem::{FieldFrame, MeshLayout, Setup, interfaces};
use crate::model::{Law, Portable};
use nalgebra::Vector3;
use serde::Serialize;

/// A plate this near the prediction, in degrees, needs no excuse.
const NEAR_DEG: f64 = 2.0;
/// ω is a mixture if the variant that leads at each site makes up less than this share of it.
const PURE_SHARE: f64 = 0.75;

/// The plates in one frame of a simulation.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasuredPlates {
    /// The frame's row of the history.
    pub row: usize,
    /// One for each clear family of parallel interfaces, the largest first.
    pub normals: Vec<MeasuredNormal>,
    /// Why there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasuredNormal {
    #[serde(flatten)]
    pub normal: PlateNormal,
    /// The share of all interface between α and ω that lies within 15° of it.
    pub share: f64,
    /// Its angle from the nearest predicted normal, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub off_prediction_deg: Option<f64>,
    /// Where that angle is above 2°: how this run differs from what the prediction assumes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub off_prediction_note: Option<String>,
}

/// The plates of a whole run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunPlates {
    pub predicted: Plates,
    /// In the row with the largest `spread`, as a run that has finished is uniform.
    pub measured: MeasuredPlates,
}

/// The plate normals and the Maxwell stress that theory gives for the case's simulation.
pub fn plates(case: &Case) -> Result<Plates, InputError> {
    Ok(PlateSurvey::new(case, &case.setup()?).predicted)
}

/// The dominant normals of the plates in one frame of a simulation of this case.
pub fn measure_plates(
    case: &Case,
    layout: &MeshLayout,
    frame: &FieldFrame,
) -> Result<MeasuredPlates, InputError> {
    let setup = case.setup()?;
    let count = setup.elements.pow(setup.shape.dimensions() as u32);
    let sites = layout.corners.as_flattened();
    if layout.elements != setup.elements || layout.corners.len() != count {
        return Err(InputError::new("layout", "it is not the mesh of this case"));
    }
    if sites.iter().any(|&site| site as usize >= frame.fractions.len()) {
        return Err(InputError::new("frame", "its arrays do not fit the layout given"));
    }
    if !frame.fractions.as_flattened().iter().all(|fraction| fraction.is_finite()) {
        return Err(InputError::new("frame", "one of its fractions is not a finite number"));
    }
    Ok(PlateSurvey::new(case, &setup).measure(layout, frame.row, &frame.fractions))
}

/// A case's prediction, and what it takes to measure plates beside it.
pub(crate) struct PlateSurvey {
    body: Body,
    /// What the faces do to a plate, which the prediction leaves out.
    faces_note: Option<&'static str>,
    pub predicted: Plates,
}

impl PlateSurvey {
    pub fn new(case: &Case, setup: &Setup) -> Self {
        let body = Body {
            shape: setup.shape,
            orientation: (setup.grains.len() == 1).then(|| setup.grains[0].orientation),
            axial_ratio: case.axial_ratio(),
        };
        let law = Law::new(&setup.material, &body.orientation.unwrap_or_default(), setup.model);
        let mut predicted = Plates::predict(&law, &setup.path, &body);
        let faces = setup.faces();
        let across = &faces.free[..setup.shape.dimensions()];
        let is_locked = !faces.mirrored && across.iter().filter(|&&free| !free).count() > 1;
        let locked = "The cell is periodic, so a plate must meet itself across it. Only a few planes \
                      do, such as the diagonals at 45°, and they can be far from the predicted one.";
        let free = "The prediction is for the inside of a solid. Here the plates reach free faces, \
                    where they lie as in a sheet.";
        let faces_note = match across {
            [_, _, _] if across.contains(&true) => Some(free),
            _ => is_locked.then_some(locked),
        };
        if !predicted.normals.is_empty() {
            predicted.remarks.extend(is_locked.then(|| locked.into()));
            predicted.remarks.extend(case.axial_ratio_note());
        }
        Self { body, faces_note, predicted }
    }

    /// Why the prediction does not hold for these fractions, whose sums are `c`.
    fn mismatch(&self, fractions: &[[f32; 3]], c: &[f64]) -> Option<String> {
        let total: f64 = c.iter().sum();
        let leading: f64 = fractions.iter().map(|[a, b, c]| f64::from(a.max(*b).max(*c))).sum();
        if leading < PURE_SHARE * total {
            let mixed = "This plate is a mixture of variants, and the prediction is for one alone.";
            return Some(mixed.into());
        }
        let late = "The prediction also takes the stiffness of α, but this crystal is mostly ω.";
        let is_late = self.predicted.cost.is_some() && total > 0.6 * c.len() as f64;
        self.faces_note.map(|note| if is_late { format!("{note} {late}") } else { note.into() })
    }

    /// `fractions` are the variants' at each site.
    pub fn measure(
        &self,
        layout: &MeshLayout,
        row: usize,
        fractions: &[[f32; 3]],
    ) -> MeasuredPlates {
        let c: Vec<f64> = fractions.iter().map(|site| site.iter().sum::<f32>().into()).collect();
        let named = |family: &interfaces::Family| {
            let off = self.predicted.normals.iter().map(|predicted| {
                let other = Vector3::from(predicted.normal.vector);
                family.normal.cross(&other).norm().arctangent(family.normal.dot(&other).abs())
            });
            let off = off.reduce(f64::min).map(f64::to_degrees);
            MeasuredNormal {
                normal: self.body.normal(&family.normal),
                share: family.share,
                off_prediction_deg: off,
                off_prediction_note: off
                    .filter(|&degrees| degrees > NEAR_DEG)
                    .and_then(|_| self.mismatch(fractions, &c)),
            }
        };
        let found = interfaces::families(layout, &c);
        MeasuredPlates {
            row,
            normals: found.iter().flatten().map(named).collect(),
            note: found.err().map(Into::into),
        }
    }
}
