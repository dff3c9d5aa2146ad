//! Anyone's tables: rows of numbers under a header that names the components.

use super::columns::{account_for_unused, renumber};
use super::headings::{Subject, is_ellipsis, subject};
use crate::io::read::component::{Family, axis};
use crate::io::read::draft::{Draft, transposed};
use crate::io::read::header::Header;
use crate::io::read::sheet::is_blank;
use crate::io::read::table::Table;
use crate::io::read::token::{Token, cell_value, tokens};
use crate::io::read::{Layout, Order, ReadError, Source, error_at, is_one_of, numbered, quoted};

const SUMMARIES: &str =
    "total sum mean average avg min max minimum maximum median std stdev stddev sd sem";

/// `chosen` is the order that the user gave, and `likely` that or the order of the user's program.
pub(super) fn read(
    text: &str,
    chosen: Option<Order>,
    likely: Option<Order>,
) -> Result<Option<Draft>, ReadError> {
    let lines = || numbered(text).filter(|(_, line)| !is_blank(line));
    if !lines().any(|(at, line)| Header::parse(at, line).is_some()) {
        return Ok(None);
    }
    let draft = Draft::new(Layout::Table);
    let mut reader = Reader {
        draft,
        chosen,
        likely,
        table: None,
        indent: 0,
        first: None,
        unused: None,
        other: None,
        other_has_rows: false,
    };
    for (at, line) in lines() {
        reader.take(at, line)?;
    }
    reader.finish()
}

fn count_numbers(line: &str, most: usize) -> usize {
    tokens(line).filter(|token| matches!(token, Token::Number(..))).take(most).count()
}

struct Reader<'a> {
    draft: Draft,
    chosen: Option<Order>,
    likely: Option<Order>,
    /// The table that the lines now belong to.
    table: Option<Table<'a>>,
    /// The number of spaces before its header.
    indent: usize,
    /// The first header that had rows.
    first: Option<Header<'a>>,
    /// The line of the first header, and its number of components, in case none has rows.
    unused: Option<(usize, usize)>,
    /// The heading in force, if it is of something other than stress.
    other: Option<(usize, &'a str)>,
    other_has_rows: bool,
}

impl<'a> Reader<'a> {
    fn take(&mut self, at: usize, line: &'a str) -> Result<(), ReadError> {
        if let Some(table) = &self.table {
            let cells = table.header.cells(line);
            if is_row(table, line, &cells) {
                return self.take_row(at, line, &cells);
            }
        }
        if let Some(header) = Header::parse(at, line) {
            self.indent = line.len() - line.trim_start().len();
            self.open(header)?;
        } else if self.table.is_some() {
            self.take_words(at, line)?;
        } else if let Some(heading) = self.other.filter(|_| count_numbers(line, 1) == 1) {
            self.leave_out(heading);
        } else if count_numbers(line, 3) == 3 {
            self.draft.skip(at, line);
        } else {
            self.take_title(at, line)?;
        }
        Ok(())
    }

    fn open(&mut self, header: Header<'a>) -> Result<(), ReadError> {
        self.unused.get_or_insert((header.line, header.components.len()));
        // Names such as xx and yy serve any tensor, so the heading above them decides.
        let is_under_other =
            self.other.is_some_and(|(_, heading)| subject(heading) == Subject::Other);
        if !is_under_other || header.family() != Some(Family::Indices) {
            self.set_other(None)?;
        }
        self.table = self.other.is_none().then(|| Table::new(header));
        Ok(())
    }

    /// A heading that turns out to have no numbers under it was a remark on the stresses.
    fn set_other(&mut self, heading: Option<(usize, &'a str)>) -> Result<(), ReadError> {
        let had_rows = std::mem::take(&mut self.other_has_rows);
        match std::mem::replace(&mut self.other, heading) {
            Some((at, remark)) if !had_rows => self.draft.heed_title(at, remark),
            _ => Ok(()),
        }
    }

    fn take_title(&mut self, at: usize, line: &'a str) -> Result<(), ReadError> {
        match subject(line) {
            Subject::Other => return self.set_other(Some((at, line))),
            Subject::Stress => self.set_other(None)?,
            _ => {}
        }
        self.draft.heed_title(at, line)
    }

    /// A line within a table that is not a row: units, a remark, or the start of something else.
    fn take_words(&mut self, at: usize, line: &'a str) -> Result<(), ReadError> {
        let Some(table) = &mut self.table else { return Ok(()) };
        if table.header.heed_units(line) {
            return Ok(());
        }
        let is_comment = line.starts_with('#');
        let cells = table.header.cells(line.trim_start_matches('#'));
        let names = cells.iter().filter(|cell| !cell.is_empty()).count();
        let fills_columns = names > 1 && names >= table.header.names.len().min(5) && !is_comment
            || names > 1 && cells[0].eq_ignore_ascii_case(table.header.names[0]);
        let heads_another = fills_columns && count_numbers(line, 1) == 0 && !is_ellipsis(line);
        if table.has_rows() && (heads_another || subject(line) == Subject::Other) {
            self.table = None;
            return self.set_other(Some((at, line)));
        }
        let could_be_row = count_numbers(line, 9) >= table.header.components.len().max(3)
            && !line.contains(['=', '@']);
        if !is_comment && (table.has_rows() || could_be_row) {
            self.draft.skip(at, line);
        }
        self.draft.heed_title(at, line)
    }

    fn leave_out(&mut self, (at, heading): (usize, &str)) {
        self.other_has_rows = true;
        let heading = quoted(heading);
        let sentence = format!("The numbers under {heading} on line {at} were left out.");
        self.draft.assume("text", &sentence);
    }

    fn take_row(&mut self, at: usize, line: &str, cells: &[&str]) -> Result<(), ReadError> {
        let Some(mut table) = self.table.take() else { return Ok(()) };
        if !table.has_rows() {
            if !self.admits(&mut table.header)? {
                return Ok(());
            }
            // Between spaces, an extra cell may as well be a label of two words or a last column.
            // pandas and R leave the header blank above the names of the rows.
            let first_cell_end = line.len() - line.trim_start().len() + cells[0].len();
            let Header { delimiter, components, .. } = &table.header;
            table.may_be_unheaded = delimiter.is_some()
                || self.indent >= first_cell_end
                || components.iter().any(|(column, _)| *column == 0)
                    && components.len() == table.header.names.len();
        }
        if table.has_rows() && is_one_of(cells[0], SUMMARIES) {
            self.draft.skip(at, line);
        } else {
            table.push_row(&mut self.draft, at, cells)?;
        }
        self.table = Some(table);
        Ok(())
    }

    /// Whether a header's rows are more stresses of the kind that came first.
    fn admits(&mut self, header: &mut Header<'a>) -> Result<bool, ReadError> {
        let is_principal = |header: &Header| {
            header.family() == Some(Family::Numbered) && header.components.len() <= 3
        };
        let is_pressure = |header: &Header| header.family() == Some(Family::Pressure);
        let refuse = |cause: &str| Err(error_at(header.line, cause));
        match &self.first {
            Some(first) if is_pressure(first) != is_pressure(header) => {
                return refuse(
                    "pressures such as Pxx and stresses have opposite signs. Keep one kind of table",
                );
            }
            Some(first) if is_principal(header) && !is_principal(first) => {
                let sentence =
                    "A table of principal stresses was left out: it gives no directions.";
                self.draft.assume("text", sentence);
                self.other = Some((header.line, header.names[header.components[0].0]));
                return Ok(false);
            }
            Some(first) if is_principal(first) && !is_principal(header) => {
                return refuse(
                    "these components follow principal stresses. Keep one of the tables",
                );
            }
            Some(first) if !is_within(first, header) && !is_within(header, first) => {
                return refuse(
                    "this header names other components than the first. Put each stress on one row",
                );
            }
            _ => {}
        }
        renumber(header, self.chosen, self.likely, &mut self.draft)?;
        account_for_unused(header, &mut self.draft)?;
        if is_pressure(header) {
            self.draft.source = Some(Source::Lammps);
        }
        self.first.get_or_insert_with(|| header.clone());
        Ok(true)
    }

    fn finish(mut self) -> Result<Option<Draft>, ReadError> {
        if self.first.is_some() {
            self.set_other(None)?;
        }
        let Self { mut draft, first, unused, other, .. } = self;
        let Some(first) = first else {
            return match (other, unused) {
                (Some((at, heading)), _) => Err(super::headings::not_stress(at, heading)),
                (_, Some((at, 2..))) => {
                    Err(error_at(at, "there are no rows of numbers under this header"))
                }
                _ => Ok(None),
            };
        };
        if first.components.iter().all(|(_, component)| component.has_one_index) {
            let is_axis = |label: &String| label.chars().last().and_then(axis).is_some();
            draft.fold_into_matrix(draft.labels.iter().all(is_axis));
        }
        Ok(Some(draft))
    }
}

/// Whether a line is meant as a row, so that a fault in it is an error and not a remark.
fn is_row(table: &Table, line: &str, cells: &[&str]) -> bool {
    let is_number = |cell: &&&str| cell_value(cell).is_some();
    !cells.is_empty()
        && !line.trim_start().starts_with("# ")
        && (table.has_values(cells)
            || is_number(&&cells[0])
            || cells.iter().filter(is_number).count() > 2)
}

/// Whether every component of one header is also in another.
fn is_within(part: &Header, whole: &Header) -> bool {
    let unordered = |slot: usize| slot.min(transposed(slot));
    let has = |slot| whole.components.iter().any(|(_, c)| unordered(c.slot) == unordered(slot));
    part.components.iter().all(|(_, component)| has(component.slot))
}
