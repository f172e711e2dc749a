//! Products and powers. Words are multiplied out as they are read, and every letter is paid for
//! before it is written, so a text that is over a limit costs little.

use super::brackets::BracketList;
use super::convention::Notes;
use super::error::Fault;
use super::exponents::Exponent;
use super::letters::Generators;
use super::signs::{BAR, Signs};
use super::{Convention, Note, grouped};
use crate::word::{MAX_ENTRIES, MAX_LETTERS, MAX_TUPLE_LETTERS, Word};

/// A word, and how many letters it has when expanded but not yet reduced.
#[derive(Clone, Debug, Default)]
pub struct Term {
    pub word: Word,
    pub expanded: usize,
}

/// A list in brackets is a tuple or a commutator, depending on what stands around it.
pub enum Bracketed {
    Term(Term),
    List(BracketList),
}

pub struct Parser<'a> {
    pub signs: Signs<'a>,
    pub conventions: &'a [Convention],
    pub generators: &'a mut Generators,
    pub notes: &'a mut Notes,
    /// How many letters the tuple may still expand to.
    pub allowance: &'a mut usize,
    pub depth: usize,
    pub in_quotes: bool,
    /// In LaTeX a tilde is a space; in Sage it inverts.
    pub is_latex: bool,
}

impl Parser<'_> {
    /// Reads the whole text as a tuple.
    pub fn tuple(&mut self) -> Result<Vec<Word>, Fault> {
        let is_from_r = self.skip_preamble();
        if is_from_r && self.signs.filter(|&c| c != ' ').eq(['0']) {
            return Ok(vec![Word::default()]);
        }
        if self.is_at_end() {
            return Err(self.signs.fault(0, "there is no word here; the identity is written 1"));
        }
        let mut items = self.items()?;
        if !self.is_at_end() {
            return Err(self.signs.unexpected());
        }
        let terms = match items.pop_if(|last| matches!(last, Bracketed::List(_))) {
            Some(Bracketed::List(list)) if items.is_empty() => self.outer_list(list)?,
            last => self.terms(items.into_iter().chain(last))?,
        };
        Ok(terms.into_iter().map(|term| term.word).collect())
    }

    /// Skips a prompt and an assignment. Returns whether the text is R's output.
    fn skip_preamble(&mut self) -> bool {
        [" gap>", " sage:", " >>>", " > "].into_iter().any(|prompt| self.signs.eat_all(prompt));
        let mut ahead = self.signs;
        if ahead.eat_all(" [1]")
            && ahead.eat(' ')
            && ahead.skip_spaces().is_some_and(|c| c.is_alphabetic() || c == '0')
        {
            self.signs = ahead;
            return true;
        }
        let mut ahead = self.signs;
        ahead.skip_spaces();
        let is_named = ahead.take_if(char::is_alphabetic).is_some();
        let mut is_short = true;
        while let Some(sign) = ahead.take_if(|c| c.is_alphanumeric() || c == '_') {
            is_short &= !sign.is_alphabetic();
        }
        // With = alone, ab = ba would lose its left side in silence.
        if is_named
            && (ahead.eat_all(" :=") || ahead.eat_all(" <-") || is_short && ahead.eat_all(" ="))
        {
            self.signs = ahead;
        }
        false
    }

    /// Whether only the punctuation that ends a statement or a sentence is left.
    fn is_at_end(&mut self) -> bool {
        self.signs.skip_spaces();
        let mut ahead = self.signs;
        let stop = ahead.eat('.');
        ahead.all(|c| c == ' ' || c == ';' && !stop)
    }

    /// Products with commas between them.
    pub fn items(&mut self) -> Result<Vec<Bracketed>, Fault> {
        let mut items = Vec::new();
        loop {
            if self.signs.skip_spaces() == Some(',') || !items.is_empty() && self.is_at_end() {
                return Err(self.signs.fault_ahead("an entry is empty; the identity is written 1"));
            }
            if items.len() == MAX_ENTRIES {
                return Err(self.signs.fault_ahead(format!(
                    "a tuple has at most {} entries",
                    grouped(MAX_ENTRIES as u64)
                )));
            }
            items.push(self.quoted_product()?);
            if !self.signs.eat_all(" ,") {
                return Ok(items);
            }
        }
    }

    fn quoted_product(&mut self) -> Result<Bracketed, Fault> {
        let start = self.signs.byte();
        if self.in_quotes || !self.signs.eat('\'') {
            return self.product();
        }
        self.in_quotes = true;
        let item = self.product()?;
        self.in_quotes = false;
        match self.signs.eat_all(" '") {
            true => Ok(item),
            false => Err(Fault { bytes: start..start, cause: "this quote is never closed".into() }),
        }
    }

    fn product(&mut self) -> Result<Bracketed, Fault> {
        let start = self.signs.byte();
        let first = self.factor()?;
        let Some(mut inverted) = self.operator()? else { return Ok(first) };
        let mut product = self.term(first)?;
        loop {
            if !inverted {
                self.signs.skip_spaces();
                self.plain_factors(&mut product, start)?;
            }
            let factor = self.factor()?;
            let factor = self.term(factor)?;
            product.expanded = self.within_limit(product.expanded + factor.expanded, start)?;
            product.word.append(&factor.word, inverted);
            match self.operator()? {
                Some(next) => inverted = next,
                None => return Ok(Bracketed::Term(product)),
            }
        }
    }

    /// If another factor follows, takes the sign before it, and says whether that divides.
    fn operator(&mut self) -> Result<Option<bool>, Fault> {
        while self.signs.skip_spaces() == Some('~') && self.is_latex {
            self.signs.next();
        }
        Ok(match self.signs.peek() {
            Some(c) if c.is_alphabetic() || matches!(c, '(' | '[' | '{' | BAR) => Some(false),
            Some('.') if self.is_at_end() => None,
            Some(c @ ('*' | '.' | '/')) => {
                self.signs.next();
                self.generators.saw_star |= c == '*';
                Some(c == '/')
            }
            Some('0'..='9') => {
                return Err(self.signs.fault_ahead(
                    "this number stands apart; write an exponent as a^2, an index as x2",
                ));
            }
            _ => None,
        })
    }

    /// An atom with its exponents.
    fn factor(&mut self) -> Result<Bracketed, Fault> {
        let mut inverted = false;
        while let Some(sign) = self.signs.take_if(|c| matches!(c, ' ' | '~' | BAR)) {
            inverted ^= sign == BAR || sign == '~' && !self.is_latex;
        }
        let start = self.signs.byte();
        // In print, {ab}^2 looks like ab², whatever was meant.
        let is_unseen_group = self.signs.peek() == Some('{') && !inverted;
        let atom_start = self.signs;
        let (mut item, mut is_raised) = (self.atom()?, false);
        let atom_end = self.signs;
        loop {
            let at = self.signs.byte();
            let Some((exponent, raises)) = self.exponent(is_raised)? else { break };
            self.skip_late_index(atom_start, atom_end);
            let base = self.term(item)?;
            if raises && is_raised || is_unseen_group && base.expanded > 1 {
                return Err(self.signs.fault(
                    at,
                    "it is not clear what this exponent applies to; add round brackets",
                ));
            }
            is_raised |= raises;
            // Inverting commutes with all the rest, so a row of primes need cost only one pass.
            if !raises {
                (item, inverted) = (Bracketed::Term(base), !inverted);
                continue;
            }
            item = Bracketed::Term(match exponent {
                Exponent::Number(k) => self.power(base, k, start)?,
                Exponent::Word(by, k) => {
                    self.notes.insert(Note::Conjugate);
                    self.pay(by.expanded, start)?;
                    let expanded = self.within_limit(base.expanded + 2 * by.expanded, start)?;
                    Term { word: base.word.pow(k).conjugated(&by.word.inverse()), expanded }
                }
            });
        }
        if inverted {
            let term = self.term(item)?;
            item = Bracketed::Term(self.power(term, -1, start)?);
        }
        Ok(item)
    }

    fn power(&mut self, base: Term, k: i64, start: usize) -> Result<Term, Fault> {
        let times = usize::try_from(k.unsigned_abs()).unwrap_or(usize::MAX);
        let expanded = self.within_limit(base.expanded.saturating_mul(times), start)?;
        self.pay(expanded.saturating_sub(base.expanded), start)?;
        let word = if k == -1 { base.word.inverse() } else { base.word.pow(k) };
        Ok(Term { word, expanded })
    }

    pub fn within_limit(&self, letters: usize, start: usize) -> Result<usize, Fault> {
        let cause = || {
            format!(
                "this expands to more than {} letters, the limit for a word",
                grouped(MAX_LETTERS as u64)
            )
        };
        (letters <= MAX_LETTERS).then_some(letters).ok_or_else(|| self.signs.fault(start, cause()))
    }

    pub fn pay(&mut self, letters: usize, start: usize) -> Result<(), Fault> {
        let cause = || {
            format!(
                "this expands to more than {} letters, the limit for a tuple",
                grouped(MAX_TUPLE_LETTERS as u64)
            )
        };
        *self.allowance =
            self.allowance.checked_sub(letters).ok_or_else(|| self.signs.fault(start, cause()))?;
        Ok(())
    }
}
