//! What the words above or before some numbers say that they are.

use crate::io::read::component::names_stress;
use crate::io::read::draft::Draft;
use crate::io::read::{ReadError, Unit, error_at, is_one_of, quoted};

/// Other things that come as three, six or nine numbers.
const OTHER_QUANTITIES: &str = "strain strains epsilon eps ε dehnung force forces lattice cell \
    virial virials deformation displacement displacements velocity velocities coordinates \
    positions axis direction rotation orientation stiffness compliance dielectric inertia polarizability";
/// Words that may stand before such a quantity.
const QUALIFIERS: &str = "the total elastic plastic thermal true engineering logarithmic green \
    lagrange small mean average applied unit atomic cartesian final initial mechanical";
/// Words that count, introduce or end numbers without saying what they are.
const NEUTRAL: &str = "step frame time run case sample point load loading unloading before after row increment no at and in \
    array np tensor matrix dtype float ans out text";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    Stress,
    Other,
    Neutral,
    /// Perhaps the name of a sample.
    Unknown,
}

pub(super) fn subject(heading: &str) -> Subject {
    let words = || heading.split(|c: char| !c.is_alphabetic()).filter(|w| !w.is_empty()).take(50);
    let is_unit = |word: &str| Unit::spelled(word).is_some();
    // A title such as "Zr at 2% strain" only mentions another quantity.
    let topic = words().find(|word| !is_one_of(word, QUALIFIERS));
    let is_rate = words().any(|word| is_one_of(word, "rate"));
    if words().any(|word| is_one_of(word, "eigenvector eigenvectors")) {
        Subject::Other
    } else if words().any(names_stress) {
        Subject::Stress
    } else if topic.is_some_and(|word| is_one_of(word, OTHER_QUANTITIES)) && !is_rate {
        Subject::Other
    } else if words().all(|word| word.len() == 1 || is_one_of(word, NEUTRAL) || is_unit(word)) {
        Subject::Neutral
    } else {
        Subject::Unknown
    }
}

/// Whether a title gives the conditions of a test, as "Strain 2%" and "Lattice a = 3.23" do.
fn states_a_value(title: &str) -> bool {
    let opens_with_digit = |text: &str| text.trim_start().starts_with(|c: char| c.is_ascii_digit());
    let title = title.trim_start_matches(['#', ' ']);
    [' ', '=']
        .iter()
        .any(|&mark| title.split_once(mark).is_some_and(|parts| opens_with_digit(parts.1)))
}

/// NumPy and pandas print dots in place of what does not fit.
pub(super) fn is_ellipsis(text: &str) -> bool {
    let text = text.trim_matches([' ', '\t', ',']);
    ["..", "…", "⋮"].iter().any(|dots| text.starts_with(dots))
}

pub(super) fn not_stress(at: usize, heading: &str) -> ReadError {
    let cause = "heads numbers that are not a stress. Give only the block that holds the stress";
    error_at(at, &format!("{} {cause}", quoted(heading)))
}

#[derive(Clone, Copy)]
struct Heading<'a> {
    at: usize,
    words: &'a str,
    subject: Subject,
    /// Not a label before a row's numbers.
    is_own_line: bool,
}

/// The headings over bare numbers, which are all that tells a stress from another tensor.
#[derive(Default)]
pub(super) struct Headings<'a> {
    /// The one that the next row will be under.
    pending: Option<Heading<'a>>,
    /// The first that had rows under it.
    first: Option<Heading<'a>>,
    /// Whether any of them, a title too, speaks of stress.
    has_stress: bool,
}

impl<'a> Headings<'a> {
    pub fn note(&mut self, at: usize, words: &'a str, is_own_line: bool) {
        let subject = match subject(words) {
            Subject::Other if is_own_line && states_a_value(words) => Subject::Unknown,
            subject => subject,
        };
        self.has_stress |= subject == Subject::Stress;
        let follows_other = self.pending.is_some_and(|heading| heading.subject == Subject::Other);
        if subject != Subject::Neutral && (subject == Subject::Stress || !follows_other) {
            self.pending = Some(Heading { at, words, subject, is_own_line });
        }
    }

    /// A comment is a remark, unless it says what the numbers are.
    pub fn note_comment(&mut self, at: usize, words: &'a str) {
        self.has_stress |= subject(words) == Subject::Stress;
        let is_title = self.first.is_none() && self.pending.is_some();
        if subject(words) == Subject::Other || is_title && subject(words) == Subject::Stress {
            self.note(at, words, true);
        }
    }

    /// The first heading with its line, if nothing says that the numbers are a stress.
    pub fn unexplained(&self) -> Option<(usize, &'a str)> {
        self.first.filter(|_| !self.has_stress).map(|heading| (heading.at, heading.words))
    }

    /// Checks the heading of a row that is about to be read.
    pub fn check(&mut self, draft: &mut Draft) -> Result<(), ReadError> {
        let Some(heading) = self.pending.take() else { return Ok(()) };
        if heading.subject == Subject::Other {
            return Err(not_stress(heading.at, heading.words));
        }
        let first = *self.first.get_or_insert(heading);
        // Under a title, the labels of the rows may be any names.
        let are_alike = first.is_own_line == heading.is_own_line;
        if are_alike && first.subject != heading.subject {
            let unknown = if first.subject == Subject::Unknown { first } else { heading };
            let cause = "does not say that its numbers are a stress, as another heading does. \
                Give only the blocks that hold stresses";
            return Err(error_at(unknown.at, &format!("{} {cause}", quoted(unknown.words))));
        }
        if !are_alike && heading.subject == Subject::Stress {
            self.first = Some(heading);
        }
        let letters = |heading: Heading<'a>| heading.words.chars().filter(|c| c.is_alphabetic());
        let is_new = heading.is_own_line && !letters(first).eq(letters(heading));
        if is_new && !draft.assumed.iter().any(|known| known.sentence.contains("headings")) {
            let (a, b) = (quoted(first.words), quoted(heading.words));
            let sentence = format!(
                "The numbers under all headings, such as {a} and {b}, were read as stresses."
            );
            draft.assume("text", &sentence);
        }
        Ok(())
    }
}
