use yew::prelude::*;

use super::prose;

const ROWS: [(&str, &str); 12] = [
    ("abAB", "A capital is an inverse: $aba⁻¹b⁻¹$."),
    ("a^-1  a'  a⁻¹  a**-1", "The inverse of $a$."),
    ("a*b  a.b  a b", "A product."),
    ("(ab)^3  a^b", "A power, and the conjugate $b⁻¹ab$."),
    ("[a,b]  Comm(a,b)", "The commutator $aba⁻¹b⁻¹$, and GAP’s $a⁻¹b⁻¹ab$."),
    ("x1  x_{12}  F.2", "Generators with an index."),
    ("1", "The identity."),
    ("ab, b^2", "A comma makes a tuple."),
    ("[1, 2, -1]", "A Tietze list: $aba⁻¹$."),
    ("aba = bab", "A relation: the relator $aba(bab)⁻¹$."),
    ("a->ab, b->a", "A map: the tuple of its images."),
    ("<a,b | a^2, b^3>", "A presentation. Decide compares two as groups."),
];

pub fn notation_help() -> Html {
    let row = |(typed, meaning): (&str, &str)| html! { <div><dt><code>{typed}</code></dt><dd>{prose(meaning)}</dd></div> };
    html! {
        <details class="help">
            <summary>{"Notation: "}<code>{"abAB"}</code>{", "}<code>{"a^-1"}</code>{", "}<code>{"[a,b]"}</code></summary>
            <dl>{for ROWS.map(row)}</dl>
            <p>{"Paste from GAP, OSCAR, Sage, SymPy, NumPy, SnapPy, Magma, R, LaTeX or a PDF. Under each field is the word as it was read and reduced. A word may have 1,000,000 letters."}</p>
        </details>
    }
}
