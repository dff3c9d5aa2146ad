//! Reads a table of the ω fraction against pressure.

mod columns;

use super::sheet::{Separator, first_row, is_blank, is_comment, is_row, number, words_of};
use super::token::cell_value;
use super::{
    Assumption, ReadError, Unit, clean, decode_text, error_at, is_one_of, numbered, quoted,
    setting, split_words,
};
use columns::Columns;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The most points in a run.
pub const MAX_POINTS: usize = 1000;
/// A refinement can give a fraction a little outside 0 to 1.
pub(crate) const FRACTIONS: RangeInclusive<f64> = -0.25..=1.25;

/// What the user knows about a table.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct MeasurementOptions {
    /// The unit of the pressures. Default: the header's, or else GPa.
    pub unit: Option<Unit>,
    /// Default: percent if the table says so, or if a value is above 1.25.
    pub scale: Option<FractionScale>,
}

setting! {
    /// What stands for a sample that is all ω: 1 or 100.
    #[non_exhaustive]
    FractionScale, "scale",
    Fraction = "fraction",
    Percent = "percent",
}

/// Each point is a pressure in GPa, a fraction, and perhaps its error.
#[derive(Default)]
pub(crate) struct Measurement {
    pub name: Option<String>,
    pub loading: Vec<Vec<f64>>,
    pub unloading: Vec<Vec<f64>>,
    pub assumed: Vec<Assumption>,
}

impl Measurement {
    fn assume(&mut self, about: &'static str, sentence: impl Into<String>) {
        self.assumed.push(Assumption { about, sentence: sentence.into() });
    }
}

/// A row as it was written.
struct Row {
    line: usize,
    pressure: f64,
    unit: Option<Unit>,
    fraction: f64,
    error: Option<f64>,
    has_percent_sign: bool,
    /// `None` unless the table says.
    is_unloading: Option<bool>,
}

pub(crate) fn read(bytes: &[u8], options: &MeasurementOptions) -> Result<Measurement, ReadError> {
    let text = clean::clean(&decode_text(bytes)?);
    let lines = || numbered(&text).filter(|(_, line)| !is_blank(line));
    let Some((first, row)) = first_row(&text, 2) else {
        let cause = "no rows of a pressure and an ω fraction were found. Give two columns, such as “4.5, 0.32”";
        return Err(ReadError::new("text", cause));
    };
    let mut run = Measurement::default();
    let separator = Separator::of(row);
    let above: Vec<(usize, &str)> = lines().take_while(|&(at, _)| at < first).collect();
    let mut columns = Columns::find(&above, separator, (first, row), &mut run)?;
    let remarks = lines().filter(|(_, line)| !is_row(line, 2));
    columns.unit =
        columns.unit.or_else(|| remarks.take(200).find_map(|(_, line)| stated_unit(line)));
    let is_title = |(at, line): &&(usize, &str)| {
        !columns.lines.contains(at) && !line.starts_with("sep=") && branch_named(line).is_none()
    };
    run.name = above.iter().find(is_title).map(|(_, title)| {
        title.trim_matches(['#', '%', ' ', '\t', ',', ';', '"']).chars().take(60).collect()
    });

    let (mut rows, mut branch) =
        (Vec::new(), above.iter().rev().find_map(|(_, line)| branch_named(line)));
    let mut remarks = Vec::new();
    for (at, line) in lines().filter(|&(at, _)| at >= first) {
        let cells = separator.cells(line);
        let is_repeated_header =
            above.iter().any(|(header, text)| columns.lines.contains(header) && *text == line);
        let has_value = [columns.pressure, columns.fraction]
            .iter()
            .any(|&c| cells.get(c).and_then(|cell| number(cell)).is_some());
        if has_value && !is_comment(line) {
            if rows.len() == MAX_POINTS {
                return Err(ReadError::new("text", "there are more than 1,000 points, the limit"));
            }
            rows.push(Row::read(at, &cells, &columns, branch)?);
        } else if let Some(named) = branch_named(line) {
            branch = Some(named);
        } else if is_repeated_header && branch.is_none() {
            return Err(error_at(at, "a second table begins here. Give each run by itself"));
        } else if !is_repeated_header {
            remarks.push(format!("{} on line {at}", quoted(line)));
        }
    }
    if let Some(remark) = remarks.first() {
        let more = if remarks.len() > 1 {
            format!(" and {} more were", remarks.len() - 1)
        } else {
            " was".into()
        };
        run.assume("text", format!("{remark}{more} left out."));
    }
    convert(&rows, &columns, options, run)
}

/// The unit in a remark such as "pressures in kbar". "Up to 12 GPa" states none.
fn stated_unit(remark: &str) -> Option<Unit> {
    let words: Vec<&str> = split_words(remark).collect();
    let is_introduced = |pair: &&[&str]| is_one_of(pair[0], "in unit units p pressure pressures");
    words.windows(2).filter(is_introduced).find_map(|pair| Unit::spelled(pair[1]))
}

/// Whether a remark or a cell says unloading, if it names a branch at all.
fn branch_named(text: &str) -> Option<bool> {
    let words = words_of(text);
    let has = |names| words.len() <= 3 && words.iter().any(|word| is_one_of(word, names));
    let is_unloading =
        has("unloading unload decompression down downstroke release decreasing reverse");
    (is_unloading != has("loading load compression up upstroke increasing forward"))
        .then_some(is_unloading)
}

impl Row {
    fn read(
        line: usize,
        cells: &[&str],
        columns: &Columns,
        branch: Option<bool>,
    ) -> Result<Self, ReadError> {
        // A remark may follow the numbers, but another number means that the cells have shifted.
        if cells.iter().skip(columns.count).any(|cell| number(cell).is_some()) {
            let (found, expected) = (cells.len(), columns.count);
            return Err(error_at(
                line,
                &format!("the row has {found} cells, but the table has {expected} columns"),
            ));
        }
        let cell = |column: usize| cells.get(column).copied().unwrap_or("");
        let value = |column: usize, what: &str| {
            number(cell(column)).ok_or_else(|| match cell(column) {
                "" => error_at(line, &format!("the {what} is missing")),
                text => error_at(line, &format!("the {what} {} is not a number", quoted(text))),
            })
        };
        let written = cell(columns.fraction);
        let error = columns.error.filter(|&column| !cell(column).is_empty());
        Ok(Self {
            line,
            pressure: value(columns.pressure, "pressure")?,
            unit: cell_value(cell(columns.pressure)).and_then(|value| value.unit),
            fraction: value(columns.fraction, "fraction")?,
            error: error
                .map(|column| value(column, "error"))
                .transpose()?
                .or_else(|| inline_error(written)),
            has_percent_sign: written.contains('%'),
            is_unloading: cells
                .iter()
                .filter(|cell| number(cell).is_none())
                .find_map(|cell| branch_named(cell))
                .or(branch),
        })
    }
}

/// The error in `0.35 ± 0.02` or `0.35(2)`.
fn inline_error(cell: &str) -> Option<f64> {
    if let Some((_, error)) = cell.split_once('±') {
        return number(error.trim());
    }
    let (value, digits) = cell.split_once('(')?;
    let decimals = value.split_once(['.', ',']).map_or(0, |parts| parts.1.len());
    Some(number(digits.split(')').next()?)? / 10_f64.powi(decimals as i32))
}

fn convert(
    rows: &[Row],
    columns: &Columns,
    options: &MeasurementOptions,
    mut run: Measurement,
) -> Result<Measurement, ReadError> {
    let unit = options.unit.or(columns.unit);
    if unit.is_none() && rows.iter().any(|row| row.unit.is_none()) {
        run.assume("unit", "The table states no unit of pressure, so it was read as GPa.");
    }
    let whole = whole_sample(rows, columns, options.scale, &mut run);
    let with_error = rows.iter().filter(|row| row.error.is_some_and(|error| error > 0.0)).count();
    // A refinement gives no error, or zero, for a phase that is absent.
    let least_error =
        rows.iter().filter_map(|row| row.error).filter(|&error| error > 0.0).reduce(f64::min);
    if (1..rows.len()).contains(&with_error) {
        run.assume(
            "text",
            "Points without an error, or with zero, were given the smallest of the others.",
        );
    }
    let is_stated = rows.iter().any(|row| row.is_unloading.is_some());
    let mut pressures = Vec::with_capacity(rows.len());
    for row in rows {
        let pressure = options
            .unit
            .or(row.unit)
            .or(unit)
            .unwrap_or(Unit::Gigapascal)
            .to_gigapascal(row.pressure);
        if !(-1.0..=1000.0).contains(&pressure) {
            let cause = format!(
                "line {}: the pressure {} must be from 0 to 1,000 GPa, and positive in compression",
                row.line, row.pressure
            );
            return Err(ReadError::new("unit", cause));
        }
        pressures.push(pressure);
    }
    let peak = (0..rows.len()).max_by(|&a, &b| pressures[a].total_cmp(&pressures[b])).unwrap_or(0);
    for (index, (row, pressure)) in rows.iter().zip(pressures).enumerate() {
        let share = row.fraction / whole;
        if !FRACTIONS.contains(&share)
            || row.error.is_some_and(|error| !(0.0..=whole).contains(&error))
        {
            let error = row.error.map_or(String::new(), |error| format!(" ± {error}"));
            let cause = format!(
                "line {}: {}{error} is not a share from 0 to {whole}",
                row.line, row.fraction
            );
            return Err(ReadError::new("scale", cause));
        }
        let error =
            least_error.map(|least| (row.error.unwrap_or(0.0).max(least) / whole).max(1e-6));
        let values =
            [pressure, if columns.is_alpha { 1.0 - share } else { share }].into_iter().chain(error);
        // To twelve decimals, which drops the noise of binary fractions.
        let point = values.map(|value| (value * 1e12).round() / 1e12).collect();
        let is_unloading = if is_stated { row.is_unloading == Some(true) } else { index > peak };
        if is_unloading { &mut run.unloading } else { &mut run.loading }.push(point);
    }
    if !is_stated && !run.unloading.is_empty() {
        let count = run.unloading.len();
        run.assume(
            "text",
            format!("The rows after the highest pressure were taken as unloading: {count}."),
        );
    }
    Ok(run)
}

/// 1 for fractions, or 100 for percent.
fn whole_sample(
    rows: &[Row],
    columns: &Columns,
    chosen: Option<FractionScale>,
    run: &mut Measurement,
) -> f64 {
    let is_percent = match chosen {
        Some(scale) => scale == FractionScale::Percent,
        None if columns.is_percent || rows.iter().any(|row| row.has_percent_sign) => true,
        None if rows.iter().any(|row| row.fraction > *FRACTIONS.end()) => {
            run.assume("scale", "Some shares of ω are above 1, so they were read as percent.");
            true
        }
        None => {
            run.assume("scale", "The shares of ω were read as fractions, where 1 is all ω.");
            false
        }
    };
    if is_percent { 100.0 } else { 1.0 }
}
