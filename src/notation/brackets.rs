//! What stands in brackets: a word, a commutator, a tuple, a Tietze list or a function's arguments.

use std::ops::Range;

use super::error::Fault;
use super::parser::{Bracketed, Parser, Term};
use super::signs::Signs;
use super::{Convention, Note};
use crate::word::Word;

/// The deepest nesting of brackets.
pub const MAX_DEPTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum BracketKind {
    Round,
    Square,
    /// A list that can only be a tuple.
    Tuple,
}

pub struct BracketList {
    kind: BracketKind,
    entries: Vec<Term>,
    bytes: Range<usize>,
}

impl Parser<'_> {
    pub fn atom(&mut self) -> Result<Bracketed, Fault> {
        if self.identity() {
            return Ok(Bracketed::Term(Term::default()));
        }
        let start = self.signs.byte();
        match self.signs.peek() {
            Some('(' | '[' | '{' | '<') => self.bracketed(start),
            Some('0'..='9') => Err(self.signs.fault_ahead(
                "a number is not a word; the identity is 1, and a Tietze list is written [1, -2]",
            )),
            _ => match self.call(start)? {
                Some(item) => Ok(item),
                None => self.generator().map(Bracketed::Term),
            },
        }
    }

    /// A function of GAP or Sage.
    fn call(&mut self, start: usize) -> Result<Option<Bracketed>, Fault> {
        let mut ahead = self.signs;
        let Some(first @ 'A'..='Z') = ahead.peek() else { return Ok(None) };
        let known = ["Comm", "Group", "Subgroup", "Inverse"];
        let name = known
            .into_iter()
            .find(|name| name.starts_with(first) && ahead.clone().eat_all(&format!("{name} (")));
        let Some(name) = name else {
            // Sage makes a word from its Tietze list with F([1, -2]).
            ahead.next();
            let mut inner = ahead;
            if inner.eat('(') && inner.peek() == Some('[') && is_tietze(inner) {
                self.signs = ahead;
                return self.bracketed(start).map(Some);
            }
            return Ok(None);
        };
        self.signs.eat_all(&format!("{name} "));
        let arguments = self.arguments(name == "Subgroup")?;
        let bytes = start..self.signs.byte();
        let mut entries = match <[Bracketed; 1]>::try_from(arguments) {
            Ok([Bracketed::List(list)]) if name != "Inverse" => list.entries,
            Ok(one) => self.terms(one)?,
            Err(several) => self.terms(several)?,
        };
        Ok(Some(match (name, entries.as_mut_slice()) {
            ("Inverse", [only]) => Bracketed::Term(Term { word: only.word.inverse(), ..*only }),
            ("Comm", [_, _]) => Bracketed::Term(self.commutator(BracketList {
                kind: BracketKind::Round,
                entries,
                bytes,
            })?),
            ("Inverse", _) => return Err(Fault { bytes, cause: "Inverse takes one word".into() }),
            ("Comm", _) => return Err(Fault { bytes, cause: "Comm takes two words".into() }),
            _ => Bracketed::List(BracketList { kind: BracketKind::Tuple, entries, bytes }),
        }))
    }

    /// The items between a bracket and its partner.
    fn arguments(&mut self, after_group_name: bool) -> Result<Vec<Bracketed>, Fault> {
        let opening = self.signs;
        let open = self.signs.next().unwrap_or('(');
        if self.depth == MAX_DEPTH {
            return Err(
                opening.fault_ahead(format!("brackets may be nested {MAX_DEPTH} deep at most"))
            );
        }
        if after_group_name {
            while self.signs.take_if(|c| c.is_alphanumeric() || c == ' ').is_some() {}
            self.signs.eat(',');
        }
        let unclosed = || opening.fault_ahead(format!("this {open} is never closed"));
        self.signs.skip_spaces().ok_or_else(unclosed)?;
        self.depth += 1;
        let items = self.items()?;
        self.depth -= 1;
        match self.signs.skip_spaces() {
            _ if self.signs.eat(partner(open)) => Ok(items),
            None | Some(';') => Err(unclosed()),
            Some(')' | ']' | '}' | '>') => Err(self.signs.fault_ahead(format!(
                "the open bracket is {open}, so it must be closed by {}",
                partner(open)
            ))),
            Some(_) => Err(self.signs.unexpected()),
        }
    }

    fn bracketed(&mut self, start: usize) -> Result<Bracketed, Fault> {
        if is_tietze(self.signs) {
            return self.tietze(start).map(Bracketed::Term);
        }
        let mut inside = self.signs;
        let open = inside.next();
        // Lists of strings and of Tietze lists are never commutators.
        let is_data = inside.skip_spaces() == Some('\'') || is_tietze(inside);
        let items = self.arguments(false)?;
        let entries = self.terms(items)?;
        let kind = match open {
            Some('(') if !is_data => BracketKind::Round,
            Some('[') if !is_data => BracketKind::Square,
            _ => BracketKind::Tuple,
        };
        Ok(match <[Term; 1]>::try_from(entries) {
            Ok([only]) => Bracketed::Term(only),
            Err(entries) => {
                Bracketed::List(BracketList { kind, entries, bytes: start..self.signs.byte() })
            }
        })
    }

    fn tietze(&mut self, start: usize) -> Result<Term, Fault> {
        self.signs.next();
        let mut term = Term::default();
        while !matches!(self.signs.skip_spaces(), Some(')' | ']')) {
            let at = self.signs.byte();
            let number = self
                .signed_number()?
                .ok_or_else(|| self.signs.fault_ahead("a number is missing in this Tietze list"))?;
            term.expanded = self.within_limit(term.expanded + 1, start)?;
            term.word.push(self.numbered(number, at)?);
            self.signs.eat_all(" ,");
        }
        self.signs.next();
        Ok(term)
    }

    /// An item where a word is needed.
    pub fn term(&mut self, item: Bracketed) -> Result<Term, Fault> {
        match item {
            Bracketed::Term(term) => Ok(term),
            Bracketed::List(list) => self.commutator(list),
        }
    }

    pub fn terms(
        &mut self,
        items: impl IntoIterator<Item = Bracketed>,
    ) -> Result<Vec<Term>, Fault> {
        items.into_iter().map(|item| self.term(item)).collect()
    }

    fn commutator(&mut self, list: BracketList) -> Result<Term, Fault> {
        let ([x, y], BracketKind::Round | BracketKind::Square) =
            (list.entries.as_slice(), list.kind)
        else {
            let cause =
                "a tuple cannot be part of a word; a commutator [x, y] has two entries".into();
            return Err(Fault { bytes: list.bytes, cause });
        };
        let half = x.expanded + y.expanded;
        let expanded = self.within_limit(2 * half, list.bytes.start)?;
        self.pay(half, list.bytes.start)?;
        let inverses_first = list.kind == BracketKind::Round;
        if inverses_first {
            self.notes.insert(Note::InversesFirst);
        }
        let mut word = Word::default();
        for (factor, inverted) in [(x, false), (y, false), (x, true), (y, true)] {
            word.append(&factor.word, inverted != inverses_first);
        }
        Ok(Term { word, expanded })
    }

    /// A list that is the whole text.
    pub fn outer_list(&mut self, list: BracketList) -> Result<Vec<Term>, Fault> {
        let convention = match (list.kind, list.entries.len()) {
            (BracketKind::Square, 2) => Convention::Lists,
            (BracketKind::Round, 2) => Convention::Magma,
            _ => return Ok(list.entries),
        };
        let is_asked_for = self.conventions.contains(&convention);
        self.notes.insert(Note::Offer(convention));
        if is_asked_for == (convention == Convention::Magma) {
            Ok(vec![self.commutator(list)?])
        } else {
            Ok(list.entries)
        }
    }
}

fn partner(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => '>',
    }
}

/// Whether a bracket that holds only numbers comes next. `(1)` is the identity.
fn is_tietze(mut ahead: Signs) -> bool {
    let Some(open @ ('(' | '[')) = ahead.next() else { return false };
    if ahead.clone().eat_all(" 1 )") {
        return false;
    }
    ahead.find(|c| !matches!(c, '0'..='9' | '-' | '+' | ',' | ' ')) == Some(partner(open))
}
