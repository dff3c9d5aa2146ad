//! A table of Bunge angles, as from MTEX or a spreadsheet.

use super::{AngleUnit, Found, numbers_at};
use crate::io::read::sheet::{Separator, first_row, is_blank, is_comment, words_of};
use crate::io::read::{ReadError, error_at, is_one_of, numbered, quoted};

/// Angles of these kinds are not Bunge's, although they may have the same names.
const OTHER_CONVENTIONS: &str = "kocks roe matthies canova rodrigues quaternion quaternions";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Angle(usize),
    Weight,
    Phase,
    Other,
}

impl Column {
    fn named(name: &str) -> Self {
        let name = name.replace(['φ', 'Φ', 'ϕ'], "phi").replace("varphi", "phi");
        let mut words = words_of(&name);
        words.retain(|word| {
            !is_one_of(word, "deg degree degrees rad radian radians in angle bunge mean")
        });
        match words.concat().as_str() {
            "phi1" | "euler1" | "eulerphi1" => Self::Angle(0),
            "phi" | "euler2" | "eulerphi" => Self::Angle(1),
            "phi2" | "euler3" | "eulerphi2" => Self::Angle(2),
            "phase" | "phaseid" => Self::Phase,
            name if is_one_of(name, "w wt weight weights volume volumefraction fraction area") => {
                Self::Weight
            }
            _ => Self::Other,
        }
    }
}

pub(super) fn read(text: &str) -> Result<Found, ReadError> {
    let mut found = Found::new("table", None, None);
    let lines = || numbered(text).filter(|(_, line)| !is_blank(line));
    let Some((first, row)) = first_row(text, 3) else {
        let cause = "no orientations were found. Give an .ang, .ctf or VPSC file, or a table whose \
            columns are named phi1, Phi and phi2";
        return Err(ReadError::new("text", cause));
    };
    let separator = Separator::of(row);
    let width = separator.cells(row).len();
    let above: Vec<(usize, &str)> = lines().take_while(|&(at, _)| at < first).collect();
    found.angles = stated_unit(&above)?;
    let columns = columns(&mut found, &above, separator, (first, width))?;
    let place = |wanted: Column| columns.iter().position(|&column| column == wanted);
    let angles = [0, 1, 2].map(|angle| place(Column::Angle(angle)).unwrap_or(angle));
    let (weight, phase) = (place(Column::Weight), place(Column::Phase));

    for (at, line) in lines().filter(|&(at, line)| at >= first && !is_comment(line)) {
        let cells = separator.cells(line);
        if cells.len() > columns.len() || separator == Separator::Spaces && cells.len() != width {
            let cause = format!("the row has {} cells, but the first has {width}", cells.len());
            return Err(error_at(at, &cause));
        }
        // MTEX writes NaN for a point that is not indexed.
        if angles.iter().all(|&column| cells.get(column).is_some_and(|cell| is_one_of(cell, "nan")))
        {
            found.unindexed += 1;
            continue;
        }
        let optional = |column: Option<usize>, otherwise| {
            column.map_or(Ok([otherwise]), |c| numbers_at(at, &cells, [c]))
        };
        let ([weight], [phase]) = (optional(weight, 1.0)?, optional(phase, 0.0)?);
        found.push(at, numbers_at(at, &cells, angles)?, weight, phase)?;
    }
    Ok(found)
}

fn stated_unit(above: &[(usize, &str)]) -> Result<Option<AngleUnit>, ReadError> {
    let mut unit = None;
    for &(at, line) in above {
        for word in words_of(&line.replace('°', " deg ")) {
            if is_one_of(&word, OTHER_CONVENTIONS) {
                let cause =
                    "are not Bunge's angles, which a table must hold. VPSC files may have others";
                return Err(error_at(at, &format!("the numbers under {} {cause}", quoted(line))));
            }
            let is_radians = is_one_of(&word, "rad radian radians");
            if is_radians || is_one_of(&word, "deg degree degrees") {
                unit = Some(if is_radians { AngleUnit::Radians } else { AngleUnit::Degrees });
            }
        }
    }
    Ok(unit)
}

/// What each column holds, by the header or else by its place.
fn columns(
    found: &mut Found,
    above: &[(usize, &str)],
    separator: Separator,
    (first, width): (usize, usize),
) -> Result<Vec<Column>, ReadError> {
    for &(at, line) in above.iter().rev() {
        let names = separator.names(line, width);
        let mut columns: Vec<Column> = names.iter().map(|name| Column::named(name)).collect();
        let count = |wanted: Column| columns.iter().filter(|&&column| column == wanted).count();
        let angles = [0, 1, 2].map(|angle| count(Column::Angle(angle)));
        if angles == [0; 3] {
            continue;
        }
        if angles != [1; 3] || count(Column::Weight) > 1 {
            let cause = "the header must name phi1, Phi and phi2 once each, and at most one weight";
            return Err(error_at(at, cause));
        }
        let unused = names
            .iter()
            .zip(&columns)
            .filter(|(name, column)| **column == Column::Other && !name.is_empty());
        let unused: Vec<String> = unused.take(10).map(|(name, _)| quoted(name)).collect();
        if !unused.is_empty() {
            found.assume("text", format!("These columns were left out: {}.", unused.join(", ")));
        }
        if count(Column::Weight) == 0 {
            found.assume("text", "No column is a weight, so all orientations count equally.");
        }
        if width > columns.len() {
            let cause = format!("the row has {width} cells, but the header has {}", columns.len());
            return Err(error_at(first, &cause));
        }
        columns.resize(columns.len().max(width), Column::Other);
        return Ok(columns);
    }
    let is_header = |&&(_, line): &&(usize, &str)| {
        separator != Separator::Spaces && separator.cells(line).len() == width
    };
    let (columns, sentence) = match width {
        3 => (3, "The three columns were read as Bunge's φ1, Φ and φ2."),
        _ => (4, "The four columns were read as Bunge's φ1, Φ and φ2, and a weight."),
    };
    if width > 4 || above.last().filter(is_header).is_some() {
        let cause = format!(
            "nothing says which of the {width} columns hold the angles. Head them phi1, Phi and phi2"
        );
        return Err(error_at(first, &cause));
    }
    found.assume("text", sentence);
    Ok([Column::Angle(0), Column::Angle(1), Column::Angle(2), Column::Weight][..columns].to_vec())
}
