use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::TableError;

/// The text of a file in any of the encodings that spreadsheets use, with `\n` for every line end.
pub fn text(bytes: &[u8]) -> Result<String, TableError> {
    // Workbooks are ZIP archives or compound files.
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(TableError::Binary);
    }
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match Encoding::for_bom(bytes) {
        Some((encoding, _)) if encoding != UTF_8 => encoding.decode(bytes).0,
        None if 4 * zeros(1) > head.len() => UTF_16LE.decode(bytes).0,
        None if 4 * zeros(0) > head.len() => UTF_16BE.decode(bytes).0,
        // Line by line, so that one stray byte spoils no other row.
        _ => bytes.split_inclusive(|&byte| byte == b'\n').map(narrow).collect::<String>().into(),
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
    std::str::from_utf8(line)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Cow::from)
}
