//! CSV and TSV as spreadsheets save them, and lists as people type them.

use super::{Cells, Row, is_remark};
use crate::notation::read_rank;

/// In order of trust: a comma may also stand inside a word.
const SEPARATORS: [&str; 7] = ["\t", "->", "↦", "→", ";", "|", ","];
/// How many lines with something on them are looked at for a separator and a header.
const SAMPLE: usize = 30;
const MOST_CELLS: usize = 2_000;

const U_HEADINGS: [&str; 5] = ["u", "source", "from", "word", "left"];
const V_HEADINGS: [&str; 5] = ["v", "target", "to", "image", "right"];

#[derive(Clone, Copy, Debug)]
struct Columns {
    u: usize,
    v: usize,
    rank: Option<usize>,
    count: usize,
}

impl Columns {
    const WITHOUT_HEADER: Self = Self { u: 0, v: 1, rank: Some(2), count: 3 };

    fn of_header(cells: &[String]) -> Option<Self> {
        let find = |names: &[&str]| {
            names
                .iter()
                .find_map(|name| cells.iter().position(|cell| cell.eq_ignore_ascii_case(name)))
        };
        Some(Self {
            u: find(&U_HEADINGS)?,
            v: find(&V_HEADINGS)?,
            rank: find(&["rank", "n"]),
            count: cells.len(),
        })
    }

    fn cells(self, mut cells: Vec<String>) -> Result<Cells, String> {
        if cells.iter().skip(self.count).any(|cell| !cell.is_empty()) {
            return Err(format!(
                "the row has more than {} cells; put a tuple in double quotes",
                self.count
            ));
        }
        let mut take =
            |column: usize| cells.get_mut(column).map(std::mem::take).unwrap_or_default();
        let (u, v, rank) = (take(self.u), take(self.v), self.rank.map(take).unwrap_or_default());
        if u.is_empty() || v.is_empty() {
            return Err(format!(
                "the row has no {}; a row needs u and v, in cells of their own",
                if u.is_empty() { "u" } else { "v" }
            ));
        }
        Ok(Cells {
            u: vec![u],
            v: vec![v],
            rank: read_rank(&rank).map_err(|error| error.to_string())?,
        })
    }
}

/// A place in the text: a byte, and the number of its line.
#[derive(Clone, Copy, Debug)]
struct Cursor {
    byte: usize,
    line: usize,
}

impl Cursor {
    const START: Self = Self { byte: 0, line: 1 };

    /// The next record that is not blank or a comment, with its first line.
    fn record(
        &mut self,
        text: &str,
        separator: &str,
    ) -> Option<(usize, Result<Vec<String>, String>)> {
        loop {
            let (rest, line) = (text.get(self.byte..).filter(|rest| !rest.is_empty())?, self.line);
            let record = &rest[..record_len(rest, separator)];
            *self = Self {
                byte: self.byte + record.len() + 1,
                line: line + 1 + record.matches('\n').count(),
            };
            if is_remark(record.trim()) || record.starts_with("sep=") {
                continue;
            }
            let cells = split(record, separator);
            if !cells.as_ref().is_ok_and(|cells| cells.iter().all(String::is_empty)) {
                return Some((line, cells));
            }
        }
    }
}

/// A quoted cell goes on over line ends, unless the next quote opens a cell itself: then the first
/// was never closed, and must not swallow the rows between.
fn record_len(rest: &str, separator: &str) -> usize {
    let line_end = |from: usize| rest[from..].find('\n').map_or(rest.len(), |len| from + len);
    let (mut start, mut end) = (0, line_end(0));
    let mut is_open = false;
    loop {
        is_open ^= rest[start..end].matches('"').count() % 2 == 1;
        let Some(quote) = is_open.then(|| rest[end..].find('"')).flatten().map(|len| end + len)
        else {
            return end;
        };
        let after = rest[quote + 1..].trim_start_matches(' ');
        if !(after.is_empty() || after.starts_with(['\n', '"']) || after.starts_with(separator)) {
            return end;
        }
        (start, end) = (end, line_end(quote));
    }
}

fn split(record: &str, separator: &str) -> Result<Vec<String>, String> {
    if record.matches('"').count() % 2 == 1 {
        return Err("a double quote is never closed".into());
    }
    let mut cells: Vec<String> = Vec::new();
    let (mut depth, mut is_quoted) = (0, false);
    let opened = |text: &str| {
        text.matches(['(', '[']).count() as isize - text.matches([')', ']']).count() as isize
    };
    // People type [a,b] into a list without quotes, so balanced brackets hold a cell together too.
    let brackets_bind = separator == "," && opened(record) == 0;
    for piece in record.split(separator) {
        let is_full = cells.len() == MOST_CELLS;
        match cells.last_mut() {
            Some(cell) if is_quoted || depth > 0 => cell.extend([separator, piece]),
            _ if is_full => return Err("the row has more than 2,000 cells".into()),
            _ => cells.push(piece.into()),
        }
        let has_quotes = is_quoted || piece.contains('"');
        is_quoted ^= piece.matches('"').count() % 2 == 1;
        depth = if brackets_bind && !has_quotes { (depth + opened(piece)).max(0) } else { 0 };
    }
    let unquoted = |cell: &String| {
        let cell =
            cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}'));
        let inner = cell
            .strip_prefix('=')
            .unwrap_or(cell)
            .strip_prefix('"')
            .and_then(|cell| cell.strip_suffix('"'));
        inner.map_or(cell.into(), |inner| inner.replace("\"\"", "\"").trim().into())
    };
    Ok(cells.iter().map(unquoted).collect())
}

pub struct Table {
    text: String,
    separator: &'static str,
    header: Option<Columns>,
    cursor: Cursor,
}

impl Table {
    /// A header settles the separator, and what stands above it is a title. Without one, the
    /// separator is the first that splits most of the rows.
    pub fn new(text: String) -> Self {
        let mut best = (0, ",");
        for separator in SEPARATORS {
            let (mut cursor, mut split, mut all) = (Cursor::START, 0, 0);
            while all < SAMPLE
                && let Some((_, cells)) = cursor.record(&text, separator)
            {
                let cells = cells.unwrap_or_default();
                let is_pair = cells.iter().filter(|cell| !cell.is_empty()).count() >= 2;
                let header = Columns::of_header(&cells);
                // Below a row that reads as a pair, "u,v" is a pair too.
                if header.is_some() && split == 0 {
                    return Self { text, separator, header, cursor };
                }
                let is_prose = cells.iter().any(|cell| is_prose(cell));
                (split, all) = (split + usize::from(is_pair && !is_prose), all + 1);
            }
            let score = if 2 * split >= all { usize::MAX } else { split };
            if score > best.0 {
                best = (score, separator);
            }
        }
        Self { text, separator: best.1, header: None, cursor: Cursor::START }
    }
}

/// Whether a cell is part of a title rather than a word.
fn is_prose(cell: &str) -> bool {
    let words =
        cell.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_alphabetic));
    cell.contains(':')
        || cell.contains(' ') && words.count() > 0 && cell.starts_with(char::is_uppercase)
}

impl Iterator for Table {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        loop {
            let (line, cells) = self.cursor.record(&self.text, self.separator)?;
            // Files joined end to end repeat their header.
            if self.header.is_some()
                && let Some(header) = cells.as_deref().ok().and_then(Columns::of_header)
            {
                self.header = Some(header);
                continue;
            }
            let columns = self.header.unwrap_or(Columns::WITHOUT_HEADER);
            return Some(Row { line, cells: cells.and_then(|cells| columns.cells(cells)) });
        }
    }
}
