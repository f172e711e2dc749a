//! Commutator length and square length.

use yew::prelude::*;

use crate::notation::Alphabet;
use crate::word::Word;

#[derive(PartialEq, Properties)]
pub struct LengthsProps {
    pub word: Word,
    pub alphabet: Alphabet,
}

#[component]
pub fn Lengths(_props: &LengthsProps) -> Html {
    Html::default()
}
