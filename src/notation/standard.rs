//! A word on its own, with no alphabet beside it: each name has a fixed place.

use std::fmt;
use std::str::FromStr;

use super::{Alphabet, Field, FieldKind, Name, ParsedFields, ReadError};
use crate::word::{Letter, Word};

/// Reads one word, in any notation that [`solve`](crate::solve) reads.
///
/// A name has a fixed place: `a` to `z` are the generators 1 to 26, so `b` is the second even if
/// `a` does not occur, and `x7` or GAP's `f7` is the seventh. A word may expand to 1,000,000 letters
/// and name 64 different generators, with indices up to 32,768.
///
/// ```
/// use freefold::Word;
///
/// let word: Word = "[a, c^2]".parse()?;
/// assert_eq!(Some(word), Word::from_tietze(&[1, 3, 3, -1, -3, -3]));
/// assert_eq!("x2 x1^-1".parse::<Word>()?, "bA".parse()?);
///
/// for text in ["a, b", "α", "a x1", "the word ab"] {
///     assert!(text.parse::<Word>().is_err());
/// }
/// # Ok::<(), freefold::ReadError>(())
/// ```
///
/// # Errors
/// If the text cannot be read, is over a limit, or holds a tuple, a map or a presentation; if a name
/// has no fixed place, or names of two kinds are mixed; or if the text may well not be a word.
impl FromStr for Word {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        let read = ParsedFields::new(&[Field { name: "the word", texts: &[text] }], None, &[])?;
        let ([word], FieldKind::Words) = (read.tuples[0].as_slice(), &read.shapes[0]) else {
            return Err(ReadError::general(
                "this is a tuple, a map or a presentation, and not one word",
            ));
        };
        if let Some(doubt) = read.notes.iter().find(|note| note.is_doubt()) {
            return Err(ReadError::general(format!(
                "this may not be a word. {}",
                doubt.sentence()
            )));
        }
        let names = read.alphabet.names();
        let kind = |name: &Name| name.index.map(|_| name.base.clone());
        let place = |name: &Name| {
            let cause = match fixed_place(name) {
                Some(place) if kind(name) == kind(&names[0]) => return Ok(place),
                Some(_) => format!("{} and {name} are names of two kinds", names[0]),
                None => format!("the name {name} has no fixed place"),
            };
            Err(ReadError::general(format!("{cause}; use a to z, or else x1, x2, …")))
        };
        let places = names.iter().map(place).collect::<Result<Vec<_>, _>>()?;
        Ok(word.iter().map(|x| Letter::new(places[x.generator()], x.is_inverse())).collect())
    }
}

/// Which generator this is, counted from 0.
fn fixed_place(name: &Name) -> Option<usize> {
    match (name.base.as_bytes(), name.index) {
        (&[letter @ b'a'..=b'z'], None) => Some(usize::from(letter - b'a')),
        (b"x" | b"f", Some(index)) => {
            Letter::from_tietze(index.try_into().ok()?).map(Letter::generator)
        }
        _ => None,
    }
}

/// Prints the word as GAP and Sage read it: over a to z, or over x1, x2, … if it has a generator
/// past the 26th. The identity is `1`. Within the limits of [`FromStr`], the text parses back.
///
/// ```
/// use freefold::Word;
///
/// let print = |numbers| Word::from_tietze(numbers).unwrap().to_string();
/// assert_eq!(print(&[1, 1, -2]), "a^2*b^-1");
/// assert_eq!(print(&[1, 1, -27]), "x1^2*x27^-1");
/// ```
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let alphabet = match self.least_rank() {
            rank @ ..=26 => Alphabet::standard(rank),
            rank => Alphabet::indexed("x", rank),
        };
        f.pad(&alphabet.plain(self))
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{random_word, rounds};
    use crate::word::Word;

    #[test]
    fn a_displayed_word_parses_back() {
        let mut rng = fastrand::Rng::with_seed(31);
        for _ in 0..rounds(1000) {
            let rank = rng.choice([1, 2, 5, 6, 15, 26, 27, 64, 500]).unwrap();
            let len = rng.usize(..40);
            let word = random_word(&mut rng, rank, len);
            assert_eq!(word.to_string().parse().as_ref(), Ok(&word));
        }
        let last = Word::from_tietze(&[-32_768]).unwrap();
        assert_eq!(last.to_string().parse(), Ok(last));
    }

    #[test]
    fn a_name_has_its_place_whatever_else_occurs() {
        for (text, numbers) in [
            ("b", &[2][..]),
            ("e", &[5]),
            ("xZ", &[24, -26]),
            ("F.3", &[3]),
            ("[2, -30]", &[2, -30]),
        ] {
            assert_eq!(text.parse().ok(), Word::from_tietze(numbers), "{text}");
        }
    }

    #[test]
    fn what_is_not_one_word_over_known_names_is_refused() {
        for (text, cause) in [
            ("(a, b)", "not one word"),
            ("x0", "x0 has no fixed place"),
            ("x32769", "no fixed place"),
            ("a2", "a2 has no fixed place"),
            ("x x1", "two kinds"),
            ("f1 x1", "two kinds"),
            ("a^-1 b)", "the word, character 7"),
        ] {
            let error = text.parse::<Word>().expect_err(text).to_string();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}
