//! Rows of numbers under a header that names the components: the thermo output of LAMMPS, the
//! reports of Abaqus and ANSYS, and anyone's spreadsheet.

use super::columns::Header;
use super::component::{Family, axis};
use super::draft::{Draft, Record};
use super::token::{Token, cell_value, is_failed_number, tokens};
use super::{Layout, Program, ReadError, after, error_at, is_one_of, numbered, quoted};

/// The most lines that one row is folded over.
const MOST_FOLDS: usize = 12;
const SUMMARIES: &str = "total sum mean average avg min max minimum maximum median std";

pub(super) fn read(text: &str) -> Result<Option<Draft>, ReadError> {
    let lines = || numbered(text).filter(|(_, line)| !is_blank_or_rule(line));
    if !lines().any(|(at, line)| Header::parse(at, line).is_some()) {
        return Ok(None);
    }
    let mut reader = Reader { draft: Draft::new(Layout::Table), table: None, first_header: None };
    for (at, line) in lines() {
        reader.take(at, line)?;
    }
    reader.finish()
}

fn is_blank_or_rule(line: &str) -> bool {
    line.bytes().all(|byte| b" \t,;|:-=+_`\"".contains(&byte))
}

fn is_number(token: &Token) -> bool {
    matches!(token, Token::Number(..))
}

struct Reader<'a> {
    draft: Draft,
    table: Option<Table<'a>>,
    /// Its line, its number of components, and whether each of those has one index.
    first_header: Option<(usize, usize, bool)>,
}

/// The table that the lines now belong to.
struct Table<'a> {
    header: Header<'a>,
    program: Option<Program>,
    label_columns: Vec<usize>,
    /// 1 if the rows start with a name that has no heading, as pandas and R print them. Unknown
    /// before the first row.
    unheaded: Option<usize>,
    /// The lines so far of a folded row.
    folded: Vec<&'a str>,
}

impl<'a> Table<'a> {
    fn new(header: Header<'a>) -> Self {
        let (program, label_columns) = (header.program(), header.label_columns());
        Self { header, program, label_columns, unheaded: None, folded: Vec::new() }
    }

    /// Whether a line closes a program's table, or heads one of other quantities.
    fn ends_at(&self, line: &str, cells: &[&str]) -> bool {
        let closes = ["Loop time", "Field Output", "Minimum", "Maximum"];
        let heads_another = self.unheaded.is_some()
            && cells.len() > 1
            && cells[0].eq_ignore_ascii_case(self.header.names[0])
            && cells.iter().all(|cell| cell_value(cell).is_none());
        heads_another
            || self.program.is_some() && closes.iter().any(|w| after(line.trim(), w).is_some())
    }

    /// Whether a line is meant as a row, so that a fault in it is an error and not a remark.
    fn is_row(&self, line: &str, cells: &[&str]) -> bool {
        if cells.is_empty() || line.trim_start().starts_with("# ") {
            return false;
        }
        let is_number = |cell: &&str| cell_value(cell).is_some();
        let is_value = |cell: &&str| is_number(cell) || is_failed_number(cell);
        let Header { names, components, lines_per_row, .. } = &self.header;
        if cells.len() == names.len() && components.iter().any(|c| is_value(&cells[c.0])) {
            return true;
        }
        match self.program {
            // A page of ANSYS opens with a lone 1 and a banner that starts with a number.
            Some(_) if self.header.delimiter.is_none() => {
                is_number(&cells[0])
                    && (cells.len() > 1 || *lines_per_row > 1)
                    && !line.contains('=')
            }
            _ => is_number(&cells[0]) || cells.iter().filter(|cell| is_number(cell)).count() > 2,
        }
    }
}

impl<'a> Reader<'a> {
    fn take(&mut self, at: usize, line: &'a str) -> Result<(), ReadError> {
        let Some(table) = &mut self.table else { return self.take_outside(at, line) };
        let cells = table.header.cells(line);
        if table.ends_at(line, &cells) {
            self.table = None;
            return self.take_outside(at, line);
        }
        if !table.is_row(line, &cells) {
            return self.take_words(at, line, &cells);
        }
        if table.header.lines_per_row == 1 {
            return take_row(&mut self.draft, table, at, line, &cells);
        }
        table.folded.push(line);
        if table.folded.len() == table.header.lines_per_row {
            let row = std::mem::take(&mut table.folded).join(" ");
            let cells = table.header.cells(&row);
            take_row(&mut self.draft, table, at, &row, &cells)?;
        }
        Ok(())
    }

    fn take_outside(&mut self, at: usize, line: &'a str) -> Result<(), ReadError> {
        if let Some(header) = Header::parse(at, line) {
            self.open(header);
        } else if tokens(line).take(3).filter(is_number).count() == 3 {
            self.draft.skip(at, line);
        } else {
            self.draft.heed_title(at, line)?;
        }
        Ok(())
    }

    fn take_words(&mut self, at: usize, line: &'a str, cells: &[&str]) -> Result<(), ReadError> {
        let Some(mut table) = self.table.take() else { return Ok(()) };
        if let Some(header) = Header::parse(at, line) {
            if table.program == Some(Program::Abaqus)
                && table.unheaded.is_none()
                && table.header.lines_per_row < MOST_FOLDS
                && table.header.names != header.names
            {
                table.header.extend(&header);
                self.open(table.header);
            } else {
                self.open(header);
            }
        } else {
            let is_among_rows = table.program.is_none() && table.unheaded.is_some();
            let could_be_row = || {
                tokens(line).filter(is_number).count() >= table.header.components.len().max(3)
                    && !line.contains(['=', '@'])
            };
            if !line.starts_with('#') && (is_among_rows || could_be_row()) {
                self.draft.skip(at, line);
            }
            if !table.header.heed_units(cells) {
                self.draft.heed_title(at, line)?;
            }
            self.table = Some(table);
        }
        Ok(())
    }

    fn open(&mut self, header: Header<'a>) {
        let have_one_index = header.components.iter().all(|(_, c)| c.has_one_index);
        self.first_header.get_or_insert((header.line, header.components.len(), have_one_index));
        if self.draft.records.is_empty() {
            self.draft.program = header.program();
        }
        self.table = Some(Table::new(header));
    }

    fn finish(self) -> Result<Option<Draft>, ReadError> {
        let Self { mut draft, table, first_header: Some((at, components, have_one_index)) } = self
        else {
            return Ok(None);
        };
        if table.is_some_and(|table| !table.folded.is_empty()) {
            return Err(error_at(at, "the last row of this table is cut short"));
        }
        if draft.records.is_empty() {
            return match components {
                1 => Ok(None),
                _ => Err(error_at(at, "there are no rows of numbers under this header")),
            };
        }
        if have_one_index && draft.program.is_none() {
            let is_axis = |label: &String| label.chars().last().and_then(axis).is_some();
            draft.fold_into_matrix(draft.labels.iter().all(is_axis));
        }
        Ok(Some(draft))
    }
}

fn take_row(
    draft: &mut Draft,
    table: &mut Table,
    at: usize,
    row: &str,
    cells: &[&str],
) -> Result<(), ReadError> {
    let is_summary = |cell: &&str| is_one_of(cell, SUMMARIES);
    if table.unheaded.is_some() && cells.first().is_some_and(is_summary) {
        draft.skip(at, row);
        return Ok(());
    }
    let unheaded = match table.unheaded {
        Some(unheaded) => unheaded,
        None => begin_rows(draft, table, cells)?,
    };
    let Table { header, label_columns, .. } = table;
    if cells.len() != header.names.len() + unheaded {
        // A running job leaves half a line, and some fixes print between the rows.
        if table.program == Some(Program::Lammps) && !draft.records.is_empty() {
            draft.skip(at, row);
            return Ok(());
        }
        let cause = format!(
            "the row has {} cells, but the header on line {} has {}. Look for a missing value or \
             a stray separator",
            cells.len(),
            header.line,
            header.names.len()
        );
        return Err(error_at(at, &cause));
    }
    let mut record = Record::at(at);
    for &(column, component) in &header.components {
        let (cell, name) = (cells[column + unheaded], header.names[column]);
        let mut value = cell_value(cell).ok_or_else(|| match cell {
            "" => error_at(at, &format!("the cell under {name} is empty")),
            _ => error_at(at, &format!("{} under {name} is not a number", quoted(cell))),
        })?;
        value.unit = value.unit.or(component.unit);
        record.values[component.slot] = Some(value);
    }
    let labels: Vec<&str> = label_columns.iter().map(|&column| cells[column + unheaded]).collect();
    let label = if labels.is_empty() { cells[..unheaded].join("") } else { labels.join(" / ") };
    draft.labels.push(label);
    draft.push(record)
}

/// Checks a header once a row has shown that it is one.
fn begin_rows(draft: &mut Draft, table: &mut Table, cells: &[&str]) -> Result<usize, ReadError> {
    let header = &table.header;
    let mut taken = [false; 9];
    for &(column, component) in &header.components {
        if std::mem::replace(&mut taken[component.slot], true) {
            let cause = format!("two columns hold {}. Keep one of them", header.names[column]);
            return Err(error_at(header.line, &cause));
        }
    }
    if (draft.program == Some(Program::Lammps)) != (table.program == Some(Program::Lammps)) {
        let cause =
            "pressures such as Pxx and stresses have opposite signs. Keep one kind of table";
        return Err(error_at(header.line, cause));
    }
    let family = header.components[0].1.family;
    if family == Family::Pressure && !(taken[0] && taken[4] && taken[8]) {
        return Err(error_at(header.line, "a LAMMPS table needs all of Pxx, Pyy and Pzz"));
    }
    if family == Family::Numbered {
        draft.assume_numbered(taken[1] || taken[2] || taken[5]);
    }
    let names_row = cell_value(cells[0]).is_none_or(|value| value.mark.is_none());
    let is_unheaded = cells.len() == header.names.len() + 1
        && names_row
        && table.program.is_none()
        && header.delimiter != Some(',');
    if is_unheaded {
        draft.assume("text", "The first column has no heading, so it was taken to name the rows.");
    }
    let names: Vec<&str> = table.label_columns.iter().map(|&column| header.names[column]).collect();
    draft.label_name = names.join(" / ");
    Ok(*table.unheaded.insert(usize::from(is_unheaded)))
}
