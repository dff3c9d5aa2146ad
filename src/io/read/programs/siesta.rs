//! SIESTA: its Voigt lines, or else its matrices. It prints one step's stress in several forms.

use super::{Output, Reader, UnitRule, after_words, bracketed_unit};
use crate::io::read::{Order, ReadError, Sign, Unit};

pub(super) const READER: Reader = Reader {
    name: "SIESTA",
    unit: UnitRule::Asked("SIESTA prints its Voigt lines in kbar, and its matrices in eV/Å³"),
    sign: Some(Sign::TensionPositive),
    order: None,
    is_banner: |line| line.starts_with("Siesta Version") || line.contains("WELCOME TO SIESTA"),
    is_heading: |line| heading(line).is_some() || line.starts_with("siesta: "),
    read,
    block: "a line that starts with “Stress-tensor-Voigt”, or “Stress tensor” with its three rows",
    advice: "Let at least one step converge",
};

/// Where a text has several forms, the greatest is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Block {
    Static,
    /// With the kinetic part of the ions.
    Total,
    /// The total stress on one line.
    Voigt,
}

/// Newer versions print the Voigt line in another order, and say so.
const HEADINGS: [(&str, Block, Option<Order>); 4] = [
    ("Stress-tensor-Voigt", Block::Voigt, Some(Order::Vasp)),
    ("Stress tensor Voigt[x,y,z,yz,xz,xy]", Block::Voigt, Some(Order::Voigt)),
    ("siesta: Stress tensor (total)", Block::Total, None),
    ("siesta: Stress tensor (static)", Block::Static, None),
];

fn read(output: &mut Output) -> Result<(), ReadError> {
    let (mut best, mut has_total) = (Block::Static, false);
    while let Some((_, line)) = output.next_line() {
        let Some((block, order, unit, values)) = heading(line) else { continue };
        has_total |= block == Block::Total;
        if block < best {
            continue;
        }
        let record = match order {
            Some(order) => output.vector(values, &order.slots(), unit),
            None => output.matrix(3, unit),
        };
        if block > best && record.is_ok() {
            best = block;
            output.draft.records.clear();
        }
        output.push(record, None)?;
    }
    if has_total {
        let sentence =
            "The total stress was read, which has the ions' kinetic part, not the static.";
        output.draft.assume("text", sentence);
    }
    Ok(())
}

/// A heading's block, order and unit, and the rest of its line.
fn heading(line: &str) -> Option<(Block, Option<Order>, Unit, &str)> {
    HEADINGS.iter().find_map(|&(words, block, order)| {
        let rest = after_words(line, words)?;
        Some((block, order, bracketed_unit(rest)?, rest.split_once(')')?.1))
    })
}
