//! Letters, reduced words and morphisms of free groups.

mod letter;
mod letter_set;
mod morphism;
mod reduced;
pub(crate) mod strings;

pub use letter::Letter;
pub use letter_set::LetterSet;
pub use morphism::Morphism;
pub use reduced::Word;

/// The most letters that a word given to Freefold may have.
pub const MAX_LETTERS: usize = 1_000_000;
/// The most letters in all the entries of a tuple together.
pub const MAX_TUPLE_LETTERS: usize = 2_000_000;
/// The largest rank of a problem.
pub const MAX_RANK: usize = 64;
/// The most entries in a tuple.
pub const MAX_ENTRIES: usize = 1_000;

/// The number of letters in all the words together.
pub fn total_len(words: &[Word]) -> usize {
    words.iter().map(Word::len).sum()
}

/// The number of letters in the longest of the words.
pub fn longest_len(words: &[Word]) -> usize {
    words.iter().map(Word::len).max().unwrap_or(0)
}

/// The least rank whose generators spell all the words.
pub fn least_rank(words: &[Word]) -> usize {
    words.iter().map(Word::least_rank).max().unwrap_or(0)
}
