//! Whitehead's algorithm: is there an automorphism that sends one list of words to another?
//!
//! One word is read cyclically. The entries of a longer list are exact words, each followed by a
//! marker that every move fixes.

mod affine;
mod automorphism;
mod canonical;
mod comparison;
mod cuts;
mod graph;
mod minimise;
mod moves;
mod orbit;
mod stabiliser;
mod standard;

pub(crate) use automorphism::{Automorphism, Factor};
pub(crate) use comparison::{Comparison, ComparisonStep, Difference, Outcome, Side};
pub(crate) use graph::WhiteheadGraph;
pub(crate) use minimise::Minimiser;
pub(crate) use moves::Move;
pub(crate) use stabiliser::some_fixing;

use crate::word::Word;

fn is_cyclic(words: &[Word]) -> bool {
    words.len() == 1
}

#[cfg(test)]
mod tests;
