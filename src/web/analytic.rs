//! The calls about a homogeneous crystal: each takes a case and, if it has any, its options.

use super::convert::{case_from_js, from_js, to_js};
use crate::api::{self, Report, in_options};
use js_sys::Object;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const REPORT: &str = "
/** An answer, with the version of its format and the case with its defaults filled in. */
export type Report<T> = T & { format: number; case: CaseSpec };
";

macro_rules! exports {
    ($($about:tt $js_name:ident = $function:ident($($options:ident: $kind:tt)?) -> $answer:tt;)*) => {$(
        #[doc = $about]
        #[wasm_bindgen(js_name = $js_name, unchecked_return_type = $answer)]
        pub fn $function(
            #[wasm_bindgen(js_name = aCase, unchecked_param_type = "CaseSpec | string")]
            case: &JsValue,
            $(#[wasm_bindgen(unchecked_optional_param_type = $kind)] $options: JsValue,)?
        ) -> Result<JsValue, JsValue> {
            let case = case_from_js(case)?;
            let answer = api::$function(&case, $(&from_js(&$options).map_err(in_options)?)?)?;
            // Flattening the answer into the report would decode each of its keys anew.
            let report = to_js(&Report::new(&case, ()))?;
            Ok(Object::assign(report.unchecked_ref::<Object>(), to_js(&answer)?.unchecked_ref()).into())
        }
    )*};
}

exports! {
    "The pressures at which the transformation starts and finishes under the case's stress."
    criteria = criteria() -> "Report<Criteria>";
    "The homogeneous stress–strain curve of the case's loading."
    curve = curve() -> "Report<Curve>";
    "The start criterion with the case's numbers in it, and its linear forms."
    working = working() -> "Report<Working>";
    "The loop of the ω fraction against pressure."
    hysteresis = hysteresis() -> "Report<Hysteresis>";
    "The case's stress as a tensor, as a pressure and a deviator, and as an anvil cell's P and t."
    stressForms = stress_forms() -> "Report<StressForms>";
    "The stress tensor that a pressure and a deviator, or an anvil cell's P and t, amount to."
    composeStress = compose_stress(options: "ComposeStressOptions") -> "Report<ComposedStress>";
    "The start and reverse lines and the leading variants on a plane through the case's stress."
    stressMap = stress_map(options: "StressMapOptions") -> "Report<StressMap>";
    "The stress and the verdict at one point of a stress map."
    stressMapAt = stress_map_at(options: "StressMapAtOptions") -> "Report<MapReading>";
    "The three variants' planes in the space of the normal stresses."
    stressPlanes = stress_planes(options: "StressPlanesOptions") -> "Report<StressPlanes>";
    "The start pressure against the size of the case's deviator."
    deviatorSweep = deviator_sweep(options: "DeviatorSweepOptions") -> "Report<DeviatorSweep>";
    "The start pressure against the load direction, as an inverse pole figure."
    poleFigure = pole_figure(options: "PoleFigureOptions") -> "Report<PoleFigure>";
    "The direction, its start pressure and an orientation for one point of the pole figure."
    poleFigureAt = pole_figure_at(options: "PoleFigureAtOptions") -> "Report<Pole>";
    "The share of a powder's grains that have started, against pressure."
    powder = powder() -> "Report<Powder>";
    "The least von Mises stress that could explain an observed onset."
    explainOnset = explain_onset(options: "ExplainOnsetOptions") -> "Report<OnsetExplanation>";
    "Δψ and A + k from measured onsets, or Δψ from an equilibrium pressure."
    calibrate = calibrate(options: "CalibrateOptions") -> "Report<Calibration>";
    "Every parameter of the case's material, and what follows from them directly."
    materialSummary = material_summary() -> "Report<MaterialSummary>";
    "The case's orientation as Bunge angles, a Rodrigues vector, a quaternion and a matrix."
    orientationForms = orientation_forms(options: "OrientationFormsOptions") -> "Report<OrientationForms>";
    "The hexagonal cell of α in sample axes, strained into a variant if one is given."
    crystalCell = crystal_cell(options: "CrystalCellOptions") -> "Report<CrystalCell>";
    "An estimate of the energy of an α–ω interface."
    interfaceEnergy = interface_energy(options: "InterfaceEnergyOptions") -> "Report<InterfaceEnergy>";
    "The paper's printed results beside those of the case's material, and our corrections to it."
    paperComparison = paper_comparison() -> "Report<PaperComparison>";
}
