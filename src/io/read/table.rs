//! The rows under a header that names stress components.

use super::component::Family;
use super::draft::{Draft, Record};
use super::header::Header;
use super::number::Value;
use super::token::{cell_value, is_failed_number};
use super::{ReadError, Unit, error_at, quoted};

pub(super) struct Table<'a> {
    pub header: Header<'a>,
    /// Whether the rows may start with a name that has no heading, as pandas and R print them.
    pub may_be_unheaded: bool,
    /// Known from the first row on.
    columns: Option<Columns>,
}

struct Columns {
    /// The number of cells before the header's first name.
    unheaded: usize,
    labels: Vec<usize>,
    unit: Option<usize>,
}

impl<'a> Table<'a> {
    pub fn new(header: Header<'a>) -> Self {
        Self { header, may_be_unheaded: false, columns: None }
    }

    pub fn has_rows(&self) -> bool {
        self.columns.is_some()
    }

    /// Whether there is a cell for each column, with a value or a failed one for a component.
    pub fn has_values(&self, cells: &[&str]) -> bool {
        let is_value = |cell: &str| cell_value(cell).is_some() || is_failed_number(cell);
        let Header { names, components, .. } = &self.header;
        cells.len() == names.len() && components.iter().any(|(column, _)| is_value(cells[*column]))
    }

    /// Takes what a line of words states: a unit for each column of a table, or else a title.
    pub fn heed_words(
        table: Option<&mut Self>,
        draft: &mut Draft,
        at: usize,
        line: &str,
    ) -> Result<(), ReadError> {
        match table.is_some_and(|table| table.header.heed_units(line)) {
            true => Ok(()),
            false => draft.heed_title(at, line),
        }
    }

    /// The stress in a row that has a value in every column.
    pub fn record_of(&self, at: usize, values: &[Value]) -> Record {
        let mut record = Record::at(at);
        for (column, component) in &self.header.components {
            record.values[component.slot] = Some(values[*column]);
        }
        record
    }

    pub fn push_row(
        &mut self,
        draft: &mut Draft,
        at: usize,
        cells: &[&str],
    ) -> Result<(), ReadError> {
        let header = &self.header;
        let Columns { unheaded, labels, unit } = match &self.columns {
            Some(columns) => columns,
            None => self.columns.insert(self.check_header(draft, cells)?),
        };
        if cells.len() != header.names.len() + unheaded {
            let cause = format!(
                "the row has {} cells, but the header on line {} has {}. Look for a missing value \
                or a stray separator",
                cells.len(),
                header.line,
                header.names.len()
            );
            return Err(error_at(at, &cause));
        }
        let row_unit = unit.map(|column| cells[column + unheaded]).filter(|cell| !cell.is_empty());
        let unknown =
            |cell| error_at(at, &format!("{} is not a known unit of stress", quoted(cell)));
        let row_unit =
            row_unit.map(|cell| Unit::spelled(cell).ok_or_else(|| unknown(cell))).transpose()?;
        let mut record = Record::at(at);
        for &(column, component) in &header.components {
            let (cell, name) = (cells[column + unheaded], header.names[column]);
            let mut value = cell_value(cell).ok_or_else(|| match cell {
                "" => error_at(at, &format!("the cell under {name} is empty")),
                _ => error_at(at, &format!("{} under {name} is not a number", quoted(cell))),
            })?;
            value.unit = value.unit.or(component.unit).or(row_unit);
            record.values[component.slot] = Some(value);
        }
        let labels: Vec<&str> = labels.iter().map(|&column| cells[column + unheaded]).collect();
        let label =
            if labels.is_empty() { cells[..*unheaded].join("") } else { labels.join(" / ") };
        draft.labels.push(label);
        draft.push(record)
    }

    /// Checks a header once its first row has shown that it is one.
    fn check_header(&self, draft: &mut Draft, cells: &[&str]) -> Result<Columns, ReadError> {
        let header = &self.header;
        let mut taken = [false; 9];
        for &(column, component) in &header.components {
            if std::mem::replace(&mut taken[component.slot], true) {
                let cause = format!("two columns hold {}. Keep one of them", header.names[column]);
                return Err(error_at(header.line, &cause));
            }
        }
        if header.family() == Some(Family::Pressure) && !(taken[0] && taken[4] && taken[8]) {
            return Err(error_at(
                header.line,
                "a table of pressures needs all of Pxx, Pyy and Pzz",
            ));
        }
        let names_row =
            cells.first().is_some_and(|c| cell_value(c).is_none_or(|v| v.mark.is_none()));
        let is_unheaded = self.may_be_unheaded
            && cells.len() == header.names.len() + 1
            && names_row
            && header.delimiter != Some(',');
        if is_unheaded {
            draft.assume(
                "text",
                "The first column has no heading, so it was taken to name the rows.",
            );
        }
        let labels = header.label_columns();
        let names: Vec<&str> = labels.iter().map(|&column| header.names[column]).collect();
        draft.label_name = names.join(" / ");
        Ok(Columns { unheaded: usize::from(is_unheaded), labels, unit: header.unit_column() })
    }
}
