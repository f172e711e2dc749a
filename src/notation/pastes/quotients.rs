//! Presentations that do not list their generators, such as GAP's `F/[a^2, b^3]`.

use super::Paste;
use crate::notation::calls::variable;
use crate::notation::entries::EntrySeparator;
use crate::notation::error::Fault;
use crate::notation::exponents::digits;
use crate::notation::generators::Key;
use crate::notation::parser::Parser;
use crate::notation::signs::Signs;
use crate::notation::{Alphabet, Note, count};
use crate::word::MAX_RANK;

/// What stands before the name of the free group, after it, and after the relators.
#[rustfmt::skip]
const FORMS: [[&str; 3]; 9] = [
    ["", " / [", " ]"], ["", " / (", " )"], ["", " / < <", " > >"], ["", ".quotient( [", " ] )"],
    ["quo( ", " , [", " ] )"], ["quo< ", " |", " >"], ["FpGroup( ", " , [", " ] )"],
    ["FactorGroupFpGroupByRels( ", " , [", " ] )"], ["FinitelyPresentedGroup( ", " , [", " ] )"],
];

/// Whether the bracket that has just been opened is closed only at the end of the text, and if so,
/// whether it holds a comma of its own.
fn reaches_end(mut signs: Signs) -> Option<bool> {
    let (mut depth, mut has_comma) = (1, false);
    while depth > 0 {
        match signs.next()? {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            sign => has_comma |= sign == ',' && depth == 1,
        }
    }
    signs.is_at_end().then_some(has_comma)
}

/// Whether `group`, `opening` and what is `ahead` are a quotient, and not a word such as `f/(ab)`.
fn is_quotient(group: &str, opening: &str, ahead: Signs) -> bool {
    let stem = group.trim_end_matches(|c: char| c.is_numeric() || c == '_');
    let is_group = matches!(stem, "F" | "G" | "H" | "free" | "Free" | "FG");
    match opening {
        " / [" => (is_group || matches!(group, "f" | "g")) && reaches_end(ahead).is_some(),
        " / (" => is_group && reaches_end(ahead) == Some(true),
        _ => true,
    }
}

impl Parser<'_> {
    /// A quotient, if one comes next. An earlier statement may have given the `rank`.
    pub(super) fn quotient(&mut self, rank: Option<usize>) -> Result<Option<Paste>, Fault> {
        for [before, opening, close] in FORMS {
            let mut ahead = self.signs;
            if ahead.eat_all(before)
                && let Some(group) = variable(&mut ahead)
                && ahead.eat_all(opening)
                && is_quotient(&group, opening, ahead)
            {
                self.signs = ahead;
                if opening == " / [" && ahead.skip_spaces() == Some('[') {
                    self.notes.insert(Note::PairAmongRelators);
                }
                return self.of_rank(rank, close).map(Some);
            }
        }
        // Magma prints the rank, and then a relation a line.
        let mut ahead = self.signs;
        if ahead.eat_all("Finitely presented group ")
            && (ahead.eat_all("on ") || variable(&mut ahead).is_some() && ahead.eat_all(" on "))
            && let Some(rank) = digits(&mut ahead, |c| c.to_digit(10))
            && ahead.eat_any(&[" generators", " generator"])
            && ahead.eat_any(&[" Relations", " (free)"])
        {
            (self.signs, self.separator) = (ahead, EntrySeparator::Line);
            return self.of_rank(Some(rank.try_into().unwrap_or(usize::MAX)), "").map(Some);
        }
        Ok(None)
    }

    /// The relators. Where only the rank is known, generators that they do not use get unused names.
    fn of_rank(&mut self, rank: Option<usize>, close: &str) -> Result<Paste, Fault> {
        let start = self.signs.byte();
        let mut paste = self.relators_up_to(close, self.declared.is_some() || rank.is_some())?;
        if let (Some(rank), Paste::Presentation { generators, .. }) = (rank, &mut paste) {
            let used = self.generators.names_of(*generators);
            if used.len() > rank {
                let used = count(used.len(), "generator");
                let cause = format!("the relators use {used}, but the free group has {rank}");
                return Err(self.signs.fault(start, cause));
            }
            for name in Alphabet::filled(used, rank.min(MAX_RANK + 1)).names() {
                *generators |= 1 << self.meet(Key::Named(name.clone()), start)?;
            }
        }
        Ok(paste)
    }
}
