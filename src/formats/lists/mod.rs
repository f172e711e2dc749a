//! Lists of pairs: JSON lines, CSV and TSV. The page and the command line read them with this code.

mod decode;
mod delimited;
mod export;
mod json;

use std::io::{self, BufRead, Read};

use serde::{Deserialize, Serialize};

pub use export::csv;

use crate::formats::NamedProblem;
use crate::formats::{Attempt, Options, Record};

/// The largest list that is read whole, and the longest line of one that is streamed.
pub const MAX_BYTES: usize = 64_000_000;

/// The texts of one pair.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cells {
    pub u: Vec<String>,
    pub v: Vec<String>,
    pub rank: Option<usize>,
}

/// A pair, or why a line holds none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub line: usize,
    pub cells: Result<Cells, String>,
}

impl Row {
    /// Starts on the row, or gives its error record. Its own rank overrides that of `options`.
    pub(crate) fn attempt(&self, options: &Options) -> Result<Attempt, Box<Record>> {
        let error = |cause: &dyn std::fmt::Display| Box::new(Record::error(cause, Some(self.line)));
        let Cells { u, v, rank } = self.cells.as_ref().map_err(|cause| error(cause))?;
        let [u, v] = [u, v].map(|texts| texts.iter().map(String::as_str).collect::<Vec<_>>());
        let pair = NamedProblem::read(&u, &v, rank.or(options.rank), &options.conventions);
        Ok(Attempt::new(pair.map_err(|cause| error(&cause))?, options))
    }
}

/// Why a whole list cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum TableError {
    #[error("the list is larger than 64 MB, the limit")]
    TooLarge,
    #[error("this is a spreadsheet or another binary file; save it as CSV first")]
    Binary,
    #[error(transparent)]
    Io(#[from] io::Error),
}

pub type Rows<'a> = Box<dyn Iterator<Item = Result<Row, TableError>> + 'a>;

/// The rows of `input`. JSON lines in UTF-8 come as they arrive; a table is read whole first, since
/// its separator and its header show only in the whole.
pub fn rows<'a>(mut input: impl BufRead + 'a) -> Result<Rows<'a>, TableError> {
    let mut bytes = next_line(&mut input)?;
    if json::starts_stream(&bytes) {
        let rest = std::iter::from_fn(move || {
            next_line(&mut input).map(|line| (!line.is_empty()).then_some(line)).transpose()
        });
        let lines = std::iter::once(Ok(bytes)).chain(rest).zip(1..);
        let row = |(line, number): (Result<Vec<u8>, _>, _)| {
            line.map(|line| json::row(&decode::narrow(&line), number)).transpose()
        };
        return Ok(Box::new(lines.filter_map(row)));
    }
    input.take((MAX_BYTES + 1 - bytes.len()) as u64).read_to_end(&mut bytes)?;
    let text = decode(&bytes)?;
    drop(bytes);
    Ok(Box::new(rows_of_text(text).map(Ok)))
}

/// The text of a whole list, with `\n` for every line end.
pub fn decode(bytes: &[u8]) -> Result<String, TableError> {
    if bytes.len() > MAX_BYTES { Err(TableError::TooLarge) } else { decode::text(bytes) }
}

/// The rows of a text from [`decode`], one at a time.
pub fn rows_of_text(text: String) -> Box<dyn Iterator<Item = Row>> {
    if let Some(rows) = json::array(&text) {
        return Box::new(rows.into_iter());
    }
    if !json::is_lines(&text) {
        return Box::new(delimited::Table::new(text));
    }
    let (mut start, mut number) = (0, 0);
    let rows = std::iter::from_fn(move || {
        let line = text[start..].split_inclusive('\n').next()?;
        (start, number) = (start + line.len(), number + 1);
        Some(json::row(line, number))
    });
    Box::new(rows.flatten())
}

/// Whether a line is blank, a comment, or the fence of a block of code.
fn is_remark(line: &str) -> bool {
    line.is_empty() || ["#", "//", "```"].iter().any(|start| line.starts_with(start))
}

fn next_line(input: &mut impl BufRead) -> Result<Vec<u8>, TableError> {
    let mut line = Vec::new();
    input.take(MAX_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
    if line.len() > MAX_BYTES { Err(TableError::TooLarge) } else { Ok(line) }
}

#[cfg(test)]
mod tests;
