//! A result as LaTeX, and as GAP code that checks it again.

use crate::notation::{Name, Syllable, syllables};
use crate::record::{Answer, Record};
use crate::word::Word;

/// A sentence for a paper. It needs no package.
pub fn latex(record: &Record) -> String {
    let alphabet = record.alphabet();
    let tuple = |words: &[Word]| match words {
        [word] => alphabet.latex(word),
        _ => format!(
            "({})",
            words.iter().map(|word| alphabet.latex(word)).collect::<Vec<_>>().join(", ")
        ),
    };
    let names: Vec<String> = alphabet.names().iter().map(Name::latex).collect();
    let (group, u, v) = (format!("$F({})$", names.join(", ")), tuple(&record.u), tuple(&record.v));
    let images = names.iter().zip(record.images.iter().flatten());
    let map: Vec<String> =
        images.map(|(name, image)| format!("{name} \\mapsto {}", alphabet.latex(image))).collect();
    match record.answer {
        Answer::Yes => format!(
            "The endomorphism of {group} given by\n\\[ {} \\]\nis injective and sends ${u}$ to ${v}$.\n",
            map.join(", \\quad ")
        ),
        Answer::No => format!("No injective endomorphism of {group} sends ${u}$ to ${v}$.\n"),
        _ => format!(
            "Whether an injective endomorphism of {group} sends ${u}$ to ${v}$ was not decided.\n"
        ),
    }
}

/// GAP code that prints `true` twice if the witness holds. `None` without a witness.
pub fn gap(record: &Record) -> Option<String> {
    // F.i is always free to use; a user's name could be one of GAP's own.
    let power = |Syllable { generator, exponent }| match exponent {
        1 => format!("F.{}", generator + 1),
        _ => format!("F.{}^{exponent}", generator + 1),
    };
    let word = |word: &Word| {
        let powers: Vec<String> = syllables(word.letters()).map(power).collect();
        let lines: Vec<String> = powers.chunks(10).map(|line| line.join("*")).collect();
        if word.is_empty() { "One(F)".into() } else { lines.join("*\n  ") }
    };
    let list = |words: &[Word]| words.iter().map(word).collect::<Vec<_>>().join(", ");
    let names: Vec<String> =
        record.alphabet().names().iter().map(|name| format!("{:?}", name.ascii())).collect();
    let (names, u, v, images) =
        (names.join(", "), list(&record.u), list(&record.v), list(record.images.as_ref()?));
    Some(format!(
        r#"LoadPackage("fga");;
F := FreeGroup({names});;
u := [ {u} ];;
v := [ {v} ];;
images := [ {images} ];;
Print("f(u) = v: ", List(u, w -> MappedWord(w, GeneratorsOfGroup(F), images)) = v, "\n");
Print("f is injective: ", Rank(Subgroup(F, images)) = Rank(F), "\n");
"#
    ))
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::drawing::{Detail, Drawing, Placement, Room, Style, whitehead_figure};
    use crate::graph::Subgroup;
    use crate::notation::Alphabet;
    use crate::testing::{word, words};

    fn records() -> [Record; 3] {
        let solve = |u, v| crate::solve(u, v, &Default::default()).unwrap();
        [
            solve("[a,b]", "[a^2,b]"),
            solve("α, [α,x1], 1", "(α x1)^9, [(α x1)^9, x1^2], 1"),
            solve("aa", "aaa"),
        ]
    }

    #[test]
    fn a_result_is_stated_in_latex() {
        let [yes, _, no] = records();
        assert!(latex(&yes).contains(r"\[ a \mapsto a^{2}, \quad b \mapsto b \]"));
        assert_eq!(latex(&no), "No injective endomorphism of $F(a)$ sends $a^{2}$ to $a^{3}$.\n");
        assert_eq!(gap(&no), None);
    }

    /// Writes `text` to a fresh folder, runs `program` on it there, and gives what it printed.
    fn run(program: &str, flags: &[&str], file: &str, text: &str) -> String {
        let folder = std::env::temp_dir().join(format!("freefold-{program}"));
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(file), text).unwrap();
        let output =
            Command::new(program).args(flags).arg(file).current_dir(folder).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success(), "{printed}");
        printed
    }

    #[test]
    #[ignore = "needs gap-core and gap-fga"]
    fn gap_confirms_a_witness_and_refutes_a_forged_one() {
        let [first, second, _] = records();
        let forged = Record { images: Some(words("aa,aaa")), ..first.clone() };
        for (record, verdict) in [(first, true), (second, true), (forged, false)] {
            let printed = run(
                "gap",
                &["-q", "--quitonbreak"],
                "check.g",
                &(gap(&record).unwrap() + "QUIT;\n"),
            );
            assert_eq!(printed, format!("f(u) = v: {verdict}\nf is injective: {verdict}\n"));
        }
    }

    #[test]
    #[ignore = "needs texlive-pictures"]
    fn latex_compiles_the_results_and_the_pictures() {
        let graph = Subgroup::new(&words("aab,abA,bbabbbababababababb")).core().arcs();
        let style = Style::reading(&graph, &[graph.read(&word("aab")).0]);
        let alphabet = Alphabet::indexed("α", 2);
        let drawing = Drawing::new(&graph, style, &alphabet, Room::ByLetters(12), Placement::Free);
        let figures = [
            drawing.figure(Detail::Letters),
            drawing.figure(Detail::Arcs),
            whitehead_figure(&words("aab,ab"), None, &alphabet),
        ];
        let parts: Vec<String> =
            figures.iter().map(|figure| figure.tikz()).chain(records().iter().map(latex)).collect();
        let document = format!(
            "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{}\\end{{document}}",
            parts.join("\n")
        );
        assert!(
            run("pdflatex", &["-halt-on-error"], "check.tex", &document)
                .contains("Output written on check.pdf")
        );
    }
}
