use yew::prelude::*;

use crate::drawing::{ArcStyle, Detail, Drawing, Figure, Placement, Room, Style};
use crate::graph::ArcGraph;
use crate::notation::Alphabet;

/// A graph without labels, in solid lines.
pub fn shape(graph: &ArcGraph) -> Figure {
    let style = Style { arcs: vec![ArcStyle::default(); graph.arcs.len()], spot: None };
    Drawing::new(graph, style, &Alphabet::standard(1), Room::Even, Placement::Free)
        .figure(Detail::Arcs)
}

pub fn thumbnail(graph: &ArcGraph) -> Html {
    let figure = shape(graph);
    html! {
        <svg class="thumbnail" viewBox={figure.bounds.grown(-18.0).view_box()} role="img" aria-label={figure.description.clone()}>
            {Html::from_html_unchecked(figure.svg_content(false).into())}
        </svg>
    }
}
