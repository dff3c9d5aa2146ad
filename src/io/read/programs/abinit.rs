//! ABINIT: its blocks of `sigma(i j)`, and the matrices in which newer versions repeat them.

use super::{Output, Reader, UnitRule, after_words, bracketed_unit, opens_with};
use crate::io::read::draft::Record;
use crate::io::read::{Order, ReadError, Sign, Unit, error_at};

pub(super) const READER: Reader = Reader {
    name: "ABINIT",
    unit: UnitRule::Asked("ABINIT prints stress in Ha/bohr³ or in GPa, as the heading says"),
    sign: Some(Sign::TensionPositive),
    order: Some(Order::Voigt),
    is_banner: |line| line.starts_with(".Version ") && line.contains("of ABINIT"),
    is_heading: |line| {
        sigma_unit(line).is_some()
            || is_matrix_heading(line)
            || line.contains("sigma(1 1)=")
            || line.starts_with("strten")
    },
    read,
    block: "the line “Cartesian components of stress tensor” and the three lines under it",
    advice: "Run a self-consistent calculation with optstress 1",
};

/// The two components on each of a block's three lines, and their places in a matrix.
const LINES: [(&str, &str, [usize; 2]); 3] = [
    ("sigma(1 1)=", "sigma(3 2)=", [0, 7]),
    ("sigma(2 2)=", "sigma(3 1)=", [4, 6]),
    ("sigma(3 3)=", "sigma(2 1)=", [8, 3]),
];

fn read(output: &mut Output) -> Result<(), ReadError> {
    while let Some((at, line)) = output.next_line() {
        let record = if let Some(unit) = sigma_unit(line) {
            sigma_block(output, at).map(|record| record.in_unit(Some(unit)))
        } else if is_matrix_heading(line) {
            output.matrix(3, Unit::HartreePerCubicBohr)
        } else {
            continue;
        };
        // One stress is printed up to four times, in two units.
        if !record.as_ref().is_ok_and(|record| output.draft.ends_with(record)) {
            output.push(record, None)?;
        }
    }
    Ok(())
}

fn sigma_block(output: &mut Output, heading: usize) -> Result<Record, ReadError> {
    let mut record = Record::at(heading);
    let cut_short = || error_at(heading, "the stress block ends before its three rows");
    for (first, second, slots) in LINES {
        let (_, line) = output.next_line().ok_or_else(cut_short)?;
        let halves = line.split_once(first).and_then(|parts| parts.1.split_once(second));
        let (left, right) = halves.ok_or_else(cut_short)?;
        for (slot, value) in slots.into_iter().zip(output.numbers(&format!("{left} {right}"), 2)?) {
            record.values[slot] = Some(value);
        }
    }
    Ok(record)
}

fn sigma_unit(line: &str) -> Option<Unit> {
    let line = line.trim_start_matches('-');
    bracketed_unit(after_words(line, "Cartesian components of stress tensor")?)
}

fn is_matrix_heading(line: &str) -> bool {
    opens_with(line, "cartesian_stress_tensor: # hartree/bohr^3")
        || opens_with(line, "Stress tensor in cartesian coordinates (strten) [Ha/bohr^3]")
}
