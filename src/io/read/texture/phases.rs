//! Which of a map's phases to read.

use super::Found;
use crate::io::read::{ReadError, quoted};

pub(super) struct Phase {
    pub number: u16,
    pub name: String,
    pub is_hexagonal: bool,
}

/// Keeps the points of the chosen phase, or of the only hexagonal one, and returns its name.
pub(super) fn keep_one(
    found: &mut Found,
    chosen: Option<u16>,
) -> Result<Option<String>, ReadError> {
    let mut counts = [0_usize; 256];
    found.points.iter().for_each(|point| counts[usize::from(point.phase)] += 1);
    let total = found.points.len();
    let declared = |number: u16| found.phases.iter().find(|phase| phase.number == number);
    let describe = |&number: &u16| {
        let name =
            declared(number).map_or(String::new(), |phase| format!(" {}", quoted(&phase.name)));
        format!("phase {number}{name} with {} points", counts[usize::from(number)])
    };
    let list =
        |numbers: &[u16]| numbers.iter().take(8).map(describe).collect::<Vec<_>>().join(", ");
    let present: Vec<u16> = (0..256).filter(|&number| counts[usize::from(number)] > 0).collect();
    // A table declares no phases, so any of its own may be the hexagonal one.
    let may_be = |number: &u16| {
        declared(*number).map_or(found.phases.is_empty(), |phase| phase.is_hexagonal)
    };
    let hexagonal: Vec<u16> = present.iter().copied().filter(may_be).collect();
    let number = match (chosen, &hexagonal[..]) {
        _ if total == 0 => return Ok(None),
        (_, []) => {
            let cause = format!("no phase is hexagonal, as α is: the file has {}", list(&present));
            return Err(ReadError::new("text", cause));
        }
        (Some(number), _) if hexagonal.contains(&number) => number,
        (None, &[number]) => number,
        (None, _) => {
            let cause = format!("several phases may be α: {}. Choose one", list(&hexagonal));
            return Err(ReadError::new("phase", cause));
        }
        (Some(number), _) => {
            let cause =
                format!("{number} is not a hexagonal phase here. Choose from {}", list(&hexagonal));
            return Err(ReadError::new("phase", cause));
        }
    };
    let name = declared(number).map(|phase| phase.name.clone());
    found.points.retain(|point| point.phase == number);
    let (others, unindexed) = (total - found.points.len(), found.unindexed);
    if others > 0 {
        found.assume("text", format!("Points of other phases were left out: {others}."));
    }
    if unindexed > 0 {
        found.assume("text", format!("Points that are not indexed were left out: {unindexed}."));
    }
    Ok(name)
}
