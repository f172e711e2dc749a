//! Commutator length and square length.

mod polygon;

use yew::prelude::*;

use crate::genus::{Length, Product};
use crate::notation::{Alphabet, count};
use crate::web::jobs::lengths::{LengthKind, LengthsReply, LengthsRequest};
use crate::web::jobs::{Reply, Request};
use crate::web::ui::parts::{maths, paragraph, prose, use_job};
use crate::word::Word;

/// Further factors are counted, and not shown.
const MOST_FACTORS: usize = 24;

#[derive(PartialEq, Properties)]
pub struct LengthsProps {
    pub word: Word,
    pub alphabet: Alphabet,
}

#[component]
pub fn Lengths(LengthsProps { word, alphabet }: &LengthsProps) -> Html {
    let job = use_job(Some(Request::Lengths(LengthsRequest(word.clone()))), 0);
    let replies = job.replies().to_vec();
    let column = |kind: LengthKind, key: &'static str, name: &'static str| {
        let reply = replies.iter().rev().find_map(|reply| match &**reply {
            Reply::Lengths(reply) if reply.kind == kind => Some(reply),
            _ => None,
        });
        let value = reply.map(|reply| reply.length.to_string());
        html! {
            <div data-length={key} data-value={value.clone()}>
                <h3>{name}{" "}<strong>{value}</strong></h3>
                {reply.map(|reply| grounds(reply, alphabet))}
            </div>
        }
    };
    html! {
        <section class="lengths">
            <h2>{"Commutators and squares"}</h2>
            {paragraph("How few commutators, or squares, multiply to v? Write v round a polygon, and glue its sides in pairs. The simplest surface that can be made gives the answer (Culler).")}
            <div class="two">
                {column(LengthKind::Commutators, "commutators", "Commutator length")}
                {column(LengthKind::Squares, "squares", "Square length")}
            </div>
            {job.progress("Trying pairings")}
        </section>
    }
}

fn grounds(reply: &LengthsReply, alphabet: &Alphabet) -> Html {
    let note = match (reply.length, reply.kind) {
        (Length::Infinite, LengthKind::Commutators) => {
            "Commutators have exponent sums 0, and v does not."
        }
        (Length::Infinite, LengthKind::Squares) => {
            "Squares have even exponent sums, and v does not."
        }
        (Length::Exactly(0), _) => "v is 1, the product of no factors.",
        (Length::Exactly(_), LengthKind::Commutators) => {
            "Checked by multiplying out, with $[x, y] = xyx⁻¹y⁻¹$."
        }
        (Length::Exactly(_), LengthKind::Squares) => "Checked by multiplying out.",
        _ if reply.has_ended => {
            "v is too long: its shortest form has over 10,000 letters, or the product over 4,000,000."
        }
        (Length::AtLeast(_), _) => "No product has been found yet.",
        _ => {
            "The best product so far, checked by multiplying out. One with fewer factors is not ruled out."
        }
    };
    html! {
        <>
            <div>
                if let Some(product) = reply.product.as_ref().filter(|product| !product.is_empty()) {
                    <p class="product">{maths::equation("v", factors(product, alphabet))}</p>
                }
                <p class="caption">{prose(note)}</p>
            </div>
            if let Some(polygon) = &reply.polygon {
                <polygon::GluedPolygon polygon={polygon.clone()} kind={reply.kind} alphabet={alphabet.clone()} />
            } else if reply.product.as_ref().is_some_and(|product| !product.is_empty()) {
                <p class="caption">{"The polygon has too many sides to draw."}</p>
            }
        </>
    }
}

fn factors(product: &Product, alphabet: &Alphabet) -> Html {
    let word = |word| maths::word(word, alphabet);
    let commutator =
        |x, y| html! { <span class="factor">{"["}{word(x)}{", "}{word(y)}{"]"}</span> };
    let square = |x: &Word| {
        let (open, close) =
            (x.len() > 1 || x.iter().any(|x| x.is_inverse())).then_some(("(", ")")).unzip();
        html! { <span class="factor">{open}{maths::word(x, alphabet)}{close}<sup>{2}</sup></span> }
    };
    let shown: Html = match product {
        Product::Commutators(pairs) => {
            pairs.iter().take(MOST_FACTORS).map(|(x, y)| commutator(x, y)).collect()
        }
        Product::Squares(roots) => roots.iter().take(MOST_FACTORS).map(square).collect(),
    };
    html! {
        <>
            {shown}
            if product.len() > MOST_FACTORS { {" … "}<small>{format!("({})", count(product.len(), "factor"))}</small> }
        </>
    }
}
