//! Stresses read from text, and the criteria for each of them.

mod series;

pub use series::{RowCriteria, SeriesCriteria, SeriesOverview, SeriesReport};

use crate::case::{FORMAT, InputError};
use crate::io::read::{Decimal, Order, ReadError, Sign, Stresses, Unit};
use crate::model::Components;
use serde::Serialize;

impl From<ReadError> for InputError {
    fn from(error: ReadError) -> Self {
        Self::new(if error.about == "text" { "" } else { error.about }, error.cause)
    }
}

/// How a text was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadSummary {
    pub format: u32,
    /// The program that wrote the text, or else "table", "named", "matrix", "vector" or
    /// "principal".
    pub source: String,
    /// What neither the text nor the options state, a sentence each.
    pub assumed: Vec<String>,
    /// For each of `assumed`, the option that settles it, or "text".
    pub assumed_about: Vec<String>,
    /// Null where the values carry different units.
    pub unit: Option<Unit>,
    pub sign: Sign,
    /// Null unless the text is rows of six bare numbers.
    pub order: Option<Order>,
    /// Null unless a value such as 4,200 could be read in two ways.
    pub decimal: Option<Decimal>,
    pub rows: usize,
    /// What the labels are, such as "Step".
    pub label_name: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadReport {
    #[serde(flatten)]
    pub summary: ReadSummary,
    /// In GPa, tension-positive.
    pub stresses: Vec<Components>,
    /// The text's own name for each stress, such as a step or a node; empty if it has none.
    pub labels: Vec<String>,
}

impl From<&Stresses> for ReadSummary {
    fn from(reading: &Stresses) -> Self {
        let Stresses { unit, sign, order, decimal, ref assumed, .. } = *reading;
        Self {
            format: FORMAT,
            source: reading.source_name().into(),
            assumed: assumed.iter().map(|assumption| assumption.sentence.clone()).collect(),
            assumed_about: assumed.iter().map(|assumption| assumption.about.into()).collect(),
            unit,
            sign,
            order,
            decimal,
            rows: reading.stresses.len(),
            label_name: reading.label_name.clone(),
        }
    }
}

impl From<Stresses> for ReadReport {
    fn from(reading: Stresses) -> Self {
        Self { summary: (&reading).into(), stresses: reading.stresses, labels: reading.labels }
    }
}
