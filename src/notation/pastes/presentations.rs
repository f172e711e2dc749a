//! Presentations that list their generators: `⟨a, b | …⟩`, and the forms of SnapPy and GAP.

use super::Paste;
use crate::notation::Name;
use crate::notation::brackets::partner;
use crate::notation::entries::EntrySeparator;
use crate::notation::error::Fault;
use crate::notation::generators::Key;
use crate::notation::letters::spelt_name;
use crate::notation::parser::Parser;
use crate::notation::signs::Signs;
use crate::word::{MAX_RANK, Word};

/// What Sage, Magma and books put before the bracket.
#[rustfmt::skip]
const TITLES: [&str; 7] =
    ["Finitely presented group ", "Group ", "group ", "FPGroup ", "Grp ", "gp ", "Gp "];
const RELATORS: [&str; 4] = [" Relators", " relators", " Relations", " relations"];

/// Takes names with commas or spaces between them, up to one of `headings`; of too many, one more
/// than the limit.
fn names(signs: &mut Signs, headings: &[&str]) -> Vec<Name> {
    let mut names = Vec::new();
    while names.len() <= MAX_RANK
        && signs.skip_spaces().is_some()
        && !signs.clone().eat_any(headings)
        && let Some(name) = spelt_name(signs)
    {
        names.push(name);
        signs.eat_all(" ,");
    }
    names
}

impl Parser<'_> {
    /// A presentation, if one comes next.
    pub(super) fn presentation(&mut self) -> Result<Option<Paste>, Fault> {
        let (start, mut ahead) = (self.signs.byte(), self.signs);
        if ahead.eat_any(&["Generators", "generators"]) && ahead.eat_any(&[" :=", " :", " ="]) {
            self.signs = ahead;
            return self.under_headings(start).map(Some);
        }
        let mut ahead = self.signs;
        if ahead.eat_any(&["<fp group", "<free group", "<pc group", "<group", "Free Group on"])
            && !ahead.rest().contains('|')
        {
            let cause = "this only names a group and its generators; paste its relators, as RelatorsOfFpGroup(G) prints them, or write <a, b | …>";
            return Err(ahead.fault(start, cause));
        }
        let mut ahead = self.signs;
        ahead.eat_any(&TITLES);
        let Some(open) = ahead.take_if(|c| "<({[".contains(c)) else { return Ok(None) };
        let generators = names(&mut ahead, &[]);
        // In braces, a: starts a dictionary.
        let is_parted = ahead.eat_all(" |") && !ahead.clone().eat_any(&["->", "-->"])
            || "<(".contains(open) && !generators.is_empty() && ahead.eat_any(&[" :", " ;"]);
        let is_too_long = generators.len() > MAX_RANK && ahead.rest().contains('|');
        if !is_parted && !is_too_long {
            return Ok(None);
        }
        self.signs = ahead;
        self.declare(generators, start)?;
        self.relators_up_to(&format!(" {}", partner(open)), true).map(Some)
    }

    /// SnapPy's `Generators: … Relators: …` with a relator a line, or GAP's with two lists.
    fn under_headings(&mut self, start: usize) -> Result<Paste, Fault> {
        let has_lists = self.signs.eat_all(" [");
        let generators = names(&mut self.signs, &RELATORS);
        self.declare(generators, start)?;
        while self.signs.take_if(|c| "];, ".contains(c)).is_some() {}
        if !self.signs.eat_any(&RELATORS) {
            return Err(self.signs.fault_ahead("after the generators, “Relators:” is missing"));
        }
        self.signs.eat_any(&[" :=", " :", " ="]);
        if has_lists && self.signs.eat_all(" [") {
            return self.relators_up_to(" ]", true);
        }
        // SnapPy's relators have no spaces, so they can be told apart on one line too.
        let is_whole =
            |relator: &str| relator.len() > 1 && relator.chars().all(char::is_alphabetic);
        let is_bare = self.signs.rest().split_whitespace().all(is_whole);
        self.separator = if is_bare { EntrySeparator::Space } else { EntrySeparator::Line };
        self.relators_up_to("", true)
    }

    /// From here on, only these names are generators.
    pub(super) fn declare(&mut self, names: Vec<Name>, start: usize) -> Result<(), Fault> {
        self.generators.take_mentioned();
        for (i, name) in names.iter().enumerate() {
            if names[..i].contains(name) {
                return Err(self
                    .signs
                    .fault(start, format!("the generator {name} is listed twice")));
            }
            self.meet(Key::Named(name.clone()), start)?;
        }
        self.declared = Some(names);
        Ok(())
    }

    /// Relators and relations, of which there may be none, and then `close`.
    pub(super) fn relators_up_to(
        &mut self,
        close: &str,
        is_declared: bool,
    ) -> Result<Paste, Fault> {
        self.reads_relators = true;
        let mut ahead = self.signs;
        ahead.eat_any(&[" -", " ∅"]);
        let is_empty =
            if close.is_empty() { ahead.is_at_end() } else { ahead.clone().eat_all(close) };
        let relators = if is_empty {
            self.signs = ahead;
            vec![Word::default()]
        } else {
            let items = self.items()?;
            self.terms(items)?.into_iter().map(|term| term.word).collect()
        };
        self.expect(close)?;
        Ok(Paste::Presentation {
            relators,
            generators: self.generators.take_mentioned(),
            is_declared,
        })
    }
}
