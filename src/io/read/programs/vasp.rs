//! VASP: the `in kB` lines of an OUTCAR, and the stresses of a vasprun.xml.

use super::{Output, Reader, UnitRule, after_words, opens_with};
use crate::io::read::{Order, ReadError, Sign, Unit, after};

pub(super) const READER: Reader = Reader {
    name: "VASP",
    unit: UnitRule::Fixed(Unit::Kilobar),
    sign: Some(Sign::CompressionPositive),
    order: Some(Order::Vasp),
    is_banner: |line| {
        after(line, "vasp.").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
            || line == "<modeling>"
    },
    is_heading: |line| {
        after_in_kb(line).is_some()
            || is_xml_stress(line)
            || ["FORCE on cell =", "ML FORCE on cell", "Total+kin"]
                .iter()
                .any(|w| opens_with(line, w))
            || line.starts_with("Direction ") && opens_with(line, "Direction XX YY ZZ XY YZ ZX")
    },
    read,
    block: "the line that starts with “in kB”, as the lines above it are in eV",
    advice: "Set ISIF = 2 or higher in the INCAR, and let at least one ionic step finish",
};

const FORCE_FIELD: &str = "force field";

fn read(output: &mut Output) -> Result<(), ReadError> {
    let (mut is_force_field, mut has_force_field) = (false, false);
    while let Some((_, line)) = output.next_line() {
        if let Some(values) = after_in_kb(line) {
            let record = output.vector(values, &Order::Vasp.slots(), Unit::Kilobar);
            // A machine-learned force field prints its stress first, then DFT may redo the step.
            let follows_force_field = output.draft.labels.last().is_some_and(|l| l == FORCE_FIELD);
            if record.is_ok() && follows_force_field && !is_force_field {
                output.draft.records.pop();
                output.draft.labels.pop();
                let sentence = "Where a step has both, the DFT stress was read and the force \
                    field's was left out.";
                output.draft.assume("text", sentence);
            }
            output.push(record, Some(if is_force_field { FORCE_FIELD } else { "DFT" }.into()))?;
            is_force_field = false;
        } else if is_xml_stress(line) {
            let record = output.matrix(3, Unit::Kilobar);
            output.push(record, None)?;
        } else if opens_with(line, "ML FORCE on cell") {
            (is_force_field, has_force_field) = (true, true);
        } else if opens_with(line, "FORCE on cell") {
            is_force_field = false;
        } else if opens_with(line, "Total+kin") {
            output.draft.assume("text", "The “in kB” lines were read, not those of “Total+kin.”");
        }
    }
    match has_force_field {
        true => output.draft.label_name = "Stress from".into(),
        false => output.draft.labels.clear(),
    }
    Ok(())
}

fn after_in_kb(line: &str) -> Option<&str> {
    let rest = after_words(line, "in kB")?;
    let first = rest.trim_start();
    (first.starts_with(|c: char| c.is_ascii_digit() || "-*".contains(c))
        || first.starts_with("NaN"))
    .then_some(rest)
}

fn is_xml_stress(line: &str) -> bool {
    opens_with(line, "<varray name=\"stress\"")
}
