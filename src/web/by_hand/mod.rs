//! What a reader does to graphs and words by hand, one move at a time, to be watched.

mod flower;
mod invisible;
mod substitution;

pub use flower::{Flower, Fold};
