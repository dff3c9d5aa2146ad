//! From a file's bytes to text.

use super::{MAX_BYTES, ReadError};

/// The opening bytes of files that people mistake for text, and what to do with each.
const NOT_TEXT: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or a zip archive. Save the sheet as CSV, or paste its cells"),
    (b"\xD0\xCF\x11\xE0", "an Office document. Save it as CSV or text, or paste the numbers"),
    (b"%PDF-", "a PDF. Copy the numbers from it and paste them"),
    (b"\x1F\x8B", "compressed with gzip. Unpack it first"),
    (b"\x89HDF", "an HDF5 file. Export the numbers as text"),
];

/// Bytes 0x80 to 0x9F of Windows-1252. Its other bytes are the code points of the same number.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// Decodes a text file: UTF-8 or UTF-16, with or without a byte-order mark. Bytes that are not
/// UTF-8 are taken as Windows-1252, which leaves the ASCII of any code page intact.
pub fn decode_text(bytes: &[u8]) -> Result<String, ReadError> {
    let advice = "larger than the limit of 50 MB. Split it, or keep only the stress lines";
    decode_within(bytes, MAX_BYTES, advice)
}

/// `too_large` says what a file beyond the limit is, and what to do with it.
pub(super) fn decode_within(
    bytes: &[u8],
    limit: usize,
    too_large: &str,
) -> Result<String, ReadError> {
    let refuse = |cause: &str| Err(ReadError::new("text", format!("the file is {cause}")));
    if let Some(kind) = other_kind(bytes) {
        return refuse(kind);
    }
    if bytes.len() > limit {
        return refuse(too_large);
    }
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return refuse("in UTF-32. Save it as UTF-8");
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8_or_windows(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_windows(bytes),
    };
    let is_binary = |byte: &u8| matches!(byte, 1..=8 | 14..=25);
    if text.bytes().take(4096).filter(is_binary).count() > 8 {
        return refuse("not text. Export the numbers as text or CSV");
    }
    Ok(text)
}

/// What a file is and what to do with it, if its beginning shows that it is not for our readers.
fn other_kind(bytes: &[u8]) -> Option<&'static str> {
    let head = &bytes[..bytes.len().min(256)];
    let holds = |mark: &[u8]| head.windows(mark.len()).any(|window| window == mark);
    // The page's archive of frames begins with the name of its first file.
    let is_series = head.starts_with(b"PK") && holds(b"_0000.vti");
    let is_xml = head.iter().find(|byte| byte.is_ascii_graphic()) == Some(&b'<');
    if (is_xml && holds(b"<VTKFile")) || head.starts_with(b"# vtk DataFile") || is_series {
        return Some(
            "VTK data (.vti or .pvd), which omegalab writes but does not read. \
             Open it in ParaView (paraview.org)",
        );
    }
    // Saved work has this name in its gzip header, and begins with it when unpacked.
    if holds(b"omegalab_work.jsonl\0") || head.starts_with(b"{\"omegalab_work\"") {
        return Some(
            "work saved from the page. Open it there with “Save / open”, \
             which can also save its case alone",
        );
    }
    NOT_TEXT.iter().find(|(opening, _)| head.starts_with(opening)).map(|(_, kind)| *kind)
}

/// ASCII in UTF-16 has a zero in every other byte.
fn mostly_zero(bytes: &[u8], offset: usize) -> bool {
    let sample = &bytes[..bytes.len().min(512)];
    let zeros = sample.chunks_exact(2).filter(|pair| pair[offset] == 0).count();
    zeros * 3 > sample.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf8_or_windows(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        }));
    }
    text
}
