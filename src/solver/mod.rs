//! The problem, its verdict, and the three methods that reach one.
//!
//! Part I lists subgroups that contain v and spells v in each as a word w. Part II asks Whitehead's
//! algorithm whether u is automorphic to w. The methods differ in Part I alone.

mod assembly;
mod edition;
mod endomorphism;
mod event;
mod exhaustive;
mod fast;
mod problem;
mod runner;
mod search;
mod shortening;
mod task;
mod test_subgroups;
pub(crate) mod trace;
mod verdict;
mod witness;

pub use edition::Edition;
pub use event::{Candidate, Counters, Event, Scene};
pub use fast::Shortcuts;
pub use problem::{Method, Problem, ProblemError, Question};
pub use runner::Solver;
pub use test_subgroups::{Fillings, TestSubgroups};
pub use verdict::{Grounds, Reason, Verdict, difference_sentence};
pub use witness::{MAX_WITNESS_LETTERS, Witness};

#[cfg(test)]
mod tests;
