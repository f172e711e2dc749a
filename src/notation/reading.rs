use super::convention::Notes;
use super::error::Fault;
use super::letters::Generators;
use super::parser::Parser;
use super::signs::Signs;
use super::{Alphabet, Convention, Note, ReadError};
use crate::word::{
    Letter, MAX_ENTRIES, MAX_RANK, MAX_TUPLE_LETTERS, RankError, TupleTooLarge, Word,
};

/// The longest text of one field, in bytes.
const MAX_TEXT: usize = 16_000_000;

/// A named text, or a list of texts whose words make one tuple.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a> {
    pub name: &'a str,
    pub texts: &'a [&'a str],
}

/// What a field held.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A word or a tuple.
    Words,
    /// A map. Its tuple has the image of each generator of the alphabet, in the alphabet's order.
    /// One that the text does not mention is fixed, and a note says so.
    Map,
    /// A presentation on these generators of the alphabet. Its tuple is the relators, or the
    /// identity if it has none.
    Presentation(Vec<usize>),
}

/// Fields read together, so that they share their generators.
#[derive(Clone, Debug, PartialEq)]
pub struct ParsedFields {
    pub alphabet: Alphabet,
    /// A tuple for each field.
    pub tuples: Vec<Vec<Word>>,
    /// What each field held.
    pub shapes: Vec<Shape>,
    pub notes: Vec<Note>,
}

impl ParsedFields {
    /// With no `rank`, the generators are those that the fields name.
    pub fn new(
        fields: &[Field],
        rank: Option<usize>,
        conventions: &[Convention],
    ) -> Result<Self, ReadError> {
        let (mut generators, mut notes) = (Generators::default(), Notes::default());
        let read = |field| read_field(field, conventions, &mut generators, &mut notes);
        let mut tuples = fields.iter().map(read).collect::<Result<Vec<_>, _>>()?;

        let met = generators.names();
        let mut used = met.clone();
        used.sort();
        used.dedup();
        let rank = rank.unwrap_or(used.len().max(1));
        if !(1..=MAX_RANK).contains(&rank) {
            return Err(ReadError::general(RankError::OutOfRange(rank)));
        } else if rank < used.len() {
            return Err(ReadError::general(RankError::TooSmall(used.len(), rank)));
        }
        let alphabet = Alphabet::filled(used, rank);
        let place: Vec<usize> =
            met.iter().map(|name| alphabet.names().partition_point(|other| other < name)).collect();
        for word in tuples.iter_mut().flatten() {
            *word =
                word.iter().map(|x| Letter::new(place[x.generator()], x.is_inverse())).collect();
        }
        let mut notes = notes.0;
        notes.extend(generators.offers());
        notes.retain(
            |note| !matches!(note, Note::Offer(convention) if conventions.contains(convention)),
        );
        Ok(Self { alphabet, shapes: vec![Shape::Words; tuples.len()], tuples, notes })
    }
}

fn read_field(
    field: &Field,
    conventions: &[Convention],
    generators: &mut Generators,
    notes: &mut Notes,
) -> Result<Vec<Word>, ReadError> {
    let (mut tuple, mut allowance) = (Vec::new(), MAX_TUPLE_LETTERS);
    for (i, text) in field.texts.iter().enumerate() {
        let mut parser = Parser {
            signs: Signs::new(text),
            conventions,
            generators,
            notes,
            allowance: &mut allowance,
            depth: 0,
            in_quotes: false,
            is_latex: text.contains(['$', '{']) || text.contains("\\c"),
        };
        let words = match text.len() > MAX_TEXT {
            true => {
                Err(Fault { bytes: 0..0, cause: "the text is longer than 16 MB, the limit".into() })
            }
            false => parser.tuple(),
        };
        let name = || match field.texts.len() {
            1 => field.name.to_string(),
            _ => format!("entry {} of {}", i + 1, field.name),
        };
        tuple.extend(words.map_err(|fault| ReadError::at(name(), text, fault))?);
        if tuple.len() > MAX_ENTRIES {
            return Err(ReadError::general(format!("{}: {TupleTooLarge}", field.name)));
        }
    }
    Ok(tuple)
}
