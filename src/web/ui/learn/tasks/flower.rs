//! A flower that folds only where the student says, by the picture or by a button for each edge.

use std::rc::Rc;

use yew::prelude::*;

use crate::drawing::Figure;
use crate::notation::{Alphabet, count};
use crate::web::by_hand::Fold;
use crate::web::exercises::PartlyFolded;
use crate::web::ui::fold::Stages;
use crate::web::ui::parts::{Picture, button_if, maths, use_glide};
use crate::word::{Word, total_len};

/// The milliseconds of one fold.
const FOLD_TIME: f64 = 600.0;

#[derive(PartialEq, Properties)]
pub struct FlowerToFoldProps {
    pub generators: Vec<Word>,
    /// The edges that have been folded, two by two.
    pub pairs: Vec<usize>,
    pub on_fill: Callback<String>,
}

fn written(folds: &[Fold]) -> String {
    folds.iter().map(|[e, f]| format!("{e},{f}")).collect::<Vec<_>>().join(",")
}

/// The picture when `position` folds are made, and the number of each edge that can be pressed.
/// At rest its vertices are numbered as on the buttons.
fn pictured(
    stages: &Stages,
    folded: &PartlyFolded,
    position: f64,
    lit: &[usize],
) -> (Figure, Vec<usize>) {
    let made = folded.folds.len();
    // A tidy last picture would tell that it is the last.
    let stage = stages.after(made).landing.as_deref().unwrap_or(stages.after(made));
    if let Some(fold) = folded.folds.last().filter(|_| position < made as f64) {
        let before = stages.after(made - 1);
        let t = (position + 1.0 - made as f64).max(0.0);
        return (before.sliding(&before.lit_figure(fold), stage, t), Vec::new());
    }
    let mut figure = stage.lit_figure(lit);
    let mut names = vec![None; figure.vertices.len()];
    for (drawn, edge) in
        figure.edges.iter().zip(stage.numbers.iter().filter_map(|&number| folded.edge(number)))
    {
        (names[drawn.from], names[drawn.to]) = (Some(edge.from), Some(edge.to));
    }
    figure.name_vertices(|vertex| names[vertex].map(|name| name.to_string()));
    (figure, stage.numbers.clone())
}

#[component]
pub fn FlowerToFold(FlowerToFoldProps { generators, pairs, on_fill }: &FlowerToFoldProps) -> Html {
    let folded = use_memo(pairs.clone(), |pairs| PartlyFolded::new(generators, pairs));
    let stages = use_memo(pairs.clone(), |_| {
        let mut stages = Stages::new(generators, &Alphabet::standard(2));
        stages.reach(&folded.folds, folded.folds.len());
        stages
    });
    let position = use_glide(folded.folds.len() as f64, FOLD_TIME);
    // The edge that was pressed first, and why the last two did not fold.
    let pressed = use_state(|| (None::<usize>, None::<&'static str>));
    let (first, refusal) = *pressed;
    let press = {
        let (folded, pressed, on_fill) = (folded.clone(), pressed.setter(), on_fill.clone());
        Callback::from(move |number: usize| {
            let Some((e, f)) = first.and_then(|first| folded.edge(first).zip(folded.edge(number)))
            else {
                return pressed.set((Some(number), None));
            };
            let fold = folded.fold_of(e, f);
            pressed.set((None, fold.err().filter(|_| e != f)));
            if let Ok(fold) = fold {
                on_fill.emit(written(&[folded.folds.as_slice(), &[fold]].concat()));
            }
        })
    };
    let undo = {
        let earlier = written(&folded.folds[..folded.folds.len().saturating_sub(1)]);
        let pressed = pressed.setter();
        on_fill.reform(move |()| {
            pressed.set((None, None));
            earlier.clone()
        })
    };

    let (figure, numbers) = pictured(&stages, &folded, position, first.as_slice());
    // An edge that has been folded away keeps its button, so that the focus and the others stay put.
    let edge_button = |number: usize| match folded.edge(number) {
        None => html! { <button type="button" aria-disabled="true">{"folded"}</button> },
        Some(edge) => {
            let (letter, alphabet) = (Word::generator(edge.generator), Alphabet::standard(2));
            html! {
                <button type="button" aria-pressed={(first == Some(number)).to_string()} onclick={press.reform(move |_| number)}>
                    <span class="maths">{maths::word(&letter, &alphabet)}</span>{format!(" {} → {}", edge.from, edge.to)}
                </button>
            }
        }
    };
    let sentence = match (refusal, first, folded.folds.len()) {
        (Some(refusal), ..) => refusal.into(),
        (_, Some(_), _) => "Now press the edge that folds with it.".into(),
        (.., 0) => "Press two edges that fold, here or in the picture.".into(),
        (.., made) => {
            format!("{} made. Go on, or give the rank if nothing folds.", count(made, "fold"))
        }
    };
    let on_edge = {
        let press = press.clone();
        Callback::from(move |edge: usize| {
            numbers.get(edge).into_iter().for_each(|&number| press.emit(number))
        })
    };
    let edges: Html = (0..total_len(generators)).map(edge_button).collect();
    html! {
        <>
            <div class="shown">
                <Picture figure={Rc::new(figure)} kind="task" caption="Vertex 0 is the base point" subject={folded.folds.len() as u64}
                    {on_edge} />
            </div>
            <div class="edges" role="group" aria-label="Edges">
                <div>{edges}{button_if(!folded.folds.is_empty(), "Undo", undo)}</div>
                <p class={classes!("caption", refusal.map(|_| "refusal"))} role="status">{sentence}</p>
            </div>
        </>
    }
}
