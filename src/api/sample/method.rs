//! How a sample's curve was computed, in words that can go into a paper.

use crate::analytic::{Sample, Texture};
use crate::case::{Case, InputError};
use crate::model::{Anvil, OrientationForms, tensor};
use serde::Serialize;

const CITATION: &str = "R. Pratoori, H. Babaei and V. I. Levitas, arXiv:2505.09570 (2025)";

/// The method behind `fraction_curve`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Method {
    /// The model, the assumptions, the parameters, the version and the citation.
    pub paragraph: String,
    /// The parameters alone, a short line each, to go with a figure or a table.
    pub parameters: Vec<String>,
}

/// A paragraph on the model, the assumptions and the parameters.
pub fn method(case: &Case) -> Result<Method, InputError> {
    let sample = case.sample()?;
    let program = concat!("omegalab ", env!("CARGO_PKG_VERSION"));
    let (metal, material) = (case.preset().metal(), &sample.material);
    let strains = material.transformation_strain.map(|strain| number(strain, 5)).join(", ");
    let [jump, interaction, threshold] =
        [material.thermal_jump, material.interaction, material.threshold]
            .map(|energy| number(energy, 5));
    let energies = format!("Δψ = {jump} GPa, A = {interaction} GPa and k = {threshold} GPa");
    let onset = number(sample.hydrostatic_start(), 2);
    let (texture, stress) = (texture_in_words(case, &sample), stress_in_words(&sample));
    let scatter = number(sample.scatter, 3);

    let mut sentences = vec![
        format!(
            "The α → ω transformation of {metal} was computed with {program}, from the small-strain \
            criterion of {CITATION}. A variant of ω starts when the work of the stress on its \
            transformation strain reaches Δψ + A + k, the sum of the jump in thermal energy, the \
            interaction energy and the threshold."
        ),
        format!(
            "The principal transformation strains were {strains}, with {energies}, which gives a \
            hydrostatic start of {onset} GPa."
        ),
        format!("The sample was {texture}, under {stress}."),
    ];
    let mut parameters = vec![
        format!("{program}, small strain, after arXiv:2505.09570"),
        format!("Material: {metal}, transformation strains {strains}"),
        format!("{energies}; hydrostatic start {onset} GPa"),
        format!("Sample: {texture}"),
        format!("Stress: {stress}"),
    ];
    if !matches!(sample.texture, Texture::Crystal(_)) {
        sentences.push(
            "Beyond that model, every grain was assumed to bear the same stress and to transform \
            completely once it starts, which can overstate the shift of a solid polycrystal."
                .into(),
        );
    }
    if sample.scatter > 0.0 {
        sentences.push(format!(
            "Start pressures were scattered normally, with a standard deviation of {scatter} GPa, \
            so half of the grains have started at the hydrostatic start."
        ));
        parameters.push(format!("Scatter of the start: {scatter} GPa"));
    }
    if sample.final_fraction < 1.0 {
        let last = number(sample.final_fraction, 3);
        sentences.push(format!("The ω fraction was scaled to level off at {last}."));
        parameters.push(format!("Final ω fraction: {last}"));
    }
    if !case.preset().is_zirconium() {
        sentences.push("Titanium was assumed to follow Silcock's path, as zirconium does.".into());
    }
    sentences.push("Plastic flow was not included.".into());
    Ok(Method { paragraph: sentences.join(" "), parameters })
}

/// To at most `digits` decimals, with a true minus sign.
pub(super) fn number(value: f64, digits: i32) -> String {
    let scale = 10_f64.powi(digits);
    ((value * scale).round() / scale + 0.0).to_string().replace('-', "−")
}

fn texture_in_words(case: &Case, sample: &Sample) -> String {
    match &sample.texture {
        Texture::Crystal(orientation) => {
            let forms = OrientationForms::new(orientation, Default::default(), case.axial_ratio());
            let angles = forms.bunge_deg.map(|angle| number(angle, 1) + "°").join(", ");
            format!("a single crystal with Bunge angles {angles} (x along a)")
        }
        Texture::Random => "a polycrystal with random orientations".into(),
        Texture::Fibre { tilt, spread } => format!(
            "a polycrystal with its c axes {}° from axis 3, with a normal spread of {}°",
            number(*tilt, 1),
            number(*spread, 1)
        ),
        Texture::Listed(list) => {
            let kearns = crate::analytic::kearns_factors(sample.texture.grains(0).into_iter());
            let kearns = kearns.map(|factor| number(factor, 3)).join(", ");
            format!(
                "a polycrystal of {} weighted orientations, with Kearns factors {kearns}",
                list.len()
            )
        }
    }
}

fn stress_in_words(sample: &Sample) -> String {
    let growth = match sample.slope {
        0.0 => String::new(),
        slope => format!(" {} {} P", if slope < 0.0 { "−" } else { "+" }, number(slope.abs(), 4)),
    };
    let anvil = Anvil::nearest(&sample.deviator);
    if anvil.is(&sample.deviator) && anvil.axis.z > 1.0 - 1e-9 {
        let t = number(anvil.differential, 3);
        return format!(
            "a pressure P and a differential stress t = {t}{growth} (GPa) along axis 3"
        );
    }
    let components = tensor::voigt(&sample.deviator).map(|value| number(value, 4)).join(", ");
    let added =
        if growth.is_empty() { growth } else { format!(", plus t = 0{growth} along axis 3") };
    format!(
        "a pressure P and the deviator {components} GPa (11, 22, 33, 23, 13, 12; tension positive){added}"
    )
}
