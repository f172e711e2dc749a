//! The problem, its verdict, and the three methods that reach one.
//!
//! Part I lists subgroups that contain v and spells v in each as a word w. Part II asks Whitehead's
//! algorithm whether u is automorphic to w. The methods differ in Part I alone.

mod assembly;
mod effort;
pub mod endomorphism;
mod event;
mod exhaustive;
mod explanation;
mod fast;
mod grounds;
pub mod presentations;
mod problem;
mod runner;
pub(crate) mod search;
mod sentences;
mod shortening;
mod test_subgroups;
mod verdict;
mod witness;

pub(crate) use crate::extensions::search::{Candidate, Scene, Shortcuts};
pub use event::{Counters, Event};
pub use explanation::{Explanation, JudgedExtension};
pub use grounds::Grounds;
pub use problem::{Method, Problem, ProblemError, Question};
pub use runner::Solver;
pub use sentences::difference_sentence;
#[cfg(feature = "web")]
pub use test_subgroups::INVISIBLE_LETTERS;
pub use test_subgroups::{Fillings, TestSubgroups};
pub use verdict::{Reason, Verdict};
pub use witness::{MAX_WITNESS_LETTERS, Witness};

#[cfg(test)]
mod tests;
