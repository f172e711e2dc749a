//! The work that the page hands to its worker, and the messages between the two. Nothing here
//! touches the browser, so it is tested natively.

mod desk;
mod list;
mod survey;
mod wire;

use serde::{Deserialize, Serialize};

pub use desk::Desk;
pub use list::MOST_ROWS;
pub use survey::Effort;
use wire::WholeRecord;
pub use wire::{decode, encode};

use crate::notation::{Convention, Pair, ReadError};
use crate::record::{Options, Record};
use crate::solver::trace::{Descent, Frame, Goal};
use crate::solver::{Edition, Method, Question};
use crate::table::Row;
use crate::word::Word;

/// A pair as it was typed, which is shorter to send than its letters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PairText {
    pub u: String,
    pub v: String,
    pub rank: Option<usize>,
    pub conventions: Vec<Convention>,
}

impl PairText {
    fn read(&self) -> Result<Pair, ReadError> {
        Pair::read(&[&self.u], &[&self.v], self.rank, &self.conventions)
    }
}

/// What is stepped through.
pub type Subject = (PairText, Method, Edition);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// The first question in full; the others beside it, for a limited time.
    Decide(PairText, Method, Vec<Question>),
    /// Moves the trace of this pair, which is kept from one request to the next.
    Seek(Subject, Goal),
    /// The work that each method needs.
    Survey(PairText, Edition),
    /// Shortens each of these tuples.
    Descend(Vec<Vec<Word>>),
    /// Decides a list of pairs.
    List(String, Options),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Command {
    /// Drops the work in hand for this. Its replies carry the number.
    Start(u32, Request),
    Pause,
    Resume,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Decided(Question, #[serde(with = "WholeRecord")] Record),
    Frame(Box<Frame>),
    Effort(Effort),
    Descent(Descent),
    /// How many rows a list has, up to one more than [`MOST_ROWS`].
    Rows(usize),
    Row(Row, #[serde(with = "WholeRecord")] Record),
}

/// What one slice of work gave.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Report {
    pub request: u32,
    pub replies: Vec<Reply>,
    /// The steps made so far.
    pub steps: u64,
    pub is_done: bool,
}

#[cfg(test)]
mod tests;
