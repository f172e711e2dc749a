//! Extensions: the algebraic extensions of a word, and its invariants.

mod lengths;

use yew::prelude::*;

use super::state::Page;
use crate::notation::Alphabet;
use crate::word::Word;

#[component]
pub fn ExtensionsView(_page: &Page) -> Html {
    html! { <lengths::Lengths word={Word::default()} alphabet={Alphabet::standard(2)} /> }
}
