use std::rc::Rc;

use yew::prelude::*;

use crate::graph::TopologicalGraphs;
use crate::notation::count;
use crate::web::ui::parts::{Picture, shape, thumbnail, toggle};

/// Top(1) to Top(3), to leaf through.
#[component]
pub fn Atlas() -> Html {
    let place = use_state(|| (2_usize, 0_usize));
    let (g, chosen) = *place;
    let graphs = use_memo(g, |&g| {
        TopologicalGraphs::new(g).map(|graph| (thumbnail(&graph), graph)).collect::<Vec<_>>()
    });
    let go = Callback::from(move |to| place.set(to));
    let graph = &graphs[chosen].1;
    let figure = shape(graph);
    let caption = format!(
        "Graph {} of the {} in Top({g}), with {}",
        chosen + 1,
        graphs.len(),
        count(graph.arcs.len(), "arc")
    );
    let item = |(i, (picture, _)): (usize, &(Html, _))| {
        html! {
            <li><button type="button" aria-pressed={(i == chosen).to_string()} onclick={go.reform(move |_| (g, i))}>{picture.clone()}</button></li>
        }
    };
    html! {
        <section class="atlas">
            <h2>{"The atlas"}</h2>
            <div class="group" role="group" aria-label="Rank">
                {for (1..=3).map(|rank| toggle(&format!("Top({rank})"), rank == g, go.reform(move |_| (rank, 0))))}
            </div>
            <div class="two">
                <ol>{for graphs.iter().enumerate().map(item)}</ol>
                <Picture figure={Rc::new(figure)} kind="atlas" {caption} subject={(1000 * g + chosen) as u64} />
            </div>
        </section>
    }
}
