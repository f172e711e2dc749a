use std::collections::VecDeque;
use std::time::Duration;

use web_time::Instant;

use super::list::List;
use super::survey::Survey;
use super::{Command, Reply, Report, Request, Subject};
use crate::record::{Attempt, Options};
use crate::solver::trace::{Descent, Trace};
use crate::solver::{Method, Question};
use crate::whitehead::Minimiser;

/// Short enough that a command never waits long.
const SLICE: Duration = Duration::from_millis(25);
/// The time that a question gets when it is asked only beside another.
const ASIDE: Duration = Duration::from_secs(5);
const MOST_MOVES: usize = 60;
/// The most letters that the moves listed may hold together.
const MOST_MOVED_LETTERS: usize = 500_000;

#[derive(Default)]
enum Job {
    #[default]
    None,
    Decide(VecDeque<(Question, Attempt)>),
    Seek,
    Survey(Survey),
    /// Each after its length at the start.
    Descend(VecDeque<(usize, Minimiser)>),
    List(Box<List>),
}

/// The worker's state: one job at a time, done in slices.
#[derive(Default)]
pub struct Desk {
    job: Job,
    report: Report,
    is_paused: bool,
    trace: Option<(Subject, Trace)>,
}

impl Desk {
    pub fn obey(&mut self, command: Command) {
        match (command, &self.job, &mut self.trace) {
            (Command::Start(request, what), ..) => {
                (self.job, self.is_paused) = (Job::None, false);
                self.report = Report { request, ..Report::default() };
                self.job = self.job_for(what).unwrap_or_default();
            }
            // A jump that is stopped shows the step that it has reached.
            (Command::Pause, Job::Seek, Some((.., trace))) => trace.halt(),
            (Command::Pause, ..) => self.is_paused = true,
            (Command::Resume, ..) => self.is_paused = false,
        }
    }

    /// The page sends only texts that it has read itself, so reading them here does not fail.
    fn job_for(&mut self, request: Request) -> Option<Job> {
        Some(match request {
            Request::Decide(text, method, questions) => {
                let pair = text.read().ok()?;
                let attempt = |(i, question)| {
                    // The answer is the same by every method.
                    let (method, timeout) =
                        if i == 0 { (method, None) } else { (Method::Fast, Some(ASIDE)) };
                    (
                        question,
                        Attempt::new(
                            pair.clone(),
                            &Options { question, method, timeout, ..Options::default() },
                        ),
                    )
                };
                Job::Decide(questions.into_iter().enumerate().map(attempt).collect())
            }
            Request::Seek(subject, goal) => {
                let kept = self.trace.take().filter(|kept| kept.0 == subject).map(|kept| kept.1);
                let (text, method, edition) = &subject;
                let mut trace = kept.or_else(|| {
                    let pair = text.read().ok()?;
                    Some(Trace::new(&pair.problem, *method, *edition, pair.alphabet))
                })?;
                trace.seek(goal);
                self.trace = Some((subject, trace));
                Job::Seek
            }
            Request::Survey(text, edition) => {
                Job::Survey(Survey::new(&text.read().ok()?.problem, edition))
            }
            Request::Descend(tuples) => Job::Descend(
                tuples.into_iter().map(Minimiser::new).map(|words| (words.len(), words)).collect(),
            ),
            Request::List(text, options) => {
                Job::List(Box::new(List::new(&text, options, &mut self.report.replies)))
            }
        })
    }

    /// Works for one slice. `None` if there is nothing to do.
    pub fn work(&mut self) -> Option<Report> {
        if self.is_paused || self.report.is_done {
            return None;
        }
        let (start, report) = (Instant::now(), &mut self.report);
        report.is_done = match &mut self.job {
            Job::None => true,
            Job::Decide(attempts) => {
                if let Some((question, mut attempt)) = attempts.pop_front() {
                    let before = attempt.solver().steps();
                    let record = attempt.run_for(SLICE);
                    report.steps += attempt.solver().steps() - before;
                    match record {
                        Some(record) => report.replies.push(Reply::Decided(question, record)),
                        None => attempts.push_back((question, attempt)),
                    }
                }
                attempts.is_empty()
            }
            Job::Seek => self.trace.as_mut().is_none_or(|(.., trace)| {
                let is_there = trace.run_for(SLICE);
                report.steps = trace.step();
                report.replies.extend(is_there.then(|| Reply::Frame(Box::new(trace.frame()))));
                is_there
            }),
            Job::Survey(survey) => survey.run_for(SLICE, &mut report.replies),
            Job::Descend(waiting) => {
                while start.elapsed() < SLICE
                    && let Some((len, minimiser)) = waiting.front_mut()
                {
                    report.steps += 1;
                    if !minimiser.step() {
                        let moves = MOST_MOVES.min(MOST_MOVED_LETTERS / (1 + *len)).max(1);
                        report.replies.push(Reply::Descent(Descent::new(minimiser, moves)));
                        waiting.pop_front();
                    }
                }
                waiting.is_empty()
            }
            Job::List(list) => list.run_for(SLICE, &mut report.replies),
        };
        if report.is_done {
            self.job = Job::None;
        }
        let replies = std::mem::take(&mut report.replies);
        Some(Report { replies, ..report.clone() })
    }
}
