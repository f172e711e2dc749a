use std::collections::VecDeque;
use std::time::Duration;

use web_time::Instant;

use super::{Job, Reply, Report};
use crate::web::trace::Descent;
use crate::whitehead::Minimiser;
use crate::word::Word;

const MOST_MOVES: usize = 60;
/// The most letters that the moves listed may hold together.
const MOST_MOVED_LETTERS: usize = 500_000;

/// Tuples to be shortened, each after its length at the start.
pub struct Descending(VecDeque<(usize, Minimiser)>);

impl Descending {
    pub fn new(tuples: Vec<Vec<Word>>) -> Self {
        Self(tuples.into_iter().map(Minimiser::new).map(|words| (words.len(), words)).collect())
    }
}

impl Job for Descending {
    fn run_for(&mut self, slice: Duration, report: &mut Report) -> bool {
        let start = Instant::now();
        while start.elapsed() < slice
            && let Some((len, minimiser)) = self.0.front_mut()
        {
            report.steps += 1;
            if !minimiser.step() {
                let moves = MOST_MOVES.min(MOST_MOVED_LETTERS / (1 + *len)).max(1);
                report.replies.push(Reply::Descent(Descent::new(minimiser, moves)));
                self.0.pop_front();
            }
        }
        self.0.is_empty()
    }
}
