//! One run's table of thermo output.

use super::script::is_command;
use crate::io::read::component::{Component, Family};
use crate::io::read::draft::{Draft, Record};
use crate::io::read::programs::Output;
use crate::io::read::token::{cell_value, is_failed_number};
use crate::io::read::{ReadError, Unit, error_at, is_one_of, quoted};
use std::ops::Range;

pub(super) struct Thermo<'a> {
    names: Vec<&'a str>,
    /// The column of each pressure, and its place in a matrix.
    pressures: Vec<(usize, usize)>,
    label_column: Option<usize>,
    /// Where the first cell of the first row stands in its line.
    first_cell: Option<Range<usize>>,
}

/// The list in a line of YAML thermo output.
pub(super) fn without_yaml(line: &str) -> &str {
    let list = line.strip_prefix("keywords: [").or(line.strip_prefix("- ["));
    list.map_or(line, |list| list.trim_end_matches(']'))
}

fn cells(line: &str) -> Vec<&str> {
    let list = without_yaml(line);
    // Outside YAML, a comma is a decimal mark that a spreadsheet has put in.
    let separates = |c: char| c.is_whitespace() || list.len() < line.len() && ",'".contains(c);
    list.split(separates).filter(|cell| !cell.is_empty()).take(5000).collect()
}

fn is_value(cell: &str) -> bool {
    cell_value(cell).is_some() || is_failed_number(cell)
}

pub(super) fn is_row(line: &str) -> bool {
    line.split([' ', '\t', ',']).filter(|cell| !cell.is_empty()).take(3).all(is_value)
}

fn pressure_slot(name: &str) -> Option<usize> {
    Component::named(name)
        .filter(|c| c.family == Family::Pressure && c.unit.is_none())
        .map(|c| c.slot)
}

/// The names in the header of thermo output, or of a file that a fix has written.
pub(super) fn column_names(line: &str) -> Option<Vec<&str>> {
    let line = line.strip_prefix("# ").filter(|rest| rest.starts_with("TimeStep")).unwrap_or(line);
    if is_command(line) || line.contains(['#', '"', '=', '(']) {
        return None;
    }
    let names = cells(line);
    let is_header = names.first().is_some_and(|name| ["Step", "TimeStep"].contains(name))
        || names.iter().filter(|name| pressure_slot(name).is_some()).count() > 2;
    (is_header && !names.iter().any(|name| is_value(name))).then_some(names)
}

/// Whether a line is a header that LAMMPS itself would print, rather than a person.
pub(super) fn is_typical_header(line: &str) -> bool {
    let is_typical = |name: &&str| {
        ["Pxx", "Pzz", "E_pair", "TotEng", "PotEng"].contains(name)
            || ["c_", "v_", "f_"].iter().any(|prefix| name.starts_with(prefix))
    };
    let is_foreign = |name: &&str| {
        Component::named(name).is_some_and(|c| c.family == Family::Stress || c.unit.is_some())
            || name.starts_with('[')
    };
    (line.starts_with("Step ") || line.starts_with("# TimeStep "))
        && !line.contains([',', ';', '|'])
        && column_names(line)
            .is_some_and(|names| names.iter().any(is_typical) && !names.iter().any(is_foreign))
}

impl<'a> Thermo<'a> {
    /// `None` for a run that prints no pressure tensor, or only a part of its diagonal.
    pub fn new(names: &[&'a str], draft: &mut Draft) -> Option<Self> {
        let pressures: Vec<(usize, usize)> = names
            .iter()
            .enumerate()
            .filter_map(|(i, name)| Some((i, pressure_slot(name)?)))
            .collect();
        let has = |slot| pressures.iter().any(|pressure| pressure.1 == slot);
        if !(has(0) && has(4) && has(8)) {
            return None;
        }
        let label_column = names.iter().position(|name| is_one_of(name, "step timestep time"));
        draft.label_name = label_column.map_or("", |column| names[column]).into();
        Some(Self { names: names.to_vec(), pressures, label_column, first_cell: None })
    }

    /// Takes a line of numbers, unless something other than thermo printed it.
    pub fn take(
        &mut self,
        output: &mut Output,
        at: usize,
        line: &str,
        unit: Option<Unit>,
        is_file: bool,
        printed_widths: &[usize],
    ) -> Result<(), ReadError> {
        let cells = cells(line.trim());
        let is_first = self.first_cell.is_none();
        if cells.len() != self.names.len() {
            let (found, expected) = (cells.len(), self.names.len());
            let cause = format!("the row has {found} cells, but its header has {expected}");
            if output.draft.records.is_empty() || output.stops_in_this_line() {
                return output.push(Err(error_at(at, &cause)), None);
            }
            output.draft.skip(at, line);
            return Ok(());
        }
        // Thermo aligns its steps on the right, where `fix print` starts at the margin.
        let start = line.len() - line.trim_start().len();
        let place = start..start + cells[0].len();
        let first = self.first_cell.get_or_insert(place.clone());
        let is_aligned = first.start > 1 && self.label_column == Some(0);
        if is_aligned && place.start != first.start && place.end < first.end {
            output.draft.skip(at, line);
            return Ok(());
        }
        if !is_aligned && !is_first && printed_widths.contains(&cells.len()) {
            let cause = "the lines of fix print cannot be told from the thermo output here. Add \
                “screen no” to that fix, or remove its lines";
            return Err(error_at(at, cause));
        }
        // LAMMPS drops trailing zeros, so only the missing line break shows a cut.
        if !is_file && !is_first && output.stops_in_this_line() {
            output.doubt_last_number();
        }
        let is_whole = if is_file { output.check_last_number() } else { Ok(()) };
        let record = is_whole.and_then(|()| self.record(at, &cells));
        let label = self.label_column.map_or("", |column| cells[column]);
        output.push(record.map(|record| record.in_unit(unit)), Some(label.into()))
    }

    fn record(&self, at: usize, cells: &[&str]) -> Result<Record, ReadError> {
        let mut record = Record::at(at);
        for &(column, slot) in &self.pressures {
            let (cell, name) = (cells[column], self.names[column]);
            let cause = || error_at(at, &format!("{} under {name} is not a number", quoted(cell)));
            record.values[slot] = Some(cell_value(cell).ok_or_else(cause)?);
        }
        Ok(record)
    }
}
