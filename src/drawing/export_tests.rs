use super::*;
use crate::graph::Subgroup;
use crate::notation::Alphabet;
use crate::testing::{programs, word, words};

#[test]
#[ignore = "needs texlive-pictures"]
fn latex_compiles_the_pictures() {
    let graph = Subgroup::new(&words("aab,abA,bbabbbababababababb")).core().arcs();
    let style = Style::reading(&graph, &[graph.read(&word("aab")).0]);
    let alphabet = Alphabet::indexed("α", 2);
    let drawing = Drawing::new(&graph, style, &alphabet, Room::ByLetters(12), Placement::Free);
    let figures = [
        drawing.figure(Detail::Letters),
        drawing.figure(Detail::Arcs),
        whitehead_figure(&words("aab,ab"), None, &alphabet),
    ];
    let text = figures.each_ref().map(Figure::tikz).join("\n");
    programs::pdflatex(
        "pictures",
        &format!(
            "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{text}\\end{{document}}"
        ),
    );
}
