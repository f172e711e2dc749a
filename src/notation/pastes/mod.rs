//! A whole text, as people paste it: words, a map or a presentation, perhaps out of a session.
//!
//! Each form is told by a look at its first few signs, and only then read, so no text is read more
//! than twice.

mod maps;
mod presentations;
mod prompts;
mod quotients;
mod sessions;
mod vectors;

pub use maps::starts_rule;
pub use prompts::prompt_len;

use super::Name;
use super::error::Fault;
use super::generators::Mentions;
use super::parser::{Bracketed, Parser};
use super::signs::Signs;
use crate::word::Word;

/// The most signs in what introduces a map or a presentation, such as `Let G = π₁(M) =`.
const LONGEST_LABEL: usize = 120;

/// What a text holds. Generators are numbered in the order in which they were met.
pub enum Paste {
    Words(Vec<Word>),
    /// Generators with their images.
    Map(Vec<(Name, Word)>),
    Presentation {
        relators: Vec<Word>,
        generators: Mentions,
        /// Whether the text says what its generators are. If not, these are the ones that it uses.
        is_declared: bool,
    },
}

impl Parser<'_> {
    /// Reads the whole text.
    pub fn paste(&mut self) -> Result<Paste, Fault> {
        let rank = self.session()?;
        if self.is_at_end() {
            return Err(self.signs.fault(0, "there is no word here; the identity is written 1"));
        }
        let paste = match self.labelled(rank)? {
            Some(paste) => paste,
            None => Paste::Words(self.words()?),
        };
        match self.is_at_end() {
            true => Ok(paste),
            false => Err(self.signs.unexpected()),
        }
    }

    /// A map or a presentation, at the start or after a label.
    fn labelled(&mut self, rank: Option<usize>) -> Result<Option<Paste>, Fault> {
        let start = self.signs;
        let mut ahead = start;
        let after_labels = std::iter::from_fn(|| Some((ahead.next()?, ahead)))
            .take(LONGEST_LABEL)
            .filter(|(sign, _)| matches!(sign, '=' | '≅' | ':'))
            .map(|(_, after)| after);
        for place in std::iter::once(start).chain(after_labels) {
            self.signs = place;
            self.signs.skip_spaces();
            if let Some(paste) = self.presentation()? {
                return Ok(Some(paste));
            } else if let Some(paste) = self.quotient(rank)? {
                return Ok(Some(paste));
            } else if is_name_of_map(start, place)
                && let Some(paste) = self.map()?
            {
                return Ok(Some(paste));
            }
        }
        self.signs = start;
        Ok(None)
    }

    /// A word or a tuple.
    fn words(&mut self) -> Result<Vec<Word>, Fault> {
        if let Some(words) = self.printed_vector()? {
            return Ok(words);
        }
        let mut items = self.items()?;
        let terms = match items.pop_if(|last| matches!(last, Bracketed::List(_))) {
            Some(Bracketed::List(list)) if items.is_empty() => self.outer_list(list)?,
            last => self.terms(items.into_iter().chain(last))?,
        };
        Ok(terms.into_iter().map(|term| term.word).collect())
    }
}

/// Whether the text from `start` to `end` may be passed over as the name of a map. In
/// `a = ab, b: …` it may not.
fn is_name_of_map(start: Signs, end: Signs) -> bool {
    let label = &start.text()[start.byte()..end.byte()];
    label.contains("morphism") || !label.contains(',') && label.matches('=').count() <= 1
}
