//! Quantum ESPRESSO: the `total stress` blocks of pw.x, and the stresses of its XML file.

use super::{Output, Reader, UnitRule, after_words, opens_with};
use crate::io::read::number::Value;
use crate::io::read::{Order, ReadError, Sign, Unit, error_at};

pub(super) const READER: Reader = Reader {
    name: "Quantum ESPRESSO",
    unit: UnitRule::Fixed(Unit::Kilobar),
    sign: Some(Sign::CompressionPositive),
    order: Some(Order::Voigt),
    is_banner: |line| {
        line.starts_with("Program ") && line.contains(" v.") && line.contains(" starts")
            || line.starts_with("<qes:espresso")
    },
    is_heading: |line| {
        is_total_stress(line) || is_xml_stress(line) || line.starts_with("kinetic stress (kbar)")
    },
    read,
    block: "the “total stress” line and the three rows under it",
    advice: "Run pw.x with tstress = .true. in &CONTROL, until it converges",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut is_car_parrinello = false;
    while let Some((at, line)) = output.next_line() {
        let record = if is_total_stress(line) {
            output.matrix(6, Unit::Kilobar)
        } else if is_xml_stress(line) {
            output.matrix(3, Unit::HartreePerCubicBohr)
        } else if is_car_parrinello && opens_with(line, "Total stress (GPa)") {
            return Err(error_at(at, "the stress of cp.x is not read, only that of pw.x"));
        } else {
            is_car_parrinello |= line.starts_with("Program CP ");
            continue;
        };
        output.push(record, None)?;
    }
    Ok(())
}

/// Old versions write `Ryd`.
fn is_total_stress(line: &str) -> bool {
    after_words(line, "total stress (Ry").is_some_and(|rest| rest.to_lowercase().contains("(kbar)"))
        || line.contains("(Ry/bohr**3)") && line.starts_with("total ")
}

/// `<stress>true</stress>` is an echo of the input.
fn is_xml_stress(line: &str) -> bool {
    opens_with(line, "<stress rank=\"2\"")
}

/// Whether a row of six numbers is three in Ry/bohr³ and then the same three in kbar.
pub fn is_block_without_heading(row: &[Value]) -> bool {
    let (rydberg, kilobar) = row.split_at(3);
    let is_same = |(a, b): (&Value, &Value)| {
        let difference = Unit::RydbergPerCubicBohr.to_gigapascal(a.number) - b.number / 10.0;
        difference.abs() <= 1e-3 + 1e-6 * b.number.abs()
    };
    rydberg.iter().any(|value| value.number != 0.0) && rydberg.iter().zip(kilobar).all(is_same)
}
