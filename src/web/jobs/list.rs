use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Job, Reply, Report, WholeRecord};
use crate::formats::lists::{self, Row};
use crate::formats::{Attempt, Options, Record};

/// The most rows that the page decides at once. The command line has no such limit.
pub const MOST_ROWS: usize = 50_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListRequest(pub String, pub Options);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ListReply {
    /// How many rows a list has, up to one more than [`MOST_ROWS`].
    Rows(usize),
    Row(Row, #[serde(with = "WholeRecord")] Record),
}

struct ListJob {
    count: Option<usize>,
    rows: std::vec::IntoIter<Row>,
    options: Options,
    current: Option<(Row, Attempt)>,
}

/// A list with too many rows is not started.
pub(super) fn start(ListRequest(text, options): ListRequest) -> Option<Box<dyn Job>> {
    let mut rows: Vec<Row> = lists::rows_of_text(text).take(MOST_ROWS + 1).collect();
    let count = Some(rows.len());
    if rows.len() > MOST_ROWS {
        rows.clear();
    }
    Some(Box::new(ListJob { count, rows: rows.into_iter(), options, current: None }))
}

impl Job for ListJob {
    fn run_for(&mut self, slice: Duration, Report { replies, .. }: &mut Report) -> bool {
        replies.extend(self.count.take().map(|count| Reply::List(ListReply::Rows(count))));
        let start = Instant::now();
        while let Some(left) = slice.checked_sub(start.elapsed()) {
            if let Some((row, mut attempt)) = self.current.take() {
                match attempt.run_for(left) {
                    Some(record) => replies.push(Reply::List(ListReply::Row(row, record))),
                    None => self.current = Some((row, attempt)),
                }
                continue;
            }
            let Some(row) = self.rows.next() else { return true };
            match row.attempt(&self.options) {
                Ok(attempt) => self.current = Some((row, attempt)),
                Err(record) => replies.push(Reply::List(ListReply::Row(row, *record))),
            }
        }
        false
    }
}
