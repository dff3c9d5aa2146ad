//! ABACUS: the `TOTAL-STRESS` blocks of a running_*.log.

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::{ReadError, Sign, Unit, error_at};

pub(super) const READER: Reader = Reader {
    name: "ABACUS",
    unit: UnitRule::Fixed(Unit::Kilobar),
    sign: Some(Sign::CompressionPositive),
    order: None,
    is_banner: |line| {
        line.starts_with("WELCOME TO ABACUS")
            || line == "Atomic-orbital Based Ab-initio Computation at UStc"
    },
    is_heading: |line| is_total_stress(line) || line == "MD STRESS (KBAR)" || is_dump(line),
    read,
    block: "the line “TOTAL-STRESS (KBAR)” and the three rows under it",
    advice: "Set cal_stress 1 in INPUT, and give the running_*.log",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    while let Some((at, line)) = output.next_line() {
        if is_total_stress(line) {
            let record = output.matrix(3, Unit::Kilobar);
            output.push(record, None)?;
        } else if is_dump(line) {
            return Err(error_at(at, "ABACUS's MD_dump is not read. Give the running_md.log"));
        }
    }
    Ok(())
}

fn is_total_stress(line: &str) -> bool {
    opens_with(line.trim_start_matches('#'), "TOTAL-STRESS (KBAR)")
}

fn is_dump(line: &str) -> bool {
    line.starts_with("MDSTEP:") || line == "VIRIAL (KBAR)"
}
