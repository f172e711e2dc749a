//! Reading and printing words. `docs/notation.md` describes what is read.

mod alphabet;
mod brackets;
mod convention;
mod error;
mod exponents;
mod letters;
mod numbers;
mod parser;
mod plain;
mod reading;
mod signs;
mod standard;

pub use alphabet::{Alphabet, Name, Syllable, syllables};
pub use convention::{Convention, Note};
pub use error::{Place, ReadError};
pub use numbers::{count, grouped, read_rank};
pub use reading::{Field, ParsedFields, Shape};
pub use signs::{SUBSCRIPTS, SUPERSCRIPTS};

#[cfg(test)]
mod tests;
