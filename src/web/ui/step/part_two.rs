//! Part II's panel, and how f is put together after it.

use yew::prelude::*;

use crate::notation::{Alphabet, count};
use crate::solver::Event;
use crate::web::trace::{Descent, Frame, WitnessParts, basis_alphabet};
use crate::web::ui::parts::{Moves, cut_picture, maths, prose};
use crate::whitehead::{ComparisonStep, Side};
use crate::word::Morphism;

pub fn part_two(frame: &Frame, alphabet: &Alphabet) -> Html {
    let names = basis_alphabet(alphabet);
    if let (Some(parts), Some(witness)) = (&frame.parts, &frame.witness) {
        return assembly(parts, witness, alphabet, &names);
    }
    let Some(run) = &frame.part_two else { return Html::default() };
    let has_just_moved =
        matches!(frame.event, Event::ShortenedU | Event::PartTwo(ComparisonStep::Shortened(_)));
    let row = |descent: &Descent| descent.moves.len().saturating_sub(has_just_moved.into());
    let moves = |side: Side, name, descent: &Descent, alphabet: &Alphabet| {
        html! {
            <Moves {name} descent={descent.clone()} alphabet={alphabet.clone()} chosen={(side == run.side).then(|| row(descent))} />
        }
    };
    let (name, descent, letters) = match (run.side, &run.w) {
        (Side::W, Some(w)) => ("w", w, &names),
        _ => ("u", &run.u, alphabet),
    };
    html! {
        <div class="two part-two">
            <div>
                <h2>{if run.w.is_some() { "Part II: Whitehead’s algorithm" } else { "Whitehead’s algorithm" }}</h2>
                {moves(Side::U, "u", &run.u, alphabet)}
                {run.w.as_ref().map(|w| moves(Side::W, "w", w, &names))}
                if let Some((form, of_u, of_w)) = &run.forms {
                    <p>
                        {prose(&format!("Up to renaming, {} of u and {of_w} of w so far. The latest is ", count(*of_u, "shortest form")))}
                        <span class="maths">{maths::tuple(form, letters)}</span>{"."}
                    </p>
                }
                if let Some(alpha) = &run.automorphism {
                    <p>{prose("α: ")}{maths::map(alpha.images(), alphabet, &names)}</p>
                }
            </div>
            {cut_picture(name, descent, row(descent), letters)}
        </div>
    }
}

fn assembly(
    parts: &WitnessParts,
    witness: &Morphism,
    alphabet: &Alphabet,
    names: &Alphabet,
) -> Html {
    let row =
        |what: &str, content: Html| html! { <div><dt>{prose(what)}</dt><dd>{content}</dd></div> };
    let elements = |range: std::ops::Range<usize>| {
        maths::assignments(
            range.map(|i| (i, parts.basis[i].clone())),
            "\u{A0}=\u{A0}",
            names,
            alphabet,
        )
    };
    html! {
        <div class="assembly">
            <h2>{prose("Putting f together")}</h2>
            <dl>
                {row("Part II gives α", maths::map(parts.alpha.images(), alphabet, names))}
                if parts.found > 0 { {row("Part I gives the {basis}", elements(0..parts.found))} }
                if parts.found < parts.basis.len() { {row("Lemma 2.4 adds", elements(parts.found..parts.basis.len()))} }
                {row("Substituting gives f", maths::map(parts.composite.images(), alphabet, alphabet))}
                if parts.composite != *witness { {row("A symmetry of u shortens it to", maths::map(witness.images(), alphabet, alphabet))} }
            </dl>
        </div>
    }
}
