//! Maps, as `a -> ab, b -> a`, as `f(a) = ab, …`, as a dictionary, or as GAP and Sage print them.

use super::Paste;
use crate::notation::calls::variable;
use crate::notation::entries::{EntrySeparator, equals};
use crate::notation::error::Fault;
use crate::notation::letters::spelt_name;
use crate::notation::parser::Parser;
use crate::notation::signs::Signs;
use crate::notation::{Name, count};
use crate::word::{MAX_RANK, Word};

/// A generator, and whether it was written as its inverse, with the bytes where it stands.
type Source = (Name, bool, usize);

/// What may stand around the rules of a map.
#[rustfmt::skip]
const WRAPPERS: [(&str, &str); 8] = [
    ("", ""), ("{ ", " }"), ("( ", " )"), ("[ ", " ]"), ("< ", " >"), ("Dict( ", " )"),
    ("FreeGroupAutomorphism( ", " )"), ("FreeGroupMorphism( ", " )"),
];

fn arrow(signs: &mut Signs) -> bool {
    signs.eat_any(&[" ↦", " ->", " -->", " |->", " |-->", " =>"])
}

/// Takes the `f(` of `f(a) = …`, and gives the f.
fn applied_map(signs: &mut Signs) -> Option<String> {
    let mut ahead = *signs;
    let map = variable(&mut ahead)?;
    let is_map = !map.is_ascii() || matches!(&*map, "f" | "g" | "h" | "phi" | "psi" | "sigma");
    let mut inside = ahead.eat_all("( ").then_some(ahead)?;
    spelt_name(&mut inside).filter(|name| name.base.chars().count() == 1)?;
    (is_map && inside.eat_all(" )") && equals(&mut inside)).then(|| *signs = ahead).map(|()| map)
}

/// Whether `a ->` or `f(a) =` comes next.
pub fn starts_rule(mut signs: Signs) -> bool {
    applied_map(&mut signs).is_some() || spelt_name(&mut signs).is_some() && arrow(&mut signs)
}

/// Whether `a:` or `'a':` comes next.
fn starts_key(mut signs: Signs) -> bool {
    signs.eat('\'');
    spelt_name(&mut signs).is_some() && signs.eat_any(&["' :", " :"])
}

/// Passes over the `F → F,` of `φ: F → F, a ↦ …`.
fn skip_groups(signs: &mut Signs) {
    let group = |signs: &mut Signs| {
        signs.skip_spaces();
        spelt_name(signs).filter(|name| matches!(&*name.base, "F" | "G"))
    };
    let mut ahead = *signs;
    if group(&mut ahead).is_some() && arrow(&mut ahead) && group(&mut ahead).is_some() {
        ahead.eat_any(&[" ,", " :", " ;"]);
        if ahead.skip_spaces().is_some_and(char::is_lowercase) {
            *signs = ahead;
        }
    }
}

/// Takes `[a, b]` or `(a, b)` and then `next`, where the brackets hold at most a basis.
fn skip_list(signs: &mut Signs, next: fn(&mut Signs) -> bool) -> bool {
    signs.eat_any(&["[", "("])
        && signs.by_ref().take(12 * MAX_RANK).any(|c| c == ']' || c == ')')
        && next(signs)
}

impl Parser<'_> {
    /// A map, if one comes next.
    pub(super) fn map(&mut self) -> Result<Option<Paste>, Fault> {
        let mut start = self.signs;
        skip_groups(&mut start);
        for (open, close) in WRAPPERS {
            let mut ahead = start;
            let is_open = ahead.eat_all(open);
            let is_dictionary = open == "{ " && starts_key(ahead);
            let is_quoted = !is_dictionary && ahead.eat('\'');
            if is_open && (is_dictionary || starts_rule(ahead)) {
                (self.signs, self.in_quotes) = (ahead, is_quoted);
                let rules = self.rules(is_dictionary)?;
                self.close_quote(is_quoted, start.byte())?;
                return self.expect(close).map(|()| Some(Paste::Map(rules)));
            }
        }
        if skip_list(&mut start.clone(), arrow) {
            self.signs = start;
            return self.two_lists(arrow).map(Some);
        }
        if start.eat_any(&["GroupHomomorphismByImages( ", "GroupHomomorphismByImagesNC( "])
            && (0..2).all(|_| variable(&mut start).is_some() && start.eat_all(" , "))
        {
            self.signs = start;
            let map = self.two_lists(|signs| signs.eat_all(" ,"))?;
            return self.expect(" )").map(|()| Some(map));
        }
        Ok(None)
    }

    fn rules(&mut self, is_dictionary: bool) -> Result<Vec<(Name, Word)>, Fault> {
        self.separator = EntrySeparator::Rule;
        let (mut rules, map) = (Vec::new(), applied_map(&mut self.signs.clone()));
        loop {
            self.signs.skip_spaces();
            let start = self.signs.byte();
            if applied_map(&mut self.signs) != map {
                return Err(self.signs.fault(start, "write each part of one map in the same way"));
            }
            let is_quoted = is_dictionary && self.signs.eat('\'');
            let source = self.source()?;
            let is_joined = match map {
                Some(_) => self.signs.eat_all(" )") && equals(&mut self.signs),
                None if is_dictionary => self.signs.eat_all(if is_quoted { "' :" } else { " :" }),
                None => arrow(&mut self.signs),
            };
            if !is_joined {
                let cause = "a map takes one generator at a time to its image, as in a -> ab";
                return Err(self.signs.fault(start, cause));
            }
            self.signs.skip_spaces();
            let is_quoted = self.open_quote();
            let image = self.word()?;
            self.close_quote(is_quoted, start)?;
            self.add_rule(&mut rules, source, image)?;
            let is_parted = self.is_between_entries()
                || !self.signs.is_at_end() && self.signs.eat_any(&[" ,", " ;"]);
            if !is_parted {
                return Ok(rules);
            }
        }
    }

    /// GAP's `[ a, b ] -> [ a*b, b ]`, with `between` for the arrow.
    fn two_lists(&mut self, between: fn(&mut Signs) -> bool) -> Result<Paste, Fault> {
        let start = self.signs.byte();
        let mut sources = Vec::new();
        let mut has_more = self.signs.eat_any(&["[ ", "( "]);
        while has_more && sources.len() <= MAX_RANK {
            sources.push(self.source()?);
            has_more = self.signs.eat_all(" , ");
        }
        if !self.signs.eat_any(&[" ]", " )"]) || !between(&mut self.signs) {
            let cause = "a map must be given on the generators, as in [a, b] -> [ab, b]";
            return Err(self.signs.fault(start, cause));
        }
        let Some('[' | '(') = self.signs.skip_spaces() else {
            return Err(self.signs.fault_ahead("the list of images is missing"));
        };
        let images = self.arguments(false)?;
        if images.len() != sources.len() {
            let (sources, images) =
                (count(sources.len(), "generator"), count(images.len(), "image"));
            return Err(self.signs.fault(start, format!("this map has {sources} but {images}")));
        }
        let mut rules = Vec::new();
        for (source, image) in sources.into_iter().zip(self.terms(images)?) {
            self.add_rule(&mut rules, source, image.word)?;
        }
        Ok(Paste::Map(rules))
    }

    fn source(&mut self) -> Result<Source, Fault> {
        let start = self.signs.byte();
        self.written_name().map(|(name, is_inverse)| (name, is_inverse, start))
    }

    fn add_rule(
        &self,
        rules: &mut Vec<(Name, Word)>,
        (name, is_inverse, at): Source,
        image: Word,
    ) -> Result<(), Fault> {
        let fault = |cause| Err(Fault { bytes: at..at, cause });
        if rules.iter().any(|rule| rule.0 == name) {
            return fault(format!("the image of {name} is given twice"));
        } else if rules.len() == MAX_RANK {
            return fault(format!("there are at most {MAX_RANK} generators, and this is one more"));
        }
        rules.push((name, if is_inverse { image.inverse() } else { image }));
        Ok(())
    }
}
