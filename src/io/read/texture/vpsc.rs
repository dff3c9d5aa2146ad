//! VPSC's texture files: three lines of text, a convention and a count, then angles and weights.

use super::{AngleUnit, Found, numbers_at};
use crate::io::read::{ReadError, error_at, numbered, sheet};
use crate::model::CrystalFrame;

/// The letter of Bunge's, Kocks's or Roe's angles, and the number of grains.
fn convention(line: &str) -> Option<(char, usize)> {
    let mut chars = line.trim_start().chars();
    let letter = chars.next()?.to_ascii_uppercase();
    let count =
        chars.as_str().split([' ', '\t', ',']).find(|word| !word.is_empty())?.parse().ok()?;
    "BKR".contains(letter).then_some((letter, count))
}

pub(super) fn read(text: &str) -> Result<Option<Found>, ReadError> {
    // In a table, the same line would be a label and its first number.
    let is_heading = |line: &str| convention(line).is_some() && !sheet::is_row(line, 3);
    if !text.lines().take(8).any(is_heading) {
        return Ok(None);
    }
    let mut found = Found::new("vpsc", Some(CrystalFrame::XAlongA), Some(AngleUnit::Degrees));
    let mut lines = numbered(text).filter(|(_, line)| !line.trim().is_empty()).peekable();
    let (mut textures, mut letter, mut lines_after) = (0, 'B', 0);
    while let Some((heading, line)) = lines.next() {
        let Some((given, count)) = convention(line).filter(|_| is_heading(line)) else {
            lines_after += usize::from(sheet::is_row(line, 4));
            continue;
        };
        // A title such as "R 12" is followed by more text, and the true heading by rows.
        if lines.peek().is_some_and(|(_, next)| !sheet::is_row(next, 3)) {
            continue;
        }
        (textures, letter, lines_after) = (textures + 1, given, 0);
        found.points.clear();
        for read in 0..count {
            let short = || {
                error_at(
                    heading,
                    &format!("this line counts {count} grains, but only {read} follow"),
                )
            };
            let (at, row) = lines.next().ok_or_else(short)?;
            let mut cells = sheet::Separator::of(row).cells(row);
            // Fortran takes any run of separators as one.
            cells.retain(|cell| !cell.is_empty());
            let [a, b, c, weight] = numbers_at(at, &cells, [0, 1, 2, 3])?;
            let bunge = match letter {
                'K' => [a + 90.0, b, 90.0 - c],
                'R' => [a + 90.0, b, c - 90.0],
                _ => [a, b, c],
            };
            found.push(at, bunge, weight, 0.0)?;
        }
    }
    if letter != 'B' {
        let name = if letter == 'K' { "Kocks" } else { "Roe" };
        found
            .assume("text", format!("The file has {name} angles, which were turned into Bunge's."));
    }
    if textures > 1 {
        found.assume("text", format!("The file holds {textures} textures, and the last was read."));
    }
    if lines_after > 0 {
        found.assume(
            "text",
            format!("Rows beyond the file's count of grains were left out: {lines_after}."),
        );
    }
    Ok((textures > 0).then_some(found))
}
