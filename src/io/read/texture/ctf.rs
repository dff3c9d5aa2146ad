//! Oxford's .ctf files: Bunge angles in degrees, with crystal X along a*.

use super::{AngleUnit, Found, Phase, numbers_at};
use crate::io::read::{ReadError, after, error_at, is_one_of, numbered};
use crate::model::CrystalFrame;

pub(super) fn read(text: &str) -> Result<Option<Found>, ReadError> {
    if after(text.trim_start(), "Channel Text File").is_none() {
        return Ok(None);
    }
    let mut found = Found::new("ctf", Some(CrystalFrame::XAlongAStar), Some(AngleUnit::Degrees));
    let mut lines = numbered(text).filter(|(_, line)| !line.trim().is_empty()).peekable();
    let missing = |what: &str| ReadError::new("text", format!("this .ctf file has no {what}"));
    let count = lines.find_map(|(_, line)| after(line, "Phases")?.trim().parse::<u8>().ok());
    for number in 1..=count.ok_or_else(|| missing("line “Phases”"))? {
        // The lattice lengths, its angles, the name, the Laue group.
        let (at, line) = lines.next().ok_or_else(|| missing("line for each phase"))?;
        let [_, _, name, laue, ..] = line.split('\t').take(5).collect::<Vec<_>>()[..] else {
            return Err(error_at(
                at,
                "a phase needs its lattice, name and Laue group, between tabs",
            ));
        };
        let is_hexagonal = ["8", "9"].contains(&laue.trim());
        found.phases.push(Phase { number: number.into(), name: name.trim().into(), is_hexagonal });
    }
    let names: Vec<&str> =
        lines.next().map_or(Vec::new(), |(_, line)| line.split_whitespace().take(100).collect());
    let mut columns = [0; 4];
    for (column, name) in columns.iter_mut().zip(["Euler1", "Euler2", "Euler3", "Phase"]) {
        let position = names.iter().position(|found| is_one_of(found, name));
        *column = position.ok_or_else(|| missing(&format!("column {name}")))?;
    }
    while let Some((at, line)) = lines.next() {
        let cells: Vec<&str> = line.split_whitespace().take(100).collect();
        if cells.len() < names.len() && lines.peek().is_none() && !found.points.is_empty() {
            found.leave_out_last(at);
            break;
        }
        match numbers_at(at, &cells, columns)? {
            [.., 0.0] => found.unindexed += 1,
            [phi1, phi, phi2, phase] => found.push(at, [phi1, phi, phi2], 1.0, phase)?,
        }
    }
    Ok(Some(found))
}
