//! ParaView: a CSV file whose columns number each array's components from 0.

use super::{Output, Reader, UnitRule};
use crate::io::read::component::{Component, Family, names_stress};
use crate::io::read::draft::MATRIX;
use crate::io::read::header::Header;
use crate::io::read::table::Table;
use crate::io::read::{Order, ReadError, error_at, is_one_of, quoted};

pub(super) const READER: Reader = Reader {
    name: "ParaView",
    unit: UnitRule::Assumed,
    sign: None,
    order: Some(Order::Vasp),
    is_banner: is_header,
    is_heading: |_| false,
    read,
    block: "the header and the rows under it",
    advice: "Save an array of six or nine components that has “stress” in its name, for at least \
        one point or cell",
};

/// Save Data writes `stress:0`, and the spreadsheet view `stress_0` beside its own columns.
fn is_header(line: &str) -> bool {
    let is_numbered = line.contains(":0") && line.contains(":1") && line.contains(":2");
    (is_numbered
        || line.contains("_0")
            && ["Point ID", "Cell ID", "Points_0"].iter().any(|name| line.contains(name)))
        && Header::of_words(0, line).is_some_and(|header| {
            let is_first = |name: &&str| array_of(name).is_some_and(|(_, index)| index == 0);
            // Components with names, such as `stress:XX`, make an ordinary table.
            let has_names = header.components.iter().any(|(_, c)| c.family != Family::Numbered);
            header.names.iter().any(is_first) && !has_names
        })
}

/// The array and the component in a column's name.
fn array_of(name: &str) -> Option<(&str, usize)> {
    let (array, index) = name.rsplit_once([':', '_'])?;
    let is_name = array.starts_with(char::is_alphabetic) && index.len() == 1;
    Some((array, index.parse().ok().filter(|_| is_name)?))
}

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut table: Option<Table> = None;
    while let Some((at, line)) = output.next_line() {
        if let Some(header) = Header::of_words(at, line).filter(|_| is_header(line)) {
            table = stress_columns(output, header)?.map(Table::new);
        } else if let Some(table) = &mut table {
            let cells = table.header.cells(line);
            let is_units = !table.has_rows() && table.header.heed_units(line);
            if !is_units && cells.iter().any(|cell| !cell.is_empty()) {
                table.push_row(&mut output.draft, at, &cells)?;
            }
        } else {
            output.draft.heed_title(at, line)?;
        }
    }
    Ok(())
}

/// The header with the components of its stress, if it has one.
fn stress_columns<'a>(
    output: &mut Output,
    mut header: Header<'a>,
) -> Result<Option<Header<'a>>, ReadError> {
    let columns_of = |array: &str| -> Vec<usize> {
        let column = |i| header.names.iter().position(|name| array_of(name) == Some((array, i)));
        (0..10).map_while(column).collect()
    };
    let firsts = header.names.iter().filter_map(|name| array_of(name)).filter(|(_, i)| *i == 0);
    let mut arrays: Vec<&str> =
        firsts.map(|(array, _)| array).filter(|a| names_stress(a)).collect();
    arrays.truncate(20);
    arrays.retain(|array| matches!(columns_of(array).len(), 6 | 9));
    let plain = arrays.iter().find(|array| is_one_of(array, "stress cauchy_stress cauchystress"));
    let array = match (plain, &arrays[..]) {
        (_, []) => return Ok(None),
        (Some(array), _) | (_, [array]) => *array,
        (_, [a, b, ..]) => {
            let cause = format!("both {} and {} may be the stress. Keep one", quoted(a), quoted(b));
            return Err(error_at(header.line, &cause));
        }
    };
    if let Some(other) = arrays.iter().find(|other| **other != array) {
        let (read, other) = (quoted(array), quoted(other));
        output
            .draft
            .assume("text", &format!("The array {read} was read, and {other} was left out."));
    } else if plain.is_none() {
        output
            .draft
            .assume("text", &format!("The array {} was read as the stress.", quoted(array)));
    }
    let columns = columns_of(array);
    let slots = match columns.len() {
        6 => {
            output.draft.order.insert(output.options.order.unwrap_or(Order::Vasp)).slots().to_vec()
        }
        _ => MATRIX.to_vec(),
    };
    header.components = columns.into_iter().zip(slots.into_iter().map(Component::at)).collect();
    Ok(Some(header))
}
