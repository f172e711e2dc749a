//! A rank as text.

use super::ReadError;
use crate::word::MAX_RANK;

/// A rank as it is typed or as a spreadsheet saves it. Blank text leaves the rank open.
pub fn read_rank(text: &str) -> Result<Option<usize>, ReadError> {
    let text = text.trim();
    let (whole, decimals) = text.split_once(['.', ',']).unwrap_or((text, ""));
    match whole.parse() {
        _ if text.is_empty() => Ok(None),
        Ok(rank @ 1..=MAX_RANK) if decimals.bytes().all(|digit| digit == b'0') => Ok(Some(rank)),
        _ => {
            let shown: String = text.chars().take(20).collect();
            let cause =
                format!("the rank must be a whole number from 1 to {MAX_RANK}, not “{shown}”");
            Err(ReadError::general(cause))
        }
    }
}
