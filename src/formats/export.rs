//! A result as LaTeX, and as GAP code that checks it again.

use crate::formats::{Answer, Record};
use crate::notation::{Name, Syllable, syllables};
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
    use super::*;
    use crate::testing::{programs, words};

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

    #[test]
    #[ignore = "needs gap-core and gap-fga"]
    fn gap_confirms_a_witness_and_refutes_a_forged_one() {
        let [first, second, _] = records();
        let forged = Record { images: Some(words("aa,aaa")), ..first.clone() };
        for (record, verdict) in [(first, true), (second, true), (forged, false)] {
            let printed = programs::gap("witness", &gap(&record).unwrap());
            assert_eq!(printed, format!("f(u) = v: {verdict}\nf is injective: {verdict}\n"));
        }
    }

    #[test]
    #[ignore = "needs LaTeX"]
    fn latex_compiles_the_results() {
        let text = records().each_ref().map(latex).join("\n");
        programs::pdflatex(
            "results",
            &format!("\\documentclass{{article}}\\begin{{document}}\n{text}\\end{{document}}"),
        );
    }
}
