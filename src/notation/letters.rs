//! Generators: their names, their indices, and the names of the identity.

use super::error::Fault;
use super::exponents::digits;
use super::parser::{Parser, Term};
use super::signs::{SUBSCRIPTS, SUPERSCRIPTS, Signs};
use super::{Convention, Name, Note};
use crate::word::{Letter, MAX_RANK};

const LONGEST_NAME: usize = 32;

/// A generator as a text refers to it. A Tietze list gives only its number.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Key {
    Named(Name),
    Numbered(u32),
}

/// The generators met so far in all the fields, and how they were written.
#[derive(Debug, Default)]
pub struct Generators {
    keys: Vec<Key>,
    pub saw_star: bool,
    saw_letters_together: bool,
    pub saw_plain_index: bool,
    saw_lower_case: bool,
    saw_capital: bool,
    saw_raised_capital: bool,
}

/// How one letter was written.
pub struct Spelling {
    pub is_capital: bool,
    pub touches_letter: bool,
    pub has_minus: bool,
}

impl Generators {
    pub fn note(&mut self, Spelling { is_capital, touches_letter, has_minus }: Spelling) {
        self.saw_letters_together |= touches_letter;
        self.saw_lower_case |= !is_capital;
        self.saw_capital |= is_capital;
        self.saw_raised_capital |= is_capital && has_minus;
    }

    /// The letter that an ASCII letter with this index stands for, if its generator has been met.
    pub fn known(&self, letter: u8, index: Option<u32>) -> Option<Letter> {
        let is_it = |key: &Key| matches!(key, Key::Named(name) if name.index == index && matches!(name.base.as_bytes(), &[base] if base == letter.to_ascii_lowercase()));
        Some(Letter::new(self.keys.iter().position(is_it)?, letter.is_ascii_uppercase()))
    }

    /// Their names, in the order in which they were met.
    pub fn names(&self) -> Vec<Name> {
        let has_letters = self.keys.iter().all(|key| !matches!(key, Key::Numbered(27..)));
        let name = |key: &Key| match key {
            Key::Named(name) => name.clone(),
            Key::Numbered(i) if has_letters => Name::new(char::from(b'a' + *i as u8 - 1), None),
            Key::Numbered(i) => Name::new("x", Some(*i)),
        };
        self.keys.iter().map(name).collect()
    }

    /// The other readings that the names make likely.
    pub fn offers(&self) -> impl Iterator<Item = Note> + use<> {
        let names = self.names();
        let has = |base: &str| names.contains(&Name::new(base, None));
        let is_family = names.iter().all(|name| name.index.is_some())
            && names.iter().any(|name| name.index <= Some(1));
        let likely = [
            (Convention::Powers, self.saw_plain_index && !is_family),
            (Convention::Identity, has("e") && !has("d") && !self.saw_letters_together),
            (
                Convention::Capitals,
                self.saw_raised_capital
                    || self.saw_capital && (self.saw_star || !self.saw_lower_case),
            ),
            (Convention::Names, self.saw_star && self.saw_letters_together),
        ];
        likely.into_iter().filter(|offer| offer.1).map(|offer| Note::Offer(offer.0))
    }
}

fn is_letter(sign: char) -> bool {
    sign.is_ascii_alphabetic() || ('α'..='ω').contains(&sign) && sign != 'ς'
}

impl Parser<'_> {
    /// Takes a name of the identity, if one comes next.
    pub fn identity(&mut self) -> bool {
        let mut ahead = self.signs;
        let is_found = match ahead.peek() {
            Some('1') => digits(&mut ahead, |c| c.to_digit(10)) == Some(1),
            Some('ε') => ahead.eat('ε'),
            Some('<') => ["<identity …>", "<identity> of …", "<identity>"]
                .into_iter()
                .any(|name| ahead.eat_all(name)),
            Some('O' | 'I') => {
                ["One(", "Id(", "Identity("].into_iter().any(|call| ahead.eat_all(call))
                    && ahead.by_ref().take(LONGEST_NAME).any(|c| c == ')')
            }
            Some('A'..='Z') => {
                ahead.next();
                [".one()", ".identity()", ".identity", "!1"]
                    .into_iter()
                    .any(|call| ahead.eat_all(call))
            }
            _ => false,
        };
        if is_found {
            self.signs = ahead;
        }
        is_found
    }

    /// A letter with its index.
    pub fn generator(&mut self) -> Result<Term, Fault> {
        let start = self.signs.byte();
        let first = self.signs.take_if(is_letter).ok_or_else(|| self.signs.unexpected())?;
        let mut base = first.to_string();
        let has_long_names = self.conventions.contains(&Convention::Names);
        while has_long_names && let Some(letter) = self.signs.take_if(is_letter) {
            base.push(letter);
            if base.len() > LONGEST_NAME {
                return Err(self
                    .signs
                    .fault(start, format!("a name has at most {LONGEST_NAME} letters")));
            }
        }
        // F.1 is the first generator of F, which GAP prints as f1.
        let mut ahead = self.signs;
        let member = ahead.eat('.').then(|| digits(&mut ahead, |c| c.to_digit(10))).flatten();
        let index = match member {
            Some(_) => {
                self.signs = ahead;
                member
            }
            None => self.index()?,
        };
        let index = index
            .map(u32::try_from)
            .transpose()
            .map_err(|_| self.signs.fault(start, "this index is too large"))?;

        let keeps_case = has_long_names || self.conventions.contains(&Convention::Capitals);
        let is_inverse = first.is_ascii_uppercase() && !keeps_case && member.is_none();
        if is_inverse || member.is_some() {
            base.make_ascii_lowercase();
        }
        let next = self.signs.peek();
        let has_minus = next == Some('⁻')
            || ["^-", "^{-"].iter().any(|minus| self.signs.clone().eat_all(minus));
        let touches_letter = index.is_none() && next.is_some_and(is_letter);
        self.generators.note(Spelling { is_capital: is_inverse, touches_letter, has_minus });
        if base == "e" && index.is_none() && self.conventions.contains(&Convention::Identity) {
            return Ok(Term::default());
        }
        let letter = self.letter(Key::Named(Name { base, index }), is_inverse, start)?;
        Ok(Term { word: letter.into(), expanded: 1 })
    }

    fn index(&mut self) -> Result<Option<i64>, Fault> {
        if !self.conventions.contains(&Convention::Powers)
            && let Some(index) = digits(&mut self.signs, |c| c.to_digit(10))
        {
            self.generators.saw_plain_index = true;
            return Ok(Some(index));
        }
        match subscript(&mut self.signs)? {
            None if !self.conventions.contains(&Convention::Names) => {
                subscript(&mut past_exponent(self.signs))
            }
            index => Ok(index),
        }
    }

    /// In x^{-1}_2 the index comes after the exponent; [`Self::generator`] has looked ahead for it.
    pub fn skip_late_index(&mut self, atom_start: Signs, atom_end: Signs) {
        let mut name = atom_start;
        let is_bare_letter = !self.conventions.contains(&Convention::Names)
            && name.take_if(is_letter).is_some()
            && name.byte() == atom_end.byte();
        if is_bare_letter && past_exponent(atom_end).byte() == self.signs.byte() {
            let _ = subscript(&mut self.signs);
        }
    }

    /// The letter with this Tietze number.
    pub fn numbered(&mut self, number: i64, start: usize) -> Result<Letter, Fault> {
        match number.unsigned_abs() {
            0 => {
                Err(self.signs.fault(start, "0 is no generator; a Tietze list counts them from 1"))
            }
            i if i > MAX_RANK as u64 => {
                Err(self.signs.fault(start, format!("there are at most {MAX_RANK} generators")))
            }
            i => self.letter(Key::Numbered(i as u32), number < 0, start),
        }
    }

    fn letter(&mut self, key: Key, is_inverse: bool, start: usize) -> Result<Letter, Fault> {
        self.pay(1, start)?;
        let keys = &mut self.generators.keys;
        let generator = keys.iter().position(|known| *known == key).unwrap_or(keys.len());
        if generator == MAX_RANK {
            return Err(self.signs.fault(
                start,
                format!("there are at most {MAX_RANK} generators, and this is one more"),
            ));
        }
        keys.extend((generator == keys.len()).then_some(key));
        Ok(Letter::new(generator, is_inverse))
    }
}

/// Takes `_1`, `_{12}` or `₁₂`.
fn subscript(signs: &mut Signs) -> Result<Option<i64>, Fault> {
    let start = signs.byte();
    if !signs.eat_all(" _ ") {
        return Ok(digits(signs, |c| SUBSCRIPTS.iter().position(|&d| d == c).map(|d| d as u32)));
    }
    let is_braced = signs.eat_all("{ ");
    match digits(signs, |c| c.to_digit(10)) {
        Some(index) if !is_braced || signs.eat_all(" }") => Ok(Some(index)),
        _ => Err(signs.fault(start, "an index is a whole number, as in x_1")),
    }
}

/// The place after a numeric exponent that starts here; here, if none does.
fn past_exponent(signs: Signs) -> Signs {
    let mut ahead = signs;
    let is_raised = ahead.eat('^');
    let is_braced = is_raised && ahead.eat('{');
    let is_part = |c: char| match is_raised {
        true => c == '-' || c.is_ascii_digit(),
        false => c == '⁻' || SUPERSCRIPTS.contains(&c),
    };
    let is_number = std::iter::from_fn(|| ahead.take_if(is_part)).count() > 0;
    if is_number && (!is_braced || ahead.eat('}')) { ahead } else { signs }
}
