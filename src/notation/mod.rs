//! Reading and printing words.

mod numbers;

pub use numbers::{count, grouped};
