//! Undoes what word processors, terminals, LaTeX and spreadsheets do to text, so that the layouts
//! meet one spelling of each thing. Lines keep their numbers.

use super::number::is_grouped;

const NO_BREAK: char = '\u{A0}';

/// The minus signs of Shift JIS, GBK and EUC-KR, as they look when decoded as Windows-1252, and
/// the markup that stays behind in text copied from a web page.
const RESPELLINGS: [(&str, &str); 10] = [
    ("\u{81}|", "-"),
    ("£\u{AD}", "-"),
    ("&minus;", "-"),
    ("&nbsp;", " "),
    ("&sigma;", "σ"),
    ("<sub>", ""),
    ("</sub>", ""),
    ("<b>", ""),
    ("</b>", ""),
    ("+/-", "±"),
];

/// LaTeX commands that change only the look.
const LATEX_STYLES: &str = "text textrm textbf mathrm mathbf bm boldsymbol left right hline \
    toprule midrule bottomrule quad qquad num si SI displaystyle";

pub(super) fn clean(text: &str) -> String {
    let mut cleaned = String::with_capacity(text.len() + 1);
    let mut rest = text;
    while !rest.is_empty() {
        let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (line, ending) = rest.split_at(end.unwrap_or(rest.len()));
        // A CRLF file written again in text mode on Windows has CR CR LF.
        let ending_length = ["\r\r\n", "\r\n"].iter().find(|end| ending.starts_with(**end));
        rest = ending.get(ending_length.map_or(1, |end| end.len())..).unwrap_or("");
        // Spaces between tabs may group thousands.
        let allows_tabs = !line.contains(' ');
        let is_plain = |byte| {
            matches!(byte, b' '..=b'~') && !b"\\$&<;\"/".contains(&byte)
                || allows_tabs && byte == b'\t'
        };
        if line.bytes().all(is_plain) {
            cleaned.push_str(line);
        } else {
            cleaned.push_str(&clean_line(line));
        }
        cleaned.push('\n');
    }
    cleaned
}

fn clean_line(line: &str) -> String {
    let mut line = line.to_owned();
    if !line.is_ascii() || line.contains(['&', '<', '/']) {
        for (spelling, plain) in RESPELLINGS {
            if line.contains(spelling) {
                line = line.replace(spelling, plain);
            }
        }
    }
    line = plain_characters(&line);
    if line.contains(['\\', '$']) || line.contains('&') && line.contains('{') {
        line = without_latex(&line);
    }
    join_thousands(&line)
}

fn plain_characters(line: &str) -> String {
    let shifted = |c: char, from: char, to: u8| char::from(to + (c as u32 - from as u32) as u8);
    let mut plain = String::with_capacity(line.len());
    let mut chars = line.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\u{1B}' => while chars.next().is_some_and(|c| !c.is_ascii_alphabetic()) {},
            '−' => {
                plain.push('-');
                while chars.next_if(|&c| c.is_whitespace() && c != '\t').is_some() {}
            }
            '\u{2010}'..='\u{2015}' | '﹣' | '˗' => plain.push('-'),
            '！'..='～' => plain.push(shifted(c, '！', b'!')),
            '₀'..='₉' => plain.push(shifted(c, '₀', b'0')),
            'ₓ' => plain.push('x'),
            '𝜎' | '𝝈' | '𝛔' | 'Σ' => plain.push('σ'),
            '𝜏' => plain.push('τ'),
            '“' | '”' | '„' => plain.push('"'),
            '’' => plain.push('\''),
            '·' | '⋅' => plain.push('×'),
            '⎛'..='⎭' | '│' => plain.push(' '),
            NO_BREAK | '\u{2009}' | '\u{202F}' => plain.push(NO_BREAK),
            '\u{FEFF}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' => {}
            '\t' => plain.push(c),
            _ if c.is_whitespace() || c.is_ascii_control() => plain.push(' '),
            _ => plain.push(c),
        }
    }
    plain
}

/// Keeps the content of LaTeX, with `;` for the end of a row. Unknown commands stay, as words.
fn without_latex(line: &str) -> String {
    let mut plain = String::with_capacity(line.len());
    let mut rest = line;
    while let Some(start) = rest.find(['\\', '$', '{', '}', '~']) {
        plain.push_str(&rest[..start]);
        let (mark, tail) = rest[start..].split_at(1);
        let letters = tail.bytes().take_while(u8::is_ascii_alphabetic).count();
        rest = tail;
        match (mark, &tail[..letters]) {
            ("~", _) => plain.push(' '),
            ("\\", "") => {
                plain.push(match tail.bytes().next() {
                    Some(b'\\') => ';',
                    Some(b',') => NO_BREAK,
                    _ => ' ',
                });
                rest = tail.strip_prefix(['\\', ',', ';', ':', '!', '[', ']']).unwrap_or(tail);
            }
            ("\\", command) => {
                rest = &tail[letters..];
                match command {
                    "sigma" => plain.push('σ'),
                    "tau" => plain.push('τ'),
                    "times" | "cdot" => plain.push('×'),
                    "pm" => plain.push('±'),
                    "begin" if rest.starts_with("{array}") || rest.starts_with("{tabular}") => {
                        rest = without_argument(without_argument(rest));
                    }
                    "begin" | "end" | "phantom" | "hphantom" => rest = without_argument(rest),
                    _ if super::is_one_of(command, LATEX_STYLES) => {}
                    _ => plain.extend(["\\", command]),
                }
            }
            _ => {}
        }
    }
    plain + rest
}

fn without_argument(text: &str) -> &str {
    text.strip_prefix('{').map_or(text, |inner| inner.split_once('}').map_or("", |parts| parts.1))
}

/// Removes the spaces in `-4 200,5`, where something else separates the numbers.
fn join_thousands(line: &str) -> String {
    const CELL_ENDS: [char; 4] = ['\t', ';', '"', '&'];
    let has_cells = !line.contains(['[', '{'])
        && line.split(CELL_ENDS).filter(|cell| !cell.trim().is_empty()).nth(1).is_some();
    let mut joined = String::with_capacity(line.len());
    for cell in line.split_inclusive(CELL_ENDS) {
        if has_cells && is_grouped_by_spaces(cell.trim_end_matches(CELL_ENDS).trim()) {
            joined.extend(cell.split([' ', NO_BREAK]));
            continue;
        }
        for word in cell.split_inclusive(' ') {
            let is_number = is_grouped_by_spaces(word.trim_end_matches(CELL_ENDS).trim());
            joined.push_str(&word.replace(NO_BREAK, if is_number { "" } else { " " }));
        }
    }
    joined
}

fn is_grouped_by_spaces(text: &str) -> bool {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    fraction.bytes().all(|byte| byte.is_ascii_digit())
        && (is_grouped(whole, ' ') || is_grouped(whole, NO_BREAK))
}
