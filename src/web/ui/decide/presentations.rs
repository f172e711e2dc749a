//! Whether two presentations give the same group.

use yew::prelude::*;

use crate::formats::Answer;
use crate::formats::presentations::{GroupsRecord, NamedPresentation};
use crate::notation::{Alphabet, Note, count, read_rank};
use crate::web::jobs::{PairText, Reply, Request};
use crate::web::ui::parts::{Status, maths, prose, read_fields, use_job};
use crate::web::ui::state::Page;
use crate::word::Word;

/// The answer about the groups, and the heading that sets the answer about the words apart from it.
/// Nothing unless both fields hold presentations.
#[component]
pub fn SameGroup(page: &Page) -> Html {
    let link = &page.link;
    let typed = (link.u.clone(), link.v.clone(), link.rank.clone(), link.conventions.clone());
    let asked = use_memo(typed, |(u, v, rank, conventions)| {
        let fields = [("u", u.clone()), ("v", v.clone())];
        let reading = read_fields(&fields, "", rank, conventions).ok()?;
        let [(_, u), (_, v)] = fields;
        let text = PairText { u, v, rank: read_rank(rank).ok()?, conventions: conventions.clone() };
        let has_problem = reading.tuples[0].len() == reading.tuples[1].len();
        reading.notes.contains(&Note::TwoPresentations).then_some((text, has_problem))
    });
    let request = (*asked).as_ref().map(|(text, _)| Request::Presentations(text.clone()));
    let job = use_job(request, 0);
    let Some((_, has_problem)) = *asked else { return Html::default() };

    let replies = job.replies().to_vec();
    let record = replies.iter().find_map(|reply| match &**reply {
        Reply::Presentations(record) => Some(record),
        _ => None,
    });
    let about_words = match has_problem {
        true => "The answer below is to another question: whether an injective endomorphism sends the relators of u to those of v, letter for letter. It says nothing about the groups.".into(),
        false => format!("Whether an injective endomorphism sends the relators of u to those of v can be asked only if both have as many. {}", counts(record.map(|record| &**record))),
    };
    html! {
        <section class="same-group" aria-labelledby="same-group">
            <h2 id="same-group">{"Are these the same group?"}</h2>
            <div role="status">
                if let Some(record) = record {
                    {answer(record)}
                } else if job.status() != Status::Running {
                    <p class="groups" data-same-group="undecided"><strong>{"Undecided."}</strong>{" The search did not end."}</p>
                }
            </div>
            {job.progress("Comparing")}
            <h2 class="as-words">{"The relators as words"}</h2>
            <p class="caption">{prose(&about_words)}</p>
        </section>
    }
}

fn counts(record: Option<&GroupsRecord>) -> String {
    let sentence = |record: &GroupsRecord| {
        let (u, v) = (count(record.u.relators.len(), "relator"), record.v.relators.len());
        format!("Here u has {u}, and v has {v}.")
    };
    record.map(sentence).unwrap_or_default()
}

fn answer(record: &GroupsRecord) -> Html {
    let map = |title: &str, from: &NamedPresentation, images: &[Word], to: &NamedPresentation| {
        let [from, to] = [from, to].map(|named| Alphabet::of_printed(&named.generators));
        html! { if !images.is_empty() { <div><dt>{prose(title)}</dt><dd>{maths::map(images, &from, &to)}</dd></div> } }
    };
    let headline = match record.answer {
        Answer::Yes => "Yes, they are isomorphic.",
        Answer::No => "No, they are not isomorphic.",
        _ => "Undecided.",
    };
    html! {
        <>
            <p class="groups" data-same-group={record.answer.name()}><strong>{headline}</strong></p>
            if let Some((images, inverse)) = record.images.as_ref().zip(record.inverse.as_ref()) {
                <dl>
                    {map("From u to v", &record.u, images, &record.v)}
                    {map("From v to u", &record.v, inverse, &record.u)}
                </dl>
            }
            <p>{prose(&record.reason)}</p>
        </>
    }
}
