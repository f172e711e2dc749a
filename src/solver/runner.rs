use std::time::Duration;

use web_time::Instant;

use super::endomorphism::EndomorphismSearch;
use super::search::Search;
use super::{Counters, Event, Method, Problem, Question, Shortcuts, Verdict, Witness};
use crate::whitehead::ComparisonStep;
use crate::word::total_len;

/// So many of the tracing's plainest steps go with each other step. They compare letters by the block.
const PLAIN_STEPS: usize = 31;

/// Decides a [`Problem`] in slices of time. Between slices it can be left for good, or for a while.
///
/// ```
/// use std::time::Duration;
/// use freefold::{Method, Problem, Question, Solver, Verdict, Word};
///
/// let word = |letters: &[i32]| vec![Word::from_tietze(letters).unwrap()];
/// let problem = Problem::new(word(&[1, 1]), word(&[1, 1, 1]), 2)?;
/// let mut solver = Solver::new(&problem, Question::Mono, Method::Fast);
/// let verdict = loop {
///     if let Some(verdict) = solver.run_for(Duration::from_millis(20)) {
///         break verdict;
///     }
///     println!("{} steps so far", solver.steps());
/// };
/// assert!(matches!(verdict, Verdict::No(_)));
/// # Ok::<(), freefold::ProblemError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver(SolverKind);

#[derive(Clone, Debug)]
enum SolverKind {
    Injective(Box<Search>),
    Endomorphism(Box<EndomorphismSearch>),
}

impl Solver {
    /// A solver that has done no work yet. An automorphism needs no Part I, and so no method.
    pub fn new(problem: &Problem, question: Question, method: Method) -> Self {
        Self::with_shortcuts(problem, question, method, Shortcuts::ALL)
    }

    pub(crate) fn with_shortcuts(
        problem: &Problem,
        question: Question,
        method: Method,
        shortcuts: Shortcuts,
    ) -> Self {
        Self(match question {
            Question::Auto => {
                SolverKind::Injective(Search::automorphism(problem, shortcuts).into())
            }
            Question::Mono => {
                SolverKind::Injective(Search::monomorphism(problem, method, shortcuts).into())
            }
            Question::Endo => {
                SolverKind::Endomorphism(EndomorphismSearch::new(problem, method).into())
            }
        })
    }

    /// Works for about `slice`, or until there is a verdict.
    pub fn run_for(&mut self, slice: Duration) -> Option<Verdict> {
        let start = Instant::now();
        loop {
            let verdict = match &mut self.0 {
                SolverKind::Injective(search) => search.step_a_while(PLAIN_STEPS),
                SolverKind::Endomorphism(search) => search.step(),
            };
            if verdict.is_some() || start.elapsed() >= slice {
                return verdict.cloned();
            }
        }
    }

    /// Works until there is a verdict, however long that takes.
    pub fn run(&mut self) -> Verdict {
        loop {
            if let Some(verdict) = self.run_for(Duration::MAX) {
                return verdict;
            }
        }
    }

    /// How many steps the search has made.
    pub fn steps(&self) -> u64 {
        self.counters().steps
    }

    pub(crate) fn counters(&self) -> Counters {
        match &self.0 {
            SolverKind::Injective(search) => search.counters(),
            SolverKind::Endomorphism(search) => {
                Counters { steps: search.steps(), ..Counters::default() }
            }
        }
    }

    /// The search, unless the question is the endomorphism problem, which may run several.
    pub(super) fn search(&self) -> Option<&Search> {
        match &self.0 {
            SolverKind::Injective(search) => Some(search),
            SolverKind::Endomorphism(_) => None,
        }
    }

    /// A checked endomorphism, while a shorter one is being sought.
    pub(super) fn endomorphism_in_hand(&self) -> Option<&Witness> {
        match &self.0 {
            SolverKind::Injective(_) => None,
            SolverKind::Endomorphism(search) => search.witness_in_hand(),
        }
    }
}

impl Search {
    /// Makes enough steps to be worth a look at the clock, each as in [`Self::step_past`].
    pub(super) fn step_a_while(&mut self, skipped: usize) -> Option<&Verdict> {
        // A step takes at worst a few passes over the words, and at best less than reading the clock.
        let letters = total_len(self.problem().u()) + total_len(self.problem().v());
        for _ in 0..(200_000 / (1 + letters)).clamp(1, 256) {
            // These steps may have done far more work than the rest.
            if matches!(
                self.step_past(skipped),
                Event::Busy | Event::PartTwo(ComparisonStep::NewForm(..)) | Event::Answer
            ) {
                break;
            }
        }
        self.verdict()
    }
}
