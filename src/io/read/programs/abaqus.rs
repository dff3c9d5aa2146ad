//! Abaqus: field reports, also folded or as CSV, and the tables of a .dat file.

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::component::Family;
use crate::io::read::header::Header;
use crate::io::read::table::Table;
use crate::io::read::token::cell_value;
use crate::io::read::{Order, ReadError, Sign, after, error_at, is_one_of};

pub(super) const READER: Reader = Reader {
    name: "Abaqus",
    unit: UnitRule::Assumed,
    sign: Some(Sign::TensionPositive),
    order: Some(Order::Abaqus),
    is_banner,
    is_heading: |line| {
        let has_name =
            ["S.S", "S-S", "s.s", "s-s", " FOOT-"].iter().any(|name| line.contains(name));
        has_name && Header::parse(0, line).is_some_and(|header| header.is_from_abaqus())
    },
    read,
    block: "the header that names S11, S22 and S33, and the rows under it",
    advice: "Report the components S11 to S23 of the field output S, or add *EL PRINT with S",
};

/// The most lines that one row is folded over.
const MOST_FOLDS: usize = 12;

fn is_banner(line: &str) -> bool {
    opens_with(line, "Field Output Report")
        || line.starts_with("THE FOLLOWING TABLE IS PRINTED")
        || line.starts_with("Abaqus ") && line.contains(" Date ") && line.contains(" Time ")
}

/// A table whose header, and each row with it, may be folded over several lines.
struct Folded<'a> {
    table: Table<'a>,
    lines_per_row: usize,
    /// The cells so far of the present row, and the number of lines that they came from.
    cells: Vec<&'a str>,
    lines: usize,
    has_rows: bool,
}

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut open: Option<Folded> = None;
    let mut is_report = false;
    while let Some((at, line)) = output.next_line() {
        is_report |= is_banner(line);
        let closes = ["Field Output", "Minimum", "Maximum", "Total", "THE FOLLOWING"];
        if closes.iter().any(|word| after(line, word).is_some()) {
            check_whole(open.take())?;
        } else if let Some(header) = Header::of_words(at, line).filter(is_header) {
            match &mut open {
                Some(folded) if folded.continues_with(&header) => {
                    folded.table.header.extend(&header);
                    folded.lines_per_row += 1;
                }
                _ => check_whole(open.replace(Folded::new(header)))?,
            }
        } else if let Some(folded) = open.as_mut().filter(|folded| folded.is_row(line)) {
            folded.take(output, at, line)?;
        } else if !is_report {
            let table = open.as_mut().map(|folded| &mut folded.table);
            Table::heed_words(table, &mut output.draft, at, line)?;
        }
    }
    check_whole(open)
}

/// Whether a line of words names columns, of stress or of anything else.
fn is_header(header: &Header) -> bool {
    let is_variable = |name: &&str| name.starts_with(char::is_uppercase) && name.contains('.');
    header.components.len() > 1
        || header.is_from_abaqus()
        || header.names.len() > 1 && names_place(header)
        || header.names.iter().all(is_variable)
}

fn names_place(header: &Header) -> bool {
    is_one_of(header.names[0].split(' ').next().unwrap_or(""), "element node")
}

fn check_whole(folded: Option<Folded>) -> Result<(), ReadError> {
    match folded.filter(|folded| folded.lines > 0) {
        Some(cut) => {
            Err(error_at(cut.table.header.line, "the last row of this table is cut short"))
        }
        None => Ok(()),
    }
}

impl<'a> Folded<'a> {
    fn new(header: Header<'a>) -> Self {
        let table = Table::new(header);
        Self { table, lines_per_row: 1, cells: Vec::new(), lines: 0, has_rows: false }
    }

    fn continues_with(&self, next: &Header) -> bool {
        !self.has_rows
            && self.lines_per_row < MOST_FOLDS
            && !names_place(next)
            && self.table.header.names != next.names
    }

    /// A new page of a .dat file opens with a lone 1.
    fn is_row(&self, line: &str) -> bool {
        let cells = self.table.header.cells(line);
        let opens_with_number = cells.first().is_some_and(|cell| cell_value(cell).is_some());
        opens_with_number && (cells.len() > 1 || self.lines_per_row > 1) && !line.contains('=')
            || self.table.has_values(&cells)
    }

    fn take(&mut self, output: &mut Output, at: usize, line: &'a str) -> Result<(), ReadError> {
        self.has_rows = true;
        let header = &self.table.header;
        if header.components.first().is_none_or(|(_, c)| c.family != Family::Stress) {
            return Ok(());
        }
        self.cells.extend(header.cells(line));
        self.lines += 1;
        if self.lines < self.lines_per_row {
            return Ok(());
        }
        let mut cells = std::mem::take(&mut self.cells);
        self.lines = 0;
        // The header joins FOOT- to the name before it, as most rows have no footnote.
        if let Some(column) = header.names.iter().position(|name| name.ends_with("FOOT-"))
            && cells.len() == header.names.len() + 1
            && cells[column + 1].bytes().all(|byte| byte.is_ascii_uppercase())
        {
            match cells.remove(column + 1) {
                "OR" => output.draft.assume_local_axes(at, "OR"),
                _ => output.draft.assume("text", "Some rows have a footnote, which was not read."),
            }
        }
        self.table.push_row(&mut output.draft, at, &cells)
    }
}
