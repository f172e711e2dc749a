//! Sentences with mathematics in them. `$…$` is a formula, `{…}` a term that can be asked about, and
//! a lone letter such as u is a variable.

use yew::prelude::*;

use super::term::Term;
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Upright,
    Italic,
    Raised,
    Lowered,
}

pub fn prose(text: &str) -> Html {
    let mut parts = Vec::new();
    for (i, part) in text.split('$').enumerate() {
        if i % 2 == 1 {
            let (formula, length) = part.split_at(
                part.rfind(" (").filter(|_| part.ends_with("letters)")).unwrap_or(part.len()),
            );
            parts.extend([
                html! { <span class="maths">{typeset(formula, true)}</span> },
                length.into(),
            ]);
            continue;
        }
        for (j, piece) in part.split(['{', '}']).enumerate() {
            parts.push(if j % 2 == 1 {
                html! { <Term name={piece.to_string()} /> }
            } else {
                typeset(piece, false)
            });
        }
    }
    parts.into_iter().collect()
}

pub fn paragraph(text: &str) -> Html {
    html! { <p>{prose(text)}</p> }
}

pub fn caption(text: &str) -> Html {
    html! { <p class="caption">{prose(text)}</p> }
}

fn typeset(text: &str, is_formula: bool) -> Html {
    let chars: Vec<char> = text.chars().collect();
    let is_letter = |i: usize| chars.get(i).is_some_and(|c| c.is_alphabetic());
    let digit = |digits: &[char; 10], c| {
        digits.iter().position(|&d| d == c).and_then(|d| char::from_digit(d as u32, 10))
    };
    let classify = |(i, &c): (usize, &char)| match (digit(&SUPERSCRIPTS, c), digit(&SUBSCRIPTS, c))
    {
        (Some(d), _) => (Kind::Raised, d),
        (_, Some(d)) => (Kind::Lowered, d),
        _ if c == '⁻' => (Kind::Raised, '−'),
        _ if c == 'ᵢ' => (Kind::Lowered, 'i'),
        _ if !c.is_alphabetic() => (Kind::Upright, c),
        _ => {
            let follows =
                i > 0 && (is_letter(i - 1) || chars[i - 1] == '’' || chars[i - 1].is_ascii_digit());
            let is_alone =
                !follows && (!is_letter(i + 1) || chars[i + 1] == 'ᵢ') && !"aAI".contains(c);
            (if is_formula || is_alone { Kind::Italic } else { Kind::Upright }, c)
        }
    };
    let classified: Vec<(Kind, char)> = chars.iter().enumerate().map(classify).collect();
    let run = |run: &[(Kind, char)]| {
        let text: String = run.iter().map(|sign| sign.1).collect();
        match run[0].0 {
            Kind::Upright => text.into(),
            Kind::Italic => html! { <i>{text}</i> },
            Kind::Raised => html! { <sup>{text}</sup> },
            Kind::Lowered => html! { <sub>{text}</sub> },
        }
    };
    classified.chunk_by(|a, b| a.0 == b.0).map(run).collect()
}
