//! Tells the output of an unknown program from what a person would write. Its numbers are never
//! taken, since nothing says which are the stress, or in what unit, sign and order.

use crate::io::read::component::Component;
use crate::io::read::header::Header;
use crate::io::read::token::{Token, tokens};
use crate::io::read::{ReadError, is_one_of, numbered, quoted};

/// A program shows itself within this many lines.
const MOST_LINES_SEARCHED: usize = 400;
/// People write titles and remarks, but not more kinds of line than this.
const MOST_KINDS_OF_PROSE: usize = 10;
/// What programs say about themselves.
const BANNER_WORDS: &str =
    "version copyright welcome executed executable compiled processors mpi openmp scf cpu";

/// How much a text looks like a program's output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Foreign {
    No,
    /// Too little to refuse it, but enough to explain why it could not be read.
    Perhaps,
    Yes,
}

pub(super) fn judge(text: &str) -> Foreign {
    let mut kinds: Vec<String> = Vec::new();
    let (mut has_banner, mut has_sheet) = (false, false);
    let mut may_name_sample = false;
    let lines = numbered(text).filter(|(_, line)| !line.trim().is_empty());
    for (at, line) in lines.take(MOST_LINES_SEARCHED) {
        let line = line.trim();
        if line.starts_with("<?xml") || line.starts_with("</") {
            return Foreign::Yes;
        }
        // A short line right above numbers may name one of many samples.
        if std::mem::take(&mut may_name_sample)
            && matches!(tokens(line).next(), Some(Token::Number(..)))
        {
            kinds.pop();
        }
        if let Some(header) = Header::parse(at, line) {
            // A spreadsheet's export may have any number of lines about the sample.
            has_sheet |= header.delimiter.is_some() && header.components.len() > 2;
        } else if let Some(words) = prose(line).filter(|_| !has_sheet) {
            has_banner |=
                words.iter().any(|word| is_one_of(word.trim_end_matches('.'), BANNER_WORDS));
            has_banner |= is_one_of(words[0], "program") && !line.contains('"');
            let kind = words.join(" ").replace(char::is_numeric, "");
            if !kinds.contains(&kind) {
                may_name_sample = words.len() <= 3 && !has_banner;
                kinds.push(kind);
            }
        }
    }
    match kinds.len() {
        _ if has_sheet => Foreign::No,
        count if count > MOST_KINDS_OF_PROSE || count > 1 && has_banner => Foreign::Yes,
        4.. => Foreign::Perhaps,
        _ => Foreign::No,
    }
}

/// The words of a line that is not a comment, a row of numbers or a named component.
fn prose(line: &str) -> Option<Vec<&str>> {
    if line.starts_with(['#', '%']) || line.starts_with("//") {
        return None;
    }
    let (mut words, mut numbers, mut run, mut longest_run) = (Vec::new(), 0, 0, 0);
    for token in tokens(line).take(200) {
        match token {
            Token::Number(..) => (numbers, run) = (numbers + 1, run + 1),
            Token::Word(word) if Component::named(word).is_some() => return None,
            Token::Word(word) if word.contains(char::is_alphabetic) => {
                run = 0;
                // A single letter or a name with a digit, as in "Sample B2", counts the rows.
                words.extend((word.len() > 1 && !word.contains(char::is_numeric)).then_some(word));
            }
            _ => {}
        }
        longest_run = longest_run.max(run);
    }
    let is_cells = line.contains(['\t', ';']) || line.contains(',') && !line.contains(", ");
    let is_row = longest_run > 2
        || numbers > 0 && (is_cells || words.len() == 1 && !line.contains(['=', ':']));
    (!is_row && !words.is_empty()).then_some(words)
}

pub(super) fn unknown_file(text: &str) -> ReadError {
    let opening = text.lines().find(|line| line.contains(char::is_alphanumeric)).unwrap_or("");
    let cause = format!(
        "this is not a kind of file that omegalab knows: it starts with {}. If it holds a stress, \
        copy only that block, and give its unit and sign as the program's manual states them",
        quoted(opening)
    );
    ReadError::new("text", cause)
}
