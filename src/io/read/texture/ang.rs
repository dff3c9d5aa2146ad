//! EDAX's .ang files: Bunge angles in radians, then x, y, image quality, confidence and phase.

use super::{AngleUnit, Found, Phase, numbers_at};
use crate::io::read::{ReadError, after, numbered};
use crate::model::CrystalFrame;

/// Points that could not be indexed have all their angles at 4π.
const UNINDEXED_ANGLE: f64 = 12.5;

pub(super) fn read(text: &str) -> Result<Option<Found>, ReadError> {
    let mut found = Found::new("ang", Some(CrystalFrame::XAlongA), Some(AngleUnit::Radians));
    let header =
        text.lines().map(str::trim).take_while(|line| line.is_empty() || line.starts_with('#'));
    let (mut number, mut name) = (None, "");
    for line in header.map(|line| line.trim_start_matches(['#', ' ', '\t'])) {
        if let Some(given) = after(line, "Phase").and_then(|rest| rest.trim().parse().ok()) {
            number = Some(given);
        } else if let Some(given) = after(line, "MaterialName") {
            name = given.trim();
        } else if let Some(symmetry) = after(line, "Symmetry").filter(|_| found.phases.len() < 255)
        {
            let number = number.take().unwrap_or(found.phases.len() as u16 + 1);
            let is_hexagonal = ["62", "6", "622", "6/mmm"].contains(&symmetry.trim());
            found.phases.push(Phase { number, name: name.into(), is_hexagonal });
        }
    }
    let only_phase = match &found.phases[..] {
        [] => return Ok(None),
        [only] => Some(f64::from(only.number)),
        _ => None,
    };
    let mut rows = numbered(text)
        .filter(|(_, line)| !line.trim().is_empty() && !line.trim_start().starts_with('#'))
        .peekable();
    while let Some((at, line)) = rows.next() {
        let cells: Vec<&str> = line.split_whitespace().take(8).collect();
        if cells.len() < 8 && rows.peek().is_none() && !found.points.is_empty() {
            found.leave_out_last(at);
            break;
        }
        let [phi1, phi, phi2, confidence, phase] = numbers_at(at, &cells, [0, 1, 2, 6, 7])?;
        // A file with one phase calls it 0.
        let phase = only_phase.unwrap_or(phase);
        let is_marked =
            [phi1, phi, phi2].iter().all(|&angle| (UNINDEXED_ANGLE..12.6).contains(&angle));
        if confidence <= -1.0
            || is_marked
            || phase <= 0.0 && found.phases.iter().all(|p| p.number != 0)
        {
            found.unindexed += 1;
        } else {
            found.push(at, [phi1, phi, phi2], 1.0, phase)?;
        }
    }
    Ok(Some(found))
}
