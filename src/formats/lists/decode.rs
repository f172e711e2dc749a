//! Bytes to text. encoding_rs would do it, but its tables would double the page's download.

use std::borrow::Cow;

use super::TableError;

/// The bytes 0x80 to 0x9F of Windows-1252. The others are as in Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// The text of a file in any of the encodings that spreadsheets use, with `\n` for every line end.
pub fn text(bytes: &[u8]) -> Result<String, TableError> {
    // Workbooks are ZIP archives or compound files.
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(TableError::Binary);
    }
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if 4 * zeros(1) > head.len() => utf16(bytes, u16::from_le_bytes),
        _ if 4 * zeros(0) > head.len() => utf16(bytes, u16::from_be_bytes),
        // Line by line, so that one stray byte spoils no other row.
        _ => bytes.split_inclusive(|&byte| byte == b'\n').map(narrow).collect(),
    };
    if text.chars().take(512).filter(|&c| c == '\0').count() > 1 {
        return Err(TableError::Binary);
    }
    let text = text.trim_end_matches(['\u{1A}', '\0']);
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// UTF-8, or failing that Windows-1252. Its signs that mean something in a word, such as ² and ·,
/// are those of Latin-1; the bytes of any other code page come out as signs that are refused.
pub fn narrow(line: &[u8]) -> Cow<'_, str> {
    let line = line.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(line);
    let legacy = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or(byte.into()),
        _ => byte.into(),
    };
    std::str::from_utf8(line).map_or_else(|_| line.iter().map(legacy).collect(), Cow::from)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
