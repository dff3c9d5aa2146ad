//! FHI-aims: the boxes that hold its analytical or numerical stress.

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::{ReadError, Sign, Unit};

pub(super) const READER: Reader = Reader {
    name: "FHI-aims",
    unit: UnitRule::Fixed(Unit::ElectronvoltPerCubicAngstrom),
    sign: Some(Sign::TensionPositive),
    order: None,
    is_banner: |line| line.starts_with("Invoking FHI-aims"),
    is_heading: |line| is_heading(line) || line.starts_with("Analytical stress tensor components"),
    read,
    block: "the box headed “Analytical stress tensor - Symmetrized”",
    advice: "Set compute_analytical_stress .true. in control.in",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut previous = "";
    while let Some((_, line)) = output.next_line() {
        if is_heading(line) && !previous.contains("Unsymmetrized") {
            let record = output.matrix(3, Unit::ElectronvoltPerCubicAngstrom);
            output.push(record, None)?;
        }
        previous = line;
    }
    Ok(())
}

fn is_heading(line: &str) -> bool {
    opens_with(line, "| Cartesian components [eV/A**3]")
}
