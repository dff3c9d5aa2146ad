//! The plates of ω: where theory expects them, and where a simulation has them.

use crate::analytic::{Body, PlateNormal, Plates};
use crate::case::{Case, InputError};
use crate::fem::{FieldFrame, MeshLayout, Setup, interfaces};
use crate::model::{Law, Portable};
use nalgebra::Vector3;
use serde::Serialize;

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
        if !predicted.normals.is_empty() {
            let faces = setup.faces();
            let across = &faces.free[..setup.shape.dimensions()];
            if !faces.mirrored && across.iter().filter(|&&free| !free).count() > 1 {
                let remark = "The cell is periodic, so a plate must meet itself across it. It turns \
                              to a nearby direction that does, such as a diagonal at 45°.";
                predicted.remarks.push(remark.into());
            }
            predicted.remarks.extend(case.axial_ratio_note());
        }
        Self { body, predicted }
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
            MeasuredNormal {
                normal: self.body.normal(&family.normal),
                share: family.share,
                off_prediction_deg: off.reduce(f64::min).map(f64::to_degrees),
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
