//! Accounts for every column of a table that looks like a stress.

use crate::io::read::component::{Component, Family, digits_of, names_stress};
use crate::io::read::draft::{Draft, MATRIX, transposed};
use crate::io::read::header::Header;
use crate::io::read::{Order, ReadError, error_at, quoted};

/// Places columns that are numbered in a row, as `s1` to `s6`, or that count from 0.
pub(super) fn renumber(
    header: &mut Header,
    chosen: Option<Order>,
    likely: Option<Order>,
    draft: &mut Draft,
) -> Result<(), ReadError> {
    let width = match header.family() {
        Some(Family::Numbered) => 1,
        Some(Family::Stress) => 2,
        _ => return Ok(()),
    };
    let numbered = header.names.iter().enumerate().filter_map(|(column, name)| {
        let (digits, unit) = digits_of(name).filter(|(digits, _)| digits.len() == width)?;
        Some((digits, column, unit))
    });
    let mut columns: Vec<_> = numbered.collect();
    columns.sort_by(|a, b| a.0.cmp(&b.0));
    let digits: Vec<usize> = columns.iter().flat_map(|column| column.0.clone()).collect();
    let counts = |from: usize, to: usize| digits.iter().copied().eq(from..=to);
    let slots: Vec<usize> = match width {
        2 if !digits.starts_with(&[0]) => return Ok(()),
        2 if digits.iter().all(|&digit| digit < 3) => {
            draft.assume("text", "The indices count from 0, so 00 was read as σ11.");
            digits.chunks(2).map(|pair| 3 * pair[0] + pair[1]).collect()
        }
        1 if counts(0, 8) || counts(1, 9) => MATRIX.to_vec(),
        1 if counts(0, 5) || counts(1, 6) && chosen.is_some() => {
            let cause = "programs that number six components from 0 differ in the order of the \
                shears. Give the order";
            let unknown = || ReadError::new("order", format!("line {}: {cause}", header.line));
            draft.order.insert(likely.ok_or_else(unknown)?).slots().to_vec()
        }
        1 if counts(0, 2) => {
            draft.assume_numbered(false);
            vec![0, 4, 8]
        }
        1 if digits.iter().all(|digit| (1..=6).contains(digit)) => {
            draft.assume_numbered(digits.iter().any(|&digit| digit > 3));
            return Ok(());
        }
        _ => {
            let cause = "the numbers in these columns' names fit no tensor. Name each component \
                by its two axes, as in s11 or sxy, and rename any other column";
            return Err(error_at(header.line, cause));
        }
    };
    let placed = columns.into_iter().zip(slots);
    header.components = placed
        .map(|((_, column, unit), slot)| (column, Component { unit, ..Component::at(slot) }))
        .collect();
    Ok(())
}

/// Lists the columns that look like a stress and are not read. If the tensor lacks a component
/// that one of them may hold, it is refused.
pub(super) fn account_for_unused(header: &Header, draft: &mut Draft) -> Result<(), ReadError> {
    if header.names.iter().any(|name| super::headings::is_ellipsis(name)) {
        return Err(error_at(
            header.line,
            "“...” hides some columns. Print or save the whole table",
        ));
    }
    let is_read = |column: usize| header.components.iter().any(|(read, _)| *read == column);
    let unused = header.names.iter().enumerate().filter(|&(column, name)| {
        !is_read(column) && (Component::named(name).is_some() || names_stress(name))
    });
    let unused: Vec<&str> = unused.map(|(_, name)| *name).collect();
    let has = |slot: usize| {
        header.components.iter().any(|(_, c)| c.slot == slot || c.slot == transposed(slot))
    };
    let is_missing = |name: &&&str| {
        let component = Component::named(name).or_else(|| Component::named(last_two(name)));
        component.is_some_and(|c| c.family != Family::Numbered && !has(c.slot))
    };
    if let Some(name) = unused.iter().find(is_missing) {
        let cause = format!(
            "the column {} may hold a component that the others lack. Name them all in one way, \
            such as s11 and s12, or remove it",
            quoted(name)
        );
        return Err(error_at(header.line, &cause));
    }
    let listed: Vec<String> = unused.iter().take(6).map(|name| quoted(name)).collect();
    let more = if unused.len() > listed.len() { " and more" } else { "" };
    if !listed.is_empty() {
        draft.assume("text", &format!("These columns were left out: {}{more}.", listed.join(", ")));
    }
    Ok(())
}

/// The last two characters of a name, as the indices of a component.
fn last_two(name: &str) -> &'static str {
    const PAIRS: [&str; 9] = ["xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz"];
    let name =
        name.split([' ', '(', '[']).rfind(|word| word.ends_with(|c| "123xyzXYZ".contains(c)));
    let mut axes = name.unwrap_or("").chars().rev().map(|c| "123xyzXYZ".find(c).map(|i| i % 3));
    match (axes.next().flatten(), axes.next().flatten()) {
        (Some(j), Some(i)) => PAIRS[3 * i + j],
        _ => "",
    }
}
