//! Algebraic extensions of ⟨v⟩: inside a test subgroup, and from v alone.
//!
//! Both tasks plant v = f(w), with f injective and w in no proper free factor of F(a, b). Then
//! ⟨f(a), f(b)⟩ is an algebraic extension of ⟨v⟩.

use super::maps::filling_word;
use super::whitehead::shortest_form;
use super::wording::{generated_by, pretty, why_no_loop};
use super::{Blank, Dice, Exercise, Illustration, Judgement, Response, Worksheet, drawn};
use crate::drawing::{Detail, Style};
use crate::graph::{ArcGraph, Basis, Subgroup};
use crate::notation::Alphabet;
use crate::word::Word;

/// The labels of the arcs that the loop v does not cross.
fn invisible_labels<'a>(graph: &'a ArcGraph, v: &Word) -> impl Iterator<Item = &'a Word> + use<'a> {
    let visible = graph.visible(&[graph.read(v).0]);
    graph.arcs.iter().zip(visible).filter(|arc| !arc.1).map(|arc| &arc.0.label)
}

/// Whether `subgroup` is an algebraic extension of ⟨v⟩. A shortest form of w uses as many generators
/// as the least free factor that holds it has.
fn judge_algebraic(subgroup: &Subgroup, v: &Word) -> Judgement {
    let (graph, rank) = (subgroup.core().arcs(), subgroup.rank());
    if let Some(why) = why_no_loop(&graph, v) {
        return Err(format!("Your subgroup does not hold v: in its {{core graph}}, {why}."));
    } else if let Some(label) = invisible_labels(&graph, v).next() {
        return Err(format!(
            "Your subgroup holds v, but the arc ${}$ of its graph is {{invisible}}. The visible arcs give a proper free factor that holds v.",
            pretty(label)
        ));
    }
    let (basis, names) = (Basis::new(&graph), Alphabet::indexed("h", rank));
    let w = basis.spell(&graph.read(v).0);
    let elements = basis.elements(&graph).enumerate();
    let elements =
        elements.map(|(i, h)| format!("${} = {}$", names.pretty(&Word::generator(i)), pretty(&h)));
    let spelt = format!(
        "With {}, v is spelt $w = {}$.",
        elements.collect::<Vec<_>>().join(", "),
        names.pretty(&w)
    );
    match shortest_form(&w).rank() {
        used if used == rank => Ok(format!(
            "{spelt} No {{automorphism}} rids w of a generator, so v lies in no proper free factor."
        )),
        used => Err(format!(
            "{spelt} An {{automorphism}} takes w into {used} of the {rank} generators, so v lies in a proper free factor."
        )),
    }
}

pub struct TrimTestSubgroup {
    /// The first two generate the answer.
    generators: Vec<Word>,
    v: Word,
}

impl TrimTestSubgroup {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let f = dice.embedding(3, 1..=4);
        let (v, k) = (f.apply(&filling_word(dice)), Subgroup::new(f.images()));
        let longest = invisible_labels(&k.core().arcs(), &v).map(Word::len).max();
        let is_good = matches!(longest, Some(1..=3))
            && (6..=12).contains(&v.len())
            && k.core().edge_count() <= 9;
        is_good.then(|| Box::new(Self { generators: f.into_images(), v }) as _)
    }
}

impl Exercise for TrimTestSubgroup {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "This is the {{core graph}} of a {{test subgroup}} K for $v = {}$. Exactly one {{free factor}} of K is an {{algebraic extension}} of ⟨v⟩. Give generators for it.",
                pretty(&self.v)
            ),
            hint: "Read v, and rub out the arcs that it does not cross. What is left has {rank} 2. Read off two independent loops at the base point.".into(),
            blanks: vec![Blank::for_generators("Generators:")],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (theirs, k) =
            (Subgroup::new(&tried[0].words), Subgroup::new(&self.generators).core().arcs());
        for word in &tried[0].words {
            if let Some(why) = why_no_loop(&k, word) {
                return Err(format!("${}$ is not in K: {why}.", pretty(word)));
            }
        }
        let grounds = judge_algebraic(&theirs, &self.v)?;
        // An algebraic extension inside K lies in every free factor of K that holds v.
        match self.generators[..2].iter().find(|word| !theirs.contains(word)) {
            Some(missed) => Err(format!(
                "That is an algebraic extension inside K, but no free factor of K: every free factor that holds v holds ${}$ too.",
                pretty(missed)
            )),
            None => Ok(format!("These are the loops of the {{visible}} arcs. {grounds}")),
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_words(&self.generators[..2])]
    }

    fn illustrations(&self, _: &[Response], _: bool) -> Vec<Illustration> {
        let graph = Subgroup::new(&self.generators).core().arcs();
        let figure = drawn(&graph, Style::plain(&graph), &Alphabet::standard(2), Detail::Letters);
        vec![Illustration::new(figure, "{Core graph} of K")]
    }
}

pub struct FindExtension {
    planted: Vec<Word>,
    v: Word,
}

impl FindExtension {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (f, w) = (dice.embedding(2, 1..=3), filling_word(dice));
        let v = f.apply(&w);
        let is_good = (7..=11).contains(&v.len()) && v.len() as u64 == f.unreduced_len(&w);
        is_good.then(|| Box::new(Self { planted: f.into_images(), v }) as _)
    }
}

impl Exercise for FindExtension {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "Let $v = {}$. Give generators for an {{algebraic extension}} of ⟨v⟩ that is neither ⟨v⟩ nor the whole group ${}$.",
                pretty(&self.v),
                generated_by(&[0, 1].map(Word::generator))
            ),
            hint: format!(
                "Cut v into copies of two words and their inverses, so that each is used at least twice. One of the two can be ${}$.",
                pretty(&self.planted[usize::from(self.planted[1].len() > self.planted[0].len())])
            ),
            blanks: vec![Blank::for_generators("Generators:")],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let theirs = Subgroup::new(&tried[0].words);
        if theirs.index(2) == Some(1) {
            Err("Your words generate the whole group: they {fold} to a single vertex.".into())
        } else if theirs == Subgroup::new(std::slice::from_ref(&self.v)) {
            Err("That is ⟨v⟩ itself. Look for a larger subgroup.".into())
        } else {
            judge_algebraic(&theirs, &self.v)
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_words(&self.planted)]
    }
}
