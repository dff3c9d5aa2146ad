//! ANSYS: the listings of `PRNSOL` and `PRESOL`.

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::component::Family;
use crate::io::read::header::Header;
use crate::io::read::table::Table;
use crate::io::read::token::cell_value;
use crate::io::read::{Order, ReadError, Sign, after, error_at, is_one_of};

pub(super) const READER: Reader = Reader {
    name: "ANSYS",
    unit: UnitRule::Assumed,
    sign: Some(Sign::TensionPositive),
    order: Some(Order::Vasp),
    is_banner,
    is_heading: |line| {
        opens_with(line, "NODE SX SY")
            || opens_with(line, "NODE S1 S2 S3")
            || line.ends_with("SEQV") && line.contains("S1") && !line.contains("SX")
    },
    read,
    block: "the header “NODE SX SY SZ SXY SYZ SXZ” and the rows under it",
    advice: "List the components with PRNSOL,S,COMP",
};

fn is_banner(line: &str) -> bool {
    opens_with(line, "***** POST1") || line.starts_with("PRINT ") && line.contains(" SOLUTION PER ")
}

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut table: Option<Table> = None;
    let (mut principal_header, mut is_listing) = (None, false);
    while let Some((at, line)) = output.next_line() {
        is_listing |= is_banner(line);
        let is_header = |header: &Header| {
            header.components.len() > 1 || is_one_of(header.names[0], "node elem")
        };
        if let Some(header) = Header::of_words(at, line).filter(is_header) {
            let family = header.components.first().map(|(_, component)| component.family);
            if family == Some(Family::Numbered) {
                principal_header.get_or_insert(at);
            }
            table = (family == Some(Family::Stress)).then(|| Table::new(header));
        } else if after(line, "MINIMUM").or(after(line, "MAXIMUM")).is_some() {
            table = None;
        } else if let Some(table) = table.as_mut().filter(|table| is_row(table, line)) {
            let cells = table.header.cells(line);
            table.push_row(&mut output.draft, at, &cells)?;
        } else if line.contains("X,Y,Z VALUES ARE IN") && !line.contains("GLOBAL") {
            output.draft.assume_local_axes(at, line.rsplit(" IN ").next().unwrap_or(line));
        } else if !is_listing {
            Table::heed_words(table.as_mut(), &mut output.draft, at, line)?;
        }
    }
    let reason = "S1, S2 and S3 are principal stresses, sorted by size and without directions";
    match principal_header {
        Some(at) if output.draft.records.is_empty() => {
            return Err(error_at(at, &format!("{reason}. {}", READER.advice)));
        }
        Some(_) => output.draft.assume("text", &format!("{reason}, so they were left out.")),
        None => {}
    }
    Ok(())
}

/// A new page opens with a lone 1, and a banner that starts with a number.
fn is_row(table: &Table, line: &str) -> bool {
    let cells = table.header.cells(line);
    cells.len() > 1 && cell_value(cells[0]).is_some() && !line.contains('=')
        || table.has_values(&cells)
}
