//! What is peculiar to LAMMPS. Its thermo output is then read as any table or named components.

use super::component::{Component, Family};
use super::token::{cell_value, is_failed_number};
use super::{ReadError, Unit, after, error_at, is_one_of};

/// The openings of lines that only LAMMPS prints.
const SIGNATURES: [&str; 4] = ["LAMMPS (", "thermo_style", "Loop time of", "keywords: ["];
/// Commands that may name components or units without stating them.
const COMMANDS: &str = "thermo_style thermo_modify variable fix fix_modify print compute dump \
    dump_modify if shell change_box log include";

/// If the text is a log, its thermo output and unit style, with every other line left empty.
///
/// A log echoes its script, whose comments and variables speak of units and signs, as in
/// `# GPa, tension positive`, that are not those of the thermo output.
pub(super) fn thermo_output(text: &str) -> Result<Option<String>, ReadError> {
    let is_signature = |line: &str| SIGNATURES.iter().any(|s| after(line.trim(), s).is_some());
    if !text.lines().any(is_signature) {
        return Ok(None);
    }
    let mut output = String::with_capacity(text.len());
    let mut has_pressure = false;
    for line in text.lines().map(without_yaml) {
        let mut words = line.split([' ', '\t', ',', '\'']).filter(|word| !word.is_empty());
        let first = words.next().unwrap_or_default();
        let is_value = |word: &&str| cell_value(word).is_some() || is_failed_number(word);
        let is_thermo = if is_value(&first) {
            words.take(3).all(|word| is_value(&word))
        } else if is_one_of(first, COMMANDS) || line.contains(['#', '"']) {
            false
        } else {
            let is_pressure =
                |word| Component::named(word).is_some_and(|c| c.family == Family::Pressure);
            let names_pressure = is_pressure(first) || words.any(is_pressure);
            has_pressure |= names_pressure;
            names_pressure || is_one_of(first, "step time loop")
        };
        if is_thermo || unit_style(line).is_some() {
            output.push_str(line);
        }
        output.push('\n');
    }
    if !has_pressure {
        let cause = "this LAMMPS log has no stress. Add pxx pyy pzz pxy pxz pyz to thermo_style";
        return Err(ReadError::new("text", cause));
    }
    Ok(Some(output))
}

/// The list in a line of YAML thermo output.
fn without_yaml(line: &str) -> &str {
    let trimmed = line.trim();
    let list = trimmed.strip_prefix("keywords: [").or(trimmed.strip_prefix("- ["));
    list.and_then(|list| list.strip_suffix(']')).unwrap_or(line)
}

/// The style in `units metal` of a log, or in `Unit style : metal` of the screen output.
pub(super) fn unit_style(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let rest = after(line, "units").or_else(|| after(line, "unit style"))?;
    let style = rest.trim_start_matches([' ', '\t', ':']).split([' ', '\t', '#']).next()?;
    is_one_of(style, "lj real metal si cgs electron micro nano").then_some(style)
}

pub(super) fn pressure_unit(line: usize, style: &str) -> Result<Unit, ReadError> {
    Ok(match style.to_ascii_lowercase().as_str() {
        "metal" => Unit::Bar,
        "real" => Unit::Atmosphere,
        "cgs" => Unit::Barye,
        "micro" => Unit::Kilopascal,
        "nano" => Unit::Megapascal,
        "si" | "electron" => Unit::Pascal,
        _ => return Err(error_at(line, "LAMMPS's reduced lj units have no value in GPa")),
    })
}
