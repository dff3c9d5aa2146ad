//! The constitutive law: one pure function from deformation and fractions to stress and driving
//! forces. Section numbers are those of the paper; see [`crate::paper`].

use super::tensor::{self, Tensor};
use super::{Crystal, Material, Orientation};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StrainMeasure {
    /// F = Fe·Ut, with Lagrangian strains.
    #[default]
    Finite,
    /// ε = εe + εt.
    Small,
}

impl StrainMeasure {
    /// (FᵀF − I)/2, or its linear part, from the displacement gradient H = F − I.
    pub fn strain(self, gradient: &Tensor) -> Tensor {
        match self {
            Self::Finite => tensor::symmetric(gradient) + 0.5 * gradient.transpose() * gradient,
            Self::Small => tensor::symmetric(gradient),
        }
    }

    /// The symmetric displacement gradient that has this strain, if there is one.
    pub fn gradient(self, strain: &Tensor) -> Option<Tensor> {
        // Newton's iteration for the square root of I + 2E, whose iterates all commute with E.
        let mut gradient = *strain;
        for _ in 0..40 {
            let excess = self.strain(&gradient) - strain;
            if excess.norm() <= 1e-14 * strain.norm() {
                return Some(gradient);
            }
            let stretch = Tensor::identity() + gradient;
            let step = tensor::cofactor(&stretch) * excess / stretch.determinant();
            gradient -= tensor::symmetric(&step);
        }
        None
    }

    /// σ = P·Fᵀ/det F, which at small strain is P.
    pub fn stress_cauchy(self, stress_piola: &Tensor, gradient: &Tensor) -> Tensor {
        let deformation = Tensor::identity() + gradient;
        tensor::symmetric(&match self {
            Self::Finite => stress_piola * deformation.transpose() / deformation.determinant(),
            Self::Small => *stress_piola,
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[cfg_attr(native, schemars(rename = "Moduli"))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ModuliRule {
    /// The volume average of the phases' moduli: the paper's "nonlinear" model.
    #[default]
    Mixture,
    /// Those of α throughout: the paper's "linear" model.
    Alpha,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DrivingForce {
    /// Transformation work against Δψ + A(1 − 2c).
    #[default]
    Simplified,
    /// Also the change of elastic energy with the moduli and the volume.
    Full,
}

/// The choices that the model leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
pub struct ModelOptions {
    pub strain: StrainMeasure,
    pub moduli: ModuliRule,
    pub driving_force: DrivingForce,
}

/// The law of one crystal, in sample axes.
#[derive(Clone, Debug)]
pub struct Law {
    pub material: Material,
    /// Under [`ModuliRule::Alpha`], its ω has the moduli of α.
    pub crystal: Crystal,
    pub options: ModelOptions,
}

/// The stress, driving forces and energy of a material point.
#[derive(Clone, Copy, Debug)]
pub struct Response {
    /// P, the first Piola–Kirchhoff stress (§2.5)
    pub stress_piola: Tensor,
    /// σ = P·Fᵀ/det F
    pub stress_cauchy: Tensor,
    /// Wᵢ = (Pᵀ·Fe):εᵢ, the transformation work (§2.3)
    pub work: [f64; 3],
    /// Xᵢ, the driving force for α → variant i (§2.3)
    pub driving_force: [f64; 3],
    /// ψ = Jt Ee:C:Ee/2 + cΔψ + Ac(1 − c), per undeformed volume (§2.2)
    pub free_energy: f64,
}

impl Law {
    pub fn new(material: &Material, orientation: &Orientation, options: ModelOptions) -> Self {
        let mut crystal = Crystal::new(material, orientation);
        if options.moduli == ModuliRule::Alpha {
            crystal.omega = [crystal.alpha; 3];
        }
        Self { material: *material, crystal, options }
    }

    /// `gradient` is the displacement gradient H = F − I.
    pub fn respond(&self, gradient: &Tensor, fractions: &[f64; 3]) -> Response {
        let Self { material, crystal, options } = self;
        let identity = Tensor::identity();
        let c: f64 = fractions.iter().sum();
        let transformation = crystal.transformation_strain(fractions);

        // Kinematics (§2.1): F = Fe·Ut, Ut = I + Σcᵢεᵢ, Jt = det Ut, Ee = (FeᵀFe − I)/2.
        // Small strain is the same law with Fe and Ut taken as I wherever they multiply.
        let finite = options.strain == StrainMeasure::Finite;
        let stretch = if finite { identity + transformation } else { identity };
        let volume_ratio = stretch.determinant();
        let stretch_inverse = tensor::cofactor(&stretch) / volume_ratio;
        let elastic_gradient = (gradient - transformation) * stretch_inverse;
        let elastic_deformation = if finite { identity + elastic_gradient } else { identity };
        let elastic_strain = options.strain.strain(&elastic_gradient);

        // Elasticity (§2.5): S = C:Ee and P = Jt Fe·S·Ut⁻¹.
        let stress_second = crystal.stiffness(fractions).stress(&elastic_strain);
        let elastic_energy = 0.5 * volume_ratio * stress_second.dot(&elastic_strain);
        let stress_piola = volume_ratio * elastic_deformation * stress_second * stretch_inverse;
        let conjugate = stress_piola.transpose() * elastic_deformation;
        let work = crystal.strains.map(|strain| conjugate.dot(&strain));

        // Driving force (§2.3): Xᵢ = Wᵢ − Δψ − A(1 − 2c). The full one also subtracts
        // (Jt/2) Ee:(Cᵢ − C_α):Ee + (Jt/2)(Ee:C:Ee)(Ut⁻¹:εᵢ).
        let elastic_cost = |i: usize| {
            let stiffening = (crystal.omega[i] - crystal.alpha).energy(&elastic_strain);
            let swelling = if finite { stretch_inverse.dot(&crystal.strains[i]) } else { 0.0 };
            volume_ratio * stiffening + elastic_energy * swelling
        };
        let driving_force = std::array::from_fn(|i| match options.driving_force {
            DrivingForce::Simplified => work[i] - material.equilibrium_work(c),
            DrivingForce::Full => work[i] - material.equilibrium_work(c) - elastic_cost(i),
        });
        let chemical_energy = c * (material.thermal_jump + material.interaction * (1.0 - c));
        Response {
            stress_piola,
            stress_cauchy: options.strain.stress_cauchy(&stress_piola, gradient),
            work,
            driving_force,
            free_energy: elastic_energy + chemical_energy,
        }
    }
}
