//! The calls about a homogeneous crystal. Each takes a case and, if it has any, its options.

#[macro_use]
pub(super) mod options;

mod crystal;
mod inverse;
mod maps;
mod mechanism;
mod stress;

pub use crystal::*;
pub use inverse::*;
pub use maps::*;
pub use mechanism::*;
pub use options::in_options;
pub use stress::*;

use crate::analytic::{
    self, Criteria, Criterion, Curve, FiniteCriteria, FiniteCriterion, Hysteresis, Working,
};
use crate::case::{Case, CaseSpec, FORMAT, InputError};
use crate::model::{Drive, DrivenPair, LoadingSet, Tensor};
use crate::paper::PaperComparison;
use serde::Serialize;

/// An answer as the CLI prints it and JavaScript gets it: with the format and the filled-in case.
#[derive(Clone, Debug, Serialize)]
pub struct Report<'c, T> {
    format: u32,
    case: &'c CaseSpec,
    #[serde(flatten)]
    answer: T,
}

impl<'c, T> Report<'c, T> {
    pub fn new(case: &'c Case, answer: T) -> Self {
        Self { format: FORMAT, case: case.spec(), answer }
    }
}

fn criterion(case: &Case) -> Result<Criterion, InputError> {
    Ok(Criterion::new(case.shrinking_material()?, case.orientation()))
}

/// The pressures at which the transformation starts and finishes under the case's stress.
pub fn criteria(case: &Case) -> Result<Criteria, InputError> {
    Ok(criterion(case)?.criteria(case.stress(), case.reverse_stress()))
}

/// The same pressures at finite strain, with the case's moduli and driving force.
pub fn finite_criteria(case: &Case) -> Result<FiniteCriteria, InputError> {
    let criterion =
        FiniteCriterion::new(case.shrinking_material()?, case.orientation(), case.model());
    criterion.criteria(case.stress(), case.reverse_stress()).ok_or_else(|| {
        let zero = Tensor::zeros();
        let (field, under) =
            match (criterion.pressures(&zero, &zero), criterion.pressures(case.stress(), &zero)) {
                (None, _) => ("material", "for this material"),
                (_, None) => ("stress", "under this deviator"),
                _ => ("reverse_stress", "under this deviator"),
            };
        let cause = format!(
            "at finite strain no pressure starts and finishes the transformation {under} within \
             the range of the elastic law"
        );
        InputError::new(field, cause)
    })
}

/// The stress and the strain that the case's loading drives, as weights of their components.
pub fn drive(case: &Case) -> Result<Drive, InputError> {
    Ok(Drive::of(&case.loading().plotted_path()))
}

/// The start criterion with the case's numbers in it, and its linear forms.
pub fn working(case: &Case) -> Result<Working, InputError> {
    Ok(criterion(case)?.working(case.stress()))
}

/// The loop of the ω fraction against pressure.
pub fn hysteresis(case: &Case) -> Result<Hysteresis, InputError> {
    Ok(criterion(case)?.hysteresis(case.stress(), case.reverse_stress()))
}

/// The homogeneous stress–strain curve of the case's loading.
pub fn curve(case: &Case) -> Result<Curve, InputError> {
    let loading = case.loading();
    if loading.set == Some(LoadingSet::Set5) || loading.is_anvil {
        case.shrinking_material()?;
    }
    case.check_shape()?;
    let pair = DrivenPair::of(&loading.plotted_path());
    let mut curve =
        analytic::curve_of(case.shape(), &case.law(), &loading.path, pair, loading.until);
    if loading.set == Some(LoadingSet::Set6) {
        let remark = "A polycrystal has no homogeneous curve. This is one crystal under the same \
                      loading, as in Set 2.";
        curve.remarks.push(remark.into());
    }
    Ok(curve)
}

/// The paper's printed results beside those of the case's material, and our corrections to it.
pub fn paper_comparison(case: &Case) -> Result<PaperComparison, InputError> {
    Ok(PaperComparison::new(case.material()))
}
