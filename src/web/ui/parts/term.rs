use yew::prelude::*;

use super::prose;

/// Each term by how its name starts, so that plurals and longer forms find it too.
const GLOSSARY: &[(&str, &str)] = &[
    (
        "free group",
        "All reduced words in some generators and their inverses. To multiply, write one word after the other and cancel.",
    ),
    ("free factor", "A subgroup that has a basis which is part of a basis of the whole group."),
    (
        "algebraic extension",
        "A subgroup that holds v, but has no proper free factor that holds v: v needs all of it. There are only finitely many, and their core graphs are quotients of v’s own.",
    ),
    (
        "primitivity rank",
        "The least rank of a subgroup that holds the word, but in which it is not part of a basis.",
    ),
    (
        "critical",
        "A subgroup of the least rank in which the word lies without being part of a basis.",
    ),
    ("exponent sum", "How often a generator occurs in a word, less how often its inverse does."),
    ("shortest form", "An image of a word under an automorphism that is as short as any."),
    ("reduced", "A word is reduced when no letter stands next to its own inverse."),
    (
        "rank",
        "The number of elements in a basis. For a connected graph it is edges − vertices + 1, the number of independent loops.",
    ),
    (
        "basis",
        "Generators that satisfy no relation, so that every element is spelt in them in exactly one way.",
    ),
    (
        "free",
        "Words are free when they satisfy no relation: they are a basis of the subgroup that they generate.",
    ),
    (
        "endomorphism",
        "A homomorphism from a group to itself. For a free group, any choice of images for the generators gives one.",
    ),
    (
        "injective",
        "No two words have the same image. For a free group of rank n, this holds exactly when the images of the generators fold to a graph of rank n.",
    ),
    ("monomorphism", "An injective homomorphism."),
    (
        "automorphi",
        "An automorphism is an endomorphism that has an inverse: a change of basis. Two words are automorphic when one sends the first to the second.",
    ),
    (
        "witness",
        "The images of the generators under a map that does what was asked. Anyone can check it by substituting and folding.",
    ),
    (
        "flower",
        "One loop, or petal, at the base point for each generator of a subgroup, with an edge for each letter.",
    ),
    (
        "fold",
        "When two edges with the same letter both leave or both enter one vertex, folding makes them one. The subgroup that the loops spell does not change.",
    ),
    (
        "core graph",
        "What is left of a subgroup’s flower when nothing folds any more. A word lies in the subgroup exactly when it reads as a loop at the base point.",
    ),
    (
        "topological graph",
        "A core graph with its vertices of degree 2 forgotten, the base point apart, so that each arc is one edge labelled by a word.",
    ),
    ("base point", "The marked vertex, at which every word of the subgroup starts and ends."),
    (
        "arc",
        "A path whose inner vertices have degree 2, from a branching or the base point to the next one.",
    ),
    ("visible", "An arc is visible when reading the word as a loop crosses it."),
    (
        "invisible",
        "An arc is invisible when reading the word as a loop never crosses it. Its label does not affect how the word is spelt.",
    ),
    ("blank", "An arc that has no label yet."),
    (
        "index",
        "The number of cosets of a subgroup. It is finite exactly when every letter can be read from every vertex of the core graph, and is then the number of vertices.",
    ),
    (
        "test subgroup",
        "A subgroup that contains v and whose invisible arcs have at most 3 letters. There are only polynomially many of each rank.",
    ),
    (
        "primitive",
        "Part of some basis of the free group; in other words, automorphic to a generator.",
    ),
    (
        "whitehead graph",
        "A vertex for each letter, and an edge from $x⁻¹$ to y wherever y follows x. One word is read round in a circle; a tuple’s entries start and end at a marker #.",
    ),
    (
        "cut",
        "A division of the Whitehead graph with a letter m on one side and $m⁻¹$ on the other. It gives a move, which changes the length by the edges cut less the edges at m.",
    ),
];

#[derive(PartialEq, Properties)]
pub struct TermProps {
    pub name: String,
}

/// A term that explains itself when it is pressed.
#[component]
pub fn Term(props: &TermProps) -> Html {
    let is_open = use_state(|| false);
    let name = props.name.to_ascii_lowercase();
    let meaning =
        GLOSSARY.iter().find(|entry| name.starts_with(entry.0)).map_or("", |entry| entry.1);
    let (open, close, escape) = (is_open.clone(), is_open.setter(), is_open.setter());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            escape.set(false);
        }
    };
    html! {
        <>
            <button type="button" class="term" aria-expanded={is_open.to_string()} {onkeydown}
                onclick={move |_| open.set(!*open)} onblur={move |_| close.set(false)}>{&props.name}</button>
            if *is_open { <span class="meaning" role="status"><b>{&props.name}</b>{prose(meaning)}</span> }
        </>
    }
}
