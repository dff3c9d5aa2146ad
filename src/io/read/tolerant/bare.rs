//! Numbers without component names: matrices, rows of six, and three principal stresses.

use super::foreign::unknown_file;
use super::rows::{Row, Rows};
use crate::io::read::component::axis;
use crate::io::read::draft::{Draft, MATRIX, Record, transposed};
use crate::io::read::number::Value;
use crate::io::read::programs::is_block_without_heading;
use crate::io::read::{Layout, Order, ReadError, error_at, quoted};

pub(super) fn read(text: &str, order: Option<Order>) -> Result<Draft, ReadError> {
    let mut draft = Draft::new(Layout::Matrix);
    let mut found = Rows::gather(text, &mut draft)?;
    drop_indices(&mut found);
    let Some(first) = found.rows.first() else {
        let cause = "no stress was found. Give a 3×3 matrix, six or three numbers, named \
            components such as s11 = -4.2, or a table whose header names them";
        return Err(ReadError::new("text", cause));
    };
    if let Some((at, words)) = found.headings.unexplained().filter(|_| draft.units.is_empty()) {
        // Any three numbers pass for principal stresses, so among other numbers they prove nothing.
        if draft.has_skipped() && found.rows.len() == 1 && first.width() == 3 {
            return Err(unknown_file(text));
        }
        let words = quoted(words);
        draft.assume(
            "text",
            &format!("The numbers after {words} on line {at} were taken to be a stress."),
        );
    }
    let (line, count) = (first.line, found.rows.len());
    let widths: Vec<usize> = found.rows.iter().take(4).map(Row::width).collect();
    if let Some(slots) = triangle(&widths) {
        draft.assume("text", "The six numbers were read as one triangle of a symmetric matrix.");
        let values: Vec<Value> = found.rows.iter().flat_map(|row| found.of(row)).copied().collect();
        draft.push(Record::of(line, &slots, &values))?;
        return Ok(draft);
    }
    if let Some(row) = found.rows.iter().find(|row| row.width() != widths[0]) {
        let (here, above) = (row.width(), widths[0]);
        // A long file that does not even start like a stress is some other kind of file.
        if count > 9 && !matches!(above, 3 | 6 | 9) || count > 3 && above == 1 {
            return Err(unknown_file(text));
        }
        let cause = format!("rows differ in length: {here} here, but {above} on line {line}");
        return Err(error_at(row.line, &format!("{cause}. Look for a missing or split value")));
    }
    if widths[0] == 1 && matches!(count, 3 | 6 | 9) {
        found.join_from(0);
    }
    match (found.rows[0].width(), found.rows.len()) {
        (3, 1) => principal(&found, &mut draft)?,
        (3, rows) if rows % 3 == 0 => matrices(&found, &mut draft)?,
        (6, _) => vectors(&found, order, &mut draft)?,
        (9, _) => one_for_each_row(&found, &found.rows, &MATRIX, &mut draft)?,
        (width, rows) => {
            let advice = match width {
                3 => "A matrix has three rows; rows of principal stresses need the header s1 s2 s3",
                18 => {
                    "If this is GPUMD's thermo.out, put the line “T KE PE sxx syy szz syz sxz sxy \
                    ax ay az bx by bz cx cy cz” above it"
                }
                1 | 2 => "A stress has three, six or nine; name one component as in s33 = -4",
                _ => {
                    "Add a header that names the columns of the stress, such as s11 and s12, and \
                    give their unit and sign as the program's manual states them"
                }
            };
            let shape = format!("{rows} × {width} numbers are not a stress");
            return Err(error_at(line, &format!("{shape}. {advice}")));
        }
    }
    Ok(draft)
}

fn triangle(widths: &[usize]) -> Option<[usize; 6]> {
    match widths {
        [3, 2, 1] => Some([0, 1, 2, 4, 5, 8]),
        [1, 2, 3] => Some([0, 3, 4, 6, 7, 8]),
        _ => None,
    }
}

/// Removes the 0 1 2 or 1 2 3 that pandas and spreadsheets put above and beside a matrix.
fn drop_indices(found: &mut Rows) {
    let are_indices = |values: &[Value]| {
        let counts_from = |start: f64| values.iter().map(|v| v.number - start).eq([0.0, 1.0, 2.0]);
        values.iter().all(|value| value.mark.is_none()) && (counts_from(0.0) || counts_from(1.0))
    };
    if found.rows.len() == 4 && are_indices(found.of(&found.rows[0])) {
        found.rows.remove(0);
    }
    if found.rows.len() == 3 && found.rows.iter().all(|row| row.width() == 4) {
        let column: Vec<Value> = found.rows.iter().map(|row| found.of(row)[0]).collect();
        if are_indices(&column) {
            found.rows.iter_mut().for_each(|row| row.values.start += 1);
        }
    }
}

fn principal(found: &Rows, draft: &mut Draft) -> Result<(), ReadError> {
    if let Some(line) = found.gap {
        return Err(error_at(line, "a cell between the three numbers is empty. Write 0 for zero"));
    }
    draft.layout = Layout::Principal;
    draft.assume_numbered(false);
    let axes = found.heading.and_then(|(_, heading)| axes(heading.split(is_separator)));
    let slots = axes.unwrap_or([0, 1, 2]).map(|axis| 4 * axis);
    one_for_each_row(found, &found.rows, &slots, draft)
}

/// Labels x, y and z may put rows and columns in any order. One set of labels serves both.
fn matrices(found: &Rows, draft: &mut Draft) -> Result<(), ReadError> {
    let across = found.heading.and_then(|(_, heading)| axes(heading.split(is_separator)));
    for rows in found.rows.chunks(3) {
        let down = axes(rows.iter().map(|row| row.label));
        let [down, across] =
            [down.or(across), across.or(down)].map(|axes| axes.unwrap_or([0, 1, 2]));
        let mut record = Record::at(rows[0].line);
        for (row, i) in rows.iter().zip(down) {
            for (&value, j) in found.of(row).iter().zip(across) {
                record.values[3 * i + j] = Some(value);
            }
        }
        draft.push(record)?;
    }
    Ok(())
}

fn is_separator(c: char) -> bool {
    " \t,;|&\"".contains(c)
}

/// The order of the axes among `labels`, if each is there once.
fn axes<'a>(labels: impl Iterator<Item = &'a str>) -> Option<[usize; 3]> {
    let letters = labels.filter(|label| label.len() == 1).flat_map(str::chars);
    let order: [usize; 3] = letters.filter_map(axis).collect::<Vec<_>>().try_into().ok()?;
    (0..3).all(|axis| order.contains(&axis)).then_some(order)
}

fn vectors(found: &Rows, order: Option<Order>, draft: &mut Draft) -> Result<(), ReadError> {
    draft.layout = Layout::Vector;
    if let Some(slots) = index_header(found.of(&found.rows[0])).filter(|_| found.rows.len() > 1) {
        draft.layout = Layout::Table;
        return one_for_each_row(found, &found.rows[1..], &slots, draft);
    }
    if found.rows.len().is_multiple_of(3)
        && found.rows.iter().all(|row| is_block_without_heading(found.of(row)))
    {
        let cause = "these rows are one stress from Quantum ESPRESSO, in two units. Copy the line \
            “total stress” above them too";
        return Err(error_at(found.rows[0].line, cause));
    }
    if let Some((line, heading)) = found.heading
        && order.is_none()
        && names_columns(heading, found.rows.len())
    {
        let advice = "If they are, give their order, and check their unit and sign";
        let cause = format!("the columns {} are not stress components by name", quoted(heading));
        return Err(ReadError::new("order", format!("line {line}: {cause}. {advice}")));
    }
    if order.is_none() {
        draft.assume("order", "Six numbers were read in Voigt order: 11 22 33 23 13 12.");
    }
    let order = *draft.order.insert(order.unwrap_or(Order::Voigt));
    one_for_each_row(found, &found.rows, &order.slots(), draft)
}

/// Whether the line above rows of six numbers is their header, rather than a title of six words.
fn names_columns(heading: &str, rows: usize) -> bool {
    let names = heading.trim_start_matches(['#', '%']).split(is_separator);
    let names: Vec<&str> = names.filter(|name| !name.is_empty()).take(7).collect();
    let are_alike = || names.iter().all(|name| name.chars().next() == names[0].chars().next());
    names.len() == 6 && (rows > 1 || are_alike() || names[0] == "Step")
}

/// The slots of a header that is only indices, such as 11 22 33 12 13 23.
fn index_header(values: &[Value]) -> Option<Vec<usize>> {
    const INDICES: [f64; 9] = [11.0, 12.0, 13.0, 21.0, 22.0, 23.0, 31.0, 32.0, 33.0];
    let slot =
        |value: &Value| INDICES.iter().position(|&i| i == value.number && value.mark.is_none());
    let slots: Vec<usize> = values.iter().map(slot).collect::<Option<_>>()?;
    let has = |slot: usize| slots.contains(&slot) || slots.contains(&transposed(slot));
    (0..9).all(has).then_some(slots)
}

fn one_for_each_row(
    found: &Rows,
    rows: &[Row],
    slots: &[usize],
    draft: &mut Draft,
) -> Result<(), ReadError> {
    for row in rows {
        draft.push(Record::of(row.line, slots, found.of(row)))?;
        if rows.len() > 1 {
            draft.labels.push(row.label.to_owned());
        }
    }
    Ok(())
}
