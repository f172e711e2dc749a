use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{Cells, Row, is_remark};
use crate::notation::read_rank;

/// Whether this first line shows a file of JSON lines that end in `\n`.
pub fn starts_stream(line: &[u8]) -> bool {
    let line = super::decode::narrow(line);
    is_lines(&line) && line.trim_end().ends_with('}') && !line.trim_end().contains(['\r', '\0'])
}

/// Whether one of the first lines opens a JSON object.
pub fn is_lines(text: &str) -> bool {
    let opens =
        |line: &str| line.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
    text.lines().map(str::trim).filter(|line| !line.is_empty()).take(20).any(opens)
}

/// The rows of a text that is one JSON array of objects, or one object.
pub fn array(text: &str) -> Option<Vec<Row>> {
    let items: Vec<&RawValue> = match text.trim_start().split_at_checked(1)? {
        ("[", rest) if rest.trim_start().starts_with('{') => serde_json::from_str(text).ok()?,
        ("{", _) => vec![serde_json::from_str(text).ok()?],
        _ => return None,
    };
    let (mut line, mut counted) = (1, 0);
    let row = |item: &RawValue| {
        let start = item.get().as_ptr().addr() - text.as_ptr().addr();
        (line, counted) = (line + text[counted..start].matches('\n').count(), start);
        Row { line, cells: cells(item.get()) }
    };
    Some(items.into_iter().map(row).collect())
}

/// The row of one line. Blank lines and comments have none.
pub fn row(text: &str, line: usize) -> Option<Row> {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{1A}');
    // A line copied out of an array still has its comma.
    (!is_remark(text)).then(|| Row { line, cells: cells(text.trim_end_matches(',')) })
}

/// Values stay raw text, so that the word reader's limits apply before anything large is built.
fn cells(object: &str) -> Result<Cells, String> {
    let object: BTreeMap<String, &RawValue> = serde_json::from_str(object).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(cause.as_str(), |parts| parts.0);
        let cause: String = cause.chars().take(80).collect();
        format!("this is not a JSON object with u and v: {cause}, at character {}", error.column())
    })?;
    let get = |key: &str| {
        let loosely = || {
            object
                .iter()
                .find(|entry| entry.0.trim().eq_ignore_ascii_case(key))
                .map(|entry| entry.1)
        };
        object.get(key).or_else(loosely).map(|raw| raw.get()).filter(|&raw| raw != "null")
    };
    let words = |key| {
        texts(get(key).ok_or(format!("the key \"{key}\" is missing"))?)
            .ok_or(format!("\"{key}\" must be a string or a list of strings"))
    };
    let rank = get("rank").map_or(Ok(None), |raw| read_rank(raw.trim_matches('"')));
    Ok(Cells { u: words("u")?, v: words("v")?, rank: rank.map_err(|error| error.to_string())? })
}

/// A string, a list of strings, or Tietze lists as in a record.
fn texts(raw: &str) -> Option<Vec<String>> {
    let is_tietze =
        raw.starts_with('[') && raw.bytes().all(|c| b"[]-,0123456789 \t\n".contains(&c));
    if raw == "1"
        || is_tietze && raw.contains(|c: char| c.is_ascii_digit())
        || raw.replace(' ', "").starts_with("[[]")
    {
        return Some(vec![raw.into()]);
    }
    let one = serde_json::from_str(raw).map(|text| vec![text]);
    one.or_else(|_| serde_json::from_str(raw)).ok().filter(|texts| !texts.is_empty())
}
