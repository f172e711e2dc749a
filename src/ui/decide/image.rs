use yew::prelude::*;

use crate::graph::Subgroup;
use crate::record::Record;
use crate::solver::Scene;
use crate::ui::parts::{Pictures, Shown};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub record: Record,
}

/// For a yes, v read in the image of f. Otherwise v's own graph.
#[component]
pub fn Image(Props { record }: &Props) -> Html {
    let generators = record.images.as_ref().unwrap_or(&record.v);
    let shown = use_memo(
        (generators.clone(), record.v.clone(), record.alphabet()),
        |(generators, v, alphabet)| {
            Shown::new(Scene::reading(Subgroup::new(generators).core().arcs(), v), v, alphabet)
        },
    );
    let core = if record.images.is_some() {
        "{Core graph} of the image of f"
    } else {
        "{Core graph} of v itself"
    };
    html! { <Pictures {shown} captions={[core, "Its {topological graph}"]} word_name="v" /> }
}
