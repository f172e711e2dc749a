//! Fold: a subgroup's flower, its core graph, and words read in it.

mod facts;
mod folder;
mod reader;
mod shortening;
mod stages;

use std::rc::Rc;

use yew::prelude::*;

pub use facts::facts;
pub use folder::Folder;
pub use reader::Reader;

use super::parts::{pair_fields, prose, read_fields};
use super::state::{Action, Page, TextField};
use crate::graph::{ArcGraph, Subgroup};
use crate::notation::{Alphabet, Convention, ParsedFields, ReadError};
use crate::word::Word;

/// A subgroup as it was typed, folded.
pub struct TypedSubgroup {
    pub generators: Vec<Word>,
    pub alphabet: Alphabet,
    pub subgroup: Subgroup,
    pub graph: ArcGraph,
}

impl PartialEq for TypedSubgroup {
    fn eq(&self, other: &Self) -> bool {
        (&self.generators, &self.alphabet) == (&other.generators, &other.alphabet)
    }
}

/// Reads generators and a word, and folds the generators when they have changed.
#[hook]
pub fn use_subgroup(
    generators: &str,
    word: &str,
    rank: &str,
    conventions: &[Convention],
) -> (Rc<Result<ParsedFields, ReadError>>, Option<Rc<TypedSubgroup>>) {
    let fields = [("H", generators.to_string()), ("v", word.to_string())];
    let reading = use_memo(
        (fields, rank.to_string(), conventions.to_vec()),
        |(fields, rank, conventions)| read_fields(fields, "v", rank, conventions),
    );
    let subject = (*reading)
        .as_ref()
        .ok()
        .map(|reading| (reading.tuples[0].clone(), reading.alphabet.clone()));
    let typed = use_memo(subject, |subject| {
        let (generators, alphabet) = subject.clone()?;
        let subgroup = Subgroup::new(&generators);
        Some(Rc::new(TypedSubgroup {
            generators,
            alphabet,
            graph: subgroup.core().arcs(),
            subgroup,
        }))
    });
    (reading, (*typed).clone())
}

#[component]
pub fn FoldView(page: &Page) -> Html {
    let link = &page.link;
    let (reading, typed) =
        use_subgroup(&link.generators, &link.word, &link.rank, &link.conventions);
    let fields = [
        ("H", link.generators.as_str(), TextField::Generators),
        ("v", link.word.as_str(), TextField::Word),
    ];
    html! {
        <>
            <p class="lead">{prose("Type the generators of a subgroup H, with commas between them, and a word v to look for in it.")}</p>
            {pair_fields(page, &fields, "", &reading, (*reading).as_ref().err())}
            if let (Some(typed), Ok(reading)) = (typed, &*reading) {
                <Folder typed={typed.clone()} folded={link.folded.clone()} on_fold={page.on(Action::Fold)} />
                <section>
                    <h2>{"What the core graph tells"}</h2>
                    {facts(&typed, page.on_type(TextField::Generators))}
                </section>
                <section>
                    <h2>{prose("Reading v")}</h2>
                    <Reader {typed} words={reading.tuples[1].clone()} />
                </section>
            }
        </>
    }
}
