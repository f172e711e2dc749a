//! Reading a word in a given graph: whether it is a member, and which arcs it misses.

use super::wording::{generated_by, pretty, why_no_loop};
use super::{
    Blank, BlankForm, Dice, Exercise, Illustration, Judgement, Response, Worksheet, drawn,
};
use crate::drawing::{Detail, Mark, Spot, Stroke, Style};
use crate::graph::{ArcGraph, Crossing, Subgroup};
use crate::notation::{Alphabet, count};
use crate::word::Word;

/// How a reading can end, in the order of the choices.
#[derive(Clone, Copy, PartialEq)]
enum ReadingEnd {
    AtBase,
    Elsewhere,
    Stuck,
}

pub struct DecideMember {
    generators: Vec<Word>,
    graph: ArcGraph,
    v: Word,
}

impl DecideMember {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        use ReadingEnd::*;
        let end = [AtBase, AtBase, Elsewhere, Stuck][dice.below(4)];
        Some(Box::new(dice.until(|dice| {
            let h = dice.embedding(2, 3..=4);
            // A member, perhaps spoilt near its end, so that the start gives nothing away.
            let mut v = h.apply(&dice.word(2, 3..=3));
            if end != AtBase {
                v = v.subword(0..v.len().saturating_sub(2)) * dice.word(2, 2..=3);
            }
            let graph = Subgroup::new(h.images()).core().arcs();
            let task = Self { generators: h.into_images(), graph, v };
            let is_good = task.graph.vertices > 1 && (6..=10).contains(&task.v.len());
            (is_good && task.end() == end).then_some(task)
        })))
    }

    fn end(&self) -> ReadingEnd {
        match self.graph.read(&self.v).1 {
            None => ReadingEnd::AtBase,
            Some(halt) if halt.read == self.v.len() => ReadingEnd::Elsewhere,
            Some(_) => ReadingEnd::Stuck,
        }
    }
}

impl Exercise for DecideMember {
    fn worksheet(&self) -> Worksheet {
        let choices = [
            "Yes: it reads as a loop",
            "No: it ends at another vertex",
            "No: a letter cannot be read",
        ];
        Worksheet {
            question: format!(
                "This is the {{core graph}} of $H = {}$. Is $v = {}$ in H?",
                generated_by(&self.generators),
                pretty(&self.v)
            ),
            hint: "Put a finger on the ringed {base point}. For each letter follow its arrow, and for an inverse go against the arrow. The members of H are the words that bring you back.".into(),
            blanks: vec![Blank::new("Answer:", BlankForm::OneOf(choices.map(String::from).into()))],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (chosen, why) = (tried[0].number(), why_no_loop(&self.graph, &self.v));
        let is_right = chosen == self.end() as usize;
        let sentence = match why {
            None => format!(
                "v reads as a loop, along the {{arcs}} {}, so it is in H.",
                pieces(&self.graph, &self.graph.read(&self.v).0)
            ),
            Some(why) if is_right || chosen == ReadingEnd::AtBase as usize => {
                format!("v is not in H: {why}.")
            }
            Some(why) => format!("v is indeed not in H, but for the other reason: {why}."),
        };
        if is_right { Ok(sentence) } else { Err(sentence) }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_numbers([self.end() as usize])]
    }

    fn illustrations(&self, _: &[Response], is_judged: bool) -> Vec<Illustration> {
        let mut style = Style::plain(&self.graph);
        style.spot = self.graph.read(&self.v).1.filter(|_| is_judged).map(|halt| Spot {
            vertex: halt.vertex,
            inside: halt.inside,
            mark: Mark::Fault,
            wanted: self.v.letters().get(halt.read).map(|&letter| letter.into()),
        });
        let figure = drawn(&self.graph, style, &Alphabet::standard(2), Detail::Letters);
        vec![Illustration::new(figure, "{Core graph} of H")]
    }
}

/// A path's word, with a dot wherever it passes a vertex.
pub fn pieces(graph: &ArcGraph, path: &[Crossing]) -> String {
    let pieces: Vec<String> = path.iter().map(|&step| pretty(&graph.word_along(&[step]))).collect();
    format!("${}$", pieces.join(" · "))
}

pub struct MarkInvisible {
    generators: Vec<Word>,
    graph: ArcGraph,
    v: Word,
}

impl MarkInvisible {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let h = dice.embedding(3, 3..=5);
        let (v, graph) = (h.apply(&dice.word(3, 2..=3)), Subgroup::new(h.images()).core().arcs());
        let task = Self { generators: h.into_images(), graph, v };
        let arcs = &task.graph.arcs;
        // The choices name the arcs by their labels.
        let are_distinct =
            (0..arcs.len()).all(|i| arcs[..i].iter().all(|arc| arc.label != arcs[i].label));
        let is_good = are_distinct
            && (5..=6).contains(&arcs.len())
            && (6..=11).contains(&task.v.len())
            && (1..=3).contains(&task.invisible().len());
        is_good.then(|| Box::new(task) as _)
    }

    fn invisible(&self) -> Vec<usize> {
        let visible = self.graph.visible(&[self.graph.read(&self.v).0]);
        (0..visible.len()).filter(|&arc| !visible[arc]).collect()
    }

    fn name(&self, arc: usize) -> String {
        format!("${}$", pretty(&self.graph.arcs[arc].label))
    }
}

impl Exercise for MarkInvisible {
    fn worksheet(&self) -> Worksheet {
        let names = (0..self.graph.arcs.len()).map(|arc| self.name(arc));
        Worksheet {
            question: format!(
                "This is the {{topological graph}} of $H = {}$, which holds $v = {}$. Mark the arcs that are {{invisible}} for v.",
                generated_by(&self.generators),
                pretty(&self.v)
            ),
            hint: format!(
                "At each vertex only one arc starts with the next letter of v. Against its arrow an arc reads as the inverse of its label. The first piece of v is {}.",
                pieces(&self.graph, &self.graph.read(&self.v).0[..1])
            ),
            blanks: vec![Blank::new("Invisible:", BlankForm::SomeOf(names.collect()))],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (marked, path) = (&tried[0].numbers, self.graph.read(&self.v).0);
        if let Some(i) = path.iter().position(|step| marked.contains(&step.arc)) {
            let when = match i {
                0 => "first of all".into(),
                _ => format!("after ${}$", pretty(&self.graph.word_along(&path[..i]))),
            };
            let way = if path[i].forward { "" } else { ", against its arrow" };
            return Err(format!(
                "The arc {} is {{visible}}: v crosses it {when}{way}.",
                self.name(path[i].arc)
            ));
        }
        let crossed = self.graph.arcs.len() - self.invisible().len();
        match self.graph.arcs.len() - marked.len() {
            unmarked if unmarked > crossed => Err(format!(
                "You have left {} unmarked, but v crosses only {crossed} of them.",
                count(unmarked, "arc")
            )),
            _ => {
                Ok(format!("v reads as {}, and crosses no other arc.", pieces(&self.graph, &path)))
            }
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_numbers(self.invisible())]
    }

    fn illustrations(&self, tried: &[Response], _: bool) -> Vec<Illustration> {
        let mut style = Style::plain(&self.graph);
        tried[0].numbers.iter().for_each(|&arc| style.arcs[arc].stroke = Stroke::Invisible);
        let figure = drawn(&self.graph, style, &Alphabet::standard(2), Detail::Arcs);
        vec![Illustration { figure, caption: "A marked arc is dashed", is_pressable: true }]
    }
}
