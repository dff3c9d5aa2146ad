//! The stress blocks of VASP and Quantum ESPRESSO, among the rest of their output.

use super::draft::{Draft, Record};
use super::number::Value;
use super::token::{Token, tokens};
use super::{Layout, Order, Program, ReadError, Unit, after, error_at, numbered, quoted};

type Lines<'a, 'b> = &'b mut dyn Iterator<Item = (usize, &'a str)>;

pub(super) fn read(text: &str) -> Result<Option<Draft>, ReadError> {
    let mut draft = Draft::new(Layout::Table);
    let mut lines = numbered(text).filter(|(_, line)| !line.trim().is_empty());
    let mut vasp_heading = None;
    while let Some((at, line)) = lines.next() {
        let line = line.trim_start();
        let (program, record) = if let Some(rest) = after_in_kb(line) {
            (Program::Vasp, Record::of(at, &Order::Vasp.slots(), &numbers(at, rest, 6)?))
        } else if after(line, "<varray name=\"stress\"").is_some() {
            (Program::Vasp, matrix(at, &mut lines, 3)?)
        } else if is_espresso_heading(line) {
            (Program::Espresso, matrix(at, &mut lines, 6)?)
        } else {
            if after(line, "FORCE on cell").is_some() {
                vasp_heading = Some(at);
            } else if after(line, "Total+kin").is_some() {
                draft.assume("text", "The “in kB” lines were read, not those of “Total+kin.”");
            }
            continue;
        };
        draft.program = Some(program);
        draft.push(record)?;
    }
    if let (None, Some(at)) = (draft.program, vasp_heading) {
        return Err(error_at(at, "this VASP block is in eV. Copy its “in kB” line too"));
    }
    draft.state_unit(Unit::Kilobar);
    Ok(draft.program.map(|_| draft))
}

/// The values of VASP's `in kB` line, also with grep's file name before it.
fn after_in_kb(line: &str) -> Option<&str> {
    let line = line.rsplit_once(':').map_or(line, |parts| parts.1).trim_start();
    let rest = after(after(line, "in")?.trim_start(), "kB")?;
    rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || "-*N".contains(c)).then_some(rest)
}

fn is_espresso_heading(line: &str) -> bool {
    let rest = after(line, "total").and_then(|rest| after(rest.trim_start(), "stress"));
    rest.is_some_and(|rest| after(rest.trim_start(), "(Ry").is_some())
}

/// The matrix in the last three of the `width` columns of the next three lines.
fn matrix(heading: usize, lines: Lines, width: usize) -> Result<Record, ReadError> {
    let mut record = Record::at(heading);
    for row in record.values.chunks_mut(3) {
        let cut_short = || error_at(heading, "the stress block ends before its three rows");
        let (at, line) = lines.next().ok_or_else(cut_short)?;
        let line = line.trim().trim_start_matches("<v>").trim_end_matches("</v>");
        for (slot, value) in row.iter_mut().zip(&numbers(at, line, width)?[width - 3..]) {
            *slot = Some(*value);
        }
    }
    Ok(record)
}

fn numbers(at: usize, line: &str, count: usize) -> Result<Vec<Value>, ReadError> {
    let mut values = Vec::with_capacity(count);
    for token in tokens(line).take(count + 1) {
        match token {
            Token::Number(value, _) => values.push(Value { doubtful: false, ..value }),
            Token::Word(word) if word.contains("**") => {
                return Err(error_at(at, "a value overflowed its field and was printed as stars"));
            }
            Token::Word(word) => {
                return Err(error_at(at, &format!("{} is not a number", quoted(word))));
            }
            _ => {}
        }
    }
    if values.len() != count {
        return Err(error_at(at, &format!("expected {count} numbers in {}", quoted(line))));
    }
    Ok(values)
}
