use std::time::Duration;

use web_time::Instant;

use super::Reply;
use crate::record::{Attempt, Options};
use crate::table::{self, Row};

/// The most rows that the page decides at once. The command line has no such limit.
pub const MOST_ROWS: usize = 50_000;

pub struct List {
    rows: std::vec::IntoIter<Row>,
    options: Options,
    current: Option<(Row, Attempt)>,
}

impl List {
    /// Reports the number of rows at once. A list with too many is not started.
    pub fn new(text: &str, options: Options, replies: &mut Vec<Reply>) -> Self {
        let mut rows: Vec<Row> = table::rows_of_text(text.into()).take(MOST_ROWS + 1).collect();
        replies.push(Reply::Rows(rows.len()));
        if rows.len() > MOST_ROWS {
            rows.clear();
        }
        Self { rows: rows.into_iter(), options, current: None }
    }

    /// Returns whether every row has been reported.
    pub fn run_for(&mut self, slice: Duration, replies: &mut Vec<Reply>) -> bool {
        let start = Instant::now();
        while let Some(left) = slice.checked_sub(start.elapsed()) {
            if let Some((row, mut attempt)) = self.current.take() {
                match attempt.run_for(left) {
                    Some(record) => replies.push(Reply::Row(row, record)),
                    None => self.current = Some((row, attempt)),
                }
                continue;
            }
            let Some(row) = self.rows.next() else { return true };
            match row.attempt(&self.options) {
                Ok(attempt) => self.current = Some((row, attempt)),
                Err(record) => replies.push(Reply::Row(row, *record)),
            }
        }
        false
    }
}
