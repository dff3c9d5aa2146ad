//! The table of calls. The command, the JavaScript package and the Python package each make their
//! functions from it, so a call is added here and nowhere else.

/// Hands the table to the macro `$make`.
///
/// A row gives the help text; the name in Rust and Python, as a command, and in JavaScript; the
/// type of the options, if there are any; and the type of the answer. The function is
/// `api::name(&Case[, &Options]) -> Result<Answer, InputError>`. The answer's type must be in `api`
/// or `api::types`, where the documentation shows it. `with sample` marks a call that reads the
/// case's texture or measurements, which JavaScript spares the others.
macro_rules! with_calls {
    ($make:ident) => {
        $make! {
            /// The pressures at which α → ω starts and finishes, always at small strain
            criteria "criteria" criteria() -> Criteria;
            /// The stress–strain curve of a uniform crystal under the case's loading
            curve "curve" curve() -> Curve;
            /// The pressures at which α → ω starts and finishes, at finite strain
            finite_criteria "finite-criteria" finiteCriteria() -> FiniteCriteria;
            /// The components of stress and strain that the case's curves are plotted with
            drive "drive" drive() -> Drive;
            /// How the start pressure follows from the case's numbers, step by step
            working "working" working() -> Working;
            /// The ω fraction against pressure, on loading and on unloading
            hysteresis "hysteresis" hysteresis() -> Hysteresis;
            /// The stress as a pressure plus a deviator, or plus a differential stress
            stress_forms "stress-forms" stressForms() -> StressForms;
            /// The stress tensor for a pressure plus a deviator or a differential stress
            compose_stress "compose-stress" composeStress(ComposeStressOptions) -> ComposedStress;
            /// Where α transforms, and into which variant, on a plane of stress space
            stress_map "stress-map" stressMap(StressMapOptions) -> StressMap;
            /// The stress at one point of a stress map, and whether α transforms there
            stress_map_at "stress-map-at" stressMapAt(StressMapAtOptions) -> MapReading;
            /// The planes on which each variant starts, in the space of normal stresses
            stress_planes "stress-planes" stressPlanes(StressPlanesOptions) -> StressPlanes;
            /// The start pressure against the size of the deviator
            deviator_sweep "deviator-sweep" deviatorSweep(DeviatorSweepOptions) -> DeviatorSweep;
            /// The start pressure against the load direction
            pole_figure "pole-figure" poleFigure(PoleFigureOptions) -> PoleFigure;
            /// The direction and its start pressure at one point of a pole figure
            pole_figure_at "pole-figure-at" poleFigureAt(PoleFigureAtOptions) -> Pole;
            /// The share of a powder's grains that have started, against pressure
            powder "powder" powder() -> Powder;
            /// The ω fraction of the case's sample against pressure, at small strain
            fraction_curve "fraction-curve" fractionCurve() -> FractionCurve, with sample;
            /// The (0001) pole figure of the sample's texture, and its Kearns factors
            pole_density "pole-density" poleDensity(PoleDensityOptions) -> PoleDensity, with sample;
            /// How far the stress shifts the pressure of 50% ω, by simulation and by formula
            simulator_check "simulator-check" simulatorCheck(SimulatorCheckOptions)
                -> SimulatorCheck, with sample;
            /// A paragraph on the model, assumptions and parameters of the sample's curve
            method "method" method() -> Method, with sample;
            /// Whether ω stays after unloading, and the thresholds that would change that
            retention "retention" retention() -> Retention;
            /// The source of each of the preset's values, and the published lattices
            material_sources "material-sources" materialSources() -> MaterialSources;
            /// The least von Mises stress that could explain an observed onset
            explain_onset "explain-onset" explainOnset(ExplainOnsetOptions) -> OnsetExplanation;
            /// The material's energies, fitted to measured onsets or an equilibrium pressure
            calibrate "calibrate" calibrate(CalibrateOptions) -> Calibration;
            /// Every parameter of the case's material
            material_summary "material-summary" materialSummary() -> MaterialSummary;
            /// The orientation as Bunge angles, a Rodrigues vector and a quaternion
            orientation_forms "orientation-forms" orientationForms(OrientationFormsOptions)
                -> OrientationForms;
            /// The corners of the hexagonal cell in sample axes
            crystal_cell "crystal-cell" crystalCell(CrystalCellOptions) -> CrystalCell;
            /// The atoms on their way from α to ω, with both unit cells
            atoms "atoms" atoms(AtomsOptions) -> Atoms;
            /// The energy against the ω fraction under a held stress, at small strain
            landscape "landscape" landscape(LandscapeOptions) -> Landscape;
            /// The elastic strain of α under the case's stress, at small strain
            elastic_strain "elastic-strain" elasticStrain() -> ElasticStrain;
            /// An estimate of the α–ω interface energy
            interface_energy "interface-energy" interfaceEnergy(InterfaceEnergyOptions)
                -> InterfaceEnergy;
            /// The paper's printed results beside ours
            paper_comparison "paper-comparison" paperComparison() -> PaperComparison;
            /// The plate normals and the Maxwell stress that theory predicts for the simulation
            plates "plates" plates() -> Plates, with sample;
            /// The case with its loading preset written out as a path, a boundary and grains
            expand "expand" expand() -> Expansion, with sample;
        }
    };
}
#[cfg(web)]
pub(crate) use with_calls;

use crate::api::{self, types::*, *};
use crate::case::{self, Case, InputError};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

/// One call, from a case and its options as JSON to its [`Report`] as JSON.
#[derive(Clone, Copy, Debug)]
pub struct Call {
    /// The command's name, such as `stress-map`.
    pub name: &'static str,
    /// What it gives, in one line.
    pub about: &'static str,
    /// Each option's name and meaning.
    pub options: &'static [(&'static str, &'static str)],
    /// Runs the call. `null` stands for no options.
    pub run: fn(&Case, &Value) -> Result<Value, InputError>,
}

impl Call {
    /// What each of [`Call::options`] holds, in the same order.
    pub fn option_kinds(&self) -> &'static [OptionKind] {
        let index = CALLS.iter().position(|call| call.name == self.name);
        index.map_or(&[], |index| OPTION_KINDS[index])
    }
}

/// What an option holds. A front end needs it to tell the text `0001` from the number 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum OptionKind {
    /// A real number.
    Number,
    /// A whole number.
    Integer,
    /// True or false.
    Boolean,
    /// Free text, or one of several names.
    Text,
    /// A list of numbers, or a tensor.
    Array,
}

/// A call's options. The `options!` macro implements it.
pub(super) trait Options: DeserializeOwned + Default {
    /// Each field's name and meaning.
    const FIELDS: &[(&str, &str)];
    const KINDS: &[OptionKind];
}

fn parse_options<T: Options>(options: &Value) -> Result<T, InputError> {
    match options {
        Value::Null => Ok(T::default()),
        _ => case::from_json(&options.to_string()).map_err(in_options),
    }
}

fn no_options(options: &Value) -> Result<(), InputError> {
    match options.is_null() || options.as_object().is_some_and(|fields| fields.is_empty()) {
        true => Ok(()),
        false => Err(InputError::new("options", "this call takes none")),
    }
}

fn report(case: &Case, answer: impl Serialize) -> Value {
    serde_json::to_value(Report::new(case, answer)).expect("a report has only text as its keys")
}

macro_rules! make_calls {
    ($(#[doc = $about:literal]
       $function:ident $name:literal $js_name:ident($($options:ident)?) -> $answer:ident
       $(, with $sample:ident)?;)*) => {
        /// Every call that takes a case and options, to be run by its name.
        pub const CALLS: &[Call] = &[$(Call {
            name: $name,
            about: $about.trim_ascii(),
            options: make_calls!(@ FIELDS $($options)?),
            run: |case, options| {
                let answer: $answer = make_calls!(@run $function(case, options $(: $options)?))?;
                Ok(report(case, answer))
            },
        }),*];

        /// In the order of [`CALLS`]. A released [`Call`] cannot gain a field to hold them.
        const OPTION_KINDS: &[&[OptionKind]] = &[$(make_calls!(@ KINDS $($options)?)),*];
    };
    (@run $function:ident($case:ident, $given:ident)) => {
        no_options($given).and_then(|()| api::$function($case))
    };
    (@run $function:ident($case:ident, $given:ident: $options:ident)) => {
        api::$function($case, &parse_options::<api::$options>($given)?)
    };
    (@ $list:ident) => { &[] };
    (@ $list:ident $options:ident) => { api::$options::$list };
}

with_calls!(make_calls);

#[cfg(test)]
mod tests {
    macro_rules! names {
        ($(#[$about:meta] $function:ident $name:literal $js_name:ident $options:tt -> $answer:ty $(, with $sample:ident)?;)*) => {
            [$((stringify!($function), $name, stringify!($js_name))),*]
        };
    }

    #[test]
    fn a_call_has_one_name_in_three_spellings() {
        for (function, command, js_name) in with_calls!(names) {
            assert_eq!(command.replace('-', "_"), function);
            let words: Vec<_> = function.split('_').collect();
            let capitalised = words[1..].iter().map(|word| word[..1].to_uppercase() + &word[1..]);
            assert_eq!(js_name, words[0].to_owned() + &capitalised.collect::<String>());
        }
    }
}
