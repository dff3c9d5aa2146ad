//! CASTEP: the boxes headed `Stress Tensor` in a .castep file.

use super::{Output, Reader, UnitRule, after_words, bracketed_unit};
use crate::io::read::{ReadError, Sign, Unit, error_at, is_one_of};

pub(super) const READER: Reader = Reader {
    name: "CASTEP",
    unit: UnitRule::Fixed(Unit::Gigapascal),
    sign: Some(Sign::TensionPositive),
    order: None,
    is_banner: |line| line.starts_with('|') && line.contains("CASTEP version"),
    is_heading: |line| stress_unit(line).is_some() || is_trajectory(line),
    read,
    block: "the whole box headed “Stress Tensor”",
    advice: "Set calculate_stress : true in the .param file",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    // Boxes of the same shape hold the parts of the stress.
    let mut is_total = true;
    while let Some((at, line)) = output.next_line() {
        let title = line.trim_matches(['*', ' ']);
        if line.starts_with("***") && !title.is_empty() {
            is_total = title.split(' ').all(|word| is_one_of(word, "symmetrised stress tensor"));
        } else if let Some(unit) = stress_unit(line).filter(|_| is_total) {
            let record = output.matrix(3, unit);
            output.push(record, None)?;
        } else if is_trajectory(line) {
            let cause = "CASTEP's .geom and .md files are not read. Give the .castep file";
            return Err(error_at(at, cause));
        }
    }
    Ok(())
}

fn stress_unit(line: &str) -> Option<Unit> {
    bracketed_unit(after_words(line, "* Cartesian components")?)
}

fn is_trajectory(line: &str) -> bool {
    line.ends_with("<-- E") || line.ends_with("<-- S")
}
