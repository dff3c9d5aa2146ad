//! The plane on which plates of ω should lie, and the stress at which they widen.

mod maxwell;
mod normals;

pub use maxwell::MaxwellStress;

use super::TIE;
use crate::model::{
    Direction, Law, LoadPath, Orientation, Portable, Shape, State, Variant, tensor,
};
use maxwell::Plate;
use nalgebra::Vector3;
use serde::Serialize;

/// Components of a unit vector below this count as zero.
const ROUNDING: f64 = 1e-6;
/// Simulated sheets whose plateau begins past this fraction of ω stay well above it.
const LATE_PLATEAU: f64 = 0.4;

/// The normal of a plate in the undeformed sample. Its opposite names the same plate.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PlateNormal {
    /// A unit vector in sample axes, whose first nonzero component is positive.
    pub vector: [f64; 3],
    /// In a sheet, its angle from axis 1 towards axis 2, from −90° to 90°.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub angle_deg: Option<f64>,
    /// The plane of α, with its nearest low indices (hkil). Absent in a polycrystal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plane: Option<Direction>,
}

/// What holds the plates.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Body {
    pub shape: Shape,
    /// `None` for a polycrystal.
    pub orientation: Option<Orientation>,
    /// c/a of α.
    pub axial_ratio: f64,
}

impl Body {
    pub fn normal(&self, vector: &Vector3<f64>) -> PlateNormal {
        let unit = vector.normalize().map(|part| if part.abs() < ROUNDING { 0.0 } else { part });
        let sign = unit.iter().find(|part| **part != 0.0).map_or(1.0, |part| part.signum());
        let unit = (unit * sign).add_scalar(0.0);
        let plane = |g: Orientation| Direction::of_plane(&(g.matrix() * unit), self.axial_ratio);
        PlateNormal {
            vector: unit.into(),
            angle_deg: (self.shape == Shape::Sheet).then(|| unit.y.arctangent(unit.x).to_degrees()),
            plane: self.orientation.map(plane),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PredictedNormal {
    /// The variant that the plate is made of.
    pub variant: Variant,
    #[serde(flatten)]
    pub normal: PlateNormal,
}

/// What theory expects of the plates in one crystal.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Plates {
    /// The variants that the loading drives most at the start. Several if they are tied.
    pub leading_variants: Vec<Variant>,
    /// For each of them, the normals of the plates that fit best. Empty if none is predicted.
    pub normals: Vec<PredictedNormal>,
    /// How the normals follow, or why there are none.
    pub explanation: String,
    /// In a cube, ε:C:ε − (n·σ)·(n·C·n)⁻¹·(σ·n) with σ = C:ε and the moduli of α, in GPa. It is
    /// twice the elastic energy per volume of a thin plate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// 2A, in GPa. α and ω separate into plates only if these cost less.
    pub separation_gain: f64,
    /// Absent where the stress has no plateau.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub maxwell: Option<MaxwellStress>,
    /// Why there is no Maxwell stress.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub maxwell_note: Option<String>,
    /// What may make a simulation differ from the prediction.
    pub remarks: Vec<String>,
}

impl Plates {
    /// No prediction, for this reason.
    fn none(law: &Law, reason: &str) -> Self {
        Self {
            explanation: reason.into(),
            separation_gain: 2.0 * law.material.interaction,
            maxwell_note: Some("There is no Maxwell stress, as no plate is predicted.".into()),
            ..Self::default()
        }
    }

    /// `law` is that of the body's crystal, if it has only one.
    pub(crate) fn predict(law: &Law, path: &LoadPath, body: &Body) -> Self {
        if body.orientation.is_none() {
            let reason = "In a polycrystal each grain has plates of its own, and the grains \
                          stress each other, so no one normal is predicted.";
            return Self::none(law, reason);
        }
        let Ok(start) = super::curve::start(body.shape, law, path) else {
            let reason = "No plate is predicted, as a uniform crystal does not start to transform \
                          under this load: either it never does, or the preload alone does it.";
            return Self::none(law, reason);
        };
        let mut plates =
            Self { leading_variants: leading_variants(law, &start), ..Self::none(law, "") };
        match body.shape {
            Shape::Sheet => plates.fit_in_sheet(law, body),
            Shape::Cube => plates.fit_in_bulk(law, body),
        }
        if let Some(first) = plates.normals.first() {
            let plate = Plate { law, shape: body.shape, variant: first.variant };
            let maxwell = MaxwellStress::new(plate, path, &start, plates.cost.unwrap_or(0.0));
            (plates.maxwell, plates.maxwell_note) = (maxwell.ok(), maxwell.err().map(Into::into));
            plates.remarks = plates.caveats();
        }
        plates
    }

    fn fit_in_sheet(&mut self, law: &Law, body: &Body) {
        for &variant in &self.leading_variants {
            let strain = law.options.strain.strain(&law.crystal.strains[variant.index()]);
            let named = |normal| PredictedNormal { variant, normal: body.normal(&normal) };
            self.normals.extend(normals::unstretched(&strain).into_iter().map(named));
        }
        self.explanation = match self.normals.is_empty() {
            false => "A band fits exactly along a direction of the sheet that ω does not stretch.",
            true => {
                "No band is predicted. In this orientation the leading variant shortens every \
                 direction of the sheet, or lengthens every one, so any band of it is strained."
            }
        }
        .into();
    }

    fn fit_in_bulk(&mut self, law: &Law, body: &Body) {
        let (cost, normals) = normals::least_energy(&law.material);
        let to_sample = body.orientation.unwrap_or_default().matrix().transpose();
        for &variant in &self.leading_variants {
            let turn = to_sample * variant.rotation();
            let named = |n| PredictedNormal { variant, normal: body.normal(&(turn * n)) };
            self.normals.extend(normals.iter().map(named));
        }
        self.cost = Some(cost);
        self.explanation = "Inside a solid, a plate lies where its elastic energy is least.".into();
        let [first, second, _] = law.material.transformation_strain;
        if first == second {
            self.explanation += " Any turn of these normals about the c axis serves equally.";
        }
    }

    fn caveats(&self) -> Vec<String> {
        let (cost, mut remarks) = (self.cost.unwrap_or(0.0), Vec::new());
        if cost >= self.separation_gain {
            remarks.push(
                "Even the best plate costs as much as α and ω gain by separating, or more. So \
                 expect an even mixture, except near free faces."
                    .into(),
            );
        } else if cost > 0.5 * self.separation_gain {
            remarks.push(
                "The best plate costs most of what α and ω gain by separating. So expect diffuse \
                 plates inside, and sharp ones only near free faces, where they lie as in a sheet."
                    .into(),
            );
        }
        if self.leading_variants.len() > 1 {
            remarks.push(
                "The variants are tied, and a plate that mixes them may lie on another plane."
                    .into(),
            );
        }
        if let Some(late) = self.maxwell.filter(|it| it.from_fraction > LATE_PLATEAU) {
            remarks.push(format!(
                "ω starts so far above the Maxwell stress that the stress cannot drop to it before \
                 {:.0}% ω. A run may end before a band has formed and come to rest.",
                100.0 * late.from_fraction
            ));
        }
        remarks
    }
}

/// Those with the largest driving force in this state of α.
fn leading_variants(law: &Law, start: &State) -> Vec<Variant> {
    let gradient = law.options.strain.gradient(&tensor::from_components(&start.strain));
    let forces = law.respond(&gradient.unwrap_or_default(), &[0.0; 3]).driving_force;
    let most = forces.into_iter().fold(f64::MIN, f64::max);
    Variant::ALL.into_iter().filter(|variant| forces[variant.index()] >= most - TIE).collect()
}
