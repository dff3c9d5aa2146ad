//! The commands of a LAMMPS script, as its log echoes them.

use crate::io::read::{ReadError, Unit, after, error_at, is_one_of};

/// Commands that may name components or units without stating them.
const COMMANDS: &str = "thermo_style thermo_modify variable fix fix_modify print compute dump \
    dump_modify if shell change_box log include";

pub(super) fn is_command(line: &str) -> bool {
    line.split_whitespace().next().is_some_and(|word| is_one_of(word, COMMANDS))
}

/// The number of values on each line that a `fix print` writes to the log, if it writes only values.
pub(super) fn printed_width(line: &str) -> Option<usize> {
    let (command, rest) = line.split_once(['"', '\''])?;
    let (text, keywords) = rest.rsplit_once(['"', '\''])?;
    let command: Vec<&str> = command.split_whitespace().take(5).collect();
    let keywords: Vec<&str> = keywords.split_whitespace().collect();
    let is_shown = !keywords.windows(2).any(|pair| pair == ["screen", "no"]);
    (matches!(command[..], ["fix", _, _, "print", _]) && is_shown)
        .then(|| text.split_whitespace().count())
}

/// The style in `units metal` of a log, or in `Unit style : metal` of the screen output.
pub fn unit_style(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let rest = after(line, "units").or_else(|| after(line, "unit style"))?;
    let style = rest.trim_start_matches([' ', '\t', ':']).split([' ', '\t', '#']).next()?;
    is_one_of(style, "lj real metal si cgs electron micro nano").then_some(style)
}

pub fn pressure_unit(line: usize, style: &str) -> Result<Unit, ReadError> {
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
