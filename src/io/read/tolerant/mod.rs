//! What people type, paste or save from a spreadsheet. Every number is accounted for: it is read,
//! or said to be left out, or the text is refused.

mod bare;
mod columns;
mod foreign;
mod headings;
mod named;
mod rows;
mod tables;

use super::draft::Draft;
use super::{Options, ReadError};

/// Tries the layouts from the most to the least specific.
pub(super) fn read(text: &str, options: &Options) -> Result<Draft, ReadError> {
    foreign::refuse_unknown_program(text)?;
    let order = options.order.or(options.source.and_then(|source| source.reader().order));
    if let Some(draft) = tables::read(text, options.order, order)? {
        return Ok(draft);
    }
    named::read(text)?.map_or_else(|| bare::read(text, order), Ok)
}
