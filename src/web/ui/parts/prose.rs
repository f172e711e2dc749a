//! Sentences with mathematics in them. `$…$` is a formula, `{…}` a term that can be asked about, and
//! a lone letter such as u is a variable.

use yew::prelude::*;

use super::term::Term;
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};

#[derive(Clone, Copy, PartialEq)]
enum Typeface {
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
        (Some(d), _) => (Typeface::Raised, d),
        (_, Some(d)) => (Typeface::Lowered, d),
        _ if c == '⁻' => (Typeface::Raised, '−'),
        _ if c == 'ᵢ' => (Typeface::Lowered, 'i'),
        _ if !c.is_alphabetic() => (Typeface::Upright, c),
        _ => {
            let follows =
                i > 0 && (is_letter(i - 1) || chars[i - 1] == '’' || chars[i - 1].is_ascii_digit());
            let is_alone =
                !follows && (!is_letter(i + 1) || chars[i + 1] == 'ᵢ') && !"aAI".contains(c);
            (if is_formula || is_alone { Typeface::Italic } else { Typeface::Upright }, c)
        }
    };
    let classified: Vec<(Typeface, char)> = chars.iter().enumerate().map(classify).collect();
    let run = |run: &[(Typeface, char)]| {
        let text: String = run.iter().map(|sign| sign.1).collect();
        match run[0].0 {
            Typeface::Upright => text.into(),
            Typeface::Italic => html! { <i>{text}</i> },
            Typeface::Raised => html! { <sup>{text}</sup> },
            Typeface::Lowered => html! { <sub>{text}</sub> },
        }
    };
    classified.chunk_by(|a, b| a.0 == b.0).map(run).collect()
}
