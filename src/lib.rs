//! Decides whether an injective endomorphism of a free group sends `u` to `v`.

// Much of the crate serves only the page; the lints hold in full with the feature `web`.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod drawing;
mod graph;
mod notation;
mod solver;
mod table;
mod whitehead;
mod word;

#[cfg(test)]
mod testing;

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod ui;

pub use graph::Subgroup;
pub use solver::{Method, Problem, ProblemError, Question, Reason, Solver, Verdict, Witness};
pub use word::{Letter, Morphism, Word};
