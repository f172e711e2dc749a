use yew::prelude::*;

use crate::solver::Method;
use crate::web::trace::{Line, pseudocode};
use crate::web::ui::parts::prose;

/// The pseudocode, with the lines numbered `lit` lit.
pub fn code(method: Method, lit: &[String]) -> Html {
    let title = match method {
        Method::Exhaustive => "Theorem 3.1",
        Method::TestSubgroups => "Section 4.1, and Part II",
        Method::Fast => "The fast method, and Part II",
    };
    let line = |Line { number, depth, text }| {
        html! {
            <li class={format!("depth-{depth}")} data-line={number} aria-current={lit.iter().any(|lit| lit == number).then_some("step")}>
                <small>{number}</small><span>{prose(text)}</span>
            </li>
        }
    };
    html! { <div class="code"><h2>{title}</h2><ol>{for pseudocode(method).into_iter().map(line)}</ol></div> }
}
