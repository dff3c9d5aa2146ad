//! Which columns of a measured run hold the pressure, the fraction and its error.

use super::Measurement;
use crate::io::read::sheet::{Separator, number, words_of};
use crate::io::read::{ReadError, Unit, error_at, is_one_of, quoted};

const PRESSURE: &str = "p pressure pressures press druck pression";
const OMEGA: &str = "ω omega w";
const ALPHA: &str = "α alpha";
const SHARE: &str =
    "fraction fractions frac c f x vf share amount content percent pct vol wt anteil phase";
const ERROR: &str =
    "err error errors uncertainty unc sigma σ sd std stdev esd se δ delta dp dc df dx";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Holds {
    Pressure,
    Omega,
    Alpha,
    /// A share that names no phase.
    Share,
    /// The error of whatever its name says, or else of the column before it.
    Error,
    Other,
}

impl Holds {
    fn named(name: &str) -> Self {
        let words = words_of(&name.replace('ω', " ω ").replace('α', " α ").replace('Δ', " δ "));
        let has = |names| words.iter().any(|word| is_one_of(word, names));
        match () {
            _ if has(ERROR) || name.contains('±') => Self::Error,
            _ if has(PRESSURE) || words.len() == 1 && unit_in(name).is_some() => Self::Pressure,
            // Lattice parameters and volumes of the phases are not shares of them.
            _ if has("a å angstrom nm lattice strain v") && !has(SHARE_WORDS)
                || has("å angstrom") =>
            {
                Self::Other
            }
            _ if has(OMEGA) => Self::Omega,
            _ if has(ALPHA) => Self::Alpha,
            _ if has(SHARE) || name.contains('%') => Self::Share,
            _ => Self::Other,
        }
    }
}

const SHARE_WORDS: &str = "fraction frac percent";

fn unit_in(name: &str) -> Option<Unit> {
    name.split(|c: char| !c.is_alphabetic()).find_map(Unit::spelled)
}

pub(super) struct Columns {
    pub count: usize,
    pub pressure: usize,
    pub fraction: usize,
    pub error: Option<usize>,
    pub unit: Option<Unit>,
    pub is_percent: bool,
    /// The column holds the share of α.
    pub is_alpha: bool,
    /// The lines of the header and its units.
    pub lines: Vec<usize>,
}

impl Columns {
    /// From the lines above the first row, or else from the places of that row's numbers.
    pub fn find(
        above: &[(usize, &str)],
        separator: Separator,
        (first, row): (usize, &str),
        run: &mut Measurement,
    ) -> Result<Self, ReadError> {
        let cells = separator.cells(row);
        let is_header = |names: &Vec<&str>| {
            let holds: Vec<Holds> = names.iter().map(|name| Holds::named(name)).collect();
            let fits =
                names.len() == cells.len() || separator != Separator::Spaces && names.len() > 1;
            fits && holds.contains(&Holds::Pressure)
                && names
                    .iter()
                    .any(|name| unit_in(name).is_none() && name.contains(char::is_alphabetic))
                || fits && holds.contains(&Holds::Omega)
        };
        let mut headers = above
            .iter()
            .enumerate()
            .rev()
            .map(|(index, (_, line))| (index, separator.names(line, cells.len())));
        if let Some((index, names)) = headers.find(|(_, names)| is_header(names)) {
            let units =
                above.get(index + 1).map(|&(at, line)| (at, separator.names(line, names.len())));
            let units = units.filter(|(_, units)| {
                units.iter().any(|unit| unit_in(unit).is_some() || unit.contains('%'))
            });
            return Self::named(above[index].0, &names, units, run);
        }
        let numbers: Vec<usize> =
            (0..cells.len()).filter(|&i| number(cells[i]).is_some()).collect();
        let sentence = match numbers.len() {
            2 => "The columns were read as the pressure and the share of ω.",
            3 => "The columns were read as the pressure, the share of ω and its error.",
            count => {
                let cause = format!(
                    "nothing says what the {count} columns hold. Head them, as in “P (GPa), ω fraction, \
                    error”. With decimal commas, separate the cells by semicolons or tabs"
                );
                return Err(error_at(first, &cause));
            }
        };
        run.assume("text", sentence);
        let (pressure, fraction, error) = (numbers[0], numbers[1], numbers.get(2).copied());
        // A title such as "He, up to 12 GPa" may name a unit, but not that of a column.
        let last = above.last().map(|&(at, line)| (at, separator.names(line, cells.len())));
        let units = last.filter(|(_, units)| {
            units.len() == cells.len() && !units[pressure].contains(char::is_numeric)
        });
        let unit = units.as_ref().and_then(|(_, units)| unit_in(units[pressure]));
        let is_percent = units.as_ref().is_some_and(|(_, units)| units[fraction].contains('%'));
        let lines = units.filter(|_| unit.is_some()).map(|(at, _)| at).into_iter().collect();
        Ok(Self {
            count: cells.len(),
            pressure,
            fraction,
            error,
            unit,
            is_percent,
            is_alpha: false,
            lines,
        })
    }

    fn named(
        at: usize,
        names: &[&str],
        units: Option<(usize, Vec<&str>)>,
        run: &mut Measurement,
    ) -> Result<Self, ReadError> {
        let holds: Vec<Holds> = names.iter().map(|name| Holds::named(name)).collect();
        let all = |wanted: Holds| -> Vec<usize> {
            (0..names.len()).filter(|&i| holds[i] == wanted).collect()
        };
        let one = |found: &[usize], what: &str, example: &str| match *found {
            [column] => Ok(column),
            [] => Err(error_at(at, &format!("no column is named as {what}, such as “{example}”"))),
            [a, b, ..] => {
                let [a, b] = [a, b]
                    .map(|column| format!("column {}, {},", column + 1, quoted(names[column])));
                Err(error_at(
                    at,
                    &format!("both {a} and {b} may hold {what}. Give each run by itself"),
                ))
            }
        };
        let pressure = one(&all(Holds::Pressure), "the pressure", "P (GPa)")?;
        let lone = if names.len() == 2 { all(Holds::Other) } else { Vec::new() };
        let shares = [all(Holds::Omega), all(Holds::Share), all(Holds::Alpha), lone]
            .into_iter()
            .find(|found| !found.is_empty());
        let fraction = one(&shares.unwrap_or_default(), "the share of ω", "ω fraction")?;
        let is_own_error = |&column: &usize| {
            let words = words_of(names[column]);
            let is_pressure = unit_in(names[column]).is_some()
                || words.iter().any(|w| is_one_of(w, PRESSURE) || w == "dp");
            let names_share = words.iter().any(|w| is_one_of(w, OMEGA) || is_one_of(w, SHARE));
            !is_pressure
                && (column == fraction + 1
                    || names_share
                    || names.len() == 3 && column != pressure + 1)
        };
        let error = all(Holds::Error).into_iter().find(is_own_error);

        let is_used =
            |column: &usize| [Some(pressure), Some(fraction), error].contains(&Some(*column));
        let unused =
            (0..names.len()).filter(|column| !is_used(column) && !names[*column].is_empty());
        let unused: Vec<String> = unused.take(10).map(|column| quoted(names[column])).collect();
        if !unused.is_empty() {
            run.assume(
                "text",
                format!("The fit does not use these columns: {}.", unused.join(", ")),
            );
        }
        let name = quoted(names[fraction]);
        match holds[fraction] {
            Holds::Alpha => {
                run.assume("text", format!("{name} is the share of α, so the rest was taken as ω."))
            }
            Holds::Other => run.assume("text", format!("{name} was read as the share of ω.")),
            _ => {}
        }
        let written = |column: usize| {
            let unit = units.as_ref().and_then(|(_, units)| units.get(column).copied());
            format!("{} {}", names[column], unit.unwrap_or(""))
        };
        let share = written(fraction);
        Ok(Self {
            count: names.len(),
            pressure,
            fraction,
            error,
            unit: unit_in(&written(pressure)),
            is_percent: share.contains('%')
                || words_of(&share).iter().any(|word| is_one_of(word, "percent pct")),
            is_alpha: holds[fraction] == Holds::Alpha,
            lines: [at].into_iter().chain(units.as_ref().map(|units| units.0)).collect(),
        })
    }
}
