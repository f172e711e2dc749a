use std::fmt;

use serde::{Deserialize, Serialize};

/// What is known of a commutator length or a square length. Every upper bound has a checked product.
///
/// ```
/// use freefold::Word;
/// use freefold::genus::{Length, LengthSearch};
///
/// let square = Word::from_tietze(&[1, 1]).unwrap();
/// assert_eq!(LengthSearch::squares(&square).run(), Length::Exactly(1));
/// assert_eq!(LengthSearch::commutators(&square).run(), Length::Infinite);
/// assert_eq!(Length::Between(3, 5).to_string(), "from 3 to 5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Length {
    /// So many factors multiply to the word, and no fewer do.
    Exactly(usize),
    /// At least the first number and at most the second, which is larger.
    Between(usize, usize),
    /// Finite and at least this, with no product in hand.
    AtLeast(usize),
    /// The word is no such product: an exponent sum is not 0 (commutators), or is odd (squares).
    Infinite,
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exactly(length) => write!(f, "{length}"),
            Self::Between(lower, upper) => write!(f, "from {lower} to {upper}"),
            Self::AtLeast(lower) => write!(f, "at least {lower}"),
            Self::Infinite => f.write_str("infinite"),
        }
    }
}
