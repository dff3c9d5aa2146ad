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
use foreign::{Foreign, unknown_file};

/// Tries the layouts from the most to the least specific.
pub(super) fn read(text: &str, options: &Options) -> Result<Draft, ReadError> {
    let foreign = foreign::judge(text);
    if foreign == Foreign::Yes {
        return Err(unknown_file(text));
    }
    let order = options.order.or(options.source.and_then(|source| source.reader().order));
    if let Some(draft) = tables::read(text, options.order, order)? {
        return Ok(draft);
    }
    if let Some(draft) = named::read(text)? {
        return Ok(draft);
    }
    bare::read(text, order).map_err(|error| match foreign {
        Foreign::Perhaps if error.about == "text" => {
            ReadError::new("text", format!("{}. The first obstacle: {error}", unknown_file(text)))
        }
        _ => error,
    })
}
