//! From text to an answer in one call, and that answer as data.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::notation::{Alphabet, Convention, Name, Pair, ReadError};
use crate::solver::{Grounds, Method, Question, Solver, Verdict};
use crate::word::Word;

/// How to read and decide a pair. Start from `Options::default()` and set what differs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// The rank of the free group. By default, the number of generators that the words name.
    pub rank: Option<usize>,
    /// The kind of map asked for.
    pub question: Question,
    /// How Part I lists subgroups.
    pub method: Method,
    /// After this much work the answer is undecided. By default there is no limit.
    pub timeout: Option<Duration>,
    /// Unusual ways to read the text.
    pub conventions: Vec<Convention>,
}

/// The first word of a [`Record`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Answer {
    /// There is a map, and the record holds it.
    Yes,
    /// There is none.
    No,
    /// Neither was established.
    Undecided,
    /// The input could not be read.
    Error,
}

impl Answer {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Yes => "yes",
            Self::No => "no",
            Self::Undecided => "undecided",
            Self::Error => "error",
        }
    }
}

/// An answer with everything needed to check it. As JSON it is what `freefold solve --json` prints.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// Yes, no, undecided or error.
    pub answer: Answer,
    /// The names of the generators. The words below number them from 1.
    pub generators: Vec<String>,
    /// u as it was read and reduced.
    pub u: Vec<Word>,
    /// v as it was read and reduced.
    pub v: Vec<Word>,
    /// For a yes, the image of each generator.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub images: Option<Vec<Word>>,
    /// The grounds of the answer, or the cause and place of the error.
    pub reason: String,
    /// The solving time in milliseconds.
    pub millis: f64,
    /// How the text was read, where another reading is likely.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// For an error in a list of pairs, its line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
}

impl Record {
    pub(crate) fn new(pair: &Pair, verdict: &Verdict, time: Duration) -> Self {
        Self {
            answer: match verdict {
                Verdict::Yes(_) => Answer::Yes,
                Verdict::No(_) => Answer::No,
                Verdict::Undecided(_) => Answer::Undecided,
            },
            generators: pair.alphabet.names().iter().map(Name::to_string).collect(),
            u: pair.problem.u().to_vec(),
            v: pair.problem.v().to_vec(),
            images: verdict.witness().map(|witness| witness.map().images().to_vec()),
            reason: verdict.to_string(),
            millis: time.as_micros() as f64 / 1000.0,
            notes: pair.notes.iter().map(|note| note.sentence()).collect(),
            line: None,
        }
    }

    pub(crate) fn error(cause: &dyn std::fmt::Display, line: Option<usize>) -> Self {
        let reason = line.map_or(cause.to_string(), |line| format!("line {line}: {cause}"));
        let (generators, u, v, notes) = Default::default();
        Self {
            answer: Answer::Error,
            generators,
            u,
            v,
            images: None,
            reason,
            millis: 0.0,
            notes,
            line,
        }
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        Alphabet::of_printed(&self.generators)
    }

    pub(crate) fn json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// A pair being decided against the clock. Time between slices does not count.
#[derive(Clone, Debug)]
pub(crate) struct Attempt {
    pair: Pair,
    solver: Solver,
    limit: Duration,
    spent: Duration,
}

impl Attempt {
    pub fn new(pair: Pair, options: &Options) -> Self {
        let solver = Solver::new(&pair.problem, options.question, options.method);
        Self {
            pair,
            solver,
            limit: options.timeout.unwrap_or(Duration::MAX),
            spent: Duration::ZERO,
        }
    }

    /// Works for about `slice`, or until there is a record.
    pub fn run_for(&mut self, slice: Duration) -> Option<Record> {
        let start = Instant::now();
        let verdict = self.solver.run_for(slice.min(self.limit.saturating_sub(self.spent)));
        self.spent += start.elapsed();
        let verdict = verdict.or_else(|| {
            (self.spent >= self.limit).then(|| Verdict::undecided(Grounds::TimedOut))
        })?;
        Some(Record::new(&self.pair, &verdict, self.spent))
    }

    pub fn solver(&self) -> &Solver {
        &self.solver
    }

    pub fn spent(&self) -> Duration {
        self.spent
    }
}

/// Reads `u` and `v`, each a word or a tuple with commas, and decides the pair.
///
/// # Errors
/// If the text cannot be read, is over a limit, or does not fit the rank.
pub fn solve(u: &str, v: &str, options: &Options) -> Result<Record, ReadError> {
    let mut attempt =
        Attempt::new(Pair::read(&[u], &[v], options.rank, &options.conventions)?, options);
    loop {
        if let Some(record) = attempt.run_for(Duration::MAX) {
            return Ok(record);
        }
    }
}

/// A time limit of so many seconds.
pub(crate) fn timeout(seconds: f64) -> Result<Duration, String> {
    let limit =
        (seconds >= 0.0).then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    limit.ok_or_else(|| "the time limit must be a number of seconds, such as 0.5".into())
}
