mod counts;
mod plain;
mod properties;
mod shortcuts;

use super::*;
use crate::word::Word;

fn problem(u: &[Word], v: &[Word], rank: usize) -> Problem {
    Problem::new(u.to_vec(), v.to_vec(), rank).unwrap()
}

fn is_yes(verdict: &Verdict) -> bool {
    assert!(!matches!(verdict, Verdict::Undecided(_)), "{verdict}");
    verdict.witness().is_some()
}

fn decide(problem: &Problem) -> bool {
    is_yes(&Solver::new(problem, Question::Mono, Method::Fast).run())
}

/// `FREEFOLD_ROUNDS=100` makes the seeded tests a hundred times as long.
fn rounds(usual: usize) -> usize {
    usual * std::env::var("FREEFOLD_ROUNDS").map_or(1, |factor| factor.parse().unwrap())
}
