use std::rc::Rc;

use yew::prelude::*;

use crate::extensions::Extension;
use crate::notation::Alphabet;
use crate::solver::Scene;
use crate::web::ui::parts::{PicturedGraph, Pictures, maths};
use crate::word::Word;

#[derive(PartialEq, Properties)]
pub struct ExtensionCardProps {
    pub extension: Extension,
    pub v: Rc<[Word]>,
    pub alphabet: Alphabet,
}

/// An extension's core graph with v's path, its basis, and v spelt in that.
#[component]
pub fn ExtensionCard(ExtensionCardProps { extension, v, alphabet }: &ExtensionCardProps) -> Html {
    let shown =
        use_memo((extension.clone(), v.clone(), alphabet.clone()), |(extension, v, alphabet)| {
            PicturedGraph::new(Scene::reading(extension.subgroup().core().arcs(), v), v, alphabet)
        });
    let names = alphabet.for_basis(extension.rank());
    html! {
        <>
            <Pictures {shown} captions={["{Core graph}", ""]} word_name="v" core_only={Some("extension")} />
            <p>{maths::basis(extension.basis().iter().cloned(), &names, alphabet)}</p>
            <p>{maths::equation("w", maths::tuple(extension.w(), &names))}</p>
        </>
    }
}
