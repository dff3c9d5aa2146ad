//! A history as comma-separated values.

use super::CsvWriter;
use crate::fem::{Grain, Row};
use crate::model::tensor::{self, VOIGT};
use crate::model::{Components, LoadPath};
use std::fmt::Arguments;

/// One line for each row, under a header that gives each column's unit in brackets. Up to 200
/// grains have columns of their own; more would not fit in a spreadsheet.
pub fn history_csv(path: &LoadPath, history: &[Row]) -> String {
    let load_unit = if path.is_strain_driven() { "1" } else { "GPa" };
    let mut csv = CsvWriter::default();
    if let Some(first) = history.first() {
        write_line(&mut csv, first, load_unit, true);
    }
    for row in history {
        write_line(&mut csv, row, load_unit, false);
    }
    csv.finish()
}

/// Writes the header or a row. The same code writes both, so that the columns always match.
fn write_line(csv: &mut CsvWriter, row: &Row, load_unit: &str, is_header: bool) {
    let state = &row.state;
    let stress = tensor::from_components(&state.stress);
    let mut line = Line { csv, is_header, grain: None };
    line.cell(format_args!("time"), "s", row.time);
    line.cell(format_args!("load"), load_unit, state.load);
    line.fractions(state.c, state.fractions);
    line.cell(format_args!("spread"), "1", row.spread);
    line.tensor("stress", "GPa", &state.stress);
    line.cell(format_args!("pressure"), "GPa", state.pressure);
    line.cell(format_args!("von_mises"), "GPa", tensor::von_mises(&stress));
    line.tensor("strain", "1", &state.strain);
    line.cell(format_args!("volume_strain"), "1", state.volume_strain);
    line.tensor("transformation_strain", "1", &row.transformation_strain);
    line.cell(format_args!("dissipation"), "GPa", row.dissipation);
    let grains = row.grains.iter().filter(|grains| grains.len() <= Grain::MOST_IN_EVERY_ROW);
    for (index, grain) in grains.flatten().enumerate() {
        line.grain = Some(index + 1);
        line.fractions(grain.c, grain.fractions);
        line.tensor("stress", "GPa", &grain.stress);
        line.cell(format_args!("pressure"), "GPa", grain.pressure);
    }
    csv.end_row();
}

struct Line<'a> {
    csv: &'a mut CsvWriter,
    is_header: bool,
    /// The number of the grain that the next cells belong to.
    grain: Option<usize>,
}

impl Line<'_> {
    fn cell(&mut self, name: Arguments, unit: &str, value: f64) {
        match (self.is_header, self.grain) {
            (true, Some(grain)) => self.csv.text(&format!("grain{grain}_{name} ({unit})")),
            (true, None) => self.csv.text(&format!("{name} ({unit})")),
            // `Debug` gives a tiny number an exponent, and adding 0 turns −0 into 0.
            (false, _) => self.csv.value(format_args!("{:?}", value + 0.0)),
        }
    }

    fn fractions(&mut self, c: f64, fractions: [f64; 3]) {
        self.cell(format_args!("c"), "1", c);
        for (index, fraction) in fractions.into_iter().enumerate() {
            self.cell(format_args!("c{}", index + 1), "1", fraction);
        }
    }

    fn tensor(&mut self, name: &str, unit: &str, rows: &Components) {
        for (i, j) in VOIGT {
            self.cell(format_args!("{name}_{}{}", i + 1, j + 1), unit, rows[i][j]);
        }
    }
}
