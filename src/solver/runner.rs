use std::time::Duration;

use web_time::Instant;

use super::search::Search;
use super::{Counters, Event, Method, Problem, Question, Shortcuts, Verdict, endomorphism};
use crate::task::Task;
use crate::whitehead::ComparisonStep;
use crate::word::total_len;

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
pub struct Solver {
    search: Search,
    question: Question,
    stage: SolverStage,
}

#[derive(Clone, Debug)]
enum SolverStage {
    TryingCyclicImage(Task<Option<Verdict>>),
    /// With the verdict that stands unless the search finds a map.
    Searching(Option<Verdict>),
    Concluding(Task<Verdict>),
    Done(Verdict),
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
        let search = match question {
            Question::Auto => Search::automorphism(problem, shortcuts),
            _ => Search::monomorphism(problem, method, shortcuts),
        };
        let stage = match question {
            Question::Endo => SolverStage::TryingCyclicImage(Task::new(
                endomorphism::by_cyclic_image(problem.clone()),
            )),
            _ => SolverStage::Searching(None),
        };
        Self { search, question, stage }
    }

    /// Works for about `slice`, or until there is a verdict.
    pub fn run_for(&mut self, slice: Duration) -> Option<Verdict> {
        let start = Instant::now();
        // A step takes at worst a few passes over the words, and at best less than reading the clock.
        let problem = self.search.problem();
        let batch = (200_000 / (1 + total_len(problem.u()) + total_len(problem.v()))).clamp(1, 256);
        loop {
            if let SolverStage::Done(verdict) = &self.stage {
                return Some(verdict.clone());
            }
            self.advance(batch);
            if start.elapsed() >= slice && !matches!(self.stage, SolverStage::Done(_)) {
                return None;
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
        self.search.counters()
    }

    /// The search, unless the question is the endomorphism problem, which may run several.
    pub(super) fn search(&self) -> Option<&Search> {
        (self.question != Question::Endo).then_some(&self.search)
    }

    fn advance(&mut self, batch: usize) {
        let next = match &self.stage {
            SolverStage::TryingCyclicImage(task) => task.poll().map(|verdict| match verdict {
                Some(yes @ Verdict::Yes(_)) => SolverStage::Done(yes),
                fallback => SolverStage::Searching(fallback),
            }),
            SolverStage::Searching(fallback) => {
                for _ in 0..batch {
                    // These steps may have done far more work than the rest.
                    if matches!(
                        self.search.step(),
                        Event::Busy | Event::PartTwo(ComparisonStep::NewForm(..)) | Event::Answer
                    ) {
                        break;
                    }
                }
                self.search.verdict().cloned().map(|verdict| match (fallback, self.question) {
                    (Some(fallback), _) if verdict.witness().is_none() => {
                        SolverStage::Done(fallback.clone())
                    }
                    (_, Question::Endo) => SolverStage::Concluding(Task::new(
                        endomorphism::conclude(self.search.problem().clone(), verdict),
                    )),
                    _ => SolverStage::Done(verdict),
                })
            }
            SolverStage::Concluding(task) => task.poll().map(SolverStage::Done),
            SolverStage::Done(_) => None,
        };
        if let Some(next) = next {
            self.stage = next;
        }
    }
}
