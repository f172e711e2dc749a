use yew::prelude::*;

use crate::notation::Alphabet;
use crate::record::{Answer, Record};
use crate::ui::parts::{Job, Status, maths, prose};

fn headline(answer: Answer) -> &'static str {
    match answer {
        Answer::Yes => "Yes.",
        Answer::No => "No.",
        _ => "Undecided.",
    }
}

/// The answer with its witness or its reason, or else the progress towards it.
pub fn verdict(record: Option<&Record>, job: &Job, alphabet: &Alphabet) -> Html {
    let (answer, grounds) = match (record, job.status()) {
        (Some(Record { images: Some(images), .. }), _) => {
            (Some(Answer::Yes), maths::map(images, alphabet, alphabet))
        }
        (Some(record), _) => {
            (Some(record.answer), html! { <span class="reason">{prose(&record.reason)}</span> })
        }
        (None, Status::Stopped | Status::Died) => (
            Some(Answer::Undecided),
            html! { <span class="reason">{"The search did not end."}</span> },
        ),
        (None, _) => (None, Html::default()),
    };
    html! {
        <>
            <div role="status">
                if let Some(answer) = answer {
                    <p class="verdict" data-verdict={answer.name()}><strong>{headline(answer)}</strong>{" "}{grounds}</p>
                }
            </div>
            if record.is_none() { {job.progress("Searching")} }
        </>
    }
}

/// The answers to the automorphism and the endomorphism problem, in a few words.
pub fn in_brief(auto: &Record, endo: &Record) -> Html {
    html! { <small>{format!("automorphism {} · endomorphism {}", auto.answer.name(), endo.answer.name())}</small> }
}

/// The automorphism, monomorphism and endomorphism problems, in that order.
pub fn neighbours(records: [Option<&Record>; 3], job: &Job, alphabet: &Alphabet) -> Html {
    let names =
        [("auto", "{Automorphism}"), ("mono", "{Monomorphism}"), ("endo", "{Endomorphism}")];
    let column = |((key, name), record): ((&'static str, &str), Option<&Record>)| {
        html! {
            <div data-problem={key} data-answer={record.map(|record| record.answer.name())}>
                <h3>{prose(name)}</h3>
                if let Some(record) = record {
                    <p>
                        <strong>{headline(record.answer)}</strong>{" "}
                        {match &record.images {
                            Some(images) => maths::map(images, alphabet, alphabet),
                            None if key == "mono" => "The reason is above.".into(),
                            None => prose(&record.reason),
                        }}
                    </p>
                }
            </div>
        }
    };
    html! {
        <section>
            <h2>{"Three problems side by side"}</h2>
            <div class="three">{for names.into_iter().zip(records).map(column)}</div>
            {job.progress("Searching")}
        </section>
    }
}
