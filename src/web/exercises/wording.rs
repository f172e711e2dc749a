//! Pieces of sentences that several tasks use. Words are in a, b, c.

use crate::graph::ArcGraph;
use crate::notation::{Alphabet, count};
use crate::word::Word;
use crate::word::strings::common_prefix;

pub fn pretty(word: &Word) -> String {
    Alphabet::standard(3).pretty(word)
}

/// ⟨ab, b²⟩
pub fn generated_by(words: &[Word]) -> String {
    format!("⟨{}⟩", words.iter().map(pretty).collect::<Vec<_>>().join(", "))
}

/// a ↦ ab, b ↦ b², with a formula for each generator.
pub fn assignments(images: impl IntoIterator<Item = (usize, Word)>) -> String {
    let assignment = |(generator, image)| {
        format!("${}\u{A0}↦\u{A0}{}$", pretty(&Word::generator(generator)), pretty(&image))
    };
    images.into_iter().map(assignment).collect::<Vec<_>>().join(", ")
}

/// How many letters two words share at their starts.
pub fn agreement(x: &Word, y: &Word) -> usize {
    common_prefix(x.letters(), y.letters())
}

/// Where a word that is not v first departs from it.
pub fn departure_from_v(word: &Word, v: &Word) -> String {
    match agreement(word, v) {
        0 => "It does not start as v does.".into(),
        shared if shared == v.len() => "It starts with v, and goes on.".into(),
        shared => format!("It agrees with v for only {}.", count(shared, "letter")),
    }
}

/// Why `word` is no loop at the base point of a folded graph. `None` if it is one.
pub fn why_no_loop(graph: &ArcGraph, word: &Word) -> Option<String> {
    let read = graph.read(word).1?.read;
    let Some(&next) = word.letters().get(read) else {
        return Some(
            "every letter can be read, but the path ends away from the {base point}".into(),
        );
    };
    let place = match read {
        0 => "at the {base point}".into(),
        _ => format!("after ${}$", pretty(&word.subword(0..read))),
    };
    Some(format!("{place} there is no way to read ${}$", pretty(&next.into())))
}
