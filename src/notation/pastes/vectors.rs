//! Vectors as R and Julia print them, with no commas.

use crate::notation::entries::EntrySeparator;
use crate::notation::error::Fault;
use crate::notation::exponents::digits;
use crate::notation::indices::enclosed;
use crate::notation::parser::Parser;
use crate::word::Word;

impl Parser<'_> {
    pub(super) fn printed_vector(&mut self) -> Result<Option<Vec<Word>>, Fault> {
        let mut ahead = self.signs;
        if ahead.eat_all("[1]")
            && ahead.eat(' ')
            && ahead.skip_spaces().is_some_and(|c| c.is_alphabetic() || c == '0')
        {
            return self.vector_of_r().map(Some);
        }
        let mut ahead = self.signs;
        match digits(&mut ahead, |c| c.to_digit(10)).filter(|_| ahead.eat_all("-element")) {
            Some(len) => self.vector_of_julia(len).map(Some),
            None => Ok(None),
        }
    }

    /// `[1] a.b^2 b.a`. Each line starts with the number of its first entry, and 0 is the identity.
    fn vector_of_r(&mut self) -> Result<Vec<Word>, Fault> {
        let has_strings = self.signs.rest().contains('"');
        self.separator = if has_strings { EntrySeparator::Line } else { EntrySeparator::Space };
        let mut words = Vec::new();
        while !self.is_at_end() {
            let start = self.signs.byte();
            if enclosed(&mut self.signs, "[", "] ").is_some_and(|at| at != words.len() as i64 + 1) {
                let cause = format!("this should be entry {}; is a line missing?", words.len() + 1);
                return Err(self.signs.fault(start, cause));
            }
            self.make_room(words.len())?;
            words.push(if self.signs.eat('0') { Word::default() } else { self.word()? });
            if !self.is_between_entries() {
                break;
            }
        }
        Ok(words)
    }

    /// `2-element Vector{FPGroupElem}:`, and an entry a line. A vector of numbers is a Tietze list.
    fn vector_of_julia(&mut self, len: i64) -> Result<Vec<Word>, Fault> {
        let (start, rest) = (self.signs.byte(), self.signs.rest());
        let heading = rest.find(':').map(|colon| &rest[..=colon]);
        let heading =
            heading.ok_or_else(|| self.signs.fault_ahead("this vector has no entries"))?;
        self.signs.skip_bytes(heading.len());
        let (words, found) = if heading.contains("{Int") && heading.matches('{').count() == 1 {
            let term = self.tietze_numbers(start)?;
            (vec![term.word], term.expanded)
        } else {
            // On one line, only spaces are left between the entries.
            let has_lines = self.signs.rest().trim_end().contains('\n');
            self.separator = if has_lines { EntrySeparator::Line } else { EntrySeparator::Space };
            let items = self.items()?;
            let words: Vec<Word> = self.terms(items)?.into_iter().map(|term| term.word).collect();
            let found = words.len();
            (words, found)
        };
        if self.is_at_end() && found as i64 != len {
            let cause = format!("this vector should have {len} entries, but has {found}");
            return Err(Fault { bytes: start..start + heading.len(), cause });
        }
        Ok(words)
    }
}
