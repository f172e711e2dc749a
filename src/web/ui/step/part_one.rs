//! Part I's pictures, and the subgroups that it has met.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::Order;
use crate::drawing::{Mark, Placement, Room};
use crate::graph::Basis;
use crate::notation::{Alphabet, grouped};
use crate::solver::{Event, Method, Scene};
use crate::web::trace::{Chapter, Frame, Goal, ListedSubgroup, basis_alphabet};
use crate::web::ui::parts::{PicturedGraph, Pictures, caption, maths, prose};

#[derive(PartialEq, Properties)]
pub struct PartOneProps {
    pub frame: Rc<Frame>,
    pub alphabet: Alphabet,
}

/// The scene of a frame, with what the step did marked on it.
fn shown(frame: &Frame, alphabet: &Alphabet) -> PicturedGraph {
    let mut shown = PicturedGraph::new(
        frame.scene.clone().unwrap_or_else(Scene::base_point),
        &frame.v,
        alphabet,
    );
    match frame.place {
        Chapter::Top { .. } => shown.room = Room::Even,
        Chapter::Round { vertices, .. } => {
            (shown.room, shown.placement) = (Room::Even, Placement::Polygon(vertices))
        }
        _ => {}
    }
    let graph = shown.scene.graph.clone();
    match frame.event {
        Event::Folds(a, b) => {
            [a, b].into_iter().for_each(|end| shown.style.mark_edge(&graph, end, 0, Mark::Fault))
        }
        Event::Stuck | Event::NotMember | Event::DeadEnd => shown.ring(Mark::Fault),
        Event::Graph
        | Event::Round
        | Event::Labelled
        | Event::Laid
        | Event::Closed
        | Event::Crossed
        | Event::Miscounted => shown.ring(Mark::Lit),
        Event::TooLong(i) => {
            let basis = Basis::new(&graph);
            let path =
                basis.arcs().nth(i).map(|arc| basis.loop_through(&graph, arc)).unwrap_or_default();
            path.iter()
                .for_each(|crossing| shown.style.arcs[crossing.arc].mark = Some(Mark::Fault));
        }
        Event::Collapses => {
            graph.folding_ends().for_each(|end| shown.style.mark_edge(&graph, end, 0, Mark::Fault));
        }
        _ => {}
    }
    shown
}

#[component]
pub fn PartOne(PartOneProps { frame, alphabet }: &PartOneProps) -> Html {
    let shown =
        use_memo((frame.clone(), alphabet.clone()), |(frame, alphabet)| shown(frame, alphabet));
    let core = match frame.place {
        Chapter::Round { .. } if shown.scene.graph.folding_ends().next().is_some() => {
            "Not yet {folded}"
        }
        Chapter::Round { .. } => "Letter by letter",
        _ => "{Core graph}",
    };
    let names = basis_alphabet(alphabet);
    html! {
        <>
            <Pictures {shown} captions={[core, "{Topological graph}"]} word_name="v">
                {maths::equation("u", maths::tuple(&frame.u, alphabet))}
            </Pictures>
            if let Some(candidate) = frame.candidate.as_ref().filter(|_| frame.parts.is_none()) {
                <p class="candidate">
                    <span>{prose("{Basis} ")}{maths::basis(candidate.basis.iter().cloned(), &names, alphabet)}</span>
                    {maths::equation("w", maths::tuple(&candidate.w, &names))}
                </p>
            }
        </>
    }
}

pub fn listed(
    frame: &Frame,
    method: Method,
    alphabet: &Alphabet,
    on_order: &Callback<Order>,
) -> Html {
    let current =
        frame.listed.last().filter(|_| frame.candidate.is_some()).map(|listed| listed.number);
    let item = |&ListedSubgroup { number, step, ref basis, is_too_long }: &ListedSubgroup| {
        html! {
            <li>
                <button type="button" class="entry" aria-current={(current == Some(number)).then_some("step")}
                    onclick={on_order.reform(move |_| Order::Go(Goal::Step(step)))}>
                    <small>{grouped(number)}</small>
                    <span class="maths">{maths::between("⟨", basis, "⟩", alphabet)}</span>
                    if is_too_long { <small>{"too long"}</small> }
                </button>
            </li>
        }
    };
    let range = frame
        .listed
        .first()
        .zip(frame.listed.last())
        .filter(|_| frame.listed.len() as u64 != frame.counters.subgroups);
    html! {
        <div>
            <h2>{prose(if method == Method::TestSubgroups { "{Test subgroups} so far" } else { "Subgroups so far" })}</h2>
            if frame.listed.is_empty() { {caption("None yet.")} }
            <ol class="listed">{for frame.listed.iter().rev().map(item)}</ol>
            if let Some((first, last)) = range {
                {caption(&format!("Numbers {} to {} are listed. Go back to see earlier ones.", grouped(first.number), grouped(last.number)))}
            }
        </div>
    }
}
