//! How much Freefold takes, and what it says of more.

/// The most letters that a word given to Freefold may have.
pub const MAX_LETTERS: usize = 1_000_000;
/// The most letters in all the entries of a tuple together.
pub const MAX_TUPLE_LETTERS: usize = 2_000_000;
/// The largest rank of a problem.
pub const MAX_RANK: usize = 64;
/// The most entries in a tuple.
pub const MAX_ENTRIES: usize = 1_000;

/// The most letters in all the images of a witness together.
pub const MAX_WITNESS_LETTERS: usize = 4_000_000;

/// A rank that cannot be used.
#[derive(Debug, thiserror::Error)]
pub enum RankError {
    #[error("the rank must be from 1 to {MAX_RANK}, not {0}")]
    OutOfRange(usize),
    /// The rank that the words need, and the one given.
    #[error("the words use {0} generators, so the rank cannot be {1}")]
    TooSmall(usize, usize),
}

#[derive(Debug, thiserror::Error)]
#[error("a tuple has from 1 to {MAX_ENTRIES} entries, and at most 2,000,000 letters in all")]
pub struct TupleTooLarge;
