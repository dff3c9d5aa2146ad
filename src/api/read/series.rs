//! The criteria for each of many stresses.

use super::ReadReport;
use crate::analytic::Criterion;
use crate::case::{Case, CaseSpec, InputError};
use crate::io::read::Stresses;
use crate::io::write::CsvWriter;
use crate::model::{Components, Variant, tensor};
use serde::Serialize;

/// Judges stresses by a case's material and orientation. The case's own stresses play no part.
pub struct SeriesCriteria<'a> {
    case: &'a Case,
    criterion: Criterion,
}

/// The fields mean what they do in `criteria`. The reverse pressures use the row's own deviator.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RowCriteria {
    pub pressure: f64,
    pub von_mises: f64,
    pub work: [f64; 3],
    pub leading_variants: Vec<Variant>,
    pub start_pressure: f64,
    pub finish_pressure: f64,
    pub reverse_start_pressure: f64,
    pub reverse_finish_pressure: f64,
    /// The pressure less the start pressure.
    pub margin: f64,
    pub transforms: bool,
}

/// Rows are counted from 1.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SeriesOverview {
    pub first_transforming_row: Option<usize>,
    pub transforming_rows: usize,
    /// The first row with the largest margin: the closest to the start, or the furthest past it.
    pub largest_margin_row: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SeriesReport {
    #[serde(flatten)]
    pub reading: ReadReport,
    pub case: CaseSpec,
    #[serde(flatten)]
    pub overview: SeriesOverview,
    pub criteria: Vec<RowCriteria>,
}

const CSV_QUANTITIES: [&str; 13] = [
    "stress_11",
    "stress_22",
    "stress_33",
    "stress_23",
    "stress_13",
    "stress_12",
    "pressure",
    "von_mises",
    "start_pressure",
    "finish_pressure",
    "reverse_start_pressure",
    "reverse_finish_pressure",
    "margin",
];

impl<'a> SeriesCriteria<'a> {
    pub fn new(case: &'a Case) -> Result<Self, InputError> {
        Ok(Self { case, criterion: Criterion::new(case.shrinking_material()?, case.orientation()) })
    }

    pub fn row(&self, stress: &Components) -> RowCriteria {
        let stress = tensor::from_components(stress);
        let all = self.criterion.criteria(&stress, &stress);
        RowCriteria {
            pressure: all.pressure,
            von_mises: all.von_mises,
            work: all.work,
            leading_variants: all.leading_variants,
            start_pressure: all.start_pressure,
            finish_pressure: all.finish_pressure,
            reverse_start_pressure: all.reverse_start_pressure,
            reverse_finish_pressure: all.reverse_finish_pressure,
            margin: all.margin,
            transforms: all.transforms,
        }
    }

    /// The overview, and each row's margin.
    pub fn margins(&self, stresses: &[Components]) -> (SeriesOverview, Vec<f64>) {
        let mut margins: Vec<f64> = Vec::with_capacity(stresses.len());
        let (mut first_transforming_row, mut transforming_rows) = (None, 0);
        let mut largest_margin_row = 1;
        for (row, stress) in (1..).zip(stresses.iter().map(tensor::from_components)) {
            margins.push(tensor::pressure(&stress) - self.criterion.start_pressure(&stress));
            if margins[row - 1] > margins[largest_margin_row - 1] {
                largest_margin_row = row;
            }
            if self.criterion.transforms(&stress) {
                first_transforming_row.get_or_insert(row);
                transforming_rows += 1;
            }
        }
        (SeriesOverview { first_transforming_row, transforming_rows, largest_margin_row }, margins)
    }

    pub fn judge(&self, reading: Stresses) -> SeriesReport {
        SeriesReport {
            case: self.case.spec().clone(),
            overview: self.margins(&reading.stresses).0,
            criteria: reading.stresses.iter().map(|stress| self.row(stress)).collect(),
            reading: reading.into(),
        }
    }

    /// One line for each stress, under a header with units. The reader takes it back.
    pub fn to_csv(&self, reading: &Stresses) -> String {
        let mut csv = CsvWriter::default();
        csv.text("row");
        if !reading.labels.is_empty() {
            csv.text("label");
        }
        for quantity in CSV_QUANTITIES {
            csv.text(&format!("{quantity} (GPa)"));
        }
        csv.text("leading_variants");
        csv.text("transforms");
        csv.end_row();
        for (index, stress) in reading.stresses.iter().enumerate() {
            csv.value(index + 1);
            if let Some(label) = reading.labels.get(index) {
                csv.label(label);
            }
            let row = self.row(stress);
            let results = [
                row.pressure,
                row.von_mises,
                row.start_pressure,
                row.finish_pressure,
                row.reverse_start_pressure,
                row.reverse_finish_pressure,
                row.margin,
            ];
            for value in tensor::VOIGT.map(|(i, j)| stress[i][j]).iter().chain(&results) {
                // To the pascal, which drops the noise of binary fractions.
                csv.value((value * 1e9).round() / 1e9 + 0.0);
            }
            let variants = row.leading_variants.iter().map(|variant| variant.number().to_string());
            csv.text(&variants.collect::<Vec<_>>().join(" "));
            csv.value(row.transforms);
            csv.end_row();
        }
        csv.finish()
    }
}
