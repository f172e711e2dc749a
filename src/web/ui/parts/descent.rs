//! Words shrinking move by move, and the Whitehead graph that shows a move.

use std::rc::Rc;

use yew::prelude::*;

use super::{Picture, maths};
use crate::drawing::{Figure, whitehead_figure};
use crate::notation::{Alphabet, count};
use crate::web::trace::Descent;
use crate::whitehead::{Move, WhiteheadGraph};
use crate::word::{Word, total_len};

#[derive(PartialEq, Properties)]
pub struct MovesProps {
    pub name: &'static str,
    pub descent: Descent,
    pub alphabet: Alphabet,
    /// The row whose graph is shown. The last row is the one after all the moves.
    pub chosen: Option<usize>,
    #[prop_or_default]
    pub on_choose: Option<Callback<usize>>,
}

#[component]
pub fn Moves(props: &MovesProps) -> Html {
    let MovesProps { name, descent, alphabet, .. } = props;
    let rows =
        descent.moves.iter().map(|(words, mv)| (words, Some(*mv))).chain([(&descent.words, None)]);
    let row = |(i, (words, mv)): (usize, (&Vec<Word>, Option<Move>))| {
        let next = match mv {
            Some(mv) => {
                html! { <>{"apply "}{maths::assignments(mv.changes(), "\u{A0}↦\u{A0}", alphabet, alphabet)}</> }
            }
            None => if descent.is_shortest { "shortest" } else { "" }.into(),
        };
        let content = html! {
            <><span class="maths">{maths::tuple(words, alphabet)}</span><small>{count(total_len(words), "letter")}</small><span class="move">{next}</span></>
        };
        let current = (props.chosen == Some(i)).then_some("step");
        match &props.on_choose {
            Some(choose) => {
                html! { <li><button type="button" class="entry" aria-current={current} onclick={choose.reform(move |_| i)}>{content}</button></li> }
            }
            None => html! { <li><div class="entry" aria-current={current}>{content}</div></li> },
        }
    };
    html! {
        <div class="moves" data-moves={*name}>
            <i class="name">{name}</i>
            <ol>
                if descent.earlier > 0 { <li><small>{format!("after {}:", count(descent.earlier, "earlier move"))}</small></li> }
                {for rows.enumerate().map(row)}
            </ol>
        </div>
    }
}

/// The words of row `chosen`, and the move that is applied there.
fn row(descent: &Descent, chosen: usize) -> (&[Word], Option<Move>) {
    descent.moves.get(chosen).map_or((&descent.words, None), |(words, mv)| (words, Some(*mv)))
}

/// The Whitehead graph of row `chosen`, with the cut of its move.
pub fn cut_figure(descent: &Descent, chosen: usize, alphabet: &Alphabet) -> Figure {
    let (words, mv) = row(descent, chosen);
    whitehead_figure(words, mv, alphabet)
}

pub fn cut_picture(name: &str, descent: &Descent, chosen: usize, alphabet: &Alphabet) -> Html {
    let (words, mv) = row(descent, chosen);
    if total_len(words) == 0 {
        return Html::default();
    }
    let caption = match mv {
        Some(mv) => {
            let (graph, m) = (WhiteheadGraph::new(words), mv.multiplier());
            let (cut, degree) = (count(graph.cut(mv.side()) as usize, "edge"), graph.degree(m));
            format!(
                "{{Whitehead graph}} of {name}. The {{cut}} around the filled dots has {cut}; ${}$ has {degree}.",
                alphabet.pretty(&m.into())
            )
        }
        None if descent.is_shortest => format!(
            "{{Whitehead graph}} of {name}. No {{cut}} is smaller than its letter’s degree."
        ),
        None => format!("{{Whitehead graph}} of {name}."),
    };
    html! { <Picture figure={Rc::new(cut_figure(descent, chosen, alphabet))} kind="whitehead" {caption} /> }
}
